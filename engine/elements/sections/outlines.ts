// The library of beam sections, as cells in the y-z plane. Dimensions are in the order of SECDATA.
import { GussetError } from "../../../core/errors.js";

export type Point = readonly [y: number, z: number];

/** Maps the unit square, anticlockwise, onto a part of the section. */
export type Cell = (s: number, t: number) => Point;

export interface Outline {
  /** How many dimensions it needs. */
  readonly dimensions: readonly string[];
  cells(data: readonly number[]): Cell[];
}

const quadrilateral =
  (a: Point, b: Point, c: Point, d: Point): Cell =>
  (s, t) => {
    const along = (k: number) => (1 - t) * (a[k] + s * (b[k] - a[k])) + t * (d[k] + s * (c[k] - d[k]));
    return [along(0), along(1)];
  };

/** Lagrange's parabolas on 0, 1/2 and 1. */
export const parabolas = (s: number) => [(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)];

/** Which of a cell's nine points lies at each place of a 3 x 3 grid. */
const GRID_POINTS = [0, 4, 1, 7, 8, 5, 3, 6, 2];

/** The cells of a MESH section. */
export function cellsThrough(places: readonly number[]): Cell[] {
  return Array.from({ length: places.length / 18 }, (_, cell) => (s, t) => {
    const weights = parabolas(t).flatMap((up) => parabolas(s).map((across) => across * up));
    const along = (axis: number) =>
      weights.reduce((sum, weight, k) => sum + weight * places[18 * cell + 2 * GRID_POINTS[k] + axis], 0);
    return [along(0), along(1)];
  });
}

const MOST_CELLS = 10_000;

export function divided(cell: Cell, across: number, up: number): Cell[] {
  if (![across, up].every((count) => Number.isInteger(count) && count > 0) || across * up > MOST_CELLS) {
    throw new GussetError("section_invalid", {
      message: `A section cannot have ${across} by ${up} cells.`,
      remedy: `Give whole numbers with SECDATA, for at most ${MOST_CELLS} cells, or leave them blank.`,
    });
  }
  return Array.from(
    { length: across * up },
    (_, k) => (s, t) => cell(((k % across) + s) / across, (Math.floor(k / across) + t) / up),
  );
}

type Rectangle = [left: number, right: number, bottom: number, top: number];

/** Rectangles that may overlap, cut along each other's edges so that their cells meet corner to corner. */
function rectangles(...given: Rectangle[]): Cell[] {
  const size = Math.max(...given.flat().map(Math.abs));
  const linesOf = (values: number[]) =>
    values.sort((a, b) => a - b).filter((value, k) => k === 0 || value - values[k - 1] > 1e-9 * size);
  const [ys, zs] = [0, 2].map((first) => linesOf(given.flatMap((rectangle) => rectangle.slice(first, first + 2))));
  const covers = (y: number, z: number) => given.some(([a, b, c, d]) => (y - a) * (y - b) < 0 && (z - c) * (z - d) < 0);
  return zs.slice(1).flatMap((top, j) =>
    ys.slice(1).flatMap((right, i) => {
      const [left, bottom] = [ys[i], zs[j]];
      return covers((left + right) / 2, (bottom + top) / 2)
        ? [quadrilateral([left, bottom], [right, bottom], [right, top], [left, top])]
        : [];
    }),
  );
}

export const LEAST_SECTORS = 8;

export function ring(inner: number, outer: number, sectors: number, layers: number): Cell[] {
  const polar: Cell = (s, t) => [
    (inner + s * (outer - inner)) * Math.cos(2 * Math.PI * t),
    (inner + s * (outer - inner)) * Math.sin(2 * Math.PI * t),
  ];
  return divided(polar, layers, Math.max(LEAST_SECTORS, sectors));
}

const outline = (dimensions: string, cells: Outline["cells"]): Outline => ({
  dimensions: dimensions.split(" "),
  cells,
});

export const OUTLINES: Readonly<Record<string, Outline | undefined>> = {
  RECT: outline("B H", ([B, H, across, up]) =>
    divided(quadrilateral([-B / 2, -H / 2], [B / 2, -H / 2], [B / 2, H / 2], [-B / 2, H / 2]), across || 2, up || 2),
  ),
  QUAD: outline("yI zI yJ zJ yK zK yL zL", (data) => {
    const [a, b, c, d] = [0, 2, 4, 6].map((k): Point => [data[k] ?? 0, data[k + 1] ?? 0]);
    return divided(quadrilateral(a, b, c, d), data[8] || 2, data[9] || 2);
  }),
  CSOLID: outline("R", ([R, sectors = 0, layers]) => ring(0, R, sectors, layers || 2)),
  CTUBE: outline("Ri Ro", ([inner, outer, sectors = 0]) => ring(inner, outer, sectors, 1)),
  CHAN: outline("W1 W2 W3 t1 t2 t3", ([W1, W2, W3, t1, t2, t3]) =>
    rectangles([0, W1, 0, t1], [0, W2, W3 - t2, W3], [0, t3, 0, W3]),
  ),
  I: outline("W1 W2 W3 t1 t2 t3", ([W1, W2, W3, t1, t2, t3]) =>
    rectangles([-W1 / 2, W1 / 2, 0, t1], [-W2 / 2, W2 / 2, W3 - t2, W3], [-t3 / 2, t3 / 2, 0, W3]),
  ),
  Z: outline("W1 W2 W3 t1 t2 t3", ([W1, W2, W3, t1, t2, t3]) =>
    rectangles([0, W1, 0, t1], [W1 - t3, W1 - t3 + W2, W3 - t2, W3], [W1 - t3, W1, 0, W3]),
  ),
  L: outline("W1 W2 t1 t2", ([W1, W2, t1, t2]) => rectangles([0, W1, 0, t1 * Math.sign(W2)], [0, t2, 0, W2])),
  T: outline("W1 W2 t1 t2", ([W1, W2, t1, t2]) =>
    rectangles([-W1 / 2, W1 / 2, 0, t1 * Math.sign(W2)], [-t2 / 2, t2 / 2, 0, W2]),
  ),
  HATS: outline("W1 W2 W3 W4 t1 t2 t3 t4 t5", ([W1, W2, W3, W4, t1, t2, t3, t4, t5]) => {
    const right = W1 + W3;
    return rectangles(
      [0, W1, 0, t1],
      [right, right + W2, 0, t2],
      [W1, right, W4 - t3, W4],
      [W1, W1 + t4, 0, W4],
      [right - t5, right, 0, W4],
    );
  }),
  HREC: outline("W1 W2 t1 t2 t3 t4", ([W1, W2, t1, t2, t3, t4]) =>
    rectangles([0, t1, 0, W2], [W1 - t2, W1, 0, W2], [0, W1, 0, t3], [0, W1, W2 - t4, W2]),
  ),
};
