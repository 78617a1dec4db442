import type { LoadTable, LoadValue } from "../../model/load-table.js";
import type { Loads } from "../../model/loads.js";

/** The loads at the end of a step, and those that it ramps from. */
export class StepLoads {
  readonly current: Loads;
  /** Undefined in the first step. */
  readonly previous: Loads | undefined;
  readonly stepped: boolean;
  /** Whether code of the user's may change them at any moment, and with the solution. */
  readonly isProgrammed: boolean;
  readonly #surfaceRows: Map<number, number[]>;
  readonly #bodyLabels: Set<string>;

  constructor(current: Loads, previous: Loads | undefined, stepped: boolean, isProgrammed = false) {
    this.current = current;
    this.previous = previous;
    this.stepped = stepped;
    this.isProgrammed = isProgrammed;
    this.#surfaceRows = rowsById(current.surface);
    const bodyTables = [current, previous].flatMap((loads) => (loads ? [loads.nodeBody, loads.elementBody] : []));
    this.#bodyLabels = new Set(bodyTables.flatMap(labelsOf));
  }

  surfaceRowsOf(elementId: number): readonly number[] | undefined {
    return this.#surfaceRows.get(elementId);
  }

  /** Whether BF or BFE gives the label a value anywhere, now or at the start of the step. */
  hasBodyLoad(label: string): boolean {
    return this.#bodyLabels.has(label);
  }
}

function rowsById({ columns, count }: LoadTable): Map<number, number[]> {
  const rows = new Map<number, number[]>();
  for (let row = 0; row < count; row++) {
    const list = rows.get(columns.ids[row]);
    if (list) list.push(row);
    else rows.set(columns.ids[row], [row]);
  }
  return rows;
}

export function labelsOf(table: LoadTable): string[] {
  const labels = new Set<string>();
  for (let row = 0; row < table.count; row++) labels.add(table.labelAt(row));
  return [...labels];
}

/** The single value of a row, or the table that stands for it. */
export function valueAtRow(table: LoadTable, row: number): LoadValue {
  const name = table.tableAt(row);
  return name === undefined ? table.columns.values[row * table.width] : { table: name };
}

export function findValue(table: LoadTable | undefined, id: number, label: string, slot = 0): LoadValue | undefined {
  const row = table?.find(id, label, slot) ?? -1;
  return row < 0 ? undefined : valueAtRow(table!, row);
}
