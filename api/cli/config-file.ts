// The one file of settings. A flag goes before a variable, and that before the file.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Command, Option } from "commander";
import { GussetError } from "../../core/errors.js";
import { decodeText } from "../../engine/base/text.js";

/** The file's names for the settings that are lists. */
const PLURALS: Readonly<Record<string, string | undefined>> = {
  plugins: "plugin",
  allowedHosts: "allowHost",
  allowedOrigins: "allowOrigin",
};

const invalid = (file: string, fault: string, remedy: string, cause?: unknown) =>
  new GussetError("setting_invalid", { message: `The settings file ${fault}.`, remedy, details: { file }, cause });

async function read(file: string): Promise<Record<string, unknown>> {
  const { parse } = await import("yaml");
  let settings: unknown;
  try {
    // YAML reads JSON too, but allows no tabs before a line.
    settings = parse(decodeText(readFileSync(file)).replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length))) ?? {};
  } catch (cause) {
    throw invalid(file, `cannot be read: ${(cause as Error).message.split("\n")[0]}`, "Give JSON or YAML.", cause);
  }
  if (typeof settings === "object" && !Array.isArray(settings)) return settings as Record<string, unknown>;
  throw invalid(file, "holds no settings", 'Write them by name, as in { "port": 8750 }.');
}

/** Paths count from the file. A plugin that is not there is a package. */
function placed(name: string, text: string, folder: string): string {
  const path = resolve(folder, text);
  return name === "data" || (name === "plugin" && existsSync(path)) ? path : text;
}

function valueOf(option: Option, given: unknown, file: string): unknown {
  const name = option.attributeName();
  try {
    if (option.isBoolean() !== (typeof given === "boolean") || given === null) throw new Error("it has the wrong type");
    if (option.isBoolean()) return given;
    const texts = [given].flat().map((item) => placed(name, String(item), dirname(file)));
    return texts.reduce<unknown>((earlier, text) => option.parseArg?.(text, earlier) ?? text, undefined);
  } catch (cause) {
    const fault = `cannot give ${name} the value ${JSON.stringify(given)}`;
    throw invalid(file, fault, `See ${option.long} in the help. ${(cause as Error).message}`, cause);
  }
}

/** Settings of the other commands are passed over, so that one file serves them all. */
export async function applyConfigFile(program: Command, command: Command): Promise<void> {
  const { config: file } = command.opts<{ config?: string }>();
  if (!file) return;
  const isSetting = ({ envVar }: Option) => envVar !== undefined;
  const known = new Set(
    program.commands.flatMap(({ options }) => options.filter(isSetting).map((own) => own.attributeName())),
  );
  for (const [key, given] of Object.entries(await read(file))) {
    const name = PLURALS[key] ?? key;
    if (!known.has(name)) throw invalid(file, `has the unknown setting "${key}"`, `Use: ${[...known].join(", ")}.`);
    const option = command.options.find((own) => own.attributeName() === name);
    if (!option || ["cli", "env"].includes(command.getOptionValueSource(name) ?? "")) continue;
    command.setOptionValueWithSource(name, valueOf(option, given, file), "config");
  }
}
