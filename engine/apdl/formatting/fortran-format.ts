import { GussetError } from "../../../core/errors.js";

export interface DataEdit {
  readonly type: "data";
  readonly letter: string;
  readonly width?: number;
  readonly decimals?: number;
  readonly exponentWidth?: number;
}

export type Edit =
  | DataEdit
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "move" | "tab" | "scale"; readonly amount: number }
  | { readonly type: "sign"; readonly shown: boolean }
  | { readonly type: "/" | ":" | "$" };

/** A Fortran format with its repeats written out. */
export interface FortranFormat {
  readonly edits: readonly Edit[];
  /** Where it starts again, on a new line, when values are left: the last outer group, or else the start. */
  readonly reversion: number;
}

const MOST_EDITS = 100_000;
const WIDEST_FIELD = 10_000;
const TOKEN =
  /[\s,]*(?:('(?:[^']|'')*'|"(?:[^"]|"")*")|(-?\d+)?\s*(ES|EN|T[LR]?|S[PS]?|B[NZ]|[FEDGIAXPH()/:$\\])(?:(?<=[FEDGIATLRSN])\s*(\d+)(?:\.(\d*)(?:E(\d+)(?![.\d]))?)?)?)/iy;

export const badFormat = (format: string, fault: string) =>
  new GussetError("format_invalid", {
    message: `The format ${format.trim()} ${fault}.`,
    remedy: "Put a format such as (F10.3,2X,A8) on the line after the command.",
  });

/** A width, a count of digits or a move. One beyond any line is a slip, which would fill the memory with blanks. */
export function checkedSize(format: string, size: number): number {
  if (Math.abs(size) <= WIDEST_FIELD) return size;
  throw badFormat(format, `has a width or a count of digits above ${WIDEST_FIELD}`);
}

const optional = (digits?: string) => (digits === undefined ? undefined : Number(digits));

function editOf(letter: string, count: number, [width, decimals, exponentWidth]: (number | undefined)[]): Edit {
  if (letter === "X") return { type: "move", amount: count };
  if (letter === "P") return { type: "scale", amount: count };
  if (letter === "T") return { type: "tab", amount: width ?? 1 };
  if (letter[0] === "T") return { type: "move", amount: (letter === "TL" ? -1 : 1) * (width ?? 1) };
  if (letter[0] === "S") return { type: "sign", shown: letter === "SP" };
  if (letter[0] === "B") return { type: "move", amount: 0 };
  if (letter === "/" || letter === ":") return { type: letter };
  if (letter === "$" || letter === "\\") return { type: "$" };
  return { type: "data", letter, width, decimals, exponentWidth };
}

/** Reads up to the closing parenthesis. Like MAPDL, it does not mind missing or doubled commas. */
export function parseFortranFormat(format: string): FortranFormat {
  const edits: Edit[] = [];
  const groups: { start: number; count: number }[] = [];
  const repeat = (items: readonly Edit[], times: number) => {
    if (edits.length + Math.max(items.length, 1) * times > MOST_EDITS) throw badFormat(format, "repeats too often");
    for (let time = 0; time < times; time++) for (const item of items) edits.push(item);
  };
  let reversion = 0;
  TOKEN.lastIndex = 0;
  do {
    const rest = format.slice(TOKEN.lastIndex).trim();
    const match = TOKEN.exec(format);
    if (!match) throw badFormat(format, rest ? `cannot be read from "${rest}" on` : "lacks a closing parenthesis");
    const [, quoted, times = "1", typed = "", ...sizes] = match;
    const [letter, count] = [typed.toUpperCase(), Number(times)];
    for (const size of [...sizes, "XPH".includes(letter) ? times : undefined]) checkedSize(format, Number(size ?? 0));
    if (letter === "H" && count < 0) throw badFormat(format, "has a text of negative length");
    if (quoted) edits.push({ type: "text", text: quoted.slice(1, -1).replaceAll(quoted[0].repeat(2), quoted[0]) });
    else if (letter === "H")
      edits.push({ type: "text", text: format.slice(TOKEN.lastIndex, (TOKEN.lastIndex += count)) });
    else if (letter === "(") groups.push({ start: edits.length, count });
    else if (letter === ")") {
      const { start, count: groupCount } = groups.pop() ?? { start: 0, count: 1 };
      repeat(edits.slice(start), groupCount - 1);
      if (groups.length === 1) reversion = start;
    } else repeat([editOf(letter, count, sizes.map(optional))], letter === "X" || letter === "P" ? 1 : count);
  } while (groups.length > 0);
  return { edits, reversion };
}

/** Goes through the edits for `count` values, as a Fortran read or write does. A reversion comes as a "/". */
export function* editsFor({ edits, reversion }: FortranFormat, count: number): Generator<Edit> {
  const canRevert = edits.slice(reversion).some(({ type }) => type === "data");
  let left = count;
  for (let index = 0; ; index++) {
    if (index === edits.length) {
      if (left === 0 || !canRevert) return;
      index = reversion;
      yield { type: "/" };
    }
    const edit = edits[index];
    if (left === 0 && (edit.type === "data" || edit.type === ":")) return;
    if (edit.type === "data") left--;
    yield edit;
  }
}
