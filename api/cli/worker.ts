import { once } from "node:events";
import { pino } from "pino";
import { QueueWorker } from "../queue/queue-worker.js";
import { shownAddress } from "../queue/redis.js";
import { leaseMsOf, type QueueOptions } from "../queue/settings.js";
import { type Limits, limitsOf } from "../settings.js";
import type { PluginFlags } from "./options.js";
import { onStopRequest } from "./stop-request.js";
import type { Terminal } from "./terminal.js";

export interface WorkerFlags extends Partial<Limits>, PluginFlags, QueueOptions {
  readonly untilStdinCloses?: boolean;
}

const GRACE_MS = 5000;

/** `gusset worker`. Resolves once the worker has stopped. */
export async function work(flags: WorkerFlags, { stdout, stderr }: Terminal): Promise<void> {
  const { queue: url = "", plugin: plugins = [], allowPython = false } = flags;
  const settings = { limits: limitsOf(flags), plugins, folder: process.cwd(), allowPython };
  const log = pino({ level: "warn", timestamp: pino.stdTimeFunctions.isoTime }, stderr);
  const worker = await QueueWorker.start({ url, leaseMs: leaseMsOf(flags), settings, log });
  const stopping = new AbortController();
  onStopRequest(flags, () => stopping.abort());
  stdout.write(`Gusset is taking jobs from ${shownAddress(url)}, ${settings.limits.maxRunningJobs} at a time\n`);
  await once(stopping.signal, "abort");
  await worker.close(GRACE_MS);
}
