// How APDL compares and counts. The interpreter and the SDK's programs must agree on it.
import { GussetError } from "./errors.js";

export const COMPARISONS = ["EQ", "NE", "LT", "GT", "LE", "GE", "ABLT", "ABGT"] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** What MAPDL gives a parameter that has no value. */
export const TINY = 2 ** -100;

type Scalar = number | string;

/** Numbers this close count as equal, as in MAPDL. */
const TOLERANCE = 1e-10;

/** Negative, zero or positive. Text is never equal to a number, except that a blank is 0. */
function order(a: Scalar, b: Scalar): number {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= TOLERANCE ? 0 : a - b;
  const [left, right] = [a, b].map((value) => (typeof value === "string" ? value.trimEnd() : value) || 0);
  if (typeof left !== typeof right) return NaN;
  return left === right ? 0 : left < right ? -1 : 1;
}

export function comparesAs(a: Scalar, oper: string, b: Scalar): boolean {
  if (oper === "ABLT" || oper === "ABGT") return comparesAs(Math.abs(Number(a)), oper.slice(2), Math.abs(Number(b)));
  const sign = order(a, b);
  if (oper === "EQ" || oper === "NE") return (sign === 0) === (oper === "EQ");
  if (sign === 0) return oper === "LE" || oper === "GE";
  return oper[0] === "L" ? sign < 0 : sign > 0;
}

/** How many values lie from `first` to `last`. The margin keeps an end that rounding has nudged out of reach. */
export function passCount(first: number, last: number, step: number): number {
  if (step !== 0) return Math.max(0, Math.floor((last - first) / step + 1e-9) + 1);
  throw new GussetError("loop_invalid", { message: "The loop's increment is 0.", remedy: "Give another increment." });
}
