// The limits that the engine keeps to. Each is a setting of the service and of `gusset run`.
import { totalmem } from "node:os";
import { GussetError } from "../../core/errors.js";

const machineBytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);

export const ENGINE_LIMITS = {
  maxEntities: { default: 20_000_000, doc: "the nodes or elements of a model, and what one command makes" },
  maxArrayValues: { default: 2 ** 28, doc: "the values of one APDL array" },
  maxNesting: { default: 100, doc: "the depth of macros and files, and of a JSON request" },
  maxWrittenBytes: { default: 64 * 2 ** 30, doc: "the text that one run of commands writes to files" },
  maxJobMemoryBytes: { default: Math.floor(0.9 * machineBytes), doc: "the memory that one job takes" },
} as const;

export type EngineLimits = Record<keyof typeof ENGINE_LIMITS, number>;

const defaults = Object.fromEntries(Object.entries(ENGINE_LIMITS).map(([name, limit]) => [name, limit.default]));

/** Those of this thread. */
export const engineLimits = { ...defaults } as EngineLimits;

export function setEngineLimits(given: Partial<EngineLimits>): void {
  for (const name of Object.keys(ENGINE_LIMITS) as (keyof EngineLimits)[]) {
    engineLimits[name] = given[name] ?? ENGINE_LIMITS[name].default;
  }
}

export const flagOf = (setting: string) => `--${setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** `advice` is the remedy that comes before raising the limit, with no full stop. */
export function pastLimit(code: string, message: string, advice: string, setting: string, limit: number): GussetError {
  const remedy = `${advice}, or raise the setting ${setting} (${flagOf(setting)}).`;
  return new GussetError(code, { kind: "limit", message, remedy, details: { setting, limit } });
}

export function engineLimitExceeded(setting: keyof EngineLimits): GussetError {
  const limit = engineLimits[setting];
  const message = `The limit of ${limit} on ${ENGINE_LIMITS[setting].doc} was passed.`;
  return pastLimit("limit_exceeded", message, "Ask for less", setting, limit);
}
