import { freemem, totalmem } from "node:os";
import { GussetError } from "../../../core/errors.js";
import { engineLimits, pastLimit } from "../../base/limits.js";
import { helpers } from "../threads/helpers.js";
import { dropLargeSpares, returnArena, spareBytes } from "./arena-pool.js";
import type { Arena } from "./kernels.js";

/** Below this size, asking the system for its free memory would be a good part of the work. */
const TRIFLING_BYTES = 16 << 20;
const IDLE_MILLISECONDS = 1000;

let idleTimer: NodeJS.Timeout | undefined;

/** Only Linux counts reclaimable caches as free. A container's limit, where there is one, comes on top. */
export function availableBytes(): number {
  const used = process.memoryUsage.rss();
  const onMachine = process.platform === "linux" ? freemem() : totalmem() - used;
  const left = Math.max(0, Math.min(onMachine, (process.constrainedMemory() || Infinity) - used)) + spareBytes();
  return Math.min(left, engineLimits.maxJobMemoryBytes);
}

/** Refuses a `task`, such as "Factoring 9 equations", that needs more than `limit` or than the machine has left. */
export function requireMemory(needed: number, task: string, limit = Infinity): void {
  const { maxJobMemoryBytes } = engineLimits;
  if (needed > maxJobMemoryBytes) {
    const message = `${task} needs ${inWords(needed)} of memory, and a job may take ${inWords(maxJobMemoryBytes)}.`;
    const refusal = pastLimit(
      "memory_insufficient",
      message,
      "Use a smaller model",
      "maxJobMemoryBytes",
      maxJobMemoryBytes,
    );
    throw refusal.at({ neededBytes: needed, availableBytes: maxJobMemoryBytes });
  }
  const available = Math.min(limit, needed > TRIFLING_BYTES ? availableBytes() : Infinity);
  if (needed <= available) return;
  throw new GussetError("memory_insufficient", {
    kind: "limit",
    message: `${task} needs ${inWords(needed)} of memory, and ${inWords(available)} is available.`,
    remedy: "Use a coarser mesh or symmetry, or run with more memory.",
    details: { neededBytes: needed, availableBytes: available },
  });
}

/** Keeps the memory for the next solver, and gives it back to the system if none follows soon. */
export function releaseArenas(arenas: readonly Arena[]): void {
  arenas.forEach(returnArena);
  if (arenas[0].bytes > TRIFLING_BYTES) tidyWhenIdle();
}

export function tidyWhenIdle(): void {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(tidy, IDLE_MILLISECONDS).unref();
}

async function tidy(): Promise<void> {
  dropLargeSpares();
  await helpers.stop();
  // The collector is blind to shared memory. Ordinary buffers, never touched and so free, make it run.
  for (let round = 0; round < 2; round++) new ArrayBuffer(256 << 20);
}

function inWords(bytes: number): string {
  return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)} GB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
