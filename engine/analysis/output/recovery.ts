import type { Loading } from "../../data/loading.js";
import type { SetData } from "../../data/result-store.js";
import { expands } from "../../materials/expansion.js";
import { resultantOf } from "../../post/resultant.js";
import type { ElementSweep } from "../system/element-sweep.js";
import type { Equations } from "../system/equations.js";
import type { Structure } from "../system/structure.js";
import { balanceAt, type Motion } from "./balance.js";
import { nodalValues } from "./nodal-values.js";
import type { RecordName } from "./output-rules.js";

/** The element records of a solution, and its balance of forces. */
export function recover(
  sweep: ElementSweep,
  solution: Float64Array,
  wanted: ReadonlySet<RecordName>,
  extrapolate: boolean | undefined,
  motion?: Motion,
) {
  const stored = new Set(wanted);
  if (![...sweep.structure.model.properties.materials.values()].some(expands)) stored.delete("thermal_strain");
  return balanceAt(sweep, solution, motion, { wanted: stored, extrapolate });
}

/** The sum of the applied loads, for a report to set against the reactions. */
export function loadingOf(structure: Structure, applied: Float64Array): Loading {
  const { mesh, nodalAngles, used, model } = structure;
  const { moment, ...sums } = resultantOf(nodalValues(structure, applied, used), mesh, nodalAngles);
  return { applied: model.data.analysis.largeDeflection ? sums : { ...sums, moment } };
}

export interface SetRequest {
  readonly equations: Equations;
  readonly wanted: ReadonlySet<RecordName>;
  readonly extrapolate?: boolean;
  /** Whether the motion's velocity and acceleration are results too. */
  readonly withRates?: boolean;
}

const FROM_THE_MOTION: readonly RecordName[] = ["solution", "velocity", "acceleration"];

/** The records of a solution. The elements are visited only if something of theirs is wanted. */
export function setOf(
  sweep: ElementSweep,
  solution: Float64Array,
  motion: Motion | undefined,
  request: SetRequest,
): SetData {
  const { structure } = sweep;
  const { equations, wanted, extrapolate, withRates } = request;
  const vectors = { solution, ...(withRates && { velocity: motion?.velocity, acceleration: motion?.acceleration }) };
  const nodal: SetData["nodal"] = {};
  for (const [record, vector] of Object.entries(vectors) as [keyof typeof nodal, Float64Array | undefined][]) {
    if (vector && wanted.has(record)) nodal[record] = nodalValues(structure, vector, structure.used);
  }
  if ([...wanted].every((record) => FROM_THE_MOTION.includes(record))) return { nodal, elements: {} };
  const { unbalanced, applied, elements } = recover(sweep, solution, wanted, extrapolate, motion);
  equations.reduce(unbalanced);
  const reactions = unbalanced.map((force) => 0 - force);
  if (!wanted.has("reaction")) return { nodal, elements };
  nodal.reaction = nodalValues(structure, reactions, equations.prescribed);
  return { nodal, elements, loading: loadingOf(structure, applied) };
}
