import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Database } from "../../db/database.js";

const SECONDS = [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60, 600, 3600];
const JOB_STATUSES = ["queued", "running", "succeeded", "failed", "cancelled"];

/** Those of the process watch it for good, so they are made once, and only if someone asks. */
let ofProcess: Registry | undefined;

/** What the service tells Prometheus. */
export class Metrics {
  readonly #registry = new Registry();

  readonly requests = new Histogram({
    name: "gusset_request_seconds",
    help: "The time to answer a request.",
    labelNames: ["operation", "status"],
    buckets: SECONDS,
    registers: [this.#registry],
  });

  readonly tasks = new Histogram({
    name: "gusset_task_seconds",
    help: "The time that the engine took for a task. Jobs are the task changeModel.",
    labelNames: ["task", "outcome"],
    buckets: SECONDS,
    registers: [this.#registry],
  });

  readonly #jobs = new Gauge({
    name: "gusset_jobs",
    help: "The jobs that are stored.",
    labelNames: ["status"],
    registers: [this.#registry],
  });

  /** In Prometheus's text format. */
  async text({ jobs }: Database): Promise<string> {
    if (!ofProcess) collectDefaultMetrics({ register: (ofProcess = new Registry()) });
    const counts = await jobs.countByStatus();
    for (const status of JOB_STATUSES) this.#jobs.set({ status }, counts.get(status) ?? 0);
    return Registry.merge([this.#registry, ofProcess]).metrics();
  }
}
