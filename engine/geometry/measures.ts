// Lengths, areas, volumes and their moments, from the exact shapes.
import { curveOf, keypointPosition, solidEntity, type SolidKind, type SolidTables } from "../model/solid-model.js";
import type { Curve, Point } from "../model/solid-shapes.js";
import { add, cross, dot, norm, normalize, scale, subtract } from "../numerics/dense/vector3.js";
import { Chart, type Use } from "./chart.js";
import { badGeometry } from "./errors.js";
import { kinksOf } from "./shapes/bspline.js";
import { curveLength, curvePoint, curveRate, integrate, piecesOf, pointAlong, turningOf } from "./shapes/curves.js";
import { along, evenly, leastBy, sumOf } from "./shapes/points.js";
import { changeFor, locate, surfacePoint, surfaceRates } from "./shapes/surfaces.js";
import { shellsOf } from "./volumes.js";

export const lineLength = (tables: SolidTables, line: number): number => curveLength(curveOf(tables, line));

export const pointOnLine = (tables: SolidTables, line: number, fraction: number): Point =>
  pointAlong(curveOf(tables, line), fraction);

/** A point of an integration rule. Weights may be negative. */
export interface Sample {
  point: Point;
  weight: number;
}

interface SurfaceSample extends Sample {
  normal: Point;
}

const withCuts = (even: number[], more: number[]) =>
  [...new Set([...even, ...more.filter((share) => share > 0 && share < 1)])].sort((a, b) => a - b);

/** Enough pieces for a smooth integrand. A spline is also cut where it may have a kink. */
function cutsOf(curve: Curve, isFlat: boolean): number[] {
  if (curve.kind === "straight") return evenly(isFlat ? 1 : 4);
  const even = evenly(4 + Math.ceil(3 * turningOf(curve)));
  if (curve.kind === "arc") return even;
  const [from, to] = curve.range;
  return withCuts(
    even,
    kinksOf(curve).map((knot) => (knot - from) / (to - from)),
  );
}

/** Green's theorem: ∫∫ f du dv = ∮ (∫ f du) dv, with the inner integral taken from the middle of the area. */
function samplesBeside(chart: Chart, use: Use, samples: SurfaceSample[]): void {
  const { surface, flipped } = chart.oriented;
  const sense = flipped ? -1 : 1;
  const { curve } = use;
  const [length, cuts, strips] = [curveLength(curve), cutsOf(curve, chart.isFlat), evenly(chart.isFlat ? 1 : 3)];
  if (!(length > 0)) throw badGeometry(`Line ${Math.abs(use.line)} has no length.`, "Move its keypoints apart.");
  const kinks = surface.kind === "spline" ? kinksOf(surface.bases[0]) : [];
  const [middle] = chart.middle;
  let passed = 0;
  const visit = (t: number, outer: number) => {
    const tangent = curveRate(curve, t);
    // The weights so far tell about how much of the line's length lies behind.
    passed += outer * norm(tangent);
    const [end, v] = locate(
      surface,
      curvePoint(curve, t),
      chart.guessAlong(use, Math.min(1, (passed - (outer * norm(tangent)) / 2) / length)),
    );
    const [, rate] = changeFor(surfaceRates(surface, [end, v]), tangent);
    const bounds = withCuts(
      strips,
      kinks.map((u) => (u - middle) / (end - middle)),
    ).map((share) => middle + share * (end - middle));
    for (let k = 1; k < bounds.length; k++) {
      integrate(bounds[k - 1], bounds[k], (u, inner) => {
        const [du, dv] = surfaceRates(surface, [u, v]);
        const normal = scale(cross(du, dv), sense);
        const weight = sense * inner * outer * rate * norm(normal);
        samples.push({ point: surfacePoint(surface, [u, v]), weight, normal: normalize(normal) });
      });
    }
  };
  cuts.slice(1).forEach((cut, k) => integrate(cuts[k], cut, visit));
}

export function areaSamples(tables: SolidTables, id: number): SurfaceSample[] {
  const chart = new Chart(tables, solidEntity(tables, "area", id));
  const samples: SurfaceSample[] = [];
  for (const use of chart.loops.flat()) samplesBeside(chart, use, samples);
  return samples;
}

