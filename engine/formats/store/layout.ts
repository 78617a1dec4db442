// The layout of a .gres file, which docs/result-files.md describes. Every released version must stay readable.
import { crc32 } from "node:zlib";
import { GussetError } from "../../../core/errors.js";
import type { Dof } from "../../data/dofs.js";
import type { Loading } from "../../data/loading.js";
import type { ElementRecord, NodalRecord, ResultHeader, ResultSet } from "../../data/result-source.js";
import { type ByteSource, readBytes } from "../bytes/byte-source.js";
import { resultDamaged, resultForeign } from "../bytes/result-errors.js";
import { isBlockIndex } from "./check-index.js";

export const GRES_VERSION = 1;
export const GRES_MAGIC = Buffer.from("GUSSETRS");

const FILE_HEADER_LENGTH = 16;
export const BLOCK_HEADER_LENGTH = 24;

/** Where an array lies, in bytes from the start of the file. Arrays that are read whole have a CRC-32. */
export type Extent = readonly [position: number, length: number, checksum?: number];

/** The parts of a bundle, by name. */
export type StoredBundle = readonly (readonly [name: string, extent: Extent])[];

export interface StoredNodal {
  readonly dofs: readonly Dof[];
  readonly nodes: Extent;
  readonly values: Extent;
}

export interface StoredRuns {
  readonly offsets: Extent;
  readonly values: Extent;
}

export interface StoredElements extends StoredRuns {
  readonly plies?: Extent;
  readonly surfaces?: Extent;
  readonly axes?: StoredRuns;
}

export interface StoredPart {
  readonly nodal: Partial<Record<NodalRecord, StoredNodal>>;
  readonly elements: Partial<Record<ElementRecord, StoredElements>>;
}

export interface ModelIndex {
  readonly block: "model";
  readonly header: Omit<ResultHeader, "records">;
  readonly mesh: StoredBundle;
  readonly nodalAngles?: Extent;
  readonly properties: StoredBundle;
}

/** The last one in a result counts. */
export interface StateIndex {
  readonly block: "state";
  readonly parameters: StoredBundle;
  /** Left out where they are as in the block before. */
  readonly arrays?: StoredBundle;
  readonly selections: StoredBundle;
}

export interface SetIndex {
  readonly block: "set";
  readonly set: Omit<ResultSet, "id" | "complex">;
  readonly real: StoredPart;
  readonly imaginary?: StoredPart;
  readonly loading?: Loading;
}

export type BlockIndex = ModelIndex | StateIndex | SetIndex;

const ZEROS = new Uint8Array(8);

/** The zeros that bring `length` bytes up to a multiple of 8. */
export const paddingAfter = (length: number) => ZEROS.subarray(0, (8 - (length % 8)) % 8);

export const lengthOf = (chunks: readonly Uint8Array[]) => chunks.reduce((total, { length }) => total + length, 0);

export function fileHeader(): Uint8Array {
  const header = Buffer.alloc(FILE_HEADER_LENGTH);
  header.set(GRES_MAGIC);
  header.writeUInt32LE(GRES_VERSION, GRES_MAGIC.length);
  return header;
}

/** A block is a header, the data, then the index that says where in the data each array lies. */
export function frameBlock(index: BlockIndex, data: readonly Uint8Array[]): Uint8Array[] {
  const json = Buffer.from(JSON.stringify(index));
  const header = Buffer.alloc(BLOCK_HEADER_LENGTH);
  header.writeBigUInt64LE(BigInt(lengthOf(data)), 0);
  header.writeUInt32LE(json.length, 8);
  header.writeUInt32LE(crc32(json), 12);
  header.writeUInt32LE(crc32(header.subarray(0, 20)), 20);
  return [header, ...data, json, paddingAfter(json.length)];
}

export function checkFileHeader(bytes: ByteSource): void {
  const header = readBytes(bytes, 0, FILE_HEADER_LENGTH);
  if (!header.subarray(0, GRES_MAGIC.length).equals(GRES_MAGIC)) {
    throw resultForeign(bytes.name, "it does not begin as a .gres file does");
  }
  const version = header.readUInt32LE(GRES_MAGIC.length);
  if (version === 0) throw resultDamaged(bytes.name, "its format version is 0", GRES_MAGIC.length);
  if (version <= GRES_VERSION) return;
  throw new GussetError("result_version_unknown", {
    kind: "unsupported",
    message: `${bytes.name} has format version ${version}, and this release reads up to ${GRES_VERSION}.`,
    remedy: "Open it with the release of Gusset that wrote it, or a later one.",
    details: { file: bytes.name, version },
  });
}

function parsed(json: Buffer): unknown {
  try {
    return JSON.parse(json.toString());
  } catch {
    return undefined;
  }
}

/** The index of each block in turn. No data is read. */
export function* blockIndexes(bytes: ByteSource): Generator<BlockIndex> {
  for (let position = FILE_HEADER_LENGTH; position < bytes.size;) {
    const head = readBytes(bytes, position, BLOCK_HEADER_LENGTH);
    if (head.readUInt32LE(20) !== crc32(head.subarray(0, 20))) {
      throw resultDamaged(bytes.name, "a block's header fails its checksum", position);
    }
    const jsonLength = head.readUInt32LE(8);
    const jsonStart = position + BLOCK_HEADER_LENGTH + Number(head.readBigUInt64LE(0));
    const next = jsonStart + jsonLength + paddingAfter(jsonLength).length;
    const json = readBytes(bytes, jsonStart, next - jsonStart).subarray(0, jsonLength);
    if (head.readUInt32LE(12) !== crc32(json)) {
      throw resultDamaged(bytes.name, "a block's index fails its checksum", position);
    }
    const index = parsed(json);
    if (!isBlockIndex(index, bytes.size)) throw resultDamaged(bytes.name, "a block's index is malformed", position);
    yield index;
    position = next;
  }
}
