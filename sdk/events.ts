import { ConnectionError } from "./errors.js";
import { answerOf, type Call } from "./transport.js";

/** The data of each server-sent event, as the service writes them: one line of JSON an event. */
export async function* eventsIn<T>(body: ReadableStream<Uint8Array>): AsyncGenerator<T> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let unfinished = "";
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = decoder.decode(chunk.value, { stream: true }).split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? "";
      for (const line of lines) if (line.startsWith("data:")) yield JSON.parse(line.slice("data:".length)) as T;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** The events that a call answers with. A stream that breaks throws a `ConnectionError`. */
export async function* eventsOf<T>(
  call: Call<ReadableStream<Uint8Array> | null>,
  signal?: AbortSignal,
): AsyncGenerator<T> {
  const body = await answerOf(call);
  try {
    if (body) yield* eventsIn<T>(body);
  } catch (cause) {
    signal?.throwIfAborted();
    throw new ConnectionError((await call).response.url, cause);
  }
}
