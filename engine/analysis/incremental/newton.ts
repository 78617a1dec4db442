// Newton-Raphson. The pattern of the tangent, and so its order of elimination, lasts the step.
import { isTemperature, ROTATIONS } from "../../data/dofs.js";
import type { StepSettings } from "../../model/settings.js";
import { callsRoutines } from "../../model/user-routines.js";
import { addScaled, largestOf, scaled } from "../../numerics/dense/vectors.js";
import { labelsOf } from "../loads/load-step.js";
import type { Inverse } from "../solvers/linear-solver.js";
import { refuseSlackLoads } from "../system/slack-directions.js";
import { Convergence } from "./convergence.js";
import { minimalResidual } from "./krylov.js";
import { furthestAlong, searchedByEnergy, searchedByResidual } from "./line-search.js";
import { evaluate, type Evaluated, isOfTheState, moved } from "./residual.js";
import { invertWithoutSlack, type Outcome, type SolverParts, type Substep, type SubstepSolver } from "./substep.js";

const MOST_ITERATIONS = { thermal: 50, structural: 30 };
/** After this many, CNVTOL's tolerances are enough. */
const PATIENCE = 12;
/** A thin part that turns raises its residual on its way to the answer, so it is searched only after this many. */
const UNSEARCHED = 8;
/** About how many solves a refined correction takes. */
const REFINING_SOLVES = 3;
/** The step of a finite difference, as a share of the solution. */
const PROBE = 1e-7;
/** Near the answer, a residual that falls by less than this tells of a tangent that is not the whole derivative. */
const [NEAR, SLOW] = [1e-2, 0.03];

/**
 * The true Newton correction, where the matrix is only the symmetric part of the derivative. The derivative's products
 * come from differences of the residual, and the matrix preconditions them.
 */
function refined(substep: Substep, at: Evaluated, inverse: Inverse, plain: Float64Array): Float64Array {
  const size = PROBE * Math.max(largestOf(at.solution), Math.min(largestOf(plain), 1));
  return minimalResidual((direction) => {
    const step = size / largestOf(direction);
    const product = addScaled(
      scaled(at.residual, 1 / step),
      moved(substep, at, scaled(direction, step)).residual,
      -1 / step,
    );
    inverse.solve(product);
    return product;
  }, plain);
}

/** A moment about a fixed axis works on no potential, so that its derivative is all skew. */
function hasFixedMoments({ sweep: { structure, loads } }: Substep): boolean {
  const isTurning = structure.idealisation.largeDeflection && structure.dofs.includes("ROTX");
  return Boolean(isTurning) && labelsOf(loads.step.current.forces).some((dof) => ROTATIONS.some((own) => own === dof));
}

/** Loads that follow the structure, back stresses that fade, friction, damping that changes and users' routines may have no symmetric derivative. */
function mayBeUnsymmetric({ sweep: { structure, loads }, increment }: Substep, { matrices }: SolverParts): boolean {
  const follows =
    structure.idealisation.largeDeflection && (loads.step.current.surface.count > 0 || increment.acts.structural);
  const fades = structure.groups.some(({ materials }) => materials.some((material) => material.table("CHAB")));
  const rubs = structure.contacts?.interfaces.some(({ law }) => law.friction > 0 && law.friction < Infinity);
  const isUsers = callsRoutines(structure.model);
  return follows || fades || rubs || isUsers || (increment.acts.structural && matrices.hasViscous);
}

/** The iterations of one substep. */
export class Newton {
  readonly convergence: Convergence;
  readonly limit: number;
  /** The last state that could be evaluated. */
  at: Evaluated | undefined;
  iteration = 0;
  readonly #conducts: boolean;
  #lastShare = Infinity;
  #isRefining: boolean;
  #inverse: Inverse | undefined;

