// POST26's variables: each is a value at every stored time. Variable 1 is the time or the frequency.
import { GussetError } from "../../../core/errors.js";
import type { ResultSet } from "../../data/result-source.js";
import { invalid } from "../commands/model/shared.js";
import { type Context, defineState, field, nearestInteger } from "../core/index.js";
import { controlsOf } from "../post1/controls.js";
import { currentOrigin, database, openOrigin, type Origin } from "../post1/database.js";
import { type Definition, valueOf } from "./reading.js";

export const POST26 = ["POST26"] as const;

export interface Series {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

export interface Variable {
  name: string;
  /** Where it is read from; undefined if it was worked out. */
  definition?: Definition;
  /** Undefined until it is stored. */
  series?: Series;
}

interface Variables {
  variables: Map<number, Variable>;
  times?: Float64Array;
  isComplex: boolean;
  /** TIMERANGE and NSTORE. */
  range: (number | undefined)[];
  stride: number;
  /** CFACT: for the next operation only. */
  factors?: (number[] | undefined)[];
  /** PRTIME, NPRINT and PRCPLX. */
  listing: { range?: (number | undefined)[]; stride?: number; polar?: boolean };
  /** KEEP. */
  lasting: boolean;
}

const fresh = (): Variables => ({
  ...{ variables: new Map(), times: undefined, isComplex: false, factors: undefined },
  ...{ range: [], stride: 1, listing: {}, lasting: false },
});
const state = defineState("post26.variables", fresh);
const visit = defineState("post26.visit", () => ({ begun: false }), "POST26");

/** They outlast FINISH, but without KEEP not the next entry to POST26. */
export function variablesOf(context: Context): Variables {
  const own = state(context);
  if (context.processor !== "POST26" || visit(context).begun) return own;
  visit(context).begun = true;
  return own.lasting ? own : Object.assign(own, fresh());
}

export const resetVariables = (context: Context) => void Object.assign(variablesOf(context), fresh());

const MOST_VARIABLES = 200;

/** The number of a variable that may be written. */
export const resultNumber = () =>
  field({ kind: "integer" }, (text, context) => {
    const number = nearestInteger(context.number(text));
    if (number >= 2 && number <= MOST_VARIABLES) return number;
    throw invalid(
      `${number} cannot be the number of a variable.`,
      `Use 2 to ${MOST_VARIABLES}. Variable 1 is the time.`,
    );
  }).required();

/** After a sum of modes, that is its own solutions, unless something is asked for that only its expansion has. */
function originOf(context: Context): Origin {
  const { analysis, earlier } = context.model.data;
  const reduced = earlier.superposed?.type === analysis.type && analysis.expands && earlier.superposed.result;
  const isNodal = [...variablesOf(context).variables.values()].every(
    ({ definition }) => (definition?.kind ?? "node") === "node",
  );
  return reduced && isNodal && database(context).fileName === undefined ? { solve: reduced } : currentOrigin(context);
}

function setsInRange(context: Context, origin: Origin): ResultSet[] {
  const { range, stride } = variablesOf(context);
  const [from = -Infinity, to = Infinity] = range;
  const slack = (time: number) => 1e-9 * Math.abs(time);
  const inside = openOrigin(context, origin).sets.filter(
    ({ time }) => time >= from - slack(time) && time <= to + slack(time),
  );
  return inside.filter((_, k) => k % stride === 0);
}

function read(context: Context, definition: Definition, origin: Origin, sets: readonly ResultSet[]): Series {
  const controls = { ...controlsOf(context) };
  const part = (imaginary: boolean) =>
    Float64Array.from(sets, (set) =>
      imaginary && !set.complex ? 0 : valueOf(context, definition, { origin, set, imaginary, controls }),
    );
  return { real: part(false), imaginary: part(true) };
}

const joined = (first: Float64Array, second: Float64Array) => Float64Array.from([...first, ...second]);

/** Reads the variables that are defined. `merge` reads only the new ones, at the times that are already stored. */
export function store(context: Context, how: "merge" | "new" | "append"): void {
  const own = variablesOf(context);
  const pending = [...own.variables.values()].filter(
    ({ definition, series }) => definition && (!series || how !== "merge"),
  );
  if (how === "merge" && own.times && pending.length === 0) return;
  const origin = originOf(context);
  const all = openOrigin(context, origin).sets;
  const merged = how === "merge" && own.times ? setsAt(all, own.times) : undefined;
  const sets = merged ?? setsInRange(context, origin);
  if (sets.length === 0) throw invalid("No result set lies in the range of times.", "Widen it with TIMERANGE.");
  const series = pending.map(({ definition }) => read(context, definition!, origin, sets));
  const before = how === "append" ? own.times : undefined;
  pending.forEach((variable, k) => {
    const [old, zeros] = [variable.series, new Float64Array(before?.length ?? 0)];
    const part = (name: keyof Series) => (before ? joined(old?.[name] ?? zeros, series[k][name]) : series[k][name]);
    variable.series = { real: part("real"), imaginary: part("imaginary") };
  });
  if (how !== "merge")
    for (const [number, { definition }] of own.variables) if (!definition) own.variables.delete(number);
  own.times = joined(
    before ?? new Float64Array(),
    Float64Array.from(sets, ({ time }) => time),
  );
  own.isComplex ||= sets.some(({ complex }) => complex);
}

/** The sets at the stored times, in their order. */
function setsAt(sets: readonly ResultSet[], times: Float64Array): ResultSet[] {
  let from = 0;
  return Array.from(times, (time) => {
    while (from < sets.length && sets[from].time !== time) from++;
    if (from < sets.length) return sets[from++];
    throw invalid(`The result has no set at the stored time ${time}.`, "Read every variable again with STORE,NEW.");
  });
}

export function storedTimes(context: Context): Float64Array {
  store(context, "merge");
  return variablesOf(context).times!;
}

export function seriesOf(context: Context, number: number): Series {
  const times = storedTimes(context);
  const series =
    number === 1 ? { real: times, imaginary: times.map(() => 0) } : variablesOf(context).variables.get(number)?.series;
  if (series) return series;
  throw unknownVariable(number);
}

/** Like `seriesOf`, but it stores nothing, so that a graph changes no later answer. */
export function peekAtSeries(context: Context, numbers: readonly number[]): { series: Series[]; isComplex: boolean } {
  const own = variablesOf(context);
  const before = { ...own };
  const wanted = [...own.variables].filter(([number]) => numbers.includes(number));
  own.variables = new Map(wanted.map(([number, variable]) => [number, { ...variable }]));
  try {
    return { series: numbers.map((number) => seriesOf(context, number)), isComplex: own.isComplex };
  } finally {
    Object.assign(own, before);
  }
}

export const unknownVariable = (number: number) =>
  new GussetError("variable_unknown", {
    message: `Variable ${number} is not defined.`,
    remedy: "Define it first, as with NSOL or ESOL.",
  });

export const nameOf = (context: Context, number: number) =>
  number === 1 ? "TIME" : variablesOf(context).variables.get(number)?.name || String(number);

export function setSeries(context: Context, number: number, name: string | undefined, series: Series): void {
  const own = variablesOf(context);
  own.variables.set(number, { name: name ?? "", series });
  own.isComplex ||= series.imaginary.some(Boolean);
}
