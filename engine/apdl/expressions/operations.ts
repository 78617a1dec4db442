import { TINY } from "../../../core/apdl-rules.js";
import { GussetError, notSupported } from "../../../core/errors.js";
import { REAL_FUNCTIONS } from "../core/command-names.js";
import type { Context, Scalar } from "../core/context.js";
import type { GetFunction } from "../core/get-item.js";
import { readElement, requireArray, wrongType } from "./arrays.js";

export type Expression = (context: Context) => Scalar;

export function numeric(value: Scalar): number {
  if (typeof value === "number") return value;
  if (value.trim() === "") return 0;
  throw wrongType(`A number is needed, not the text '${value}'.`, "Give a number, or convert the text with VALCHR.");
}

export function finite(value: number, what: () => string): number {
  if (Number.isFinite(value)) return value;
  throw new GussetError("value_undefined", {
    message: `${what()} has no finite value.`,
    remedy: "Check the values that go into it.",
  });
}

function divide(dividend: number, divisor: number, context: Context): number {
  if (divisor !== 0) return dividend / divisor;
  const remedy = "Test the divisor with *IF first.";
  context.tolerate(new GussetError("division_by_zero", { message: `${dividend} is divided by zero.`, remedy }));
  return 0;
}

const OPERATORS: Record<string, (a: number, b: number, context: Context) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": divide,
  "**": (a, b) => a ** b,
  "<": (a, b) => Math.min(a, b),
  ">": (a, b) => Math.max(a, b),
};

export function binary(operator: string, left: Expression, right: Expression): Expression {
  const apply = OPERATORS[operator];
  return (context) => {
    const a = numeric(left(context));
    const b = numeric(right(context));
    const value = apply(a, b, context);
    return Number.isFinite(value) ? value : finite(value, () => `(${a})${operator}(${b})`);
  };
}

export function readName(name: string): Expression {
  return (context) => {
    const value = context.useParameter(name);
    if (typeof value === "object") return readElement(name, value, [1]);
    if (value !== undefined) return value;
    context.tolerate(
      new GussetError("parameter_unknown", {
        message: `The parameter ${name} is not defined.`,
        remedy: `Set ${name} first, or put it in quotes if it is text.`,
        details: { parameter: name },
      }),
    );
    return TINY;
  };
}

function call(entry: GetFunction, given: readonly (Expression | undefined)[], context: Context): Scalar {
  if (given.findLastIndex(Boolean) >= entry.arguments.length) {
    throw new GussetError("expression_invalid", {
      message: `${entry.name} is given ${given.length} arguments.`,
      remedy: `Write it as ${entry.name}(${entry.arguments.join(",")}).`,
    });
  }
  const values = entry.arguments.map((_, index) => given[index]?.(context) ?? 0);
  const value = entry.call(context, ...(entry.takesText ? values : values.map(numeric)));
  return typeof value === "string" ? value : finite(value, () => `${entry.name}(${values.join(",")})`);
}

/** An array element or a function call. An array hides a function of its name. */
export function readSubscripted(name: string, given: readonly (Expression | undefined)[]): Expression {
  return (context) => {
    if (typeof context.parameter(name) !== "object") {
      const entry = context.vocabulary.functions.get(name);
      if (entry) return call(entry, given, context);
      if (REAL_FUNCTIONS.has(name)) throw notSupported(`The function ${name}`, "Use *GET or other functions.");
    }
    const subscripts = given.map((subscript) => (subscript ? numeric(subscript(context)) : 1));
    return readElement(name, requireArray(context, name), subscripts);
  };
}
