// Listings of variables, and their `*GET` items.
import { valueAt } from "../../data/properties.js";
import { DEGREE } from "../../model/coordinates.js";
import { invalid, printTable } from "../commands/model/shared.js";
import { count } from "../commands/solution/settings.js";
import { choice, command, type Context, getItem, integer, label, number, raw, repeated } from "../core/index.js";
import { nameOf, POST26 as processors, seriesOf, storedTimes, unknownVariable, variablesOf } from "./variables.js";

export const polarOf = (real: number, imaginary: number) => [
  Math.hypot(real, imaginary),
  Math.atan2(imaginary, real) / DEGREE,
];

/** A variable by its number or its name. */
export function numberOf(context: Context, text: string): number {
  const [named] =
    [...variablesOf(context).variables].find(([, { name }]) => name.toUpperCase() === text.toUpperCase()) ?? [];
  return named ?? Math.round(context.number(text));
}

const PRVAR = command({
  name: "PRVAR",
  summary: "List variables against the time.",
  processors,
  fields: { nvar: repeated(raw(), 10) },
  run(context, { nvar }) {
    const asked = nvar.flatMap((text) => (text ? [numberOf(context, text)] : [])).filter((own) => own > 0);
    const numbers = asked.filter((own) => own === 1 || variablesOf(context).variables.has(own));
    for (const own of asked) if (!numbers.includes(own)) context.tolerate(unknownVariable(own));
    const [times, series] = [storedTimes(context), numbers.map((own) => seriesOf(context, own))];
    const { isComplex, listing } = variablesOf(context);
    const [from = -Infinity, to = Infinity] = listing.range ?? [];
    const cellsAt = (k: number) =>
      series.flatMap(({ real, imaginary }) => {
        if (!isComplex) return [real[k]];
        return listing.polar === false ? [real[k], imaginary[k]] : polarOf(real[k], imaginary[k]);
      });
    const places = [...times.keys()].filter(
      (k) => times[k] >= from && times[k] <= to && k % (listing.stride ?? 1) === 0,
    );
    const parts = !isComplex ? [""] : listing.polar === false ? [" REAL", " IMAG"] : [" AMPL", " PHASE"];
    const heads = numbers.flatMap((own) => parts.map((part) => nameOf(context, own) + part));
    printTable(
      context,
      "VARIABLES",
      [isComplex ? "FREQ" : "TIME", ...heads],
      places.map((k) => [times[k], ...cellsAt(k)]),
    );
  },
});

function extremesOf(context: Context, variable: number) {
  const [times, { real }] = [storedTimes(context), seriesOf(context, variable)];
  const placeOf = (sign: number) => real.reduce((best, value, k) => (sign * value > sign * real[best] ? k : best), 0);
  const [low, high, last] = [placeOf(-1), placeOf(1), real.length - 1];
  return {
    VMIN: real[low],
    TMIN: times[low],
    VMAX: real[high],
    TMAX: times[high],
    VLAST: real[last],
    TLAST: times[last],
  };
}

const EXTREM = command({
  name: "EXTREM",
  summary: "List the least, the greatest and the last real value of variables, with their times.",
  processors,
  fields: { nvar1: count(), nvar2: count(), ninc: count() },
  run(context, { nvar1, nvar2 = nvar1 ?? Infinity, ninc = 1 }) {
    const first = nvar1 ?? 2;
    const numbers = [...variablesOf(context).variables.keys()].filter(
      (own) => own >= first && own <= nvar2 && (own - first) % ninc === 0,
    );
    const rows = numbers
      .sort((a, b) => a - b)
      .map((own) => [own, nameOf(context, own), ...Object.values(extremesOf(context, own))]);
    printTable(context, "EXTREME VALUES", ["VARIABLE", "NAME", "MINIMUM", "AT", "MAXIMUM", "AT", "LAST", "AT"], rows);
  },
});

const PRCPLX = command({
  name: "PRCPLX",
  summary: "List complex values as 0 real and imaginary parts, or 1 amplitude and phase.",
  processors: ["POST1", "POST26"],
  fields: { key: choice({ 0: false, 1: true }).or(false) },
  run: (context, { key }) => void (variablesOf(context).listing.polar = key),
});

const PRTIME = command({
  name: "PRTIME",
  summary: "Set the range of times that is listed.",
  processors,
  fields: { tmin: number(), tmax: number() },
  run: (context, { tmin, tmax }) => void (variablesOf(context).listing.range = [tmin, tmax || undefined]),
});

const NPRINT = command({
  name: "NPRINT",
  summary: "List every nth time.",
  processors,
  fields: { n: count() },
  run: (context, { n }) => void (variablesOf(context).listing.stride = n),
});

export const listingCommands = [PRVAR, EXTREM, PRCPLX, PRTIME, NPRINT];

const entnum = integer().required();

export const variableItems = [
  getItem({
    entity: "VARI",
    items: ["EXTREM"],
    summary: "The greatest, the least or the last real value of a variable, or its time.",
    fields: { entnum, it1num: label("VMAX", "TMAX", "VMIN", "TMIN", "VLAST", "TLAST").required() },
    get: (context, { entnum, it1num }) => extremesOf(context, entnum)[it1num],
  }),
  getItem({
    entity: "VARI",
    items: ["RTIME", "REAL", "ITIME", "IMAG", "AMPL", "PHASE"],
    summary: "A part of a variable at a time or frequency, interpolated. A phase is in degrees.",
    fields: { entnum, it1num: number().or(0) },
    get(context, { entnum, item1, it1num }) {
      const temperatures = [...storedTimes(context)];
      const series = seriesOf(context, entnum);
      const [real, imaginary] = [series.real, series.imaginary].map((part) =>
        valueAt({ temperatures, values: [...part] }, it1num),
      );
      if (item1 === "AMPL" || item1 === "PHASE") return polarOf(real, imaginary)[Number(item1 === "PHASE")];
      return item1.startsWith("R") ? real : imaginary;
    },
  }),
  getItem({
    entity: "VARI",
    items: ["RSET", "ISET"],
    summary: "The real or the imaginary part of a variable at a place, from 1.",
    fields: { entnum, it1num: integer().required() },
    get(context, { entnum, item1, it1num }) {
      const values = seriesOf(context, entnum)[item1 === "RSET" ? "real" : "imaginary"];
      if (it1num >= 1 && it1num <= values.length) return values[it1num - 1];
      throw invalid(`The variable has no place ${it1num}.`, `It has ${values.length}.`);
    },
  }),
  getItem({
    entity: "VARI",
    items: ["NSETS"],
    summary: "How many times are stored.",
    fields: {},
    get: (context) => storedTimes(context).length,
  }),
];
