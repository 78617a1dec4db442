// The state of a load step as it goes from one converged substep to the next, and what each leaves behind.
import { isTemperature } from "../../data/dofs.js";
import { AT_REST, type Instant } from "../../materials/laws/law.js";
import type { MotionState } from "../../model/dynamics.js";
import type { StepProgress } from "../../model/settings.js";
import { LoadState } from "../loads/load-state.js";
import { elementLoadsAreSteady } from "../loads/steadiness.js";
import { balanceAt, type Motion } from "../output/balance.js";
import { ALL_RECORDS, type RecordName, recordsDue } from "../output/output-rules.js";
import { setOf } from "../output/recovery.js";
import { fractionOf, monitorOf, type SolveContext, type Step, type StepSummary } from "../procedure.js";
import { Assembler } from "../system/assembler.js";
import { type ElementHistory, startHistory } from "../system/element-history.js";
import { ElementMatrices } from "../system/element-matrices.js";
import { ElementSweep } from "../system/element-sweep.js";
import { Equations } from "../system/equations.js";
import { initialState } from "./initial-state.js";
import { Increment, inertiaOf, type Rates, schemeOf } from "./integrator.js";
import { prepareHeat, prepareMotion } from "./preparation.js";
import type { Outcome, SolverParts, Substep } from "./substep.js";

/** A substep that has converged. */
export interface Converged {
  readonly substep: Substep;
  readonly solution: Float64Array;
  readonly outcome: Outcome;
  readonly rates: Rates;
  readonly peaks: number[];
  readonly isLast: boolean;
}

export class March {
  readonly acts: ReturnType<typeof inertiaOf>;
  readonly parts: SolverParts;
  /** Whether some elements tell their stored heat themselves. */
  readonly stores: boolean;
  state: MotionState;
  /** Of the last converged substep, which is 0 at the start of the step. */
  time: number;
  number: number;
  readonly #history: ElementHistory;
  readonly #course = { timeStep: 0, iterations: 0, totalIterations: 0 };
  readonly #mass: number | undefined;
  #assembler: Assembler;
  #stored: Float64Array | undefined;
  #heat: StepSummary["heat"];
  #setCount = 0;
  #isWritten = true;
  #hasWarned = false;
  #announced?: string;

