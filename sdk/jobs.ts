import { hasEnded, type Schemas } from "../core/contract.js";
import { ConnectionError, JobError } from "./errors.js";
import { eventsOf } from "./events.js";
import { answerOf, type Api, type CallOptions, itemsOf, type ListOptions } from "./transport.js";

export type Job = Schemas["Job"];
export type JobSummary = Schemas["JobSummary"];
export type JobEvent = Schemas["JobEvent"];
export type Progress = Schemas["Progress"];

export interface WaitOptions {
  readonly onProgress?: (progress: Progress) => void;
  readonly onOutput?: (text: string) => void;
  readonly onWarning?: (text: string) => void;
  /** Cancels the job itself. The call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Shorter than the time after which clients and proxies give up on an answer. */
export const PREFER_WAIT = "wait=25";

export const isListening = ({ onProgress, onOutput, onWarning }: WaitOptions) =>
  (onProgress ?? onOutput ?? onWarning) !== undefined;

export class Jobs {
  constructor(private readonly api: Api) {}

  get(id: string): Promise<Job> {
    return answerOf(this.api.GET("/v1/jobs/{id}", { params: { path: { id } } }));
  }

  list(filter: ListOptions & { modelId?: string; status?: Job["status"] } = {}): AsyncGenerator<JobSummary> {
    return itemsOf((cursor) => this.api.GET("/v1/jobs", { params: { query: { ...filter, cursor } } }));
  }

  /** Resolves once the job has ended. */
  cancel(id: string): Promise<Job> {
    return answerOf(this.api.POST("/v1/jobs/{id}/cancel", { params: { path: { id } } }));
  }

  async delete(id: string): Promise<void> {
    await answerOf(this.api.DELETE("/v1/jobs/{id}", { params: { path: { id } } }));
  }

  /** What the job has said so far, then what it says. The signal stops the listening, and not the job. */
  async *events(id: string, { signal }: CallOptions = {}): AsyncGenerator<JobEvent> {
    const call = this.api.GET("/v1/jobs/{id}/events", { params: { path: { id } }, parseAs: "stream", signal });
    yield* eventsOf<JobEvent>(call, signal);
  }

  /** The job once it has succeeded. One that fails or is cancelled throws a `JobError`. */
  async wait(job: Job | string, options: WaitOptions = {}): Promise<Job> {
    const { signal } = options;
    const id = typeof job === "string" ? job : job.id;
    let latest = typeof job === "string" ? undefined : job;
    try {
      if (isListening(options)) latest = await this.#listen(id, options);
      while (!latest || !hasEnded(latest)) {
        const params = { path: { id }, header: { Prefer: PREFER_WAIT } };
        latest = await answerOf(this.api.GET("/v1/jobs/{id}", { params, signal }));
      }
    } catch (error) {
      if (signal?.aborted) await this.cancel(id);
      throw error;
    }
    if (latest.error) throw new JobError(latest.error, latest);
    return latest;
  }

  /** Undefined if the stream broke first. The job may still be running, so waiting goes on without it. */
  async #listen(id: string, { onProgress, onOutput, onWarning, signal }: WaitOptions): Promise<Job | undefined> {
    try {
      for await (const event of this.events(id, { signal })) {
        if (event.type === "end") return event.job;
        if (event.type === "progress") onProgress?.(event.progress);
        else if (event.type === "output") onOutput?.(event.text);
        else if (event.type === "warning") onWarning?.(event.text);
      }
    } catch (error) {
      if (!(error instanceof ConnectionError)) throw error;
    }
    return undefined;
  }
}
