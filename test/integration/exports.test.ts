import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tableFromIPC } from "apache-arrow";
import { parse } from "csv-parse/sync";
import { validateBytes } from "gltf-validator";
import { describe, expect, it } from "vitest";
import { BAR, barResultFile } from "../support/bar.js";
import { gusset, scratchFolder } from "../support/cli.js";
import { asBytes, problemOf, startService } from "../support/service.js";

const PYTHON = ["/usr/bin/python3", "python3"].find(
  (python) => spawnSync(python, ["-c", "import meshio"]).status === 0,
);
if (!PYTHON) console.warn("Skipped reading VTU files: Python has no meshio.");

/** Reads a series with Python's zip and XML readers and with meshio. */
const READ_SERIES = `
import json, os, sys, zipfile, xml.etree.ElementTree as xml, meshio
def series(path):
    for entry in xml.parse(path).iter("DataSet"):
        mesh = meshio.read(os.path.join(os.path.dirname(path), entry.get("file")))
        yield dict(time=float(entry.get("timestep")), cells=[[block.type, len(block)] for block in mesh.cells],
                   x=mesh.points[:, 0].tolist(), stress=mesh.point_data["stress"][:, 0].tolist(),
                   ux=mesh.point_data["displacement"][:, 0].tolist())
zipfile.ZipFile("served.zip").extractall("served")
print(json.dumps([list(series(path)) for path in ["served/result.pvd", sys.argv[1]]]))`;

async function openBar(name) {
  const service = await startService();
  return {
    ...service,
    result: await service.gusset.results.open({ name: "bar.gres", content: barResultFile().bytes }, { name }),
  };
}

describe("exports", () => {
  it.skipIf(!PYTHON)("give ParaView a series that meshio reads", async () => {
    const { result } = await openBar();
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "served.zip"), await result.export("pvd"));
    const name = "out/a & 'b'.pvd";
    expect((await gusset(["export", barResultFile().path, name], { cwd })).code).toBe(0);
    const [served, written] = JSON.parse(execFileSync(PYTHON, ["-c", READ_SERIES, name], { cwd }).toString());
    expect(written).toEqual(served);
    expect(served.map(({ time }) => time)).toEqual([1, 2]);
    for (const { time, cells, x, stress, ux } of served) {
      expect(cells).toEqual([["hexahedron", 2]]);
      expect(stress).toEqual(x.map((own) => time * (100 + 100 * own)));
      expect(ux).toEqual(x.map((own) => (time * own) / 100));
    }
    expect(Buffer.from(await result.export("vtu"))).toEqual(readFileSync(join(cwd, "served", "result_2.vtu")));
  });

  it("give a glTF scene in metres that the Khronos validator passes", async () => {
    const { gusset: client } = await startService();
    const title = 'A "bar" \\ <é>';
    const result = await client.solve({ input: `/TITLE,${title}\n/UNITS,MPA\n${BAR}` });
    const bytes = await result.export("glb", { fields: ["displacement_X"], deformation: 10 });
    const { issues, info } = await validateBytes(bytes);
    expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
    expect(info.totalTriangleCount).toBe(20);
    const { nodes, accessors, meshes } = JSON.parse(
      Buffer.from(bytes).toString("utf8", 20, 20 + Buffer.from(bytes).readUInt32LE(12)),
    );
    const [{ name, scale, translation, extras }] = nodes;
    const { POSITION, _VALUE } = meshes[0].primitives[0].attributes;
    expect(translation[0] + scale[0] * accessors[POSITION].max[0]).toBeCloseTo((2 + 10 * 0.08) / 1000, 9);
    expect([accessors[_VALUE].max[0], extras.levels.at(-1)]).toEqual([
      expect.closeTo(0.08, 7),
      expect.closeTo(0.08, 12),
    ]);
    expect([name, extras.unit]).toEqual([title, "mm"]);
  });

  it("give tables with a row for each set and node or element", async () => {
    const { result } = await openBar();
    const rows = parse(Buffer.from(await result.export("csv", { sets: "all" })), { columns: true, cast: true });
    expect(rows).toHaveLength(24);
    expect(rows.at(-1)).toMatchObject({
      set: 2,
      node: 24,
      "position_X [m]": 2,
      "displacement_X [m]": 0.04,
      "stress_von_mises [Pa]": 600,
    });
    const table = tableFromIPC(await result.export("arrow", { fields: ["stress_X"], location: "Elemental", sets: 1 }));
    expect([...table.getChild("stress_X [Pa]")]).toEqual([100, 300]);
    expect(table.schema.metadata.get("title")).toBe("A bar");
    const root = parse(Buffer.from(await result.export("csv", { selection: "root" })), { columns: true, cast: true });
    expect(root.map(({ node }) => node)).toEqual([1, 2, 3, 4]);
  });

  it("keep a result's name as text in the header, and refuse what they cannot honour", async () => {
    const { http, result } = await openBar('../a"\r\nSet-Cookie: 梁.rst');
    const { headers } = await http.get(`/results/${result.id}/export?format=glb`).buffer().parse(asBytes).expect(200);
    expect(headers["set-cookie"]).toBeUndefined();
    expect(headers["content-type"]).toBe("model/gltf-binary");
    expect(decodeURIComponent(headers["content-disposition"])).toContain('.._a"__Set-Cookie: 梁.glb');

    const at = (query) => http.get(`/results/${result.id}/export?${query}`);
    for (const query of [
      "format=vtu&sets=all",
      "format=csv&deformation=2",
      "format=glb&fields=stress",
      "format=glb&shear=tensor",
    ]) {
      await problemOf(at(query), 422, "option_invalid");
    }
    await problemOf(at("format=csv&fields=temperature"), 404, "result_unavailable");
    const { code, stderr } = await gusset(["export", barResultFile().path, "bar.xlsx"], { cwd: scratchFolder() });
    expect([code, stderr]).toEqual([1, expect.stringContaining(".csv")]);
  });
});
