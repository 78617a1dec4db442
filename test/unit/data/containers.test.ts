import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as data from "../../../core/data/index.js";

const { ElementKind, Field, FieldsContainer, IdIndex, MeshedRegion, Scoping, TimeFreqSupport } = data;
const refusal = (code) => expect.objectContaining({ code });

describe("ids", () => {
  it("are found as a plain search finds them, dense or sparse", () => {
    const id = fc.oneof(fc.integer({ min: -4, max: 12 }), fc.integer());
    const lists = fc.oneof(
      fc.array(id),
      fc.array(fc.nat(12)),
      fc.nat(9).map((n) => Array.from({ length: n }, (_, i) => i + 3)),
    );
    const property = fc.property(lists, id, (ids, other) => {
      const index = new IdIndex(Int32Array.from(ids));
      for (const wanted of [...ids, other, 3.5]) expect(index.indexOf(wanted)).toBe(ids.indexOf(wanted));
      expect(index.duplicate).toBe(ids.find((each, i) => ids.indexOf(each) < i));
    });
    fc.assert(property);
  });

  it("must be 32-bit integers", () => {
    for (const id of [1.5, 2 ** 31, NaN]) expect(() => new Scoping({ ids: [id] })).toThrow(refusal("data_invalid"));
  });
});

describe("fields", () => {
  const corners = data.fieldFromEntities(
    [
      [9, [1, 2, 3, 4]],
      [4, [5, 6]],
    ],
    { location: "ElementalNodal", componentCount: 2, unit: "Pa", name: "s" },
  );

  it("give entities of any size by index and by id", () => {
    expect([[...corners.entity(0)], [...corners.entityById(4)], corners.rowCount, corners.scoping.location]).toEqual([
      [1, 2, 3, 4],
      [5, 6],
      3,
      "Elemental",
    ]);
    expect(() => corners.entity(2)).toThrow(refusal("entity_unknown"));
    expect(() => corners.entityById(1)).toThrow(refusal("entity_unknown"));
    expect(new data.StringField({ ids: [3, 5], data: ["a", "b"] }).entityById(5)).toEqual(["b"]);
    expect(new data.CustomTypeField({ data: Uint16Array.of(7, 8) }).valueType).toBe("uint16");
  });

  it("keep their rows when the components change", () => {
    expect([...corners.with({ componentCount: 1, data: [7, 8, 9] }).entityById(9)]).toEqual([7, 8]);
  });

  it("print a summary", () => {
    expect(inspect(corners).split("\n")).toEqual([
      'Field "s"',
      "  Location: ElementalNodal",
      "  Unit: Pa",
      "  2 entities, 3 rows of 2 components",
      "  9: 1, 2, 3, 4",
      "  4: 5, 6",
    ]);
  });

  it.each([
    { ids: [1, 2], data: [1, 2, 3] },
    { data: [1, 2], componentCount: 3 },
    { data: [1], componentCount: 0 },
    { data: [1, 2], offsets: [0, 1] },
    { data: [1, 2], offsets: [0, 1, 2], componentCount: 2 },
    { data: [1, 2], componentCount: 2, dimensionality: { nature: "vector", shape: [3] } },
  ])("refuse %j", (init) => {
    expect(() => new Field(init)).toThrow(refusal("data_invalid"));
  });

  it("come from factories", () => {
    const init = { ids: [4, 5] };
    const made = [
      data.scalarField(init),
      data.vectorField(init),
      data.vectorField(init, 6),
      data.tensorField(init),
      data.matrixField(init, 2, 4),
    ];
    expect(made.map((field) => `${field.dimensionality.nature} ${field.data.length}`)).toEqual([
      "scalar 2",
      "vector 6",
      "vector 12",
      "symmatrix 12",
      "matrix 16",
    ]);
    expect(data.overallField([1, 2], "m")).toMatchObject({
      location: "overall",
      size: 1,
      componentCount: 2,
      unit: "m",
    });
    expect(data.fieldFromArray([[1, 2, 3, 4, 5, 6]]).dimensionality.nature).toBe("symmatrix");
    expect(() => data.fieldFromArray([[1, 2], [3]])).toThrow(refusal("data_invalid"));
    expect(() => data.complexFieldsContainer(made, [])).toThrow(refusal("data_invalid"));
  });
});

