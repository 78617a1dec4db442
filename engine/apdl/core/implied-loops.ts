import { passCount } from "../../../core/apdl-rules.js";
import type { Context } from "./context.js";

const RANGE = /'[^']*'|(?<=[(,])[^(),:']+(?::[^(),:']+){1,2}(?=[,)])/g;

const isInParentheses = (before: string) => before.split("(").length > before.split(")").length;

/** The commands that one with ranges such as `(1:9:2)` stands for. The shortest range sets their number. */
export function impliedLoop(
  text: string,
  context: Context,
): { count: number; pass(index: number): string } | undefined {
  const ranges = new Map<number, { first: number; step: number; count: number }>();
  for (const { 0: range, index } of text.matchAll(RANGE)) {
    if (range[0] === "'" || !isInParentheses(text.slice(0, index))) continue;
    const [first, last, step = 1] = range.split(":").map((part) => context.number(part.trim()));
    ranges.set(index, { first, step, count: passCount(first, last, step) });
  }
  if (ranges.size === 0) return undefined;
  return {
    count: Math.min(...[...ranges.values()].map(({ count }) => count)),
    pass: (index) =>
      text.replace(RANGE, (typed, at: number) => {
        const range = ranges.get(at);
        return range ? String(range.first + index * range.step) : typed;
      }),
  };
}
