// A snippet on a stored result: POST1, with the model, the selections and the parameters of the solve.
import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { builtInVocabulary } from "../apdl/built-in.js";
import type { Command } from "../apdl/core/index.js";
import { Vocabulary } from "../apdl/core/vocabulary.js";
import type { Workspace } from "../base/workspace.js";
import type { ResultSource } from "../data/result-source.js";
import type { ResultRef, ResultStore } from "../data/result-store.js";
import { checkName, parameterFrom } from "../definition/index.js";
import { loadModelOfResult } from "../formats/model-of-result.js";
import { MemoryResultStore } from "../formats/store/index.js";
import type { Model } from "../model/model.js";
import type { Parameter } from "../model/parameters.js";
import { Session } from "./session.js";

const STORED: ResultRef = { file: "stored result", length: 0 };

/** The caller owns the source, so commands that are done with it do not close it. */
function storeOf(source: ResultSource): ResultStore {
  const others = new MemoryResultStore();
  return {
    create: (preamble) => others.create(preamble),
    extend: (ref) => others.extend(ref),
    open: (ref) => (ref.file === STORED.file ? source : others.open(ref)),
  };
}

function refuseToSolve(): never {
  throw new GussetError("snippet_invalid", {
    message: "A snippet on a stored result cannot solve: a result does not hold the whole model.",
    remedy: "Send the snippet with a solve of the model instead.",
  });
}

function withoutSolving({ commands, getItems, vectorItems, functions }: Vocabulary): Vocabulary {
  const solves = (entry: Command) => ["SOLVE", "LSSOLVE"].includes(entry.name);
  return new Vocabulary().add({
    commands: [...commands.values()]
      .flat()
      .map((entry) => (solves(entry) ? { ...entry, execute: refuseToSolve } : entry)),
    getItems: getItems.entries,
    vectorItems: vectorItems.entries,
    functions: [...functions.values()],
  });
}

/** What the solved model has gained since. A selection counts only if all its members are still the result's. */
function addLater(model: Model, later: Model): void {
  for (const [name, value] of later.parameters) {
    if (!model.parameters.has(name)) model.parameters.set(name, structuredClone(value));
  }
  const isSameMesh = later.nodes.count === model.nodes.count && later.elements.count === model.elements.count;
  for (const [name, entry] of isSameMesh ? later.components.entries : []) {
    if (model.components.find(name) || (entry.kind !== "node" && entry.kind !== "element")) continue;
    const table = entry.kind === "node" ? model.nodes : model.elements;
    if (entry.ids.every((id) => table.rowOf(id) >= 0)) model.components.set(name, entry.kind, entry.ids);
  }
}

export interface ResultSessionOptions {
  readonly workspace: Workspace;
  /** The model that was solved, as it is now. */
  readonly later?: Model;
  /** These go before all others. */
  readonly parameters?: Readonly<Record<string, Schemas["ParameterValue"]>>;
}

export function sessionOnResult(
  source: ResultSource,
  { workspace, later, parameters = {} }: ResultSessionOptions,
): Session {
  const session = new Session({ workspace, results: storeOf(source), vocabulary: withoutSolving(builtInVocabulary()) });
  const { model } = session;
  const { title, jobName, analysis } = source.header;
  loadModelOfResult(model, source);
  Object.assign(model.data, { title, jobName: jobName || model.data.jobName, solved: { result: STORED } });
  model.data.analysis.type = analysis;
  for (const [name, value] of [...source.parameters(), ...(source.arrays?.() ?? [])]) {
    model.parameters.set(name, structuredClone(value) as Parameter);
  }
  if (later) addLater(model, later);
  for (const [name, value] of Object.entries(parameters)) {
    checkName("parameter", name.toUpperCase());
    model.parameters.set(name.toUpperCase(), parameterFrom(value, `body.parameters.${name}`));
  }
  session.run("/POST1");
  return session;
}
