export interface NumericArray {
  readonly type: "array";
  /** One to five extents. */
  readonly extents: number[];
  /** Column-major: the first index runs fastest. */
  readonly values: Float64Array;
}

export interface TableArray {
  readonly type: "table";
  readonly extents: number[];
  readonly values: Float64Array;
  /** The index values of each dimension, between which look-ups interpolate. */
  readonly axes: Float64Array[];
  /** The primary variable of each dimension (TIME, X, TEMP), or any other name. */
  readonly variables: string[];
  /** The coordinate system in which X, Y and Z are taken. */
  readonly coordinateSystem: number;
}

export interface TextArray {
  /** `char` holds short labels; in `string`, the first extent is the length of each entry. */
  readonly type: "char" | "string";
  readonly extents: number[];
  readonly values: string[];
}

/** A model keeps these under upper-case names. */
export type Parameter = number | string | NumericArray | TableArray | TextArray;

export function scalarParameters(parameters: ReadonlyMap<string, Parameter>): Map<string, number | string> {
  const scalars = new Map<string, number | string>();
  for (const [name, value] of parameters) if (typeof value !== "object") scalars.set(name, value);
  return scalars;
}

export const arrayParameters = (parameters: ReadonlyMap<string, Parameter>): Map<string, Parameter> =>
  new Map([...parameters].filter(([, value]) => typeof value === "object"));
