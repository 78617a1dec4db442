import { Worker } from "node:worker_threads";
import { GussetError } from "../../core/errors.js";
import { serviceClosing } from "../errors.js";
import { builtPath } from "../package.js";
import { Turns } from "../service/turns.js";
import type { EngineSettings } from "../settings.js";
import type { TaskInput, TaskName, TaskOutput } from "../tasks/index.js";
import { EngineThread, type TaskOptions, type Thread } from "./engine-thread.js";
import { Watchdog } from "./watchdog.js";
import type { ThreadSetup } from "./protocol.js";

export type { TaskOptions };
export type StartThread = (setup: ThreadSetup) => Thread;

/** More keys than a thread's caches hold, so that none that it has open is missed. */
const REMEMBERED_KEYS = 32;
/** Room on the heap for the code and the caches of a thread, besides its job. */
const LOADED_ENGINE_MB = 256;
/** Those that may keep a core busy for long. */
const LONG_TASKS: readonly TaskName[] = ["changeModel", "runRow", "runWorkflow", "runResultSnippet"];

// A host's own flags, such as --input-type or a loader, are not for the engine.
const startWorker: StartThread = (workerData) => {
  const maxOldGenerationSizeMb = LOADED_ENGINE_MB + workerData.settings.limits.maxJobMemoryBytes / 2 ** 20;
  const resourceLimits = { maxOldGenerationSizeMb };
  return new Worker(builtPath("engine-thread.worker"), { execArgv: [], workerData, resourceLimits });
};

/** Engine threads, started when needed. A task goes to a thread that already has its model or result open. */
export class ThreadPool {
  /** Hears of each task that ends. `outcome` is "succeeded", or the code of its error. */
  onTaskEnd?: (end: { task: TaskName; key?: string; seconds: number; outcome: string }) => void;
  #threads: EngineThread[] = [];
  readonly #turns: Turns;
  readonly #runningJobs = new Int32Array(new SharedArrayBuffer(4));
  #isClosed = false;

  constructor(
    size: number,
    private readonly settings: EngineSettings,
    private readonly startThread = startWorker,
  ) {
    this.#turns = new Turns(size);
  }

  run<Name extends TaskName>(name: Name, input: TaskInput<Name>, options: TaskOptions = {}): Promise<TaskOutput<Name>> {
    const start = async () => {
      options.signal?.throwIfAborted();
      if (this.#isClosed) throw serviceClosing();
      const jobs = Number(LONG_TASKS.includes(name));
      Atomics.add(this.#runningJobs, 0, jobs);
      const [{ key }, startedAt] = [options, performance.now()];
      let outcome = "succeeded";
      try {
        return (await this.#threadFor(key).run(name, input, options)) as TaskOutput<Name>;
      } catch (error) {
        outcome = error instanceof GussetError ? error.code : "abandoned";
        throw error;
      } finally {
        this.onTaskEnd?.({ task: name, key, seconds: (performance.now() - startedAt) / 1000, outcome });
        Atomics.sub(this.#runningJobs, 0, jobs);
      }
    };
    return this.#turns.run(start, options.signal);
  }

  /** Starts a thread ahead of the first task, which then need not wait for the engine to load. */
  warmUp(): void {
    this.#threadFor();
  }

  /** Closes the files of a model or result, so that deleting them frees their space. */
  async forget(key: string): Promise<void> {
    await Promise.all(this.#threads.filter(({ isAlive }) => isAlive).map((thread) => thread.forget(key)));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#threads.map((thread) => thread.end(serviceClosing())));
  }

  #threadFor(key?: string): EngineThread {
    this.#threads = this.#threads.filter(({ isAlive }) => isAlive);
    const idle = this.#threads.filter(({ isBusy }) => !isBusy);
    const thread = idle.find(({ keys }) => key !== undefined && keys.has(key)) ?? idle[0] ?? this.#add();
    if (key !== undefined) {
      thread.keys.delete(key);
      thread.keys.add(key);
      for (const oldest of thread.keys) if (thread.keys.size > REMEMBERED_KEYS) thread.keys.delete(oldest);
    }
    return thread;
  }

  #add(): EngineThread {
    const { settings } = this;
    const watchdog = new Watchdog(settings.limits, () => Atomics.load(this.#runningJobs, 0));
    const setup = { settings, runningJobs: this.#runningJobs, watch: watchdog.memory };
    const thread = new EngineThread(this.startThread(setup), watchdog);
    this.#threads.push(thread);
    return thread;
  }
}
