// The device, and how contours, arrows, outlines and graphs look.
import { WHOLE_RANGES } from "../../plot/options.js";
import { invalid } from "../commands/model/shared.js";
import { unquote } from "../core/labels.js";
import {
  choice,
  type Context,
  integer,
  label,
  name,
  number,
  numberOr,
  onOff,
  raw,
  repeated,
  text,
  unused,
} from "../core/index.js";
import { lenientCommand, setInWindows, windowsOf, wn } from "./lenient.js";
import { lastFraming, replot } from "./plotting.js";
import { type AxisSettings, deviceOf, isDrawing, resetStyle, styleOf } from "./settings.js";

const IMAGE_DEVICES = ["PNG", "JPEG", "JPG", "TIFF", "PSCR"];

const SHOW = lenientCommand({
  name: "/SHOW",
  summary: `With ${IMAGE_DEVICES.join(", ")}, plots are written as PNG files. CLOSE or any other device ends that.`,
  fields: { fname: name().or(""), option: name().or(""), vect: integer().or(0), ncpl: unused() },
  run(context, { fname, option, vect }) {
    Object.assign(deviceOf(context), { isOpen: IMAGE_DEVICES.includes(fname || option), vector: vect });
  },
});

const GFILE = lenientCommand({
  name: "/GFILE",
  summary: "Set the height of pictures, from 256 to 2400 pixels. They are a third wider.",
  fields: { size: integer().or(0) },
  run: (context, { size }) => void (deviceOf(context).height = Math.min(2400, Math.max(256, size || 800))),
});

const REPLOT = lenientCommand({
  name: "/REPLOT",
  summary: "Give the last plot command again.",
  fields: { label: unused() },
  run: replot,
});

const RESET = lenientCommand({
  name: "/RESET",
  summary: "Put back the style of pictures.",
  fields: {},
  run: resetStyle,
});

const CONTOUR = lenientCommand({
  name: "/CONTOUR",
  summary: "Set the number of even bands, and their range.",
  fields: { wn, ncont: integer(), vmin: numberOr("AUTO", "USER"), vinc: number(), vmax: number() },
  run(context, { wn, ncont, vmin, vinc, vmax }) {
    const count = Math.min(WHOLE_RANGES.bands[1], Math.max(0, ncont ?? 0)) || undefined;
    const levels = vmin === "USER" && isDrawing(context) ? lastFraming(context)?.levels : undefined;
    const isGiven = typeof vmin !== "string" && [vmin, vinc, vmax].some(Boolean);
    const range = isGiven
      ? { min: vmin ?? 0, step: vinc || undefined, max: vmax }
      : { min: levels?.[0], max: levels?.at(-1) };
    setInWindows(context, wn, { contours: { count, ...range } });
  },
});

const CVAL = lenientCommand({
  name: "/CVAL",
  summary: "Set the tops of up to eight uneven bands.",
  fields: { wn, v: repeated(number().or(0), 8) },
  run(context, { wn, v }) {
    const tops = v.slice(0, v.findLastIndex(Boolean) + 1);
    if (tops.some((top, k) => k > 0 && top <= tops[k - 1])) throw invalid("The values do not rise.", "Sort them.");
    setInWindows(context, wn, { contours: tops.length > 0 ? { tops } : {} });
  },
});

const DSCALE = lenientCommand({
  name: "/DSCALE",
  summary: "Set the factor on displacements in pictures: AUTO or 0 makes them visible, and OFF leaves them out.",
  fields: { wn, dmult: numberOr("AUTO", "OFF", "USER").or("AUTO") },
  run(context, { wn, dmult }) {
    const last = dmult === "USER" && isDrawing(context) ? lastFraming(context)?.factor : undefined;
    const factor = typeof dmult === "number" ? dmult : last;
    setInWindows(context, wn, { displacementScale: dmult === "OFF" ? 0 : factor || undefined });
  },
});

const VSCALE = lenientCommand({
  name: "/VSCALE",
  summary: "Scale the arrows of PLVECT; with KEY = 1, all are of one length.",
  fields: { wn, vratio: number().or(1), key: integer().or(0) },
  run: (context, { wn, vratio, key }) =>
    setInWindows(context, wn, { arrowScale: vratio || 1, uniformArrows: key === 1 }),
});

const EDGE = lenientCommand({
  name: "/EDGE",
  summary: "With KEY = 1, draw only the edges of the body, not those of its elements.",
  fields: { wn, key: onOff().or(false), angle: unused() },
  run: (context, { wn, key }) => setInWindows(context, wn, { edgesOnly: key }),
});

const GLINE = lenientCommand({
  name: "/GLINE",
  summary: "With STYLE = -1, draw no outlines.",
  fields: { wn, style: integer().or(0) },
  run: (context, { wn, style }) => setInWindows(context, wn, { outlineStyle: style }),
});

/** These each number the elements, so one takes the place of another. */
const ELEMENT_NUMBERINGS = ["ELEM", "MAT", "TYPE", "REAL", "SEC", "ESYS"];

