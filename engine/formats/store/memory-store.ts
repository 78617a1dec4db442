import { GussetError } from "../../../core/errors.js";
import type { ResultSource } from "../../data/result-source.js";
import type { ResultPreamble, ResultRef, ResultStore, ResultWriter } from "../../data/result-store.js";
import { memoryBytes } from "../bytes/byte-source.js";
import { GresSource } from "./gres-source.js";
import { fileHeader, lengthOf } from "./layout.js";
import { type Appender, GresWriter } from "./writer.js";

const GROWTH = 1.5;

/** Results in the layout of a .gres file, kept for as long as the store lives. */
export class MemoryResultStore implements ResultStore {
  /** Each is a view of the used start of its buffer. */
  readonly #files = new Map<string, Uint8Array>();
  readonly #appender: Appender = { append: (ref, chunks) => this.#append(ref, chunks), sync() {} };

  create(preamble: ResultPreamble): ResultWriter {
    const header = fileHeader();
    return new GresWriter(this.#appender, { file: this.#newFile(header), length: header.length }).begin(preamble);
  }

  extend(ref: ResultRef): ResultWriter {
    this.#bytesOf(ref);
    return new GresWriter(this.#appender, ref);
  }

  open(ref: ResultRef): ResultSource {
    return new GresSource(memoryBytes(ref.file, this.#bytesOf(ref)));
  }

  #bytesOf({ file, length }: ResultRef): Uint8Array {
    const bytes = this.#files.get(file);
    if (bytes && length <= bytes.length) return bytes.subarray(0, length);
    throw new GussetError("file_missing", {
      kind: "not_found",
      message: `This store does not hold the result ${file}.`,
      remedy: "Open it with the store that made it.",
      details: { file },
    });
  }

  #newFile(bytes: Uint8Array): string {
    const file = `memory-${this.#files.size + 1}.gres`;
    this.#files.set(file, Uint8Array.from(bytes));
    return file;
  }

  #append(ref: ResultRef, chunks: readonly Uint8Array[]): string {
    const file = this.#files.get(ref.file)!.length === ref.length ? ref.file : this.#newFile(this.#bytesOf(ref));
    const used = this.#files.get(file)!;
    const length = used.length + lengthOf(chunks);
    const fits = length <= used.buffer.byteLength;
    const bytes = new Uint8Array(fits ? used.buffer : new ArrayBuffer(Math.ceil(GROWTH * length)), 0, length);
    if (!fits) bytes.set(used);
    let position = used.length;
    for (const chunk of chunks) {
      bytes.set(chunk, position);
      position += chunk.length;
    }
    this.#files.set(file, bytes);
    return file;
  }
}
