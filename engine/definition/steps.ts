import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { withoutLoads } from "../analysis/modal/vibrating-system.js";
import { reportOf } from "../analysis/report.js";
import { endAnalysis, solveLoadSteps } from "../analysis/solve.js";
import type { Surroundings as SolveSurroundings } from "../analysis/solve-run.js";
import type { AnalysisType } from "../data/result-source.js";
import { Loads } from "../model/loads.js";
import type { Model } from "../model/model.js";
import type { LoadStep } from "../model/settings.js";
import { stepSettingsOf } from "./analysis.js";
import { idsOf } from "./entities.js";
import { defineLoads } from "./loads.js";
import { eachAt, invalidDefinition } from "./paths.js";
import { superpose } from "./superposition.js";

/** The model's loads as they stand now, with those that the step adds. Loads that prestress do not also excite. */
function completed(model: Model, { loads, ...rest }: LoadStep): LoadStep {
  const { prestressed, type } = model.data.analysis;
  const whole = prestressed && type !== "modal" ? withoutLoads(model.loads) : new Loads(model.loads.copy());
  superpose(model, whole, new Loads(loads));
  return { loads: whole.save(), ...rest };
}

function livesOf(model: Model, { kill, revive }: Schemas["StepDefinition"], path: string): LoadStep["lives"] {
  if (kill === undefined && revive === undefined) return undefined;
  const idsIn = (given: typeof kill, key: string) =>
    given === undefined ? new Int32Array() : idsOf(model, "element", given, `${path}.${key}`);
  return { killed: idsIn(kill, "kill"), revived: idsIn(revive, "revive") };
}

export function planSteps(model: Model, { analysis = {}, steps = [] }: Schemas["ModelDefinition"], root: string): void {
  const { type = "static" } = analysis;
  if (steps.length > 0 && (type === "modal" || type === "buckling")) {
    throw invalidDefinition(`A ${type} analysis has no steps.`, "Give its constraints and loads to the model.", root);
  }
  let lastTime = 0;
  eachAt(root, steps.length > 0 || type === "static" ? steps : [{}], (step, path) => {
    const { time = lastTime + 1 } = step;
    if (time <= lastTime) {
      throw invalidDefinition(`The step ends at ${time}, not after ${lastTime}.`, "Let times rise.", `${path}.time`);
    }
    lastTime = time;
    const loads = new Loads();
    defineLoads(model, loads, step, path);
    const settings = stepSettingsOf(analysis, step, time, path);
    const planned = { loads: loads.save(), settings, lives: livesOf(model, step, path) };
    // Loads that cannot act together are refused now, with their path.
    completed(model, planned);
    model.data.plannedSteps.push(planned);
  });
}

interface Surroundings extends SolveSurroundings {
  print(text: string): void;
}

/** Changes a step, numbered from 1, just before it is solved. */
export type StepAdjuster = (step: LoadStep, number: number) => LoadStep;

function solveAndReport(model: Model, steps: LoadStep[], context: Surroundings): void {
  for (const summary of solveLoadSteps(model, steps, context)) context.print(reportOf(model, summary));
}

/** Steps that nothing adjusts share one structure and its factors. */
function solveFrom(model: Model, steps: LoadStep[], first: number, context: Surroundings, adjust?: StepAdjuster): void {
  if (!adjust) return solveAndReport(model, steps, context);
  steps.forEach((step, k) => solveAndReport(model, [first + k > 0 ? adjust(step, first + k) : step], context));
}

/** Solves what is left of the planned steps of a model that was resumed. */
export function solveRemainingSteps(model: Model, context: Surroundings, adjust?: StepAdjuster): void {
  const { resumed, solved, plannedSteps } = model.data;
  const left = plannedSteps.slice((resumed ? resumed.state : solved?.state)?.step ?? 0);
  if (left.length === 0) {
    throw new GussetError("restart_complete", {
      message: "The last load step has been solved to its end.",
      remedy: "Read its result, or restart from an earlier substep.",
    });
  }
  const steps = left.map((step) => completed(model, step));
  solveFrom(model, steps, plannedSteps.length - left.length + 1, context, adjust);
}

/** Solves the planned steps, after the static and the modal analysis that they build on. Each gives a result. */
export function solvePlannedSteps(model: Model, context: Surroundings, adjust?: StepAdjuster): void {
  const { analysis } = model.data;
  const { type } = analysis;
  const steps = model.data.plannedSteps.map((step) => completed(model, step));
  const solve = (some: LoadStep[]) => solveAndReport(model, some, context);
  const solveFirst = (earlier: AnalysisType) => {
    endAnalysis(model);
    analysis.type = earlier;
    try {
      solve([{ loads: model.loads.copy(), settings: { output: [] } }]);
    } finally {
      analysis.type = type;
    }
  };
  const addsModes = (type === "harmonic" || type === "transient") && analysis.superposition?.[type];
  for (const { lives } of steps) model.elements.setLives({ renewed: lives?.killed });
  if (analysis.prestressed || type === "buckling") solveFirst("static");
  if (addsModes || type === "spectrum") solveFirst("modal");
  endAnalysis(model);
  // A transient sum of modes starts from the static solution of a first step, here one at rest.
  if (addsModes && type === "transient")
    steps.unshift({ loads: withoutLoads(model.loads).save(), settings: { ...steps[0].settings, time: undefined } });
  const first = model.data.plannedSteps.length - steps.length + 1;
  solveFrom(model, steps, first, context, adjust ?? (type === "spectrum" ? (step) => step : undefined));
}
