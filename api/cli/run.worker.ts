// `gusset run` on a thread, where a plugin that never returns can be ended.
import { parentPort, workerData } from "node:worker_threads";
import { reportCallsIn } from "../../engine/base/routines/routine.js";
import { GussetError } from "../../core/errors.js";
import { loadPlugins } from "../../engine/plugins/load.js";
import type { WatchedRun } from "./run-watched.js";
import { runHere } from "./run.js";

const { deck, options, watch, isTTY, columns } = workerData as WatchedRun;
const stream = (name: "stdout" | "stderr") => ({ write: (text: unknown) => parentPort!.postMessage({ [name]: text }) });

reportCallsIn(watch);
try {
  await loadPlugins(options.plugin ?? [], options);
  runHere(deck, options, { stdout: stream("stdout"), stderr: { ...stream("stderr"), isTTY, columns } });
  parentPort!.postMessage({ done: true });
} catch (error) {
  parentPort!.postMessage({ error: GussetError.from(error).toJSON() });
}
