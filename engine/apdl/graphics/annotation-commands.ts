// Text and shapes over every picture.
import { type Colour, colourOfHex } from "../../../core/colours.js";
import { arc, area, INK, line, type Point2, text as textMark } from "../../plot/flat/marks.js";
import { type Context, integer, name, number, text, unused } from "../core/index.js";
import { unquote } from "../core/labels.js";
import { lenientCommand } from "./lenient.js";
import { annotationsOf } from "./settings.js";

/** MAPDL's colours 1 to 14. Its black and its white are both ink here, as the ground is always white. */
const COLOURS = "c0007a d000d0 8a2be2 0030e0 0090f0 00b8c8 00b890 00a020 90c000 d8c000 f09000 e01010 606060 b0b0b0";

function colourOf(index?: number): Colour | undefined {
  const hex = COLOURS.split(" ")[(index ?? 0) - 1];
  return hex ? colourOfHex(hex) : undefined;
}

const place = number().or(0);
const within = (value: number | undefined, most: number) => Math.min(most, Math.abs(value || 1));

function addLine(context: Context, points: Point2[]): void {
  const { marks, line: style } = annotationsOf(context);
  marks.push(line(points, style.colour ?? INK, 1.5 * style.width));
}

function addPolygon(context: Context, points: Point2[]): void {
  const { marks, polygon } = annotationsOf(context);
  const colour = polygon.colour ?? INK;
  marks.push(polygon.filled ? area(points, colour) : line([...points, ...points.slice(0, 1)], colour, 1.5));
}

/** Screen units are too small for `arc` to count its points by, and their y runs upward. */
const arcAbout = (x: number, y: number, radius: number, from = 0, to = 360): Point2[] =>
  arc([0, 0], 100, from, to > from ? to : to + 360).map(([dx, dy]) => [
    x + (radius * dx) / 100,
    y - (radius * dy) / 100,
  ]);

const ANNOT = lenientCommand({
  name: "/ANNOT",
  summary: "Turn annotations ON or OFF, or DELEte them.",
  fields: { lab: name().or("OFF"), val1: unused(), val2: unused() },
  run(context, { lab }) {
    const annotations = annotationsOf(context);
    if (lab.startsWith("DELE")) annotations.marks = [];
    if (lab === "ON" || lab === "OFF") annotations.shown = lab === "ON";
  },
});

const TLABEL = lenientCommand({
  name: "/TLABEL",
  summary: "Write text on pictures. X runs from -1 to 1.67, and Y from -1 to 1.",
  fields: { xloc: place, yloc: place, text: text().or("") },
  run(context, { xloc, yloc, text: words }) {
    const { marks, text: style } = annotationsOf(context);
    marks.push(
      textMark([xloc, yloc], unquote(words), { ...style, colour: style.colour ?? INK, size: 18 * style.size }),
    );
  },
});

const TSPEC = lenientCommand({
  name: "/TSPEC",
  summary: "Set the colour, size and angle of the text that follows.",
  fields: { tcolor: integer(), tsize: number(), txthic: unused(), pangle: place, iangle: unused() },
  run(context, { tcolor, tsize, pangle }) {
    annotationsOf(context).text = { colour: colourOf(tcolor), size: within(tsize, 20), angle: pangle };
  },
});

const LINE = lenientCommand({
  name: "/LINE",
  summary: "Draw a line on pictures.",
  fields: { x1: place, y1: place, x2: place, y2: place },
  run: (context, { x1, y1, x2, y2 }) => addLine(context, [[x1, y1], [x2, y2]]), // prettier-ignore
});

const LARC = lenientCommand({
  name: "/LARC",
  summary: "Draw an arc on pictures.",
  fields: { xcentr: place, ycentr: place, xlrad: place, angle1: place, angle2: place },
  run: (context, { xcentr, ycentr, xlrad, angle1, angle2 }) =>
    addLine(context, arcAbout(xcentr, ycentr, xlrad, angle1, angle2)),
});

const LSPEC = lenientCommand({
  name: "/LSPEC",
  summary: "Set the colour and width of the lines that follow.",
  fields: { lcolor: integer(), linstl: unused(), xlnwid: number() },
  run(context, { lcolor, xlnwid }) {
    annotationsOf(context).line = { colour: colourOf(lcolor), width: within(xlnwid, 20) };
  },
});

const PCIRCLE = lenientCommand({
  name: "/PCIRCLE",
  summary: "Draw a circle on pictures.",
  fields: { xcentr: place, ycentr: place, xlrad: place },
  run: (context, { xcentr, ycentr, xlrad }) => addPolygon(context, arcAbout(xcentr, ycentr, xlrad)),
});

const POLYGON = lenientCommand({
  name: "/POLYGON",
  summary: "Draw a polygon of three or four corners on pictures.",
  fields: {
    nvert: integer().or(3),
    x1: place,
    y1: place,
    x2: place,
    y2: place,
    x3: place,
    y3: place,
    x4: place,
    y4: place,
  },
  run(context, { nvert, x1, y1, x2, y2, x3, y3, x4, y4 }) {
    const corners: Point2[] = [[x1, y1], [x2, y2], [x3, y3], [x4, y4]]; // prettier-ignore
    addPolygon(context, corners.slice(0, Math.max(3, nvert)));
  },
});

const PSPEC = lenientCommand({
  name: "/PSPEC",
  summary: "Set the colour of the circles and polygons that follow, and whether they are filled.",
  fields: { pcolor: integer(), kfill: integer().or(0), kbordr: unused() },
  run(context, { pcolor, kfill }) {
    annotationsOf(context).polygon = { colour: colourOf(pcolor), filled: kfill === 1 };
  },
});

export const annotationCommands = [ANNOT, TLABEL, TSPEC, LINE, LARC, LSPEC, PCIRCLE, POLYGON, PSPEC];
