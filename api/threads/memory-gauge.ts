import { engineLimitExceeded, engineLimits } from "../../engine/base/limits.js";

const LOOK_EVERY_MS = 50;

/** Unlike the resident size, these figures are the thread's own. */
function bytesOfThread(): number {
  const { heapUsed, external, arrayBuffers } = process.memoryUsage();
  return heapUsed + Math.max(external, arrayBuffers);
}

/** Tells, on an engine thread, whether its task has taken more memory than it may. */
export class MemoryGauge {
  #least = 0;
  #lookedAt = 0;

  start(): void {
    this.#least = bytesOfThread();
  }

  check(): void {
    if (performance.now() - this.#lookedAt < LOOK_EVERY_MS) return;
    this.#lookedAt = performance.now();
    const bytes = bytesOfThread();
    // What earlier tasks left may be collected in the middle of this one.
    this.#least = Math.min(this.#least, bytes);
    if (bytes - this.#least > engineLimits.maxJobMemoryBytes) throw engineLimitExceeded("maxJobMemoryBytes");
  }
}
