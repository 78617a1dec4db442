// What the linear and the iterative solver of a substep share.
import type { Monitor } from "../../base/monitor.js";
import type { Severity } from "../../materials/laws/law.js";
import type { SymmetricMatrix } from "../../numerics/sparse/block-matrix.js";
import type { Motion } from "../output/balance.js";
import type { Assembler } from "../system/assembler.js";
import type { ElementMatrices } from "../system/element-matrices.js";
import type { ElementSweep } from "../system/element-sweep.js";
import type { LinearSolver } from "../solvers/linear-solver.js";
import { findSlackDirections, holdSlackDirections } from "../system/slack-directions.js";
import type { Increment } from "./integrator.js";

export interface Substep {
  readonly sweep: ElementSweep;
  readonly assembler: Assembler;
  readonly increment: Increment;
  readonly monitor: Monitor;
  /** How many of this length would finish the step, this one included. */
  readonly remaining: number;
  /** Calls the hooks of an iteration. */
  announce(
    name: "beforeIteration" | "afterIteration",
    iteration: number,
    solution: Float64Array,
    residual?: number,
  ): void;
  /** The forces' view of the motion through a solution. */
  motionAt(solution: Float64Array): Motion;
}

export interface Outcome {
  readonly iterations: number;
  /** The heat that elements store at the solution, where they say so themselves. */
  readonly stored?: Float64Array;
  /** Why it did not converge. */
  readonly failure?: { readonly slot?: number; readonly share?: number; readonly cause?: string };
  readonly severity?: Severity;
  /** The sizes of the forces of each kind within the structure. */
  readonly forces?: number[];
  /** True if the last tangent had a negative eigenvalue. */
  readonly isUnstable?: boolean;
}

/** Changes `solution` until the forces balance. It comes as `start` with the prescribed values put in. */
export type SubstepSolver = (substep: Substep, solution: Float64Array, start: Float64Array) => Outcome;

export interface SolverParts {
  readonly matrices: ElementMatrices;
  readonly solver: LinearSolver;
}

export function invertWithoutSlack(matrix: SymmetricMatrix, substep: Substep, solver: LinearSolver, solves: number) {
  const { assembler, monitor } = substep;
  const slack = findSlackDirections(matrix, assembler.equations);
  holdSlackDirections(matrix, slack);
  return { slack, inverse: solver.inverseOf(matrix, assembler.equations, monitor, solves) };
}