  constructor(
    /** An arc changes its load as it goes. */
    public substep: Substep,
    private readonly parts: SolverParts,
    private readonly settings: StepSettings,
  ) {
    const { equations } = substep.assembler;
    this.#conducts = equations.structure.dofs.some(isTemperature);
    this.#isRefining = this.#conducts || hasFixedMoments(substep);
    this.convergence = new Convergence(
      equations,
      settings.convergence,
      this.#conducts ? undefined : substep.increment.from,
    );
    this.limit = settings.mostIterations ?? MOST_ITERATIONS[this.#conducts ? "thermal" : "structural"];
  }

  /** Runs the iterations of `iterate`, and turns a state that cannot be evaluated into a failure. */
  attempt(iterate: () => Evaluated | undefined): Outcome {
    try {
      const at = iterate();
      if (!at) return this.#failure();
      const { stored, severity, gross } = at;
      const forces = this.convergence.norms(gross, true);
      // The symmetric part of an unsymmetric tangent says nothing of stability.
      const isUnstable = !this.#isRefining && this.#inverse?.isIndefinite();
      return { iterations: this.iteration, stored, severity, forces, isUnstable };
    } catch (error) {
      if (this.#conducts || !isOfTheState(error, this.at?.solution ?? this.substep.increment.from.solution))
        throw error;
      return this.#failure(error.code === "model_unrestrained" ? error.message : namingElement(error));
    }
  }

  /** Starts an iteration, with the tangent at a state. */
  invertAt(at: Evaluated, solves = 1): Inverse {
    const { substep, parts } = this;
    const { assembler, sweep, increment: { slopes } } = substep; // prettier-ignore
    const weights = { stiffness: 1, mass: slopes.acceleration, viscous: slopes.velocity, capacity: slopes.warming };
    this.at = at;
    substep.announce("beforeIteration", ++this.iteration, at.solution);
    const tangent = assembler.assemble(parts.matrices.sum(weights), sweep, at.solution);
    const { slack, inverse } = invertWithoutSlack(
      tangent,
      substep,
      parts.solver,
      this.#isRefining ? REFINING_SOLVES : solves,
    );
    if (this.iteration === 1) refuseSlackLoads(slack, at.residual, assembler.equations, largestOf(at.gross));
    return (this.#inverse = inverse);
  }

  /** The correction for a state's residual. */
  correction(at: Evaluated, mayRefine = true): Float64Array {
    const plain = at.residual.slice();
    this.#inverse!.solve(plain);
    return mayRefine && this.#isRefining && !isTiny(plain, at)
      ? refined(this.substep, at, this.#inverse!, plain)
      : plain;
  }

  /** Ends an iteration. Undefined means that it is to go on. */
  judge(at: Evaluated, change?: Float64Array): boolean | undefined {
    const { iteration, limit, convergence, substep } = this;
    const share = convergence.shareOf(at.residual, at.gross);
    this.at = at;
    substep.monitor.progress({ phase: "iterating", iteration, residual: share });
    substep.announce("afterIteration", iteration, at.solution, share);
    if (convergence.holds({ ...at, change }, iteration >= Math.min(PATIENCE, limit))) return true;
    const isSlow = this.#lastShare < NEAR && share > SLOW * this.#lastShare;
    this.#isRefining ||= isSlow && mayBeUnsymmetric(substep, this.parts);
    this.#lastShare = share;
    return iteration < limit && Number.isFinite(share) ? undefined : false;
  }

  /**
   * From `start` to the balance with the prescribed values of `solution`. What those add to it is spread over the
   * structure by the first tangent, so that the elements at a support do not take it alone.
   */
  solve(solution: Float64Array, start: Float64Array): Evaluated | undefined {
    const { substep } = this;
    if (substep.assembler.equations.count === 0) return this.#alone(solution);
    const shift = addScaled(solution.slice(), start, -1);
    const isShifted = largestOf(shift) > 1e-12 * largestOf(solution);
    let at = isShifted
      ? evaluate(substep, start, { ...substep.motionAt(solution), shift })
      : evaluate(substep, solution);
    for (;;) {
      this.invertAt(at);
      const isFirstShift = isShifted && this.iteration === 1;
      const change = this.correction(at, !isFirstShift);
      at = isFirstShift ? moved(substep, { solution }, change) : this.#along(at, change);
      const verdict = this.judge(at, isFirstShift ? undefined : change);
      if (verdict !== undefined) return verdict ? at : undefined;
    }
  }

  #alone(solution: Float64Array): Evaluated {
    this.iteration = 1;
    return (this.at = evaluate(this.substep, solution));
  }

  #along(at: Evaluated, change: Float64Array): Evaluated {
    const { substep, settings } = this;
    if (isTiny(change, at)) return moved(substep, at, change);
    if (this.#conducts) return searchedByResidual(substep, at, change, this.convergence);
    const waits = substep.sweep.structure.idealisation.largeDeflection && this.iteration <= UNSEARCHED;
    if (settings.lineSearch === false || waits) return furthestAlong(substep, at, change)[0];
    return searchedByEnergy(substep, at, change);
  }

  #failure(cause?: string): Outcome {
    const { at, iteration, convergence, substep } = this;
    if (!at || at.residual.length === 0) return { iterations: iteration, failure: { cause } };
    const worst = largestOf(at.residual);
    const slot =
      substep.assembler.equations.slotOfEquation[at.residual.findIndex((value) => !(Math.abs(value) < worst))];
    return { iterations: iteration, failure: { slot, share: convergence.shareOf(at.residual, at.gross), cause } };
  }
}

const isTiny = (change: Float64Array, { solution }: Evaluated) => largestOf(change) <= 1e-11 * largestOf(solution);

const namingElement = ({ message, details }: { message: string; details: { element?: unknown } }) =>
  message.replace("An element", `Element ${details.element}`);

export function newtonSubsteps(parts: SolverParts, settings: StepSettings): SubstepSolver {
  return (substep, solution, start) => {
    const newton = new Newton(substep, parts, settings);
    const outcome = newton.attempt(() => newton.solve(solution, start));
    if (!outcome.failure) solution.set(newton.at!.solution);
    return outcome;
  };
}
