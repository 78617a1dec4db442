import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { setEngineLimits } from "../../engine/base/limits.js";
import { Workspace } from "../../engine/base/workspace.js";
import { isForeignFile, parseDefinition } from "../../engine/definition/index.js";
import { FileResultStore } from "../../engine/formats/store/index.js";
import { type RunOptions, Session } from "../../engine/session/session.js";
import { readDeck } from "../../engine/base/read-deck.js";
import { LIMITS, type Limits, limitsOf } from "../settings.js";
import type { PluginFlags } from "./options.js";
import { ProgressLine, type Terminal } from "./terminal.js";

const describeOutcome = ({ name, outputs }: Schemas["SnippetOutcome"]) =>
  Object.entries(outputs)
    .map(([output, value]) => `${name}: ${output} = ${value}\n`)
    .join("");

function runFile(session: Session, name: string, bytes: Uint8Array, settings: RunOptions): void {
  if (/\.json$/i.test(name)) {
    session.define(parseDefinition(bytes, name), "definition", settings.monitor);
    session.solve(settings);
    return session.takeChanges().snippets.forEach((outcome) => settings.output?.(describeOutcome(outcome)));
  }
  if (!isForeignFile(bytes)) return session.run(bytes, { ...settings, name });
  throw new GussetError("not_a_deck", {
    message: `"${name}" holds a shape or a mesh, not APDL.`,
    remedy: 'Name it under "geometry" or "mesh" in a typed model, and run that .json file.',
    details: { name },
  });
}

export interface RunFlags extends PluginFlags, Partial<Limits> {
  readonly strict?: boolean;
  readonly pictures?: boolean;
  readonly folder?: string;
}

/** `gusset run`: the deck's files and results go to the current folder. */
export async function run(deck: string, options: RunFlags, terminal: Terminal): Promise<void> {
  const isTimed = limitsOf(options).maxJobSeconds !== LIMITS.maxJobSeconds.default;
  if (!options.plugin?.length && !isTimed) return runHere(deck, options, terminal);
  await (await import("./run-watched.js")).runWatched(deck, options, terminal);
}

export function runHere(deck: string, options: RunFlags, { stdout, stderr }: Terminal): void {
  const { strict = false, pictures, allowPython, folder = process.cwd() } = options;
  setEngineLimits(options);
  const workspace = new Workspace(folder);
  const results = new FileResultStore(workspace.folder, { name: () => session.model.data.jobName });
  const session: Session = new Session({ workspace, results });
  const line = new ProgressLine(stderr);
  const write = (stream: Terminal["stdout"], text: string) => {
    line.clear();
    stream.write(text);
  };
  try {
    runFile(session, deck, readDeck(workspace, deck), {
      strict,
      pictures,
      allowPython,
      output: (text) => write(stdout, text),
      monitor: { progress: (progress) => line.show(progress), warn: (text) => write(stderr, `warning: ${text}\n`) },
    });
  } finally {
    line.clear();
  }
}
