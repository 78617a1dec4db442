import { createHash, timingSafeEqual } from "node:crypto";
import { isIPv4 } from "node:net";
import type { Request, RequestHandler } from "express";
import { GussetError } from "../../core/errors.js";

export interface AccessOptions {
  /** Every request but the health check must carry it as a bearer token. Without one, only loopback is served. */
  readonly token?: string;
  /** Names that the Host header may have, beside loopback ones. With a token and no list, any name may. */
  readonly allowedHosts?: readonly string[];
  /** The origins whose pages may call the service, such as `https://app.example.com`. They get CORS headers. */
  readonly allowedOrigins?: readonly string[];
}

export function isLoopback(host: string): boolean {
  const address = host
    .toLowerCase()
    .replace(/^\[(.*)\]$/, "$1")
    .replace(/^::ffff:/, "");
  return address === "localhost" || address === "::1" || (isIPv4(address) && address.startsWith("127."));
}

const digest = (text: string) => createHash("sha256").update(text).digest();

const hostNameOf = ({ headers }: Request) => (headers.host ?? "").replace(/:\d+$/, "").toLowerCase();

/** A page on another site can point its own name at 127.0.0.1, so an unknown name is refused. */
export function checkHost(request: Request, { token, allowedHosts = [] }: AccessOptions): void {
  const name = hostNameOf(request);
  if (isLoopback(name) || allowedHosts.some((allowed) => allowed.toLowerCase() === name)) return;
  if (token !== undefined && allowedHosts.length === 0) return;
  throw new GussetError("host_not_allowed", {
    message: `The service does not answer to the name "${name}".`,
    remedy: "Call it as localhost or 127.0.0.1, or add the name to allowedHosts (--allow-host).",
  });
}

function isAuthorised({ headers, socket }: Request, { token }: AccessOptions): boolean {
  if (token === undefined) return socket.remoteAddress === undefined || isLoopback(socket.remoteAddress);
  const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? "")?.[1] ?? "";
  return timingSafeEqual(digest(given), digest(token));
}

/** Checks Host, Origin and the token, and answers CORS for the origins that are allowed. */
export function guard(options: AccessOptions): RequestHandler {
  const allowedOrigins = (options.allowedOrigins ?? []).map((origin) => origin.toLowerCase().replace(/\/$/, ""));
  return (request, response, next) => {
    checkHost(request, options);
    const { origin, host } = request.headers;
    response.vary("Origin");
    if (origin !== undefined && allowedOrigins.includes(origin)) {
      response.set("Access-Control-Allow-Origin", origin);
      if (request.method === "OPTIONS") {
        response.set("Access-Control-Allow-Methods", "GET, POST, PUT, DELETE");
        response.set(
          "Access-Control-Allow-Headers",
          "Authorization, Content-Type, Idempotency-Key, Prefer, X-Request-Id",
        );
        return void response.status(204).end();
      }
    } else if (origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`) {
      throw new GussetError("origin_not_allowed", {
        message: `Pages from ${origin} may not call the service.`,
        remedy: "Add the origin to allowedOrigins (--allow-origin).",
      });
    }
    if (request.path === "/health" || isAuthorised(request, options)) return next();
    response.set("WWW-Authenticate", "Bearer");
    throw new GussetError("token_required", {
      message: "The request lacks the service's token.",
      remedy: "Send it as Authorization: Bearer TOKEN. A service with no token answers only on loopback.",
    });
  };
}
