// The device, and how contours, arrows, outlines and labels look.
import { WHOLE_RANGES } from "../../plot/options.js";
import { invalid } from "../commands/model/shared.js";
import { choice, integer, name, number, numberOr, onOff, repeated, unused } from "../core/index.js";
import { lenientCommand, setInWindows, wn } from "./lenient.js";
import { lastFraming, replot } from "./plotting.js";
import { deviceOf, isDrawing, resetStyle, styleOf } from "./settings.js";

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

export const deviceCommands = [SHOW, GFILE, REPLOT, RESET];
export const styleCommands = [CONTOUR, CVAL, DSCALE, VSCALE, EDGE, GLINE, PNUM, NUMBER, PLOPTS, TRIAD];
