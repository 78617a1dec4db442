// Turns what a plot command makes into a file, as the settings say.
import { writeFileSync } from "node:fs";
import { add, rotateVector, rotationAboutAxis, scale, type Vector3 } from "../../numerics/dense/index.js";
import type { Mark, Point2, Size } from "../../plot/flat/marks.js";
import { pngOf } from "../../plot/flat/png.js";
import { type Curve, drawGraph } from "../../plot/graph.js";
import type { Heading } from "../../plot/heading.js";
import { type Camera, combined, MODEL_AXES, type ScreenAxes, screenAxes } from "../../plot/scene/camera.js";
import { Stage } from "../../plot/scene/render.js";
import type { Scene, SceneStyle } from "../../plot/scene/scene.js";
import { type Context, defineState, withFile } from "../core/index.js";
import { subtitleState } from "../language/printing.js";
import { annotationsOf, deviceOf, styleOf, type Turn, windowOf, type WindowSettings } from "./settings.js";

export interface ModelPicture extends Omit<Scene, "title"> {
  readonly style?: SceneStyle;
  /** What displacements were multiplied by. */
  readonly factor?: number;
}

export interface GraphPicture {
  readonly curves: readonly Curve[];
  /** The axes' labels, unless /AXLAB gives others. */
  readonly across: string;
  readonly up: string;
}

export type Picture = ModelPicture | GraphPicture;

/** What was worked out for a picture of the model, for `*GET` and /USER. */
export interface Framing {
  readonly focus: Vector3;
  readonly distance: number;
  readonly factor?: number;
  readonly levels?: readonly number[];
}

/** The model turns anticlockwise, so the screen's axes turn the other way. */
function turned(axes: ScreenAxes, { axis, degrees }: Turn): ScreenAxes {
  const about = (axis.endsWith("S") ? axes : MODEL_AXES)["XYZ".indexOf(axis[0])];
  const rotation = rotationAboutAxis(about, -degrees);
  const turn = (own: Vector3): Vector3 => {
    const copy: Vector3 = [...own];
    rotateVector(rotation, copy);
    return copy;
  };
  return [turn(axes[0]), turn(axes[1]), turn(axes[2])];
}

export function cameraOf({ view, up, turns, turn, focus, distance, zoom, ...shifts }: WindowSettings): Camera {
  const k = "XYZ".indexOf(up.at(-1)!);
  const upright = scale(MODEL_AXES[k], up.startsWith("-") ? -1 : 1);
  const behind: Vector3 = k === 2 ? [0, 1, 0] : [0, 0, -1];
  const axes = [...turns, ...(turn ? [turn] : [])].reduce(turned, screenAxes(view, upright, behind));
  return { axes, focus, distance, zoom, shift: add(combined(axes, shifts.screenShift), shifts.modelShift) };
}

function sizeOf(context: Context): Size {
  const { height } = deviceOf(context);
  return { width: Math.round((4 * height) / 3), height };
}

const isOn = (context: Context, option: string) => styleOf(context).options.get(option) !== 0;

function headingOf(context: Context, notes: readonly string[]): Heading {
  const hasTitle = isOn(context, "TITL");
  return {
    title: hasTitle ? context.model.data.title : "",
    notes: [...(hasTitle ? subtitleState(context).lines : []), isOn(context, "INFO") ? notes.join("  ·  ") : ""],
  };
}

function annotationMarks(context: Context): Mark[] {
  const { marks, shown } = annotationsOf(context);
  const { height } = sizeOf(context);
  const place = ([x, y]: Point2): Point2 => [((1 + x) * height) / 2, ((1 - y) * height) / 2];
  return (shown ? marks : []).map((mark) => {
    if (mark.kind === "text") return { ...mark, at: place(mark.at), size: (mark.size * height) / 800 };
    const points = mark.points.map(place);
    return mark.kind === "line" ? { ...mark, points, width: (mark.width * height) / 800 } : { ...mark, points };
  });
}

function stageOf(context: Context, picture: ModelPicture): Stage {
  const window = windowOf(context);
  return new Stage(
    { ...picture, ...headingOf(context, picture.notes) },
    {
      ...sizeOf(context),
      camera: cameraOf(window),
      edges: window.edgesOnly ? "outline" : window.outlineStyle < 0 ? "none" : "mesh",
      legend: isOn(context, "INFO") && isOn(context, "LEG3"),
      markers: isOn(context, "MINM"),
      triad: styleOf(context).triad,
      annotations: annotationMarks(context),
      ...picture.style,
    },
  );
}

function framingIn({ projection: { focus, distance } }: Stage, { factor, contours }: ModelPicture): Framing {
  return { focus, distance, factor, levels: contours?.levels };
}

export const framingOf = (context: Context, picture: Picture): Framing | undefined =>
  "curves" in picture ? undefined : framingIn(stageOf(context, picture), picture);

function graphFile(context: Context, { curves, across, up }: GraphPicture): Uint8Array {
  const { x, y, grid, curveNames } = styleOf(context);
  const graph = {
    ...headingOf(context, []),
    curves: curves.map((curve, k) => ({ ...curve, name: curveNames.get(k + 1) ?? curve.name })),
    x: { ...x, label: x.label ?? across, grid: grid === 1 || grid === 2 },
    y: { ...y, label: y.label ?? up, grid: grid === 1 || grid === 3 },
  };
  const drawing = drawGraph(graph, sizeOf(context));
  return pngOf({ ...drawing, marks: [...drawing.marks, ...annotationMarks(context)] });
}

/** By job name, the first number that may be free. */
const fileNumbers = defineState("graphics.files", () => ({ next: new Map<string, number>() }), "session");

/** As in MAPDL: the job name with the first free number, from 000. */
function writePicture(context: Context, bytes: Uint8Array): void {
  const { jobName } = context.model.data;
  const { next } = fileNumbers(context);
  const nameOf = (number: number) => `${jobName}${String(number).padStart(3, "0")}.png`;
  let number = next.get(jobName) ?? 0;
  while (context.workspace.find(nameOf(number))) number++;
  withFile(nameOf(number), () => writeFileSync(context.workspace.resolve(nameOf(number)), bytes));
  next.set(jobName, number + 1);
  context.print(` PICTURE WRITTEN TO FILE ${nameOf(number)}`);
}

export function show(context: Context, picture: Picture): Framing | undefined {
  if ("curves" in picture) return void writePicture(context, graphFile(context, picture));
  const stage = stageOf(context, picture);
  writePicture(context, stage.png());
  return framingIn(stage, picture);
}
