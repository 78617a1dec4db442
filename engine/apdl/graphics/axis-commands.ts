// The axes and the key of graphs.
import { choice, integer, label, name, number, numberOr, onOff, raw, text, unused } from "../core/index.js";
import { unquote } from "../core/labels.js";
import { lenientCommand } from "./lenient.js";
import { type AxisSettings, styleOf } from "./settings.js";

const AXLAB = lenientCommand({
  name: "/AXLAB",
  summary: "Label an axis of graphs.",
  fields: { axis: label("X", "Y").required(), lab: text() },
  run: (context, { axis, lab }) => void (styleOf(context)[axis === "X" ? "x" : "y"].label = lab && unquote(lab)),
});

/** A blank end is 0, unless both are. */
function setRange(axis: AxisSettings, min: number | "DEFAULT", max: number): void {
  Object.assign(axis, min === "DEFAULT" || min === max ? { min: undefined, max: undefined } : { min, max });
}

const [low, high] = [numberOr("DEFAULT").or(0), number().or(0)];

const XRANGE = lenientCommand({
  name: "/XRANGE",
  summary: "Set the range of the x axis of graphs.",
  fields: { xmin: low, xmax: high },
  run: (context, { xmin, xmax }) => setRange(styleOf(context).x, xmin, xmax),
});

const YRANGE = lenientCommand({
  name: "/YRANGE",
  summary: "Set the range of the y axis of graphs, which all curves share.",
  fields: { ymin: low, ymax: high, num: unused() },
  run: (context, { ymin, ymax }) => setRange(styleOf(context).y, ymin, ymax),
});

const MOST_DIVISIONS = 99;

const GROPT = lenientCommand({
  name: "/GROPT",
  summary: "Make an axis logarithmic with LOGX or LOGY, or divide it with DIVX or DIVY.",
  fields: { lab: name().or(""), key: raw() },
  run(context, { lab, key }) {
    const axis = styleOf(context)[lab.endsWith("X") ? "x" : "y"];
    if (/^LOG[XY]$/.test(lab)) axis.log = onOff().parse(key, context) ?? false;
    if (!/^DIV[XY]$/.test(lab)) return;
    axis.divisions = Math.min(MOST_DIVISIONS, Math.max(0, integer().parse(key, context) ?? 0));
  },
});

const GRID = lenientCommand({
  name: "/GRID",
  summary: "Rule graphs: 0 not at all, 1 both ways, 2 at the x ticks, 3 at the y ticks.",
  fields: { key: choice({ OFF: 0, 0: 0, ON: 1, 1: 1, X: 2, 2: 2, Y: 3, 3: 3 }).or(0) },
  run: (context, { key }) => void (styleOf(context).grid = key),
});

const GCOLUMN = lenientCommand({
  name: "/GCOLUMN",
  summary: "Name a curve of graphs.",
  fields: { curve: integer().or(1), string: text() },
  run(context, { curve, string }) {
    const { curveNames } = styleOf(context);
    if (string) curveNames.set(curve, unquote(string));
    else curveNames.delete(curve);
  },
});

export const axisCommands = [AXLAB, XRANGE, YRANGE, GROPT, GRID, GCOLUMN];
