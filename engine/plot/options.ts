/** What pictures and graphs of results have in common. */
import type { ReadOptions } from "../post/read-result.js";
import { invalidOption } from "../post/errors.js";

type Passed = "location" | "selection" | "shellLayer" | "ply" | "complex" | "phase" | "cyclic" | "item" | "unit";

export interface ReadingQuery extends Pick<ReadOptions, Passed> {
  /** Set ids with commas between them, `all` or `last`. */
  readonly sets?: string;
  readonly times?: number;
  readonly axes?: string;
}

export function readingOf(query: ReadingQuery): ReadOptions {
  const { sets, times, axes, location, selection, shellLayer, ply, complex, phase, cyclic, item, unit } = query;
  return {
    ...{ location, selection, shellLayer, ply, complex, phase, cyclic, item, unit },
    sets: sets === "all" || sets === "last" ? sets : sets?.split(",").map(Number),
    times: times === undefined ? undefined : [times],
    axes: /^\d+$/.test(axes ?? "") ? Number(axes) : (axes as ReadOptions["axes"]),
  };
}

export const WHOLE_RANGES = {
  width: [200, 4000],
  height: [200, 4000],
  bands: [1, 128],
  frames: [2, 120],
  divisions: [1, 2000],
} as const;

type Checked = Partial<Record<keyof typeof WHOLE_RANGES | "zoom", number>> & { focus?: readonly number[] };

/** The contract checks these too, but the command line and the library do not pass through it. */
export function checkPictureOptions(options: Checked): void {
  for (const [name, [least, most]] of Object.entries(WHOLE_RANGES)) {
    const value = options[name as keyof typeof WHOLE_RANGES];
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) continue;
    throw invalidOption(`"${name}" cannot be ${value}.`, `Give a whole number from ${least} to ${most}.`);
  }
  const { zoom = 1, focus = [0, 0, 0] } = options;
  if (!(zoom > 0 && zoom <= 1e6)) throw invalidOption(`The zoom cannot be ${zoom}.`, "Give more than 0, up to 1e6.");
  if (focus.length !== 3) throw invalidOption("The focus is not a point.", "Give x, y and z.");
}
