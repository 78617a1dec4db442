// The arc-length method: the load factor is an unknown too, so that the path can be followed past a limit load. Each
// substep moves the free unknowns by a given distance, and corrects square to that motion, after Ramm.
import { notSupported } from "../../../core/errors.js";
import { isTemperature } from "../../data/dofs.js";
import { isBonded } from "../../elements/contact/contact-law.js";
import type { ArcProgress } from "../../model/settings.js";
import { addScaled, dotOf, largestOf, scaled } from "../../numerics/dense/vectors.js";
import { type StepSummary, substepCount } from "../procedure.js";
import type { March } from "./march.js";
import { Newton } from "./newton.js";
import { notConverged } from "./not-converged.js";
import { evaluate, type Evaluated } from "./residual.js";
import type { Outcome, Substep } from "./substep.js";

/** MAPDL's defaults for the longest and the shortest arc, as multiples of the first. */
const [LONGEST, SHORTEST] = [25, 1e-3];
/** The change of the load factor in a finite difference. */
const PROBE = 1e-6;
/** The path may turn by this many radians in a substep. The next is shortened or lengthened to turn a third of that. */
const SHARPEST_TURN = 0.3;
/** A path is given up after this many substeps, or three times as many as were asked for. */
const MOST_SUBSTEPS = 1000;

interface Attempt {
  readonly outcome: Outcome;
  readonly substep: Substep;
  readonly solution: Float64Array;
  readonly factor: number;
}

class Arc {
  /** The load factor so far. */
  factor: number;

  constructor(private readonly march: March) {
    this.factor = march.fractionAt(march.time);
  }

  /** The first substep, and the last, are at a given load. `share` is how much of the last motion it starts with. */
  toFactor(factor: number, share: number, last?: ArcProgress): Attempt {
    const { march } = this;
    const substep = this.#substepAt(factor, false);
    const start = march.state.solution.slice();
    if (last) march.equations.addChange(scaled(last.motion, share), start);
    const solution = this.#imposed(substep, start);
    const newton = new Newton(substep, march.parts, march.step.settings);
    const outcome = newton.attempt(() => newton.solve(solution, last ? solution : start));
    return { outcome, substep, factor, solution: newton.at?.solution ?? solution };
  }

