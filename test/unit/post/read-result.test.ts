import { describe, expect, test } from "vitest";
import { ElementKind, MeshedRegion, ScopingsContainer } from "../../../core/data/index.js";
import { availableResults, readResult } from "../../../engine/post/read-result.js";
import { byId, near, refusal, values } from "../operators/calls.js";
import {
  elements,
  material,
  nodal,
  nodes,
  record,
  repeated,
  resultOf,
  solidAndShell,
  twoSquares,
  twoTriangles,
  uniaxial,
} from "./sources.js";

const XYZ = ["UX", "UY", "UZ"];
const read = (source, name, options = {}) => readResult(source, name, options).at(0);
const moved = (ux) => ({ solution: nodal(XYZ, [[ux, 0, 0]]) });

describe("times", () => {
  const sets = [
    { time: 1, step: 1, nodal: moved(10) },
    { time: 2, step: 1, nodal: moved(30) },
    { time: 4, step: 2, nodal: moved(-10) },
  ];
  const source = resultOf(twoSquares(), sets);
  const history = (options, from = source) =>
    readResult(from, "displacement_X", options)
      .entries()
      .map(([{ time }, field]) => [time, field.data[0]]);

  test.each([
    [{}, [[3, -10]]],
    [{ sets: "all" }, [[1, 10], [2, 30], [3, -10]]],
    [{ steps: [1] }, [[1, 10], [2, 30]]],
    [{ times: [2] }, [[2, 30]]],
    [{ times: [2.5] }, [[0, 20]]],
    [{ times: [1.25, 4] }, [[1, 15], [2, -10]]],
    [{ times: [0, 9] }, [[1, 10], [3, -10]]],
    [{ times: [3], steps: [1] }, [[2, 30]]],
  ])("%j", (options, expected) => expect(history(options)).toEqual(expected)); // prettier-ignore

  test("interpolated times get a support of their own", () => {
    expect([...readResult(source, "displacement", { times: [1.25, 3] }).timeFreqSupport.values]).toEqual([1.25, 3]);
  });

  test("modes start at the first, and are never blended", () => {
    const modal = resultOf(twoSquares(), sets, { header: { analysis: "modal" } });
    expect(history({}, modal)).toEqual([[1, 10]]);
    expect(history({ sets: "last" }, modal)).toEqual([[3, -10]]);
    expect(() => history({ times: [1.5] }, modal)).toThrow("cannot be interpolated");
  });

  test.each([
    [{ sets: [4] }, "set_unknown"],
    [{ steps: [3] }, "step_unknown"],
    [{ sets: [] }, "option_invalid"],
    [{ sets: [1], times: [1] }, "option_invalid"],
    [{ times: [NaN] }, "option_invalid"],
    [{ location: "Faces" }, "option_invalid"],
    [{ ply: 0 }, "option_invalid"],
    [{ axes: "local" }, "option_invalid"],
    [{ phase: 30 }, "option_invalid"],
    [{ sectors: [0] }, "option_invalid"],
    [{ unit: "mm" }, "option_invalid"],
    [{ axes: 12 }, "coordinate_system_unknown"],
    [{ scoping: nodes(99) }, "node_unknown"],
    [{ selection: "none" }, "selection_unknown"],
  ])("%j is refused", (options, code) => expect(() => history(options)).toThrow(refusal(code)));

  test("an unknown or absent result lists those that are there", () => {
    const listing = (code) => expect.objectContaining({ code, remedy: expect.stringContaining("displacement") });
    expect(() => readResult(source, "strss")).toThrow(listing("field_unknown"));
    expect(() => readResult(source, "stress")).toThrow(listing("result_unavailable"));
  });
});

