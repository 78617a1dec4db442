import { RestingLoads } from "../loads/resting-loads.js";
import type { StepLoads } from "../loads/load-step.js";
import { refuseSlackLoads } from "../system/slack-directions.js";
import { addScaled, largestOf, productOf } from "../../numerics/dense/vectors.js";
import { invertWithoutSlack, type SolverParts, type Substep, type SubstepSolver } from "./substep.js";

function assembleAll(
  { sweep, assembler, increment: { acts } }: Substep,
  { matrices }: SolverParts,
  solution: Float64Array,
) {
  const assemble = (matrixOf: typeof matrices.mass) => assembler.assemble(matrixOf, sweep, solution);
  return {
    K: assemble(matrices.stiffness),
    M: acts.structural ? assemble(matrices.mass) : undefined,
    dashpots: acts.structural && matrices.hasViscous ? assemble(matrices.sum({ viscous: 1 })) : undefined,
    capacity: acts.thermal ? assemble(matrices.sum({ capacity: 1 })) : undefined,
  };
}

/** For matrices that last the step: they are assembled once, and factored again only when the time step changes. */
export function linearSubsteps(parts: SolverParts, loads: StepLoads): SubstepSolver {
  const resting = new RestingLoads(loads);
  let assembled: ReturnType<typeof assembleAll> | undefined;
  let factored: (ReturnType<typeof invertWithoutSlack> & { key: string }) | undefined;
  return (substep, solution) => {
    const { sweep, increment, assembler } = substep;
    const { equations } = assembler;
    if (equations.count === 0) return { iterations: 1 };
    substep.announce("beforeIteration", 1, solution);
    const { K, M, dashpots, capacity } = (assembled ??= assembleAll(substep, parts, solution));
    const { velocity, acceleration } = increment.ratesAt(solution);
    const terms = [
      [dashpots, velocity, increment.slopes.velocity],
      [capacity, velocity, increment.slopes.warming],
      [M, acceleration, increment.slopes.acceleration],
    ] as const;

    const key = JSON.stringify(increment.slopes);
    if (factored?.key !== key) {
      const matrix = K.clone();
      for (const [part, , slope] of terms) if (part) matrix.addScaled(part, slope);
      factored = { key, ...invertWithoutSlack(matrix, substep, parts.solver, substep.remaining) };
    }
    const motion = {
      matrices: parts.matrices,
      velocity: equations.fixedPart(velocity),
      acceleration: equations.fixedPart(acceleration),
    };
    const change = equations.reduce(resting.at(sweep, equations.fixedPart(solution, true), motion));
    refuseSlackLoads(factored.slack, change, equations);
    for (const [part, vector] of [[K, solution] as const, ...terms]) {
      if (part) addScaled(change, productOf(part, equations.freePart(vector)), -1);
    }
    factored.inverse.solve(change, largestOf(solution) > 0);
    equations.addChange(change, solution);
    substep.announce("afterIteration", 1, solution);
    return { iterations: 1 };
  };
}
