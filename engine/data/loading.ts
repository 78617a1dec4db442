// What a result keeps of its loads: enough to say what was asked of the model, not to solve it again.

export type LoadKind = "constraint" | "force" | "surface" | "nodeBody" | "elementBody" | "global";

/** Loads of one kind and label, as they were given for the end of a load step. */
export interface LoadGroup {
  readonly kind: LoadKind;
  /** As in APDL: UX, FY, PRES, ACEL. */
  readonly label: string;
  /** Such as "imaginary", an axis, or the component that it acts on. */
  readonly part?: string;
  /** The least and the greatest value, or the name of the table that gives them. */
  readonly values: readonly [number, number] | string;
  /** How many nodes or elements, with the ids of the first few. */
  readonly count: number;
  readonly ids: readonly number[];
}

/** The sum of loads, in global axes. */
export interface Resultant {
  readonly force: readonly number[];
  /** About the origin. Left out under large deflection, where the arms change. */
  readonly moment?: readonly number[];
  readonly heat: number;
}

export interface Loading {
  /** Of all the loads at the time of the set. */
  readonly applied?: Resultant;
  /** Only the first set of a load step has them. */
  readonly loads?: readonly LoadGroup[];
}
