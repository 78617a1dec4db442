// Results along the current path, and arithmetic on them.
import { GussetError } from "../../../core/errors.js";
import { cross, normalize, subtract, vectorAt } from "../../numerics/dense/index.js";
import { derivative, integral } from "../arrays/calculus.js";
import { invalid } from "../commands/model/shared.js";
import {
  choice,
  command,
  type Context,
  getItem,
  integer,
  label,
  name,
  number,
  raw,
  repeated,
  unused,
} from "../core/index.js";
import { angleUnit } from "../expressions/math-functions.js";
import { type Columns, productCommands } from "./column-products.js";
import { POST1 as processors } from "./database.js";
import { shortLabel } from "./element-table.js";
import { columnsOf, currentPath, GEOMETRY_LABELS, pathState, pointsOf } from "./paths.js";
import { printRows } from "./printing.js";
import { sampleItem } from "./sampling.js";

const pathColumns = (context: Context) => columnsOf(context, currentPath(context));

export function pathColumn(context: Context, text: string): Float64Array {
  const columns = pathColumns(context);
  const column = columns.get(shortLabel(text));
  if (column) return column;
  throw new GussetError("label_unknown", {
    message: `The path has no item ${text}.`,
    remedy: `Map it with PDEF, or use one of: ${[...columns.keys()].join(", ")}.`,
  });
}

function setColumn(context: Context, text: string, values: Float64Array): void {
  if (GEOMETRY_LABELS.includes(text)) throw invalid(`${text} holds the path's own geometry.`, "Choose another label.");
  pathColumns(context).set(shortLabel(text), values);
}

const PATH_COLUMNS: Columns = {
  read(context, text) {
    const column = pathColumn(context, text);
    return (row) => column[row];
  },
  write: (context, text, valueOf) =>
    setColumn(
      context,
      text,
      pathColumn(context, "S").map((_, row) => valueOf(row)),
    ),
};

function placesOf(context: Context): Float64Array {
  const columns = GEOMETRY_LABELS.slice(0, 3).map((text) => pathColumn(context, text));
  return new Float64Array(3 * columns[0].length).map((_, k) => columns[k % 3][Math.floor(k / 3)]);
}

const PDEF = command({
  name: "PDEF",
  summary: "Interpolate a result along the path; or CLEAR or STAT.",
  processors,
  fields: { lab: name(), item: name(), comp: raw().or(""), avglab: choice({ AVG: true, NOAV: false }).or(true) },
  run(context, { lab, item, comp, avglab }) {
    if (item)
      return setColumn(
        context,
        lab ?? `${item}${comp}`.toUpperCase(),
        sampleItem(context, item, comp, placesOf(context), avglab),
      );
    if (lab?.startsWith("CLEA")) return currentPath(context).columns.clear();
    context.print(` PATH ITEMS: ${[...pathColumns(context).keys()].join(" ")}`);
  },
});

interface Operands {
  /** Undefined where the label is blank. */
  readonly first?: number[];
  readonly second?: number[];
  readonly length: number[];
  readonly fact1: number;
  readonly fact2: number;
  readonly constant: number;
  readonly angle: number;
}

type Operation = (operands: Operands) => number[];

const pointwise =
  (valueOf: (a: number | undefined, b: number | undefined, operands: Operands) => number): Operation =>
  (operands) =>
    operands.length.map((_, k) => valueOf(operands.first?.[k], operands.second?.[k], operands));

const functionOf = (f: (value: number, angle: number) => number) =>
  pointwise((a = 0, _, { fact1, fact2, constant, angle }) => fact2 * f(fact1 * a, angle) + constant);

const OPERATIONS: Record<string, Operation> = {
  ADD: pointwise((a = 0, b = 0, { fact1, fact2, constant }) => fact1 * a + fact2 * b + constant),
  MULT: pointwise((a = 1, b = 1, { fact1 }) => a * b * fact1),
  DIV: pointwise((a = 1, b = 1, { fact1 }) => (b === 0 ? 0 : (a / b) * fact1)),
  EXP: pointwise((a = 0, b = 0, { fact1, fact2 }) => Math.abs(a) ** fact1 + Math.abs(b) ** fact2),
  DERI: ({ first = [], second, length, fact1 }) => derivative(first, second ?? length).map((value) => fact1 * value),
  INTG: ({ first = [], second, length, fact1 }) => integral(first, second ?? length, 0).map((value) => fact1 * value),
  SIN: functionOf((value, angle) => Math.sin(value * angle)),
  COS: functionOf((value, angle) => Math.cos(value * angle)),
  ASIN: functionOf((value, angle) => Math.asin(value) / angle),
  ACOS: functionOf((value, angle) => Math.acos(value) / angle),
  LOG: functionOf(Math.log),
};