describe("averaging", () => {
  // Tension of 100 beside compression of 40.
  const stress = record([repeated(4, uniaxial(100)), repeated(4, uniaxial(-40))]);
  const source = resultOf(twoSquares(), [{ elements: { stress } }], { header: { unitSystem: "MPA" } });

  test("components are averaged before invariants, unless asked otherwise", () => {
    expect(byId(read(source, "stress_von_mises"))).toEqual({ 1: [100], 2: [30], 3: [40], 4: [100], 5: [30], 6: [40] });
    expect(byId(read(source, "stress_von_mises", { invariantsFirst: true }))[2]).toEqual([70]);
  });

  test("a node scoping draws on all elements, and an element scoping on its own", () => {
    expect(byId(read(source, "stress_X", { selection: "middle" }))).toEqual({ 2: [30], 5: [30] });
    expect(byId(read(source, "stress_X", { selection: "LEFT" }))).toEqual({ 1: [100], 2: [100], 4: [100], 5: [100] });
    expect(byId(read(source, "stress_X", { scoping: nodes(1, 2), averageOver: [20] }))).toEqual({ 2: [-40] });
    expect(byId(read(source, "stress_X", { scoping: nodes(3), location: "Elemental" }))).toEqual({ 20: [-40] });
    expect(read(source, "stress_X", { scoping: nodes(1), averageOver: [20] }).size).toBe(0);
  });

  test("a container of scopings averages each by itself", () => {
    const scoping = new ScopingsContainer({ entries: [10, 20].map((id, i) => [{ mat: i + 1 }, elements(id)]) });
    const split = readResult(source, "stress_X", { scoping });
    expect([1, 2].map((mat) => byId(split.get({ mat }))[2])).toEqual([[100], [-40]]);
  });

  test("units come from the header, and can be changed", () => {
    expect(read(source, "stress").unit).toBe("MPa");
    expect(read(source, "stress_X", { unit: "kPa" })).toMatchObject({
      unit: "kPa",
      data: { 0: expect.closeTo(1e5, 6) },
    });
    expect(availableResults(source)).toContainEqual({
      name: "stress",
      location: "ElementalNodal",
      componentCount: 6,
      unit: "MPa",
    });
  });

  test("a midside node is the mean of its averaged corners, however it is scoped", () => {
    const temperature = record([[0, 10, 20], [30, 50, 60]]); // prettier-ignore
    const quadratic = resultOf(twoTriangles(), [{ elements: { temperature } }]);
    const at = (options) => byId(read(quadratic, "structural_temperature", { location: "Nodal", ...options }));
    expect(at({})).toEqual({ 1: [0], 2: [20], 3: [40], 4: [50], 5: [10], 6: [30] });
    expect(at({ scoping: nodes(5) })).toEqual({ 5: [10] });
    expect(Object.keys(at({ midsideNodes: false }))).toEqual(["1", "2", "3", "4"]);
  });

  test("a mesh longer than one run of elements is averaged across the runs", () => {
    const count = 2500;
    const mesh = new MeshedRegion({
      coordinates: new Float64Array(3 * (count + 1)),
      kinds: repeated(count, ElementKind.Line2),
      connectivity: Array.from({ length: 2 * count }, (_, k) => (k + 1) >> 1),
    });
    const ramp = Array.from({ length: count }, (_, e) => e);
    const chain = resultOf(mesh, [{ elements: { energy: record(ramp.map((e) => [e])) } }]);
    expect(values(read(chain, "elemental_volume"))).toEqual(ramp);
    expect(values(read(chain, "elemental_volume", { location: "Nodal" })).slice(1, -1)).toEqual(
      ramp.slice(1).map((e) => e - 0.5),
    );
  });

  test("nodal results go to the elements as the mean of their corners", () => {
    const solution = nodal(["TEMP"], [[1], [2], [3], [5], [8], [13]]);
    const thermal = resultOf(twoSquares(), [{ nodal: { solution } }], { header: { dofs: ["TEMP"] } });
    expect(byId(read(thermal, "temperature", { location: "Elemental" }))).toEqual({ 10: [4], 20: [6.5] });
    expect(byId(read(thermal, "temperature", { location: "ElementalNodal", scoping: nodes(1) }))).toEqual({
      10: [1, 2, 8, 5],
    });
  });
});

