// Where the arrows of vectors and the symbols of loads stand, and how large they are.
import type { LoadGroup, Skin } from "../../sdk/index.js";
import { gather, type GlyphKind, type Vertices } from "./geometry.js";

/** At most one glyph stands in each cell of a grid with this many cells along the model's diagonal. */
const CELLS = { vector: 36, constraint: 80, force: 80, surface: 24, body: 24, inertia: 1 };

/** In a short row, a gap would look like a missing load. */
const MOST_UNTHINNED = 120;

export interface Arrows {
  readonly kind: GlyphKind;
  readonly vertices: Vertices;
  readonly directions: Float32Array;
}

const lengthAt = (rows: Float32Array, row: number) => Math.hypot(rows[3 * row], rows[3 * row + 1], rows[3 * row + 2]);

/** The weightiest point of each cell, among those with any weight. */
function thinned(positions: Float32Array, cellSize: number, weightOf: (point: number) => number): number[] {
  const points = Array.from({ length: positions.length / 3 }, (_, point) => point).filter(
    (point) => weightOf(point) > 0,
  );
  if (points.length <= MOST_UNTHINNED) return points;
  const chosen = new Map<number, number>();
  for (const point of points) {
    let cell = 0;
    for (let axis = 0; axis < 3; axis++)
      cell = cell * 4 * CELLS.force + Math.round(positions[3 * point + axis] / cellSize);
    const rival = chosen.get(cell);
    if (rival === undefined || weightOf(point) > weightOf(rival)) chosen.set(cell, point);
  }
  return [...chosen.values()];
}

export function vectorArrows(
  { positions, displacements, levels }: Vertices,
  vectors: Float32Array,
  size: number,
): Arrows {
  const chosen = thinned(positions, size / CELLS.vector, (vertex) => lengthAt(vectors, vertex));
  const longest = chosen.reduce((most, vertex) => Math.max(most, lengthAt(vectors, vertex)), 0);
  const vertices = {
    positions: gather(positions, 3, chosen),
    displacements: gather(displacements, 3, chosen),
    levels: gather(levels, 2, chosen),
  };
  return {
    kind: "arrowFrom",
    vertices,
    directions: gather(vectors, 3, chosen).map((part) => (0.08 * size * part) / longest),
  };
}

function symbolOf({ kind, directions, isRotation, range }: LoadGroup): [GlyphKind, share: number] {
  if (!directions) return ["bead", kind === "body" ? 0.008 : 0.014];
  if (kind === "constraint") return [isRotation ? "collar" : "cone", 0.018];
  // Suction pulls away from its face.
  if (kind === "surface") return [(range[1] ?? 0) < 0 ? "arrowFrom" : "arrowTo", 0.05];
  return [isRotation ? "doubleArrow" : "arrowFrom", kind === "inertia" ? 0.12 : 0.1];
}

/** Symbols have one size, whatever the load. They move with their nodes. */
export function loadArrows(
  group: LoadGroup,
  skin: Skin,
  moved: (node: number) => ArrayLike<number> | undefined,
  size: number,
): Arrows {
  const [kind, share] = symbolOf(group);
  // Weight has no place of its own, so its arrow starts above the middle of the model.
  const isWeight = group.kind === "inertia" && !group.isRotation;
  const upstream = (axis: number) =>
    -(group.directions?.[axis] ?? 0) * ((skin.bounds[3 + axis] - skin.bounds[axis]) / 2 + 1.1 * share * size);
  const all = Float32Array.from(group.positions, (x, k) => (isWeight ? upstream(k) : x - skin.origin[k % 3]));
  const isDrawn = (place: number) => group.kind === "inertia" || moved(group.nodes[place]) !== undefined;
  const chosen = thinned(all, size / CELLS[group.kind], (place) => Number(isDrawn(place)));
  const displacements = new Float32Array(3 * chosen.length);
  chosen.forEach((place, i) => displacements.set(moved(group.nodes[place]) ?? [], 3 * i));
  const units = group.directions
    ? gather(group.directions, 3, chosen)
    : displacements.map((_, k) => Number(k % 3 === 1));
  const vertices = { positions: gather(all, 3, chosen), displacements, levels: new Float32Array(2 * chosen.length) };
  return { kind, vertices, directions: units.map((part) => part * share * size) };
}
