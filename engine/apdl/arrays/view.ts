import { GussetError } from "../../../core/errors.js";
import { engineLimits, pastLimit } from "../../base/limits.js";
import { requireMemory } from "../../numerics/kernels/memory.js";
import type { Context, Scalar } from "../core/context.js";
import { nearestInteger } from "../core/fields.js";
import {
  type ArrayParameter,
  axisEntry,
  isTextArray,
  offsetOf,
  readElement,
  requireArray,
  writeElement,
} from "../expressions/arrays.js";
import { resolveReference } from "../expressions/compile.js";
import { numeric } from "../expressions/operations.js";

/** The number of elements, if an array can have that many. */
export function checkedSize(extents: readonly number[]): number {
  const size = extents.reduce((product, extent) => product * extent, 1);
  const [message, { maxArrayValues }] = [`An array cannot be ${extents.join(" x ")}.`, engineLimits];
  if (!extents.every((extent) => extent >= 1)) {
    throw new GussetError("array_size_invalid", { message, remedy: "Give extents of 1 or more." });
  }
  if (size > maxArrayValues) {
    const advice = `Keep to ${maxArrayValues} values`;
    throw pastLimit("array_size_invalid", message, advice, "maxArrayValues", maxArrayValues);
  }
  requireMemory(Float64Array.BYTES_PER_ELEMENT * size, `An array of ${size} values`);
  return size;
}

/** An array from a starting element on, such as `A(3,2)`. Rows and columns count from 0 at that element. */
export class ArrayView {
  readonly name: string;
  readonly array: ArrayParameter;
  /** How many rows and columns lie from the start to the ends of the array. */
  readonly rows: number;
  readonly columns: number;
  /** The subscripts of the starting element. */
  readonly start: readonly number[];
  /** The dimension along which rows run: in a string array, the first counts characters. */
  readonly #rowDimension: number;

  constructor(name: string, array: ArrayParameter, subscripts: readonly number[] = []) {
    this.name = name;
    this.array = array;
    this.start = Array.from({ length: Math.max(3, subscripts.length) }, (_, d) => nearestInteger(subscripts[d] ?? 1));
    const inside = this.start.map((index, d) => (array.type === "table" && d < 2 && index === 0 ? 1 : index));
    offsetOf(name, array, inside);
    const d = (this.#rowDimension = array.type === "string" ? 1 : 0);
    this.rows = (array.extents[d] ?? 1) - this.start[d] + 1;
    this.columns = (array.extents[d + 1] ?? 1) - this.start[d + 1] + 1;
  }

  static of(context: Context, text: string): ArrayView {
    const { name, subscripts } = resolveReference(text, context);
    return new ArrayView(name, requireArray(context, name), subscripts);
  }

  /** The view, if the whole text is an array's name or one of its elements. */
  static find(context: Context, text: string): ArrayView | undefined {
    const [, name, inner = ""] = /^([A-Z_]\w*)\s*(?:\((.*)\))?$/i.exec(text) ?? [];
    if (!name || typeof context.parameter(name.toUpperCase()) !== "object") return undefined;
    let depth = 0;
    for (const character of inner) if ((depth += Number(character === "(") - Number(character === ")")) < 0) return;
    return ArrayView.of(context, text);
  }

  /** Like `of`, but makes the array, just large enough for the result, if there is none. */
  static result(context: Context, text: string, rows: number | undefined, columns = 1): ArrayView {
    const { name, subscripts: [row = 1, column = 1] = [] } = resolveReference(text, context);
    if (typeof context.parameter(name) !== "object" && rows !== undefined && Number.isFinite(rows)) {
      const extents = [row - 1 + Math.max(1, rows), column - 1 + columns, 1];
      context.assign(name, { type: "array", extents, values: new Float64Array(checkedSize(extents)) });
    }
    return ArrayView.of(context, text);
  }

  /** Beyond the array's end there are zeros or blanks. A table is read by position, not interpolated. */
  get(row: number, column = 0, plane = 0): Scalar {
    const { name, array } = this;
    if (row < 0 || row >= this.rows || column >= this.columns) return isTextArray(array) ? "" : 0;
    const at = this.#subscripts(row, column, plane);
    if (array.type !== "table") return readElement(name, array, at);
    const entry = axisEntry(at);
    return entry ? array.axes[entry.dimension][entry.index] : array.values[offsetOf(name, array, at)];
  }

  number(row: number, column = 0): number {
    return numeric(this.get(row, column));
  }

  set(row: number, column: number, value: Scalar, plane = 0): void {
    writeElement(this.name, this.array, this.#subscripts(row, column, plane), value);
  }

  #subscripts(row: number, column: number, plane: number): number[] {
    const at = this.start.slice();
    at[this.#rowDimension] += row;
    at[this.#rowDimension + 1] += column;
    at[2] += plane;
    return at;
  }
}

/** An operand of a vector operation: a column of an array, or a value that is the same in every row. */
export interface Operand {
  /** Undefined for a constant. */
  readonly rows?: number;
  readonly columns?: number;
  get(row: number, column?: number): Scalar;
}

export function operandOf(context: Context, text = "0"): Operand {
  const view = ArrayView.find(context, text);
  if (view) return view;
  const value = context.evaluate(text);
  return { get: () => value };
}
