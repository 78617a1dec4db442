import createClient, { type Client } from "openapi-fetch";
import { decodeBundle } from "../core/bundle.js";
import { MEDIA_TYPES, type paths } from "../core/contract.js";
import { ConnectionError, refusalOf } from "./errors.js";

export type Api = Client<paths>;

export interface ClientOptions {
  /** The service's address, without `/v1`. */
  readonly url: string;
  readonly token?: string;
  readonly fetch?: (request: Request) => Promise<Response>;
}

export interface CallOptions {
  readonly signal?: AbortSignal;
}

export interface ListOptions {
  /** Which come first; the oldest by default. */
  readonly order?: "oldest" | "newest";
}

export interface CreateOptions extends CallOptions {
  /** Sending the same request with the same key again gives what the first one made. */
  readonly idempotencyKey?: string;
}

const READ_RETRY_DELAYS_MS = [50, 500];

/** Reads are tried again after a broken connection. A write is not, since it may have arrived. */
function withRetries(url: string, send: (request: Request) => Promise<Response>) {
  return async (request: Request): Promise<Response> => {
    const delays = request.method === "GET" ? [...READ_RETRY_DELAYS_MS] : [];
    for (;;) {
      try {
        return await send(request);
      } catch (cause) {
        request.signal.throwIfAborted();
        if (delays.length === 0) throw new ConnectionError(url, cause);
        await new Promise((resolve) => setTimeout(resolve, delays.shift()));
      }
    }
  };
}

export function createApi({ url, token, fetch: send = (request) => fetch(request) }: ClientOptions): Api {
  return createClient<paths>({
    baseUrl: url,
    fetch: withRetries(url, send),
    headers: token === undefined ? {} : { Authorization: `Bearer ${token}` },
    querySerializer: { array: { style: "form", explode: false } },
  });
}

export type Call<Data> = Promise<{ data?: Data; error?: unknown; response: Response }>;

/** The data of a call, or its error thrown. */
export async function answerOf<Data>(call: Call<Data>): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw refusalOf(error, response);
  return data as Data;
}

/** Spread into a call, and pass that to `bundleOf`: bulk data then comes as typed arrays, with no text to parse. */
export const AS_BUNDLE = { headers: { Accept: MEDIA_TYPES.bundle }, parseAs: "arrayBuffer" } as const;

export const AS_TEXT = { headers: { Accept: MEDIA_TYPES.text }, parseAs: "text" } as const;

export const bytesOf = async (call: Call<ArrayBuffer>) => new Uint8Array((await answerOf(call)) ?? []);

export const bundleOf = async (call: Call<ArrayBuffer>) => decodeBundle(await bytesOf(call));

export const keyHeader = ({ idempotencyKey }: CreateOptions) => ({ "Idempotency-Key": idempotencyKey });

/** Every item of a list, fetched a page at a time. */
export async function* itemsOf<T>(
  page: (cursor?: string) => Call<{ items: T[]; nextCursor?: string }>,
): AsyncGenerator<T> {
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await answerOf(page(cursor));
    yield* items;
    cursor = nextCursor;
  } while (cursor !== undefined);
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
