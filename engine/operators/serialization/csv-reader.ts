import {
  componentCountOf,
  Field,
  type FieldInit,
  FieldsContainer,
  findLocation,
  isInt32,
  type LabelSpace,
  LOCATIONS,
  NATURES,
  SHELL_LAYERS,
  TimeFreqSupport,
} from "../../../core/data/index.js";
import { GussetError } from "../../../core/errors.js";
import { csvMalformed as malformed, csvNumber, readCsv } from "../../base/csv.js";
import { decodeText as decodeFile } from "../../base/text.js";
import { prefixed } from "../framework/pins.js";
import {
  decodeText,
  DESCRIBING_COLUMNS,
  type DescribingColumn,
  FIELD_COLUMNS,
  LABEL_PREFIX,
  MATRIX_ROW,
} from "./csv-format.js";

const MOST_SETS = 10_000_000;

interface FieldInProgress {
  readonly labelSpace: LabelSpace;
  readonly init: FieldInit;
  readonly componentCount: number;
  readonly description: string;
  readonly ids: Set<number>;
  readonly offsets: number[];
  readonly data: number[];
  lastId?: number;
}

/** Gathers lines into fields, knowing the columns from the header. */
class Table {
  private readonly fields = new Map<string, FieldInProgress>();
  private readonly times = new Map<number, { time: number; step: number }>();
  private timeUnit = "";
  private readonly names: string[];
  private readonly labels: [label: string, column: number][] = [];
  private readonly valueColumns: number[] = [];

  constructor(
    private readonly header: readonly string[],
    private readonly hasDecimalCommas: boolean,
  ) {
    this.names = header.map((name) => name.toLowerCase());
    if (this.names.includes(MATRIX_ROW))
      throw malformed("The file is in the ranked form.", "Write it with storage_type 0.");
    this.names.forEach((name, column) => {
      if (name.startsWith(LABEL_PREFIX)) this.labels.push([header[column].slice(LABEL_PREFIX.length).trim(), column]);
      else if (name && !DESCRIBING_COLUMNS.includes(name as DescribingColumn)) this.valueColumns.push(column);
    });
    if (this.names.includes("id") && this.valueColumns.length > 0) return;
    throw malformed(
      "The header lacks a column named id, or one for values.",
      "Start the file with a line such as id,x,y,z.",
    );
  }

  add(cells: readonly string[]): void {
    const stray = cells.findIndex((cell, column) => cell !== "" && !this.names[column]);
    if (stray >= 0)
      throw malformed(`Column ${stray + 1} has a value but no heading.`, "Name the column, or check the separators.");
    const field = this.fieldOf(cells);
    const id = this.integer(cells, this.names.indexOf("id"));
    if (id !== field.lastId) {
      if (field.ids.has(id))
        throw malformed(`Id ${id} comes again after other ids.`, "Keep the rows of one entity together.");
      field.ids.add(id);
      field.offsets.push(field.data.length);
      field.lastId = id;
    }
    this.valueColumns.forEach((column, c) => {
      if (c < field.componentCount) field.data.push(this.number(cells, column));
      else if (cells[column])
        throw malformed("The line has more values than its form allows.", "Correct the form column.");
    });
  }

  toContainer(): FieldsContainer {
    const entries = Array.from(this.fields.values(), ({ labelSpace, init, componentCount, ids, offsets, data }) => {
      const varying = data.length === ids.size * componentCount ? undefined : [...offsets, data.length];
      return [labelSpace, new Field({ ...init, componentCount, ids: [...ids], offsets: varying, data })] as const;
    });
    // A set that the file does not hold has no known time.
    const setCount = [...this.times.keys()].reduce((most, set) => Math.max(most, set), 0);
    const sets = Array.from({ length: setCount }, (_, i) => this.times.get(i + 1) ?? { time: NaN, step: 0 });
    const support = { values: sets.map(({ time }) => time), steps: sets.map(({ step }) => step), unit: this.timeUnit };
    return new FieldsContainer({ entries, timeFreqSupport: setCount > 0 ? new TimeFreqSupport(support) : undefined });
  }

