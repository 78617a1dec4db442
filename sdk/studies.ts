import { hasEnded, MEDIA_TYPES, type Schemas } from "../core/contract.js";
import { ConnectionError } from "./errors.js";
import { eventsOf } from "./events.js";
import { type FileSource, withFileIds } from "./files.js";
import { PREFER_WAIT } from "./jobs.js";
import type { Commands } from "./models.js";
import { answerOf, type Api, type CallOptions, type CreateOptions, itemsOf, keyHeader } from "./transport.js";

export type Study = Schemas["Study"];
export type StudyRow = Schemas["StudyRow"];
export type StudyTable = Schemas["StudyTable"];
export type StudyOutput = Schemas["StudyOutput"];

export interface StudyRequest extends Omit<Schemas["StudyRequest"], "input" | "file" | "attachments" | "csvFile"> {
  /** The APDL that each row runs. */
  readonly input?: Exclude<Commands, { readonly file: string }>;
  /** A deck, in place of `input`. */
  readonly file?: FileSource;
  /** Files that are only put in each row's working folder. */
  readonly attachments?: readonly FileSource[];
  /** The table, as a spreadsheet saved it. */
  readonly csvFile?: FileSource;
}

export interface StudyWaitOptions {
  /** Called as rows start and end. `study.counts` says how many have. */
  readonly onProgress?: (study: Study) => void;
  /** Cancels the study itself. The call then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

export interface StudyRunOptions extends StudyWaitOptions, CreateOptions {}

export class Studies {
  constructor(private readonly api: Api) {}

  /** Runs a study to its end, and returns its table. A row that fails does not throw: it has an `error`. */
  async run(request: StudyRequest, options: StudyRunOptions = {}): Promise<StudyTable> {
    options.signal?.throwIfAborted();
    // Without the signal, so that a study is never made without its id coming back to be cancelled.
    const { id } = await this.create(request, { idempotencyKey: options.idempotencyKey });
    await this.wait(id, options);
    return this.table(id);
  }

  /** Starts a study, and returns without waiting for it. */
  create({ input, file, attachments, csvFile, ...request }: StudyRequest, options: CreateOptions = {}): Promise<Study> {
    return withFileIds(this.api, options, async (idsOf) => {
      const body = {
        ...request,
        input: input === undefined ? undefined : [input].flat().join("\n"),
        file: file && (await idsOf([file]))[0],
        attachments: attachments && (await idsOf(attachments)),
        csvFile: csvFile && (await idsOf([csvFile]))[0],
      };
      const params = { header: keyHeader(options) };
      return answerOf(this.api.POST("/v1/studies", { params, body, signal: options.signal }));
    });
  }

  get(id: string): Promise<Study> {
    return answerOf(this.api.GET("/v1/studies/{id}", { params: { path: { id } } }));
  }

  list(): AsyncGenerator<Study> {
    return itemsOf((cursor) => this.api.GET("/v1/studies", { params: { query: { cursor } } }));
  }

  /** The study once it has ended, however it did. */
  async wait(id: string, { onProgress, signal }: StudyWaitOptions = {}): Promise<Study> {
    try {
      let latest = onProgress && (await this.#listen(id, onProgress, signal));
      while (!latest || !hasEnded(latest)) {
        const params = { path: { id }, header: { Prefer: PREFER_WAIT } };
        latest = await answerOf(this.api.GET("/v1/studies/{id}", { params, signal }));
      }
      return latest;
    } catch (error) {
      if (signal?.aborted) await this.cancel(id);
      throw error;
    }
  }

  rows(id: string, filter: { status?: StudyRow["status"] } = {}): AsyncGenerator<StudyRow> {
    return itemsOf((cursor) =>
      this.api.GET("/v1/studies/{id}/rows", { params: { path: { id }, query: { ...filter, cursor } } }),
    );
  }

  table(id: string, { signal }: CallOptions = {}): Promise<StudyTable> {
    const call = this.api.GET("/v1/studies/{id}/table", { params: { path: { id } }, signal });
    return answerOf(call) as Promise<StudyTable>;
  }

  /** The table as a spreadsheet opens it. The text starts with a byte-order mark. */
  async csv(id: string, { signal }: CallOptions = {}): Promise<string> {
    const asCsv = { headers: { Accept: MEDIA_TYPES.csv }, parseAs: "arrayBuffer" } as const;
    const bytes = await answerOf(
      this.api.GET("/v1/studies/{id}/table", { params: { path: { id } }, ...asCsv, signal }),
    );
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  }

  /** Resolves once the study has ended. The rows that had ended stay as they are. */
  cancel(id: string): Promise<Study> {
    return answerOf(this.api.POST("/v1/studies/{id}/cancel", { params: { path: { id } } }));
  }

  /** Queues the failed and cancelled rows again, and returns without waiting for them. */
  retry(id: string): Promise<Study> {
    return answerOf(this.api.POST("/v1/studies/{id}/retry", { params: { path: { id } } }));
  }

  async delete(id: string): Promise<void> {
    await answerOf(this.api.DELETE("/v1/studies/{id}", { params: { path: { id } } }));
  }

  /** The last that was heard. If the stream breaks, the study may still be running, so waiting goes on without it. */
  async #listen(id: string, onProgress: (study: Study) => void, signal?: AbortSignal): Promise<Study | undefined> {
    const call = this.api.GET("/v1/studies/{id}/events", { params: { path: { id } }, parseAs: "stream", signal });
    let latest: Study | undefined;
    try {
      for await (const { study } of eventsOf<Schemas["StudyEvent"]>(call, signal)) onProgress((latest = study));
    } catch (error) {
      if (!(error instanceof ConnectionError)) throw error;
    }
    return latest;
  }
}
