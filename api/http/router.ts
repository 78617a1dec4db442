import express, { type RequestHandler, Router } from "express";
import { middleware as validator } from "express-openapi-validator";
import { type OperationId, ROUTES } from "../../core/contract.js";
import { CONTRACT_JSON } from "../generated/contract-json.js";
import { HANDLERS } from "../routes/index.js";
import { limitExceeded } from "../settings.js";
import { Exchange, type ExchangeSettings } from "./exchange.js";

const expressPath = (path: string) => path.replace(/\{(\w+)\}/g, ":$1");

/** Checked before anything walks the body by recursion. */
function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const members = Array.isArray(value) ? value : Object.values(value);
  return levels === 0 || members.some((member) => typeof member === "object" && isDeeperThan(levels - 1, member));
}

/** The contract's routes, each behind its validation. No other route can exist, and none can lack a handler. */
export function contractRouter(settings: ExchangeSettings): Router {
  const router = Router();
  // Any other path may be a route of the host's.
  router.use((request, _response, next) => next(request.path.startsWith("/v1/") ? undefined : "router"));
  const routes = Object.entries(ROUTES);
  const { maxBodyBytes, maxNesting } = settings.service.context.limits;
  const parseJson: RequestHandler[] = [
    express.json({ limit: maxBodyBytes }),
    ({ body }, _response, next) =>
      next(isDeeperThan(maxNesting, body) ? limitExceeded("maxNesting", maxNesting) : undefined),
  ];
  // Only where JSON is due: an uploaded file stays bytes, whatever its type.
  for (const [, { method, path, takesJson }] of routes) if (takesJson) router[method](expressPath(path), parseJson);

  const checks = validator({
    apiSpec: JSON.parse(CONTRACT_JSON),
    // The contract is linted before a release, which spares every start that time.
    validateApiSpec: false,
    validateSecurity: false,
    validateRequests: { discriminator: true },
    fileUploader: false,
    // So that the app can be mounted under any path.
    useRequestUrl: true,
    validateResponses: settings.validateResponses,
  }) as RequestHandler[];
  router.use(checks);

  for (const [id, { method, path, status }] of routes) {
    router[method](expressPath(path), async (request, response) => {
      response.status(status).locals.operation = id;
      const answer = await HANDLERS[id as OperationId](new Exchange(request, response, settings) as never);
      if (answer !== undefined) response.json(answer);
      else if (!response.headersSent) response.end();
    });
  }
  return router;
}
