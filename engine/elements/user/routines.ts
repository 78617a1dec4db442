// What a plugin may add to elements. Element vectors run [node][DOF], in global axes; matrices are row-major.
import { RoutineTable } from "../../base/routines/routine-table.js";
import type { UserElementForm } from "../../data/properties.js";

/** Flat, or as rows. */
export type Numbers = ArrayLike<number> | readonly ArrayLike<number>[];

/** The element at hand. */
export interface UserElementState {
  readonly id: number;
  /** x, y and z of each node, at rest. */
  readonly coordinates: Float64Array;
  /** Its unknowns now, and at the last converged substep. */
  readonly values: Float64Array;
  readonly earlierValues: Float64Array;
  /** The temperature at each node: its unknown TEMP if it has that, and otherwise the body load. */
  readonly temperatures: Float64Array;
  /** Its saved variables, as the last converged substep left them. `forces` updates them in place. */
  readonly saved: Float64Array;
  readonly time: number;
  readonly timeStep: number;
  readonly largeDeflection: boolean;
  /** Real constant k, from 1. */
  real(k: number): number;
  keyopt(k: number): number;
  /** A property of its material, such as EX, at its mean temperature. */
  property(label: string): number;
  /** The answer of its material, whatever its law and axes, to a strain at one of its points (from 0). Thermal strain is taken off. */
  materialAt(point: number, strain: ArrayLike<number>): { stress: Float64Array; tangent: Float64Array };
  /** A load of BF, BFE or BFUNIF, such as HGEN, at each node. */
  bodyLoad(label: string): Float64Array;
  /** A load of SF or SFE at each of the nodes of a face, which are given by their place in the element. */
  surfaceLoad(label: string, face: number): { nodes: readonly number[]; values: readonly number[] } | undefined;
}

/** Tensors have six values at each corner, and vectors three. One row alone stands for every corner. */
export interface UserElementResults {
  readonly stress?: Numbers;
  readonly elasticStrain?: Numbers;
  readonly heatFlux?: Numbers;
  /** Read as NMISC 1, 2 and so on. */
  readonly items?: ArrayLike<number>;
  readonly volume?: number;
  readonly strainEnergy?: number;
}

/** USER300. What it leaves out of its form must be given by USRELEM and USRDOF. */
export interface UserElement extends Omit<UserElementForm, "routine"> {
  readonly name: string;
  /** True if its forces are not linear in its unknowns. */
  readonly nonlinear?: boolean;
  /** True if its forces hold under NLGEOM. */
  readonly largeDeflection?: boolean;
  /** The surface loads that `loads` applies, such as PRES. Any other is refused. */
  readonly surfaceLoads?: readonly string[];
  /** The body loads that `loads` applies. Without HGEN here, one that has TEMP refuses heat generation. */
  readonly bodyLoads?: readonly string[];
  /** The derivative of `forces`. */
  stiffness(element: UserElementState): Numbers;
  /** The internal forces. By default, the stiffness times the unknowns, which leaves no room for thermal strain. */
  forces?(element: UserElementState): Numbers;
  loads?(element: UserElementState): Numbers;
  mass?(element: UserElementState): Numbers;
  /** Viscous damping, or heat capacity. */
  damping?(element: UserElementState): Numbers;
  stressStiffness?(element: UserElementState): Numbers;
  results?(element: UserElementState): UserElementResults;
}

/** Where and when a routine is asked. Coordinates are global. */
export interface ElementPlace {
  readonly element: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** The axes of an element's material, as a direction and a second one in the xy plane. */
export type UserOrientation = (
  centre: ElementPlace & { readonly material: number },
) => { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> } | undefined;

/** The whole thickness of a shell at one of its corners. `value` is that of its section. */
export type UserThickness = (corner: ElementPlace & { readonly value: number }) => number;

export const userElements = new RoutineTable<UserElement>("element");
export const userOrientations = new RoutineTable<UserOrientation>("orientation routine");
export const userThicknesses = new RoutineTable<UserThickness>("thickness routine");