describe("shells", () => {
  // The solid has 10. The shell has 20 at the bottom, 60 at the top and 30 in the middle.
  const stress = record([repeated(4, uniaxial(10)), repeated(4, [20, 60, 30].map(uniaxial))], {
    surfaces: Uint8Array.of(1, 3),
  });
  const source = resultOf(solidAndShell(), [{ elements: { stress } }]);
  const layers = (row) => repeated(4, row).flat();

  test.each([
    ["ElementalNodal", undefined, undefined, [[undefined, 20, layers([20, 60, 30])]]],
    ["ElementalNodal", true, undefined, [[2, 10, layers([10])], [1, 20, layers([20, 60, 30])]]],
    ["ElementalNodal", true, "top", [[2, 10, layers([10])], [1, 20, layers([60])]]],
    ["ElementalNodal", false, "bottom", [[undefined, 10, layers([10])], [undefined, 20, layers([20])]]],
    ["Nodal", undefined, undefined, [[2, 2, [10]], [1, 2, [20, 60, 30]]]],
    ["Nodal", false, undefined, [[undefined, 1, [10]], [undefined, 2, [15, 35, 20]], [undefined, 3, [20, 60, 30]]]],
    ["Nodal", false, "mid", [[undefined, 2, [20]]]],
    ["Nodal", true, "top_bottom", [[2, 2, [10]], [1, 2, [20, 60]]]],
    ["Elemental", undefined, "top", [[2, 10, [10]], [1, 20, [60]]]],
  ])("%s, split %s, layer %s", (location, splitShells, shellLayer, expected) => {
    const fields = readResult(source, "stress_X", { location, splitShells, shellLayer });
    expect(fields.hasLabel("elshape")).toBe(expected[0][0] !== undefined);
    for (const [elshape, id, row] of expected) expect(byId(fields.get(elshape ? { elshape } : {}))[id]).toEqual(row);
  }); // prettier-ignore

  const sections = new Map([
    [
      1,
      {
        type: "SHELL",
        subtype: "",
        name: "",
        data: [],
        layers: [0.1, 0.3].map((thickness, i) => ({ thickness, material: i + 1, angle: 0, points: 3 })),
      },
    ],
  ]);
  const materials = new Map([[1, material({ DENS: 10 })], [2, material({ DENS: 2 })]]); // prettier-ignore
  const laminate = (records) =>
    resultOf(solidAndShell({ section: [1, 1] }), [{ elements: records }], { properties: { sections, materials } });

  test("a laminate gives its outer faces, or one ply", () => {
    const plies = [repeated(4, [1, 2].map(uniaxial)), repeated(4, [5, 9].map(uniaxial))];
    const stored = laminate({
      stress: record([[], plies], { plies: Uint16Array.of(1, 2), surfaces: Uint8Array.of(1, 2) }),
    });
    const at = (options) => values(read(stored, "stress_X", { location: "Elemental", ...options }));
    expect([at({}), at({ ply: 1 }), at({ ply: 2, shellLayer: "mid" })]).toEqual([[1, 9], [1, 2], [7]]); // prettier-ignore
    expect(() => at({ ply: 3 })).toThrow(refusal("result_unavailable"));
  });

  test("the outer faces of a laminate never pass for a ply", () => {
    expect(() => readResult(laminate({ stress }), "stress", { ply: 1 })).toThrow("only its outer faces");
  });

  test("thickness and mass follow the plies, and a solid ignores the section", () => {
    const stored = laminate({ energy: record([[2], [0.4]]) });
    expect(byId(read(stored, "thickness"))).toEqual({ 20: near([0.4]) });
    expect(byId(read(stored, "elemental_mass"))).toEqual({ 10: [20], 20: near([0.1 * 10 + 0.3 * 2]) });
  });
});

describe("beams", () => {
  const mesh = new MeshedRegion({ coordinates: [0, 0, 0, 0, 1, 0], kinds: [ElementKind.Line2], connectivity: [0, 1] });
  const stress = record([[[3, 9], [-5, 1]].map((ends) => ends.map(uniaxial))], { plies: Uint16Array.of(2) }); // prettier-ignore
  const source = resultOf(mesh, [{ elements: { stress, smisc: record([[7, 8, 9]]) } }]);

  test("are read on request, at the worst point or a given one, and stay in their own axes", () => {
    expect(() => read(source, "stress")).toThrow(expect.objectContaining({ remedy: expect.stringContaining("beams") }));
    expect(values(read(source, "stress_X", { beams: true, axes: 1 }))).toEqual([-5, 9]);
    expect(values(read(source, "stress_X", { beams: true, ply: 2 }))).toEqual([-5, 1]);
  });

  test("sequence numbers count from 1", () => {
    expect(values(read(source, "smisc", { item: 2, itemCount: 2 }))).toEqual([8, 9]);
    expect(() => read(source, "smisc")).toThrow("needs an item");
  });
});

