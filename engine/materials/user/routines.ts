// What a plugin may add to materials. Tensors are XX, YY, ZZ, XY, YZ, XZ in the material's axes, with engineering shears.
import type { Routine } from "../../base/routines/routine.js";
import { RoutineTable } from "../../base/routines/routine-table.js";
import type { MaterialTable } from "../../data/properties.js";
import { routineNameOf } from "../../model/user-routines.js";
import type { MaterialProperties } from "../material.js";

/** What every law is told. */
export interface LawConditions {
  /** Those of TBDATA, at this temperature. */
  readonly constants: readonly number[];
  readonly temperature: number;
  /** At the end of the substep. */
  readonly time: number;
}

/** One integration point in one substep. The same substep is asked for many times, always from its start. */
export interface UserMaterialPoint extends LawConditions {
  readonly timeStep: number;
  /** Without thermal strain: at the end of the substep, and its change since the start. */
  readonly strain: Float64Array;
  readonly increment: Float64Array;
  /** These three come as they were at the start of the substep. Update them in place. */
  readonly stress: Float64Array;
  readonly state: Float64Array;
  readonly plasticStrain: Float64Array;
  /** Fill it with ∂stress/∂strain, 6 x 6 and row-major. It comes zeroed. */
  readonly tangent: Float64Array;
  /** Set it to have the substep taken again, shorter. */
  cutBack: boolean;
}

/** TB,USER. Under large deflection the strain is logarithmic and the rotation is already taken out. */
export interface UserMaterial {
  readonly name: string;
  /** How many state variables it needs. TB,STATE may ask for more, and give their first values. */
  readonly stateCount?: number;
  /** True if time itself changes its stress. */
  readonly rateDependent?: boolean;
  update(point: UserMaterialPoint): void;
}

/** TB,CREEP with TBOPT 100. It is integrated by backward Euler, together with any plasticity. */
export interface UserCreep {
  readonly name: string;
  /** The rate of the equivalent creep strain, at an equivalent stress and creep strain. */
  rate(point: LawConditions & { readonly stress: number; readonly strain: number }): number;
}

/** TB,SWELL with TBOPT USER. */
export interface UserSwelling {
  readonly name: string;
  /** The whole linear strain, the same in every direction. */
  strain(point: LawConditions & { readonly fluence: number }): number;
}

/** A strain energy and its derivatives by I₁ and I₂. Those left out are zero. */
export interface InvariantEnergy {
  readonly W: number;
  readonly W1: number;
  readonly W2?: number;
  readonly W11?: number;
  readonly W12?: number;
  readonly W22?: number;
}

/** TB,HYPER with TBOPT USER: W(Ī₁, Ī₂) + (J − 1)² / d. */
export interface UserHyperelasticity {
  readonly name: string;
  energy(point: Omit<LawConditions, "time"> & { readonly I1: number; readonly I2: number }): InvariantEnergy;
  /** d. Without it the material is incompressible. */
  compressibility?(constants: readonly number[]): number;
}

/** A closed point of contact. `slide` is how far it had slid before this substep. */
export interface FrictionPoint extends LawConditions {
  readonly pressure: number;
  readonly slide: number;
  readonly slipRate: number;
}

/** TB,FRIC with TBOPT USER. */
export interface UserFriction {
  readonly name: string;
  coefficient(point: FrictionPoint): number;
}

export const userMaterials = new RoutineTable<UserMaterial>("material");
export const userCreepLaws = new RoutineTable<UserCreep>("creep law");
export const userSwellingLaws = new RoutineTable<UserSwelling>("swelling law");
export const userHyperelasticLaws = new RoutineTable<UserHyperelasticity>("hyperelastic law");
export const userFrictionLaws = new RoutineTable<UserFriction>("friction law");

export const routineOf = <Part>(routines: RoutineTable<Part>, { id }: MaterialProperties, table: MaterialTable) =>
  routines.choose(routineNameOf(table), `Material ${id}`);

/** Calls a routine that must answer with a number that is not negative. */
export function nonNegative<Part>(routine: Routine<Part>, what: string, work: (part: Part) => number): number {
  const value = routine.number(routine.call(work), what);
  if (value >= 0) return value;
  throw routine.failure(`gave ${value} as ${what}`);
}
