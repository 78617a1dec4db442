import { encodeFields } from "../encoding/bulk.js";
import type { ResultSource } from "../../engine/data/result-source.js";
import { openResult } from "../../engine/formats/open-result.js";
import { loadPlugins } from "../../engine/plugins/load.js";
import { csvLines } from "../encoding/csv.js";
import { textChunks } from "../encoding/encoded.js";
import { fieldsTable, rowCountOf, type Table } from "../encoding/table.js";
import { type FieldQuery, readField, summaryOf } from "../tasks/read-result.js";
import type { PluginFlags } from "./options.js";
import type { Terminal } from "./terminal.js";

interface PrintOptions extends PluginFlags {
  readonly format: "table" | "json" | "csv";
}

const WIDTH = { integer: 10, real: 14 };

function* alignedLines(table: Table): Generator<string> {
  const columns = table.columns.map((column) => {
    const isReal = column.values instanceof Float64Array;
    return { ...column, isReal, width: Math.max(column.name.length + 1, isReal ? WIDTH.real : WIDTH.integer) };
  });
  yield `${columns.map(({ name, width }) => name.padStart(width)).join(" ")}\n`;
  for (let row = 0; row < rowCountOf(table); row++) {
    const cells = columns.map(({ values, isReal, width }) => {
      const text = isReal ? values[row].toExponential(6) : String(values[row]);
      return (Number.isNaN(values[row]) ? "-" : text).padStart(width);
    });
    yield `${cells.join(" ")}\n`;
  }
}

export function withResult<T>(files: readonly string[], use: (source: ResultSource) => T): T {
  const source = openResult(files);
  try {
    return use(source);
  } finally {
    source.release();
  }
}

function setsTable({ sets }: ReturnType<typeof summaryOf>): Table {
  const integers = (name: "id" | "step" | "substep") => ({ name, values: Int32Array.from(sets, (set) => set[name]) });
  const times = { name: "time", values: Float64Array.from(sets, ({ time }) => time ?? NaN) };
  return { columns: [integers("id"), integers("step"), integers("substep"), times], facts: {} };
}

/** A file's titles and names must not steer the terminal. */
const printable = (line: string) => `${line.replace(/\p{Cc}/gu, " ").trimEnd()}\n`;

function* infoLines(summary: ReturnType<typeof summaryOf>): Generator<string> {
  const { title, analysis, producer, unitSystem, nodeCount, elementCount, fields, selections } = summary;
  yield* [
    `Title:      ${title}`,
    `Analysis:   ${analysis}`,
    `Written by: ${producer}`,
    `Units:      ${unitSystem ?? "not declared"}`,
    `Mesh:       ${nodeCount} nodes, ${elementCount} elements`,
    "",
    "Results:",
    ...fields.map(({ name, location, unit }) => `  ${name.padEnd(32)} ${location.padEnd(15)} ${unit}`),
    "",
    selections.length > 0 ? "Selections:" : "Selections: none",
    ...selections.map(({ name, kind, size }) => `  ${name.padEnd(32)} ${size} ${kind}${size === 1 ? "" : "s"}`),
    "",
    "Sets:",
  ].map(printable);
  yield* alignedLines(setsTable(summary));
}

/** `gusset info`. As CSV it prints the sets. */
export async function info(
  files: readonly string[],
  { format, ...flags }: PrintOptions,
  { stdout }: Terminal,
): Promise<void> {
  await loadPlugins(flags.plugin ?? [], flags);
  const summary = withResult(files, summaryOf);
  if (format === "json") return void stdout.write(`${JSON.stringify(summary, null, 2)}\n`);
  for (const chunk of textChunks(format === "csv" ? csvLines(setsTable(summary)) : infoLines(summary)))
    stdout.write(chunk);
}

/** `gusset eval`. JSON and CSV are those of the service's fields route. */
export async function evaluate(
  file: string,
  name: string,
  { format, part = [], plugin = [], allowPython, config: _, ...query }: PrintOptions & FieldQuery & { part?: string[] },
  { stdout }: Terminal,
): Promise<void> {
  await loadPlugins(plugin, { allowPython });
  const fields = withResult([file, ...part], (source) => readField(source, name, query));
  if (format !== "table") {
    for (const chunk of (await encodeFields(fields, format)).chunks) stdout.write(chunk);
    if (format === "json") stdout.write("\n");
    return;
  }
  const table = fieldsTable(fields);
  stdout.write(`${Object.values(table.facts).filter(Boolean).join(", ")}\n`);
  for (const chunk of textChunks(alignedLines(table))) stdout.write(chunk);
}
