import { GussetError } from "../../../core/errors.js";
import type { Lines } from "./command.js";

export const unclosed = (opener: string, closer: string) =>
  new GussetError("block_unclosed", {
    message: `A ${opener} has no ${closer}.`,
    remedy: `Add the ${closer}, in the same file as its ${opener}.`,
  });

/** The raw lines of a block, without the one that closes it. */
export function linesUpTo(lines: Lines, closing: RegExp, opener: string, closer: string): string[] {
  const body: string[] = [];
  for (let line; (line = lines.next()) !== undefined; body.push(line)) {
    if (closing.test(line)) return body;
  }
  throw unclosed(opener, closer);
}
