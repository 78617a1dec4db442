import type { Vector3 } from "three";

/** A skin or a cut, with its values in one frame. */
export interface Shape {
  readonly positions: Float32Array;
  readonly triangles: Uint32Array;
  readonly lines: Uint32Array;
  readonly points?: Uint32Array;
  readonly elements: Int32Array;
  readonly nodes?: Int32Array;
  readonly values?: Float32Array;
  readonly displacements?: Float32Array;
}

/** A point about the drawing's origin, and how it moves. */
export interface Spot {
  readonly position: readonly number[];
  readonly displacement: readonly number[];
}

/** Where a vertex is on the screen: x and y in pixels, and z as depth in pixels. The next call reuses the answer. */
export type Projection = (
  positions: ArrayLike<number>,
  displacements: ArrayLike<number> | undefined,
  vertex: number,
) => Vector3;

export interface Hit {
  readonly shape: Shape;
  readonly vertex: number;
  /** In pixels. */
  readonly depth: number;
}

/** How near, in pixels, a click must be to a line or a point. */
const REACH = 8;

export function spotOf({ positions, displacements }: Shape, vertex: number): Spot {
  const row = (rows?: Float32Array) => [0, 1, 2].map((axis) => rows?.[3 * vertex + axis] ?? 0);
  return { position: row(positions), displacement: row(displacements) };
}

/** The nearest vertex of what is foremost at a pixel. `beyond` is positive at vertices that are cut away. */
export function pickIn(shape: Shape, project: Projection, x: number, y: number, beyond: (vertex: number) => number) {
  const count = shape.positions.length / 3;
  const [xs, ys, depths] = [0, 1, 2].map(() => new Float32Array(count));
  for (let vertex = 0; vertex < count; vertex++) {
    const seen = project(shape.positions, shape.displacements, vertex);
    xs[vertex] = seen.x - x;
    ys[vertex] = seen.y - y;
    depths[vertex] = seen.z;
  }

  let best: Hit | undefined;
  const distance = (vertex: number) => Math.hypot(xs[vertex], ys[vertex]);
  const offer = (vertices: number[], weights: number[], lift: number) => {
    const blend = (valueAt: (vertex: number) => number) =>
      vertices.reduce((sum, own, i) => sum + weights[i] * valueAt(own), 0);
    const depth = blend((vertex) => depths[vertex]) - lift;
    if (blend(beyond) > 0 || (best && best.depth <= depth)) return;
    const [vertex] = vertices.filter((own) => beyond(own) <= 0).sort((a, b) => distance(a) - distance(b));
    best = { shape, vertex, depth };
  };

  const { triangles, lines, points = [] } = shape;
  const area = (a: number, b: number) => xs[a] * ys[b] - xs[b] * ys[a];
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [triangles[k], triangles[k + 1], triangles[k + 2]];
    const whole = area(b, c) + area(c, a) + area(a, b);
    const weights = [area(b, c) / whole, area(c, a) / whole, area(a, b) / whole];
    if (weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0) offer([a, b, c], weights, 0);
  }
  for (let k = 0; k < lines.length; k += 2) {
    const [a, b] = [lines[k], lines[k + 1]];
    const [dx, dy] = [xs[b] - xs[a], ys[b] - ys[a]];
    const t = Math.min(Math.max(-(xs[a] * dx + ys[a] * dy) / (dx * dx + dy * dy || 1), 0), 1);
    const gap = Math.hypot(xs[a] + t * dx, ys[a] + t * dy);
    if (gap <= REACH) offer([a, b], [1 - t, t], REACH - gap);
  }
  for (const vertex of points) if (distance(vertex) <= REACH) offer([vertex], [1], 2 * REACH);
  return best;
}
