// APDL that a request or a typed model carries. Each snippet has its own ARG1 to AR99, as a macro does.
import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { LOCAL_NAMES } from "../apdl/core/environment.js";
import type { Interpreter } from "../apdl/core/interpreter.js";
import { Script } from "../apdl/core/script.js";
import { TextLines } from "../base/text-lines.js";
import { Loads } from "../model/loads.js";
import { Model, type Snippet } from "../model/model.js";
import type { LoadStep } from "../model/settings.js";

export type SnippetOutcome = Schemas["SnippetOutcome"];

const PROCESSOR_AT = { beforeSolve: "PREP7", step: "SOLU", afterSolve: "POST1" } as const;

/** Runs it where the interpreter stands. Its outputs are the scalars with its prefix that it set itself. */
export function runSnippet(interpreter: Interpreter, snippet: Schemas["SnippetCode"], name: string) {
  const { input, arguments: given = [], outputPrefix = "MY_" } = snippet;
  const setBefore = [...interpreter.assigned];
  interpreter.assigned.clear();
  try {
    interpreter.call(new Script(name, new TextLines(input)), new Map(given.map((value, k) => [LOCAL_NAMES[k], value])));
    const named = [...interpreter.assigned].filter((own) => own.startsWith(outputPrefix.toUpperCase()));
    const values = named.map((own) => [own, interpreter.model.parameters.get(own)] as const);
    return Object.fromEntries(
      values.filter(([, value]) => ["number", "string"].includes(typeof value)),
    ) as SnippetOutcome["outputs"];
  } finally {
    for (const own of setBefore) interpreter.assigned.add(own);
    interpreter.files.flush();
  }
}

export function checkSnippets(snippets: readonly Snippet[], stepCount: number): void {
  const stray = snippets.find(({ at, step }) => step !== undefined && (at !== "step" || step > stepCount));
  if (!stray) return;
  throw new GussetError("snippet_invalid", {
    message: `A snippet is for step ${stray.step}, at which it would never run.`,
    remedy: `Give "step" only with "at": "step", and count up to ${stepCount}.`,
  });
}

/** The snippets of one solve. They work on a copy of the model, so that solving again does not apply them twice. */
export class SolveSnippets {
  readonly #original: Model;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly snippets: readonly Snippet[],
    private readonly report: (outcome: SnippetOutcome) => void,
  ) {
    this.#original = interpreter.model;
    interpreter.model = new Model(structuredClone(this.#original.save()));
  }

  has(at: Snippet["at"]): boolean {
    return this.snippets.some((snippet) => snippet.at === at);
  }

  run(at: Snippet["at"], step?: number): void {
    this.snippets.forEach((snippet, k) => {
      if (snippet.at !== at || (snippet.step ?? step) !== step) return;
      const name = snippet.name ?? `snippet ${k + 1}`;
      this.interpreter.enter(PROCESSOR_AT[at]);
      this.report({ name, step, outputs: runSnippet(this.interpreter, snippet, name) });
    });
  }

  /** A typed model's step, as its snippets leave it. Their loads and settings hold for that step alone. */
  adjusted(planned: LoadStep, number: number): LoadStep {
    const { model } = this.interpreter;
    const [loads, settings] = [model.loads, model.data.analysis.step];
    [model.loads, model.data.analysis.step] = [new Loads(planned.loads), structuredClone(planned.settings)];
    this.interpreter.enter("SOLU");
    this.run("step", number);
    const adjusted = { ...planned, loads: model.loads.copy(), settings: model.data.analysis.step };
    [model.loads, model.data.analysis.step] = [loads, settings];
    if (this.interpreter.model === model && this.interpreter.processor === "SOLU") return adjusted;
    throw new GussetError("snippet_invalid", {
      message: `A snippet at step ${number} left the solution processor, which ends the analysis.`,
      remedy: "Move what needs /PREP7 or /POST1 to a snippet before or after the solve.",
    });
  }

  /** Puts the model back, with the results and the parameters of the solve. */
  restore(): void {
    const { solved, resumed, earlier, parameters } = this.interpreter.model.data;
    Object.assign(this.#original.data, { solved, resumed, earlier, parameters });
    this.interpreter.model = this.#original;
  }
}
