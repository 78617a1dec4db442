// Every call into a plugin goes through here, so that whatever goes wrong in it carries the plugin's name.
import { GussetError } from "../../../core/errors.js";
import { CallWatch } from "./call-watch.js";

let watch = new CallWatch();
let running: Uint8Array | undefined;

/** Lets another thread see which plugin this one is inside. */
export function reportCallsIn(memory: SharedArrayBuffer): void {
  watch = new CallWatch(memory);
}

function marked<T>(label: Uint8Array | undefined, work: () => T): T {
  const outer = running;
  watch.mark((running = label));
  try {
    return work();
  } finally {
    watch.mark((running = outer));
  }
}

/** Runs the engine's own work on a plugin's behalf. Its time is not the plugin's. */
export const outsidePlugins = <T>(work: () => T): T => marked(undefined, work);

/** `fault` completes "The routine". */
export const pluginFailure = (plugin: string, role: string, fault: string, cause?: unknown) =>
  new GussetError("plugin_failed", {
    message: `The ${role} of the plugin "${plugin}" ${fault}.`,
    remedy: "Mend the plugin, or the input that it was given.",
    details: { plugin },
    cause,
  });

/** The first place in a stack that is not ours or Node's. */
function placeOf(thrown: unknown): string {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  const place = /^\s+at (?!.*node:).*?([^/\\(]+:\d+):\d+\)?$/m.exec(stack)?.[1];
  return place ? ` at ${place}` : "";
}

const isPromise = (value: unknown): value is Promise<unknown> => value instanceof Promise;

/** One part of a plugin, such as a material or an operator. */
export class Routine<Part> {
  readonly #label: Uint8Array;

  constructor(
    readonly plugin: string,
    /** Such as `material "mises"`. */
    readonly role: string,
    readonly part: Part,
  ) {
    this.#label = CallWatch.labelOf(plugin, role);
  }

  call<T>(work: (part: Part) => T): T {
    let answer: T;
    try {
      answer = marked(this.#label, () => work(this.part));
    } catch (thrown) {
      throw this.#named(thrown);
    }
    if (!isPromise(answer)) return answer;
    answer.catch(() => undefined);
    throw this.failure("returned a promise, and the engine cannot wait for one");
  }

  /** For loading, which alone may be asynchronous. */
  async await<T>(work: () => Promise<T>): Promise<T> {
    watch.mark(this.#label);
    try {
      return await work();
    } catch (thrown) {
      throw this.#named(thrown);
    } finally {
      watch.mark(running);
    }
  }

  failure(fault: string, cause?: unknown): GussetError {
    return pluginFailure(this.plugin, this.role, fault, cause);
  }

  /** A value that it gave, which must be a finite number. */
  number(value: unknown, what: string): number {
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw this.failure(`gave ${String(value)} as ${what}`);
  }

  /** Values that it gave, which must be finite and, where `count` is given, that many. Rows may be nested. */
  numbers(given: unknown, count: number | undefined, what: string): ArrayLike<number> {
    const isNested = Array.isArray(given) && typeof given[0] === "object";
    const values = (isNested ? given.flatMap((row) => Array.from(row ?? [NaN])) : given) as ArrayLike<number>;
    const length = values?.length;
    if (length === undefined || length !== (count ?? length)) {
      throw this.failure(`gave ${length ?? "no"} values as ${what}${count === undefined ? "" : `, not ${count}`}`);
    }
    for (let k = 0; k < length; k++) if (!Number.isFinite(values[k])) this.number(values[k], `item ${k} of ${what}`);
    return values;
  }

  #named(thrown: unknown): GussetError {
    if (!(thrown instanceof GussetError)) return this.failure(`threw ${String(thrown)}${placeOf(thrown)}`, thrown);
    if (thrown.details.plugin !== undefined || thrown.kind === "cancelled") return thrown;
    const { code, kind, remedy, details, cause } = thrown;
    const message = `The ${this.role} of the plugin "${this.plugin}": ${thrown.message}`;
    return new GussetError(code, { kind, message, remedy, cause, details: { ...details, plugin: this.plugin } });
  }
}
