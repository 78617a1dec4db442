// How a beam moves between its nodes. Rows are over seven unknowns a node, in global axes, then the internal ones.
import {
  add,
  cross,
  distance,
  dot,
  norm,
  normalize,
  scale,
  subtract,
  type Vector3,
  vectorAt,
} from "../../numerics/dense/index.js";
import { gaussLine, type Quadrature, type Shape } from "../../shapes/index.js";
import type { Element } from "../element-type.js";
import { misshapenElement } from "../errors.js";
import { addScaled } from "../kernels/resultants.js";
import { blend, evaluated } from "../shell/midsurface.js";

/** UX to ROTZ, and WARP. */
export const NODE_WIDTH = 7;

type Triple = readonly Float64Array[];

/** The motion at one place along the beam, in the axes there. */
export interface BeamPoint {
  readonly place: Vector3;
  readonly axes: readonly Vector3[];
  /** Length for a unit of the natural coordinate. */
  readonly jacobian: number;
  readonly displacement: Triple;
  readonly rotation: Triple;
  /** Their derivatives along the beam. */
  readonly slope: Triple;
  readonly curvature: Triple;
  readonly warping: Float64Array;
  readonly warpingRate: Float64Array;
}

export interface Interpolation {
  readonly rule: Quadrature;
  readonly internalCount: number;
  /** Whether the nodal solution is exact, so that the forces at its ends are better than any from its strains. */
  readonly isExact: boolean;
  /** `natural` runs from -1 at node I to 1 at node J. */
  at(element: Element, natural: number): BeamPoint;
}

export interface Orientation {
  /** The position of the orientation node in the element's list. */
  readonly position: number;
  /** Degrees about the axis, where there is no such node. */
  readonly roll?: number;
}

/** Within this slope of the global z axis, MAPDL takes a beam as parallel to it. */
const VERTICAL_SLOPE = 1e-4;

/** The y axis of a beam that runs along the unit vector x and has no orientation node. */
export const levelSide = (x: Vector3): Vector3 =>
  normalize(Math.hypot(x[0], x[1]) > VERTICAL_SLOPE ? cross([0, 0, 1], x) : cross(cross(x, [0, 1, 0]), x));

/** The y axis of the straight line from I to J: z points to the orientation node, or else y is level. */
function sideways(element: Element, { position, roll = 0 }: Orientation): Vector3 {
  const start = vectorAt(element.coordinates, 0);
  const chord = subtract(vectorAt(element.coordinates, 1), start);
  if (norm(chord) === 0) throw misshapenElement(element, "has no length", "Move its nodes apart.");
  const x = normalize(chord);
  const toward = element.placeOf(position);
  if (toward) {
    const y = cross(subtract(toward, start), x);
    if (norm(y) > 1e-9 * distance(toward, start)) return normalize(y);
    throw misshapenElement(element, "has its orientation node on its own axis", "Move that node off the axis.");
  }
  const level = levelSide(x);
  const angle = (roll * Math.PI) / 180;
  return add(scale(level, Math.cos(angle)), scale(cross(x, level), Math.sin(angle)));
}

/** The chord's axes, turned the least way onto the tangent. */
function axesAlong(element: Element, tangent: Vector3, orientation: Orientation): Vector3[] {
  const y = sideways(element, orientation);
  const [x, chord] = [normalize(tangent), normalize(subtract(vectorAt(element.coordinates, 1), element.coordinates))];
  if (!(dot(x, chord) > 0))
    throw misshapenElement(element, "doubles back on itself", "Move its midside node nearer the middle.");
  const turned = subtract(y, scale(add(x, chord), dot(y, x) / (1 + dot(x, chord))));
  return [x, turned, cross(x, turned)];
}

const zeroRows = (width: number) => [0, 1, 2].map(() => new Float64Array(width));

