import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { areaVector } from "../../engine/post/mesh/facets.js";
import { BAR, BAR_MESH, barResultFile } from "../support/bar.js";
import { problemOf, startService } from "../support/service.js";
import { describeShared, sharedPath } from "../support/shared.js";

const near = (values, digits = 6) => Array.from(values, (value) => expect.closeTo(value, digits));
const xOf = ({ positions, origin }, vertex) => positions[3 * vertex] + origin[0];

function areaOf({ positions, triangles }) {
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3)
    area += Math.hypot(...areaVector(positions, triangles.subarray(k, k + 3)));
  return area;
}

async function openBar() {
  const service = await startService();
  return {
    ...service,
    result: await service.gusset.results.open({ name: "bar.gres", content: barResultFile().bytes }),
  };
}

describe("a result's skin", () => {
  it("has the outer faces, with values, displacements and extremes", async () => {
    const { result, get } = await openBar();
    const skin = await result.skin();
    expect([areaOf(skin), skin.bounds, skin.unit]).toEqual([10, [0, 0, 0, 2, 1, 1], "m"]);
    const frame = await result.skinValues({ field: "stress_X", set: 1, vectors: "displacement" });
    expect([...frame.values]).toEqual(Array.from(skin.nodes, (_, vertex) => 100 + 100 * xOf(skin, vertex)));
    expect([...frame.vectors]).toEqual(near([...skin.nodes].flatMap((_, vertex) => [xOf(skin, vertex) / 100, 0, 0])));
    expect(frame.displacements).toEqual(frame.vectors);
    expect(frame).toMatchObject({
      unit: "Pa",
      minimum: { value: 100 },
      maximum: { value: 300, id: 21, displacement: [0.02, 0, 0] },
    });
    // As JSON, which the service checks against the contract.
    expect((await get(`/results/${result.id}/skin`)).positions).toEqual([...skin.positions]);
    expect((await get(`/results/${result.id}/skin/values?field=stress_X&set=1`)).values).toEqual([...frame.values]);
    const cut = await get(`/results/${result.id}/section?plane=1,0,0,0.5&field=stress_X&set=1`);
    expect(new Set(cut.values)).toEqual(new Set([150]));

    // A selection of elements narrows it, and one of nodes is marked.
    await result.selections.set("TIP", { kind: "element", ids: [2] });
    expect(areaOf(await result.skin({ selection: "tip" }))).toBe(6);
    expect(new Set((await result.skinValues({ field: "stress_X", selection: "tip" })).values)).toEqual(new Set([600]));
    const { marked, nodes } = await result.skin({ selection: "root" });
    expect(Array.from(marked, (vertex) => nodes[vertex])).toEqual([1, 2, 3, 4]);
  });

  it("is cut by planes and at values, and refuses what cannot be drawn", async () => {
    const { http, result } = await openBar();
    const oblique = await result.section({ plane: [1, 1, 0, 1.25], field: "stress_X", set: 1 });
    expect(areaOf(oblique)).toBeCloseTo(Math.SQRT2, 6);
    expect([...oblique.values]).toEqual(
      near(
        Array.from(oblique.elements, (_, vertex) => 100 + 100 * xOf(oblique, vertex)),
        3,
      ),
    );
    expect(areaOf(await result.section({ plane: [1, 0, 0, 1] }))).toBeCloseTo(1, 6);
    const iso = await result.isosurfaces({ field: "displacement_X", levels: [0.01, 0.03] });
    expect(areaOf(iso)).toBeCloseTo(2, 6);
    expect(new Set(Array.from(iso.elements, (_, vertex) => xOf(iso, vertex)))).toEqual(new Set([0.5, 1.5]));

    const at = (path) => http.get(`/results/${result.id}/${path}`);
    await problemOf(at("skin/values?field=stress"), 422, "option_invalid");
    await problemOf(at("skin/values?field=temperature"), 404, "result_unavailable");
    await problemOf(at("section?plane=0,0,0,1"), 422, "option_invalid");
  });

  it("gives each member at a joint its own stress", async () => {
    const { gusset } = await startService();
    // Two links in line, loaded between them: one is stretched by F / 2, and the other squeezed.
    const result = await gusset.solve({
      input: `/PREP7 $ /UNITS,SI $ ET,1,LINK180 $ SECTYPE,1,LINK $ SECDATA,2 $ MP,EX,1,1000
        N,1 $ N,2,1 $ N,3,2 $ E,1,2 $ E,2,3 $ D,ALL,UY $ D,ALL,UZ $ D,1,UX $ D,3,UX $ F,2,FX,40`,
    });
    const { values, minimum, maximum, unit } = await result.skinValues({ field: "stress_X" });
    expect([...values, minimum.value, maximum.value]).toEqual(near([10, 10, -10, -10, -10, 10]));
    expect(unit).toBe("Pa");
    const table = new TextDecoder().decode(await result.export("csv", { fields: ["stress_X"] }));
    expect(
      table
        .trim()
        .split("\r\n")
        .slice(1)
        .map((row) => Math.abs(row.split(",").at(-1))),
    ).toEqual(near([10, 10, 10]));
    const volumes = await result.skinValues({ field: "elemental_volume" });
    expect([volumes.location, ...volumes.values]).toEqual(["Elemental", 2, 2, 2, 2]);
  });
});

