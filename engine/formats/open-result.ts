import { GussetError } from "../../core/errors.js";
import type { ResultSource } from "../data/result-source.js";
import { type ByteSource, FileBytes, readBytes } from "./bytes/byte-source.js";
import { resultForeign, resultTruncated } from "./bytes/result-errors.js";
import { JoinedSource } from "./rst/distributed/joined-source.js";
import { RST_MAGIC } from "./rst/file-headers.js";
import { RstSource } from "./rst/rst-source.js";
import { GresSource } from "./store/gres-source.js";
import { GRES_MAGIC } from "./store/layout.js";
import { openByPlugin } from "./user/user-streams.js";

/** A path, or a path with the name that errors should use for it. */
export type ResultFile = string | { readonly path: string; readonly name?: string };

const OTHER_MAPDL_FILES: Record<number, string | undefined> = {
  2: ".emat",
  4: ".full",
  8: ".sub",
  9: ".mode",
  16: ".db",
};

/** What a file that is no result looks like, as a clause. */
function describeForeign(start: Buffer): string {
  const text = start.toString("latin1");
  if (start.length === 0) return "it is empty";
  if (start.length >= RST_MAGIC.length && start.subarray(0, 8).equals(RST_MAGIC.subarray(0, 8))) {
    return `it is another of MAPDL's binary files (${OTHER_MAPDL_FILES[start.readInt32LE(8)] ?? `type ${start.readInt32LE(8)}`})`;
  }
  if (text.startsWith("\0\0\0d")) return "it seems to come from a big-endian machine";
  if (text.startsWith("PK") || text.startsWith("\x1f\x8b")) return "it is a compressed archive, to be unpacked first";
  if (text.startsWith("version https://git-lfs")) return "it is a Git LFS pointer, to be fetched first";
  return /^[\s -~]*$/.test(text) ? "it is text" : "it does not begin as one does";
}

function openOne(bytes: ByteSource): GresSource | RstSource {
  try {
    const start = readBytes(bytes, 0, Math.min(bytes.size, 64));
    for (const [magic, Source] of [
      [RST_MAGIC, RstSource],
      [GRES_MAGIC, GresSource],
    ] as const) {
      if (start.subarray(0, magic.length).equals(magic)) return new Source(bytes);
      if (start.length > 0 && start.equals(magic.subarray(0, start.length)))
        throw resultTruncated(bytes.name, bytes.size, magic.length);
    }
    throw resultForeign(bytes.name, describeForeign(start));
  } finally {
    bytes.release();
  }
}

/** As `openResult`, for bytes that need not be files. */
export function openResultBytes(files: readonly ByteSource[]): ResultSource {
  const sources = files.map(openOne);
  if (sources.length === 1) return sources[0];
  if (sources.length > 1 && sources.every((source) => source instanceof RstSource)) return new JoinedSource(sources);
  throw new GussetError("result_files_invalid", {
    message:
      sources.length === 0
        ? "No result file is given."
        : "A .gres file is a whole result, and cannot be joined with others.",
    remedy: "Give one result file, or all the parts of a distributed one.",
    details: { files: files.map(({ name }) => name) },
  });
}

/** Opens a .gres, .rst or .rth file, or all the parts of a distributed solve in any order. The content tells which, but a plugin's files go by their extension. */
export function openResult(files: ResultFile | readonly ResultFile[]): ResultSource {
  const named = [files].flat().map((file) => (typeof file === "string" ? { path: file, name: undefined } : file));
  const [{ path = "", name = path } = {}] = named;
  const byPlugin = named.length === 1 ? openByPlugin(path, name) : undefined;
  return byPlugin ?? openResultBytes(named.map((file) => new FileBytes(file.path, { name: file.name })));
}
