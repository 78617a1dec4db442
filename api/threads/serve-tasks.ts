import type { MessagePort } from "node:worker_threads";
import { setEngineLimits } from "../../engine/base/limits.js";
import { endPython } from "../../engine/base/python/bridge.js";
import { loadPlugins } from "../../engine/plugins/load.js";
import { Encoded } from "../encoding/encoded.js";
import { errorOf } from "../errors.js";
import type { EngineSettings } from "../settings.js";
import type { TaskContext } from "../tasks/context.js";
import { type TaskName, TASKS } from "../tasks/index.js";
import { SessionCache } from "../tasks/session-cache.js";
import { SourceCache } from "../tasks/source-cache.js";
import { MemoryGauge } from "./memory-gauge.js";
import type { FromThread, StoredState, ToThread } from "./protocol.js";
import { Reporter } from "./reporter.js";

const buffersOf = (output: unknown) => (output instanceof Encoded ? output.chunks.map(({ buffer }) => buffer) : []);

async function perform(name: TaskName, input: unknown, context: TaskContext): Promise<unknown> {
  try {
    return await TASKS[name](input as never, context);
  } finally {
    endPython();
  }
}

/** The thread's end: runs the tasks that come through the port, in order. */
export function serveTasks(port: MessagePort, settings: EngineSettings): void {
  const send = (message: FromThread, transfer: ArrayBuffer[] = []) => port.postMessage(message, transfer);
  const reporter = new Reporter((reports) => send({ type: "reports", reports }));
  let takeState: (state: StoredState) => void;
  const storedState = () =>
    new Promise<StoredState>((resolve) => {
      takeState = resolve;
      send({ type: "stateWanted" });
    });
  const memory = new MemoryGauge();
  const report: TaskContext["report"] = (said) => {
    reporter.report(said);
    if (said.type === "progress") memory.check();
  };
  const [sessions, sources] = [new SessionCache(storedState, report), new SourceCache()];
  const loading = loadPlugins(settings.plugins, settings);
  // The first task tells of a failure.
  loading.catch(() => undefined);
  port.on(
    "close",
    () =>
      void loading.then(
        ({ unload }) => unload(),
        () => undefined,
      ),
  );

  async function run(name: TaskName, input: unknown) {
    try {
      const context: TaskContext = { report, sessions, sources, settings, plugins: (await loading).plugins };
      setEngineLimits(settings.limits);
      memory.start();
      const output = await perform(name, input, context);
      reporter.flush();
      send({ type: "done", output }, buffersOf(output));
    } catch (thrown) {
      reporter.flush();
      const error = errorOf(thrown);
      send({
        type: "failed",
        error: error.toJSON(),
        stack: (error.cause instanceof Error ? error.cause : error).stack,
      });
    }
  }

  function forget(key: string) {
    sessions.forget(key);
    sources.forget(key);
    send({ type: "forgotten" });
  }

  let line = Promise.resolve();
  port.on("message", (message: ToThread) => {
    if (message.type === "state") takeState(message.state);
    else if (message.type === "task") line = line.then(() => run(message.name as TaskName, message.input));
    else line = line.then(() => forget(message.key));
  });
}
