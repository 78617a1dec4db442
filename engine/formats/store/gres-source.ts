import { crc32 } from "node:zlib";
import { fromParts } from "../../../core/bundle.js";
import { IdIndex, type Location, MeshedRegion, type MeshedRegionInit, Scoping } from "../../../core/data/index.js";
import type { ParameterValue } from "../../../core/parameters.js";
import type { Loading } from "../../data/loading.js";
import type { Properties } from "../../data/properties.js";
import type {
  CyclicStage,
  ElementAxes,
  ElementRecord,
  ElementValues,
  NodalRecord,
  NodalValues,
  ResultHeader,
  ResultSet,
  ResultSource,
  SetPart,
} from "../../data/result-source.js";
import { BoundedCache } from "../bytes/bounded-cache.js";
import { type ByteSource, bytesOf, readBytes } from "../bytes/byte-source.js";
import { resultDamaged, resultTruncated, setUnknown } from "../bytes/result-errors.js";
import { gatherRuns } from "./gather.js";
import {
  blockIndexes,
  checkFileHeader,
  type Extent,
  type ModelIndex,
  type SetIndex,
  type StateIndex,
  type StoredBundle,
  type StoredPart,
  type StoredRuns,
} from "./layout.js";

const CACHE_BYTES = 64 * 2 ** 20;

interface StoredSelection {
  readonly name: string;
  readonly location: Location;
  readonly ids: Int32Array;
}

function pick<T extends Uint8Array | Uint16Array>(all: T, indices: Int32Array, out: T): T {
  for (let i = 0; i < indices.length; i++) out[i] = all[indices[i]];
  return out;
}

/** A .gres file. Opening reads the index of each block and none of the data. */
export class GresSource implements ResultSource {
  readonly header: ResultHeader;
  readonly sets: readonly ResultSet[];
  readonly #model: ModelIndex;
  readonly #state: StateIndex;
  readonly #setIndexes: SetIndex[] = [];
  /** Node lists and offsets, which sets share, by position. */
  readonly #tables = new BoundedCache<number, ArrayBuffer>(CACHE_BYTES, (table) => table.byteLength);
  readonly #rowIndexes = new WeakMap<ArrayBuffer, IdIndex>();
  #mesh?: MeshedRegion;
  #properties?: Properties;

  constructor(private readonly bytes: ByteSource) {
    let model: ModelIndex | undefined;
    let state: StateIndex | undefined;
    try {
      checkFileHeader(bytes);
      for (const index of blockIndexes(bytes)) {
        if (index.block === "set") this.#setIndexes.push(index);
        else if (index.block === "state") state = { ...index, arrays: index.arrays ?? state?.arrays };
        else model = index;
      }
    } finally {
      bytes.release();
    }
    if (!model || !state) throw resultTruncated(bytes.name, bytes.size, bytes.size + 1);
    this.#model = model;
    this.#state = state;
    this.sets = this.#setIndexes.map(({ set, imaginary }, i) => ({ ...set, id: i + 1, complex: Boolean(imaginary) }));
    const records = this.#setIndexes.flatMap(({ real }) => [...Object.keys(real.nodal), ...Object.keys(real.elements)]);
    this.header = { ...model.header, records: [...new Set(records)] as ResultHeader["records"] };
  }

