import type { EntityKind } from "./components.js";
import type { ElementTable } from "./elements.js";
import type { Model } from "./model.js";
import type { NodeTable } from "./nodes.js";
import { SOLID_KINDS, type SolidEntity } from "./solid-model.js";

export const ENTITY_KINDS: readonly EntityKind[] = ["node", "element", ...SOLID_KINDS];

/** The numbers and selection flags of one kind of entity, however it is stored. */
export interface EntitySet {
  readonly count: number;
  readonly maxId: number;
  has(id: number): boolean;
  isSelected(id: number): boolean;
  /** Rising. */
  ids(): Int32Array;
  selectedIds(): Int32Array;
  selectedCount(): number;
  /** Sets every entity's flag to what `flag` says. */
  update(flag: (id: number, selected: boolean) => boolean): void;
}

function tableSet(table: NodeTable | ElementTable): EntitySet {
  return {
    count: table.count,
    maxId: table.maxId,
    has: (id) => table.rowOf(id) >= 0,
    isSelected: (id) => table.isSelected(id),
    ids: () => table.rowsInOrder().map((row) => table.columns.ids[row]),
    selectedIds: () => table.selectedIds(),
    selectedCount() {
      const { selected } = table.columns;
      let count = 0;
      for (let row = 0; row < table.count; row++) count += selected[row];
      return count;
    },
    update(flag) {
      const { ids, selected } = table.columns;
      // A flag may depend on the selection, so none changes until all are known.
      const flags = new Uint8Array(table.count);
      for (let row = 0; row < flags.length; row++) flags[row] = flag(ids[row], selected[row] === 1) ? 1 : 0;
      selected.set(flags);
    },
  };
}

function mapSet(entities: Map<number, SolidEntity>): EntitySet {
  const ids = () => Int32Array.from(entities.keys()).sort();
  const isSelected = (id: number) => entities.get(id)?.selected === true;
  return {
    count: entities.size,
    get maxId() {
      return ids().at(-1) ?? 0;
    },
    has: (id) => entities.has(id),
    isSelected,
    ids,
    selectedIds: () => ids().filter(isSelected),
    selectedCount: () => ids().filter(isSelected).length,
    update(flag) {
      for (const [id, entity] of entities) entity.selected = flag(id, entity.selected);
    },
  };
}

/** A view for one operation; do not keep it while entities are added or removed. */
export function entitySet(model: Model, kind: EntityKind): EntitySet {
  if (kind === "node") return tableSet(model.nodes);
  return kind === "element" ? tableSet(model.elements) : mapSet(model.data.geometry[kind]);
}

/** How many neighbouring numbers to try before sorting them all. Loops over a mesh nearly always end here. */
const NEARBY = 256;

/** The nearest selected number above (`direction` 1) or below (-1) `from`, or 0. */
export function nextSelected(set: EntitySet, from: number, direction: 1 | -1): number {
  const { maxId } = set;
  const start = direction > 0 ? Math.max(from, 0) : Math.min(from, maxId + 1);
  for (let step = 1; step <= NEARBY; step++) {
    const id = start + direction * step;
    if (id < 1 || id > maxId) return 0;
    if (set.isSelected(id)) return id;
  }
  const ids = set.selectedIds();
  return (direction > 0 ? ids.find((id) => id > from) : ids.findLast((id) => id < from)) ?? 0;
}

/** The selected numbers among first, first + step, ... up to last. */
export function selectedInRange(set: EntitySet, first: number, last: number, step: number): number[] {
  const [low, high] = first <= last ? [first, last] : [last, first];
  // Beyond the safe integers, adding the step changes nothing.
  if ((high - low) / step > 4 * set.count + NEARBY || !Number.isSafeInteger(Math.ceil(high))) {
    return [...set.selectedIds()].filter((id) => id >= low && id <= high && (id - low) % step === 0);
  }
  const ids: number[] = [];
  for (let id = low; id <= high; id += step) if (set.isSelected(id)) ids.push(id);
  return ids;
}
