import type { Extreme, SkinValues } from "../../../core/skin.js";
import type { ResultSource } from "../../data/result-source.js";
import type { Part } from "./part.js";
import { type FrameOptions, instantOf, readMotion, readSpread, type Spread } from "./spread.js";

function onVertices({ vertexNodes, surface }: Part, spread: Spread): Float32Array {
  const { width } = spread;
  const values = new Float32Array(width * vertexNodes.length);
  for (let vertex = 0; vertex < vertexNodes.length; vertex++) {
    const element = surface.vertexElements.at(vertex);
    for (let c = 0; c < width; c++) values[width * vertex + c] = spread.at(vertexNodes[vertex], element, c);
  }
  return values;
}

/** The least (`sign` -1) or the greatest value, inside the part as well as on its skin. */
function extremeOf({ mesh, surface }: Part, spread: Spread, sign: number, motion?: Float64Array): Extreme | undefined {
  let [best, index] = [-Infinity, -1];
  for (const rows of spread.rows.values()) {
    for (let i = 0; i < rows.length; i++) if (sign * rows[i] > best) [best, index] = [sign * rows[i], i];
  }
  for (const vertex of spread.beamEnds ? surface.lines : []) {
    const value = spread.at(surface.vertexNodes[vertex], surface.vertexElements[vertex]);
    if (sign * value > best) [best, index] = [sign * value, surface.vertexNodes[vertex]];
  }
  if (index < 0) return undefined;
  const atNode = spread.location === "Nodal";
  const nodes = atNode ? [index] : Array.from(mesh.elementNodes(index)).filter((node) => node >= 0);
  const mean = (rows?: Float64Array) =>
    [0, 1, 2].map((axis) => nodes.reduce((sum, node) => sum + (rows?.[3 * node + axis] ?? 0), 0) / nodes.length);
  const id = (atNode ? mesh.nodeIds : mesh.elementIds)[index];
  return { value: sign * best, id, position: mean(mesh.coordinates), displacement: mean(motion) };
}

function motionOnVertices({ vertexNodes }: Part, motion: Float64Array) {
  const displacements = new Float32Array(3 * vertexNodes.length);
  let largestSquare = 0;
  vertexNodes.forEach((node, vertex) => {
    let square = 0;
    for (let axis = 0; axis < 3; axis++) square += (displacements[3 * vertex + axis] = motion[3 * node + axis]) ** 2;
    largestSquare = Math.max(largestSquare, square);
  });
  return { displacements, largestDisplacement: Math.sqrt(largestSquare) };
}

/** One set of a result at the vertices of the part's skin. */
export function skinValues(source: ResultSource, part: Part, options: FrameOptions & { vectors?: string }): SkinValues {
  const { field, vectors, shellLayer = "top" } = options;
  const spread = field === undefined ? undefined : readSpread(source, part, field, 1, options);
  const motion = readMotion(source, part, options);
  return {
    ...instantOf(source, options),
    ...(motion && motionOnVertices(part, motion)),
    ...(spread && {
      location: spread.location,
      unit: spread.unit,
      shellLayer: spread.hasShells ? shellLayer : undefined,
      hasBeams: spread.beamEnds !== undefined,
      values: onVertices(part, spread),
      minimum: extremeOf(part, spread, -1, motion),
      maximum: extremeOf(part, spread, 1, motion),
    }),
    vectors: vectors === undefined ? undefined : onVertices(part, readSpread(source, part, vectors, 3, options)),
  };
}
