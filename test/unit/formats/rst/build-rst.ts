// Writes small MAPDL result files, for the encodings, offsets and element types that no sample has.
import { expect } from "vitest";
import { openResultBytes } from "../../../../engine/formats/open-result.js";

export const FLAGS = {
  double: 0,
  float: 0x40,
  int: 0x80,
  short: 0xc0,
  zlib: 0x20,
  windowed: 0x10,
  bits: 0x08,
  grouped: 0x18,
};
export const UNDEFINED = 2 ** 100;
export const SLOTS = { EMS: 1, ENF: 2, ENS: 3, ENG: 4, EGR: 5, EEL: 6, ETH: 9, EUL: 10, EFX: 11, EPT: 17, ECT: 21 };

const ARRAYS = { 0: Float64Array, 0x40: Float32Array, 0x80: Int32Array, 0xc0: Int16Array };
const pack = (flags, values) => Buffer.from(ARRAYS[flags & 0xc0].from(values).buffer);
const ints = (...values) => pack(FLAGS.int, values);

/** Each run without zeros becomes a single value, a repeat or a list. */
function windowList(flags, values) {
  const windows = [];
  for (let first = 0; first < values.length; first++) {
    if (values[first] === 0) continue;
    let end = first;
    while (end < values.length && values[end] !== 0) end++;
    const run = values.slice(first, end);
    if (run.length === 1 && first > 0) windows.push([ints(first), pack(flags, run)]);
    else if (run.every((value) => value === run[0])) windows.push([ints(-first, -run.length), pack(flags, [run[0]])]);
    else windows.push([ints(-first, run.length), pack(flags, run)]);
    first = end;
  }
  return [ints(windows.length), ...windows.flat()];
}

function payloadOf(values, flags, widths) {
  const scheme = flags & FLAGS.grouped;
  if (scheme === 0) return [pack(flags, values)];
  if (scheme === FLAGS.windowed) return [ints(values.length), ...windowList(flags, values)];
  if (scheme === FLAGS.bits) {
    const mask = values.reduce((bits, value, i) => (value === 0 ? bits : bits | (1 << i)), 0);
    return [ints(values.length, mask), pack(flags, values.filter(Boolean))];
  }
  const groupOfColumn = widths.flatMap((width, group) => Array(width).fill(group));
  const groups = widths.map((_, group) => values.filter((_, i) => groupOfColumn[i % groupOfColumn.length] === group));
  return [ints(values.length, widths.length, ...widths), ...groups.flatMap((group) => windowList(flags, group))];
}

export function encodeRecord(values, flags, widths = [1]) {
  const payload = Buffer.concat(payloadOf(values, flags, widths));
  const words = Math.ceil(payload.length / 4);
  return Buffer.concat([ints(words, flags << 24), payload, Buffer.alloc(4 * words - payload.length), ints(words)]);
}

const low = (value) => (value % 2 ** 32) | 0;
const high = (value) => Math.floor(value / 2 ** 32);
const longs = (values) => values.flatMap((value) => [low(value), high(value)]);
const long = (item, value, highItem = item + 1) => ({ [item]: low(value), [highItem]: high(value) });
export const itemsOf = (length, items) => Array.from({ length }, (_, i) => items[i + 1] ?? 0);

/** Text as items from number `first` on. */
export function textItems(first, text, length) {
  const bytes = Buffer.alloc(4 * length, " ");
  bytes.set(Buffer.from(text));
  return Object.fromEntries(Array.from({ length }, (_, i) => [first + i, bytes.readInt32BE(4 * i)]));
}

/** Records at any pointers. What lies between them reads as zeros and takes no memory. */
class Heap {
  pieces = [];
  end = 0;

  constructor(scheme) {
    this.scheme = scheme;
  }

  reserve(words) {
    return (this.end += words) - words;
  }

  encode(values, type) {
    return encodeRecord(values, type | (this.scheme === FLAGS.bits && values.length > 32 ? 0 : this.scheme));
  }

  put(pointer, ...records) {
    this.pieces.push([4 * pointer, Buffer.concat(records)]);
    return pointer;
  }

