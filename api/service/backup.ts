// A backup of a data folder whose service may be running. The database is copied as of one moment, and then the files.
// Those that it names never change, or only grow, but one may be deleted in between; then another round is made.
import { existsSync } from "node:fs";
import { mkdir, readdir, rename, rmdir, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { GussetError } from "../../core/errors.js";
import { Database } from "../../db/database.js";
import { EVERYTHING } from "../../db/documents.js";
import { copyDatabase } from "../../db/snapshot.js";
import { errorOf } from "../errors.js";
import { checkedFormat, DATABASE_FILE, MARKER } from "./data-folder.js";
import { clone, ifPresent, remove } from "./disk.js";

const MOST_ROUNDS = 20;

const refusal = (message: string, remedy: string) => new GussetError("backup_refused", { message, remedy });

/** The files that the records name, each with the length that it must at least have. */
async function filesNamedIn(path: string): Promise<[name: string, length: number][]> {
  const database = await Database.open(path);
  try {
    const [files, models, results] = await Promise.all([
      database.files.list(EVERYTHING),
      database.models.list(EVERYTHING),
      database.results.list(EVERYTHING),
    ]);
    const named = (length: number, ...parts: string[]): [string, number] => [join(...parts), length];
    return [
      ...files.items.map(({ sha256, size }) => named(size, "files", sha256)),
      ...models.items.flatMap(({ id, solveFiles }) => solveFiles.map((file) => named(0, "solves", id, file))),
      ...results.items.flatMap(({ id, modelId = "", source }) =>
        "file" in source
          ? [named(source.length, "solves", modelId, source.file)]
          : source.names.map((name) => named(0, "results", id, name)),
      ),
      ...(await database.keptValues.ids()).map((id) => named(0, "values", id)),
    ];
  } finally {
    await database.close();
  }
}

/** `copied` holds the size and time that each file had, so that a later round copies only what has changed. */
async function copyTree(from: string, to: string, copied: Map<string, string>): Promise<void> {
  for (const entry of (await ifPresent(readdir(from, { withFileTypes: true }))) ?? []) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) await copyTree(source, target, copied);
    const stats = entry.isFile() ? await ifPresent(stat(source)) : undefined;
    const stamp = stats && `${stats.size} ${stats.mtimeMs}`;
    if (!stamp || copied.get(source) === stamp) continue;
    await ifPresent(clone(source, target).then(() => copied.set(source, stamp)));
  }
}

async function copyUntilWhole(data: string, draft: string): Promise<void> {
  const copied = new Map<string, string>();
  const areas = (await readdir(data, { withFileTypes: true })).filter((own) => own.isDirectory() && own.name !== "tmp");
  let missing: string | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    await remove(join(draft, DATABASE_FILE));
    await copyDatabase(join(data, DATABASE_FILE), join(draft, DATABASE_FILE));
    for (const { name } of areas) await copyTree(join(data, name), join(draft, name), copied);
    missing = undefined;
    for (const [name, length] of await filesNamedIn(join(draft, DATABASE_FILE))) {
      if (((await ifPresent(stat(join(draft, name))))?.size ?? -1) < length) missing = name;
    }
    if (missing === undefined) return;
  }
  throw refusal(
    `The records name ${missing}, which is missing or cut short.`,
    "Delete what it belongs to, and try again.",
  );
}

/** `target` becomes a data folder. It appears whole or not at all. */
export async function backUp(folder: string, targetFolder: string): Promise<void> {
  const [data, target] = [resolve(folder), resolve(targetFolder)];
  if ((await checkedFormat(data)) === undefined || !existsSync(join(data, DATABASE_FILE))) {
    throw refusal(`${data} is not a Gusset data folder.`, "Name the service's folder with --data.");
  }
  const way = relative(data, target);
  if ((await ifPresent(readdir(target)))?.length || !(way.startsWith("..") || isAbsolute(way))) {
    throw refusal(`${target} is not empty, or lies inside the data folder.`, "Name a new folder elsewhere.");
  }
  const draft = `${target}.partial-${process.pid}`;
  try {
    await mkdir(dirname(target), { recursive: true });
    await mkdir(draft, { mode: 0o700 });
    await copyUntilWhole(data, draft);
    await clone(join(data, MARKER), join(draft, MARKER));
    await ifPresent(rmdir(target));
    await rename(draft, target);
  } catch (error) {
    await remove(draft);
    throw errorOf(error);
  }
}
