import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { toParts } from "../../../core/bundle.js";
import type { ElementValues, NodalValues, ResultSet } from "../../data/result-source.js";
import type { ResultPreamble, ResultRef, ResultWriter, SetData } from "../../data/result-store.js";
import { bytesOf } from "../bytes/byte-source.js";
import {
  BLOCK_HEADER_LENGTH,
  type BlockIndex,
  type Extent,
  frameBlock,
  lengthOf,
  paddingAfter,
  type StoredBundle,
  type StoredElements,
  type StoredNodal,
  type StoredPart,
} from "./layout.js";

/** Where the bytes of a result go. */
export interface Appender {
  /** Adds the chunks after `ref`, and returns the file that now holds it all: a copy if `ref`'s has grown. */
  append(ref: ResultRef, chunks: readonly Uint8Array[]): string;
  sync(file: string): void;
}

const MOST_REMEMBERED_ARRAYS = 256;

function mapValues<Key extends string, From, To>(record: Partial<Record<Key, From>>, convert: (value: From) => To) {
  const entries = Object.entries<From | undefined>(record).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value!)])) as Partial<Record<Key, To>>;
}

/** Gathers views of the arrays of one block, and says where each will lie. */
class BlockData {
  readonly chunks: Uint8Array[] = [];

  constructor(
    private position: number,
    /** By hash of their content. */
    private readonly written: Map<string, Extent>,
  ) {}

  values(array: ArrayBufferView): Extent {
    const bytes = bytesOf(array);
    const padding = paddingAfter(bytes.length);
    const extent = [this.position, bytes.length] as const;
    this.chunks.push(bytes, padding);
    this.position += bytes.length + padding.length;
    return extent;
  }

  /** For what tends to be the same in every set: node lists, offsets and axes are stored once. */
  shared(array: ArrayBufferView): Extent {
    const hash = createHash("sha256").update(bytesOf(array)).digest("base64");
    let extent = this.written.get(hash);
    if (!extent) {
      const [position, length] = this.values(array);
      extent = [position, length, length === 0 ? 0 : crc32(bytesOf(array))];
      this.written.set(hash, extent);
    }
    return extent;
  }

  bundle(value: unknown): StoredBundle {
    return Array.from(toParts(value), ([name, bytes]) => [name, this.shared(bytes)]);
  }

  part({ nodal, elements }: SetData): StoredPart {
    return {
      nodal: mapValues(nodal, (record) => this.nodal(record)),
      elements: mapValues(elements, (record) => this.elements(record)),
    };
  }

  private nodal({ dofs, nodes, values }: NodalValues): StoredNodal {
    if (values.length !== nodes.length * dofs.length)
      throw new RangeError("A nodal record needs a value a node and DOF.");
    return { dofs, nodes: this.shared(nodes), values: this.values(values) };
  }

  private elements({ offsets, values, plies, surfaces, axes }: ElementValues): StoredElements {
    if (offsets.at(-1)! > values.length) throw new RangeError("An element record's offsets run past its values.");
    return {
      offsets: this.shared(offsets),
      values: this.values(values),
      plies: plies && this.shared(plies),
      surfaces: surfaces && this.shared(surfaces),
      axes: axes && { offsets: this.shared(axes.offsets), values: this.shared(axes.values) },
    };
  }
}

/** Holds no descriptor between calls, so a solve that fails need not close it. */
export class GresWriter implements ResultWriter {
  readonly #written = new Map<string, Extent>();

  constructor(
    private readonly appender: Appender,
    private ref: ResultRef,
  ) {}

  begin(preamble: ResultPreamble): this {
    const { header, mesh, nodalAngles, properties } = preamble;
    const { nodeIds, coordinates, elementIds, kinds, offsets, connectivity, faces, unit } = mesh;
    const arrays = { nodeIds, coordinates, elementIds, kinds, offsets, connectivity, faces, unit };
    this.#addBlock((data) => ({
      block: "model",
      header: { ...header, nodeCount: mesh.nodeCount, elementCount: mesh.elementCount },
      mesh: data.bundle({ ...arrays, properties: mesh.properties }),
      nodalAngles: nodalAngles && data.shared(nodalAngles),
      properties: data.bundle(properties),
    }));
    this.amend(preamble);
    return this;
  }

  addSet(set: Omit<ResultSet, "id" | "complex">, real: SetData, imaginary?: SetData): void {
    this.#addBlock((data) => ({
      block: "set",
      set,
      loading: real.loading,
      real: data.part(real),
      imaginary: imaginary && data.part(imaginary),
    }));
  }

  amend({ parameters, arrays, mesh }: Pick<ResultPreamble, "parameters" | "arrays" | "mesh">): void {
    const selections = Array.from(mesh.selections, ([name, { location, ids }]) => ({ name, location, ids }));
    this.#addBlock((data) => ({
      block: "state",
      parameters: data.bundle(new Map(parameters)),
      arrays: arrays && data.bundle(new Map(arrays)),
      selections: data.bundle(selections),
    }));
  }

  finish(): ResultRef {
    this.appender.sync(this.ref.file);
    return this.ref;
  }

  #addBlock(describe: (data: BlockData) => BlockIndex): void {
    if (this.#written.size > MOST_REMEMBERED_ARRAYS) this.#written.clear();
    try {
      const data = new BlockData(this.ref.length + BLOCK_HEADER_LENGTH, this.#written);
      const chunks = frameBlock(describe(data), data.chunks).filter(({ length }) => length > 0);
      this.ref = { file: this.appender.append(this.ref, chunks), length: this.ref.length + lengthOf(chunks) };
    } catch (error) {
      // It now names arrays that never reached the file.
      this.#written.clear();
      throw error;
    }
  }
}