/** The cones from one point to the pieces of a shell. Two Gauss-Jacobi points along each are exact for cubics. */
function shellSamples(tables: SolidTables, shell: number[]): Sample[] {
  const skin = shell.map((area) => areaSamples(tables, Math.abs(area)));
  const apex = skin[0][0].point;
  const radial = [-1, 1].map((side) => [2 / 3 + (side * Math.sqrt(10)) / 15, 1 / 6 + (side * Math.sqrt(10)) / 48]);
  return skin.flatMap((samples, k) =>
    samples.flatMap(({ point, weight, normal }) => {
      const arm = subtract(point, apex);
      const flux = Math.sign(shell[k]) * weight * dot(arm, normal);
      return radial.map(([share, part]) => ({ point: along(apex, arm, share), weight: flux * part }));
    }),
  );
}

export const totalOf = (samples: Sample[]): number => sumOf(samples.map(({ weight }) => weight));

/** The shells of a volume, the outer one first. An area is negative where its normal points into the material. */
export function orientedShells(tables: SolidTables, volume: number): { areas: number[]; samples: Sample[] }[] {
  const shells = shellsOf(tables, solidEntity(tables, "volume", volume).areas).map((areas) => {
    const samples = shellSamples(tables, areas);
    return { areas, samples, size: totalOf(samples) };
  });
  const outer = leastBy(shells, ({ size }) => -Math.abs(size));
  return [outer, ...shells.filter((shell) => shell !== outer)].map(({ areas, samples, size }, k) => {
    const sense = Math.sign(k === 0 ? size : -size);
    for (const sample of samples) sample.weight *= sense;
    return { areas: areas.map((area) => area * sense), samples };
  });
}

/** A rule for integrals over an entity. A keypoint weighs 1. */
export function samplesOf(tables: SolidTables, kind: SolidKind, id: number): Sample[] {
  if (kind === "keypoint") return [{ point: keypointPosition(tables, id), weight: 1 }];
  if (kind === "area") return areaSamples(tables, id);
  if (kind === "volume") return orientedShells(tables, id).flatMap(({ samples }) => samples);
  const curve = curveOf(tables, id);
  const [cuts, samples] = [piecesOf(curve), [] as Sample[]];
  const visit = (t: number, weight: number) =>
    samples.push({ point: curvePoint(curve, t), weight: weight * norm(curveRate(curve, t)) });
  cuts.slice(1).forEach((cut, k) => integrate(cuts[k], cut, visit));
  return samples;
}

export const sizeOf = (tables: SolidTables, kind: SolidKind, id: number): number =>
  totalOf(samplesOf(tables, kind, id));

/** Measured from the first sample, so that a constant coordinate stays exact. */
export function centroidOf(samples: Sample[]): Point {
  const origin = samples[0].point;
  const moment = samples.reduce((sum, { point, weight }) => along(sum, subtract(point, origin), weight), [
    0, 0, 0,
  ] as Point);
  return add(origin, scale(moment, 1 / totalOf(samples)));
}

/** The mean of an area's unit normal: of length 1 if it is flat, and 0 for a whole cylinder. */
export function meanNormalOf(samples: SurfaceSample[]): Point {
  const sum = samples.reduce((total, { normal, weight }) => along(total, normal, weight), [0, 0, 0] as Point);
  return scale(sum, 1 / totalOf(samples));
}

/** The point by which an entity is selected: the middle of a line or a curved area, and else the centroid. */
export function centreOf(tables: SolidTables, kind: SolidKind, id: number): Point {
  if (kind === "line") return pointOnLine(tables, id, 0.5);
  const area = kind === "area" ? solidEntity(tables, kind, id) : undefined;
  if (area && area.surface.kind !== "plane") return surfacePoint(area.surface, new Chart(tables, area).middle);
  const samples = samplesOf(tables, kind, id);
  const size = Math.abs(totalOf(samples)) ** (kind === "area" ? 1 / 2 : 1 / 3);
  return centroidOf(samples).map((value) => (kind !== "keypoint" && Math.abs(value) < 1e-10 * size ? 0 : value));
}

/** The moments of inertia XX, YY, ZZ, XY, YZ and ZX about a point. The products have a minus sign. */
export function inertiaOf(samples: Sample[], about: Point): number[] {
  const moments = [0, 0, 0, 0, 0, 0];
  for (const { point, weight } of samples) {
    const [x, y, z] = subtract(point, about);
    [y * y + z * z, z * z + x * x, x * x + y * y, -x * y, -y * z, -z * x].forEach(
      (term, k) => (moments[k] += weight * term),
    );
  }
  return moments;
}
