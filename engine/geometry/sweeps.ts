// Lines from keypoints, areas from lines and volumes from areas, by moving them.
import type { Model } from "../model/model.js";
import {
  closureOf,
  curveOf,
  endsOf,
  keypointPosition,
  lineOf,
  membersOf,
  reversedLoop,
  solidEntity,
} from "../model/solid-model.js";
import { distance } from "../numerics/dense/vector3.js";
import { newArea } from "./areas.js";
import { Copier } from "./copies.js";
import { badGeometry } from "./errors.js";
import { addKeypoint, directedCurve, lineAlong } from "./lines.js";
import type { Motion } from "./motions.js";
import { curvePoint } from "./shapes/curves.js";
import { curveThrough, joinedCurve, surfaceThrough } from "./shapes/fitting.js";
import { extentOf } from "./shapes/points.js";
import { newVolume } from "./volumes.js";

export type SweptKind = "keypoint" | "line" | "area";

export interface SweepOptions {
  /** Added to the keypoints' numbers. */
  readonly increment?: number;
  /** Whether the last segment ends on the entities that the first began with. */
  readonly closes?: boolean;
  /** Whether everything ends in one point, as a cone does. */
  readonly tapers?: boolean;
  /** What is numbered before the sides of a volume: its far area, its far lines, or nothing. */
  readonly first?: "area" | "lines";
  /** As in MAPDL's rotations: each side's loop starts along the motion, and a volume is meshed from its last side. */
  readonly leadsWithRails?: boolean;
  /** The chains of lines that make one side each, in order. By default each line makes a side. */
  readonly sides?: number[][];
}

/** What one entity swept in one segment. */
export interface Swept {
  readonly made: number;
  readonly source: number;
  readonly target: number;
  /** The lines along which its keypoints went. */
  readonly rails: number[];
  readonly segment: number;
}

/** One segment. Neighbours share the lines and areas that their common boundary sweeps. */
class Segment {
  readonly copier: Copier;
  readonly rails = new Map<number, number>();
  readonly #sides = new Map<number, number>();
  readonly #still = new Set<number>();

  constructor(
    private readonly model: Model,
    private readonly motion: Motion,
    lines: number[],
    keypoints: number[],
    private readonly options: SweepOptions,
  ) {
    const { geometry } = model.data;
    this.copier = new Copier(model, (point) => motion(point, 1), options.increment);
    const middles = lines.map((line) => curvePoint(curveOf(geometry, line), 0.5));
    const points = [...keypoints.map((id) => keypointPosition(geometry, id)), ...middles];
    const tolerance = 1e-8 * extentOf(points.flatMap((point) => [point, motion(point, 0.5)]));
    const isStill = points.map((point) => distance(point, motion(point, 0.5)) <= tolerance);
    if (isStill.every(Boolean))
      throw badGeometry("Nothing would move.", "Give a distance, or an axis off the entities.");
    const { images } = this.copier;
    keypoints.filter((_, k) => isStill[k]).forEach((id) => images.keypoint.set(id, id));
    for (const [k, line] of lines.entries()) {
      if (!isStill[keypoints.length + k]) continue;
      if (endsOf(geometry, line).some((id) => !images.keypoint.has(id))) {
        throw badGeometry(`Line ${line} crosses the axis.`, "Divide it there, and rotate one side.", {
          geometryLine: line,
        });
      }
      images.line.set(line, line);
      this.#still.add(line);
    }
    if (!options.tapers) return;
    const tip = addKeypoint(model, motion(points[0], 1));
    for (const id of keypoints) if (!images.keypoint.has(id)) images.keypoint.set(id, tip);
  }

  /** The line that a keypoint draws, or none if it stays. */
  rail(keypoint: number): number[] {
    const image = this.copier.imageOf("keypoint", keypoint);
    if (image === keypoint) return [];
    if (!this.rails.has(keypoint)) {
      const start = keypointPosition(this.model.data.geometry, keypoint);
      this.rails.set(
        keypoint,
        lineAlong(
          this.model,
          keypoint,
          image,
          curveThrough((t) => this.motion(start, t)),
        ),
      );
    }
    return [this.rails.get(keypoint)!];
  }

