/** Turns a scene into a picture. */
import type { Colour } from "../../../core/colours.js";
import { addScaled } from "../../numerics/dense/vectors.js";
import { Canvas } from "../flat/canvas.js";
import { arrow, letteringScale, type Mark, type Point2, type Size, text } from "../flat/marks.js";
import { encodePng } from "../flat/png.js";
import { headingOf } from "../heading.js";
import { quantityText } from "../wording.js";
import { type Camera, Projection } from "./camera.js";
import type { Contours } from "./contours.js";
import { legendMarks, legendWidth, tagMarks, triadMarks } from "./furniture.js";
import { illuminate } from "./lighting.js";
import { Raster, STRIDE, VALUE, X, Y } from "./raster.js";
import { type Primitives, refine } from "./refine.js";
import type { Body, Scene, SceneStyle } from "./scene.js";

export interface Shot extends Size, SceneStyle {
  readonly camera: Camera;
  /** Drawn over everything. */
  readonly annotations?: readonly Mark[];
}

/** The shares of a body's `motion` and `laterMotion` in one frame. */
export type Pose = readonly [number, number];

const STILL: Pose = [1, 0];
const PLAIN: Contours = { levels: [0, 1], colours: [[150, 186, 216]], floor: -Infinity, ceiling: Infinity };
const EDGE: Colour = [6, 8, 20];
const GHOST: Colour = [130, 138, 150];
const TRIAD_REACH = 48;
/** More would only cover each other. */
const MOST_LABELS = 2000;

function posed({ positions, motion, laterMotion }: Body, [now, later]: Pose): Float64Array {
  if (!motion) return positions;
  const moved = addScaled(positions.slice(), motion, now);
  return laterMotion ? addScaled(moved, laterMotion, later) : moved;
}

/** The mean length of the mesh's edges on the screen. */
function meanLength(vertices: Float64Array, edges: Uint32Array): number {
  let total = 0;
  for (let at = 0; at < edges.length; at += 2) {
    const [a, b] = [STRIDE * edges[at], STRIDE * edges[at + 1]];
    total += Math.sqrt((vertices[a + X] - vertices[b + X]) ** 2 + (vertices[a + Y] - vertices[b + Y]) ** 2);
  }
  return (2 * total) / (edges.length || 1);
}

/** A scene laid out in a picture, so that all of its poses fit. */
export class Stage {
  readonly projection: Projection;
  readonly #scale: number;
  readonly #furniture: Mark[];

  constructor(
    private readonly scene: Scene,
    private readonly shot: Shot,
    private readonly poses: readonly Pose[] = [STILL],
  ) {
    const scale = (this.#scale = letteringScale(shot));
    const { bodies, legend, contours, arrows = [] } = scene;
    const heading = headingOf(scene, shot, scale);
    const hasLegend = legend && contours && shot.legend !== false;
    const aside = hasLegend ? Math.min(shot.width / 3, legendWidth(legend, scale)) : 0;
    const top = Math.round(Math.min(heading.bottom, shot.height / 2));
    const window = { left: 0, top, width: Math.round(shot.width - aside), height: shot.height - top };

    const clouds: ArrayLike<number>[] = bodies.flatMap((body) => poses.map((pose) => posed(body, pose)));
    if (shot.undeformed && shot.undeformed !== "none") clouds.push(...bodies.map(({ positions }) => positions));
    const tips = arrows.flatMap(({ to }) => to);
    this.projection = new Projection(shot.camera, [...clouds, tips], window);

    const origin: Point2 = [(hasLegend ? window.width : 0) + TRIAD_REACH * scale, shot.height - TRIAD_REACH * scale];
    const column = { ...window, left: window.width, width: aside, height: window.height - 2 * TRIAD_REACH * scale };
    this.#furniture = [
      ...heading.marks,
      ...(hasLegend ? legendMarks(legend, contours, column, scale) : []),
      ...(shot.triad === false ? [] : triadMarks(shot.camera.axes, origin, scale)),
      ...(shot.annotations ?? []),
    ];
  }

