// Node's module hooks for plugins. They let a plugin be TypeScript, and give it the Gusset that is running, wherever it
// lies and whichever copy it was written against: a field must be an instance of this thread's own class.
import { existsSync, readFileSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { join, resolve as resolvePath } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { PACKAGE_SCHEME } from "./specifiers.js";

const TYPESCRIPT = /^file:.*\.m?ts$/;

/** The main module of a package's own folder. */
function entryOf(folder: string): string {
  const manifest = join(folder, "package.json");
  const { exports, main = "index.js" } = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : {};
  let entry = exports?.["."] ?? exports ?? main;
  while (typeof entry === "object") entry = entry.import ?? entry.node ?? entry.default;
  return pathToFileURL(join(folder, entry ?? main)).href;
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier === "gusset/plugin") return next(specifier, { ...context, parentURL: import.meta.url });
  if (specifier.startsWith(PACKAGE_SCHEME)) {
    const query = new URLSearchParams(specifier.slice(PACKAGE_SCHEME.length));
    const [name, folder] = [query.get("specifier")!, query.get("folder")!];
    const path = resolvePath(folder, name);
    const parentURL = pathToFileURL(join(folder, "index.js")).href;
    return resolve(existsSync(path) ? entryOf(path) : name, { ...context, parentURL }, next);
  }
  // TypeScript names a neighbour by what it would be compiled to, or without an extension.
  const source = /^(\.\.?\/|file:)/.test(specifier) ? new URL(specifier, context.parentURL) : undefined;
  const typed = source && !existsSync(source) && `${source.href.replace(/\.js$/, "")}.ts`;
  return next(typed && existsSync(new URL(typed)) ? typed : specifier, context);
};

export const load: LoadHook = async (url, context, next) => {
  if (!TYPESCRIPT.test(url)) return next(url, context);
  const { transform } = await import("esbuild");
  const sourcefile = fileURLToPath(url);
  const options = { loader: "ts", format: "esm", target: "node20", sourcemap: "inline", sourcefile } as const;
  const { code } = await transform(readFileSync(sourcefile, "utf8"), options);
  return { format: "module", source: code, shortCircuit: true };
};
