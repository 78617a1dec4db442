import {
  CORNER_RECORD_WIDTHS,
  type CornerRecord,
  type ElementRecord,
  type ElementValues,
} from "../../../data/result-source.js";
import type { ElementType } from "../element-types.js";
import { longAt, UNDEFINED } from "../records.js";
import { type CornerLayout, findCornerLayout, hasField, PHYSICS_OF_RECORD } from "./corner-layout.js";
import { EulerAxes } from "./euler-axes.js";
import { addLineFrame, addLineValues } from "./line-results.js";
import { Runs } from "./runs.js";
import { type ElementContext, SLOT_OF_RECORD, StoredElement } from "./stored-element.js";
import { addWholeRecord } from "./whole-records.js";

const SCALAR_RECORDS: readonly CornerRecord[] = ["temperature", "nonlinear", "contact"];

const isCornerRecord = (record: ElementRecord): record is CornerRecord => record in CORNER_RECORD_WIDTHS;

/** The records that a set with these slots holds. Heat and current share slots, so the element types decide. */
export function recordsOfSlots(slots: number, types: ReadonlyMap<number, ElementType>): ElementRecord[] {
  const someTypeHas = (record: string) =>
    !PHYSICS_OF_RECORD[record] || [...types.values()].some((type) => hasField(type, record));
  const records = Object.keys(SLOT_OF_RECORD) as ElementRecord[];
  return records.filter((record) => (slots >> SLOT_OF_RECORD[record]!) & 1 && someTypeHas(record));
}

/** From the file's ply, surface, stored corner to ply, true corner, surface. */
function addCorners(out: Runs, element: StoredElement, layout: CornerLayout, rowWidth: number): void {
  const { items, cornerCount, shape, type } = element;
  const { width, firstBlock, plies, surfaces, topFirst } = layout;
  let row = out.extend(plies * cornerCount * surfaces * rowWidth);
  const { values } = out;
  for (let ply = 0; ply < plies; ply++) {
    for (let corner = 0; corner < cornerCount; corner++) {
      for (let surface = 0; surface < surfaces; surface++, row += rowWidth) {
        const block = firstBlock + ply * surfaces + (topFirst && surface < 2 ? 1 - surface : surface);
        const stored = (block * type.corners + shape.positions[corner]) * width;
        for (let k = 0; k < rowWidth; k++) {
          const value = k < width ? items[stored + k] : UNDEFINED;
          values[row + k] = value === UNDEFINED ? NaN : value;
        }
      }
    }
  }
}

/** Calls `add` for each of `elements` that has results, and closes a run for every one. */
function forEachElement(
  context: ElementContext,
  elements: Int32Array,
  outputs: Runs[],
  add: (element: StoredElement, place: number) => void,
): void {
  const { file, set } = context;
  const offsets = file.records.fullTable("element result index", set.elements, 2 * file.elementCount, elements.length);
  // Taken first, so that reads do not jump between the index and the records.
  const wanted = new Float64Array(elements).map((index) => {
    if (index < 0 || index >= file.elementCount) throw new RangeError(`The mesh has no element at index ${index}.`);
    return longAt(offsets, index);
  });
  const element = new StoredElement(context);
  for (let place = 0; place < elements.length; place++) {
    const offset = wanted[place];
    if (offset !== 0) {
      element.moveTo(elements[place], set.elements + offset);
      add(element, place);
    }
    for (const out of outputs) out.close();
  }
}

function readCornerRecord(context: ElementContext, record: CornerRecord, elements: Int32Array): ElementValues {
  const values = new Runs(elements.length);
  const frames = new Runs(elements.length);
  const plies = new Uint16Array(elements.length).fill(1);
  const surfaces = new Uint8Array(elements.length).fill(1);
  const hasAxes = !SCALAR_RECORDS.includes(record);
  const euler = new EulerAxes();
  const layout: CornerLayout = { width: 0, firstBlock: 0, plies: 1, surfaces: 1, topFirst: false };

  forEachElement(context, elements, [values, frames], (element, place) => {
    const { family } = element.type;
    if (family === "beam" || family === "link") {
      const points = addLineValues(values, element, record);
      plies[place] = points || 1;
      if (points > 0 && hasAxes) addLineFrame(frames, element);
      return;
    }
    // A shell's angles also tell how many layers it has.
    if (hasAxes || family === "shell") euler.load(element);
    const length = element.load(record);
    if (length === 0 || !findCornerLayout(layout, element, record, length, euler.count)) return;
    addCorners(values, element, layout, CORNER_RECORD_WIDTHS[record]);
    plies[place] = layout.plies;
    surfaces[place] = layout.surfaces;
    if (hasAxes) euler.addFrames(frames, element, layout);
  });
  return {
    ...values.finish(),
    plies: plies.some((count) => count > 1) ? plies : undefined,
    surfaces: surfaces.some((count) => count > 1) ? surfaces : undefined,
    axes: frames.length > 0 ? frames.finish() : undefined,
  };
}

export function readElementRecord(context: ElementContext, record: ElementRecord, elements: Int32Array): ElementValues {
  if (isCornerRecord(record)) return readCornerRecord(context, record, elements);
  const values = new Runs(elements.length);
  forEachElement(context, elements, [values], (element) => addWholeRecord(values, element, record));
  return values.finish();
}
