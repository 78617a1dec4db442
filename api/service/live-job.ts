import type { Schemas } from "../../core/contract.js";
import type { JobRecord } from "../../db/jobs.js";
import type { Report } from "../threads/protocol.js";

type Listener = (event: Schemas["JobEvent"]) => void;

export function jobView({ change: _change, solves: _solves, ...job }: JobRecord): Schemas["Job"] {
  return job;
}

/** The events that bring a new follower up to date. */
export function eventsSoFar({ status, output, warnings, progress }: Schemas["Job"]): Schemas["JobEvent"][] {
  return [
    { type: "status", status },
    ...(output ? [{ type: "output", text: output } as const] : []),
    ...warnings.map((text) => ({ type: "warning", text }) as const),
    ...(progress ? [{ type: "progress", progress } as const] : []),
  ];
}

/** A job that has not ended: what it has said so far, and who is listening. */
export class LiveJob {
  readonly controller = new AbortController();
  readonly #listeners = new Set<Listener>();
  /** Whether it has said something since the record was last stored. */
  isUnsaved = false;
  storedAsRunning?: Promise<void>;

  constructor(public record: JobRecord) {}

  /** Returns the function that stops listening. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  start(startedAt: string): void {
    this.record = { ...this.record, status: "running", startedAt, change: undefined };
    this.#emit({ type: "status", status: "running" });
  }

  /** Its worker was lost, with all that the job had done there. */
  restart(): void {
    this.record = { ...this.record, output: "", warnings: [], progress: undefined, solves: undefined };
    this.take({ type: "warning", text: "The worker that had this job was lost, so it started again on another." });
  }

  take(report: Report): void {
    const { record } = this;
    this.isUnsaved ||= report.type !== "progress";
    if (report.type === "solved") {
      // The load steps of one analysis extend one file, and make one result.
      const others = (record.solves ?? []).filter(({ file }) => file !== report.source.file);
      this.record = { ...record, solves: [...others, report.source] };
      return;
    }
    if (report.type === "progress") record.progress = report.progress;
    else if (report.type === "output") record.output += report.text;
    else record.warnings.push(report.text);
    this.#emit(report);
  }

  end(record: JobRecord): void {
    this.record = record;
    this.#emit({ type: "end", job: jobView(record) });
  }

  #emit(event: Schemas["JobEvent"]): void {
    for (const listener of this.#listeners) listener(event);
  }
}
