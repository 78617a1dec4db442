import type { Logger } from "pino";
import type { Database } from "../../db/database.js";
import { leaseMsOf, type QueueOptions } from "../queue/settings.js";
import type { EngineSettings } from "../settings.js";
import { type StartThread, ThreadPool } from "../threads/pool.js";
import type { ServiceContext } from "./context.js";
import { DataFolder } from "./data-folder.js";
import { type Executor, LocalExecutor } from "./executor.js";
import { Files } from "./files.js";
import { Idempotency } from "./idempotency.js";
import { Jobs } from "./jobs.js";
import { Models } from "./models.js";
import { Results } from "./results.js";
import { Runs } from "./runs.js";
import { Studies } from "./studies.js";

/** Threads beyond those that jobs may take, so that reads never wait for a solve. */
const READING_THREADS = 2;

export interface ServiceOptions {
  readonly data: string;
  readonly settings: EngineSettings;
  readonly log: Logger;
  readonly startThread?: StartThread;
  readonly queue?: QueueOptions;
}

async function executorFor(context: ServiceContext, { settings, queue = {} }: ServiceOptions): Promise<Executor> {
  // A plugin that cannot load stops the start, and not every job after it.
  const plugins = settings.plugins.length > 0 ? await context.threads.run("listPlugins", {}) : [];
  if (!queue.queue) return new LocalExecutor(context);
  // BullMQ and its driver load only here.
  const { QueueExecutor } = await import("../queue/queue-executor.js");
  return QueueExecutor.open(
    context,
    queue.queue,
    leaseMsOf(queue),
    plugins.map(({ name }) => name),
  );
}

/** Everything behind the routes. It knows no HTTP. */
export class Service {
  readonly database: Database;
  readonly files: Files;
  readonly models: Models;
  readonly results: Results;
  readonly jobs: Jobs;
  readonly studies: Studies;
  readonly runs: Runs;
  readonly idempotency: Idempotency;

  private constructor(
    readonly context: ServiceContext,
    private readonly executor: Executor,
  ) {
    this.database = context.database;
    this.files = new Files(context);
    this.models = new Models(context, this.files);
    this.results = new Results(context, this.files, this.models);
    this.jobs = new Jobs(context, this.models, this.results, executor);
    this.studies = new Studies(context, this.files, this.models, executor);
    this.runs = new Runs(context, this.files, this.models, this.results);
    this.idempotency = new Idempotency(context);
  }

  static async open(options: ServiceOptions): Promise<Service> {
    const { data, settings, log, startThread } = options;
    const { limits } = settings;
    const folder = await DataFolder.open(data);
    const threads = new ThreadPool(limits.maxRunningJobs + READING_THREADS, settings, startThread);
    const context = { folder, database: folder.database, threads, limits, log };
    const executor = await executorFor(context, options).catch(async (error) => {
      await threads.close();
      await folder.close();
      throw error;
    });
    const service = new Service(context, executor);
    try {
      // Jobs come first: their finished solves must have records before files without one are swept.
      for (const part of [service.jobs, service.files, service.models, service.results, service.runs, service.studies])
        await part.recover();
      await service.jobs.resume();
      await service.studies.resume();
    } catch (error) {
      await service.close(0);
      throw error;
    }
    return service;
  }

  async close(graceMs: number): Promise<void> {
    await Promise.all([this.jobs.close(graceMs), this.studies.close(graceMs)]);
    await this.executor.close();
    await this.context.threads.close();
    await this.context.folder.close();
  }
}
