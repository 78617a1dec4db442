import { GussetError } from "../../../core/errors.js";
import { Routine } from "./routine.js";

/** The routines of one kind that the loaded plugins gave this thread. Names match in any case. */
export class RoutineTable<Part> {
  readonly #routines = new Map<string, Routine<Part>>();

  /** `kind` is a noun, such as "creep law". */
  constructor(readonly kind: string) {}

  get all(): Routine<Part>[] {
    return [...this.#routines.values()];
  }

  /** Returns the function that takes it out again. */
  add(plugin: string, name: string, part: Part): () => void {
    const routine = new Routine(plugin, `${this.kind} "${name}"`, part);
    const namesake = this.find(name);
    if (namesake) throw routine.failure(`has the name of one in the plugin "${namesake.plugin}"`);
    this.#routines.set(name.toUpperCase(), routine);
    return () => void this.#routines.delete(name.toUpperCase());
  }

  find(name: string): Routine<Part> | undefined {
    return this.#routines.get(name.toUpperCase());
  }

  /** The one of that name, or with no name the only one. `user` is what needs it, such as "Material 2". */
  choose(name: string | undefined, user: string): Routine<Part> {
    const candidates = name ? [this.find(name)].filter((found) => found !== undefined) : this.all;
    if (candidates.length === 1) return candidates[0];
    const known = [...this.#routines.keys()].join(", ");
    const wanted = `a plugin's ${this.kind}${name ? ` named ${name}` : ""}`;
    throw new GussetError("plugin_missing", {
      kind: "unsupported",
      message: `${user} needs ${wanted}, and ${candidates.length === 0 ? "none is" : "several are"} loaded.`,
      remedy: known ? `Name one of: ${known}.` : "Name the plugin with --plugin when Gusset starts.",
    });
  }
}
