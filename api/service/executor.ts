import { constants, cp } from "node:fs/promises";
import { join } from "node:path";
import type { TaskInput, TaskOutput } from "../tasks/index.js";
import type { TaskOptions } from "../threads/pool.js";
import type { ServiceContext } from "./context.js";
import { Turns } from "./turns.js";

export type WorkName = "changeModel" | "runRow";

/** A task on a model. `changeModel` changes the model's folders, and `runRow` leaves them as they are. */
export interface Work<Name extends WorkName = WorkName> {
  readonly name: Name;
  readonly input: TaskInput<Name>;
  /** The files of the model's solve folder that its state refers to. */
  readonly solveFiles: readonly string[];
}

export interface WorkOptions extends TaskOptions {
  /** Called when the work starts afresh, because the worker that had it was lost. */
  readonly onRestart?: () => void;
}

export type Perform = <Name extends WorkName>(work: Work<Name>, options: WorkOptions) => Promise<TaskOutput<Name>>;

/** Where jobs and the rows of studies run. */
export interface Executor {
  /** How many rows of one study may wait or run at once. */
  readonly width: number;
  /** Calls `use` once there is room for one piece of work. The signal ends the wait. */
  take<T>(name: WorkName, use: (perform: Perform) => Promise<T>, signal: AbortSignal): Promise<T>;
  close(): Promise<void>;
}

/** The two folders of a model that lies in a folder of its own. */
export const foldersIn = (root: string) => ({ workFolder: join(root, "work"), solveFolder: join(root, "solves") });

/** Runs work on the service's own threads. */
export class LocalExecutor implements Executor {
  readonly width: number;
  readonly #slots: Turns;

  constructor(private readonly context: ServiceContext) {
    this.width = context.limits.maxRunningJobs;
    this.#slots = new Turns(this.width);
  }

  take<T>(_name: WorkName, use: (perform: Perform) => Promise<T>, signal: AbortSignal): Promise<T> {
    return this.#slots.run(() => use(((work, options) => this.#perform(work, options)) as Perform), signal);
  }

  async close(): Promise<void> {}

  #perform({ name, input }: Work, options: WorkOptions): Promise<unknown> {
    const { threads, folder } = this.context;
    if (name === "changeModel") return threads.run(name, input, { ...options, key: input.model.id });
    return folder.withTemporary(async (scratch) => {
      const copy = foldersIn(scratch);
      for (const part of ["workFolder", "solveFolder"] as const) {
        await cp(input.model[part], copy[part], { recursive: true, mode: constants.COPYFILE_FICLONE });
      }
      return threads.run(name, { ...input, model: { ...input.model, ...copy } } as TaskInput<"runRow">, options);
    });
  }
}
