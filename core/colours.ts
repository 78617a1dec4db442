/** The colours of contour plots, shared by pictures and the viewer. */

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly [number, number, number];

/** Evenly spaced stops, from low to high. */
const PALETTES = {
  /**
   * Viridis (Smith and van der Walt, CC0), from above its darkest part, in which a shape cannot be made out. Lightness
   * rises steadily, so it suits colour-blind readers and grey print.
   */
  viridis: ["414487", "355f8d", "2a788e", "21918c", "22a884", "44bf70", "7ad151", "bddf26", "fde725"],
  /** Blue through pale to red, for signed values. Safe for colour-blind readers too. */
  diverging: ["1f4e9e", "4585c4", "86b8de", "c6e0ee", "f5f3e7", "fbd5a5", "f4a069", "d95f3d", "a51c25"],
  /** The bands that many engineers are used to. */
  rainbow: ["1030e0", "00a0ff", "00e6e6", "00e69b", "10d810", "a5ea00", "f5ee00", "ffa000", "ee1010"],
  grey: ["404040", "f0f0f0"],
} as const;

export type PaletteName = keyof typeof PALETTES;
export const PALETTE_NAMES = Object.keys(PALETTES) as PaletteName[];
export const DEFAULT_PALETTE: PaletteName = "viridis";
export const DEFAULT_BANDS = 9;

export function colourOfHex(hex: string): Colour {
  const value = Number.parseInt(hex.replace("#", ""), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** As CSS writes it. */
export const hexOf = (colour: Colour): string =>
  `#${colour.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;

/** Where there is no value, or it lies outside the range. */
export const NO_VALUE_COLOUR: Colour = [190, 194, 200];

/** Tells curves, materials or parts apart: Okabe and Ito's set for colour-blind readers. */
export const CATEGORY_COLOURS: readonly Colour[] = [
  "0072b2",
  "d55e00",
  "009e73",
  "cc79a7",
  "e69f00",
  "56b4e9",
  "555555",
  "f0e442",
].map(colourOfHex);

/** The colour at a fraction of a palette, from 0 to 1. */
export function colourAt(fraction: number, palette: PaletteName = DEFAULT_PALETTE): Colour {
  const stops = PALETTES[palette];
  const place = Math.min(1, Math.max(0, fraction)) * (stops.length - 1);
  const below = Math.min(Math.floor(place), stops.length - 2);
  const [low, high] = [colourOfHex(stops[below]), colourOfHex(stops[below + 1])];
  const mix = (k: number) => Math.round(low[k] + (place - below) * (high[k] - low[k]));
  return [mix(0), mix(1), mix(2)];
}

/** One colour for each band, from the lowest. */
export function bandColours(count = DEFAULT_BANDS, palette: PaletteName = DEFAULT_PALETTE): Colour[] {
  return Array.from({ length: count }, (_, band) => colourAt(count === 1 ? 0.5 : band / (count - 1), palette));
}
