// Finds plugins by path or package name, and loads them into this thread.
import { existsSync } from "node:fs";
import { register } from "node:module";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { GussetError } from "../../core/errors.js";
import { workerPath } from "../base/blocking-worker.js";
import { pythonRefused } from "../base/python/bridge.js";
import { Routine } from "../base/routines/routine.js";
import { pythonOperators } from "../operators/python/custom-operators.js";
import { installPlugin, type PluginSummary } from "./install.js";
import type { Plugin } from "./plugin.js";
import { PACKAGE_SCHEME } from "./specifiers.js";

export interface LoadOptions {
  /** Where relative paths and package names are looked for; the current folder by default. */
  readonly folder?: string;
  /** Lets a plugin be a Python file or package. */
  readonly allowPython?: boolean;
}

export interface LoadedPlugins {
  readonly plugins: PluginSummary[];
  /** Takes them out again. */
  unload(): void;
}

let areHooksRegistered = false;

async function importPlugin(specifier: string, folder: string): Promise<Plugin> {
  if (!areHooksRegistered) {
    register(pathToFileURL(workerPath("module-hooks")));
    process.setSourceMapsEnabled(true);
    areHooksRegistered = true;
  }
  const path = resolve(folder, specifier);
  const isFile = /\.[cm]?[jt]s$/.test(path) && existsSync(path);
  const url = isFile ? pathToFileURL(path).href : `${PACKAGE_SCHEME}${new URLSearchParams({ specifier, folder })}`;
  const routine = new Routine(specifier, "module", url);
  const { default: plugin } = await routine.await(() => import(url));
  if (typeof plugin?.name === "string" && plugin.name && typeof plugin === "object") return plugin;
  throw routine.failure("has no default export with a name, as definePlugin({ name }) makes it");
}

async function pluginOf(given: string | Plugin, { folder = ".", allowPython }: LoadOptions): Promise<Plugin> {
  if (typeof given !== "string") return given;
  const path = resolve(folder, given);
  if (!path.endsWith(".py") && !existsSync(join(path, "__init__.py"))) return importPlugin(given, resolve(folder));
  if (!allowPython) throw pythonRefused(`The plugin "${given}"`);
  const name = basename(path, ".py");
  return { name, operators: new Routine(name, "module", path).call(pythonOperators) };
}

/** Loads all of them into this thread, or on an error none. They serve every model in it. */
export async function loadPlugins(
  given: readonly (string | Plugin)[],
  options: LoadOptions = {},
): Promise<LoadedPlugins> {
  const installed: ReturnType<typeof installPlugin>[] = [];
  const unload = () => installed.splice(0).forEach((plugin) => plugin.remove());
  try {
    for (const one of new Set(given)) installed.push(installPlugin(await pluginOf(one, options)));
  } catch (error) {
    unload();
    throw GussetError.from(error);
  }
  return { plugins: installed.map(({ name, parts }) => ({ name, parts })), unload };
}
