// Keypoints and lines. A new entity takes the lowest free number.
import type { CoordinateSystem } from "../data/properties.js";
import { toGlobal, toLocal } from "../model/coordinates.js";
import type { Model } from "../model/model.js";
import { curveOf, keypointPosition, type SolidKind, type SolidTables } from "../model/solid-model.js";
import type { Arc, Curve, Point } from "../model/solid-shapes.js";
import { interpolate } from "../model/spacing.js";
import { angleBetween, cross, distance, norm, normalize, subtract } from "../numerics/dense/vector3.js";
import { badGeometry } from "./errors.js";
import { arcAbout, curveLength, partOf, pointAlong } from "./shapes/curves.js";
import { circleCentre, curveThrough } from "./shapes/fitting.js";
import { across, along, meanOf } from "./shapes/points.js";

export function freeNumber({ data }: Model, kind: SolidKind): number {
  let id = data.active.firstNumbers[kind] ?? 1;
  while (data.geometry[kind].has(id)) id++;
  return id;
}

/** Numbers what `make` makes far above those in use, for entities that last only during one operation. */
export function withSpareNumbers<Result>({ data: { active } }: Model, kinds: SolidKind[], make: () => Result): Result {
  const { firstNumbers } = active;
  active.firstNumbers = { ...firstNumbers, ...Object.fromEntries(kinds.map((kind) => [kind, 2 ** 30])) };
  try {
    return make();
  } finally {
    active.firstNumbers = firstNumbers;
  }
}

/** Moments of a volume take the fifth power of a length, which must not overflow. */
const FARTHEST = 1e50;

export function checkPosition(id: number, position: readonly number[]): void {
  if (position.every((value) => Math.abs(value) <= FARTHEST)) return;
  throw badGeometry(`Keypoint ${id} would be at (${position.join(", ")}).`, "Check the points that define it.");
}

export function addKeypoint(model: Model, position: ArrayLike<number>, id = freeNumber(model, "keypoint")): number {
  const { keypoint, line } = model.data.geometry;
  if (id < 1) throw badGeometry(`${id} cannot be the number of a keypoint.`, "Use a positive number, or none.");
  const isAttached = () => [...line.values()].some(({ keypoints }) => keypoints.includes(id));
  if (keypoint.has(id) && (keypoint.get(id)?.nodes || isAttached())) {
    throw badGeometry(`Keypoint ${id} is on a line or is meshed, so it cannot be redefined.`, "Use another number.");
  }
  const point = Array.from(position);
  checkPosition(id, point);
  keypoint.set(id, { selected: true, position: point });
  return id;
}

/** The curve of a line, backward for a negative number. */
export function directedCurve(tables: SolidTables, line: number): Curve {
  return line > 0 ? curveOf(tables, line) : partOf(curveOf(tables, line), 1, 0);
}

/** The lines between two keypoints, shortest first, negative where they run the other way. */
export function linesBetween(tables: SolidTables, from: number, to: number): number[] {
  const found: number[] = [];
  for (const [id, { keypoints, parts }] of tables.line) {
    if (parts) continue;
    if (keypoints[0] === from && keypoints[1] === to) found.push(id);
    else if (keypoints[0] === to && keypoints[1] === from) found.push(-id);
  }
  return found.sort((a, b) => curveLength(curveOf(tables, a)) - curveLength(curveOf(tables, b)));
}

export const sameCourse = (a: Curve, b: Curve, tolerance = 1e-6 * curveLength(a)): boolean =>
  [0.25, 0.5].every((fraction) => distance(pointAlong(a, fraction), pointAlong(b, fraction)) <= tolerance);

/** A new line, whatever others join the keypoints. Without a curve it is straight. */
export function newLine(model: Model, from: number, to: number, given?: Curve): number {
  const { geometry } = model.data;
  const [start, end] = [from, to].map((id) => keypointPosition(geometry, id));
  const curve: Curve = given && given.kind !== "straight" ? given : { kind: "straight", from: start, to: end };
  if (!(curveLength(curve) > 0)) {
    throw badGeometry(`Keypoints ${from} and ${to} are at the same place.`, "Join keypoints that lie apart.");
  }
  const id = freeNumber(model, "line");
  geometry.line.set(id, { selected: true, keypoints: [from, to], curve });
  return id;
}