/** Every unknown follows the shape's own functions. Integration at one point fewer than nodes keeps it from locking. */
export function isoparametric(shape: Shape, orientation: Orientation): Interpolation {
  const width = NODE_WIDTH * shape.nodeCount;
  return {
    rule: gaussLine(shape.nodeCount - 1),
    internalCount: 0,
    isExact: false,
    at(element, natural) {
      const { N, dN } = evaluated(shape, [natural]);
      const places = Array.from(N, (_, a) => vectorAt(element.coordinates, a));
      const tangent = blend(places, dN);
      const [axes, jacobian] = [axesAlong(element, tangent, orientation), norm(tangent)];
      const [displacement, rotation, slope, curvature, [warping, warpingRate]] = [0, 1, 2, 3, 4].map(() =>
        zeroRows(width),
      );
      N.forEach((value, a) => {
        const [start, rate] = [NODE_WIDTH * a, dN[a] / jacobian];
        axes.forEach((axis, i) => {
          addScaled(displacement[i], axis, value, start);
          addScaled(slope[i], axis, rate, start);
          addScaled(rotation[i], axis, value, start + 3);
          addScaled(curvature[i], axis, rate, start + 3);
        });
        [warping[start + 6], warpingRate[start + 6]] = [value, rate];
      });
      return {
        place: blend(places, N),
        axes,
        jacobian,
        displacement,
        rotation,
        slope,
        curvature,
        warping,
        warpingRate,
      };
    },
  };
}

/** Hermite's cubics for the value and the slope at each end, and their first two derivatives. */
function hermite(s: number, length: number): number[][] {
  return [
    [1 - 3 * s * s + 2 * s ** 3, length * s * (1 - s) ** 2, s * s * (3 - 2 * s), length * s * s * (s - 1)],
    [(6 * s * (s - 1)) / length, (1 - s) * (1 - 3 * s), (6 * s * (1 - s)) / length, s * (3 * s - 2)],
    [(12 * s - 6) / length ** 2, (6 * s - 4) / length, (6 - 12 * s) / length ** 2, (6 * s - 2) / length],
  ];
}

export interface CubicOptions {
  /** Whether it shears along y and along z. */
  readonly shears: readonly boolean[];
  readonly warps: boolean;
}

/** A straight beam that bends as a cubic. Its internal unknowns are a parabola of stretch, and each even shear strain. */
export function cubic(orientation: Orientation, { shears, warps }: CubicOptions): Interpolation {
  const internalCount = 1 + shears.filter(Boolean).length;
  const width = 2 * NODE_WIDTH + internalCount;
  const sum = (...terms: [Float64Array, number][]) =>
    terms.reduce((row, [term, factor]) => (addScaled(row, term, factor), row), new Float64Array(width));
  const unit = (column: number, values: ArrayLike<number> = [1]) => {
    const row = new Float64Array(width);
    row.set(values, column);
    return row;
  };
  return {
    rule: gaussLine(3),
    internalCount,
    isExact: true,
    at(element, natural) {
      const [start, end] = [0, 1].map((a) => vectorAt(element.coordinates, a));
      const [s, length, axes] = [
        (1 + natural) / 2,
        distance(start, end),
        axesAlong(element, subtract(end, start), orientation),
      ];
      const atEnds = (offset: number, axis: number) => [0, 1].map((a) => unit(NODE_WIDTH * a + offset, axes[axis]));
      const cubicOf = ([a, b]: Triple, [da, db]: Triple) =>
        hermite(s, length).map((H) => sum([a, H[0]], [da, H[1]], [b, H[2]], [db, H[3]]));
      const lineOf = ([a, b]: Triple) => [sum([a, 1 - s], [b, s]), sum([a, -1 / length], [b, 1 / length]), sum()];
      const bubble = unit(2 * NODE_WIDTH);
      const [u, du] = lineOf(atEnds(0, 0));
      const twist = warps ? cubicOf(atEnds(3, 0), [unit(6), unit(NODE_WIDTH + 6)]) : lineOf(atEnds(3, 0));
      // The slope of the axis is the section's turn plus the shear strain. A turn about y lowers z.
      const [v, w] = [1, 2].map((axis) => {
        const shear = shears[axis - 1] ? unit(2 * NODE_WIDTH + shears.slice(0, axis).filter(Boolean).length) : sum();
        const sign = axis === 1 ? 1 : -1;
        const [value, slope, bend] = cubicOf(
          atEnds(0, axis),
          atEnds(3, 3 - axis).map((turn) => sum([turn, sign], [shear, 1])),
        );
        return { value, slope, turn: sum([slope, sign], [shear, -sign]), bend: sum([bend, sign]) };
      });
      return {
        place: add(start, scale(subtract(end, start), s)),
        axes,
        jacobian: length / 2,
        displacement: [sum([u, 1], [bubble, length * s * (1 - s)]), v.value, w.value],
        slope: [sum([du, 1], [bubble, 1 - 2 * s]), v.slope, w.slope],
        rotation: [twist[0], w.turn, v.turn],
        curvature: [twist[1], w.bend, v.bend],
        warping: twist[1],
        warpingRate: twist[2],
      };
    },
  };
}
