import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { GussetError } from "../../core/errors.js";

const timed = createContext({});

/**
 * "answer", or the code of the named error that the input ends in. Anything else is thrown: an error of ours that has
 * no name, or a run that passes `patienceMs`.
 */
export function outcomeOf(target, input, patienceMs) {
  const folder = mkdtempSync(join(tmpdir(), "gusset-fuzz-"));
  try {
    timed.run = () => target.run(input, folder);
    // Only this can stop synchronous code.
    runInContext("run()", timed, { timeout: patienceMs });
    return "answer";
  } catch (error) {
    if (isNamed(error)) return error.code;
    throw error.cause ?? error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const isNamed = (error) => error instanceof GussetError && error.code !== "internal_error";

/** Makes a value when it is first wanted. */
export function lazy(make) {
  let value;
  return () => (value ??= make());
}