  add(values, type = FLAGS.int) {
    const record = Buffer.isBuffer(values) ? values : this.encode(values, type);
    return this.put(this.reserve(record.length / 4), record);
  }

  /** A table of offsets that comes before the records that `addEntry` writes. */
  addIndexed(entries, addEntry, encodeOffsets) {
    const base = this.reserve(8 * entries.length + 20);
    const offsets = entries.map((entry) => (entry === undefined ? 0 : addEntry(entry, base)));
    return this.put(base, ...encodeOffsets(offsets).map((table) => this.encode(table, FLAGS.int)));
  }

  addNumbered(entries, type) {
    const numbers = Object.keys(entries).map(Number);
    const add = (items, base) => this.add(items, type) - base;
    return numbers.length && this.addIndexed(Object.values(entries), add, (offsets) => [numbers, offsets]);
  }

  bytes(name) {
    const read = (target, position) => {
      target.fill(0);
      for (const [start, piece] of this.pieces) {
        if (start >= position + target.length || start + piece.length <= position) continue;
        const skipped = Math.max(0, position - start);
        target.set(piece.subarray(skipped, position + target.length - start), start + skipped - position);
      }
    };
    return { name, size: 4 * this.end, read, release() {} };
  }
}

function addGeometry(heap, { types, nodes, elements, sections = {}, components = [], gap = 0 }) {
  const typeRecords = Object.entries(types).map(
    ([id, { number, keyopts = {}, dofs = [1, 2, 3], forceNodes, corners }]) => {
      const options = Object.fromEntries(Object.entries(keyopts).map(([k, value]) => [Number(k) + 2, value]));
      const mask = dofs.reduce((bits, code) => bits | (1 << (code - 1)), 0);
      return [id, itemsOf(200, { 1: id, 2: number, ...options, 34: mask, 63: forceNodes ?? corners, 94: corners })];
    },
  );
  const addElement = ({ id, type = 1, section = 0, nodes }, base) =>
    heap.add([1, type, 1, section, 0, 0, 0, 0, id, 0, ...nodes]) - base;
  heap.reserve(gap);
  const items = {
    2: typeRecords.length,
    4: nodes.length,
    5: elements.length,
    12: Object.keys(sections).length,
    49: components.length,
    65: 1,
    ...long(21, heap.addNumbered(Object.fromEntries(typeRecords), FLAGS.int)),
    ...long(33, heap.addNumbered(sections, FLAGS.double)),
    ...long(27, nodes.map((node) => heap.add([...node, 0, 0, 0].slice(0, 7), FLAGS.double))[0]),
    ...long(
      29,
      heap.addIndexed(elements, addElement, (offsets) => [longs(offsets)]),
    ),
    ...long(
      51,
      components.map(([kind, name, members]) =>
        heap.add([...itemsOf(9, { 1: kind, ...textItems(2, name, 8) }), ...members]),
      )[0] ?? 0,
    ),
  };
  return heap.add(itemsOf(80, items));
}

