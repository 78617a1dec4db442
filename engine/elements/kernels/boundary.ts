import { gaussLine, gaussQuad, linearShapeOf, MappedSurface, tabulate, triangleRule } from "../../shapes/index.js";
import type { Quadrature, Shape } from "../../shapes/index.js";
import type { Element, SurfaceLoad } from "../element-type.js";
import type { LoadFace } from "../faces.js";
import { depthAt, interpolate, type Space } from "./region.js";

/** MAPDL's rules for face loads: 2 x 2 or 3 points on a linear face, 3 x 3 or 6 on a quadratic one. */
function ruleOf({ dimension, cornerCount, nodeCount }: Shape): Quadrature {
  const quadratic = nodeCount > cornerCount;
  if (dimension === 1) return gaussLine(quadratic ? 3 : 2);
  return cornerCount === 4 ? gaussQuad(quadratic ? 3 : 2) : triangleRule(quadratic ? 6 : 3);
}

/** The integration points of one load face. Normals follow the order of its corners. */
export class Boundary extends MappedSurface {
  readonly face: LoadFace;
  readonly coordinates: Float64Array;
  readonly #space: Space;
  readonly #cornerN: Float64Array;

  constructor(face: LoadFace, space: Space) {
    super(face.shape, ruleOf(face.shape));
    this.face = face;
    this.coordinates = new Float64Array(3 * this.nodeCount);
    this.#space = space;
    this.#cornerN = tabulate(linearShapeOf(face.shape), this.rule).N;
  }

  moveTo(element: Element): void {
    this.face.nodes.forEach((node, a) => {
      for (let axis = 0; axis < 3; axis++) this.coordinates[3 * a + axis] = element.coordinates[3 * node + axis];
    });
    this.map(this.coordinates);
    if (this.shape.dimension === 2) return;
    for (let q = 0; q < this.pointCount; q++) this.dA[q] *= depthAt(this.#space, this.coordinateAt(q, 0));
  }

  coordinateAt(q: number, axis: number): number {
    return interpolate(this.N, q, this.nodeCount, this.coordinates, 3, axis);
  }

  /** `variables` are what a table may depend on besides time and place. */
  loadAt(q: number, { table, values }: SurfaceLoad, variables?: Readonly<Record<string, number>>): number {
    const { valueIndices } = this.face;
    let sum = 0;
    valueIndices.forEach((index, corner) => (sum += this.#cornerN[q * valueIndices.length + corner] * values[index]));
    if (!table) return sum;
    const [X, Y, Z] = [0, 1, 2].map((axis) => this.coordinateAt(q, axis));
    return table({ X, Y, Z, ...variables }, sum);
  }
}

/** The load faces of a group of elements, each prepared when it is first loaded. */
export class Boundaries {
  readonly #faces: readonly LoadFace[];
  readonly #space: Space;
  readonly #prepared = new Map<number, Boundary>();

  constructor(faces: readonly LoadFace[], space: Space) {
    this.#faces = faces;
    this.#space = space;
  }

  /** The face of this element; undefined if it has collapsed to nothing. */
  on(element: Element, number: number): Boundary | undefined {
    let boundary = this.#prepared.get(number);
    if (!boundary) {
      const face = this.#faces.find((candidate) => candidate.number === number);
      if (!face) return undefined;
      this.#prepared.set(number, (boundary = new Boundary(face, this.#space)));
    }
    boundary.moveTo(element);
    return boundary;
  }
}
