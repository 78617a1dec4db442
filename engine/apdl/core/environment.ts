import { endAnalysis } from "../../analysis/solve.js";
import { GussetError } from "../../../core/errors.js";
import { type Monitor, silentMonitor } from "../../base/monitor.js";
import type { Workspace } from "../../base/workspace.js";
import type { ResultStore } from "../../data/result-store.js";
import type { Model } from "../../model/model.js";
import type { Parameter } from "../../model/parameters.js";
import { requireArray, writeElement, wrongType } from "../expressions/arrays.js";
import { evaluate, resolveReference } from "../expressions/compile.js";
import { numeric } from "../expressions/operations.js";
import type { Context, Mode, Processor, Scalar } from "./context.js";
import type { FixedParameters } from "./fixed-parameters.js";
import { FileWriter, outputState } from "./output.js";
import { defineState, type States } from "./state.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Surroundings {
  readonly model: Model;
  readonly states: States;
  readonly vocabulary: Vocabulary;
  readonly workspace: Workspace;
  readonly results: ResultStore;
}

export interface RunSettings {
  /** Whether a line that MAPDL would ignore with a warning is an error. True unless told, or in `read` mode. */
  readonly strict?: boolean;
  readonly mode?: Mode;
  /** Takes the printout as it comes, line ends and all. */
  readonly output?: (text: string) => void;
  /** Takes progress and warnings. Its `progress` may throw to cancel. */
  readonly monitor?: Monitor;
  /** Whether *PYTHON runs. It is refused by default. */
  readonly allowPython?: boolean;
  /** Whether plot commands write files even without /SHOW. */
  readonly pictures?: boolean;
}

const processorState = defineState<{ active: Processor }>("processor", () => ({ active: "BEGIN" }), "session");

export const LOCAL_NAMES = Array.from({ length: 99 }, (_, index) => `${index < 9 ? "ARG" : "AR"}${index + 1}`);
const LOCALS = new Set(LOCAL_NAMES);
/** Archives and generated decks test these without setting them. */
const SYSTEM_NAMES = new Set(["_CDRDOFF", "_STATUS", "_RETURN"]);

/** What commands act on: the model with its parameters, the files and the output. */
export abstract class Environment implements Context {
  readonly states: States;
  readonly vocabulary: Vocabulary;
  readonly results: ResultStore;
  readonly files: FileWriter;
  settings: RunSettings = {};
  /** The names of the parameters that have been set. The session empties it. */
  readonly assigned = new Set<string>();
  /** ARG1 to AR99 of the macro being run. */
  protected locals: Map<string, Parameter> | undefined;
  #model: Model;
  #fixed?: FixedParameters;
  readonly #workspace: Workspace;
  readonly #processor: { active: Processor };

  constructor({ model, states, vocabulary, workspace, results }: Surroundings) {
    this.#model = model;
    this.states = states;
    this.vocabulary = vocabulary;
    this.results = results;
    this.files = new FileWriter(workspace);
    this.#workspace = workspace;
    this.#processor = processorState(this);
  }

  abstract input(fileName: string): void;
  abstract execute(commands: string): void;
  abstract place(): { file?: string; line?: number };

  get model(): Model {
    return this.#model;
  }

  set model(model: Model) {
    this.#model = model;
    for (const [name, value] of this.#fixed?.values ?? []) model.parameters.set(name, value);
  }

  get workspace(): Workspace {
    this.files.flush();
    return this.#workspace;
  }

  get monitor(): Monitor {
    return this.settings.monitor ?? silentMonitor;
  }

  get mode(): Mode {
    return this.settings.mode ?? "run";
  }

  get wantsPictures(): boolean {
    return this.settings.pictures ?? false;
  }

  get processor(): Processor {
    return this.#processor.active;
  }

  /** Leaving the solution processor ends the analysis, so that the next solve starts a new result. */
  enter(processor: Processor): void {
    if (processor === this.processor) return;
    if (this.processor === "SOLU") endAnalysis(this.model);
    this.states.end(this.processor);
    this.#processor.active = processor;
  }

  print(text: string): void {
    this.write(`${text}\n`);
  }

  /** Like `print`, but adds no line end. */
  write(text: string): void {
    const { file } = outputState(this);
    if (file === undefined) this.settings.output?.(text);
    else this.files.append(file, text);
  }

  warn(message: string): void {
    const { file, line } = this.place();
    this.monitor.warn(
      line === undefined ? message : `${file === undefined ? "" : `${file}, `}line ${line}: ${message}`,
    );
  }

  tolerate(slip: GussetError): void {
    if (this.settings.strict ?? this.mode === "run") throw slip;
    this.warn(slip.message);
  }

  refuse(error: GussetError): void {
    if (this.mode !== "read") throw error;
    const { unsupported } = this.model.data;
    if (unsupported.some(({ message }) => message === error.message)) return;
    unsupported.push({ message: error.message, ...this.place() });
  }

  evaluate(expression: string): Scalar {
    return evaluate(expression, this);
  }

  number(expression: string): number {
    return numeric(evaluate(expression, this));
  }

  parameter(name: string): Parameter | undefined {
    const value = this.#fixedFor(name)?.values.get(name) ?? this.#scopeOf(name).get(name);
    return value ?? (LOCALS.has(name) || SYSTEM_NAMES.has(name) ? 0 : undefined);
  }

  useParameter(name: string): Parameter | undefined {
    this.#fixedFor(name)?.noteUse(name);
    return this.parameter(name);
  }

  /** From now on these keep their values, also through /CLEAR, RESUME, PARRES and *DEL. */
  fix(parameters: FixedParameters): void {
    this.#fixed = parameters;
    for (const [name, value] of parameters.values) this.model.parameters.set(name, value);
  }

  assign(target: string, value: Parameter): void {
    const { name, subscripts } = resolveReference(target, this);
    if (subscripts && typeof value !== "object") {
      writeElement(name, requireArray(this, name), subscripts, value);
      return;
    }
    const scope = this.#scopeOf(name);
    const existing = scope.get(name);
    if (typeof existing === "object" && typeof value !== "object") {
      if (existing.type !== "string")
        throw wrongType(`${name} is an array.`, `Give subscripts, or *DEL,${name} first.`);
      writeElement(name, existing, [1], value);
      return;
    }
    if (name.length > NAME_LENGTH) throw nameTooLong(name);
    scope.set(name, this.#fixedFor(name)?.assigned(name, value) ?? value);
    if (scope !== this.locals) this.assigned.add(name);
  }

  deleteParameter(name: string): void {
    this.#scopeOf(name).delete(name);
  }

  #fixedFor(name: string): FixedParameters | undefined {
    return this.#fixed && this.#scopeOf(name) !== this.locals ? this.#fixed : undefined;
  }

  #scopeOf(name: string): Map<string, Parameter> {
    return this.locals && LOCALS.has(name) ? this.locals : this.model.parameters;
  }
}

const NAME_LENGTH = 32;

const nameTooLong = (name: string) =>
  new GussetError("parameter_name_invalid", {
    message: `The name ${name} is too long for a parameter.`,
    remedy: `Use at most ${NAME_LENGTH} characters.`,
  });
