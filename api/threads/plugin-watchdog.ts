import { GussetError } from "../../core/errors.js";
import { CallWatch } from "../../engine/base/routines/call-watch.js";
import { pluginFailure } from "../../engine/base/routines/routine.js";
import { flagOf } from "../settings.js";

const LOOK_EVERY_MS = 100;

/** Watches one engine thread for a call into a plugin that does not return. */
export class PluginWatchdog {
  readonly #watch = new CallWatch();
  #timer?: NodeJS.Timeout;

  constructor(private readonly mostSeconds: number) {}

  /** For the thread's `reportCallsIn`. */
  get memory(): SharedArrayBuffer {
    return this.#watch.memory;
  }

  start(onOverrun: (error: GussetError) => void): void {
    let [serial, since] = [-1, 0];
    this.#timer = setInterval(() => {
      const call = this.#watch.current();
      if (call?.serial !== serial) [serial, since] = [call?.serial ?? -1, performance.now()];
      else if (performance.now() - since > 1000 * this.mostSeconds) onOverrun(this.#overrun(call));
    }, LOOK_EVERY_MS);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  /** Why the thread ended by itself. */
  death(cause?: Error): GussetError {
    const call = this.#watch.current();
    const reason = cause ? `: ${cause.message}` : "";
    if (call) return pluginFailure(call.plugin, call.role, `ended its thread${reason}`, cause);
    return new GussetError("worker_failed", {
      kind: "internal",
      message: `The engine's thread ended in the middle of its work${reason}.`,
      remedy: "If it ran out of memory, use a smaller model or a larger machine. Otherwise please report it.",
      cause,
    });
  }

  #overrun({ plugin, role }: { plugin: string; role: string }): GussetError {
    const { code, message } = pluginFailure(plugin, role, `did not return within ${this.mostSeconds} s`);
    const remedy = `Mend the plugin, or raise the setting maxPluginSeconds (${flagOf("maxPluginSeconds")}).`;
    return new GussetError(code, { message, remedy, details: { plugin, setting: "maxPluginSeconds" } });
  }
}
