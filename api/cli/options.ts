// The flags that several commands share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_LEASE_SECONDS } from "../queue/settings.js";
import { flagOf } from "../../engine/base/limits.js";
import { LIMITS, type Limits } from "../settings.js";

export function numberOf(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}

export const numbersOf = (text: string) => text.split(",").map(numberOf);
export const appended = (text: string, earlier: string[] = []) => [...earlier, ...text.split(",").filter(Boolean)];

export const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

export const withResultFile = (command: Command): Command =>
  withPlugins(command)
    .argument("<file>", "an .rst, .rth or .gres file")
    .option("--part <files>", "the other parts of a distributed result", appended);

/** Those that mean the same for printing, drawing and exporting. */
export const withReadingFlags = (command: Command): Command =>
  command
    .option("--selection <name>", "a named selection")
    .addOption(choice("--cyclic <mode>", "how to read a cyclic result", ["ignore", "sector", "expand", "merge"]))
    .option("--phase <degrees>", "the phase of a complex set or a cyclic mode", numberOf);

/** A flag that can also be given as a variable, or in the settings file: `--allow-host` is `GUSSET_ALLOW_HOST`. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`GUSSET_${option.name().replaceAll("-", "_").toUpperCase()}`);
}

/** Commander takes a variable that is set at all as true, which `GUSSET_ALLOW_PYTHON=0` must not be. */
export function heedSwitchedOffVariables(command: Command): void {
  for (const option of command.options.filter((own) => own.isBoolean())) {
    const name = option.attributeName();
    if (command.getOptionValueSource(name) !== "env") continue;
    command.setOptionValueWithSource(name, /^(1|true|yes|on)$/i.test(process.env[option.envVar!]!.trim()), "env");
  }
}

export function withLimits(command: Command, names = Object.keys(LIMITS) as (keyof Limits)[]): Command {
  for (const name of names) {
    const option = setting(`${flagOf(name)} <n>`, `limits ${LIMITS[name].doc}`);
    command.addOption(option.argParser(numberOf).default(LIMITS[name].default));
  }
  return command;
}

export const configOption = () => setting("--config <file>", "a JSON or YAML file of settings");

export const withPlugins = (command: Command): Command =>
  command
    .addOption(configOption())
    .addOption(setting("--plugin <names>", "plugins, by path or package name; may be repeated").argParser(appended))
    .addOption(setting("--allow-python", "run *PYTHON blocks and Python plugins, which are arbitrary code"));

export function withQueue(command: Command): Command {
  const queue = setting("--queue <url>", "the Redis through which jobs go to workers, as redis://host:port");
  const lease = setting("--queue-lease-seconds <n>", "how long this process may be silent before it is taken for dead");
  return command.addOption(queue).addOption(lease.argParser(numberOf).default(DEFAULT_LEASE_SECONDS));
}

export interface PluginFlags {
  readonly config?: string;
  readonly plugin?: string[];
  readonly allowPython?: boolean;
}
