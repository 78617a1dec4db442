import { Zip, ZipPassThrough } from "fflate";
import { GussetError } from "../../core/errors.js";
import type { ExportedFile } from "../../engine/export/paraview.js";

/** Well within what the format's 32-bit offsets and 16-bit count allow. The archive is made in memory. */
const MOST_BYTES = 2 ** 31;
const MOST_FILES = 0xffff;

/** Pieces as bytes that own their memory, so that they can be handed to another thread. */
export const ownedBytes = (piece: string | Uint8Array) =>
  typeof piece === "string" ? new TextEncoder().encode(piece) : new Uint8Array(piece);

/** Files are stored as they are, since they come compressed. */
export function zipChunks(files: Iterable<ExportedFile>): Uint8Array<ArrayBuffer>[] {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let [size, count] = [0, 0];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    size += chunk.length;
    chunks.push(ownedBytes(chunk));
  });
  for (const { name, pieces } of files) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    for (const piece of pieces) entry.push(ownedBytes(piece));
    entry.push(new Uint8Array(), true);
    if (size <= MOST_BYTES && ++count < MOST_FILES) continue;
    throw new GussetError("export_too_large", {
      message: "The archive would pass 2 GiB or 65,534 files.",
      remedy: "Ask for fewer sets or fields, or use gusset export, which writes file by file.",
    });
  }
  zip.end();
  return chunks;
}
