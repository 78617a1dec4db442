import { rowCountOf, type Table } from "./table.js";

/** Quoted where RFC 4180 needs it, and kept from being run as a formula by a spreadsheet. */
export function textCell(text: string): string {
  const inert = /^[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A missing value is an empty cell. */
export function* csvLines(table: Table): Generator<string> {
  const { columns } = table;
  yield `${columns.map(({ name }) => textCell(name)).join(",")}\r\n`;
  for (let row = 0, count = rowCountOf(table); row < count; row++) {
    yield `${columns.map(({ values }) => (Number.isFinite(values[row]) ? values[row] : "")).join(",")}\r\n`;
  }
}
