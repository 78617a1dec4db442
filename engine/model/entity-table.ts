import { GussetError } from "../../core/errors.js";
import { engineLimitExceeded, engineLimits } from "../base/limits.js";
import { type Column, ColumnTable, withRoom } from "./columns.js";

const LARGEST_ID = 2 ** 31 - 1;
/** Ids below this index a typed array; the rare larger ones go to a Map. */
const DENSE_LIMIT = 1 << 24;

export interface EntityColumns {
  ids: Int32Array;
  /** 1 where the entity is selected. New entities are. */
  selected: Uint8Array;
}

/** Numbered, selectable entities. Rows are in order of definition and shift when entities are removed. */
export class EntityTable<C extends EntityColumns & { [Name in keyof C]: Column }> extends ColumnTable<C> {
  /** The highest id in use, or 0. */
  maxId = 0;
  readonly noun: string;
  #denseRows = new Int32Array(0);
  #sparseRows = new Map<number, number>();
  #ordered: Int32Array | undefined;

  constructor(noun: string, empty: C, widths: Partial<Record<keyof C, number>>) {
    super(empty, widths);
    this.noun = noun;
  }

  /** -1 if there is no such entity. */
  rowOf(id: number): number {
    if (id < DENSE_LIMIT) return (this.#denseRows[id] ?? 0) - 1;
    return this.#sparseRows.get(id) ?? -1;
  }

  /** The row of an entity that must exist. */
  require(id: number): number {
    const row = this.rowOf(id);
    if (row >= 0) return row;
    throw new GussetError(`${this.noun}_unknown`, {
      message: `There is no ${this.noun} ${id}.`,
      remedy: `Define ${this.noun} ${id} first, or correct the number.`,
      details: { [this.noun]: id },
    });
  }

  isSelected(id: number): boolean {
    const row = this.rowOf(id);
    return row >= 0 && this.columns.selected[row] === 1;
  }

  /** Every row, by rising id. The array is shared: do not change it. */
  rowsInOrder(): Int32Array {
    if (!this.#ordered) {
      const ids = this.columns.ids.slice(0, this.count).sort();
      this.#ordered = ids.map((id) => this.rowOf(id));
    }
    return this.#ordered;
  }

  selectedRows(): Int32Array {
    const { selected } = this.columns;
    return this.rowsInOrder().filter((row) => selected[row] === 1);
  }

  selectedIds(): Int32Array {
    const { ids } = this.columns;
    return this.selectedRows().map((row) => ids[row]);
  }

  remove(ids: Iterable<number>): void {
    const doomed = new Set(ids);
    this.removeRows((row) => doomed.has(this.columns.ids[row]));
    this.reindex();
  }

  /** Call after changing `columns.ids` in place. */
  reindex(): void {
    this.#denseRows.fill(0);
    this.#sparseRows.clear();
    this.maxId = 0;
    this.#ordered = undefined;
    for (let row = 0; row < this.count; row++) this.#index(this.columns.ids[row], row);
  }

  protected restoreColumns(columns: C): void {
    this.adopt(columns, columns.ids.length);
    this.reindex();
  }

  /** The entity's row, added if it is new. Either way it is selected. */
  protected rowFor(id: number): number {
    if (!Number.isInteger(id) || id < 1 || id > LARGEST_ID) throw this.#badId(id);
    let row = this.rowOf(id);
    if (row < 0) {
      if (this.count >= engineLimits.maxEntities) throw engineLimitExceeded("maxEntities");
      row = this.appendRow();
      this.columns.ids[row] = id;
      this.#index(id, row);
      this.#ordered = undefined;
    }
    this.columns.selected[row] = 1;
    return row;
  }

  #index(id: number, row: number): void {
    if (id > this.maxId) this.maxId = id;
    if (id >= DENSE_LIMIT) {
      this.#sparseRows.set(id, row);
      return;
    }
    this.#denseRows = withRoom(this.#denseRows, id + 1);
    this.#denseRows[id] = row + 1;
  }

  #badId(id: number): GussetError {
    return new GussetError("id_invalid", {
      message: `${id} cannot be the number of a ${this.noun}.`,
      remedy: `Use a whole number from 1 to ${LARGEST_ID}.`,
      details: { [this.noun]: id },
    });
  }
}
