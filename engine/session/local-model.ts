import { type MeshedRegion } from "../../core/data/index.js";
import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import type { Progress } from "../base/monitor.js";
import { readDeck } from "../base/read-deck.js";
import { Workspace } from "../base/workspace.js";
import type { ResultStore } from "../data/result-store.js";
import { checkSchema, type ModelDefinition } from "../definition/index.js";
import { modelMesh } from "../elements/topology.js";
import { MemoryResultStore } from "../formats/store/index.js";
import { describeGeometry } from "../geometry/description.js";
import { scalarParameters } from "../model/parameters.js";
import { LocalResult } from "./local-result.js";
import { type RunOptions, Session } from "./session.js";

export interface LocalModelOptions {
  readonly definition?: ModelDefinition;
  /** Where commands read and write files; the current folder by default. */
  readonly folder?: string;
  /** Hears the warnings of reading and meshing the definition's files. */
  readonly onWarning?: (message: string) => void;
}

export interface LocalRunOptions {
  /** It may throw, which cancels the work. */
  readonly onProgress?: (progress: Progress) => void;
  readonly onOutput?: (text: string) => void;
  readonly onWarning?: (message: string) => void;
  /** Whether a line that MAPDL ignores with a warning is a warning here too. By default it is an error. */
  readonly allowIgnore?: boolean;
  /** Whether plot commands write PNG files to the folder even without /SHOW. */
  readonly pictures?: boolean;
  /** Whether *PYTHON blocks run. They are arbitrary code. */
  readonly allowPython?: boolean;
}

export interface LocalSolveOptions extends LocalRunOptions, Pick<Schemas["SolveRequest"], "restart" | "snippets"> {
  readonly onSnippet?: (outcome: Schemas["SnippetOutcome"]) => void;
}

const settingsOf = ({
  onProgress = () => {},
  onOutput,
  onWarning = () => {},
  allowIgnore,
  allowPython,
  pictures,
}: LocalRunOptions): RunOptions => ({
  strict: !allowIgnore,
  allowPython,
  pictures,
  output: onOutput,
  monitor: { progress: onProgress, warn: onWarning },
});

/** A model in this process. Its results are kept in memory for as long as it lives. */
export class LocalModel {
  readonly #session: Session;
  readonly #workspace: Workspace;
  readonly #results: ResultStore = new MemoryResultStore();

  constructor({ definition, folder = ".", onWarning }: LocalModelOptions = {}) {
    this.#workspace = new Workspace(folder);
    this.#session = new Session({ workspace: this.#workspace, results: this.#results });
    if (!definition) return;
    checkSchema(definition, "definition");
    this.#session.define(definition, "definition", settingsOf({ onWarning }).monitor);
  }

  /** Runs APDL. After an error, the commands before it have had their effect. */
  run(commands: string, options: LocalRunOptions = {}): this {
    this.#session.run(commands, settingsOf(options));
    return this;
  }

  /** Runs a deck or an archive in the folder. */
  runFile(name: string, options: LocalRunOptions = {}): this {
    this.#session.run(readDeck(this.#workspace, name), { ...settingsOf(options), name });
    return this;
  }

  /** Solves the steps of a typed model, or else the present loads. With `restart`, it goes on from a saved substep. */
  solve({ restart, snippets, onSnippet, ...options }: LocalSolveOptions = {}): LocalResult {
    this.#session.solve({ ...settingsOf(options), restart, snippets });
    for (const outcome of this.#session.takeChanges().snippets) onSnippet?.(outcome);
    return this.result();
  }

  /** That of the last solve. */
  result(): LocalResult {
    const { solved } = this.#session.model.data;
    if (solved) return new LocalResult(this.#results.open(solved.result));
    throw new GussetError("result_missing", {
      kind: "not_found",
      message: "The model has no result.",
      remedy: "Solve it first.",
    });
  }

  /** A `*GET`, from its entity on: `get("NODE", 0, "COUNT")`. */
  get(entity: string, ...fields: (number | string)[]): number | string {
    return this.#session.query([entity, ...fields].join());
  }

  /** The scalar parameters, by upper-case name. */
  parameters(): Record<string, number | string> {
    return Object.fromEntries(scalarParameters(this.#session.model.parameters));
  }

  /** Its solids and faces. */
  geometry(): Schemas["Geometry"] {
    return describeGeometry(this.#session.model.data.geometry);
  }

  mesh(): MeshedRegion {
    return modelMesh(this.#session.model);
  }
}