  mesh(): MeshedRegion {
    return (this.#mesh ??= new MeshedRegion({
      ...this.#bundle<MeshedRegionInit>(this.#model.mesh),
      selections: this.#bundle<StoredSelection[]>(this.#state.selections).map(
        (each) => [each.name, new Scoping(each)] as const,
      ),
    }));
  }

  nodalAngles(): Float64Array | undefined {
    return this.#model.nodalAngles && new Float64Array(this.#table(this.#model.nodalAngles));
  }

  properties(): Properties {
    return (this.#properties ??= this.#bundle<Properties>(this.#model.properties));
  }

  cyclicStages(): readonly CyclicStage[] {
    return [];
  }

  loading(set: number): Loading | undefined {
    return this.#setIndexes[set - 1]?.loading;
  }

  arrays(): ReadonlyMap<string, ParameterValue> {
    return this.#state.arrays ? this.#bundle(this.#state.arrays) : new Map();
  }

  parameters(): ReadonlyMap<string, number | string> {
    return this.#bundle(this.#state.parameters);
  }

  readNodal(record: NodalRecord, part: SetPart, wanted?: Int32Array): NodalValues | undefined {
    const stored = this.#part(part)?.nodal[record];
    if (!stored) return undefined;
    const { dofs } = stored;
    const [position, length] = stored.values;
    const table = this.#table(stored.nodes);
    if (!wanted) {
      const values = new Float64Array(length / 8);
      this.bytes.read(bytesOf(values), position);
      return { dofs, nodes: new Int32Array(table).slice(), values };
    }
    const rows = this.#rowIndexes.get(table) ?? new IdIndex(new Int32Array(table));
    this.#rowIndexes.set(table, rows);
    const nodes = wanted.filter((node) => rows.has(node));
    const starts = nodes.map((node) => rows.indexOf(node) * dofs.length);
    const ends = starts.map((start) => start + dofs.length);
    return { dofs, nodes, values: gatherRuns(this.bytes, position, starts, ends) };
  }

  readElements(record: ElementRecord, part: SetPart, elements: Int32Array): ElementValues | undefined {
    const stored = this.#part(part)?.elements[record];
    if (!stored) return undefined;
    const { plies, surfaces, axes } = stored;
    return {
      ...this.#runs(stored, elements),
      plies: plies && pick(new Uint16Array(this.#table(plies)), elements, new Uint16Array(elements.length)),
      surfaces: surfaces && pick(new Uint8Array(this.#table(surfaces)), elements, new Uint8Array(elements.length)),
      axes: axes && this.#runs(axes, elements),
    };
  }

  release(): void {
    this.#tables.clear();
    this.#mesh = this.#properties = undefined;
    this.bytes.release();
  }

  #part({ set, imaginary }: SetPart): StoredPart | undefined {
    const index = this.#setIndexes[set - 1];
    if (!index) throw setUnknown(set, this.sets.length);
    return imaginary ? index.imaginary : index.real;
  }

  #runs(stored: StoredRuns, elements: Int32Array): ElementAxes {
    const all = new Int32Array(this.#table(stored.offsets));
    if (all.length <= this.header.elementCount) throw resultDamaged(this.bytes.name, "a set does not fit the mesh");
    const starts = new Int32Array(elements.length);
    const ends = new Int32Array(elements.length);
    const offsets = new Int32Array(elements.length + 1);
    for (let i = 0; i < elements.length; i++) {
      const element = elements[i];
      if (element < 0 || element + 1 >= all.length)
        throw new RangeError(`The mesh has no element at index ${element}.`);
      starts[i] = all[element];
      ends[i] = all[element + 1];
      offsets[i + 1] = offsets[i] + ends[i] - starts[i];
    }
    return { offsets, values: gatherRuns(this.bytes, stored.values[0], starts, ends) };
  }

  #checked([position, length, checksum]: Extent): Buffer {
    const data = readBytes(this.bytes, position, length);
    if (length === 0 || crc32(data) === checksum) return data;
    throw resultDamaged(this.bytes.name, "an array fails its checksum", position);
  }

  #table(extent: Extent): ArrayBuffer {
    // An empty array has the same position as the one after it.
    if (extent[1] === 0) return new ArrayBuffer(0);
    return this.#tables.get(extent[0], () => this.#checked(extent).buffer as ArrayBuffer);
  }

  #bundle<T>(parts: StoredBundle): T {
    return fromParts(new Map(parts.map(([name, extent]) => [name, this.#checked(extent)])), { adopt: true }) as T;
  }
}
