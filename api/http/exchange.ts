import { open } from "node:fs/promises";
import { basename } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Request, Response } from "express";
import { type Format, MEDIA_TYPES, type OperationId, type operations } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import type { Encoded } from "../encoding/encoded.js";
import type { Maker } from "../service/idempotency.js";
import type { Metrics } from "../service/metrics.js";
import type { Service } from "../service/service.js";
import { limitExceeded } from "../settings.js";

type JsonOf<Message> = Message extends { content: { "application/json": infer Json } } ? Json : undefined;
type Responses<Id extends OperationId> = operations[Id]["responses"];

/** The JSON that an operation answers with; nothing if it has none, or has sent its answer itself. */
export type Answer<Id extends OperationId> = JsonOf<Responses<Id>[keyof Responses<Id> & (200 | 201 | 202)]> | void;

export type Handlers = { [Id in OperationId]: (exchange: Exchange<Id>) => Promise<Answer<Id>> };

export interface ExchangeSettings {
  readonly service: Service;
  readonly metrics: Metrics;
  /** Given once the running jobs have ended, when the service closes. */
  readonly closing: AbortSignal;
  readonly validateResponses: boolean;
}

export const TABLE_FORMATS: readonly Format[] = ["json", "arrow", "csv", "bundle"];
export const SELECTION_FORMATS: readonly Format[] = ["json", "bundle", "text"];
const LONGEST_WAIT_S = 24 * 60 * 60;

/** One request, already checked against the contract, and the means to answer it. */
export class Exchange<Id extends OperationId = OperationId> {
  readonly service: Service;
  readonly path: NonNullable<operations[Id]["parameters"]["path"]>;
  readonly query: NonNullable<operations[Id]["parameters"]["query"]>;
  readonly body: JsonOf<NonNullable<operations[Id]["requestBody"]>>;
  /** Given when the client has gone. */
  readonly signal: AbortSignal;

  constructor(
    readonly request: Request,
    readonly response: Response,
    readonly settings: ExchangeSettings,
  ) {
    this.service = settings.service;
    this.path = request.params as never;
    this.query = request.query as never;
    this.body = request.body;
    const gone = new AbortController();
    response.once("close", () => response.writableFinished || gone.abort());
    this.signal = gone.signal;
  }

  /** The body as it arrives. Stopping early leaves the connection open, so that a refusal can still be sent. */
  get bytes(): AsyncIterable<Uint8Array> {
    const { request } = this;
    const { maxUploadBytes } = this.service.context.limits;
    if (Number(request.get("Content-Length")) > maxUploadBytes) throw limitExceeded("maxUploadBytes", maxUploadBytes);
    // In a host's app, a body parser may have consumed it, which would leave an empty file.
    if (!request.is("multipart") && !request.readableDidRead) return request.iterator({ destroyOnReturn: false });
    throw new GussetError("media_type_unsupported", {
      message: `A file cannot be sent as ${request.get("Content-Type")} here.`,
      remedy: "Send its bytes as the whole body, as application/octet-stream.",
    });
  }

  /** The seconds of `Prefer: wait=S`. */
  get preferredWait(): number | undefined {
    const seconds = /(?:^|[,;\s])wait\s*=\s*"?(\d+(?:\.\d+)?)/i.exec(this.request.get("Prefer") ?? "")?.[1];
    return seconds === undefined ? undefined : Math.min(Number(seconds), LONGEST_WAIT_S);
  }

  /** Runs `wait` with a signal that is given after some seconds, when the client goes or when the service closes. */
  async waitAtMost<T>(seconds: number | undefined, wait: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const patience = new AbortController();
    const giveUp = () => patience.abort();
    const timer = seconds === undefined ? undefined : setTimeout(giveUp, 1000 * seconds);
    const ends = [this.signal, this.settings.closing];
    for (const end of ends) end.addEventListener("abort", giveUp);
    if (ends.some(({ aborted }) => aborted)) giveUp();
    try {
      return await wait(patience.signal);
    } finally {
      clearTimeout(timer);
      for (const end of ends) end.removeEventListener("abort", giveUp);
    }
  }

  /** Makes something, once for each Idempotency-Key. `content` stands for a body that is not JSON. */
  once<T>(maker: Maker<T>, content: unknown = this.body): Promise<T> {
    const { path, query } = this.request;
    return this.service.idempotency.once(this.request.get("Idempotency-Key"), [path, query, content], maker);
  }

  /** The format that the Accept header prefers. */
  format(offered: readonly Format[] = ["json", "bundle"]): Format {
    const types = offered.map((format) => MEDIA_TYPES[format]);
    const accepted = this.request.accepts(types);
    this.response.vary("Accept");
    const format = offered.find((candidate) => MEDIA_TYPES[candidate] === accepted);
    if (format) return format;
    throw new GussetError("format_not_available", {
      message: `This cannot be sent as ${this.request.get("Accept")}.`,
      remedy: `Accept one of ${types.join(", ")}.`,
    });
  }

  send({ format, chunks }: Encoded): void {
    const { response } = this;
    if (format === "json" && this.settings.validateResponses) {
      return void response.json(JSON.parse(Buffer.concat(chunks).toString()));
    }
    response.type(MEDIA_TYPES[format]);
    response.set("Content-Length", String(chunks.reduce((total, chunk) => total + chunk.length, 0)));
    for (const chunk of chunks) response.write(chunk);
    response.end();
  }

  /** Always as a download of plain bytes, so that no browser runs what a user stored. */
  async sendFile(path: string, name: string): Promise<void> {
    const file = await open(path);
    this.response.attachment(basename(name)).type("application/octet-stream");
    await pipeline(file.createReadStream(), this.response);
  }
}
