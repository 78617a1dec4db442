import { basename, dirname, resolve } from "node:path";
import { readDeck } from "../../engine/base/read-deck.js";
import { Workspace } from "../../engine/base/workspace.js";
import { convertDeck } from "../convert/program.js";
import { deliver } from "./generate.js";
import type { Terminal } from "./terminal.js";

/** `gusset convert`: by default to a .ts file beside the deck. `-` is standard output. */
export function convert(deck: string, { output }: { output?: string }, terminal: Terminal): void {
  const path = resolve(deck);
  const workspace = new Workspace(dirname(path));
  const program = convertDeck(readDeck(workspace, basename(path)), basename(path), workspace);
  const target = output ?? `${deck.replace(/\.(?!ts$)[^./\\]*$/, "")}.ts`;
  deliver(program, target === "-" ? undefined : resolve(target), terminal);
  if (target !== "-") terminal.stdout.write(`Wrote ${target}\n`);
}
