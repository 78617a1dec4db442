import { bandColours, type Colour, DEFAULT_BANDS, type PaletteName } from "../../../core/colours.js";
import { invalidOption } from "../../post/errors.js";

/** Band k runs from `levels[k]` to `levels[k + 1]`. */
export interface Contours {
  readonly levels: readonly number[];
  readonly colours: readonly Colour[];
  /** Values beyond these have no band, and are grey. */
  readonly floor: number;
  readonly ceiling: number;
}

export interface ContourOptions {
  readonly min?: number;
  readonly max?: number;
  readonly bands?: number;
  readonly palette?: PaletteName;
  /** The top of each band, in place of even ones. */
  readonly tops?: readonly number[];
}

/** A spread below this share of the values is rounding error, in files of single precision too. */
const UNIFORM = 2e-6;

/** Bands for values from `least` to `most`. */
export function contoursOf(least: number, most: number, options: ContourOptions = {}): Contours {
  const { bands = DEFAULT_BANDS, palette, tops, min, max = tops?.at(-1) } = options;
  if (min !== undefined && max !== undefined && min >= max) {
    throw invalidOption(`The range from ${min} to ${max} is empty.`, "Give a minimum below the maximum.");
  }
  // The pale middle of a diverging palette is zero.
  const reach = palette === "diverging" && least < 0 && most > 0 ? Math.max(-least, most) : undefined;
  const low = min ?? Math.min(reach ? -reach : least, tops?.[0] ?? max ?? least);
  const high = max ?? Math.max(reach ?? most, low);
  const noise = UNIFORM * Math.max(Math.abs(low), Math.abs(high));
  const count = high - low > noise || (min !== undefined && max !== undefined) ? bands : 1;
  const levels = tops ? [low, ...tops] : Array.from({ length: count + 1 }, (_, k) => low + ((high - low) * k) / count);
  return {
    levels,
    colours: bandColours(levels.length - 1, palette),
    // Only a limit that cuts values off is kept, since curved faces overshoot their nodes a little.
    floor: least < low - noise ? low : -Infinity,
    ceiling: most > high + noise ? high : Infinity,
  };
}