  private fieldOf(cells: readonly string[]): FieldInProgress {
    const values = this.labels.map(([label, column]) => [label, this.integer(cells, column)] as const);
    const description = FIELD_COLUMNS.map((name) => this.text(cells, name)).join();
    const key = values.join();
    const field =
      this.fields.get(key) ??
      this.begin(cells, values.length > 0 ? Object.fromEntries(values) : { time: 1 }, description);
    this.fields.set(key, field);
    if (field.description === description) return field;
    throw malformed(
      `The line differs from the first of its field in one of ${FIELD_COLUMNS.join(", ")}.`,
      `Make them agree, or tell the fields apart with a column such as ${LABEL_PREFIX}time.`,
    );
  }

  private begin(cells: readonly string[], labelSpace: LabelSpace, description: string): FieldInProgress {
    const choice = <T>(name: DescribingColumn, found: T | undefined, choices: readonly string[]) => {
      if (found !== undefined || this.text(cells, name) === "") return found;
      throw malformed(`"${this.text(cells, name)}" is not known as a ${name}.`, `Use one of: ${choices.join(", ")}.`);
    };
    const [, natureName, extents, strain] = /^(\w+) (\d+(?:x\d+)?)( strain)?$/.exec(this.text(cells, "form")) ?? [];
    const nature = choice(
      "form",
      NATURES.find((known) => known === natureName),
      ["scalar 1", "vector 3", "symmatrix 3x3"],
    );
    const dimensionality = nature && { nature, shape: extents.split("x").map(Number) };
    const init = {
      name: this.text(cells, "name"),
      unit: this.text(cells, "unit"),
      location: choice("location", findLocation(this.text(cells, "location")), LOCATIONS),
      shellLayers: choice(
        "shell_layers",
        SHELL_LAYERS.find((known) => known === this.text(cells, "shell_layers")),
        SHELL_LAYERS,
      ),
      dimensionality,
      isStrain: Boolean(strain),
      poissonRatio: this.text(cells, "poisson_ratio")
        ? this.number(cells, this.names.indexOf("poisson_ratio"))
        : undefined,
    };
    const componentCount = dimensionality ? componentCountOf(dimensionality) : this.valueColumns.length;
    if (componentCount > this.valueColumns.length)
      throw malformed("The form needs more columns than the file has.", "Correct the form column.");
    this.noteTime(cells, labelSpace.time);
    return { labelSpace, init, componentCount, description, ids: new Set(), offsets: [], data: [] };
  }

  private noteTime(cells: readonly string[], set: number | undefined): void {
    if (set === undefined || !this.text(cells, "time_freq")) return;
    if (set > MOST_SETS) throw malformed(`The time label ${set} is too large for a set id.`, "Number the sets from 1.");
    const step = this.text(cells, "step") ? this.integer(cells, this.names.indexOf("step")) : 1;
    this.times.set(Math.max(set, 1), { time: this.number(cells, this.names.indexOf("time_freq")), step });
    this.timeUnit = this.text(cells, "time_freq_unit");
  }

  private text(cells: readonly string[], name: DescribingColumn): string {
    return decodeText(cells[this.names.indexOf(name)] ?? "");
  }

  private number(cells: readonly string[], column: number): number {
    const cell = cells[column] ?? "";
    if (/^(nan|null|#n\/a)?$/i.test(cell)) return NaN;
    const value = csvNumber(cell, this.hasDecimalCommas);
    if (value !== undefined) return value;
    throw malformed(
      `"${cell}" in the column ${this.header[column]} is not a number.`,
      "Write numbers without units or grouping.",
    );
  }

  private integer(cells: readonly string[], column: number): number {
    const value = this.number(cells, column);
    if (isInt32(value)) return value;
    throw malformed(
      `"${cells[column] ?? ""}" in the column ${this.header[column]} is not an integer.`,
      "Give a whole number.",
    );
  }
}

/** Reads what `csvLines` writes, or a plain table of ids and values. The header shows the separator. */
export function parseCsv(bytes: Uint8Array): FieldsContainer {
  let table: Table | undefined;
  readCsv(decodeFile(bytes), (cells, { line, delimiter }) => {
    try {
      if (table) table.add(cells);
      else table = new Table(cells, delimiter !== ",");
    } catch (error) {
      throw error instanceof GussetError ? prefixed(error, `line ${line}`).at({ line }) : error;
    }
  });
  if (table) return table.toContainer();
  throw malformed("The file is empty.", "Start it with a line such as id,x,y,z.");
}
