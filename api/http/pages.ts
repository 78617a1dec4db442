// The viewer and the API reference: static files of the package. They hold no data, so they need no token.
import express, { type RequestHandler, Router } from "express";
import { contractPath, pagesPath } from "../package.js";
import { type AccessOptions, checkHost } from "./guard.js";

/** Only the package's own scripts run, and they can call only this service. */
const POLICY = "default-src 'self'; img-src 'self' data: blob:; base-uri 'none'; form-action 'none'; object-src 'none'";

const PAGES = { "/": "viewer.html", "/embed": "embed.html", "/docs": "docs.html" };

export function pageRouter(options: AccessOptions & { readonly checkAccess?: boolean }): Router {
  const { checkAccess = true, allowedOrigins = [] } = options;
  const framers = ["'self'", ...allowedOrigins].join(" ");
  const prepare: RequestHandler = (request, response, next) => {
    if (checkAccess) checkHost(request, options);
    response.set({
      "Content-Security-Policy": `${POLICY}; style-src 'self' 'unsafe-inline'; frame-ancestors ${framers}`,
      "X-Content-Type-Options": "nosniff",
      "Referrer-Policy": "same-origin",
    });
    next();
  };
  // The package may lie under a folder such as .npm.
  const from = { root: pagesPath(), dotfiles: "allow" } as const;

  const router = Router();
  for (const [path, file] of Object.entries(PAGES)) {
    router.get(path, prepare, (request, response) => {
      // A page names its files relative to itself, so the last slash of its address matters.
      const [asked] = request.originalUrl.split("?");
      if (asked.endsWith("/") === (path === "/")) return response.sendFile(file, from);
      response.redirect(path === "/" ? `./${asked.split("/").at(-1)}/` : `..${path}`);
    });
  }
  router.get("/openapi.yaml", prepare, (_request, response) => {
    response.type("application/yaml").sendFile(contractPath(), { dotfiles: "allow" });
  });
  router.use("/assets", prepare, express.static(pagesPath("assets"), { index: false, redirect: false }));
  return router;
}
