import { csvMalformed, csvNumber, readCsv } from "../../engine/base/csv.js";
import { checkRowCount, type ParameterTable } from "./parameter-table.js";

interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

/** 1,500 is fifteen hundred in some countries, and one and a half in others. */
const GROUPED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** What was surely meant as a number: 1,234.5, 1 000, 10%, or a spreadsheet's #DIV/0!. */
const NUMBER_LIKE = /^([+-]?\d[\d.,' \u00A0\u202F]*%?|#[A-Z/0]+[!?]?)$/;

const faultAt = (line: number, column: string, fault: string, remedy: string) =>
  csvMalformed(`Line ${line}, column ${column}: ${fault}.`, remedy).at({ line, column });

/** The mark that some number leaves no doubt about, or else the one that goes with the separator. */
function decimalMark(cells: readonly string[], isSemicolonFile: boolean): "," | "." {
  const clear = cells.filter((cell) => !GROUPED.test(cell) && csvNumber(cell, true) !== undefined);
  if (clear.some((cell) => cell.includes(","))) return ",";
  if (clear.some((cell) => cell.includes("."))) return ".";
  return isSemicolonFile ? "," : ".";
}

/** A column holds numbers or text, never both, so that a mistyped number does not pass as text. */
function columnValues(lines: readonly Line[], column: number, name: string, mark: "," | "."): (number | string)[] {
  const cells = lines.map((line) => line.cells[column] ?? "");
  const numbers = cells.map((cell) =>
    mark === "," && GROUPED.test(cell) && cell.includes(".") ? undefined : csvNumber(cell, mark === ","),
  );
  const isNumeric = cells.some((cell, k) => numbers[k] !== undefined || NUMBER_LIKE.test(cell));
  return cells.map((cell, k) => {
    if (cell === "") throw faultAt(lines[k].line, name, "the cell is empty", "Give every row a value.");
    if (!isNumeric) return cell;
    if (Number.isFinite(numbers[k])) return numbers[k]!;
    const remedy = `Write numbers as in 1234${mark}5, without units or grouping. A column that only names rows goes in labels.`;
    throw faultAt(lines[k].line, name, `"${cell}" is not a number`, remedy);
  });
}

/** The cells of label columns stay text, so that 007 keeps its zeros. */
export function csvTable(text: string, isLabel: (name: string) => boolean, mostRows: number): ParameterTable {
  const all: Line[] = [];
  let separator = "";
  // A single column has no separator, and its commas are decimal ones.
  const NONE = "\0";
  readCsv(
    text,
    (cells, { line, delimiter }) => {
      checkRowCount(all.length, mostRows);
      all.push({ line, cells });
      separator = delimiter;
    },
    NONE,
  );
  const [{ cells: header = [] } = {} as Partial<Line>, ...lines] = all;
  for (const { line, cells } of lines) {
    const stray = cells.findIndex((cell, column) => cell !== "" && !header[column]);
    if (stray < 0) continue;
    throw faultAt(line, String(stray + 1), "the value has no heading", "Name the column, or check the separators.");
  }
  const named = [...header.entries()].filter(([, name]) => name !== "");
  const given = named.filter(([, name]) => !isLabel(name));
  const mark = decimalMark(
    given.flatMap(([column]) => lines.map(({ cells }) => cells[column] ?? "")),
    separator === ";",
  );
  const columns = named.map(([column, name]) =>
    isLabel(name) ? lines.map(({ cells }) => cells[column] ?? "") : columnValues(lines, column, name, mark),
  );
  return { columns: named.map(([, name]) => name), rows: lines.map((_, row) => columns.map((values) => values[row])) };
}
