// The one interface between elements and materials: a strain and a state go in; a stress, a tangent and a state come out.
// Tensors are XX, YY, ZZ, XY, YZ, XZ in the material's own axes, with engineering shear strains. Under large deflection
// the strain is logarithmic, and the stress is Kirchhoff's with the rotation taken out, so a law needs no kinematics.
import { GussetError } from "../../../core/errors.js";

/** The end of the substep that is being solved. */
export interface Instant {
  readonly time: number;
  readonly timeStep: number;
  /** RATE: whether creep acts. */
  readonly creeps: boolean;
  /** What makes a temperature absolute. */
  readonly temperatureOffset: number;
  /** If so, nothing yields or creeps any further: the tangent is that of unloading. */
  readonly frozen?: boolean;
}

export const AT_REST: Instant = { time: 0, timeStep: 0, creeps: false, temperatureOffset: 0, frozen: true };

/** The results of a point besides its stress. Work and energy are for a unit of the original volume. */
export class PointReport {
  readonly plasticStrain = new Float64Array(6);
  readonly creepStrain = new Float64Array(6);
  accumulatedPlastic = 0;
  accumulatedCreep = 0;
  yieldStress = 0;
  /** The stress that the yield criterion sees, over the yield stress. */
  stressRatio = 0;
  plasticWork = 0;
  creepWork = 0;
  /** What is stored. NaN stands for half the stress times the elastic strain. */
  elasticEnergy = NaN;
  /** Those of a plugin's law. */
  stateVariables?: Float64Array;
}

/** How much has flowed in this substep, at the worst point so far. Automatic stepping goes by these. */
export class Severity {
  plasticStrain = 0;
  /** The creep strain over the elastic strain. */
  creepRatio = 0;
  /** The same for the error that comes of the stress changing within the substep. */
  creepError = 0;
}

/** One point's update. It is one object, moved from point to point. */
export interface MaterialUpdate {
  /** Without the thermal strain: at the end of the substep, and its change since the start. */
  readonly strain: Float64Array;
  readonly increment: Float64Array;
  readonly temperature: number;
  readonly instant: Instant;
  /** The stress and the law's state at the start of the substep. The state is zeros at first. */
  readonly earlierStress: Float64Array;
  readonly before: Float64Array;
  /** The law fills these three. `after` comes as a copy of `before`; the tangent is ∂stress/∂strain, row-major. */
  readonly after: Float64Array;
  readonly stress: Float64Array;
  readonly tangent: Float64Array;
  /** To be raised. */
  readonly severity: Severity;
  /** To be filled, where results are wanted. */
  readonly report?: PointReport;
}

export interface MaterialLaw {
  readonly stateSize: number;
  /** The results that it has besides stress and elastic strain. */
  readonly yields?: boolean;
  readonly creeps?: boolean;
  /** True if time itself changes its stress. */
  readonly isViscous?: boolean;
  /** True if it is elastic and not linear. */
  readonly isHyperelastic?: boolean;
  /** True if it hardly changes its volume, so that a solid must take its pressure apart from its strain. */
  readonly isIncompressible?: boolean;
  update(point: MaterialUpdate): void;
  /** Puts an initial plastic or creep strain into a state. */
  start?(initial: PointReport, state: Float64Array): void;
}

/** A trial state that has no stress. The solver takes a shorter substep. `fault` completes "An element". */
export const stateFailure = (fault: string) =>
  new GussetError("state_failed", { message: `An element ${fault}.`, remedy: "Take shorter substeps." });

/** Remembers the last answer of a function of temperature, or with `varies` false its only one. */
export function byTemperature<T>(varies: boolean, valueAt: (temperature: number) => T): (temperature: number) => T {
  let last: { temperature: number; value: T } | undefined;
  return (temperature) => {
    if (!last || (varies && last.temperature !== temperature)) last = { temperature, value: valueAt(temperature) };
    return last.value;
  };
}
