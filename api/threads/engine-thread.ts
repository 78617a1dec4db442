import { GussetError } from "../../core/errors.js";
import type { Watchdog } from "./watchdog.js";
import type { FromThread, Report, StoredState, ToThread } from "./protocol.js";

/** The part of a `Worker` that is used. */
export interface Thread {
  postMessage(message: ToThread): void;
  on(event: "message", listener: (message: FromThread) => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
  on(event: "exit", listener: () => void): unknown;
  terminate(): Promise<unknown>;
  ref(): void;
  unref(): void;
}

export interface TaskOptions {
  /** The id of the model or result concerned. A thread that has it open is preferred. */
  readonly key?: string;
  /** Ends the task by ending its thread, which also stops an endless loop or a WebAssembly kernel. */
  readonly signal?: AbortSignal;
  readonly onReport?: (report: Report) => void;
  /** Called if the thread lacks the model's current state. */
  readonly storedState?: () => Promise<StoredState>;
}

interface RunningTask extends TaskOptions {
  resolve(output: unknown): void;
  reject(error: unknown): void;
}

/** The service's end of one thread. */
export class EngineThread {
  /** The keys of its latest tasks, oldest first. */
  readonly keys = new Set<string>();
  isAlive = true;
  #task?: RunningTask;
  #endReason?: unknown;
  #awaitingForget: (() => void)[] = [];

  constructor(
    private readonly thread: Thread,
    private readonly watchdog: Watchdog,
  ) {
    thread.on("message", (message) => this.#receive(message));
    thread.on("error", (error) => {
      this.isAlive = false;
      this.#endReason ??= watchdog.death(error);
    });
    thread.on("exit", () => {
      this.isAlive = false;
      this.#task?.reject(this.#endReason ?? watchdog.death());
      for (const resolve of this.#awaitingForget.splice(0)) resolve();
    });
    thread.unref();
  }

  get isBusy(): boolean {
    return this.#task !== undefined;
  }

  /** Settles only once the thread can no longer write anything for the task. */
  async run(name: string, input: unknown, options: TaskOptions): Promise<unknown> {
    const abort = () => void this.end(options.signal?.reason);
    options.signal?.addEventListener("abort", abort);
    this.thread.ref();
    this.watchdog.start((error) => void this.end(error));
    try {
      return await new Promise((resolve, reject) => {
        this.#task = { ...options, resolve, reject };
        this.thread.postMessage({ type: "task", name, input });
      });
    } finally {
      options.signal?.removeEventListener("abort", abort);
      this.watchdog.stop();
      this.#task = undefined;
      this.thread.unref();
    }
  }

  /** Has the thread drop what it holds of a model or result. A busy one does so after its task, unawaited. */
  async forget(key: string): Promise<void> {
    this.keys.delete(key);
    const forgotten = new Promise<void>((resolve) => this.#awaitingForget.push(resolve));
    this.thread.postMessage({ type: "forget", key });
    if (!this.isBusy) await forgotten;
  }

  async end(reason: unknown): Promise<void> {
    this.isAlive = false;
    this.#endReason ??= reason;
    await this.thread.terminate();
  }

  #receive(message: FromThread): void {
    const task = this.#task;
    this.watchdog.hear();
    if (message.type === "forgotten") this.#awaitingForget.shift()?.();
    else if (message.type === "reports") message.reports.forEach((report) => task?.onReport?.(report));
    else if (message.type === "done") task?.resolve(message.output);
    else if (message.type === "failed") {
      task?.reject(Object.assign(new GussetError(message.error.code, message.error), { stack: message.stack }));
    } else {
      task?.storedState?.().then(
        (state) => this.thread.postMessage({ type: "state", state }),
        (error) => this.end(error),
      );
    }
  }
}