describe("a model's loads", () => {
  const loadsOf = async (input) => {
    const { gusset, model, get } = await startService();
    const id = await model(input);
    await get(`/models/${id}/loads`);
    const own = await gusset.models.get(id);
    return { own, groups: Object.fromEntries((await own.loads()).map((group) => [group.label, group])) };
  };

  it("point the way they act, in global axes", async () => {
    const { own, groups } = await loadsOf(`/UNITS,SI\n${BAR}
      NMODIF,21,2,0,0,90 $ F,21,FY,-3 $ ACEL,0,0,9.81 $ OMEGA,0,5 $ BFE,1,TEMP,1,70
      NSEL,S,LOC,Z,1 $ SF,ALL,PRES,7 $ NSEL,ALL`);
    expect(groups.UZ).toMatchObject({ kind: "constraint", unit: "m", range: [0, 0], nodes: Int32Array.of(1, 2, 3, 4) });
    expect([...groups.FY.directions]).toEqual(near([1, 0, 0]));
    expect([...groups.PRES.positions, ...groups.PRES.directions]).toEqual(
      near([0.5, 0.5, 1, 1.5, 0.5, 1, 0, 0, -1, 0, 0, -1]),
    );
    expect([...groups.ACEL.directions, ...groups.OMEGA.directions]).toEqual(near([0, 0, -1, 0, 1, 0]));
    expect(groups.TEMP).toMatchObject({ kind: "body", range: [70, 70] });
    expect([areaOf(await own.skin()), areaOf(await own.section({ plane: [0, 0, 1, 0.5] }))]).toEqual(near([10, 2]));
  });

  it("on a shell's faces and edges add up to what the supports carry", async () => {
    const { own } = await loadsOf(`/PREP7 $ ET,1,SHELL181 $ SECTYPE,1,SHELL $ SECDATA,0.1 $ MP,EX,1,1000 $ MP,PRXY,1,0
      N,1 $ N,2,1 $ N,3,1,1 $ N,4,0,1 $ E,1,2,3,4 $ D,1,ALL $ D,4,ALL $ SFE,1,1,PRES,,3 $ SFE,1,4,PRES,,2`);
    const pressures = (await own.loads()).filter(({ label }) => label === "PRES");
    const [{ data }] = (await (await own.solve()).reactionForce()).fields;
    const drawn = [0, 1, 2].map((axis) =>
      pressures.reduce((sum, { directions, range }) => sum + directions[axis] * range[0], 0),
    );
    expect(drawn).toEqual(near([0, 1, 2].map((axis) => -data[axis] - data[3 + axis])));
  });

  it("include those on the geometry, which stay there", async () => {
    const { own, groups } = await loadsOf(
      `${BAR_MESH.split("\nN,")[0]}\nBLOCK,0,1,0,1,0,1 $ ESIZE,1 $ VMESH,1 $ DA,1,UZ`,
    );
    expect(groups.UZ.nodes).toHaveLength(4);
    await own.run("DADELE,1,UZ");
    expect(await own.loads()).toEqual([]);
  });
});

describeShared("the skin of a cyclic Ansys file", () => {
  it("is one sector or all of them, with a value everywhere", async () => {
    const { gusset } = await startService();
    const result = await gusset.results.open({
      name: "a.rst",
      content: readFileSync(sharedPath("results", "file_cyclic.rst")),
    });
    const counts = [];
    for (const cyclic of ["sector", "expand"]) {
      counts.push((await result.skin({ cyclic })).nodes.length);
      const { values } = await result.skinValues({ cyclic, field: "displacement_magnitude" });
      expect(values.filter(Number.isFinite)).toHaveLength(counts.at(-1));
    }
    expect(Number.isInteger(counts[1] / counts[0]) && counts[1] > counts[0]).toBe(true);
  });
});