describe("axes and strains", () => {
  const s = Math.SQRT1_2;
  const axes = record([[s, s, 0, -s, s, 0, 0, 0, 1], []]);
  const strain = (equivalent) => record([repeated(4, [2, 0, 0, 0, 0, 0, equivalent]), []], { axes });
  const solution = nodal(["UX", "UY"], [[1, NaN], [NaN, NaN], [0, 3]], [0, 1, 3]); // prettier-ignore
  const source = resultOf(
    twoSquares(),
    [{ nodal: { solution }, elements: { elastic_strain: strain(0), plastic_strain: strain(7) } }],
    {
      nodalAngles: [90, ...repeated(17, 0)],
      properties: { materials: new Map([[1, material({ EX: 1, PRXY: 0.25 })]]) },
    },
  );
  const first = (name, options = {}) => values(read(source, name, { location: "Elemental", ...options }));

  test("nodal values leave the axes of their node; a node with no value is left out", () => {
    expect(byId(read(source, "displacement"))).toEqual({ 1: near([0, 1, 0]), 4: [0, 3, 0] });
    expect(byId(read(source, "displacement", { axes: "solution" }))[1]).toEqual([1, 0, 0]);
    expect(byId(read(source, "displacement", { axes: 1 }))[4]).toEqual(near([3, 0, 0]));
  });

  test("a stretch along the diagonal is a shear in global axes", () => {
    expect(first("elastic_strain")).toEqual(near([1, 1, 0, 2, 0, 0]));
    expect(first("elastic_strain", { shear: "tensor" })).toEqual(near([1, 1, 0, 1, 0, 0]));
    expect(first("elastic_strain", { axes: "solution" })).toEqual(uniaxial(2));
    expect(first("elastic_strain_principal_1")).toEqual(near([2]));
    expect(first("elastic_strain_max_shear")).toEqual(near([2]));
    // Node 5 lies on the diagonal, so there the stretch is radial.
    expect(byId(read(source, "elastic_strain", { axes: 1, location: "Nodal" }))[5]).toEqual(near(uniaxial(2)));
  });

  test("equivalent strain is the stored one, or computed where that is missing", () => {
    expect(first("plastic_strain_eqv")).toEqual([7]);
    expect(first("elastic_strain_eqv")).toEqual(near([2 / 1.25]));
    expect(first("plastic_strain_eqv", { poissonRatio: 0 })).toEqual(near([2]));
    expect(first("total_strain_eqv")).toEqual(near([8.6]));
    expect(first("total_strain")).toEqual(near([2, 2, 0, 4, 0, 0]));
  });
});

describe("complex sets", () => {
  const part = (value) => ({
    nodal: moved(value),
    elements: { stress: record([repeated(4, uniaxial(value)), []]), energy: record([[5, 1], []]) },
  });
  const source = resultOf(twoSquares(), [{ ...part(3), imaginary: part(4) }], { header: { analysis: "harmonic" } });
  const first = (name, options) => read(source, name, options).data[0];

  test("have two parts, an amplitude and a phase", () => {
    expect(readResult(source, "displacement").get({ complex: 1 }).data[0]).toBe(4);
    const parts = ["real", "imaginary", "amplitude", "phase"].map((complex) => first("displacement_X", { complex }));
    expect(parts).toEqual(near([3, 4, 5, 53.130102354156]));
  });

  test("at a phase, components are combined before invariants, and a volume stays", () => {
    expect(first("stress_X", { phase: 90 })).toBeCloseTo(-4, 12);
    expect(first("stress_von_mises", { phase: 90 })).toBeCloseTo(4, 12);
    expect(first("elemental_volume", { phase: 90 })).toBe(5);
  });

  test("what does not vary harmonically has no amplitude", () => {
    expect(() => first("stress_von_mises", { complex: "amplitude" })).toThrow("does not vary harmonically");
    expect(() => first("stiffness_matrix_energy", { phase: 10 })).toThrow("does not vary harmonically");
  });
});
