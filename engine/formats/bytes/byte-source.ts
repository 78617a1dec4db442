import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { basename } from "node:path";
import { GussetError } from "../../../core/errors.js";
import { resultForeign, resultTruncated } from "./result-errors.js";

/** Bytes that can be read at any position. */
export interface ByteSource {
  /** What errors call it. */
  readonly name: string;
  readonly size: number;
  /** Fills the whole of `target`, or fails. */
  read(target: Uint8Array, position: number): void;
  release(): void;
}

export const bytesOf = (view: ArrayBufferView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

export function readBytes(source: ByteSource, position: number, length: number): Buffer {
  if (position + length > source.size) throw resultTruncated(source.name, source.size, position + length);
  const bytes = Buffer.alloc(length);
  source.read(bytes, position);
  return bytes;
}

export function memoryBytes(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read(target, position) {
      const end = position + target.length;
      if (end > bytes.length) throw resultTruncated(name, bytes.length, end);
      target.set(bytes.subarray(position, end));
    },
    release() {},
  };
}

/** A source that nobody releases must not use up the process's descriptors, so the oldest is closed. */
const MOST_OPEN_FILES = 64;
const openFiles = new Set<FileBytes>();

/** Both formats say within this many bytes when they were written and what they hold. */
const FINGERPRINT_LENGTH = 1024;
/** Node reads less than 2 GiB in one call. */
const LONGEST_READ = 2 ** 30;

function unreadable(name: string, cause: unknown): GussetError {
  const { code } = cause as NodeJS.ErrnoException;
  return new GussetError(code === "ENOENT" ? "file_missing" : "file_unreadable", {
    kind: code === "ENOENT" ? "not_found" : "invalid",
    message: `The result file ${name} ${code === "ENOENT" ? "does not exist" : `cannot be read (${code})`}.`,
    remedy: "Check its path and permissions.",
    details: { file: name },
    cause,
  });
}

/** A file, or its first `size` bytes. After `release` it reopens by itself, unless it has been rewritten. */
export class FileBytes implements ByteSource {
  readonly name: string;
  readonly size: number;
  readonly #path: string;
  readonly #fingerprint: Buffer;
  #descriptor?: number;

  constructor(path: string, { name = basename(path), size }: { name?: string; size?: number } = {}) {
    this.#path = path;
    this.name = name;
    try {
      const stats = fstatSync(this.#open());
      if (!stats.isFile()) throw resultForeign(name, "it is a folder or a device");
      this.size = size ?? stats.size;
      if (stats.size < this.size) throw resultTruncated(name, stats.size, this.size);
      this.#fingerprint = readBytes(this, 0, Math.min(this.size, FINGERPRINT_LENGTH));
    } finally {
      this.release();
    }
  }

  read(target: Uint8Array, position: number): void {
    const descriptor = this.#descriptor ?? this.#reopen();
    for (let done = 0; done < target.length;) {
      const count = readSync(descriptor, target, done, Math.min(target.length - done, LONGEST_READ), position + done);
      if (count === 0) throw resultTruncated(this.name, fstatSync(descriptor).size, position + target.length);
      done += count;
    }
  }

  release(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
    openFiles.delete(this);
  }

  #open(): number {
    for (const oldest of openFiles) if (openFiles.size >= MOST_OPEN_FILES) oldest.release();
    try {
      // Opening a named pipe would otherwise wait for a writer.
      this.#descriptor = openSync(this.#path, constants.O_RDONLY | constants.O_NONBLOCK);
    } catch (cause) {
      throw unreadable(this.name, cause);
    }
    openFiles.add(this);
    return this.#descriptor;
  }

  #reopen(): number {
    const descriptor = this.#open();
    const start = Buffer.alloc(this.#fingerprint.length);
    readSync(descriptor, start, 0, start.length, 0);
    if (start.equals(this.#fingerprint)) return descriptor;
    this.release();
    throw new GussetError("result_changed", {
      kind: "conflict",
      message: `The result file ${this.name} has been rewritten since it was opened.`,
      remedy: "Open it again.",
      details: { file: this.name },
    });
  }
}
