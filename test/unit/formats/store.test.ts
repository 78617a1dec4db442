import { mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { sequence } from "../../../core/data/arrays.js";
import { ElementKind, MeshedRegion, Scoping } from "../../../core/data/index.js";
import { constantCurve, emptyProperties } from "../../../engine/data/properties.js";
import { memoryBytes } from "../../../engine/formats/bytes/byte-source.js";
import { openResult } from "../../../engine/formats/open-result.js";
import { gatherRuns } from "../../../engine/formats/store/gather.js";
import { GresSource } from "../../../engine/formats/store/gres-source.js";
import { FileResultStore, MemoryResultStore, withSelections } from "../../../engine/formats/store/index.js";

const root = mkdtempSync(join(tmpdir(), "gusset-store-"));
afterAll(() => rmSync(root, { recursive: true }));
const newFolder = () => mkdtempSync(join(root, "case-"));
const failure = (code) => expect.objectContaining({ code });

function preamble(nodeCount = 4) {
  const mesh = new MeshedRegion({
    nodeIds: sequence(nodeCount, 10),
    coordinates: Float64Array.from(sequence(3 * nodeCount)),
    elementIds: [7, 8, 9],
    kinds: Array(3).fill(ElementKind.Line2),
    connectivity: [0, 1, 1, 2, 2, 3],
    properties: { mat: [1, 1, 2] },
    selections: { Tip: new Scoping({ ids: [13] }), none: new Scoping({ location: "Elemental" }) },
    unit: "m",
  });
  const properties = emptyProperties();
  properties.materials.set(1, { properties: { EX: constantCurve(2e11) }, tables: [] });
  const header = { analysis: "harmonic", title: "Träger", jobName: "file", producer: "test", dofs: ["UX", "UY"] };
  const parameters = new Map([
    ["L", 2.5],
    ["NAME", "bar"],
  ]);
  return { header, mesh, properties, parameters, nodalAngles: new Float64Array(3 * nodeCount).fill(30) };
}

const setData = (k) => ({
  nodal: {
    solution: { dofs: ["UX", "UY"], nodes: Int32Array.of(3, 0, 2), values: Float64Array.of(k, NaN, 2, 3, 4, 5) },
    reaction: { dofs: ["UX"], nodes: new Int32Array(), values: new Float64Array() },
    velocity: undefined,
  },
  elements: {
    temperature: {
      offsets: Int32Array.of(0, 2, 2, 6),
      values: Float64Array.of(k, 1, 2, 3, 4, 5),
      plies: Uint16Array.of(1, 0, 2),
      surfaces: Uint8Array.of(1, 1, 1),
      axes: { offsets: Int32Array.of(0, 0, 0, 9), values: Float64Array.from(sequence(9)) },
    },
  },
});

function addSets(writer, ...times) {
  for (const time of times) writer.addSet({ time, step: 1, substep: time }, setData(time));
  return writer.finish();
}

const firstValues = (source) => source.sets.map(({ id }) => source.readNodal("solution", { set: id }).values[0]);

describe.each([
  ["FileResultStore", () => new FileResultStore(newFolder(), { name: "job" })],
  ["MemoryResultStore", () => new MemoryResultStore()],
])("%s", (_, makeStore) => {
  it("gives back what was written, also after release", () => {
    const store = makeStore();
    const given = preamble();
    const writer = store.create(given);
    writer.addSet({ time: 50, step: 1, substep: 1 }, setData(1), setData(-1));
    const source = store.open(addSets(writer, 2));
    source.release();
    expect(source.header).toEqual({
      ...given.header,
      nodeCount: 4,
      elementCount: 3,
      records: ["solution", "reaction", "temperature"],
    });
    expect(source.sets[0]).toEqual({ id: 1, time: 50, step: 1, substep: 1, complex: true });
    expect(source.mesh()).toEqual(given.mesh);
    expect(source.properties()).toEqual(given.properties);
    expect(source.parameters()).toEqual(given.parameters);
    expect(source.nodalAngles()).toEqual(given.nodalAngles);
    expect(source.cyclicStages()).toEqual([]);
    expect(source.readNodal("solution", { set: 1, imaginary: true })).toEqual(setData(-1).nodal.solution);
    expect(source.readNodal("reaction", { set: 2 })).toEqual(setData(2).nodal.reaction);
    expect(source.readElements("temperature", { set: 2 }, Int32Array.of(0, 1, 2))).toEqual(
      setData(2).elements.temperature,
    );
    expect(source.readNodal("solution", { set: 2, imaginary: true })).toBeUndefined();
    expect(source.readElements("stress", { set: 1 }, Int32Array.of(0))).toBeUndefined();
    expect(() => source.readNodal("solution", { set: 3 })).toThrow(failure("set_unknown"));
  });

  it("reads chosen nodes and elements in the order asked", () => {
    const store = makeStore();
    const source = store.open(addSets(store.create(preamble()), 9));
    const { nodes, values } = source.readNodal("solution", { set: 1 }, Int32Array.of(2, 1, 3));
    expect([...nodes, ...values]).toEqual([2, 3, 4, 5, 9, NaN]);
    const read = source.readElements("temperature", { set: 1 }, Int32Array.of(2, 0));
    expect([read.offsets, read.values, read.plies, read.axes.offsets].join(" ")).toBe("0,4,6 2,3,4,5,9,1 2,1 0,9,9");
  });

  it("never changes what a reference means", () => {
    const store = makeStore();
    const first = addSets(store.create(preamble()), 1);
    const [one, other] = [store.extend(first), store.extend(first)];
    one.amend({ parameters: new Map([["L", 3]]), mesh: preamble().mesh.with({ selections: {} }) });
    const longer = addSets(one, 2);
    const branch = addSets(other, 7, 8);
    expect([longer.file === first.file, branch.file === first.file]).toEqual([true, false]);
    const sources = [first, longer, branch].map((ref) => store.open(ref));
    expect(sources.map(firstValues)).toEqual([[1], [1, 2], [1, 7, 8]]);
    expect(sources.map((source) => source.parameters().get("L"))).toEqual([2.5, 3, 2.5]);
    expect(sources.map((source) => source.mesh().selections.size)).toEqual([2, 0, 2]);
  });

  it("refuses an unknown file, and goes on after a set that does not fit", () => {
    const store = makeStore();
    expect(() => store.open({ file: "other.gres", length: 99 })).toThrow(failure("file_missing"));
    const writer = store.create(preamble());
    const bad = setData(1);
    bad.elements.temperature.values = new Float64Array(1);
    expect(() => writer.addSet({ time: 1, step: 1, substep: 1 }, bad)).toThrow(RangeError);
    expect(store.open(addSets(writer, 5)).readNodal("solution", { set: 1 })).toEqual(setData(5).nodal.solution);
  });
});

describe("a .gres file", () => {
  function written(...times) {
    const store = new FileResultStore(newFolder(), { name: () => "job" });
    const ref = addSets(store.create(preamble()), ...times);
    return { store, ref, path: store.pathOf(ref) };
  }

  it("is never overwritten, opens by path and can move", () => {
    const { store, ref, path } = written(1);
    addSets(store.create(preamble()), 2);
    expect(readdirSync(store.folder).sort()).toEqual(["job-2.gres", "job.gres"]);
    expect(firstValues(openResult(path))).toEqual([1]);
    const elsewhere = new FileResultStore(newFolder());
    expect(firstValues(elsewhere.open(addSets(elsewhere.extend({ ...ref, file: path }), 4)))).toEqual([1, 4]);
    expect(statSync(path).size).toBe(ref.length);
    renameSync(store.folder, `${store.folder}-moved`);
    expect(firstValues(new FileResultStore(`${store.folder}-moved`).open(ref))).toEqual([1]);
  });

  // The fixture stands for data that users hold. It is never written again.
  it("of version 1 opens whole", () => {
    const source = openResult(fileURLToPath(new URL("version-1.gres", import.meta.url)));
    const { header, mesh, properties, parameters, nodalAngles } = preamble();
    expect(source.header).toMatchObject(header);
    expect([source.mesh(), source.properties(), source.parameters(), source.nodalAngles()]).toEqual([
      mesh,
      properties,
      parameters,
      nodalAngles,
    ]);
    expect(firstValues(source)).toEqual([1, 2]);
    expect(source.readElements("temperature", { set: 2 }, Int32Array.of(0, 1, 2))).toEqual(
      setData(2).elements.temperature,
    );
  });

  it("reads little more than the rows asked for, over many sets", () => {
    const store = new FileResultStore(newFolder());
    const writer = store.create(preamble(2000));
    const solution = { dofs: ["UX"], nodes: sequence(2000, 0), values: new Float64Array(2000) };
    for (let time = 1; time <= 1000; time++) {
      solution.values.fill(time);
      writer.addSet({ time, step: 1, substep: time }, { nodal: { solution }, elements: {} });
    }
    const bytes = memoryBytes("long", readFileSync(store.pathOf(writer.finish())));
    expect(bytes.size).toBeLessThan(1.03 * 1000 * 2000 * 8);
    let count = 0;
    const source = new GresSource({
      ...bytes,
      read: (target, at) => ((count += target.length), bytes.read(target, at)),
    });
    expect(count).toBeLessThan(1000 * 300);
    count = 0;
    const history = source.sets.map(({ id }) => source.readNodal("solution", { set: id }, Int32Array.of(5, 1500)));
    expect(history.map(({ values }) => values[1])).toEqual([...sequence(1000)]);
    expect(count).toBe(2000 * 4 + 1000 * 2 * 8);
  });

  it("tells a cut, damaged, newer or rewritten file", () => {
    const { store, ref, path } = written(1, 2);
    const good = readFileSync(path);
    const changed = (at, value) => new GresSource(memoryBytes("x", Uint8Array.from(good).fill(value, at, at + 1)));
    for (const length of [10, 16, 30, 500, good.length - 1]) {
      expect(() => new GresSource(memoryBytes("x", good.subarray(0, length)))).toThrow(failure("result_truncated"));
    }
    expect(() => changed(0, 0)).toThrow(failure("result_foreign"));
    expect(() => changed(8, 2)).toThrow(failure("result_version_unknown"));
    expect(() => changed(18, 99)).toThrow(failure("result_damaged"));
    expect(() => changed(good.length - 20, 1)).toThrow(failure("result_damaged"));
    expect(() => changed(41, 99).mesh()).toThrow(failure("result_damaged"));
    const source = store.open(ref);
    writeFileSync(path, Buffer.alloc(100));
    expect(() => source.mesh()).toThrow(failure("result_changed"));
    expect(() => store.open(ref)).toThrow(failure("result_truncated"));
  });

  it("stays readable through more sources than are kept open", () => {
    const { store, ref } = written(3);
    const sources = Array.from({ length: 100 }, () => store.open(ref));
    expect([...sources, ...sources].flatMap(firstValues)).toEqual(Array(200).fill(3));
  });
});

it("withSelections adds to a result without changing it", () => {
  const store = new MemoryResultStore();
  const source = store.open(addSets(store.create(preamble()), 6));
  const more = withSelections(source, { tip: new Scoping({ ids: [12] }), root: new Scoping({ ids: [10] }) });
  expect(more.mesh().selections.names).toEqual(["tip", "none", "root"]);
  expect([more, source].map((each) => each.mesh().selections.get("TIP").ids[0])).toEqual([12, 13]);
  more.release();
  expect(firstValues(more)).toEqual([6]);
  for (const read of ["nodalAngles", "properties", "cyclicStages", "parameters"])
    expect(more[read]()).toEqual(source[read]());
});

it("gatherRuns joins any runs", () => {
  const stored = Float64Array.from(sequence(100_000, 0));
  const bytes = memoryBytes("runs", new Uint8Array(stored.buffer));
  const step = fc.tuple(fc.constantFrom(0, 0, 3, 300, -50), fc.constantFrom(0, 1, 6, 9000));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 9 }), (steps) => {
      let at = 500;
      const runs = steps.map(([gap, length]) => [(at += gap), (at += length)]);
      const [starts, ends] = [0, 1].map((side) => Int32Array.from(runs, (run) => run[side]));
      const wanted = Float64Array.from(runs.flatMap(([start, end]) => [...stored.subarray(start, end)]));
      return Buffer.from(gatherRuns(bytes, 0, starts, ends).buffer).equals(Buffer.from(wanted.buffer));
    }),
    { seed: 1 },
  );
});
