import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import type { Schemas } from "../../core/contract.js";
import type { RowRecord } from "../../db/studies.js";
import { errorOf } from "../errors.js";
import { now, type ServiceContext } from "../service/context.js";
import type { Executor, Perform } from "../service/executor.js";
import type { Report } from "../threads/protocol.js";
import { type Plan, StudyFolder } from "./study-folder.js";

const KEPT_WARNINGS = 20;
const KEPT_OUTPUT_CHARACTERS = 4000;
const ROWS_A_PAGE = 500;

/** One pass over the queued rows of a study. A row that is stopped is left queued. */
export class StudyRun {
  /** Of the rows that are running, by number. */
  readonly progress = new Map<number, Schemas["Progress"]>();
  readonly #waiting = new AbortController();
  readonly #working = new AbortController();
  readonly #folder: StudyFolder;

  constructor(
    private readonly context: ServiceContext,
    private readonly executor: Executor,
    private readonly id: string,
    private readonly onChange: () => void,
  ) {
    this.#folder = new StudyFolder(context.folder, id);
    setMaxListeners(0, this.#waiting.signal, this.#working.signal);
  }

  /** Rejects if a row could not be stored. */
  async run(): Promise<void> {
    const plan = await this.#folder.loadPlan();
    const rows = this.#queuedRows();
    const lane = async () => {
      for await (const row of rows) await this.#offer(row, plan);
    };
    const lanes = await Promise.allSettled(Array.from({ length: this.executor.width }, lane));
    for (const ending of lanes) if (ending.status === "rejected") throw ending.reason;
  }

  /** Starts no more rows. */
  drain(): void {
    this.#waiting.abort();
  }

  stop(): void {
    this.drain();
    this.#working.abort();
  }

  async *#queuedRows(): AsyncGenerator<RowRecord> {
    for (let after: number | undefined = 0; after !== undefined;) {
      const { items, next } = await this.context.database.studies.rows(
        this.id,
        { after, limit: ROWS_A_PAGE },
        "queued",
      );
      for (const row of items) {
        if (this.#waiting.signal.aborted) return;
        yield row;
      }
      after = next;
    }
  }

  async #offer(row: RowRecord, plan: Plan): Promise<void> {
    const { signal } = this.#waiting;
    try {
      await this.executor.take("runRow", (perform) => this.#runRow(row, plan, perform), signal);
    } catch (error) {
      if (!signal.aborted || error !== signal.reason) throw error;
    }
  }

  async #runRow(queued: RowRecord, { recipe, base }: Plan, perform: Perform): Promise<void> {
    const { signal } = this.#working;
    const row: RowRecord = { ...queued, status: "running", attempts: queued.attempts + 1, startedAt: now() };
    await this.#save(row);
    let [output, warnings] = ["", [] as string[]];
    const onReport = (report: Report) => {
      if (report.type === "progress") this.progress.set(row.row, report.progress);
      else if (report.type === "output") output = (output + report.text).slice(-KEPT_OUTPUT_CHARACTERS);
      else if (report.type === "warning" && warnings.length < KEPT_WARNINGS) warnings.push(report.text);
    };
    const onRestart = () => {
      [output, warnings] = ["", []];
      row.attempts++;
    };
    const model = { id: randomUUID(), revision: base?.revision, ...this.#folder.folders };
    const work = {
      name: "runRow",
      input: { model, recipe, values: row.values },
      solveFiles: base?.solveFiles ?? [],
    } as const;
    const ending = await perform(work, { signal, onReport, onRestart, storedState: async () => base! }).then(
      (outputs) => ({ status: "succeeded", outputs }) as const,
      (thrown) =>
        signal.aborted ? undefined : ({ status: "failed", error: errorOf(thrown).toJSON(), output } as const),
    );
    this.progress.delete(row.row);
    await this.#save(ending ? { ...row, ...ending, warnings, endedAt: now() } : { ...queued, attempts: row.attempts });
  }

  async #save(row: RowRecord): Promise<void> {
    await this.context.database.studies.saveRows(this.id, [row]);
    this.onChange();
  }
}
