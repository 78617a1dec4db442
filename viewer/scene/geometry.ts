import {
  BufferAttribute,
  BufferGeometry,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  LatheGeometry,
  Vector2,
} from "three";

/** Three numbers a vertex for each of the first two, and two for `levels`. */
export interface Vertices {
  readonly positions: Float32Array;
  readonly displacements: Float32Array;
  readonly levels: Float32Array;
}

/** The rows of every `stride`th index, from `first` on. */
export function gather(
  rows: Float32Array,
  width: number,
  indices: ArrayLike<number>,
  first = 0,
  stride = 1,
): Float32Array {
  const gathered = new Float32Array((width * indices.length) / stride);
  for (let i = first, k = 0; i < indices.length; i += stride) {
    for (let c = 0; c < width; c++) gathered[k++] = rows[width * indices[i] + c];
  }
  return gathered;
}

/** Makes geometries that share the vertices on the graphics card. */
export function indexedOn({ positions, displacements, levels }: Vertices): (indices: Uint32Array) => BufferGeometry {
  const attributes = {
    position: new BufferAttribute(positions, 3),
    displacement: new BufferAttribute(displacements, 3),
    level: new BufferAttribute(levels, 2),
  };
  return (indices) => {
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
    for (const [name, attribute] of Object.entries(attributes)) geometry.setAttribute(name, attribute);
    return geometry;
  };
}

function instanced(shape: BufferGeometry, count: number, attributes: Record<string, Float32Array>): BufferGeometry {
  const geometry = new InstancedBufferGeometry()
    .setIndex(shape.index)
    .setAttribute("position", shape.attributes.position);
  for (const [name, values] of Object.entries(attributes)) {
    geometry.setAttribute(name, new InstancedBufferAttribute(values, values.length / count));
  }
  geometry.instanceCount = count;
  return geometry;
}

/** Wide lines, which WebGL lacks. With one index for each (`stride` 1), they are squares on points. */
export function ribbons(
  { positions, displacements, levels }: Vertices,
  indices: Uint32Array,
  stride: 1 | 2,
): BufferGeometry {
  const corners = new BufferAttribute(Float32Array.of(0, -1, 0, 1, -1, 0, 1, 1, 0, 0, 1, 0), 3);
  const quad = new BufferGeometry().setIndex([0, 1, 2, 0, 2, 3]).setAttribute("position", corners);
  const ends = (rows: Float32Array, width: number) =>
    [0, stride - 1].map((end) => gather(rows, width, indices, end, stride));
  const [start, end] = ends(positions, 3);
  const [displacement, endDisplacement] = ends(displacements, 3);
  const [level, endLevel] = ends(levels, 2);
  return instanced(quad, indices.length / stride, { start, end, displacement, endDisplacement, level, endLevel });
}

/** Outlines as radius and height, turned about the axis. The point that a glyph belongs to is at height 0. */
// prettier-ignore
const PROFILES = {
  arrowFrom: [[0, 0], [0.035, 0], [0.035, 0.68], [0.12, 0.68], [0, 1]],
  arrowTo: [[0, -1], [0.03, -1], [0.03, -0.3], [0.11, -0.3], [0, 0]],
  doubleArrow: [[0, 0], [0.03, 0], [0.03, 0.52], [0.11, 0.52], [0.03, 0.74], [0.11, 0.74], [0, 1]],
  cone: [[0, -1], [0.36, -1], [0, 0]],
  collar: [[0, -1.45], [0.36, -1.45], [0.36, -1.25], [0, -1.25]],
  bead: [[0, -0.45], [0.32, -0.32], [0.45, 0], [0.32, 0.32], [0, 0.45]],
};

export type GlyphKind = keyof typeof PROFILES;

export function glyphs(
  kind: GlyphKind,
  { positions, displacements, levels }: Vertices,
  direction: Float32Array,
): BufferGeometry {
  const shape = new LatheGeometry(
    PROFILES[kind].map(([radius, height]) => new Vector2(radius, height)),
    10,
  );
  return instanced(shape, positions.length / 3, {
    start: positions,
    displacement: displacements,
    level: levels,
    direction,
  });
}
