// `*GET,,GRAPH`: the settings, or where one is automatic, what the last plot made of it.
import { DEFAULT_BANDS } from "../../../core/colours.js";
import { type Context, getItem, integer, label, name, unused } from "../core/index.js";
import { cameraOf } from "./pictures.js";
import { lastFraming } from "./plotting.js";
import { deviceOf, styleOf, windowOf, type WindowSettings } from "./settings.js";

const entity = "GRAPH";
const entnum = integer().or(1);
const windowAt = (context: Context, number: number) => windowOf(context, number || 1);

/** What they are until a command sets them. */
const NOTED: Readonly<Record<string, number>> = {
  ...{ TYPE: 6, RATIOX: 1, RATIOY: 1, ERASE: 1 },
  ...{ RANGEXMIN: -1, RANGEXMAX: 1.67, RANGEYMIN: -1, RANGEYMAX: 1 },
};

const notedIn = ({ noted }: Pick<WindowSettings, "noted">, key: string) => noted[key] ?? NOTED[key] ?? 0;

function contourValue(context: Context, { contours }: WindowSettings, which: "VMIN" | "VINC" | "NCONT"): number {
  const { count, min, step, max, tops } = contours;
  const bands = tops?.length ?? count ?? DEFAULT_BANDS;
  if (which === "NCONT") return bands;
  const given =
    which === "VMIN" ? min : (step ?? (min === undefined || max === undefined ? undefined : (max - min) / bands));
  if (given !== undefined) return given;
  const [first = 0, second = 0] = lastFraming(context)?.levels ?? [];
  return which === "VMIN" ? first : second - first;
}

export const graphicsItems = [
  getItem({
    entity,
    items: ["ACTIVE", "ANGLE", "EDGE", "GLINE", "MODE", "NORMAL", "TYPE", "SSCALE", "VCONE", "VSCALE"],
    summary: "What the command of that name set for a window; ACTIVE is of /WINDOW, and MODE is 1 after /AUTO.",
    fields: { entnum, it1num: unused() },
    get(context, { entnum, item1 }) {
      const window = windowAt(context, entnum);
      const own: Record<string, number> = {
        ACTIVE: window.noted.ACTIVE ?? Number(entnum <= 1),
        EDGE: Number(window.edgesOnly),
        GLINE: window.outlineStyle,
        MODE: Number(!window.noted.USER && !window.focus && !window.distance),
        VSCALE: window.arrowScale,
      };
      return own[item1] ?? notedIn(window, item1);
    },
  }),
  getItem({
    entity,
    items: ["RANGE", "RATIO"],
    summary: "A side of /WINDOW, or a factor of /RATIO.",
    fields: { entnum, it1num: label("XMIN", "XMAX", "YMIN", "YMAX", "X", "Y").required() },
    get: (context, { entnum, item1, it1num }) => notedIn(windowAt(context, entnum), item1 + it1num),
  }),
  getItem({
    entity,
    items: ["VIEW", "FOCUS"],
    summary: "A coordinate of /VIEW or /FOCUS.",
    fields: { entnum, it1num: label("X", "Y", "Z").required() },
    get(context, { entnum, item1, it1num }) {
      const window = windowAt(context, entnum);
      const view = () => (window.turns.length > 0 ? cameraOf({ ...window, turn: undefined }).axes[2] : window.view);
      const point = item1 === "VIEW" ? view() : (window.focus ?? lastFraming(context)?.focus);
      return point?.["XYZ".indexOf(it1num)] ?? 0;
    },
  }),
  getItem({
    entity,
    items: ["DIST", "DSCALE"],
    summary: "The distance of /DIST, or the factor of /DSCALE.",
    fields: { entnum, it1num: unused() },
    get(context, { entnum, item1 }) {
      const { distance, zoom, displacementScale } = windowAt(context, entnum);
      if (item1 === "DSCALE") return displacementScale ?? lastFraming(context)?.factor ?? 0;
      return distance === undefined ? (lastFraming(context)?.distance ?? 0) : distance / zoom;
    },
  }),
  getItem({
    entity,
    items: ["CONTOUR"],
    summary: "The lowest contour, the width of a band, or the number of bands.",
    fields: { entnum, it1num: label("VMIN", "VINC", "NCONT").required() },
    get: (context, { entnum, it1num }) => contourValue(context, windowAt(context, entnum), it1num),
  }),
  getItem({
    entity,
    items: ["DISPLAY", "ERASE", "NUMBER", "PLOPTS", "SEG", "SHRINK"],
    summary: "What the command of that name set; DISPLAY is VECT of /SHOW, and SEG is 0.",
    fields: { it1num: name().or("") },
    get(context, { item1, it1num }) {
      const style = styleOf(context);
      if (item1 === "PLOPTS") return style.options.get(it1num.slice(0, 4)) ?? (it1num === "INFO" ? 3 : 1);
      if (item1 === "DISPLAY") return deviceOf(context).vector;
      return item1 === "NUMBER" ? style.numbering : notedIn(style, item1);
    },
  }),
];
