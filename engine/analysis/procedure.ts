import type { Monitor } from "../base/monitor.js";
import type { ResultRef, ResultStore, ResultWriter } from "../data/result-store.js";
import type { MotionState } from "../model/dynamics.js";
import type { SolutionCourse, StepProgress, StepSettings } from "../model/settings.js";
import type { Hooks } from "./hooks.js";
import type { StepLoads } from "./loads/load-step.js";
import type { LinearSolver, SolverReport } from "./solvers/linear-solver.js";
import type { Structure } from "./system/structure.js";

/** One load step to be solved. */
export interface Step {
  /** From 1. */
  readonly number: number;
  readonly startTime: number;
  readonly endTime: number;
  readonly settings: StepSettings;
  readonly loads: StepLoads;
  /** Where the step before ended, if it was solved in increments or by superposition. */
  readonly motion?: MotionState;
  /** After a restart within it. `motion` is then of that substep. */
  readonly progress?: StepProgress;
}

export interface SolveContext {
  readonly structure: Structure;
  readonly solver: LinearSolver;
  readonly writer: Pick<ResultWriter, "addSet">;
  /** For reading what earlier analyses left. */
  readonly results: ResultStore;
  readonly monitor: Monitor;
  readonly hooks: Hooks;
  /** Offers a converged substep for a restart. `isFinal` says that the solve goes no further. */
  checkpoint?(progress: StepProgress, motion: MotionState, isFinal: boolean): void;
}

export interface StepSummary {
  readonly step: number;
  readonly substep?: number;
  readonly time: number;
  readonly equationCount: number;
  readonly setCount: number;
  readonly course: SolutionCourse;
  readonly solver?: SolverReport;
  readonly mass?: number;
  /** Rates of heat at the end of the step: into the body by loads and by constraints, and what it stores. */
  readonly heat?: { readonly applied: number; readonly reactions: number; readonly stored: number };
  readonly motion?: MotionState;
  /** Notes in the model what later analyses need, once the result is finished. */
  keep?(result: ResultRef | undefined): void;
  /** The result that POST1 is to read, if not this one. */
  readonly shown?: ResultRef;
}

/** Solves one step of one type of analysis, and writes its result sets. */
export type Procedure = (step: Step, context: SolveContext) => StepSummary;

/** How far through a step a time lies. */
export const fractionOf = ({ startTime, endTime }: Step, time: number) => (time - startTime) / (endTime - startTime);

/** A time step is adjusted so that a whole number of them fills the load step. */
export function substepCount({ settings, startTime, endTime }: Step): number {
  if (!settings.timeStep) return settings.substeps || 1;
  return Math.max(1, Math.round(Math.abs(endTime - startTime) / settings.timeStep));
}

/** The summary of a step that took one solve for each of its sets. */
export function plainSummary(step: Step, equationCount: number, setCount: number, time = step.endTime): StepSummary {
  const course = { timeStep: 0, equationCount, iterations: 1, totalIterations: setCount };
  return { step: step.number, time, equationCount, setCount, course };
}

/** Reports under the step, substep and time. */
export function monitorOf(monitor: Monitor, place: { step: number; substep: number; time: number }): Monitor {
  return { progress: (progress) => monitor.progress({ ...place, ...progress }), warn: (text) => monitor.warn(text) };
}
