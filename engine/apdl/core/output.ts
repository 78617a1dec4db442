import { appendFileSync, writeFileSync } from "node:fs";
import { GussetError } from "../../../core/errors.js";
import { engineLimitExceeded, engineLimits } from "../../base/limits.js";
import type { Workspace } from "../../base/workspace.js";
import { defineState } from "./state.js";

/** `file` is where /OUTPUT sends the printout; `muted` is /NOPR; `commandFile` is the file of *CFOPEN. */
export const outputState = defineState<{ file?: string; muted?: boolean; commandFile?: string }>(
  "output",
  () => ({}),
  "session",
);

/** Runs a file operation, and turns a refusal by the system into an error that names the file. */
export function withFile<T>(name: string, operation: () => T): T {
  try {
    return operation();
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException;
    if (!syscall) throw cause;
    throw new GussetError(code === "ENOENT" ? "file_missing" : "file_unusable", {
      message:
        code === "ENOENT" ? `The file or folder of "${name}" does not exist.` : `Cannot use "${name}" (${code}).`,
      remedy: "Check the name and the permissions. A file to be read must be in the working folder first.",
      details: { name },
      cause,
    });
  }
}

const BUFFER_LIMIT = 1 << 20;

/** Text on its way to files. Loops write many short lines, so they are gathered until the folder is next used. */
export class FileWriter {
  /** Since the run began. */
  writtenBytes = 0;
  readonly #workspace: Workspace;
  readonly #waiting = new Map<string, string>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** Makes the file, and empties it unless `keep` is set. */
  open(name: string, keep = false): void {
    this.flush();
    withFile(name, () => writeFileSync(this.#workspace.resolve(name), "", { flag: keep ? "a" : "w" }));
  }

  write(name: string, lines: readonly string[]): void {
    this.open(name);
    this.append(name, lines.map((line) => `${line}\n`).join(""));
  }

  append(name: string, text: string): void {
    if ((this.writtenBytes += text.length) > engineLimits.maxWrittenBytes) throw engineLimitExceeded("maxWrittenBytes");
    const waiting = (this.#waiting.get(name) ?? "") + text;
    this.#waiting.set(name, waiting);
    if (waiting.length > BUFFER_LIMIT) this.flush();
  }

  flush(): void {
    for (const [name, text] of this.#waiting) {
      this.#waiting.delete(name);
      withFile(name, () => appendFileSync(this.#workspace.resolve(name), text));
    }
  }
}
