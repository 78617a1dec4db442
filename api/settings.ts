import { availableParallelism } from "node:os";
import { GussetError } from "../core/errors.js";
import { ENGINE_LIMITS, pastLimit } from "../engine/base/limits.js";

const MIB = 1024 * 1024;

/** Each is also a flag (`--max-upload-bytes`) and a variable (`GUSSET_MAX_UPLOAD_BYTES`) of `gusset serve`. */
export const LIMITS = {
  maxUploadBytes: { default: 65_536 * MIB, doc: "the size of one uploaded file" },
  maxBodyBytes: { default: 256 * MIB, doc: "the size of a JSON request" },
  maxOutputBytes: { default: 64 * MIB, doc: "the output and warnings of one job" },
  maxQueuedJobs: { default: 10_000, doc: "the number of jobs that have not ended" },
  maxStudyRows: { default: 100_000, doc: "the number of rows in one study" },
  maxRunningJobs: { default: Math.max(2, availableParallelism()), doc: "the number of jobs that run at once" },
  maxPluginSeconds: { default: 60, doc: "the seconds of one call into a plugin" },
  maxJobSeconds: { default: 7 * 24 * 3600, doc: "the seconds of one job, or of a request that the engine works on" },
  ...ENGINE_LIMITS,
} as const;

export type Limits = Record<keyof typeof LIMITS, number>;

/** What an engine thread is told when it starts. */
export interface EngineSettings {
  readonly limits: Limits;
  readonly plugins: readonly string[];
  /** Where plugins are looked for. */
  readonly folder: string;
  readonly allowPython: boolean;
}

export function limitsOf(given: Partial<Limits>): Limits {
  const names = Object.keys(LIMITS) as (keyof Limits)[];
  const entries = names.map((name) => {
    const value = given[name] ?? LIMITS[name].default;
    if (Number.isSafeInteger(value) && value > 0) return [name, value];
    throw new GussetError("setting_invalid", {
      message: `The setting ${name} cannot be ${value}.`,
      remedy: "Give a whole number from 1.",
      details: { setting: name },
    });
  });
  return Object.fromEntries(entries) as Limits;
}

export function limitExceeded(setting: keyof Limits, limit: number): GussetError {
  const message = `The limit of ${limit} on ${LIMITS[setting].doc} was passed.`;
  return pastLimit("limit_exceeded", message, "Ask for less", setting, limit);
}
