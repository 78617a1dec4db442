// MAPDL numbers the load faces of an element by its full shape, also when the element is collapsed.
import { type Topology, topologyOf } from "../../core/data/element-kinds.js";
import { describeType, type ResolvedShape, resolveShape } from "../data/element-library.js";
import type { ElementTypeDefinition } from "../data/properties.js";
import { line2, line3, quad4, quad8, type Shape, tri3, tri6 } from "../shapes/index.js";

export interface LoadFace {
  /** From 1. */
  readonly number: number;
  readonly shape: Shape;
  /** Nodes of the element's true shape: the corners in MAPDL's order for the face, then the midside nodes. */
  readonly nodes: readonly number[];
  /** For each corner, which of a load's four values is its own. */
  readonly valueIndices: readonly number[];
}

const DISTINCT_NODES = Array.from({ length: 20 }, (_, position) => position + 1);
const SHAPES_BY_CORNERS = [undefined, undefined, [line2, line3], [tri3, tri6], [quad4, quad8]];

/** Corner positions of each face. Those of a solid turn about the outward normal; edges run backward, as J-I. */
function cornerLoops(definition: ElementTypeDefinition): readonly (readonly number[])[] {
  const { dimension, faces, edges } = topologyOf(resolveShape(definition, DISTINCT_NODES).kind);
  const family = describeType(definition)?.family;
  if (dimension === 3) return faces;
  if (dimension === 0) return [];
  const whole = dimension === 2 ? faces[0] : edges[0];
  const sides = dimension === 2 ? edges.map(([from, to]) => [to, from]) : [];
  if (family === "plane") return sides;
  return family === "shell" ? [whole, whole, ...sides] : [whole];
}

export function loadFaces(
  definition: ElementTypeDefinition,
  resolved: ResolvedShape,
  nodeIds: ArrayLike<number>,
): LoadFace[] {
  const topology = topologyOf(resolved.kind);
  const cornerIds = resolved.positions.slice(0, topology.cornerCount).map((position) => nodeIds[position]);
  // A triangle may leave its fourth node out instead of repeating the third.
  const cornerAt = (position: number) => cornerIds.indexOf(nodeIds[position] || nodeIds[position - 1]);
  return cornerLoops(definition).flatMap((loop, index) => {
    const all = loop.map(cornerAt);
    const valueIndices = [...all.keys()].filter((k) => all.indexOf(all[k]) === k);
    const corners = valueIndices.map((k) => all[k]);
    const shape = SHAPES_BY_CORNERS[corners.length]?.[topology.isQuadratic ? 1 : 0];
    if (!shape || corners.includes(-1) || corners.length < Math.min(loop.length, 3)) return [];
    const midsides = topology.isQuadratic
      ? shape.edges.map(([a, b]) => midsideOf(topology, corners[a], corners[b]))
      : [];
    return [{ number: index + 1, shape, nodes: [...corners, ...midsides], valueIndices }];
  });
}

function midsideOf({ edges, cornerCount }: Topology, a: number, b: number): number {
  return cornerCount + edges.findIndex((edge) => edge.includes(a) && edge.includes(b));
}
