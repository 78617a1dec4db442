/** Flat drawings as lists of marks, which become SVG or pixels. Coordinates are pixels, with y downward. */
import type { Colour } from "../../../core/colours.js";

export type Point2 = readonly [x: number, y: number];

export interface TextStyle {
  readonly size: number;
  readonly bold?: boolean;
}

export interface TextMark extends TextStyle {
  readonly kind: "text";
  /** Halfway up a capital letter. */
  readonly at: Point2;
  readonly text: string;
  readonly colour: Colour;
  readonly anchor?: "start" | "middle" | "end";
  /** Degrees, anticlockwise. */
  readonly angle?: number;
}

export type Mark =
  | { readonly kind: "area"; readonly points: readonly Point2[]; readonly colour: Colour }
  | { readonly kind: "line"; readonly points: readonly Point2[]; readonly colour: Colour; readonly width: number }
  | TextMark;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Size {
  readonly left: number;
  readonly top: number;
}

export interface Drawing extends Size {
  readonly marks: readonly Mark[];
  /** For readers who cannot see it. */
  readonly title: string;
}

export const INK: Colour = [28, 34, 44];
export const SOFT_INK: Colour = [96, 105, 118];
export const PAPER: Colour = [255, 255, 255];

/** Of the font size. */
export const CAPITAL_HEIGHT = 0.73;

export const area = (points: readonly Point2[], colour: Colour): Mark => ({ kind: "area", points, colour });

export const line = (points: readonly Point2[], colour: Colour, width: number): Mark => ({
  kind: "line",
  points,
  colour,
  width,
});

export const text = (at: Point2, words: string, style: TextStyle & Partial<TextMark>): Mark => ({
  colour: INK,
  ...style,
  kind: "text",
  at,
  text: words,
});

export const cornersOf = ({ left, top, width, height }: Rectangle): Point2[] => [
  [left, top],
  [left + width, top],
  [left + width, top + height],
  [left, top + height],
];

/** Points on a circle, between two angles in degrees that run anticlockwise as seen. */
export function arc([x, y]: Point2, radius: number, from = 0, to = 360): Point2[] {
  const count = Math.min(96, 12 + Math.ceil(Math.abs(radius)));
  return Array.from({ length: count + 1 }, (_, k) => {
    const angle = ((from + ((to - from) * k) / count) * Math.PI) / 180;
    return [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
  });
}

export function arrow(from: Point2, to: Point2, colour: Colour, width: number): Mark[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < width) return [area(arc(to, width), colour)];
  const share = Math.min(0.5, (5 * width) / length);
  const [dx, dy] = [share * (to[0] - from[0]), share * (to[1] - from[1])];
  const beside = (side: number): Point2 => [to[0] - dx + side * dy, to[1] - dy - side * dx];
  return [line([from, beside(0)], colour, width), area([to, beside(0.4), beside(-0.4)], colour)];
}

/** How much larger than on a picture of 1000 by 700 the lettering is. */
export const letteringScale = ({ width, height }: Size): number => Math.max(0.7, Math.min(width / 1000, height / 700));
