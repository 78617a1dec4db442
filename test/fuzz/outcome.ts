import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { GussetError } from "../../core/errors.js";
import { setEngineLimits } from "../../engine/base/limits.js";

/** So low that what is allowed is also quick, and whatever is slow has escaped them. */
const LIMITS = { maxEntities: 5000, maxArrayValues: 20_000, maxWrittenBytes: 1e6, maxJobMemoryBytes: 2 ** 30 };

const timed = createContext({});

/**
 * "answer", or the code of the named error that the input ends in. Anything else is thrown: an error of ours that has
 * no name, or a run that passes `patienceMs`.
 */
export function outcomeOf(target, input, patienceMs) {
  const folder = mkdtempSync(join(tmpdir(), "gusset-fuzz-"));
  try {
    setEngineLimits(LIMITS);
    timed.run = () => target.run(input, folder);
    // Only this can stop synchronous code.
    runInContext("run()", timed, { timeout: patienceMs });
    return "answer";
  } catch (error) {
    if (isNamed(error)) return error.code;
    throw error.cause ?? error;
  } finally {
    setEngineLimits({});
    rmSync(folder, { recursive: true, force: true });
  }
}

export const isNamed = (error) => error instanceof GussetError && error.code !== "internal_error";

/** Makes a value when it is first wanted. */
export function lazy(make) {
  let value;
  return () => (value ??= make());
}
