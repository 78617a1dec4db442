import { Worker } from "node:worker_threads";
import { type ErrorData, GussetError } from "../../core/errors.js";
import { builtPath } from "../package.js";
import { limitsOf } from "../settings.js";
import { Watchdog } from "../threads/watchdog.js";
import type { RunFlags } from "./run.js";
import type { Terminal } from "./terminal.js";

export interface WatchedRun {
  readonly deck: string;
  readonly options: RunFlags;
  readonly watch: SharedArrayBuffer;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

type Message = { stdout?: string; stderr?: string; done?: true; error?: ErrorData };

/** Runs a deck on a thread of its own, and watches its time and its plugins from this one. */
export async function runWatched(deck: string, options: RunFlags, { stdout, stderr }: Terminal): Promise<void> {
  const watchdog = new Watchdog(limitsOf(options));
  const { isTTY, columns } = stderr;
  const given = { ...options, folder: process.cwd() };
  const workerData: WatchedRun = { deck, options: given, watch: watchdog.memory, isTTY, columns };
  const worker = new Worker(builtPath("run.worker"), { workerData, execArgv: [] });
  try {
    await new Promise((resolve, reject) => {
      watchdog.start(reject);
      worker.on("message", (message: Message) => {
        watchdog.hear();
        if (message.stdout) stdout.write(message.stdout);
        if (message.stderr) stderr.write(message.stderr);
        if (message.error) reject(new GussetError(message.error.code, message.error));
        if (message.done) resolve(undefined);
      });
      worker.on("error", (error) => reject(watchdog.death(error))).on("exit", () => reject(watchdog.death()));
    });
  } finally {
    watchdog.stop();
    await worker.terminate();
  }
}
