import type { Schemas } from "../../core/contract.js";
import { textCell } from "./csv.js";

type Study = Schemas["Study"];
type Pages = AsyncIterable<readonly Schemas["StudyRow"][]>;

const cellOf = (value?: number | string | null) => (typeof value === "string" ? textCell(value) : String(value ?? ""));
const lineOf = (cells: readonly (number | string | null | undefined)[]) => `${cells.map(cellOf).join(",")}\r\n`;

export async function* studyCsv({ columns, outputs }: Study, pages: Pages): AsyncGenerator<string> {
  const taken = new Set([...columns, ...outputs].map((name) => name.toLowerCase()));
  const own = (name: string): string => (taken.has(name) ? own(`study ${name}`) : name);
  // Without the mark, Excel reads UTF-8 as the machine's code page.
  yield `\uFEFF${lineOf([own("row"), ...columns, ...outputs, own("status"), own("error")])}`;
  for await (const rows of pages) {
    const lines = rows.map((row) => {
      const cells = [...columns.map((name) => row.values[name]), ...outputs.map((name) => row.outputs?.[name])];
      return lineOf([row.row, ...cells, row.status, row.error?.message]);
    });
    yield lines.join("");
  }
}

/** A `StudyTable`, a page at a time. */
export async function* studyJson(study: Study, pages: Pages): AsyncGenerator<string> {
  yield `{"study":${JSON.stringify(study)},"rows":[`;
  let separator = "";
  for await (const rows of pages) {
    yield separator + rows.map((row) => JSON.stringify(row)).join();
    separator = ",";
  }
  yield "]}";
}