  /** The area that a chain of lines draws, or none if it lies on the axis. */
  side(chain: number[]): number[] {
    const { geometry } = this.model.data;
    const key = Math.abs(chain[0]);
    if (this.#still.has(key)) return [];
    if (!this.#sides.has(key)) {
      const far = this.options.tapers ? [] : chain.map((line) => this.copier.imageOf("line", line));
      const [start, end] = [endsOf(geometry, chain[0])[0], endsOf(geometry, chain.at(-1)!)[1]].map((id) =>
        this.rail(id),
      );
      const curves = chain.map((line) => directedCurve(geometry, line));
      const profile = curves.length === 1 ? curves[0] : joinedCurve(curves);
      const surface = surfaceThrough((u, v) => this.motion(curvePoint(profile, u), v));
      const others = [...end, ...reversedLoop(far), ...reversedLoop(start)];
      const loop = this.options.leadsWithRails ? [...others, ...chain] : [...chain, ...others];
      this.#sides.set(key, newArea(this.model, [loop], surface));
    }
    return [this.#sides.get(key)!];
  }

  volume(area: number): number[] {
    const { geometry } = this.model.data;
    const { first, tapers, leadsWithRails, sides: given } = this.options;
    const lines = solidEntity(geometry, "area", area).loops.flat();
    const sides = given ?? lines.map((line) => [line]);
    const cap = () => (tapers ? [] : [this.copier.imageOf("area", area)]);
    for (const line of lines) this.copier.imageOf("keypoint", endsOf(geometry, line)[0]);
    if (first && !tapers) for (const line of lines) this.copier.imageOf("line", line);
    if (first)
      for (const line of lines.filter((one) => sides.some(([head]) => head === one)))
        this.rail(endsOf(geometry, line)[0]);
    const early = first === "area" ? cap() : [];
    const walls = sides.flatMap((chain) => this.side(chain));
    const areas = leadsWithRails ? [...walls.toReversed(), area] : [area, ...early, ...walls];
    return [newVolume(this.model, [...new Set([...areas, ...cap()])])];
  }
}

/** Sweeps entities through the motions in turn. */
export function sweep(
  model: Model,
  kind: SweptKind,
  ids: number[],
  motions: Motion[],
  options: SweepOptions = {},
): Swept[] {
  const { geometry } = model.data;
  // For each entity of the first profile, where it now is.
  let places = closureOf(geometry, kind, ids).map(([level, members]) => ({ level, origins: members, now: members }));
  const swept: Swept[] = [];
  motions.forEach((motion, index) => {
    const at = (wanted: SweptKind) => places.find(({ level }) => level === wanted)?.now ?? [];
    const segment = new Segment(model, motion, at("line"), at("keypoint"), options);
    const { copier } = segment;
    if (options.closes && index === motions.length - 1) {
      if (index === 0) throw badGeometry("A whole turn cannot be one segment.", "Ask for two or more.");
      for (const { level, origins, now } of places) now.forEach((id, k) => copier.images[level].set(id, origins[k]));
    }
    for (const source of at(kind)) {
      const [made] =
        kind === "area" ? segment.volume(source) : kind === "line" ? segment.side([source]) : segment.rail(source);
      const rails = membersOf(geometry, kind, [source], "keypoint").flatMap((id) => segment.rails.get(id) ?? []);
      if (made)
        swept.push({
          made: Math.abs(made),
          source,
          target: copier.images[kind].get(source) ?? 0,
          rails,
          segment: index,
        });
    }
    places = places.map((place) => ({ ...place, now: place.now.map((id) => copier.images[place.level].get(id) ?? 0) }));
  });
  return swept;
}

/** Gives the rails of a drag the divisions of the path lines that they follow. */
export function inheritDivisions({ data }: Model, swept: Swept[], path: number[]): void {
  for (const { rails, segment } of swept) {
    const { divisions } = lineOf(data.geometry, path[segment]);
    for (const rail of divisions ? rails : []) {
      const flips = divisions!.spacing > 0 && rail * path[segment] < 0;
      lineOf(data.geometry, rail).divisions ??= { ...divisions!, spacing: divisions!.spacing ** (flips ? -1 : 1) };
    }
  }
}