function addSet(heap, model, set) {
  const { dofs = [1, 2, 3], gap = 0 } = model;
  heap.reserve(gap);
  const base = heap.reserve(1000);
  heap.reserve(gap);
  const pointers = {};
  const note = (item, pointer) => Object.assign(pointers, long(item, pointer - base));
  if (set.solution) note(105, heap.add(set.solution, FLAGS.double));
  if (set.subset) heap.add(set.subset);
  if (set.reactions) {
    note(107, heap.add(longs(set.reactions.map(([key]) => key))));
    heap.add(
      set.reactions.map(([, value]) => value),
      FLAGS.double,
    );
  }
  const addResults = (results, tableBase) => {
    heap.reserve(gap);
    const addRecord = (values, indexBase) =>
      typeof values === "number" ? values : heap.add(values, FLAGS.double) - indexBase;
    const bySlot = Object.fromEntries(Object.entries(results).map(([name, values]) => [SLOTS[name], values]));
    return (
      heap.addIndexed(
        Array.from({ length: 25 }, (_, i) => bySlot[i + 1]),
        addRecord,
        (offsets) => [offsets],
      ) - tableBase
    );
  };
  if (set.elements)
    note(
      119,
      heap.addIndexed(set.elements, addResults, (offsets) => [longs(offsets)]),
    );
  if (set.nodes) Object.assign(pointers, long(149, addGeometry(heap, { ...model, nodes: set.nodes })));
  const holds = (set.elements ?? [])
    .flatMap((results) => Object.keys(results ?? {}))
    .reduce((bits, name) => bits | (1 << SLOTS[name]), 0);
  const codes = Object.fromEntries(dofs.map((code, i) => [21 + i, code]));
  const items = { 8: set.reactions?.length, 20: dofs.length, ...codes, 147: holds, ...pointers, ...set.items };
  return heap.put(
    base,
    heap.encode(itemsOf(200, items), FLAGS.int),
    heap.encode(itemsOf(100, set.reals ?? {}), FLAGS.double),
  );
}

/** `gap` is a count of unused words before each part, and `scheme` the encoding of every record that can take it. */
export function buildRst(model) {
  const { nodes, sets = [], dofs = [1, 2, 3], order = nodes.map(([id]) => id), title = "", scheme = 0 } = model;
  const heap = new Heap(scheme);
  heap.reserve(400);
  const geometry = addGeometry(heap, model);
  const bases = sets.map((set) => addSet(heap, model, set));
  const capacity = sets.length + 2;
  const items = {
    3: order.length,
    4: capacity,
    5: dofs.length,
    9: sets.length,
    20: -1,
    40: 1 << 26,
    ...long(11, heap.add([...bases.map(low), 0, 0, ...bases.map(high), 0, 0]), 41),
    ...long(12, heap.add([...sets.map(({ time = 1 }) => time), 0, 0], FLAGS.double), 42),
    ...long(13, heap.add([...sets.flatMap((_, k) => [1, k + 1, k + 1]), ...Array(6).fill(0)]), 43),
    ...long(15, heap.add(order), 46),
    ...long(16, geometry, 47),
    ...(model.allNodes && { 49: model.allNodes.length, ...long(50, heap.add(model.allNodes)) }),
    ...long(23, heap.end),
    ...model.items,
  };
  const standard = itemsOf(100, {
    1: 12,
    ...textItems(10, "25.2", 1),
    ...textItems(41, title, 20),
    ...long(97, heap.end),
  });
  heap.put(
    0,
    encodeRecord(standard, FLAGS.int),
    heap.encode(itemsOf(80, items), FLAGS.int),
    heap.encode(dofs, FLAGS.int),
  );
  return heap.bytes(model.name ?? "built.rst");
}

export const openBuilt = (...models) => openResultBytes(models.map(buildRst));

/** Nodes 1 to 8, at the corners of a unit cube in the order of a brick. */
export const CUBE = [0, 1].flatMap((z) =>
  [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([x, y], i) => [4 * z + i + 1, x, y, z]),
);

export const counting = (length, first = 1) => Array.from({ length }, (_, i) => first + i);

export const failure = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

/** A brick and a shell, with a section, a component and one set. */
export function smallRst(scheme) {
  const source = buildRst({
    scheme,
    types: { 1: { number: 185, corners: 8 }, 2: { number: 181, keyopts: { 8: 1 }, corners: 4 } },
    nodes: CUBE,
    elements: [
      { id: 1, nodes: counting(8) },
      { id: 2, type: 2, nodes: counting(4) },
    ],
    sections: { 1: itemsOf(34, { 2: 2, 6: 1 }) },
    components: [[1, "BASE", [1, -4]]],
    sets: [
      {
        solution: counting(6),
        subset: [2, 3],
        reactions: [[1, 5]],
        elements: [
          { ENS: -48, ENF: -24 },
          { ENS: -96, EUL: counting(14) },
        ],
      },
    ],
  });
  const bytes = Buffer.alloc(source.size);
  source.read(bytes, 0);
  return bytes;
}
