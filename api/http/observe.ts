// Gives each request an id, a line in the log and a count in the metrics.
import { randomUUID } from "node:crypto";
import type { RequestHandler, Response } from "express";
import type { Logger } from "pino";
import type { Metrics } from "../service/metrics.js";

/** A caller's own id is kept if it is plain, so that one id can follow a request through several services. */
const PLAIN_ID = /^[\w.:/+=-]{1,128}$/;

export const requestIdOf = (response: Response) => response.get("X-Request-Id");

export function observe(log: Logger, metrics: Metrics): RequestHandler {
  return (request, response, next) => {
    const given = request.get("X-Request-Id") ?? "";
    const requestId = PLAIN_ID.test(given) ? given : randomUUID();
    const startedAt = performance.now();
    response.set("X-Request-Id", requestId);
    response.once("close", () => {
      const { method, originalUrl } = request;
      const [status, ms] = [response.statusCode, performance.now() - startedAt];
      const { operation = "none", code } = response.locals as { operation?: string; code?: string };
      metrics.requests.observe({ operation, status }, ms / 1000);
      // The query is left out, since it may hold what a user would not have logged.
      const facts = { requestId, method, path: originalUrl.split("?")[0], operation, status, code };
      const said = {
        location: response.get("Location"),
        ms: Number(ms.toFixed(1)),
        aborted: !response.writableFinished,
      };
      log[operation === "getHealth" ? "debug" : "info"]({ ...facts, ...said }, "request");
    });
    next();
  };
}
