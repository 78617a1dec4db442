import { closeSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { GussetError } from "../../../core/errors.js";

/** Writes a file piece by piece, so that it is never whole in memory. Its folder is made if need be. */
export function writePieces(path: string, pieces: Iterable<string | Uint8Array>): void {
  let file: number | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    file = openSync(path, "w");
    for (const piece of pieces) writeFileSync(file, piece);
  } catch (cause) {
    if (!(cause instanceof Error && "syscall" in cause && "code" in cause)) throw cause;
    throw new GussetError("file_unwritable", {
      message: `The file "${basename(path)}" cannot be written (${cause.code}).`,
      remedy: "Choose a file name in a folder that can be written to and has space.",
      details: { file: basename(path) },
      cause,
    });
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