const PNUM = lenientCommand({
  name: "/PNUM",
  summary: "Number NODE, ELEM, KP, LINE, AREA or VOLU, or colour elements by MAT, TYPE, REAL, SEC or ESYS.",
  fields: { label: name().or(""), key: onOff().or(false) },
  run(context, { label: given, key }) {
    const { numbered } = styleOf(context);
    const own = given.startsWith("SEC") ? "SEC" : given.slice(0, 4);
    if (own === "DEFA") return numbered.clear();
    if (key && ELEMENT_NUMBERINGS.includes(own)) for (const other of ELEMENT_NUMBERINGS) numbered.delete(other);
    numbered.set(own, key);
  },
});

const NUMBER = lenientCommand({
  name: "/NUMBER",
  summary: "Show what /PNUM asks for by 0 colours and numbers, 1 colours, 2 numbers, or -1 neither.",
  fields: { nkey: integer().or(0) },
  run: (context, { nkey }) => void (styleOf(context).numbering = nkey),
});

const PLOPTS = lenientCommand({
  name: "/PLOPTS",
  summary: "Turn off the TITLE, the tags on the extremes (MINM), the legend (LEG3), or it and the caption (INFO).",
  fields: { label: name().or(""), key: choice({ OFF: 0, 0: 0, ON: 1, 1: 1, AUTO: 2, 2: 2, 3: 3 }).or(0) },
  run(context, { label: given, key }) {
    const { options } = styleOf(context);
    if (given.startsWith("DEFA")) options.clear();
    else options.set(given.slice(0, 4), key);
  },
});

const TRIAD = lenientCommand({
  name: "/TRIAD",
  summary: "With OFF, leave the axes out of pictures.",
  fields: { lab: name() },
  run: (context, { lab }) => void (styleOf(context).triad = lab !== "OFF"),
});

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

const NOTED = "Kept for `*GET,,GRAPH`. Pictures do not change.";

function note(context: Context, given: number | "ALL", values: Record<string, number>): void {
  for (const { noted } of windowsOf(context, given)) Object.assign(noted, values);
}

const notedCommand = (item: string, field: string, reader = number().or(0)) =>
  lenientCommand({
    name: `/${item}`,
    summary: NOTED,
    fields: { wn, [field]: reader },
    run: (context, values) => note(context, values.wn, { [item]: values[field] as number }),
  });

const DISPLAY_TYPES = ["BASIC", "SECT", "HIDC", "HIDD", "HIDP", "CAP", "ZBUF", "ZCAP", "ZQSL", "HQSL"];
const displayType = choice(Object.fromEntries(DISPLAY_TYPES.flatMap((type, k) => [[type, k], [k, k]]))); // prettier-ignore

const RATIO = lenientCommand({
  name: "/RATIO",
  summary: NOTED,
  fields: { wn, ratox: number().or(1), ratoy: number().or(1) },
  run: (context, { wn, ratox, ratoy }) => note(context, wn, { RATIOX: ratox || 1, RATIOY: ratoy || 1 }),
});

const WINDOW = lenientCommand({
  name: "/WINDOW",
  summary: NOTED,
  fields: { wn, xmin: raw().or(""), xmax: number().or(0), ymin: number().or(0), ymax: number().or(0), ncopy: unused() },
  run(context, { wn, xmin, xmax, ymin, ymax }) {
    const first = numberOr("OFF", "DELE", "ON", ...WINDOW_PLACES).parse(xmin, context) ?? 0;
    note(context, wn, { ACTIVE: first === "OFF" || first === "DELE" ? 0 : 1 });
    if (typeof first !== "number" || first === xmax) return;
    note(context, wn, { RANGEXMIN: first, RANGEXMAX: xmax, RANGEYMIN: ymin, RANGEYMAX: ymax });
  },
});

const WINDOW_PLACES = ["FULL", "LEFT", "RIGH", "TOP", "BOT", "LTOP", "LBOT", "RTOP", "RBOT", "SQUA"];

const SHRINK = lenientCommand({
  name: "/SHRINK",
  summary: NOTED,
  fields: { ratio: number().or(0) },
  run: (context, { ratio }) => void (styleOf(context).noted.SHRINK = ratio),
});

const eraseCommand = (commandName: string, value: number) =>
  lenientCommand({
    name: commandName,
    summary: NOTED,
    fields: {},
    run: (context) => void (styleOf(context).noted.ERASE = value),
  });

export const deviceCommands = [SHOW, GFILE, REPLOT, RESET];
export const styleCommands = [CONTOUR, CVAL, DSCALE, VSCALE, EDGE, GLINE, PNUM, NUMBER, PLOPTS, TRIAD];
export const graphStyleCommands = [AXLAB, XRANGE, YRANGE, GROPT, GRID, GCOLUMN];
export const notedCommands = [
  notedCommand("NORMAL", "key"),
  notedCommand("SSCALE", "smult"),
  notedCommand("TYPE", "type", displayType.or(6)),
  notedCommand("VCONE", "phi"),
  ...[RATIO, WINDOW, SHRINK, eraseCommand("/ERASE", 1), eraseCommand("/NOERASE", 0)],
];
