import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import express, { type Express, type RequestHandler } from "express";
import { type Logger, pino, stdTimeFunctions } from "pino";
import { GussetError } from "../core/errors.js";
import { serviceClosing } from "./errors.js";
import { type AccessOptions, guard } from "./http/guard.js";
import { observe } from "./http/observe.js";
import { pageRouter } from "./http/pages.js";
import { answerProblems } from "./http/problem.js";
import { contractRouter } from "./http/router.js";
import type { QueueOptions } from "./queue/settings.js";
import { Metrics } from "./service/metrics.js";
import { Service } from "./service/service.js";
import { type Limits, limitsOf } from "./settings.js";
import type { StartThread } from "./threads/pool.js";

export interface AppOptions extends AccessOptions, QueueOptions, Partial<Limits> {
  /** The data folder. It is made if it is missing. */
  readonly data: string;
  /** By path or package name, from the current folder. */
  readonly plugins?: readonly string[];
  /** Runs *PYTHON blocks and Python plugins. Whoever may send a deck may then run any code as this user. */
  readonly allowPython?: boolean;
  /** False leaves the token, Host and Origin checks to the app that this one is mounted in. */
  readonly checkAccess?: boolean;
  /** Serves the viewer and the API reference. True by default, but not when mounted at the root of another app. */
  readonly pages?: boolean;
  /** Checks every JSON answer against the contract. It is slow, and meant for tests. */
  readonly validateResponses?: boolean;
  /** By default, warnings and errors go to stderr. */
  readonly log?: Logger;
}

export interface GussetApp extends Express {
  /** Refuses new requests, gives running jobs `graceMs` to end, and frees the data folder. */
  close(options?: { graceMs?: number }): Promise<void>;
}

const DEFAULT_GRACE_MS = 30_000;
/** Time for the answers of those who waited for a job to leave. */
const LAST_ANSWERS_MS = 20;

const unknownRoute: RequestHandler = ({ method, originalUrl }) => {
  throw new GussetError("route_unknown", {
    kind: "not_found",
    message: `There is no route ${method} ${originalUrl}.`,
    remedy: "Compare the request with openapi.yaml.",
  });
};

/** Lines of JSON on stderr. */
export const logAt = (level: string): Logger => pino({ level, timestamp: stdTimeFunctions.isoTime }, process.stderr);

/** `startThread` stands in for worker threads where their code must run in this one, as for coverage. */
export async function buildApp(options: AppOptions, startThread?: StartThread): Promise<[GussetApp, Service]> {
  const { data, checkAccess = true, validateResponses = false, plugins = [], allowPython = false } = options;
  const log = options.log ?? logAt("warn");
  const settings = { limits: limitsOf(options), plugins, folder: process.cwd(), allowPython };
  const service = await Service.open({ data, settings, log, startThread, queue: options });
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);

  const app = express().disable("x-powered-by").disable("etag");
  const metrics = new Metrics();
  service.context.threads.onTaskEnd = ({ task, key, seconds, outcome }) => {
    metrics.tasks.observe({ task, outcome }, seconds);
    log[task === "changeModel" ? "info" : "debug"]({ task, subject: key, seconds, outcome }, "task");
  };
  let closed: Promise<void> | undefined;

  app.use("/v1", observe(log, metrics));
  if (checkAccess) app.use("/v1", guard(options));
  app.use("/v1", (_request, response, next) => {
    response.set("X-Content-Type-Options", "nosniff");
    next(closed && serviceClosing());
  });
  app.use(contractRouter({ service, metrics, closing: closing.signal, validateResponses }));
  app.use("/v1", unknownRoute);
  let hasPages = options.pages ?? true;
  // There, `/` and `/docs` are the host's.
  app.on("mount", () => (hasPages = options.pages ?? app.mountpath !== "/"));
  const pages = pageRouter(options);
  app.use((request, response, next) => (hasPages ? pages(request, response, next) : next()));
  app.use(answerProblems(log));

  async function drain(graceMs: number): Promise<void> {
    await service.close(graceMs).finally(() => closing.abort());
    await sleep(LAST_ANSWERS_MS);
  }
  const close: GussetApp["close"] = ({ graceMs = DEFAULT_GRACE_MS } = {}) => (closed ??= drain(graceMs));
  return [Object.assign(app, { close }), service];
}

/** The service as an Express app, to listen with or to mount in another. Its routes are under `/v1`. */
export async function createApp(options: AppOptions): Promise<GussetApp> {
  const [app] = await buildApp(options);
  return app;
}
