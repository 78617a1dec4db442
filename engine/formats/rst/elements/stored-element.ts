import { topologyOf } from "../../../../core/data/index.js";
import { GussetError } from "../../../../core/errors.js";
import type { ResolvedShape } from "../../../data/element-library.js";
import type { ElementRecord } from "../../../data/result-source.js";
import type { ElementType } from "../element-types.js";
import type { FileHeaders } from "../file-headers.js";
import type { Geometry } from "../geometry.js";
import { SPARE_ITEMS } from "../records.js";
import type { StoredSet } from "../sets.js";

/** Where each record stands in an element's index, from 1. */
export const SLOT_OF_RECORD: Readonly<Partial<Record<ElementRecord, number>>> = {
  smisc: 1,
  nodal_forces: 2,
  stress: 3,
  energy: 4,
  temperature_gradient: 5,
  electric_field: 5,
  elastic_strain: 6,
  plastic_strain: 7,
  creep_strain: 8,
  thermal_strain: 9,
  orientation: 10,
  heat_flux: 11,
  current_density: 11,
  nmisc: 13,
  nonlinear: 15,
  joule_heat: 16,
  temperature: 17,
  contact: 21,
};

const SLOT_COUNT = 26;

export interface ElementContext {
  readonly file: FileHeaders;
  readonly geometry: Geometry;
  readonly types: ReadonlyMap<number, ElementType>;
  readonly set: StoredSet;
  isShellSection(section: number): boolean;
}

/** The results of one element in one set. It moves from element to element, so that a read allocates nothing. */
export class StoredElement {
  /** In the mesh. */
  index = 0;
  type!: ElementType;
  shape!: ResolvedShape;
  /** Without repeats. */
  cornerCount = 0;
  /** What the last `load` read, at its start. */
  items: Float64Array = new Float64Array(0);

  private pointer = 0;
  private readonly entries = new Float64Array(SLOT_COUNT + 1);
  private zeros = new Float64Array(0);

  constructor(readonly context: ElementContext) {}

  moveTo(index: number, pointer: number): void {
    const { file, geometry, types } = this.context;
    const { records } = file;
    this.index = index;
    this.pointer = pointer;
    this.type = types.get(geometry.mesh.properties.type[index])!;
    this.shape = geometry.shapes[index];
    this.cornerCount = topologyOf(this.shape.kind).cornerCount;
    const count = records.scan(pointer);
    for (let slot = 1; slot <= SLOT_COUNT; slot++) this.entries[slot] = slot <= count ? records.items[slot - 1] : 0;
  }

  /** Reads a record into `items` and returns its length, 0 if it is absent. */
  load(record: ElementRecord): number {
    const { records } = this.context.file;
    const entry = this.entries[SLOT_OF_RECORD[record] ?? 0];
    if (entry > 0) {
      const count = records.scan(this.pointer + entry);
      this.items = records.items;
      return count;
    }
    // A negative entry stands for that many zeros.
    if (!Number.isInteger(entry) || -entry > SPARE_ITEMS)
      throw records.damaged(`a record claims ${-entry} zeros`, this.pointer);
    if (-entry > this.zeros.length) this.zeros = new Float64Array(-entry);
    this.items = this.zeros;
    return Math.abs(entry);
  }

  unknownLayout(record: ElementRecord, length: number): GussetError {
    const element = this.context.geometry.mesh.elementIds[this.index];
    const file = this.context.file.records.bytes.name;
    return new GussetError("result_layout_unknown", {
      kind: "unsupported",
      message: `In ${file}, the ${record} record of element ${element} has ${length} items, which fits no known layout of ${this.type.name}.`,
      remedy: "Leave such elements out with a selection. If the file may be damaged, restore it.",
      details: { file, element, record },
    });
  }
}
