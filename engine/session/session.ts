import type { Schemas } from "../../core/contract.js";
import { type RestartRequest, resumeAnalysis } from "../analysis/restart/resume.js";
import { builtInVocabulary } from "../apdl/built-in.js";
import type { Context, Scalar } from "../apdl/core/context.js";
import type { RunSettings } from "../apdl/core/environment.js";
import type { FixedParameters } from "../apdl/core/fixed-parameters.js";
import { Interpreter } from "../apdl/core/interpreter.js";
import { type SavedStates, States } from "../apdl/core/state.js";
import { splitFields } from "../apdl/core/statement.js";
import type { Vocabulary } from "../apdl/core/vocabulary.js";
import { getValue } from "../apdl/language/assignment.js";
import { silentMonitor } from "../base/monitor.js";
import { endPython } from "../base/python/bridge.js";
import { readDeck } from "../base/read-deck.js";
import { decodeText } from "../base/text.js";
import type { Workspace } from "../base/workspace.js";
import type { ResultRef, ResultStore } from "../data/result-store.js";
import {
  defineModel,
  type ModelDefinition,
  readForeignFile,
  solvePlannedSteps,
  solveRemainingSteps,
} from "../definition/index.js";
import { Model, type SavedModel } from "../model/model.js";
import { recordingStore } from "./recording-store.js";
import { checkSnippets, runSnippet, type SnippetOutcome, SolveSnippets } from "./snippets.js";

export interface SessionOptions {
  readonly workspace: Workspace;
  readonly results: ResultStore;
  /** The built-in commands, items and functions, unless told. */
  readonly vocabulary?: Vocabulary;
}

export interface RunOptions extends RunSettings {
  /** The file that the input came from, which errors then name. */
  readonly name?: string;
  /** Whether a block left open is an error, instead of going on in the next input. True if there is a `name`. */
  readonly whole?: boolean;
}

/** Plain data for `core/bundle`. */
export interface SessionSnapshot {
  readonly model: SavedModel;
  readonly states: SavedStates;
}

/** The fields of a `*GET` from Entity on. */
export interface Query {
  readonly entity: string;
  readonly entnum?: Scalar;
  readonly item1?: string;
  readonly it1num?: Scalar;
  readonly item2?: string;
  readonly it2num?: Scalar;
}

export interface SessionChanges {
  /** The scalar parameters that were set, by upper-case name. */
  readonly parameters: Map<string, Scalar>;
  /** The results that were written, each as it last stood. */
  readonly results: ResultRef[];
  readonly snippets: SnippetOutcome[];
}

/** One model with the interpreter that works on it. Every method is synchronous. */
export class Session {
  readonly #interpreter: Interpreter;
  readonly #written = new Map<string, ResultRef>();
  readonly #outcomes: SnippetOutcome[] = [];

