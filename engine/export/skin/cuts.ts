// Sections and isosurfaces: triangles in solids, and lines in shells and plane elements.
import { Field, type MeshedRegion, topologyOf } from "../../../core/data/index.js";
import type { Cut } from "../../../core/skin.js";
import type { ResultSource } from "../../data/result-source.js";
import { invalidOption } from "../../post/errors.js";
import { groupByShape } from "../../post/mesh-scope.js";
import { type Level, sliceMesh } from "../../post/mesh/level-cut.js";
import { subMesh } from "../../post/mesh/sub-mesh.js";
import type { Part } from "./part.js";
import { type FrameOptions, readMotion, readSpread, type Spread } from "./spread.js";

/** What is carried onto the cut: the value, the displacement, and the level that is zero on it. */
const [VALUE, MOTION, LEVEL, WIDTH] = [0, 1, 4, 5];

const carriedLevel: Level = ({ values }, vertex) => values[WIDTH * vertex + LEVEL];

interface Carried {
  readonly spread?: Spread;
  readonly motion?: Float64Array;
}

/** The elements that reach zero, found cheaply, so that only they are split into simplices. */
function crossed(
  { offsets, connectivity, kinds }: MeshedRegion,
  elements: Int32Array,
  levels: Float64Array,
  margin: number,
) {
  return elements.filter((element) => {
    let [low, high] = [Infinity, -Infinity];
    for (let k = offsets[element]; k < offsets[element + 1]; k++) {
      const level = levels[connectivity[k]];
      if (level < low) low = level;
      if (level > high) high = level;
    }
    return low <= margin && high >= -margin && topologyOf(kinds[element]).dimension > 1;
  });
}

class CutBuilder {
  readonly #lists = { positions: [], values: [], displacements: [], elements: [], triangles: [], lines: [] } as Record<
    "positions" | "values" | "displacements" | "elements" | "triangles" | "lines",
    number[]
  >;

  constructor(
    private readonly part: Part,
    private readonly carried: Carried,
  ) {}

  /** `elements` have one shape, and `levels` one number for each node of the mesh. */
  add(elements: Int32Array, levels: Float64Array, margin = 0): void {
    const { mesh, origin } = this.part;
    const { spread, motion } = this.carried;
    const chosen = crossed(mesh, elements, levels, margin);
    if (chosen.length === 0) return;
    const piece = subMesh(mesh.with({ selections: [] }), chosen);
    const data = new Float64Array(WIDTH * piece.nodeCount);
    piece.nodeIds.forEach((id, own) => {
      const node = mesh.nodeIndex(id);
      data[WIDTH * own + VALUE] = spread?.at(node, chosen[0]) ?? 0;
      for (let axis = 0; motion && axis < 3; axis++) data[WIDTH * own + MOTION + axis] = motion[3 * node + axis];
      data[WIDTH * own + LEVEL] = levels[node];
    });
    const field = new Field({ scoping: piece.nodeScoping, componentCount: WIDTH, data });
    const { mesh: slice, parents, values } = sliceMesh(piece, carriedLevel, { field });

    const lists = this.#lists;
    const byElement = spread?.location === "Elemental" ? spread : undefined;
    const vertexOf = new Int32Array(slice.nodeCount).fill(-1);
    parents.forEach((parent, cell) => {
      const nodes = slice.elementNodes(cell);
      for (const node of nodes) {
        // Values of elements jump, so their cells share no vertex.
        if (byElement || vertexOf[node] < 0) {
          vertexOf[node] = lists.elements.push(piece.elementIds[parent]) - 1;
          lists.values.push(byElement?.at(-1, chosen[parent]) ?? values[WIDTH * node + VALUE]);
          for (let axis = 0; axis < 3; axis++) {
            lists.positions.push(slice.coordinates[3 * node + axis] - origin[axis]);
            lists.displacements.push(values[WIDTH * node + MOTION + axis]);
          }
        }
        (nodes.length === 3 ? lists.triangles : lists.lines).push(vertexOf[node]);
      }
    });
  }

  finish(): Cut {
    const { positions, values, displacements, elements, triangles, lines } = this.#lists;
    return {
      origin: this.part.origin,
      positions: Float32Array.from(positions),
      elements: Int32Array.from(elements),
      triangles: Uint32Array.from(triangles),
      lines: Uint32Array.from(lines),
      values: this.carried.spread && Float32Array.from(values),
      displacements: this.carried.motion && Float32Array.from(displacements),
    };
  }
}

export function carriedBy(source: ResultSource, part: Part, options: FrameOptions): Carried {
  const spread = options.field === undefined ? undefined : readSpread(source, part, options.field, 1, options);
  return { spread, motion: readMotion(source, part, options) };
}

/** Where a x + b y + c z = d in the undeformed part. */
export function sectionOf(part: Part, [a, b, c, d]: readonly number[], carried: Carried = {}): Cut {
  const { mesh, bounds } = part;
  const length = Math.hypot(a, b, c);
  if (!(length > 0)) throw invalidOption("The plane has no normal.", "Give a,b,c,d, with one of a, b and c not zero.");
  const at = mesh.coordinates;
  const levels = new Float64Array(mesh.nodeCount).map(
    (_, n) => (a * at[3 * n] + b * at[3 * n + 1] + c * at[3 * n + 2] - d) / length,
  );
  const builder = new CutBuilder(part, carried);
  const margin = 1e-10 * Math.max(...bounds.map(Math.abs));
  for (const [, elements] of groupByShape(mesh, part.elements)) builder.add(elements, levels, margin);
  return builder.finish();
}

export function isosurfacesOf(part: Part, values: readonly number[], carried: Carried): Cut {
  const { spread } = carried;
  if (spread?.location !== "Nodal") {
    throw invalidOption("Isosurfaces need values at nodes.", "Choose a field such as stress_von_mises or temperature.");
  }
  const builder = new CutBuilder(part, carried);
  for (const [, elements] of groupByShape(part.mesh, part.elements)) {
    const own = new Float64Array(part.mesh.nodeCount).map((_, node) => spread.at(node, elements[0]));
    for (const level of values)
      builder.add(
        elements,
        own.map((value) => value - level),
      );
  }
  return builder.finish();
}
