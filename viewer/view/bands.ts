import { bandColours, DEFAULT_BANDS, hexOf, PALETTE_NAMES, type SkinValues } from "../../sdk/index.js";
import type { Settings } from "../address.js";
import { type Bands, MOST_BANDS } from "../scene/materials.js";

/** A spread below this part of the values is rounding, which bands would show as a pattern. */
const UNIFORM = 2e-6;

/** One range for all the frames of an animation, so that a colour means the same in each. */
export function bandsOf(frames: readonly Partial<SkinValues>[], settings: Settings): Bands | undefined {
  const extremes = frames.flatMap(({ minimum, maximum }) => (minimum && maximum ? [minimum.value, maximum.value] : []));
  if (extremes.length === 0) return undefined;
  const [least, most] = [Math.min(...extremes), Math.max(...extremes)];
  // The pale middle of a diverging palette is zero.
  const reach = settings.colours === "diverging" && least < 0 && most > 0 ? Math.max(-least, most) : undefined;
  const [low, high] = reach === undefined ? [least, most] : [-reach, reach];
  const min = settings.min ?? Math.min(low, settings.max ?? low);
  const max = settings.max ?? Math.max(high, min);
  if (min > max) throw new Error("The legend's bottom is above its top. Change or clear one of them.");
  const isUniform = max - min <= UNIFORM * Math.max(Math.abs(min), Math.abs(max));
  const count = isUniform ? 1 : Math.min(Math.max(Math.round(settings.bands ?? DEFAULT_BANDS), 1), MOST_BANDS);
  const colours = bandColours(
    count,
    PALETTE_NAMES.find((name) => name === settings.colours),
  ).map(hexOf);
  return { min, max, colours, hasBelow: least < min, hasAbove: most > max };
}

/** The values between the bands, and at both ends, from the bottom up. */
export function bordersOf({ min, max, colours }: Bands): number[] {
  const borders = Array.from({ length: colours.length + 1 }, (_, i) => min + ((max - min) * i) / colours.length);
  return borders.map((value, i) => (i > 0 && i < colours.length && Math.abs(value) < 1e-9 * (max - min) ? 0 : value));
}
