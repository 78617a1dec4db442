import { GussetError } from "../../../core/errors.js";
import { linesUpTo } from "../core/closing.js";
import { command, type Lines } from "../core/command.js";
import type { Context } from "../core/context.js";
import { fileName, fileNameOf, integer, raw, unused } from "../core/fields.js";
import { fileLines } from "../core/macros.js";
import { plain } from "../core/statement.js";
import { isTextArray, requireArray, wrongType } from "../expressions/arrays.js";
import { parseReference } from "../expressions/compile.js";
import { badFormat, parseFortranFormat } from "../formatting/fortran-format.js";
import { readFortran, readNumber } from "../formatting/fortran-read.js";
import { Controls } from "./controls.js";
import { requireTable, stringArray } from "./definition.js";
import { ArrayView, checkedSize } from "./view.js";
import { formatLine, inOrder, isFortran, loopExtents, loopOrder } from "./writing.js";

const FILE_FIELDS = { fname: fileName(), ext: fileName(), unused: unused() };

const numbersOf = (line: string) => (plain(line).match(/[^\s,;]+/g) ?? []).map((text) => readNumber(text));

const tooFew = (found: number, needed: number, what: string) =>
  new GussetError("data_short", {
    message: `The data ends after ${found} of ${needed} ${what}.`,
    remedy: "Make the array as large as the data, and check the lines that are skipped.",
  });

/** With no file named, the lines of numbers after the format are the data. */
function formatAndData(lines: Lines, [, fname, ext]: readonly string[]) {
  const format = formatLine(lines);
  const data: string[] = [];
  while (!fname && !ext && /^\s*[-+.\d]/.test(lines.peek() ?? "")) data.push(lines.next() as string);
  return { format, data };
}

const VREAD = command({
  name: "*VREAD",
  summary: "Read a vector, or with a label a matrix, in the Fortran format of the next line.",
  fields: {
    parr: raw().required(),
    ...FILE_FIELDS,
    label: loopOrder(),
    n1: integer(),
    n2: integer(),
    n3: integer(),
    nskip: integer().or(0),
  },
  block: formatAndData,
  run(context, { parr, fname, ext, label, n1, n2, n3, nskip }, { format, data }) {
    const controls = new Controls(context);
    const view = ArrayView.of(context, parr);
    if (!isFortran(format)) throw badFormat(format, "is not in parentheses");
    const order = label ?? "IJK";
    const counts = [n1 || controls.rowsOf({ rows: loopExtents(view, order)[0] }), n2 || 1, n3 || 1];
    const total = checkedSize(counts);
    const lines = fname || ext ? fileLines(context, fileNameOf(context, fname, ext)) : data;
    const values = readFortran(parseFortranFormat(format), lines.slice(nskip), total);
    if (values.length < total) context.tolerate(tooFew(values.length, total, "values"));
    const active = new Set(controls.activeRows(view.rows));
    values.forEach((value, k) => {
      const steps = [k % counts[0], Math.floor(k / counts[0]) % counts[1], Math.floor(k / (counts[0] * counts[1]))];
      const [row, column, plane] = inOrder(order, steps);
      if (row < view.rows && !active.has(row)) return;
      const previous = () => Number(view.get(row, column, plane));
      view.set(row, column, typeof value === "string" ? value : controls.result(value, previous), plane);
    });
  },
});

function readTable(context: Context, name: string, lines: readonly string[]): void {
  const { extents, axes, values } = requireTable(context, name);
  const [rows, columns, planes] = extents;
  if (extents.length > 3) throw wrongType(`${name} has over 3 dimensions.`, "Fill it with *TAXIS and *SET instead.");
  const headings = columns > 1 || planes > 1 ? 1 : 0;
  const needed = planes * (rows + headings);
  if (lines.length < needed) throw tooFew(lines.length, needed, "lines");
  for (let index = 0; index < needed; index++) {
    const [plane, row] = [Math.floor(index / (rows + headings)), (index % (rows + headings)) - headings];
    const numbers = numbersOf(lines[index]);
    // A spreadsheet leaves the corner above the row index values empty.
    if (row < 0 && numbers.length === columns) numbers.unshift(0);
    if (numbers.length <= columns) throw tooFew(numbers.length, columns + 1, `values of "${lines[index].trim()}"`);
    if (row < 0) {
      axes[2][plane] = numbers[0];
      axes[1].set(numbers.slice(1, columns + 1));
      continue;
    }
    axes[0][row] = numbers[0];
    for (let column = 0; column < columns; column++)
      values[row + rows * (column + columns * plane)] = numbers[column + 1];
  }
}

const TREAD = command({
  name: "*TREAD",
  summary: "Read a table with its index values from a file of numbers between blanks, tabs or commas.",
  fields: { par: raw().required(), ...FILE_FIELDS, nskip: integer().or(0) },
  run(context, { par, fname, ext, nskip }) {
    const lines = fileLines(context, fileNameOf(context, fname, ext)).slice(nskip);
    readTable(
      context,
      parseReference(par).name,
      lines.filter((line) => line.trim()),
    );
  },
});

const SREAD = command({
  name: "*SREAD",
  summary: "Read the lines of a file into a string array, which is made if there is none.",
  fields: { strarray: raw().required(), ...FILE_FIELDS, nchar: integer(), nskip: integer().or(0), nread: integer() },
  run(context, { strarray, fname, ext, nchar, nskip, nread }) {
    const all = fileLines(context, fileNameOf(context, fname, ext));
    const lines = all.slice(nskip, nread ? nskip + nread : undefined).map((line) => line.slice(0, nchar || undefined));
    const { name } = parseReference(strarray);
    if (typeof context.parameter(name) !== "object") {
      const longest = lines.reduce((length, line) => Math.max(length, line.length), 1);
      context.assign(name, stringArray(nchar || longest, Math.max(1, lines.length)));
    }
    const view = ArrayView.of(context, strarray);
    lines.slice(0, view.rows).forEach((line, row) => view.set(row, 0, line));
  },
});

const PREAD = command({
  name: "*PREAD",
  summary: "Fill an array with the numbers up to END PREAD, as archives and MAPDL's PARSAV files do.",
  fields: { par: raw().required(), count: unused() },
  block: (lines) => linesUpTo(lines, /^\s*END\s*PREAD/i, "*PREAD", "END PREAD"),
  run(context, { par }, lines) {
    const array = requireArray(context, parseReference(par).name);
    const numbers = lines.flatMap(numbersOf);
    if (isTextArray(array) || array.type === "table" || numbers.length > array.values.length) {
      throw wrongType(`${par} is not an array of ${numbers.length} numbers.`, "Check the *DIM before this line.");
    }
    array.values.set(numbers);
  },
});

export const readingCommands = [VREAD, TREAD, SREAD, PREAD];
