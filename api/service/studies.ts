import { EventEmitter, once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { hasEnded, type Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { EVERYTHING, type Page, type PageRequest } from "../../db/documents.js";
import type { RowRecord, StudyRecord } from "../../db/studies.js";
import { errorOf, found } from "../errors.js";
import { prepareStudy } from "../studies/prepare-study.js";
import { outputName } from "../studies/recipe.js";
import { StudyFolder } from "../studies/study-folder.js";
import { StudyRun } from "../studies/study-run.js";
import { now, type ServiceContext } from "./context.js";
import { remove, sweep } from "./disk.js";
import type { Executor } from "./executor.js";
import type { Files } from "./files.js";
import type { Models } from "./models.js";
import { KeyedTurns } from "./turns.js";

type Study = Schemas["Study"];
type Status = Study["status"];

/** A row that was running at so many deaths of the service may be their cause. */
const MOST_CRASHES = 3;
const FOLLOW_INTERVAL_MS = 100;
const FRESH = {
  status: "queued",
  error: null,
  output: null,
  warnings: [],
  crashes: null,
  startedAt: null,
  endedAt: null,
};

const interrupted = () =>
  new GussetError("job_interrupted", {
    kind: "internal",
    message: `The service died ${MOST_CRASHES} times while this row was running.`,
    remedy: "See whether the row needs more memory than the machine has, and then retry it.",
  });

function statusOf({ queued, running, succeeded, failed, cancelled }: Schemas["StudyCounts"]): Status {
  if (queued + running > 0) return running + succeeded + failed + cancelled > 0 ? "running" : "queued";
  if (cancelled > 0) return "cancelled";
  return failed > 0 ? "failed" : "succeeded";
}

/** Studies. The stored rows are the queue, so a study goes on wherever the service stopped. */
export class Studies {
  readonly #runs = new Map<string, { run: StudyRun; ended: Promise<void> }>();
  /** Whatever starts or stops a study takes a turn here. */
  readonly #turns = new KeyedTurns();
  /** Emits a study's id when it changes. */
  readonly #changes = new EventEmitter().setMaxListeners(0);
  #isClosing = false;

  constructor(
    private readonly context: ServiceContext,
    private readonly files: Files,
    private readonly models: Models,
    private readonly executor: Executor,
  ) {}

  async create(id: string, request: Schemas["StudyRequest"], signal?: AbortSignal): Promise<StudyRecord> {
    const { context, files, models } = this;
    const folder = new StudyFolder(context.folder, id);
    try {
      const { table, recipe } = await prepareStudy(request, folder, { context, files, models }, signal);
      const [columns, outputs] = [[...table.columns], recipe.outputs.map(outputName)];
      const study = { id, name: request.name, columns, outputs, rowCount: table.rows.length, createdAt: now() };
      const rows = table.rows.map((cells, index): RowRecord => {
        const values = Object.fromEntries(columns.map((name, column) => [name, cells[column]]));
        return { row: index + 1, status: "queued", values, warnings: [], attempts: 0 };
      });
      await context.database.transaction(async ({ studies }) => {
        await studies.save(study);
        await studies.saveRows(id, rows);
      });
      this.#start(id);
      return study;
    } catch (error) {
      await remove(folder.root);
      throw error;
    }
  }

  async get(id: string): Promise<Study> {
    return this.context.database.transaction(async ({ studies }) => {
      const [study, counts] = [found(await studies.find(id), "study", id), await studies.counts(id)];
      return { ...study, status: statusOf(counts), counts };
    });
  }

  async rows(id: string, page: PageRequest, status?: Status): Promise<Page<Schemas["StudyRow"]>> {
    const { studies } = this.context.database;
    found(await studies.find(id), "study", id);
    const { items, next } = await studies.rows(id, page, status);
    const progress = this.#runs.get(id)?.run.progress;
    return { items: items.map(({ crashes: _, ...row }) => ({ ...row, progress: progress?.get(row.row) })), next };
  }

  /** Tells how the study stands, now and as it changes, until it ends or the signal is given. */
  async follow(id: string, listener: (study: Study) => void, signal: AbortSignal): Promise<Study> {
    for (;;) {
      const done = new AbortController();
      const changed = once(this.#changes, id, { signal: done.signal }).catch(() => undefined);
      const giveUp = () => done.abort();
      signal.addEventListener("abort", giveUp);
      try {
        const study = await this.get(id);
        listener(study);
        if (hasEnded(study) || signal.aborted) return study;
        await Promise.all([changed, pause(FOLLOW_INTERVAL_MS)]);
        if (signal.aborted) return study;
      } finally {
        signal.removeEventListener("abort", giveUp);
        giveUp();
      }
    }
  }

  cancel(id: string): Promise<Study> {
    return this.#turns.run(id, async () => {
      await this.#stop(id);
      await this.context.database.studies.patchRows(id, ["queued", "running"], { status: "cancelled", endedAt: now() });
      this.#changes.emit(id);
      return this.get(id);
    });
  }

  /** Runs the failed and the cancelled rows again. */
  retry(id: string): Promise<Study> {
    return this.#turns.run(id, async () => {
      if (!hasEnded(await this.get(id))) {
        throw new GussetError("study_not_ended", {
          kind: "conflict",
          message: `Study ${id} has not ended.`,
          remedy: "Cancel it or wait for it, and then retry its rows.",
        });
      }
      await this.#stop(id);
      await this.context.database.studies.patchRows(id, ["failed", "cancelled"], FRESH);
      const study = await this.get(id);
      this.#start(id);
      return study;
    });
  }

  delete(id: string): Promise<void> {
    const { database, folder } = this.context;
    return this.#turns.run(id, async () => {
      await this.get(id);
      await this.#stop(id);
      await database.studies.delete(id);
      this.#changes.emit(id);
      await remove(folder.path("studies", id));
      await database.shrink();
    });
  }

  /** Removes what a crash left behind, and queues the rows that it cut short. */
  async recover(): Promise<void> {
    const { database, folder } = this.context;
    const ids = new Set(await database.studies.ids());
    await sweep(folder.path("studies"), (id) => ids.has(id));
    for (const id of await database.studies.unfinished()) {
      const { items } = await database.studies.rows(id, EVERYTHING, "running");
      const rows = items.map(({ crashes: before = 0, ...row }): RowRecord => {
        const crashes = before + 1;
        if (crashes < MOST_CRASHES) return { ...row, crashes, status: "queued", startedAt: undefined };
        return { ...row, status: "failed", error: interrupted().toJSON(), endedAt: now() };
      });
      await database.studies.saveRows(id, rows);
    }
  }

  async resume(): Promise<void> {
    for (const id of await this.context.database.studies.unfinished()) this.#start(id);
  }

  /** Gives running rows some time to end. The others stay queued for the next start. */
  async close(graceMs: number): Promise<void> {
    this.#isClosing = true;
    const runs = [...this.#runs.values()];
    for (const { run } of runs) run.drain();
    const timer = setTimeout(() => runs.forEach(({ run }) => run.stop()), graceMs);
    await Promise.all(runs.map(({ ended }) => ended));
    clearTimeout(timer);
  }

  #start(id: string): void {
    if (this.#isClosing) return;
    const run = new StudyRun(this.context, this.executor, id, () => this.#changes.emit(id));
    const ended = run
      .run()
      .catch((error) => this.#fail(id, error))
      .catch((err) => this.context.log.error({ err, study: id }, "a study's failure could not be stored"))
      .finally(() => this.#runs.delete(id));
    this.#runs.set(id, { run, ended });
  }

  /** The fault is no row's own, such as a full disk. */
  async #fail(id: string, thrown: unknown): Promise<void> {
    this.context.log.error({ err: thrown, study: id }, "study failed");
    const failure = { status: "failed", error: errorOf(thrown).toJSON(), endedAt: now() };
    await this.context.database.studies.patchRows(id, ["queued", "running"], failure);
    this.#changes.emit(id);
  }

  async #stop(id: string): Promise<void> {
    const { run, ended } = this.#runs.get(id) ?? {};
    run?.stop();
    await ended;
  }
}