  /** An animation, if there are several poses. The file's text says what the picture does. */
  png(): Uint8Array<ArrayBuffer> {
    const { title, notes, legend } = this.scene;
    const { name, unit, min, max } = legend ?? {};
    const range = min && max && `${name}: ${quantityText(min.value, unit)} to ${quantityText(max.value, unit)}`;
    const texts = { Title: title, Description: [...notes, range].filter(Boolean).join("\n") };
    return encodePng((frame) => this.#frame(this.poses[frame]), { texts, frames: this.poses.length });
  }

  #frame(pose: Pose): Canvas {
    const { scene, shot } = this;
    const raster = new Raster(this.projection.window, scene.contours ?? PLAIN);
    const seen = scene.bodies.map((body) => this.#drawBody(raster, body, pose));
    scene.bodies.forEach((body, k) => this.#drawEdges(raster, body, seen[k]));
    const canvas = new Canvas(shot);
    raster.copyTo(canvas);
    return canvas.paint(this.poses.length > 1 ? [] : this.#pointers(raster)).paint(this.#furniture);
  }

  #onScreen(raster: Raster, positions: Float64Array): Float64Array {
    const vertices = new Float64Array((STRIDE * positions.length) / 3);
    return this.projection.project(positions, vertices, STRIDE, raster.density);
  }

  #drawBody(raster: Raster, body: Body, pose: Pose): Primitives {
    const { surface, values, backValues } = body;
    const vertices = this.#onScreen(raster, posed(body, pose));
    const isBehind = illuminate(surface, vertices);
    values?.forEach((value, vertex) => (vertices[STRIDE * vertex + VALUE] = value));
    const { offsets } = surface.facets;
    for (let facet = 0; backValues && facet < isBehind.length; facet++) {
      for (let vertex = offsets[facet]; isBehind[facet] && vertex < offsets[facet + 1]; vertex++) {
        vertices[STRIDE * vertex + VALUE] = backValues[vertex];
      }
    }
    const primitives = refine(surface, vertices);
    const width = this.#scale * (this.shot.lineWidth ?? (surface.lineElements.length > 2000 ? 3.5 : 7));
    if (!this.shot.wireframe) raster.triangles(primitives.vertices, primitives.triangles);
    raster.lines(primitives.vertices, primitives.lines, { width, colour: this.shot.wireframe ? GHOST : undefined });
    const dots = Array.from(surface.points).flatMap((vertex) => [vertex, vertex]);
    raster.lines(primitives.vertices, dots, { width: 2 * width });
    return primitives;
  }

  #drawEdges(raster: Raster, body: Body, { vertices, edges, featureEdges }: Primitives): void {
    const { edges: style = "mesh", undeformed = "none" } = this.shot;
    const scale = this.#scale;
    if (body.motion && undeformed !== "none") {
      const { surface, positions } = body.centreLines ?? body;
      const rest = refine(surface, this.#onScreen(raster, positions));
      for (const ends of [undeformed === "mesh" ? rest.edges : rest.featureEdges, rest.lines]) {
        raster.lines(rest.vertices, ends, { width: scale, colour: GHOST });
      }
    }
    if (body.centreLines) {
      if (style !== "none") raster.lines(vertices, featureEdges, { width: 0.6 * scale, colour: EDGE, opacity: 0.35 });
      return;
    }
    const spacing = meanLength(vertices, body.surface.edges) / raster.density / scale;
    const opacity = Math.min(0.4, 0.06 * (spacing - 2));
    if (style === "mesh" && opacity > 0) raster.lines(vertices, edges, { width: 0.7 * scale, colour: EDGE, opacity });
    if (style !== "none") raster.lines(vertices, featureEdges, { width: 1.1 * scale, colour: EDGE, opacity: 0.8 });
  }

  /** The arrows, labels and tags that point at places on the model. */
  #pointers(raster: Raster): Mark[] {
    const { arrows = [], labels = [], legend } = this.scene;
    const { window } = this.projection;
    const scale = this.#scale;
    const find = (place: ArrayLike<number>) => {
      const [x, y, z] = this.projection.project(place, new Float64Array(3), 3);
      const at: Point2 = [window.left + x, window.top + y];
      return { at, z, isInside: raster.shows(x, y, z, Infinity), isSeen: raster.shows(x, y, z, 9 * scale) };
    };
    const arrowMarks = arrows
      .map((own) => ({ ...own, start: find(own.from) }))
      .filter(({ start }) => start.isInside)
      .sort((a, b) => a.start.z - b.start.z)
      .flatMap(({ start, to, colour, value }) =>
        arrow(start.at, find(to).at, colour ?? raster.colourOf(value), 1.8 * scale),
      );
    const labelMarks = labels.flatMap(({ place, text: words, isInside }) => {
      const { at, isSeen } = find(place);
      return isSeen || isInside ? [text([at[0] + 4 * scale, at[1] - 8 * scale], words, { size: 11 * scale })] : [];
    });
    const isTagged = this.shot.markers !== false && this.scene.contours?.colours.length !== 1;
    const tags = (["Min", "Max"] as const).flatMap((word) => {
      const extreme = word === "Min" ? legend?.min : legend?.max;
      const found = isTagged && extreme && find(extreme.place);
      return found && found.isInside ? tagMarks(word, found.at, found.isSeen, window, scale) : [];
    });
    return [...arrowMarks, ...labelMarks.slice(0, MOST_LABELS), ...tags];
  }
}
