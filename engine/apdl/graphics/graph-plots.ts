// Graphs of paths, of POST26's variables and of arrays.
import { invalid } from "../commands/model/shared.js";
import { choice, type Context, defineState, name, number, raw, repeated } from "../core/index.js";
import { isTextArray, offsetOf, requireArray } from "../expressions/arrays.js";
import { resolveReference } from "../expressions/compile.js";
import { pathColumn } from "../post1/path-data.js";
import { numberOf, polarOf } from "../post26/listing.js";
import { nameOf, peekAtSeries, type Series } from "../post26/variables.js";
import { lenientCommand } from "./lenient.js";
import { plotCommand } from "./plotting.js";

const filled = (fields: readonly (string | undefined)[]) => fields.filter((own): own is string => Boolean(own));

const noCurves = () => invalid("It names nothing to draw.", "Give at least one curve.");

const PLPATH = plotCommand({
  name: "PLPATH",
  summary: "Draw path items against the length along the path.",
  fields: { lab: repeated(name(), 6) },
  make(context, { lab }) {
    const x = pathColumn(context, "S");
    const curves = filled(lab).map((own) => ({ name: own, x, y: pathColumn(context, own) }));
    if (curves.length === 0) throw noCurves();
    return { curves, across: "Distance along the path", up: "" };
  },
});

const PARTS = ["Amplitude", "Phase (degrees)", "Real part", "Imaginary part"];

const historyStyle = defineState("graphics.history", () => ({
  across: "1",
  part: 0,
  range: [] as (number | undefined)[],
}));

const XVAR = lenientCommand({
  name: "XVAR",
  summary: "Choose the variable along the x axis of PLVAR. With -1, the time runs along the y axis.",
  fields: { n: raw().or("1") },
  run: (context, { n }) => void (historyStyle(context).across = n),
});

const PLTIME = lenientCommand({
  name: "PLTIME",
  summary: "Set the range of times that PLVAR draws.",
  fields: { tmin: number(), tmax: number() },
  run: (context, { tmin, tmax }) => void (historyStyle(context).range = [tmin, tmax || undefined]),
});

const PLCPLX = lenientCommand({
  name: "PLCPLX",
  summary: "Draw complex variables by 0 amplitude, 1 phase, 2 real part or 3 imaginary part.",
  fields: { key: choice({ 0: 0, 1: 1, 2: 2, 3: 3 }).or(0) },
  run: (context, { key }) => void (historyStyle(context).part = key),
});

const PLVAR = plotCommand({
  name: "PLVAR",
  summary: "Draw variables against the time, or against that of XVAR.",
  fields: { nvar: repeated(raw(), 10) },
  make(context, { nvar }) {
    const { across, part, range } = historyStyle(context);
    const numbers = filled(nvar).map((own) => numberOf(context, own)).filter((own) => own > 0); // prettier-ignore
    if (numbers.length === 0) throw noCurves();
    const along = numberOf(context, across);
    const { series, isComplex } = peekAtSeries(context, [1, Math.max(1, along), ...numbers]);
    const [from = -Infinity, to = Infinity] = range;
    const times = series[0].real;
    const valuesOf = ({ real, imaginary }: Series) =>
      real
        .map((value, k) => (isComplex ? [...polarOf(value, imaginary[k]), value, imaginary[k]][part] : value))
        .filter((_, k) => times[k] >= from && times[k] <= to);
    const x = along > 1 ? valuesOf(series[1]) : times.filter((time) => time >= from && time <= to);
    const labels = [
      along > 1 ? nameOf(context, along) : isComplex ? "Frequency" : "Time",
      isComplex ? PARTS[part] : "",
    ];
    const curves = numbers.map((own, k) => ({ name: nameOf(context, own), x, y: valuesOf(series[k + 2]) }));
    if (along !== -1) return { curves, across: labels[0], up: labels[1] };
    return { curves: curves.map((curve) => ({ ...curve, x: curve.y, y: x })), across: labels[1], up: labels[0] };
  },
});

/** From the entry that is named to the end of its column. Column 0 of a table is its index. */
function columnOf(context: Context, text: string, column?: number) {
  const { name: own, subscripts = [] } = resolveReference(text, context);
  const array = requireArray(context, own);
  if (isTextArray(array)) throw invalid(`${own} holds text.`, "Draw an array of numbers.");
  const [row = 1, given = 1, ...rest] = subscripts;
  const first = Math.max(1, row);
  const at = column ?? given;
  const label = array.extents[1] > 1 ? `${own}, column ${at}` : own;
  if (array.type === "table" && at === 0) return { label: own, values: array.axes[0].subarray(first - 1) };
  const start = offsetOf(own, array, [first, at, ...rest]);
  return { label, values: array.values.subarray(start, start + array.extents[0] - first + 1) };
}

const [y2, y3, y4, y5, y6, y7, y8] = Array.from({ length: 7 }, () => number());

const VPLOT = plotCommand({
  name: "*VPLOT",
  summary: "Draw columns of an array against another, or against the row number.",
  fields: { parx: raw(), pary: raw().required(), y2, y3, y4, y5, y6, y7, y8 },
  make(context, { parx, pary, ...more }) {
    const columns = [undefined, ...Object.values(more).filter(Boolean)].map((own) => columnOf(context, pary, own));
    const across = parx ? columnOf(context, parx) : { label: "Row", values: columns[0].values.map((_, k) => k + 1) };
    const x = across.values.subarray(0, columns[0].values.length);
    return {
      curves: columns.map(({ label, values }) => ({ name: label, x, y: values })),
      across: across.label,
      up: "",
    };
  },
});

export const graphPlots = [PLPATH, PLVAR, XVAR, PLTIME, PLCPLX, VPLOT];
