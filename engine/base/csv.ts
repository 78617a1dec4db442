import { CsvError, parse } from "csv-parse/sync";
import { GussetError } from "../../core/errors.js";

export interface CsvPlace {
  readonly line: number;
  readonly delimiter: string;
}

export const csvMalformed = (message: string, remedy: string) => new GussetError("csv_invalid", { message, remedy });

/** Reads CSV as spreadsheets save it. The header shows the separator; one of a single column has `otherwise`. */
export function readCsv(text: string, take: (cells: string[], place: CsvPlace) => void, otherwise = ","): void {
  const content = text.replace(/^\uFEFF/, "").replace(/^sep=.\r?\n/i, "\n");
  const header = /\S.*/.exec(content.replace(/"[^"]*"/g, "quoted"))?.[0] ?? "";
  const delimiter = /[,;\t]/.exec(header)?.[0] ?? otherwise;
  try {
    parse(content, {
      delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      trim: true,
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      on_record: (cells: string[], { lines }) => (take(cells, { line: lines, delimiter }), null),
    });
  } catch (error) {
    throw error instanceof CsvError ? csvMalformed(`${error.message}.`, "Check the quotation marks there.") : error;
  }
}

/** Undefined where the cell holds something else. */
export function csvNumber(cell: string, hasDecimalCommas: boolean): number | undefined {
  const plain = (hasDecimalCommas ? cell.replace(",", ".") : cell).replace("−", "-").replace(/d/i, "e");
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : undefined;
}
