// Loads along a beam and at its ends.
import { distance, dot, type Vector3, vectorAt } from "../../numerics/dense/index.js";
import { gaussLine } from "../../shapes/index.js";
import type { Element, SurfaceLoad } from "../element-type.js";
import { misshapenElement } from "../errors.js";
import { addScaled } from "../kernels/resultants.js";
import type { BeamPoint, Interpolation } from "./interpolation.js";

/** What the pressure on one face does: a force per length or, with `end`, a force there. */
export interface BeamFace {
  /** In the beam's axes. */
  direction(axes: readonly Vector3[]): ArrayLike<number>;
  readonly end?: -1 | 1;
}

const along = (axis: number, sign: number, end?: -1 | 1): BeamFace => ({
  direction: () => [0, 1, 2].map((k) => (k === axis ? sign : 0)),
  end,
});

/** Against z, against y, along x, and into each end. */
export const BEAM_FACES = [along(2, -1), along(1, -1), along(0, 1), along(0, 1, -1), along(0, -1, 1)];

/** The part of a global direction that is square to the beam. */
export const globalFace = (axis: number): BeamFace => ({
  direction: (axes) => axes.map((own, k) => (k === 0 ? 0 : own[axis])),
});

const POINT_LOAD = -1;

export function addForceAt(point: BeamPoint, force: ArrayLike<number>, factor: number, forces: Float64Array): void {
  point.displacement.forEach((row, i) => addScaled(forces, row, factor * force[i]));
}

export function addLineLoad(
  element: Element,
  interpolation: Interpolation,
  face: BeamFace,
  load: SurfaceLoad,
  forces: Float64Array,
): void {
  const length = distance(vectorAt(element.coordinates, 0), vectorAt(element.coordinates, 1));
  const [fromStart, fromEnd] = (load.unramped ?? load.values).subarray(2);
  const [first, last] = [(2 * fromStart) / length - 1, fromEnd === POINT_LOAD ? 1 : 1 - (2 * fromEnd) / length];
  if (!(first >= -1 && last <= 1 && first <= last + 1e-9)) {
    throw misshapenElement(
      element,
      "has a load whose offsets lie beyond its length",
      "Measure them from each end, within it.",
    );
  }
  const apply = (natural: number, share: number, weight?: number) => {
    const point = interpolation.at(element, natural);
    const [X, Y, Z] = point.place;
    const given = load.values[0] + share * (load.values[1] - load.values[0]);
    const value = load.table?.({ X, Y, Z }, given) ?? given;
    addForceAt(
      point,
      face.direction(point.axes),
      weight === undefined ? value : value * weight * point.jacobian,
      forces,
    );
  };
  if (face.end || fromEnd === POINT_LOAD) return apply(face.end ?? first, 0);
  const { points, weights } = gaussLine(3);
  const half = (last - first) / 2;
  points.forEach((point, q) => apply(first + half * (1 + point), (1 + point) / 2, half * weights[q]));
}

/** A global vector in the beam's axes. */
export const inAxes = ({ axes }: BeamPoint, vector: ArrayLike<number>) => axes.map((axis) => dot(axis, vector));
