import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { GussetError } from "../../core/errors.js";
import { checkFormat, Database } from "../../db/database.js";
import { type Lock, tryLock } from "../../db/lock.js";
import { FORMAT_VERSION } from "../../db/migrations.js";
import { ifPresent, moveDurably, remove } from "./disk.js";

export const MARKER = "gusset.format";
export const DATABASE_FILE = "gusset.sqlite";
const AREAS = ["files", "work", "solves", "results", "values", "studies", "tmp"] as const;

export type Area = (typeof AREAS)[number];

const refusal = (code: string, message: string, remedy: string) =>
  new GussetError(code, { kind: "conflict", message, remedy });

/** Reads only, so that a folder that is refused stays untouched. */
export async function checkedFormat(root: string): Promise<number | undefined> {
  const marker = await ifPresent(readFile(join(root, MARKER), "utf8"));
  if (marker !== undefined && /^\d+\s*$/.test(marker)) {
    checkFormat(Number(marker), root);
    return Number(marker);
  }
  // What no record refers to is swept from the areas, so they must not be someone else's.
  const taken = AREAS.find((area) => existsSync(join(root, area)));
  if (taken === undefined) return undefined;
  const message = `${root} holds "${taken}" but no readable ${MARKER}, so it is not a Gusset data folder.`;
  throw refusal("data_folder_foreign", message, "Choose an empty folder, or one that Gusset made.");
}

async function writeMarker(root: string): Promise<void> {
  const draft = join(root, `${MARKER}.new`);
  await writeFile(draft, `${FORMAT_VERSION}\n`);
  await moveDurably(draft, join(root, MARKER));
}

/** Everything that a service stores: its database and the files beside it. One service holds it at a time. */
export class DataFolder {
  private constructor(
    readonly root: string,
    readonly database: Database,
    private readonly lock: Lock,
  ) {}

  static async open(folder: string): Promise<DataFolder> {
    const root = resolve(folder);
    const format = await checkedFormat(root);
    await mkdir(root, { recursive: true, mode: 0o700 });
    const lock = await tryLock(join(root, "gusset.lock"));
    if (!lock) {
      throw refusal("data_folder_busy", `Another service is using ${root}.`, "Stop it, or choose another data folder.");
    }
    try {
      if (format !== FORMAT_VERSION) await writeMarker(root);
      await remove(join(root, "tmp"));
      for (const area of AREAS) await mkdir(join(root, area), { recursive: true });
      return new DataFolder(root, await Database.open(join(root, DATABASE_FILE)), lock);
    } catch (error) {
      await lock.release();
      throw error;
    }
  }

  path(area: Area, ...names: string[]): string {
    return join(this.root, area, ...names);
  }

  /** Lends an unused path, and removes whatever is left there. */
  async withTemporary<T>(use: (path: string) => Promise<T>): Promise<T> {
    const path = this.path("tmp", randomUUID());
    try {
      return await use(path);
    } finally {
      await remove(path);
    }
  }

  async close(): Promise<void> {
    await this.database.close();
    await this.lock.release();
  }
}
