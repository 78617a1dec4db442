import { createReadStream } from "node:fs";
import { appendFile, lstat, mkdir, readdir, utimes, writeFile } from "node:fs/promises";
import { dirname, join, relative, resolve, sep } from "node:path";
import { GussetError } from "../../core/errors.js";
import { FRAME_BYTES } from "./conversation.js";

// The folders of a model, as messages. Names have forward slashes, whatever the system.

export type Part = "workFolder" | "solveFolder";
export type Folders = Readonly<Record<Part, string>>;

export type FileMessage = { readonly part: Part; readonly name: string } & (
  | { readonly type: "folder" | "removed" }
  | { readonly type: "bytes"; readonly bytes: Uint8Array; readonly isFirst: boolean; readonly modifiedMs: number }
);

export interface Entry {
  readonly part: Part;
  readonly name: string;
  /** Absent for a folder. */
  readonly file?: { readonly size: number; readonly modifiedMs: number };
}

export const PARTS: readonly Part[] = ["workFolder", "solveFolder"];

/** Leaves room in a frame for the rest of the message. */
const CHUNK_BYTES = FRAME_BYTES - 64 * 1024;

export function pathOf(folders: Folders, { part, name }: Pick<Entry, "part" | "name">): string {
  const path = PARTS.includes(part) ? resolve(folders[part], name) : "";
  if (path.startsWith(resolve(folders[part] ?? "") + sep)) return path;
  throw new GussetError("file_name_invalid", {
    message: `The file "${name}" lies outside the model's folder.`,
    remedy: "Let only Gusset's service and workers use this Redis.",
  });
}

/** Links are left out. Of the solve folder, `solveFiles` names all that is wanted. */
export async function entriesOf(folders: Folders, solveFiles?: readonly string[]): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const part of PARTS) {
    const names = (part === "solveFolder" && solveFiles) || (await readdir(folders[part], { recursive: true }));
    for (const path of names.map((name) => join(folders[part], name)).sort()) {
      const [stats, name] = [await lstat(path), relative(folders[part], path).replaceAll(sep, "/")];
      if (stats.isFile()) entries.push({ part, name, file: { size: stats.size, modifiedMs: stats.mtimeMs } });
      else if (stats.isDirectory()) entries.push({ part, name });
    }
  }
  return entries;
}

export async function* messagesOf(folders: Folders, entries: readonly Entry[]): AsyncGenerator<FileMessage> {
  for (const { part, name, file } of entries) {
    if (!file) {
      yield { type: "folder", part, name };
      continue;
    }
    const path = pathOf(folders, { part, name });
    const chunks =
      file.size > 0 ? createReadStream(path, { highWaterMark: Math.min(file.size, CHUNK_BYTES) }) : [new Uint8Array()];
    let isFirst = true;
    for await (const bytes of chunks) {
      yield { type: "bytes", part, name, bytes, isFirst, modifiedMs: file.modifiedMs };
      isFirst = false;
    }
  }
}

/** What makes folders that were `before` as these are now. */
export async function* changesSince(folders: Folders, before: readonly Entry[]): AsyncGenerator<FileMessage> {
  const after = await entriesOf(folders);
  const keyOf = ({ part, name, file }: Entry) => `${part} ${file ? "file" : "folder"} ${name}`;
  const kept = new Set(after.map(keyOf));
  for (const entry of before)
    if (!kept.has(keyOf(entry))) yield { type: "removed", part: entry.part, name: entry.name };
  const unchanged = new Set(before.map((entry) => JSON.stringify(entry)));
  yield* messagesOf(
    folders,
    after.filter((entry) => !unchanged.has(JSON.stringify(entry))),
  );
}

/** Makes the folder, or adds the bytes to their file. */
export async function writeMessage(folders: Folders, message: FileMessage): Promise<void> {
  if (message.type === "removed") return;
  const path = pathOf(folders, message);
  await mkdir(message.type === "bytes" ? dirname(path) : path, { recursive: true });
  if (message.type !== "bytes") return;
  await (message.isFirst ? writeFile : appendFile)(path, message.bytes);
  // A file that looks older than the job is seen to change, even in the job's first millisecond.
  const modified = new Date(Math.min(message.modifiedMs, Date.now() - 2000));
  await utimes(path, modified, modified);
}
