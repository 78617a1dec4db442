import { GussetError } from "../../core/errors.js";
import { flagOf } from "../../engine/base/limits.js";
import { CallWatch } from "../../engine/base/routines/call-watch.js";
import { pluginFailure } from "../../engine/base/routines/routine.js";
import { limitExceeded, type Limits } from "../settings.js";

const LOOK_EVERY_MS = 100;
/** A thread that reports progress minds its own memory. One that has not for this long is judged from outside. */
const SILENCE_MS = 500;

/** Watches one engine thread from outside, for a task or a call into a plugin that goes past its limits. */
export class Watchdog {
  readonly #watch = new CallWatch();
  #timer?: NodeJS.Timeout;
  #heardAt = 0;
  #residentThen?: number;

  /** `runningJobs` tells how many share the process's memory. */
  constructor(
    private readonly limits: Limits,
    private readonly runningJobs: () => number = () => 1,
  ) {}

  /** For the thread's `reportCallsIn`. */
  get memory(): SharedArrayBuffer {
    return this.#watch.memory;
  }

  start(onOverrun: (error: GussetError) => void): void {
    const { maxJobSeconds, maxPluginSeconds } = this.limits;
    const startedAt = performance.now();
    let [serial, since] = [-1, 0];
    this.hear();
    this.#timer = setInterval(() => {
      const [call, time] = [this.#watch.current(), performance.now()];
      if (call?.serial !== serial) [serial, since] = [call?.serial ?? -1, time];
      else if (time - since > 1000 * maxPluginSeconds) onOverrun(this.#overrun(call));
      if (time - startedAt > 1000 * maxJobSeconds) onOverrun(limitExceeded("maxJobSeconds", maxJobSeconds));
      if (this.#hasSwollen(time)) onOverrun(this.#outOfMemory());
    }, LOOK_EVERY_MS);
  }

  /** Notes that the thread has reported. */
  hear(): void {
    this.#heardAt = performance.now();
    this.#residentThen = undefined;
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  /** Why the thread ended by itself. */
  death(cause?: NodeJS.ErrnoException): GussetError {
    if (cause?.code === "ERR_WORKER_OUT_OF_MEMORY") return this.#outOfMemory();
    const call = this.#watch.current();
    const reason = cause ? `: ${cause.message}` : "";
    if (call) return pluginFailure(call.plugin, call.role, `ended its thread${reason}`, cause);
    return new GussetError("worker_failed", {
      kind: "internal",
      message: `The engine's thread ended in the middle of its work${reason}.`,
      remedy: "Send the job again. If that fails too, please report it.",
      cause,
    });
  }

  #hasSwollen(time: number): boolean {
    const resident = process.memoryUsage.rss();
    this.#residentThen ??= resident;
    const allowed = this.limits.maxJobMemoryBytes * Math.max(1, this.runningJobs());
    return time - this.#heardAt > SILENCE_MS && resident - this.#residentThen > allowed;
  }

  #outOfMemory(): GussetError {
    const { plugin } = this.#watch.current() ?? {};
    return limitExceeded("maxJobMemoryBytes", this.limits.maxJobMemoryBytes).at({ plugin });
  }

  #overrun({ plugin, role }: { plugin: string; role: string }): GussetError {
    const { code, message } = pluginFailure(plugin, role, `did not return within ${this.limits.maxPluginSeconds} s`);
    const remedy = `Mend the plugin, or raise the setting maxPluginSeconds (${flagOf("maxPluginSeconds")}).`;
    return new GussetError(code, { message, remedy, details: { plugin, setting: "maxPluginSeconds" } });
  }
}
