import { GussetError } from "../../core/errors.js";
import { isTemperature } from "../data/dofs.js";
import type { ResultRef } from "../data/result-store.js";
import { chooseElementTechnology } from "../model/element-technology.js";
import type { Model } from "../model/model.js";
import type { LoadStep } from "../model/settings.js";
import type { StepSummary } from "./procedure.js";
import { marches, procedureFor } from "./procedures.js";
import { SolveRun, type Surroundings } from "./solve-run.js";

/** Solves the model under its present loads: the next step of the analysis in progress, or the first of a new one. */
export function solveLoadStep(model: Model, surroundings: Surroundings): StepSummary {
  const step = { loads: model.loads.copy(), settings: model.data.analysis.step };
  return solveLoadSteps(model, [step], surroundings)[0];
}

/** Solves load steps that were kept for later. If one fails, the analysis stands where it stood. */
export function solveLoadSteps(model: Model, steps: readonly LoadStep[], surroundings: Surroundings): StepSummary[] {
  const { data } = model;
  const run = new SolveRun(model, procedureFor(model), surroundings);
  surroundings.monitor.progress({ phase: "preparing" });
  chooseElementTechnology(model);
  let summaries: StepSummary[];
  try {
    run.hooks.fire("beforeSolve", { step: (run.state?.step ?? 0) + 1, time: run.state?.time ?? 0 });
    summaries = steps.map((step) => {
      const summary = run.solve(step);
      // A later step may need what this one leaves, before there is a result to name.
      if (steps.length > 1) summary.keep?.(undefined);
      return summary;
    });
  } catch (error) {
    const reached = run.finish();
    if (reached && error instanceof GussetError && error.code === "not_converged") showConverged(model, reached);
    throw error;
  } finally {
    run.solver.dispose();
  }
  const before = data.solved?.state ? (data.solved.course?.totalIterations ?? 0) : 0;
  const totalIterations = summaries.reduce((sum, { course }) => sum + course.totalIterations, before);
  const last = summaries[summaries.length - 1];
  const course = { ...last.course, totalIterations };
  const [result, state] = [run.finish(), run.state!];
  last.keep?.(result);
  data.resumed = undefined;
  if (result) data.solved = { result, shown: last.shown, state, course };
  if (result && marches(model) && !run.structure.dofs.some(isTemperature)) {
    const { loads, time, step, substep = 1, motion } = state;
    const nonlinear = run.isNonlinearStructure
      ? { motion: motion!, largeDeflection: data.analysis.largeDeflection }
      : undefined;
    data.earlier.base = { result, loads, time, step, substep, nonlinear };
  }
  run.hooks.fire("afterSolve", { step: state.step, substep: state.substep, time: state.time });
  return summaries;
}

function showConverged({ data }: Model, reached: ResultRef): void {
  data.solved = data.solved?.state ? { ...data.solved, shown: reached } : { result: reached };
}

/** Ends the analysis in progress, so that the next solve starts a new result. */
export function endAnalysis({ data }: Model): void {
  const { solved } = data;
  data.resumed = undefined;
  if (solved?.state) Object.assign(solved, { ended: solved.state, state: undefined });
}
