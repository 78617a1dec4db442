import { GussetError } from "../errors.js";
import { checkOffsets, invalidData, sequence, toInt32 } from "./arrays.js";
import { type Location, scopingLocationOf } from "./location.js";
import { Scoping } from "./scoping.js";
import { counted, preview, Printable, summary } from "./summary.js";

export interface FieldLayoutInit {
  /** Give this or `ids`. With neither, entities are numbered from 1. */
  readonly scoping?: Scoping;
  readonly ids?: ArrayLike<number>;
  /** The scoping's by default. */
  readonly location?: Location;
  /** The values in one row; 1 by default. */
  readonly componentCount?: number;
  /** Where entities differ in size, entity i is `data[offsets[i]]` up to `data[offsets[i + 1]]`. */
  readonly offsets?: ArrayLike<number>;
  readonly name?: string;
}

const PRINTED_ENTITIES = 3;

/** Values filed by entity. An entity holds whole rows: one a node of an element, say, or one a shell layer. */
export abstract class FieldBase<Data extends ArrayLike<number | bigint | string>> extends Printable {
  readonly scoping: Scoping;
  readonly location: Location;
  readonly componentCount: number;
  readonly data: Data;
  /** Absent where all entities have the same size. */
  readonly offsets?: Int32Array;
  readonly name: string;

  protected constructor(init: FieldLayoutInit, data: Data) {
    super();
    const { componentCount = 1, name = "" } = init;
    if (!Number.isInteger(componentCount) || componentCount < 1) {
      throw invalidData(`A field cannot have ${componentCount} components.`, "Give a whole number from 1.");
    }
    this.location = init.location ?? init.scoping?.location ?? "Nodal";
    this.componentCount = componentCount;
    this.data = data;
    this.offsets = init.offsets && toInt32(init.offsets);
    this.name = name;
    this.scoping =
      init.scoping ??
      new Scoping({
        location: scopingLocationOf(this.location),
        ids: init.ids ?? sequence(this.offsets ? Math.max(0, this.offsets.length - 1) : Math.ceil(this.rowCount)),
      });
    this.checkLayout();
  }

  get ids(): Int32Array {
    return this.scoping.ids;
  }

  /** The number of entities. */
  get size(): number {
    return this.scoping.size;
  }

  /** The number of rows of `componentCount` values, over all entities. */
  get rowCount(): number {
    return this.data.length / this.componentCount;
  }

  /** Where an entity starts in `data`. It ends at `start(index + 1)`. */
  start(index: number): number {
    if (this.offsets) return this.offsets[index];
    return index === 0 ? 0 : index * (this.data.length / this.scoping.ids.length);
  }

  /** The values of the entity at an index. For numbers it is a view, not a copy. */
  entity(index: number): Data {
    if (!Number.isInteger(index) || index < 0 || index >= this.size) {
      throw new GussetError("entity_unknown", {
        message: `The field has ${counted(this.size, "entity", "entities")}, and none at index ${index}.`,
        remedy: "Indices count from 0. Use entityById to look up an id.",
        details: { index },
      });
    }
    return this.range(this.start(index), this.start(index + 1));
  }

  /** The values of the entity with an id. `scoping.has(id)` tells whether there is one. */
  entityById(id: number): Data {
    const index = this.scoping.indexOf(id);
    if (index >= 0) return this.entity(index);
    throw new GussetError("entity_unknown", {
      message: `The field has no ${this.scoping.location} entity with id ${id}.`,
      remedy: "Use one of the field's ids.",
      details: { id },
    });
  }

  protected abstract range(start: number, end: number): Data;

  protected summarize(type: string, facts: readonly (string | false | undefined)[] = []): string {
    const shown = Array.from(this.ids.subarray(0, PRINTED_ENTITIES), (id, i) => `${id}: ${preview(this.entity(i))}`);
    const entities = counted(this.size, "entity", "entities");
    return summary(this.name ? `${type} "${this.name}"` : type, [
      `Location: ${this.location}`,
      ...facts,
      `${entities}, ${counted(this.rowCount, "row")} of ${counted(this.componentCount, "component")}`,
      ...shown,
      this.size > PRINTED_ENTITIES && "...",
    ]);
  }

  private checkLayout(): void {
    const { size, componentCount, offsets, data } = this;
    if (offsets) return checkOffsets(offsets, size, data.length, componentCount);
    if (size === 0 ? data.length === 0 : data.length > 0 && data.length % (size * componentCount) === 0) return;
    throw invalidData(
      `${counted(data.length, "value")} cannot fill ${counted(size, "entity", "entities")} with rows of ${componentCount}.`,
      "Give componentCount values for each id, or offsets where entities differ in size.",
    );
  }
}