/** The line that follows a curve between two keypoints, made if there is none yet. Negative if it runs backward. */
export function lineAlong(model: Model, from: number, to: number, given?: Curve): number {
  const { geometry } = model.data;
  const [start, end] = [from, to].map((id) => keypointPosition(geometry, id));
  const curve = given ?? { kind: "straight", from: start, to: end };
  const existing = linesBetween(geometry, from, to).find((line) => sameCourse(directedCurve(geometry, line), curve));
  return existing ?? newLine(model, from, to, curve);
}

/** Takes an angle the short way round from another. Half a turn stays on its side of the seam. */
export function unwound(angle: number, from: number): number {
  return Math.abs(angle - from) > 180 + 1e-9 ? angle - 360 * Math.round((angle - from) / 360) : angle;
}

/** Which of a system's coordinates mean nothing at a point, as θ on the axis. */
export function idleAngles({ kind }: CoordinateSystem, [radius, , third]: number[], size: number): number[] {
  if (kind !== "cylindrical" && kind !== "spherical") return [];
  if (radius < 1e-10 * size) return kind === "spherical" ? [1, 2] : [1];
  return kind === "spherical" && Math.abs(third) > 90 - 1e-8 ? [1] : [];
}

export const angleAxesOf = ({ kind }: CoordinateSystem): number[] =>
  ({ cartesian: [], cylindrical: [1], spherical: [1], toroidal: [1, 2] })[kind];

/** The curve along which each of a system's coordinates changes evenly. */
export function curveInSystem(system: CoordinateSystem, from: Point, to: Point): Curve {
  if (system.kind === "cartesian" || distance(from, to) === 0) return { kind: "straight", from, to };
  const [start, end] = [toLocal(system, from), toLocal(system, to)];
  for (const axis of idleAngles(system, start, distance(from, to))) start[axis] = end[axis];
  for (const axis of idleAngles(system, end, distance(from, to))) end[axis] = start[axis];
  for (const axis of angleAxesOf(system)) end[axis] = unwound(end[axis], start[axis]);
  return curveThrough((t) => toGlobal(system, interpolate(start, end, t)));
}

/** L: the line that is straight in the active system. */
export function lineInSystem(model: Model, from: number, to: number): number {
  const [start, end] = [from, to].map((id) => keypointPosition(model.data.geometry, id));
  return lineAlong(model, from, to, curveInSystem(model.activeSystem, start, end));
}

/** The arc from one point to another about a centre, the short way or else through the far side. */
export function arcBetween(from: Point, to: Point, centre: Point, axis?: Point): Arc {
  const [first, last] = [subtract(from, centre), subtract(to, centre)];
  const normal = axis ?? normalize(cross(first, last));
  const short = angleBetween(first, last);
  const isLong = distance(normalize(cross(first, last)), normal) > 1.5;
  return arcAbout(from, centre, normal, isLong ? 2 * Math.PI - short : short);
}

/** LARC: with a radius, `third` is on the side of the centre, or away from it for a negative one; else on the arc. */
export function arcOf(from: Point, to: Point, third: Point, radius?: number): Arc {
  const [middle, chord] = [meanOf([from, to]), normalize(subtract(to, from))];
  const side = across(subtract(third, middle), chord);
  const half = distance(from, to) / 2;
  if (!(norm(side) > 1e-9 * half && half > 0)) {
    throw badGeometry("The three keypoints are in line, so they give the arc no plane.", "Use another third keypoint.");
  }
  const axis = normalize(cross(side, chord));
  if (!radius) return arcBetween(from, to, circleCentre(from, third, to), axis);
  if (Math.abs(radius) < half * (1 - 1e-6)) {
    throw badGeometry(`A radius of ${radius} cannot span the keypoints.`, `Give at least ${half}.`);
  }
  const rise = Math.sign(radius) * Math.sqrt(Math.max(0, radius ** 2 - half ** 2));
  return arcBetween(from, to, along(middle, normalize(side), rise), along([0, 0, 0], axis, -Math.sign(radius)));
}