const PCALC = command({
  name: "PCALC",
  summary: "Work out a path item from others: sums, products, powers, derivatives, integrals and functions.",
  processors,
  fields: {
    oper: choice(OPERATIONS).required(),
    labr: name().required(),
    lab1: name(),
    lab2: name(),
    fact1: number(),
    fact2: number(),
    const: number().or(0),
  },
  run(context, { oper, labr, lab1, lab2, fact1, fact2, const: constant }) {
    const [first, second, length = []] = [lab1, lab2, "S"].map((text) =>
      text ? [...pathColumn(context, text)] : undefined,
    );
    const values = oper({
      first,
      second,
      length,
      fact1: fact1 || 1,
      fact2: fact2 || 1,
      constant,
      angle: angleUnit(context),
    });
    if (values.length === 0) throw invalid("There is nothing to work on.", "Name a path item as Lab1.");
    setColumn(context, labr, Float64Array.from(values));
  },
});

const PVECT = command({
  name: "PVECT",
  summary: "The unit tangent, the normal (the tangent crossed with global z) or the position along the path.",
  processors,
  fields: { oper: label("NORM", "TANG", "RADI").required(), lab: repeated(name(), 3) },
  run(context, { oper, lab }) {
    const places = placesOf(context);
    const last = places.length / 3 - 1;
    const tangent = (row: number) =>
      normalize(subtract(vectorAt(places, Math.min(row + 1, last)), vectorAt(places, Math.max(row - 1, 0))));
    const vectorOf = {
      TANG: tangent,
      NORM: (row: number) => cross(tangent(row), [0, 0, 1]),
      RADI: (row: number) => vectorAt(places, row),
    }[oper];
    lab.forEach((text, axis) => text && PATH_COLUMNS.write(context, text, (row) => vectorOf(row)[axis]));
  },
});

const PRPATH = command({
  name: "PRPATH",
  summary: "List path items against the length along the path.",
  processors,
  fields: { lab: repeated(name(), 6) },
  run(context, { lab }) {
    const labels = ["S", ...lab.filter((text) => text !== undefined)];
    const columns = labels.map((text) => pathColumn(context, text));
    const rows = Array.from(columns[0], (_, row) => ({ id: row + 1, values: columns.map((column) => column[row]) }));
    printRows(context, `PATH ${pathState(context).current}`, ["POINT", ...labels], rows);
  },
});

const PRANGE = command({
  name: "PRANGE",
  summary: "Accepted: it only narrows listings and graphs.",
  processors,
  fields: { range: repeated(unused(), 4) },
  run() {},
});

export const pathDataCommands = [
  PDEF,
  PCALC,
  PVECT,
  ...productCommands("PDOT", "PCROSS", "the path", PATH_COLUMNS),
  PRPATH,
  PRANGE,
];

function nth<T>(list: ArrayLike<T>, position: number, thing: string): T {
  if (position >= 1 && position <= list.length) return list[position - 1];
  throw invalid(`There is no ${thing} ${position}.`, `Count from 1 to ${list.length}.`);
}

export const pathItems = [
  getItem({
    entity: "PATH",
    items: ["MAX", "MIN", "LAST", "ITEM"],
    summary: "The largest, smallest or last value of a path item, or that at a PATHPT.",
    fields: { it1num: name().required(), item2: label("PATHPT"), it2num: integer().or(1) },
    get(context, { item1, it1num, it2num }) {
      const values = pathColumn(context, it1num);
      if (item1 === "MAX" || item1 === "MIN") return values.toSorted().at(item1 === "MAX" ? -1 : 0)!;
      return nth(values, item1 === "LAST" ? values.length : it2num, "path point");
    },
  }),
  getItem({
    entity: "PATH",
    items: ["NVAL", "NODE", "NUMPATH", "MAXPATH"],
    summary: "The number of the path's data points or defining points, or of paths.",
    fields: {},
    get(context, { item1 }) {
      if (item1 === "NVAL") return pathColumn(context, "S").length;
      return item1 === "NODE" ? currentPath(context).points.size : pathState(context).paths.size;
    },
  }),
  getItem({
    entity: "PATH",
    items: ["POINT"],
    summary: "A coordinate or the system of the nth defining point.",
    fields: { it1num: integer().required(), item2: choice({ X: 0, Y: 1, Z: 2, CSYS: 3 }).required() },
    get(context, { it1num, item2 }) {
      const { place, system } = nth(pointsOf(currentPath(context)), it1num, "point");
      return [...place, system][item2];
    },
  }),
  getItem({
    entity: "PATH",
    items: ["SET", "NAME"],
    summary: "The label of the path's nth item, or the name of the nth path.",
    fields: { entnum: integer().or(0), it1num: integer().or(0), item2: label("NAME") },
    get: (context, { entnum, item1, it1num }) =>
      item1 === "SET"
        ? nth([...pathColumns(context).keys()], it1num, "path item")
        : nth([...pathState(context).paths.keys()], entnum, "path"),
  }),
];
