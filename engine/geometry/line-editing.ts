// Dividing, joining, extending, reversing and rounding lines. Areas follow the changes to their lines.
import type { Model } from "../model/model.js";
import { curveOf, endsOf, keypointPosition, lineOf, reversedLoop, solidEntity } from "../model/solid-model.js";
import type { Curve, Point } from "../model/solid-shapes.js";
import { cross, distance, norm, normalize, scale, subtract } from "../numerics/dense/vector3.js";
import { chainFrom, surfaceWithin } from "./areas.js";
import { deleteSolids, requireUnmeshed, substituteLine, usersOf } from "./editing.js";
import { badGeometry } from "./errors.js";
import { addKeypoint, arcBetween, checkPosition, curveInSystem, directedCurve, newLine } from "./lines.js";
import { curveLength, curvePoint, curveRate, nearestParameter, partOf, tangentAlong } from "./shapes/curves.js";
import { joinedCurve } from "./shapes/fitting.js";
import { along } from "./shapes/points.js";
import { changeFor } from "./shapes/surfaces.js";

function reshape(model: Model, id: number, keypoints: number[], curve: Curve): void {
  const { geometry } = model.data;
  const [from, to] = keypoints.map((keypoint) => keypointPosition(geometry, keypoint));
  Object.assign(lineOf(geometry, id), { keypoints, curve: curve.kind === "straight" ? { ...curve, from, to } : curve });
}

/** Cuts a line at rising values of its parameter, where the keypoints are. Unless it is kept, it becomes the first part. */
export function divideLine(model: Model, id: number, cuts: number[], keypoints: number[], keep = false): number[] {
  const { geometry } = model.data;
  if (!keep) requireUnmeshed(geometry, "line", [id]);
  const { curve, attributes, keypoints: ends } = lineOf(geometry, id);
  const [bounds, stops] = [
    [0, ...cuts, 1],
    [ends[0], ...keypoints, ends[1]],
  ];
  const parts = bounds.slice(1).map((bound, k) => {
    const part = partOf(curve, bounds[k], bound);
    if (k === 0 && !keep) {
      reshape(model, id, stops.slice(0, 2), part);
      return id;
    }
    const made = newLine(model, stops[k], stops[k + 1], part);
    lineOf(geometry, made).attributes = attributes && { ...attributes };
    return made;
  });
  if (!keep) substituteLine(geometry, id, parts);
  return parts;
}

/** Orders lines into one open chain that runs the way of the first. */
export function chainOf(model: Model, lines: number[]): number[] {
  const { geometry } = model.data;
  const unused = new Set(lines);
  const ahead = chainFrom(geometry, lines[0], unused);
  const chain = [...reversedLoop(chainFrom(geometry, -lines[0], unused)).slice(0, -1), ...ahead];
  if (lines.length > 1 && unused.size === 0 && endsOf(geometry, chain[0])[0] !== endsOf(geometry, chain.at(-1)!)[1])
    return chain;
  throw badGeometry("The lines do not form one open chain.", "Give two or more that join end to end.");
}

export function lineOfChain(model: Model, chain: number[]): number {
  const { geometry } = model.data;
  const curve = joinedCurve(chain.map((line) => directedCurve(geometry, line)));
  return newLine(model, endsOf(geometry, chain[0])[0], endsOf(geometry, chain.at(-1)!)[1], curve);
}

/** LCOMB. Unless the lines are kept, the lowest number stays. */
export function combineLines(model: Model, lines: number[], keep: boolean): number {
  const { geometry } = model.data;
  const chain = chainOf(model, lines);
  if (keep) return lineOfChain(model, chain);
  requireUnmeshed(geometry, "line", lines);
  if (new Set(lines.map((line) => usersOf(geometry, "line", [line]).join())).size > 1) {
    throw badGeometry(
      "The lines do not all bound the same areas.",
      "Combine lines only where no area ends between them.",
    );
  }
  const [made, id] = [lineOfChain(model, chain), Math.min(...lines)];
  const { keypoints, curve } = lineOf(geometry, made);
  const inner = chain.slice(1).map((line) => endsOf(geometry, line)[0]);
  for (const line of chain) substituteLine(geometry, line, Math.abs(line) === id ? [id] : []);
  Object.assign(lineOf(geometry, id), { keypoints, curve, divisions: undefined });
  deleteSolids(model, "line", [made, ...lines.filter((line) => line !== id)], false);
  deleteSolids(model, "keypoint", inner, false);
  return id;
}

/** LEXTND: goes on straight from one end. */
export function extendLine(model: Model, id: number, keypoint: number, length: number, keep: boolean): number {
  const { geometry } = model.data;
  const { keypoints, curve } = lineOf(geometry, id);
  const end = keypoints.indexOf(keypoint);
  if (end < 0 || !(length > 0))
    throw badGeometry(`Line ${id} cannot be extended so.`, "Give one of its keypoints and a positive distance.");
  const start = keypointPosition(geometry, keypoint);
  const tip = along(start, tangentAlong(curve, end), end ? length : -length);
  const longer = joinedCurve(
    end ? [curve, { kind: "straight", from: start, to: tip }] : [{ kind: "straight", from: tip, to: start }, curve],
  );
  const ends = keypoints.with(end, addKeypoint(model, tip));
  if (keep || usersOf(geometry, "line", [id]).length > 0) return newLine(model, ends[0], ends[1], longer);
  requireUnmeshed(geometry, "line", [id]);
  reshape(model, id, ends, longer);
  return id;
}

