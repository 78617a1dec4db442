import { GussetError } from "../../core/errors.js";
import { evaluateFunction, isFunctionTable } from "./function-tables.js";
import type { Parameter, TableArray } from "./parameters.js";

/** The values of primary variables, by upper-case name: TIME, X, Y, Z, TEMP, FREQ and so on. */
export type PrimaryVariables = Readonly<Record<string, number | undefined>>;

/** True until an axis has been given index values. */
export const isUnset = (axis: Float64Array) => axis.every((value) => value === 0);

/** The entry at or below `at`, and how far `at` lies toward the next. Beyond either end, the end holds. */
function locate(axis: Float64Array, at: number): [index: number, fraction: number] {
  const last = axis.length - 1;
  if (axis[0] === 0 && axis[last] === 0 && isUnset(axis)) {
    const position = Math.min(Math.max(at - 1, 0), last);
    return [Math.floor(position), position % 1];
  }
  if (at <= axis[0]) return [0, 0];
  if (axis[last] < axis[0] || (last > 0 && axis[last] < axis[last - 1])) throw notRising();
  if (at >= axis[last]) return [last, 0];
  let [low, high] = [0, last];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (axis[middle] < axis[low] || axis[middle] > axis[high]) throw notRising();
    if (axis[middle] <= at) low = middle;
    else high = middle;
  }
  return [low, (at - axis[low]) / (axis[high] - axis[low])];
}

const notRising = () =>
  new GussetError("table_invalid", {
    message: "The index values of a table do not rise.",
    remedy: "Give every row, column and plane an index value, in rising order.",
  });

/** Interpolates linearly in every dimension. One with no index values is indexed 1, 2, 3 and so on. */
export function interpolate({ extents, axes, values }: TableArray, at: readonly number[]): number {
  const blend = (dimension: number, offset: number, stride: number): number => {
    if (dimension === extents.length) return values[offset];
    const extent = extents[dimension];
    const [index, fraction] = extent === 1 ? [0, 0] : locate(axes[dimension], at[dimension] ?? -Infinity);
    const low = blend(dimension + 1, offset + index * stride, stride * extent);
    if (fraction === 0) return low;
    return low + fraction * (blend(dimension + 1, offset + (index + 1) * stride, stride * extent) - low);
  };
  return blend(0, 0, 1);
}

/**
 * The value of a table used as a load. X, Y and Z must be given in the table's `coordinateSystem`. A table with no
 * variable named for its rows is one of TIME. With `parameters`, a variable may name a scalar or another table.
 */
export function lookUp(
  table: TableArray,
  variables: PrimaryVariables,
  parameters?: ReadonlyMap<string, Parameter>,
): number {
  const valueOf = (name: string): number => {
    const value = variables[name];
    if (value !== undefined) return value;
    const inner = parameters?.get(name);
    if (typeof inner === "number") return inner;
    if (typeof inner === "object" && inner.type === "table") {
      return lookUp(inner, variables, new Map([...(parameters ?? [])].filter(([key]) => key !== name)));
    }
    throw new GussetError("table_variable_unknown", {
      message: `A table depends on "${name}", which has no value here.`,
      remedy: `On *DIM, name one of these for each dimension: ${Object.keys(variables).join(", ")}.`,
      details: { variable: name },
    });
  };
  if (isFunctionTable(table)) return evaluateFunction(table, valueOf);
  const nameOf = (dimension: number) => table.variables[dimension] || (dimension === 0 ? "TIME" : "");
  const at = table.extents.map((extent, dimension) => (extent === 1 ? 0 : valueOf(nameOf(dimension))));
  return interpolate(table, at);
}
