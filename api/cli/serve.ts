import { once } from "node:events";
import { mkdtemp } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GussetError } from "../../core/errors.js";
import { buildApp, logAt } from "../app.js";
import { isLoopback } from "../http/guard.js";
import type { QueueOptions } from "../queue/settings.js";
import { remove } from "../service/disk.js";
import type { Limits } from "../settings.js";
import type { PluginFlags } from "./options.js";
import { onStopRequest } from "./stop-request.js";
import type { Terminal } from "./terminal.js";

export interface ServeOptions extends Partial<Limits>, PluginFlags, QueueOptions {
  readonly host: string;
  readonly port: number;
  readonly data: string;
  readonly temporary?: boolean;
  readonly token?: string;
  readonly allowHost?: string[];
  readonly allowOrigin?: string[];
  readonly logLevel?: string;
  readonly drainSeconds?: number;
  readonly example?: boolean;
  readonly untilStdinCloses?: boolean;
}

/** Longer than clients keep an idle connection, so that they never use one that is being closed. */
const KEEP_ALIVE_MS = 65_000;

async function listen(server: Server, { host, port }: ServeOptions): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    throw new GussetError("address_unavailable", {
      message: `The service cannot listen on ${host}, port ${port}: ${(cause as Error).message}.`,
      remedy: "Choose another with --host or --port; port 0 takes any free one.",
      cause,
    });
  }
  return `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

async function serveFolder(options: ServeOptions, { stdout }: Terminal): Promise<void> {
  const [app, service] = await buildApp({
    ...options,
    log: logAt(options.logLevel ?? "warn"),
    plugins: options.plugin,
    allowedHosts: options.allowHost,
    allowedOrigins: options.allowOrigin,
  });
  // An upload may take any time.
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: KEEP_ALIVE_MS }, app);
  const stopping = new AbortController();
  const stopped = once(stopping.signal, "abort");
  const unhook = onStopRequest(options, () => stopping.abort());
  try {
    service.context.threads.warmUp();
    const url = await listen(server, options);
    if (options.example) await (await import("./example.js")).showExample(service, url, stdout);
    stdout.write(`Gusset is listening on ${url}\n`);
    await stopped;
  } finally {
    unhook();
    server.close();
    await app.close({ graceMs: options.temporary ? 0 : 1000 * (options.drainSeconds ?? 0) });
    server.closeAllConnections();
  }
}

/** `gusset serve`. Resolves once the service has stopped. */
export async function serve(given: ServeOptions, terminal: Terminal): Promise<void> {
  const options = { ...given, token: given.token || undefined };
  if (options.token === undefined && !isLoopback(options.host)) {
    throw new GussetError("token_required", {
      message: `Other machines could reach the service on "${options.host}", so it needs a token.`,
      remedy: "Set GUSSET_TOKEN to a long random text, or leave --host out.",
    });
  }
  if (!options.temporary) return serveFolder(options, terminal);
  const data = await mkdtemp(join(tmpdir(), "gusset-"));
  await serveFolder({ ...options, data }, terminal).finally(() => remove(data));
}
