// The curved surface through a shell element's nodes, and the axes on it.
import {
  add,
  cross,
  dot,
  norm,
  normalize,
  rotationFromAxes,
  scale,
  subtract,
  type Vector3,
  vectorAt,
} from "../../numerics/dense/index.js";
import { axesAt } from "../../model/coordinates.js";
import { linearShapeOf, type Shape } from "../../shapes/index.js";
import type { Element, ElementSetup } from "../element-type.js";
import { invertedElement } from "../errors.js";
import { axisToProject, centreOf } from "../kernels/axes.js";

export interface SurfacePoint {
  readonly N: Float64Array;
  /** The derivatives of N along the first two axes, [node][2]. */
  readonly slopes: Float64Array;
  /** Area for a unit of natural area. */
  readonly jacobian: number;
  readonly axes: readonly [Vector3, Vector3, Vector3];
  /** From natural derivatives to those along the axes. */
  toSlopes(dN: Float64Array): Float64Array;
}

export function evaluated(shape: Shape, natural: ArrayLike<number>) {
  const [N, dN] = [new Float64Array(shape.nodeCount), new Float64Array(shape.nodeCount * shape.dimension)];
  shape.evaluate(natural, N, dN);
  return { N, dN };
}

/** Σ weights[a × stride + item] vectors[a] */
export function blend(vectors: readonly Vector3[], weights: ArrayLike<number>, stride = 1, item = 0): Vector3 {
  const sum: Vector3 = [0, 0, 0];
  for (let a = 0; a < vectors.length; a++)
    for (let i = 0; i < 3; i++) sum[i] += weights[a * stride + item] * vectors[a][i];
  return sum;
}

export function projectedDirection(
  system: NonNullable<ElementSetup["system"]>,
  place: Vector3,
  normal: Vector3,
): Vector3 {
  const axes = axesAt(system, place);
  return axisToProject(vectorAt(axes, 0), vectorAt(axes, 1), normal);
}

export class Midsurface {
  readonly centre: number[];
  /** From the first node, which keeps the digits of an element that is far from the origin. */
  places: Vector3[] = [];
  /** The unit normal at each node. */
  directors: Vector3[] = [];
  #element!: Element;
  #normal: Vector3 = [0, 0, 1];
  #direction: Vector3 = [1, 0, 0];

  constructor(
    readonly shape: Shape,
    private readonly systemOf: ElementSetup["systemOf"],
    /** Whether the default x axis runs from I to J, instead of between the middles of the sides. */
    private readonly alongFirstSide: boolean,
  ) {
    this.centre = shape.cornerCount === 3 ? [1 / 3, 1 / 3] : [0, 0];
  }

  /** `direction` stands for that of the ESYS. */
  moveTo(element: Element, direction?: Vector3): void {
    const { shape } = this;
    const system = this.systemOf(element);
    this.#element = element;
    this.places = Array.from({ length: shape.nodeCount }, (_, a) =>
      subtract(vectorAt(element.coordinates, a), element.coordinates),
    );
    const tangents = this.#tangents(evaluated(shape, this.centre).dN);
    this.#normal = normalize(cross(...tangents));
    const own = this.alongFirstSide ? this.places[1] : tangents[0];
    this.#direction =
      direction ?? (system ? projectedDirection(system, centreOf(element, shape.cornerCount), this.#normal) : own);
    this.directors = this.places.map((_, a) => {
      const normal = cross(...this.#tangents(evaluated(shape, shape.nodePoints.subarray(2 * a)).dN));
      // A corner of 180 degrees, or one with a quarter-point side, has no normal of its own.
      return dot(normal, this.#normal) > 1e-6 * norm(cross(...tangents)) ? normalize(normal) : this.#normal;
    });
  }

  at(natural: ArrayLike<number>): SurfacePoint {
    const { N, dN } = evaluated(this.shape, natural);
    const tangents = this.#tangents(dN);
    const normal = cross(...tangents);
    if (!(dot(normal, this.#normal) > 0)) throw invertedElement(this.#element);
    const axes = this.#axesFor(normalize(normal));
    const [[a, b], [c, d]] = tangents.map((tangent) => [dot(tangent, axes[0]), dot(tangent, axes[1])]);
    const jacobian = a * d - b * c;
    const toSlopes = (natural: Float64Array) =>
      natural.map(
        (value, k) => (k % 2 === 0 ? d * value - b * natural[k + 1] : a * value - c * natural[k - 1]) / jacobian,
      );
    return { N, slopes: toSlopes(dN), jacobian, axes, toSlopes };
  }

  placeAt(N: Float64Array): Vector3 {
    return add(blend(this.places, N), this.#element.coordinates);
  }

  cornersAt(natural: ArrayLike<number>): Float64Array {
    return evaluated(linearShapeOf(this.shape), natural).N;
  }

  /** One for all corners, if the element is flat or has no midside nodes. */
  cornerAxes(): Float64Array[] {
    const corners = this.directors.slice(0, this.shape.cornerCount);
    const isFlat =
      corners.length === this.shape.nodeCount || corners.every((normal) => dot(normal, this.#normal) > 1 - 1e-14);
    return (isFlat ? [this.#normal] : corners).map((normal) => rotationFromAxes(...this.#axesFor(normal)));
  }

  #axesFor(normal: Vector3): [Vector3, Vector3, Vector3] {
    const first = normalize(subtract(this.#direction, scale(normal, dot(this.#direction, normal))));
    return [first, cross(normal, first), normal];
  }

  #tangents(dN: Float64Array): [Vector3, Vector3] {
    return [blend(this.places, dN, 2, 0), blend(this.places, dN, 2, 1)];
  }
}
