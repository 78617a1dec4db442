import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { runCli } from "../../api/cli/program.js";

/** A folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "gusset-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the command in this process, as if from `cwd`. */
export async function gusset(args, { cwd = process.cwd(), isTTY = false } = {}) {
  const written = { stdout: "", stderr: "" };
  const stream = (name) => ({ isTTY, write: (text) => (written[name] += Buffer.from(text).toString()) });
  const spy = vi.spyOn(process, "cwd").mockReturnValue(cwd);
  const code = await runCli(args, { stdout: stream("stdout"), stderr: stream("stderr") }).finally(() =>
    spy.mockRestore(),
  );
  return { code, ...written };
}

export function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
