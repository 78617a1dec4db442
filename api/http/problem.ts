import { STATUS_CODES } from "node:http";
import type { ErrorRequestHandler } from "express";
import type { Logger } from "pino";
import type { Schemas } from "../../core/contract.js";
import { type ErrorKind, GussetError } from "../../core/errors.js";
import { deepestFault } from "../../core/schema-faults.js";
import { errorOf, ResourceUnknown } from "../errors.js";
import { limitExceeded } from "../settings.js";
import { requestIdOf } from "./observe.js";

const STATUS_OF_KIND: Record<ErrorKind, number> = {
  invalid: 422,
  unsupported: 422,
  not_found: 404,
  conflict: 409,
  limit: 413,
  cancelled: 503,
  internal: 500,
};

const STATUS_OF_CODE: Readonly<Record<string, number | undefined>> = {
  request_invalid: 400,
  token_required: 401,
  host_not_allowed: 403,
  origin_not_allowed: 403,
  method_not_allowed: 405,
  format_not_available: 406,
  media_type_unsupported: 415,
  disk_full: 507,
};

/** What Express, its body parser and the validator throw. */
interface FrameworkError extends Error {
  readonly status?: number;
  readonly limit?: number;
  readonly errors?: readonly { path: string; message: string }[];
}

const SEE_CONTRACT = "Compare the request with openapi.yaml.";

function fromFramework({ status, message, limit = 0, errors = [] }: FrameworkError): GussetError | undefined {
  const refusal = (code: string, remedy: string, kind?: ErrorKind) =>
    new GussetError(code, { kind, message: `The request was refused: ${message}.`, remedy });
  if (status === 404) return refusal("route_unknown", SEE_CONTRACT, "not_found");
  if (status === 405) return refusal("method_not_allowed", SEE_CONTRACT);
  if (status === 413) return limitExceeded("maxBodyBytes", limit);
  if (status === 415) return refusal("media_type_unsupported", "Send JSON in UTF-8, as application/json.");
  if (status !== 400) return undefined;
  const { path, cause } = deepestFault(errors) ?? { path: "body", cause: `is not readable (${message})` };
  return new GussetError("request_invalid", { message: `${path}: ${cause}.`, remedy: SEE_CONTRACT, details: { path } });
}

function statusOf(error: GussetError, method: string): number {
  if (error.details.setting === "maxQueuedJobs") return 429;
  // What a body names and the engine lacks is a fault of the body, and no missing resource.
  const isInBody = (method === "POST" || method === "PUT") && !(error instanceof ResourceUnknown);
  if (error.kind === "not_found" && isInBody && error.code !== "route_unknown") return 422;
  return STATUS_OF_CODE[error.code] ?? STATUS_OF_KIND[error.kind];
}

/** Answers whatever was thrown as application/problem+json. */
export function answerProblems(log: Logger): ErrorRequestHandler {
  return (thrown, request, response, _next) => {
    if (response.headersSent || request.socket.destroyed) return void response.destroy();
    const error = fromFramework(thrown) ?? errorOf(thrown);
    const status = statusOf(error, request.method);
    const requestId = requestIdOf(response);
    response.locals.code = error.code;
    if (status === 500)
      log.error({ err: thrown, requestId, method: request.method, path: request.path }, "request failed");
    const problem: Schemas["Problem"] = {
      type: `urn:gusset:error:${error.code}`,
      title: STATUS_CODES[status] ?? "",
      status,
      requestId,
      detail: `${error.message} ${error.remedy}`,
      ...error.toJSON(),
    };
    // The rest of a refused upload would block its connection. One that is too large is not worth reading.
    if (status === 413) response.set("Connection", "close");
    else request.resume();
    response.removeHeader("Content-Disposition");
    response.status(status).type("application/problem+json").json(problem);
  };
}
