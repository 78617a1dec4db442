import { hasEnded, type Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import type { Repositories } from "../../db/database.js";
import { EVERYTHING } from "../../db/documents.js";
import type { JobRecord } from "../../db/jobs.js";
import { errorOf, found } from "../errors.js";
import { limitExceeded } from "../settings.js";
import { now, type ServiceContext } from "./context.js";
import type { Executor, Perform } from "./executor.js";
import { eventsSoFar, jobView, LiveJob } from "./live-job.js";
import type { Models } from "./models.js";
import type { Results } from "./results.js";

type Job = Schemas["Job"];
export type JobChange = Extract<Schemas["Change"], { kind: Job["kind"] }>;

/** How often a running job's output and finished solves are stored, against a crash. */
const CHECKPOINT_MS = 1000;

/** The reason with which a queued job leaves the line when the service closes. It stays queued in the database. */
const POSTPONED = Symbol("postponed");

const cancelled = () =>
  new GussetError("job_cancelled", {
    kind: "cancelled",
    message: "The job was cancelled, and the model is as it was before it.",
    remedy: "Send it again to run it.",
  });

const interrupted = () =>
  new GussetError("job_interrupted", {
    kind: "internal",
    message: "The service stopped while the job was running. The model is as it was before the job.",
    remedy: "Send the job again.",
  });

function failureOf(thrown: unknown): Pick<JobRecord, "status" | "error"> {
  const error = errorOf(thrown).toJSON();
  return { status: error.kind === "cancelled" ? "cancelled" : "failed", error };
}

/** Runs jobs: one at a time on a model, in order, and each committed whole or not at all. */
export class Jobs {
  readonly #live = new Map<string, LiveJob>();
  readonly #running = new Set<Promise<void>>();
  #isClosing = false;

  constructor(
    private readonly context: ServiceContext,
    private readonly models: Models,
    private readonly results: Results,
    private readonly executor: Executor,
  ) {}

  async submit(id: string, modelId: string, change: JobChange): Promise<JobRecord> {
    const { database, limits } = this.context;
    await this.models.get(modelId);
    if (this.#live.size >= limits.maxQueuedJobs) throw limitExceeded("maxQueuedJobs", limits.maxQueuedJobs);
    const blank = { output: "", warnings: [], parameters: {}, results: [], files: [] };
    const job: JobRecord = { id, modelId, kind: change.kind, status: "queued", ...blank, createdAt: now(), change };
    const live = this.#enqueue(job);
    try {
      // A job that could start at once is being stored as running, which spares it one wait for the disk.
      await (live.storedAsRunning ?? database.jobs.save(job));
    } catch (error) {
      live.controller.abort(error);
      this.#live.delete(id);
      throw error;
    }
    return job;
  }

  async get(id: string): Promise<Job> {
    return jobView(this.#live.get(id)?.record ?? found(await this.context.database.jobs.find(id), "job", id));
  }

  /** Tells what the job has said so far and then what it says, until it ends or the signal is given. */
  async follow(id: string, listener: (event: Schemas["JobEvent"]) => void, signal?: AbortSignal): Promise<void> {
    const live = this.#live.get(id);
    const job = live ? jobView(live.record) : await this.get(id);
    eventsSoFar(job).forEach(listener);
    if (hasEnded(job)) return listener({ type: "end", job });
    if (!live || signal?.aborted) return;
    await new Promise<void>((resolve) => {
      const stop = () => {
        stopListening();
        signal?.removeEventListener("abort", stop);
        resolve();
      };
      const stopListening = live.listen((event) => {
        listener(event);
        if (event.type === "end") stop();
      });
      signal?.addEventListener("abort", stop);
    });
  }

  /** The job once it has ended, or as it is when the signal is given. */
  async wait(id: string, signal?: AbortSignal): Promise<Job> {
    const live = this.#live.get(id);
    if (!live) return this.get(id);
    await this.follow(id, () => undefined, signal);
    return jobView(live.record);
  }

  cancel(id: string, signal?: AbortSignal): Promise<Job> {
    this.#live.get(id)?.controller.abort(cancelled());
    return this.wait(id, signal);
  }

  async cancelAllOf(modelId: string): Promise<void> {
    const ids = [...this.#live].filter(([, { record }]) => record.modelId === modelId).map(([id]) => id);
    await Promise.all(ids.map((id) => this.cancel(id)));
  }

  async delete(id: string): Promise<void> {
    if (!hasEnded(await this.get(id))) {
      throw new GussetError("job_not_ended", {
        kind: "conflict",
        message: `Job ${id} has not ended.`,
        remedy: "Cancel it or wait for it, and then delete it.",
      });
    }
    await this.context.database.jobs.delete(id);
    this.#live.delete(id);
    await this.context.database.shrink();
  }

  /** Ends the jobs that were running when the service last stopped. */
  async recover(): Promise<void> {
    const { items } = await this.context.database.jobs.list(EVERYTHING, { status: "running" });
    for (const job of items) await this.#end(new LiveJob(job), failureOf(interrupted()));
  }

  /** Starts the jobs that were queued when the service last stopped. */
  async resume(): Promise<void> {
    const { items } = await this.context.database.jobs.list(EVERYTHING, { status: "queued" });
    for (const job of items) this.#enqueue(job);
  }

  /** Gives running jobs some time to end, then interrupts them. Queued jobs stay queued for the next start. */
  async close(graceMs: number): Promise<void> {
    this.#isClosing = true;
    for (const { record, controller } of this.#live.values())
      if (record.status === "queued") controller.abort(POSTPONED);
    const timer = setTimeout(() => {
      for (const { record, controller } of this.#live.values()) {
        if (record.status === "running") controller.abort(interrupted());
      }
    }, graceMs);
    await Promise.all(this.#running);
    clearTimeout(timer);
  }

  #enqueue(job: JobRecord): LiveJob {
    const live = new LiveJob(job);
    const { signal } = live.controller;
    this.#live.set(job.id, live);
    if (this.#isClosing) live.controller.abort(POSTPONED);
    const ending = this.models.turns
      .run(job.modelId, () => this.executor.take("changeModel", (perform) => this.#run(live, perform), signal), signal)
      .catch((error) => (error === POSTPONED ? undefined : this.#end(live, failureOf(error))))
      .catch((error) => {
        // Not even the failure could be stored. It stays in memory, and the next start finds the job interrupted.
        this.context.log.error({ err: error, job: job.id }, "a job's end could not be stored");
        live.end({ ...live.record, ...failureOf(error), endedAt: now() });
      })
      .finally(() => this.#running.delete(ending));
    this.#running.add(ending);
    return live;
  }

  async #run(live: LiveJob, perform: Perform): Promise<void> {
    if (live.controller.signal.reason === POSTPONED) return;
    const { change, modelId } = live.record;
    live.start(now());
    live.storedAsRunning = this.context.database.jobs.save(live.record);
    const [model, filesWritten] = await Promise.all([
      this.models.get(modelId),
      this.models.workingFolder(modelId).watch(),
      live.storedAsRunning,
    ]);
    const checkpoints = setInterval(() => this.#checkpoint(live), CHECKPOINT_MS);
    try {
      const { model: handle, storedState } = this.models.access(model);
      const outcome = await perform(
        { name: "changeModel", input: { model: handle, change }, solveFiles: model.solveFiles },
        {
          signal: live.controller.signal,
          storedState,
          onReport: (report) => live.take(report),
          onRestart: () => live.restart(),
        },
      ).finally(() => clearInterval(checkpoints));
      const ending = { status: "succeeded", ...outcome.said, files: await filesWritten() } as const;
      await this.#end(live, ending, (repositories) => this.models.commit(repositories, model, change, outcome));
      if (String(outcome.summary.solveFiles) === String(model.solveFiles)) return;
    } catch (error) {
      if (errorOf(error).kind === "internal") this.context.log.error({ err: error, job: live.record.id }, "job failed");
      await this.#end(live, { ...failureOf(error), files: await filesWritten() });
    }
    await this.models.sweepSolves(modelId).catch((err) => this.context.log.warn({ err }, "files were left behind"));
  }

  #checkpoint(live: LiveJob): void {
    if (!live.isUnsaved) return;
    live.isUnsaved = false;
    this.context.database.jobs.save(live.record).catch((err) => this.context.log.warn({ err }, "checkpoint failed"));
  }

  /** Stores the job's end, its results and whatever `alongside` writes, in one transaction. */
  async #end(live: LiveJob, ending: Partial<JobRecord>, alongside?: (repositories: Repositories) => Promise<unknown>) {
    const { solves = [] } = live.record;
    const described = await Promise.allSettled(solves.map((source) => this.results.ofSolve(live.record, source)));
    const unreadable = described.find((outcome) => outcome.status === "rejected");
    if (unreadable && ending.status === "succeeded") throw unreadable.reason;
    const results = described.flatMap((outcome) => (outcome.status === "fulfilled" ? [outcome.value] : []));
    const ids = results.map(({ id }) => id);
    const job = { ...jobView(live.record), ...ending, progress: undefined, results: ids, endedAt: now() };
    await this.context.database.transaction(async (repositories) => {
      await alongside?.(repositories);
      for (const result of results) await repositories.results.save(result);
      await repositories.jobs.save(job);
    });
    this.#live.delete(job.id);
    live.end(job);
  }
}
