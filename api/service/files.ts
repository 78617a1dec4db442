import { GussetError } from "../../core/errors.js";
import type { FileRecord } from "../../db/files.js";
import { found } from "../errors.js";
import type { ServiceContext } from "./context.js";
import { moveDurably, receive, type Received, remove, sweep } from "./disk.js";
import { KeyedTurns } from "./turns.js";

const LONGEST_NAME_BYTES = 255;

export function checkFileName(name: string): void {
  const isPlain = !/[/\\\p{Cc}]/u.test(name) && !["", ".", ".."].includes(name);
  if (isPlain && Buffer.byteLength(name) <= LONGEST_NAME_BYTES) return;
  throw new GussetError("file_name_invalid", {
    message: `${JSON.stringify(name)} cannot be the name of a file.`,
    remedy: `Give a name of up to ${LONGEST_NAME_BYTES} bytes, with no folder or control character.`,
    details: { name },
  });
}

export function checkDistinctNames(files: readonly FileRecord[]): void {
  const contents = new Map<string, string>();
  for (const { name, sha256 } of files) {
    if ((contents.get(name.toLowerCase()) ?? sha256) !== sha256) {
      throw new GussetError("file_name_taken", {
        message: `Two different files are named "${name}", and a working folder can hold only one.`,
        remedy: "Upload one of them under another name.",
        details: { name },
      });
    }
    contents.set(name.toLowerCase(), sha256);
  }
}

/** Uploads. Equal content is stored once, under its hash. */
export class Files {
  readonly #contentTurns = new KeyedTurns();

  constructor(private readonly context: ServiceContext) {}

  /** Streams bytes to a temporary file, which lasts as long as `use`. */
  receive<T>(bytes: AsyncIterable<Uint8Array>, use: (received: Received) => Promise<T>): Promise<T> {
    const { folder, limits } = this.context;
    return folder.withTemporary(async (path) => use(await receive(bytes, path, limits.maxUploadBytes)));
  }

  /** Stores the file whose content is at `path`, which it may take away. */
  add(file: FileRecord, path: string): Promise<FileRecord> {
    const { sha256 } = file;
    return this.#contentTurns.run(sha256, async () => {
      const { files } = this.context.database;
      if (!(await files.usesContent(sha256))) await moveDurably(path, this.pathOf(file));
      await files.save(file);
      return file;
    });
  }

  async get(id: string): Promise<FileRecord> {
    return found(await this.context.database.files.find(id), "file", id);
  }

  getAll(ids: readonly string[] = []): Promise<FileRecord[]> {
    return Promise.all(ids.map((id) => this.get(id)));
  }

  pathOf({ sha256 }: FileRecord): string {
    return this.context.folder.path("files", sha256);
  }

  async delete(id: string): Promise<void> {
    const file = await this.get(id);
    await this.#contentTurns.run(file.sha256, async () => {
      const { files } = this.context.database;
      await files.delete(id);
      if (!(await files.usesContent(file.sha256))) await remove(this.pathOf(file));
    });
  }

  /** Removes what a crash left behind. */
  recover(): Promise<void> {
    return sweep(this.context.folder.path("files"), (sha256) => this.context.database.files.usesContent(sha256));
  }
}