  constructor(
    readonly step: Step,
    readonly context: SolveContext,
  ) {
    const { structure, solver } = context;
    const { dampingFrequency } = structure.model.data.analysis;
    const equivalentFrequency = dampingFrequency && 2 * Math.PI * dampingFrequency;
    const matrices = new ElementMatrices(structure, { damping: step.settings.damping, equivalentFrequency });
    this.acts = inertiaOf(structure, step.settings);
    this.parts = { matrices, solver };
    this.stores = this.acts.thermal && structure.groups.some(({ formulation }) => formulation.storedHeat);
    this.time = step.progress?.time ?? step.startTime;
    this.number = step.progress?.substep ?? 0;
    this.#history = startHistory(structure, step.motion);
    this.beginContact(this.time, this.#history.solution);
    const sweep = this.#sweepAt({ ...AT_REST, time: this.time }, this.#history.solution, this.number);
    this.#assembler = new Assembler(new Equations(sweep));
    this.state = step.motion ?? initialState(sweep, this.#assembler);
    if (this.acts.structural) this.#mass = prepareMotion(step, this.state, sweep, this.#assembler, this.parts);
    if (this.acts.thermal) prepareHeat(step, this.state, sweep, matrices);
    if (this.stores)
      this.#stored = balanceAt(sweep, this.state.solution, { matrices, storing: (stored) => stored }).stored;
  }

  get equations(): Equations {
    return this.#assembler.equations;
  }

  fractionAt(time: number): number {
    return fractionOf(this.step, time);
  }

  /** The next substep. Whatever a failed one left in the elements is forgotten, unless this one `continues` it. */
  substepAt(time: number, dt: number, continues = false): Substep {
    const { structure, hooks } = this.context;
    const place = { step: this.step.number, substep: this.number + 1, time };
    // Contact and arcs ask for one substep several times.
    if (!continues && this.#announced !== `${place.substep} ${time}`) hooks.fire("beforeSubstep", place);
    this.#announced = `${place.substep} ${time}`;
    const { settings, loads, motion } = this.step;
    const { temperatureOffset = 0, hht } = structure.model.data.analysis;
    if (!continues) this.#history.after.set(this.#history.before);
    const instant = { time, timeStep: dt, creeps: settings.creeps ?? false, temperatureOffset };
    const sweep = this.#sweepAt(instant, this.state.solution, this.number + 1);
    const { monitor } = sweep;
    if (!continues) monitor.progress({ phase: "stepping", fraction: Math.max(this.fractionAt(this.time), 0) });
    if (structure.hasConstraintElements && !elementLoadsAreSteady(loads))
      this.#assembler = new Assembler(new Equations(sweep));
    if (this.#assembler.elementNodes !== structure.elementNodes) this.#assembler = new Assembler(this.equations);
    const own = schemeOf(settings.integration, hht);
    // Where loads may have jumped, the rate of heating is not known. One backward substep finds it, and damps the jump.
    const scheme = this.number === 0 && (loads.stepped || !motion) ? { ...own, theta: 1 } : own;
    const [from, before] = [this.state, this.#stored];
    const increment = new Increment(structure, this.acts, scheme, from, dt);
    const storing = (stored: Float64Array) =>
      stored.map((heat, k) => increment.rateOf(heat - before![k], from.storing[k]));
    const motionAt = (solution: Float64Array): Motion => {
      const { matrices } = this.parts;
      if (!this.acts.structural && !this.acts.thermal) return { matrices };
      const { velocity, acceleration } = increment.ratesAt(solution);
      return { matrices, velocity, acceleration, storing: this.stores ? storing : undefined };
    };
    const remaining = 1 + Math.round((this.step.endTime - time) / dt);
    const announce: Substep["announce"] = (name, iteration, solution, residual) =>
      hooks.fire(name, { ...place, iteration, residual }, { structure, solution });
    return { sweep, assembler: this.#assembler, increment, monitor, remaining, announce, motionAt };
  }

  /** Puts contact as the last converged substep left it, for a substep that ends at `time`. */
  beginContact(time: number, solution = this.state.solution): void {
    const { number, loads } = this.step;
    const ramp = number > 1 || loads.stepped ? 1 : this.fractionAt(time);
    this.context.structure.restoreContact(this.#history, solution, ramp);
  }

  count({ iterations }: Outcome): void {
    this.#course.totalIterations += iterations;
  }

  /** Stores what is due of it, and goes on from it. */
  accept({ substep, solution, outcome, rates, peaks, isLast }: Converged): void {
    const { before, after, offsets, lives } = this.#history;
    const { time } = substep.sweep.loads;
    const [from, to] = [this.fractionAt(this.time), isLast ? 1 : this.fractionAt(time)];
    const wanted = recordsDue(this.step.settings.output, { substep: ++this.number, from, to, time });
    const motion = substep.motionAt(solution);
    this.time = time;
    this.#isWritten = wanted.size > 0;
    if (this.#isWritten) this.#write(substep.sweep, solution, motion, wanted);
    if (isLast) this.#heat = heatBalance(substep, solution);
    const storing = outcome.stored ? motion.storing!(outcome.stored) : new Float64Array(solution.length);
    before.set(after);
    this.#stored = outcome.stored;
    this.state = {
      solution,
      ...rates,
      storing,
      peaks,
      forces: outcome.forces,
      history: before,
      layout: { offsets, lives },
    };
    Object.assign(this.#course, { timeStep: substep.increment.dt, iterations: outcome.iterations });
    const { structure, hooks } = this.context;
    hooks.fire("afterSubstep", { step: this.step.number, substep: this.number, time }, { structure, solution });
    if (outcome.isUnstable && !this.step.settings.arcLength && !this.#hasWarned) {
      this.#hasWarned = true;
      this.context.monitor.warn(
        `The balance at time ${time} is not stable: the structure is past a load at which it buckles.`,
      );
    }
  }

  /** Offers the last converged substep for a restart. With `isFinal` the solve is failing, so its results are stored too. */
  keep(progress: Omit<StepProgress, "time" | "substep">, isFinal = false): void {
    const { time, number: substep, state } = this;
    if (substep === 0) return;
    if (isFinal && !this.#isWritten) {
      this.#history.after.set(this.#history.before);
      this.beginContact(time);
      const sweep = this.#sweepAt({ ...AT_REST, time }, state.solution, substep);
      const motion = { matrices: this.parts.matrices, velocity: state.velocity, acceleration: state.acceleration };
      this.#write(sweep, state.solution, motion, ALL_RECORDS);
    }
    this.context.checkpoint?.({ ...progress, time, substep }, state, isFinal);
  }

  summary(): StepSummary {
    const equationCount = this.equations.count;
    return {
      ...{ step: this.step.number, time: this.time, substep: this.number, equationCount, setCount: this.#setCount },
      ...{ course: { ...this.#course, equationCount }, heat: this.#heat, mass: this.#mass, motion: this.state },
    };
  }

  #write(sweep: ElementSweep, solution: Float64Array, motion: Motion, wanted: ReadonlySet<RecordName>): void {
    const { acts, step, equations } = this;
    const request = { equations, wanted, extrapolate: step.settings.extrapolate, withRates: acts.structural };
    const set = setOf(sweep, solution, acts.structural || acts.thermal ? motion : undefined, request);
    this.context.writer.addSet({ step: step.number, substep: this.number, time: this.time }, set);
    this.#setCount++;
  }

  #sweepAt(instant: Instant, solution: Float64Array, substep: number): ElementSweep {
    const { structure, monitor } = this.context;
    const { time } = instant;
    const loads = new LoadState(structure.model, this.step.loads, this.fractionAt(time), time);
    const own = monitorOf(monitor, { step: this.step.number, substep, time });
    return new ElementSweep(structure, loads, own, { ...this.#history, solution, instant });
  }
}

/** What loads put in and what constraints put in. The rest is what the body stores. */
function heatBalance({ sweep, assembler, increment, motionAt }: Substep, solution: Float64Array): StepSummary["heat"] {
  if (!sweep.structure.dofs.some(isTemperature)) return undefined;
  const { applied, unbalanced } = balanceAt(sweep, solution, motionAt(solution));
  const steady = increment.acts.thermal ? balanceAt(sweep, solution).unbalanced : unbalanced;
  const sum = (vector: Float64Array) =>
    vector.reduce((total, value, slot) => total + (increment.isThermal(slot) ? value : 0), 0);
  const stored = sum(steady) - sum(unbalanced);
  assembler.equations.reduce(unbalanced);
  const reactions = 0 - sum(unbalanced.map((value, slot) => value * assembler.equations.prescribed[slot]));
  return { applied: sum(applied), reactions, stored };
}
