/** Curves against two axes. */
import { CATEGORY_COLOURS, type Colour } from "../../core/colours.js";
import { type Axis, axisOf, type Scale } from "./graph-axis.js";
import { fitted, textWidth } from "./flat/font.js";
import {
  arc,
  area,
  cornersOf,
  type Drawing,
  letteringScale,
  line,
  type Mark,
  type Point2,
  type Rectangle,
  type Size,
  SOFT_INK,
  text,
} from "./flat/marks.js";
import { type Heading, headingOf } from "./heading.js";

export interface Curve {
  /** A lone curve may have none. */
  readonly name: string;
  readonly x: ArrayLike<number>;
  /** NaN leaves a gap. */
  readonly y: ArrayLike<number>;
}

export interface Graph extends Heading {
  readonly curves: readonly Curve[];
  readonly x: Axis;
  readonly y: Axis;
}

const GRID: Colour = [226, 230, 235];
/** A curve of no more points than this has a dot at each. */
const MOST_DOTS = 30;

const colourOf = (curve: number) => CATEGORY_COLOURS[curve % CATEGORY_COLOURS.length];

const isInside = (point: Point2) => point.every((share) => share >= -1e-9 && share <= 1 + 1e-9);

/** The part of a segment within the unit square, by Liang and Barsky. */
function clipped(from: Point2, to: Point2): [Point2, Point2] | undefined {
  if (isInside(from) && isInside(to)) return [from, to];
  let [enter, leave] = [0, 1];
  for (const k of [0, 1]) {
    const crossings = [0, 1].map((side) => (side - from[k]) / (to[k] - from[k]));
    enter = Math.max(enter, Math.min(...crossings));
    leave = Math.min(leave, Math.max(...crossings));
  }
  const at = (t: number): Point2 => [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
  return enter < leave ? [enter > 0 ? at(enter) : from, leave < 1 ? at(leave) : to] : undefined;
}

/** The unbroken runs of a curve within the unit square. */
function runsOf(points: readonly Point2[]): Point2[][] {
  const runs: Point2[][] = [];
  for (let k = 1; k < points.length; k++) {
    const segment = clipped(points[k - 1], points[k]);
    if (segment && runs.at(-1)?.at(-1) === segment[0]) runs.at(-1)!.push(segment[1]);
    else if (segment) runs.push(segment);
  }
  return runs;
}

/** The names of the curves, in rows under the heading. */
function keyOf(curves: readonly Curve[], { left, top, width }: Omit<Rectangle, "height">, scale: number) {
  const style = { size: 13 * scale };
  let [x, y] = [left, top + 8 * scale];
  const marks = curves.flatMap((curve, k) => {
    const name = fitted(curve.name, style, width / 2);
    const length = 26 * scale + textWidth(name, style);
    if (x + length > left + width) [x, y] = [left, y + 20 * scale];
    const start: Point2 = [x, y];
    x += length + 20 * scale;
    const sample = line([start, [start[0] + 20 * scale, y]], colourOf(k), 3 * scale);
    return [sample, text([start[0] + 26 * scale, y], name, style)];
  });
  return { marks, bottom: y + 10 * scale };
}

const placeIn =
  ({ left, top, width, height }: Rectangle) =>
  ([across, up]: Point2): Point2 => [left + across * width, top + (1 - up) * height];

function axisMarks(graph: Graph, [x, y]: Scale[], frame: Rectangle, scale: number): Mark[] {
  const place = placeIn(frame);
  const small = { size: 12.5 * scale, colour: SOFT_INK };
  const named = { size: 14 * scale, anchor: "middle" } as const;
  const bottom = frame.top + frame.height;
  const corners = cornersOf(frame);
  const rule = (axis: Axis, from: Point2, to: Point2) =>
    axis.grid === false ? [] : [line([place(from), place(to)], GRID, 1)];
  return [
    ...x.ticks.flatMap(({ share, label }) => [
      ...rule(graph.x, [share, 0], [share, 1]),
      text([place([share, 0])[0], bottom + 15 * scale], label, { ...small, anchor: "middle" }),
    ]),
    ...y.ticks.flatMap(({ share, label }) => [
      ...rule(graph.y, [0, share], [1, share]),
      text([frame.left - 8 * scale, place([0, share])[1]], label, { ...small, anchor: "end" }),
    ]),
    line([corners[0], corners[3], corners[2]], SOFT_INK, 1),
    text([place([0.5, 0])[0], bottom + 40 * scale], fitted(graph.x.label, named, frame.width), named),
    text([30 * scale, place([0, 0.5])[1]], fitted(graph.y.label, named, frame.height), { ...named, angle: 90 }),
  ];
}

export function drawGraph(graph: Graph, size: Size): Drawing {
  const { curves } = graph;
  const scale = Math.max(letteringScale(size), Math.min(1, size.width / 800));
  const heading = headingOf(graph, size, scale);
  const [x, y] = (["x", "y"] as const).map((name) =>
    axisOf(
      graph[name],
      curves.map((curve) => curve[name]),
      (name === "x" ? size.width / 130 : size.height / 80) / scale,
    ),
  );
  const left = 58 * scale + Math.max(0, ...y.ticks.map(({ label }) => textWidth(label, { size: 12.5 * scale })));
  const width = size.width - left - 40 * scale;
  const named = curves.filter(({ name }) => name);
  const key = keyOf(named, { left, top: heading.bottom, width }, scale);
  const top = key.bottom + 10 * scale;
  const frame = { left, top, width, height: Math.max(10, size.height - top - 64 * scale) };
  const place = placeIn(frame);

  const drawn = curves.flatMap((curve, k) => {
    const points = Array.from(curve.x, (value, i): Point2 => [x.shareOf(value), y.shareOf(curve.y[i])]);
    const dots = points.length <= MOST_DOTS ? points.filter(isInside) : [];
    return [
      ...runsOf(points).map((run) => line(run.map(place), colourOf(k), 2 * scale)),
      ...dots.map((dot) => area(arc(place(dot), 3 * scale), colourOf(k))),
    ];
  });
  const marks = [...heading.marks, ...key.marks, ...axisMarks(graph, [x, y], frame, scale), ...drawn];
  return { width: size.width, height: size.height, title: graph.title || graph.y.label, marks };
}
