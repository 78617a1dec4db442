/** The range and the ticks of a graph's axis. */
import { numberText, scaleTexts } from "./wording.js";

export interface Axis {
  readonly label: string;
  /** By default, round numbers that take in the curves. */
  readonly min?: number;
  readonly max?: number;
  /** Values that are not positive are left out. */
  readonly log?: boolean;
  readonly grid?: boolean;
  /** Equal parts, in place of round steps. */
  readonly divisions?: number;
}

export interface Scale {
  /** From 0 at the start of the axis to 1 at its end. */
  shareOf(value: number): number;
  readonly ticks: readonly { readonly share: number; readonly label: string }[];
}

/** 1, 2 or 5 times a power of ten, and no less than `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - 1e-9)) ?? 10);
}

/** A range that is empty, or only rounding error, is opened up. */
function opened(low: number, high: number): [number, number] {
  if (low === Infinity && high === -Infinity) return [0, 1];
  const middle = Number.isFinite(low) ? low : high;
  if (high - low > 1e-9 * Math.abs(middle)) return [low, high];
  const reach = 0.1 * Math.abs(middle) || 1;
  return [middle - reach, middle + reach];
}

export function axisOf(axis: Axis, series: readonly ArrayLike<number>[], wantedTicks: number): Scale {
  const placeOf = (value: number) => (axis.log ? (value > 0 ? Math.log10(value) : NaN) : value);
  let [least, most] = [Infinity, -Infinity];
  for (const values of series) {
    for (const place of Array.from(values, placeOf).filter(Number.isFinite)) {
      least = Math.min(least, place);
      most = Math.max(most, place);
    }
  }
  const [min, max] = [axis.min, axis.max].map((value) => placeOf(value ?? NaN));
  const isReversed = min > max;
  let [low, high] = isReversed ? [max, min] : opened(Number.isNaN(min) ? least : min, Number.isNaN(max) ? most : max);
  const round = roundStep(Math.max((high - low) / Math.max(2, wantedTicks), axis.log ? 1 : 0));
  if (Number.isNaN(min)) low = round * Math.floor(low / round + 1e-6);
  if (Number.isNaN(max)) high = round * Math.ceil(high / round - 1e-6);

  const divisions = axis.log ? undefined : axis.divisions;
  const step = divisions ? (high - low) / divisions : round;
  const first = divisions ? low : step * Math.ceil(low / step - 1e-6);
  const count = Math.floor((high - first) / step + 1e-6) + 1;
  const places = count >= 2 ? Array.from({ length: count }, (_, k) => first + k * step) : [low, high];
  const isRound = count >= 2 && Math.abs(step / roundStep(step) - 1) < 1e-9;
  const labels = axis.log ? places.map((place) => numberText(10 ** place)) : scaleTexts(places, isRound ? 1 : 3);
  const shareAt = (place: number) => (isReversed ? high - place : place - low) / (high - low);
  return {
    shareOf: (value) => shareAt(placeOf(value)),
    ticks: places.map((place, k) => ({ share: shareAt(place), label: labels[k] })),
  };
}
