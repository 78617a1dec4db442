import { GussetError } from "../../../core/errors.js";
import type { Parameter } from "../../model/parameters.js";
import type { Scalar } from "./context.js";

/**
 * Scalars that are given from outside, as by a row of a study. What a deck assigns to one before using it is its
 * default, and is passed over. A later assignment may be a default or a step of a calculation, so it is refused.
 */
export class FixedParameters {
  readonly #used = new Set<string>();

  /** By upper-case name. */
  constructor(readonly values: ReadonlyMap<string, Scalar>) {}

  get unused(): string[] {
    return [...this.values.keys()].filter((name) => !this.#used.has(name));
  }

  noteUse(name: string): void {
    if (this.values.has(name)) this.#used.add(name);
  }

  /** The value that the parameter has after the deck has assigned `value` to it. */
  assigned(name: string, value: Parameter): Parameter {
    const fixed = this.values.get(name);
    if (fixed === undefined || fixed === value) return value;
    const isArray = typeof value === "object";
    if (!isArray && !this.#used.has(name)) return fixed;
    throw new GussetError("parameter_reassigned", {
      message: `The study sets ${name}, but the deck ${isArray ? "makes it an array" : "changes it after using it"}.`,
      remedy: `Set the default of ${name} before its first use, and give what is derived from it another name.`,
      details: { parameter: name },
    });
  }
}