export function reverseLine(model: Model, id: number): void {
  const { geometry } = model.data;
  const line = lineOf(geometry, id);
  Object.assign(line, {
    keypoints: line.keypoints.toReversed(),
    curve: partOf(line.curve, 1, 0),
    nodes: line.nodes?.toReversed(),
  });
  for (const graded of [line.divisions, line.meshed]) if (graded && graded.spacing > 0) graded.spacing **= -1;
  if (line.meshed) line.meshed.fractions = line.meshed.fractions.map((fraction) => 1 - fraction).reverse();
  for (const load of line.loads ?? [])
    if (load.kind === "surface") load.values = [2, 3, 0, 1].map((k) => load.values[k]);
  line.orientation?.reverse();
  substituteLine(geometry, id, [-id]);
}

/** Where a circle touches two curves that leave one corner: Newton's method on their offset curves. */
function touchingPoints(curves: Curve[], radius: number): { at: number[]; centre: Point } | undefined {
  const normal = normalize(cross(curveRate(curves[0], 0), curveRate(curves[1], 0)));
  if (norm(normal) === 0) return undefined;
  const offset = (side: number, t: number) =>
    along(curvePoint(curves[side], t), normalize(cross(normal, curveRate(curves[side], t))), side ? -radius : radius);
  let at = [0, 0];
  for (let pass = 0; pass < 50; pass++) {
    const rates = at.map((t, side) =>
      scale(subtract(offset(side, t + 1e-5), offset(side, t - 1e-5)), side ? -5e4 : 5e4),
    );
    const change = changeFor(rates, subtract(offset(1, at[1]), offset(0, at[0])));
    at = at.map((t, side) => t + change[side]);
  }
  const meets = distance(offset(0, at[0]), offset(1, at[1])) < 1e-6 * radius;
  return meets && at.every((t) => t > 0 && t < 1 - 1e-9) ? { at, centre: offset(0, at[0]) } : undefined;
}

/** LFILLT. Lines that bound an area are divided where the arc touches them; others are cut back. */
export function filletLines(model: Model, lines: number[], radius: number): { line: number; centre: Point } {
  const { geometry } = model.data;
  requireUnmeshed(geometry, "line", lines);
  const corner = endsOf(geometry, lines[0]).find((id) => endsOf(geometry, lines[1]).includes(id));
  const outward = lines.map((line) => (endsOf(geometry, line)[0] === corner ? line : -line));
  const found =
    corner &&
    radius > 0 &&
    touchingPoints(
      outward.map((line) => directedCurve(geometry, line)),
      radius,
    );
  if (!found) {
    throw badGeometry(
      `No arc of radius ${radius} touches both line ${lines[0]} and line ${lines[1]}.`,
      "Give two lines in one plane that meet at an angle in a keypoint, and a radius that fits.",
    );
  }
  const ends = lines.map((id, side) => {
    const t = outward[side] > 0 ? found.at[side] : 1 - found.at[side];
    const { keypoints, curve } = lineOf(geometry, id);
    const keypoint = addKeypoint(model, curvePoint(curve, t));
    if (usersOf(geometry, "line", [id]).length > 0) divideLine(model, id, [t], [keypoint]);
    else if (outward[side] > 0) reshape(model, id, [keypoint, keypoints[1]], partOf(curve, t, 1));
    else reshape(model, id, [keypoints[0], keypoint], partOf(curve, 0, t));
    return keypoint;
  });
  const [from, to] = ends.map((id) => keypointPosition(geometry, id));
  return { line: newLine(model, ends[0], ends[1], arcBetween(from, to, found.centre)), centre: found.centre };
}

/** The parameter at which a keypoint lies on a line. */
export function parameterOfKeypoint(model: Model, line: number, keypoint: number): number {
  const { geometry } = model.data;
  const [curve, point] = [curveOf(geometry, line), keypointPosition(geometry, keypoint)];
  const t = nearestParameter(curve, point);
  if (t > 0 && t < 1 && distance(curvePoint(curve, t), point) < 1e-4 * curveLength(curve)) return t;
  throw badGeometry(
    `Keypoint ${keypoint} does not lie within line ${line}.`,
    "Use a keypoint on the line, or a ratio.",
  );
}

/** KMODIF. Attached lines and areas are made again in the active system. */
export function moveKeypoint(model: Model, id: number, position: Point): void {
  const { geometry } = model.data;
  requireUnmeshed(geometry, "keypoint", [id]);
  checkPosition(id, position);
  solidEntity(geometry, "keypoint", id).position = position;
  const lines = usersOf(geometry, "keypoint", [id]);
  for (const line of lines) {
    const [from, to] = endsOf(geometry, line).map((keypoint) => keypointPosition(geometry, keypoint));
    lineOf(geometry, line).curve = curveInSystem(model.activeSystem, from, to);
  }
  for (const area of usersOf(geometry, "line", lines).map((user) => solidEntity(geometry, "area", user))) {
    Object.assign(area, surfaceWithin(geometry, area.loops[0], model.activeSystem));
  }
}
