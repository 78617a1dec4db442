import type { Schemas } from "../../core/contract.js";
import { requestInvalid } from "../errors.js";
import { limitExceeded } from "../settings.js";

type Value = number | string;

export interface ParameterTable {
  /** As the user spells them. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
}

export function checkRowCount(count: number, limit: number): void {
  if (count > limit) throw limitExceeded("maxStudyRows", limit);
}

export function listedTable(rows: readonly Schemas["StudyValues"][]): ParameterTable {
  const columns = Object.keys(rows[0] ?? {});
  const valuesOf = (row: Schemas["StudyValues"], index: number) => {
    const odd =
      columns.find((name) => !Object.hasOwn(row, name)) ?? Object.keys(row).find((name) => !columns.includes(name));
    if (odd === undefined) return columns.map((name) => row[name]);
    const message = `Rows 1 and ${index + 1} differ in whether they give ${odd}.`;
    throw requestInvalid(`body.rows[${index}]`, message, "Give every row the same parameters.");
  };
  return { columns, rows: rows.map(valuesOf) };
}

function axisValues(axis: Schemas["StudyAxis"]): readonly Value[] {
  if (Array.isArray(axis)) return axis;
  const { from, to, count } = axis;
  // Rounded at the scale of the ends, so that the middle of 0.1 and 0.5 is 0.3, and not 0.30000000000000004.
  const decimals = 14 - Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to))));
  const tidy = (value: number) => (decimals >= 0 && decimals <= 100 ? Number(value.toFixed(decimals)) + 0 : value);
  const inner = Array.from({ length: count - 2 }, (_, k) => tidy(from + ((to - from) * (k + 1)) / (count - 1)));
  return [from, ...inner, to];
}

/** Every combination, with the last parameter running fastest. */
export function gridTable(grid: Record<string, Schemas["StudyAxis"]>, limit: number): ParameterTable {
  const axes = Object.values(grid);
  checkRowCount(
    axes.reduce((count, axis) => count * (Array.isArray(axis) ? axis.length : axis.count), 1),
    limit,
  );
  const rows = axes
    .map(axisValues)
    .reduce<Value[][]>((starts, values) => starts.flatMap((start) => values.map((value) => [...start, value])), [[]]);
  return { columns: Object.keys(grid), rows };
}