  constructor({ workspace, results, vocabulary = builtInVocabulary() }: SessionOptions, snapshot?: SessionSnapshot) {
    this.#interpreter = new Interpreter({
      model: new Model(snapshot?.model),
      states: new States(snapshot?.states),
      results: recordingStore(results, this.#written),
      workspace,
      vocabulary,
    });
  }

  /** Takes the snapshot over without copying it. */
  static restore(snapshot: SessionSnapshot, options: SessionOptions): Session {
    return new Session(options, snapshot);
  }

  /** /CLEAR and RESUME replace the model, so do not keep it across a `run`. */
  get model(): Model {
    return this.#interpreter.model;
  }

  /** Shares the session's memory, so encode it before the session goes on. */
  snapshot(): SessionSnapshot {
    return { model: this.model.save(), states: this.#interpreter.states.saved };
  }

  /** Gives parameters values that the input's own defaults do not replace. */
  fix(parameters: FixedParameters): void {
    this.#interpreter.fix(parameters);
  }

  /** Runs APDL. After an error, the commands before it have had their effect; restore a snapshot to undo them. */
  run(input: string | Uint8Array, { name, whole = name !== undefined, ...settings }: RunOptions = {}): void {
    const text = typeof input === "string" ? input : decodeText(input);
    // Some archives leave /PREP7 out, since CDREAD enters it for them.
    if (settings.mode === "read") this.#interpreter.enter("PREP7");
    this.#with(settings, () => this.#interpreter.run(text, name, whole));
  }

  /** Builds a typed model into this one, which must be new. `path` is how errors name the definition. */
  define(definition: ModelDefinition, path = "definition", monitor = silentMonitor): void {
    defineModel(this.model, definition, { workspace: this.#interpreter.workspace, monitor }, path);
  }

  /** Reads a file of the working folder without solving: a CAD file, a Gmsh or Abaqus mesh, an archive or a deck. */
  read(name: string, { monitor = silentMonitor, allowPython }: RunSettings = {}): void {
    const { workspace } = this.#interpreter;
    const bytes = readDeck(workspace, name);
    if (!readForeignFile(this.model, name, bytes, { workspace, monitor }))
      this.run(bytes, { name, mode: "read", monitor, allowPython });
  }

  /**
   * Solves the steps of a typed model as a new analysis, or else does what SOLVE does. With `restart` it goes on from a
   * saved substep: to the end of a typed model's steps, or else of that load step.
   */
  solve({ restart, snippets: given = [], ...settings }: RunSettings & Schemas["SolveRequest"] = {}): void {
    const interpreter = this.#interpreter;
    const { plannedSteps, snippets: own = [], solved } = this.model.data;
    const all = [...own, ...given];
    const nextStep = (solved?.state?.step ?? 0) + 1;
    checkSnippets(all, plannedSteps.length || nextStep);
    this.#with(settings, () => {
      // A restart file holds the model as the snippets before the solve left it.
      const snippets =
        all.length > 0 ? new SolveSnippets(interpreter, all, (outcome) => this.#outcomes.push(outcome)) : undefined;
      try {
        if (!restart) snippets?.run("beforeSolve");
        if (plannedSteps.length > 0) this.#solveTyped(restart, snippets);
        else
          this.#solveByCommands(restart, () => snippets?.run("step", (this.model.data.solved?.state?.step ?? 0) + 1));
        snippets?.run("afterSolve");
      } finally {
        snippets?.restore();
      }
    });
  }

  /** Runs one snippet where the session stands, and gives its outputs. */
  runSnippet(snippet: Schemas["SnippetCode"], settings: RunSettings = {}): SnippetOutcome["outputs"] {
    return this.#with(settings, () => runSnippet(this.#interpreter, snippet, snippet.name ?? "snippet"));
  }

  /** A `*GET` without a parameter: `query("NODE,0,COUNT")`, or the same as named fields. */
  query(query: string | Query): Scalar {
    const fields =
      typeof query === "string"
        ? splitFields(query)
        : [query.entity, query.entnum, query.item1, query.it1num, query.item2, query.it2num];
    const texts = fields.map((field) => String(field ?? "").trim());
    return this.#with({}, (context) => getValue(context, texts));
  }

  /** What has been set and written since this was last called. */
  takeChanges(): SessionChanges {
    const parameters = new Map<string, Scalar>();
    for (const name of this.#interpreter.assigned) {
      const value = this.model.parameters.get(name);
      if (value !== undefined && typeof value !== "object") parameters.set(name, value);
    }
    const results = [...this.#written.values()];
    this.#interpreter.assigned.clear();
    this.#written.clear();
    return { parameters, results, snippets: this.#outcomes.splice(0) };
  }

  #solveTyped(restart: RestartRequest | undefined, snippets?: SolveSnippets): void {
    const interpreter = this.#interpreter;
    const adjust = snippets?.has("step") ? snippets.adjusted.bind(snippets) : undefined;
    if (!restart) return solvePlannedSteps(this.model, interpreter, adjust);
    interpreter.model = resumeAnalysis(this.model, interpreter.workspace, restart);
    solveRemainingSteps(this.model, interpreter, adjust);
  }

  #solveByCommands(restart: RestartRequest | undefined, beforeStep: () => void): void {
    const resuming = restart ? `\nANTYPE,,RESTART,${restart.step ?? ""},${restart.substep ?? ""}` : "";
    this.#interpreter.run(`/SOLU${resuming}`, undefined, false);
    beforeStep();
    this.#interpreter.run("SOLVE", undefined, false);
  }

  #with<T>(settings: RunSettings, work: (context: Context) => T): T {
    this.#interpreter.settings = settings;
    try {
      return work(this.#interpreter);
    } finally {
      this.#interpreter.settings = {};
      endPython();
    }
  }
}
