import { GussetError } from "../../core/errors.js";
import type { SetData } from "../data/result-store.js";
import { checkGeneratedCount } from "../model/limits.js";
import { LoadState } from "./loads/load-state.js";
import { nodalValues } from "./output/nodal-values.js";
import { type RecordName, recordsDue } from "./output/output-rules.js";
import { balanceAt } from "./output/balance.js";
import { loadingOf, recover } from "./output/recovery.js";
import { monitorOf, type Procedure, type SolveContext, substepCount } from "./procedure.js";
import { Assembler } from "./system/assembler.js";
import { ElementMatrices } from "./system/element-matrices.js";
import { ElementSweep } from "./system/element-sweep.js";
import { Equations } from "./system/equations.js";
import { findSlackDirections, holdSlackDirections, refuseSlackLoads } from "./system/slack-directions.js";
import { largestOf } from "../numerics/dense/vectors.js";

/** Forces left out of balance by a solution, as a share of the loads: worth a warning, and beyond trust. */
const DOUBTFUL_IMBALANCE = 1e-4;
const HOPELESS_IMBALANCE = 3e-2;

/** Linear statics. No substep depends on another, so only those that are stored or watched are solved. */
export const solveStatic: Procedure = (step, context) => {
  const { structure, writer, hooks } = context;
  let assembler: Assembler | undefined;
  const count = substepCount(step);
  checkGeneratedCount(count, "substeps", "Check NSUBST or DELTIM.");
  let setCount = 0;
  for (let substep = 1; substep <= count; substep++) {
    const fraction = substep / count;
    const time = substep === count ? step.endTime : step.startTime + fraction * (step.endTime - step.startTime);
    const wanted = recordsDue(step.settings.output, { substep, from: (substep - 1) / count, to: fraction, time });
    if (wanted.size === 0 && !hooks.areCalled) continue;
    const place = { step: step.number, substep, time };
    hooks.fire("beforeSubstep", place);
    hooks.fire("beforeIteration", { ...place, iteration: 1 });
    const monitor = monitorOf(context.monitor, place);
    const sweep = new ElementSweep(structure, new LoadState(structure.model, step.loads, fraction, time), monitor);
    if (!assembler || structure.hasConstraintElements) assembler = new Assembler(new Equations(sweep));
    const { extrapolate = true } = step.settings;
    const { solution, ...set } = solveInstant(sweep, assembler, { ...context, monitor }, wanted, extrapolate);
    hooks.fire("afterIteration", { ...place, iteration: 1 }, { structure, solution });
    hooks.fire("afterSubstep", place, { structure, solution });
    if (wanted.size === 0) continue;
    writer.addSet(place, set);
    setCount++;
  }
  const timeStep = (step.endTime - step.startTime) / count;
  const equationCount = assembler?.equations.count ?? 0;
  const course = { timeStep, equationCount, iterations: 1, totalIterations: count };
  return { step: step.number, time: step.endTime, equationCount, setCount, course };
};

/** K Δu = f_applied - f_internal(u₀), where u₀ holds the prescribed values. */
export function staticSolution(
  sweep: ElementSweep,
  assembler: Assembler,
  { structure, solver, monitor }: SolveContext,
) {
  const { equations } = assembler;
  const solution = new Float64Array(structure.slotCount);
  equations.impose(sweep.loads, solution);
  solver.expect(assembler.pattern, equations);
  const stiffness = assembler.assemble(new ElementMatrices(structure).stiffness, sweep, solution);
  const load = equations.reduce(balanceAt(sweep, solution).unbalanced);
  const slack = findSlackDirections(stiffness, equations);
  refuseSlackLoads(slack, load, equations);
  holdSlackDirections(stiffness, slack);
  if (equations.count > 0) {
    const change = load.slice();
    solver.inverseOf(stiffness, equations, monitor).solve(change, largestOf(solution) > 0);
    equations.addChange(change, solution);
  }
  return { solution, load, slack };
}

function solveInstant(
  sweep: ElementSweep,
  assembler: Assembler,
  context: SolveContext,
  wanted: ReadonlySet<RecordName>,
  extrapolate: boolean,
): SetData & { solution: Float64Array } {
  const { structure, monitor } = context;
  const { equations } = assembler;
  const { solution, load, slack } = staticSolution(sweep, assembler, context);
  const { unbalanced, applied, elements } = recover(sweep, solution, wanted, extrapolate);
  checkBalance(equations.reduce(unbalanced), load, unbalanced, equations, monitor);
  const defined = structure.used.slice();
  for (const { equations: held } of slack) if (held.length === 1) defined[equations.slotOfEquation[held[0]]] = 0;
  const nodal: SetData["nodal"] = {};
  if (wanted.has("solution")) nodal.solution = nodalValues(structure, solution, defined);
  if (wanted.has("reaction")) {
    const reactions = unbalanced.map((force) => 0 - force);
    nodal.reaction = nodalValues(structure, reactions, equations.prescribed);
  }
  return { nodal, elements, solution, loading: loadingOf(structure, applied) };
}

/** The elements' own forces are a check on the solver that shares none of its rounding. */
function checkBalance(
  residual: Float64Array,
  load: Float64Array,
  reactions: Float64Array,
  equations: Equations,
  monitor: SolveContext["monitor"],
): void {
  const worst = largestOf(residual);
  const scale = Math.max(largestOf(load), largestOf(reactions.filter((_, slot) => equations.prescribed[slot])));
  // Loads that cancel among themselves, as thermal ones may, leave nothing to compare with.
  if (worst <= DOUBTFUL_IMBALANCE * scale || (scale === 0 && worst === 0)) return;
  const equation = residual.findIndex((value) => !(Math.abs(value) < worst));
  const { node, dof } = equations.structure.describeSlot(equations.slotOfEquation[equation]);
  const message = `The solution leaves ${(worst / scale).toPrecision(2)} of the largest force out of balance, at node ${node} in ${dof}.`;
  const remedy = "Check that every part is held, and that stiffnesses do not differ by more than about 1e10.";
  if (worst <= HOPELESS_IMBALANCE * scale) return monitor.warn(`${message} ${remedy}`);
  throw new GussetError("model_ill_conditioned", { message, remedy, details: { node, dof } });
}