describe("collections", () => {
  const multiples = (k) => data.fieldFromArray([1, 2, 3, 4, 5].map((i) => k * i));
  const zones = () =>
    new FieldsContainer({ labels: ["time", "zone"] })
      .add({ time: 1, zone: 1 }, multiples(1))
      .add({ time: 2, zone: 1 }, multiples(2))
      .add({ zone: 2, time: 1 }, multiples(3))
      .add({ time: 2, zone: 2 }, multiples(4));

  it("look up by full and partial label space, as in DPF's tutorial", () => {
    expect(
      zones()
        .select({ zone: 1 })
        .map((field) => field.data.subarray(0, 3).join()),
    ).toEqual(["1,2,3", "2,4,6"]);
    expect(zones().get({ time: 1, zone: 2 }).data[0]).toBe(3);
    expect([zones().labelSpaceAt(3), zones().labelValues("zone"), [...zones()].length]).toEqual([
      { time: 2, zone: 2 },
      [1, 2],
      4,
    ]);
    expect(String(zones())).toContain("{time: 1, zone: 2} Nodal, 5 entities, 1 component");
  });

  it("replace an entry, and gain labels", () => {
    const changed = zones().add({ time: 1, zone: 1 }, multiples(9)).addLabel("stage", 7);
    expect([changed.size, changed.get({ time: 1, zone: 1, stage: 7 }).data[0]]).toEqual([4, 9]);
  });

  it.each([
    [(c) => c.get({ zone: 1 }), "label_space_ambiguous"],
    [(c) => c.get({ zone: 3 }), "entry_unknown"],
    [(c) => c.at(4), "entry_unknown"],
    [(c) => c.select({ mat: 1 }), "label_unknown"],
    [(c) => c.add({ time: 3 }, multiples(1)), "data_invalid"],
  ])("refuse misuse %#", (misuse, code) => {
    expect(() => misuse(zones())).toThrow(refusal(code));
  });

  it("hold anything", () => {
    const cases = new data.Collection().add(
      { case: 0 },
      data.DataSources.of("a.RST", { path: "ds.dat", isResult: false }),
    );
    expect([cases.at(0).resultPaths, cases.at(0).files[0].key]).toEqual([["a.RST"], "rst"]);
    const tree = new data.DataTree({ solver: { steps: [1, 2] } });
    expect(tree.get("solver").get("steps")).toEqual([1, 2]);
    expect(() => tree.get("mesh")).toThrow(refusal("property_unknown"));
  });
});

describe("meshes", () => {
  const mesh = new MeshedRegion({
    nodeIds: [40, 10, 30, 20],
    coordinates: [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0],
    elementIds: [7, 5],
    kinds: [ElementKind.TriShell6, ElementKind.Line2],
    connectivity: [0, 1, 2, -1, -1, -1, 2, 3],
    selections: { Tip: new Scoping({ ids: [20] }) },
  });

  it("know their entities both ways", () => {
    expect([mesh.nodeIndex(30), mesh.elementIndex(5), mesh.nodeIndex(1), [...mesh.elementNodes(1)]]).toEqual([
      2,
      1,
      -1,
      [2, 3],
    ]);
    expect([mesh.nodeElements.offsets.join(), mesh.nodeElements.indices.join()]).toEqual(["0,1,2,4,5", "0,0,0,1,1"]);
    expect([...mesh.coordinatesField.entityById(30)]).toEqual([1, 1, 0]);
    expect([...mesh.properties.elshape]).toEqual([1, 3]);
    expect(data.MeshInfo.of(mesh)).toMatchObject({
      nodeCount: 4,
      elementCount: 2,
      faceCount: 0,
      unit: "",
      elementKinds: Int32Array.of(5, 18),
      selectionNames: ["Tip"],
    });
  });

  it("find selections in any case, and list them for an unknown one", () => {
    expect(mesh.selections.get(" TIP ").size).toBe(1);
    expect(() => mesh.selections.get("root")).toThrow(
      expect.objectContaining({ code: "selection_unknown", remedy: "Use one of: Tip." }),
    );
  });

  it.each([{ coordinates: [1] }, { properties: { mat: [1] } }, { connectivity: [0] }])("refuse %j", (change) => {
    expect(() => mesh.with(change)).toThrow(refusal("data_invalid"));
  });

  it.each(["Tet10", "Pyramid13", "Wedge15", "Hex20"])(
    "%s is closed, with each edge run once in each direction",
    (name) => {
      const { faces, edges, cornerCount, nodeCount } = data.topologyOf(ElementKind[name]);
      const sides = faces.flatMap((face) => face.map((corner, i) => `${corner} ${face[(i + 1) % face.length]}`));
      expect(sides.sort()).toEqual(edges.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]).sort());
      expect([cornerCount - edges.length + faces.length, cornerCount + edges.length]).toEqual([2, nodeCount]);
    },
  );
});

describe("time supports", () => {
  it("find sets by step and substep", () => {
    const support = new TimeFreqSupport({ values: [0.5, 1, 2], steps: [1, 1, 2], unit: "s" });
    expect([support.setAt(1), support.setAt(1, 1), support.setAt(3), [...support.setsOfStep(2)]]).toEqual([
      2,
      1,
      undefined,
      [3],
    ]);
    expect(String(support)).toContain("3: 2 s, step 2, substep 1");
    expect(() => new TimeFreqSupport({ values: [1], rpms: [1, 2] })).toThrow(refusal("data_invalid"));
  });
});