  /** Goes on as in the last substep, by `share` of its length. */
  along(last: ArcProgress, share: number): Attempt {
    const { march } = this;
    const motion = scaled(last.motion, share);
    let factor = this.factor + share * last.gain;
    let substep = this.#substepAt(factor, false);
    const newton = new Newton(substep, march.parts, march.step.settings);
    const stateAt = (own: Substep) => {
      const solution = march.state.solution.slice();
      march.equations.addChange(motion, solution);
      return evaluate(own, this.#imposed(own, solution));
    };
    const iterate = (): Evaluated | undefined => {
      for (let at = stateAt(substep); ;) {
        const byLoad = addScaled(stateAt(this.#substepAt(factor + PROBE, true)).residual, at.residual, -1);
        newton.substep = substep;
        newton.invertAt(at, 2);
        const change = newton.correction(at);
        const perLoad = newton.correction({ ...at, residual: scaled(byLoad, 1 / PROBE) }, false);
        const gain = -dotOf(motion, change) / dotOf(motion, perLoad);
        addScaled(motion, addScaled(change, perLoad, gain), 1);
        factor += gain;
        if (!Number.isFinite(factor)) return undefined;
        at = stateAt((substep = this.#substepAt(factor, true)));
        const verdict = newton.judge(at, change);
        if (verdict !== undefined) return verdict ? at : undefined;
      }
    };
    const outcome = newton.attempt(iterate);
    return { outcome, substep, factor, solution: newton.at?.solution ?? march.state.solution };
  }

  #substepAt(factor: number, continues: boolean): Substep {
    const { startTime, endTime } = this.march.step;
    const time = factor === 1 ? endTime : startTime + factor * (endTime - startTime);
    return this.march.substepAt(time, endTime - startTime, continues);
  }

  #imposed({ sweep }: Substep, solution: Float64Array): Float64Array {
    const imposed = solution.slice();
    this.march.equations.impose(sweep.loads, imposed);
    return imposed;
  }
}

function refuseUnfit({ step, context: { structure }, acts }: March): void {
  const refuse = (what: string, remedy: string) => notSupported(`The arc-length method with ${what}`, remedy);
  if (acts.structural || structure.dofs.some(isTemperature)) throw refuse("inertia or heat flow", "Switch ARCLEN off.");
  if (structure.contacts?.interfaces.some(({ law }) => !isBonded(law)))
    throw refuse("contact", "Prescribe the motion instead.");
  if (step.loads.stepped) throw refuse("stepped loads", "Ramp them, with KBC,0.");
  const hasTime = ({ materials }: (typeof structure.groups)[number]) =>
    materials.some(
      (material) =>
        material.table("PRON") || material.table("SWEL") || (step.settings.creeps && material.table("CREE")),
    );
  if (structure.groups.some(hasTime)) throw refuse("creep or viscoelasticity", "Switch ARCLEN off, or RATE.");
}

/** The angle between two substeps, with a load factor weighed as the motion that it gave at first. */
function turnBetween(a: ArcProgress, b: ArcProgress): number {
  const product = (x: ArcProgress, y: ArcProgress) => dotOf(x.motion, y.motion) + a.compliance ** 2 * x.gain * y.gain;
  return Math.acos(Math.min(product(a, b) / Math.sqrt(product(a, a) * product(b, b)), 1));
}

/** ARCTRM: whether the path has come far enough. */
function hasArrived({ step, context: { structure } }: March, solution: Float64Array, gain: number): boolean {
  const until = step.settings.arcEnd;
  if (!until || until === "limit") return until === "limit" && gain < 0;
  const { displacement, node, dof } = until;
  const moves = (slot: number) => structure.dofs[slot % structure.dofs.length].startsWith("U");
  const reached =
    node && dof ? solution[structure.slotOf(node, dof)] : largestOf(solution.filter((_, slot) => moves(slot)));
  if (reached !== undefined) return Math.abs(reached) >= Math.abs(displacement);
  throw notSupported(`Ending an arc at ${dof} of node ${node}, which does not have it,`, "Name another with ARCTRM.");
}

export function followArc(march: March): StepSummary {
  refuseUnfit(march);
  const { step, equations } = march;
  const { longest = LONGEST, shortest = SHORTEST } = step.settings.arcLength!;
  const arc = new Arc(march);
  const firstGain = 1 / substepCount(step);
  // The length of the next arc, as a multiple of the first.
  let { arc: last, length = 1 } = step.progress ?? {};
  for (;;) {
    const share = last ? (length * firstGain * last.compliance) / Math.sqrt(dotOf(last.motion, last.motion)) : 0;
    let attempt = last ? arc.along(last, share) : arc.toFactor(length * firstGain, 0);
    if (last && !attempt.outcome.failure && attempt.factor > 1) {
      march.count(attempt.outcome);
      attempt = arc.toFactor(1, (share * (1 - arc.factor)) / (attempt.factor - arc.factor), last);
    }
    const { outcome, substep, solution, factor } = attempt;
    march.count(outcome);
    const motion = equations.freePart(addScaled(solution.slice(), march.state.solution, -1));
    const gain = factor - arc.factor;
    const next = { motion, gain, compliance: last?.compliance ?? Math.sqrt(dotOf(motion, motion)) / gain };
    const turn = last && !outcome.failure ? turnBetween(last, next) : 0;
    if ((outcome.failure || turn > SHARPEST_TURN) && length > shortest) {
      length = Math.max(length / 2, shortest);
      continue;
    }
    const stray =
      march.number >= Math.max(MOST_SUBSTEPS, 3 / firstGain) ? "The path does not reach the full load." : undefined;
    const idle = next.compliance === 0 && factor < 1 ? "The loads move no free node." : undefined;
    if (outcome.failure || stray || idle) {
      march.keep({ length, arc: last }, true);
      const failed = outcome.failure ? outcome : { ...outcome, failure: { cause: stray ?? idle } };
      throw notConverged(march, substep.sweep.loads.time, failed);
    }
    const isLast = factor === 1 || hasArrived(march, solution, gain);
    const rates = substep.increment.ratesAt(solution);
    march.accept({ substep, solution, outcome, rates, peaks: march.state.peaks, isLast });
    if (isLast) return march.summary();
    [arc.factor, last] = [factor, next];
    length = Math.min(Math.max(length * Math.min(Math.max(SHARPEST_TURN / (3 * turn), 0.5), 2), shortest), longest);
    march.keep({ length, arc: last });
  }
}
