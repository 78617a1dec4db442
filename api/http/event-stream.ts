import type { Exchange } from "./exchange.js";

/** Proxies and clients drop a stream that stays silent for long. */
const HEARTBEAT_MS = 15_000;

/** Answers with the server-sent events that `follow` gives, until it ends, the client goes or the service closes. */
export async function streamEvents<Event extends { readonly type: string }>(
  exchange: Exchange,
  follow: (send: (event: Event) => void, signal: AbortSignal) => Promise<unknown>,
): Promise<void> {
  const { response } = exchange;
  const write = (text: string) => {
    if (!response.headersSent) response.set({ "Content-Type": "text/event-stream", "Cache-Control": "no-store" });
    response.write(`${text}\n\n`);
  };
  const heartbeat = setInterval(() => write(":"), HEARTBEAT_MS);
  const send = (event: Event) => write(`event: ${event.type}\ndata: ${JSON.stringify(event)}`);
  await exchange.waitAtMost(undefined, (signal) => follow(send, signal)).finally(() => clearInterval(heartbeat));
  response.end();
}
