/** What pictures, graphs and reports read of a result. */
import { ElementShape, type Field, type FieldsContainer, type MeshedRegion } from "../../core/data/index.js";
import { GussetError } from "../../core/errors.js";
import type { ResultSource } from "../data/result-source.js";
import { isOfBeams, readBeamEnds, worstEnds } from "../post/beam-ends.js";
import { invalidOption } from "../post/errors.js";
import { concatenate } from "../post/field-builder.js";
import { type ReadOptions, readResult } from "../post/read-result.js";
import { findResult } from "../post/results/definitions.js";
import { hasModes, resolveTimes } from "../post/time-scoping.js";
import type { ShownField } from "./vertex-values.js";
import { quantityText } from "./wording.js";

const SCALARS = { vector: "_magnitude", stress: "_von_mises", strain: "_eqv" } as const;

/** A vector stands for its magnitude, and a tensor for its equivalent value. An unknown name is left for the reader. */
export function scalarName(name: string): string {
  const definition = findResult(name);
  if (!definition || definition.derive) return definition?.name ?? name;
  const { form, componentCount } = definition.quantity;
  if (form !== "scalar") return definition.name + SCALARS[form];
  if (componentCount === 1) return definition.name;
  throw invalidOption(
    `${definition.name} has ${componentCount} parts, and cannot be drawn.`,
    "Choose a scalar result.",
  );
}

/** Results of elements are averaged at the nodes, unless they have one value an element. */
function usualLocation(name: string): ReadOptions["location"] {
  return findResult(name)?.quantity.location === "Elemental" ? "Elemental" : "Nodal";
}

export const isComplex = ({ sets }: ResultSource): boolean => sets.some(({ complex }) => complex);

/**
 * A field for each shape of element, with both faces of shells. A complex set is taken at phase 0 unless told. Beams
 * are not averaged: they keep their ends, or else give the worst of those.
 */
export function readScalar(source: ResultSource, name: string, given: ReadOptions, keepsEnds = false): FieldsContainer {
  const { location = usualLocation(name), shellLayer = "top_bottom", phase } = given;
  const complex = given.complex ?? (phase === undefined && isComplex(source) ? "real" : undefined);
  const options = { ...given, location, shellLayer, complex, beams: true, splitShells: true };
  const fields = readResult(source, name, options);
  const ends = location === "ElementalNodal" ? undefined : readBeamEnds(source, name, options, fields.entries());
  if (!ends) return fields;
  const ofBeams = (averaged: Field) => (keepsEnds && location === "Nodal" ? ends : worstEnds(ends, averaged));
  return fields.map((field, labels) => (isOfBeams(labels) ? ofBeams(field) : field));
}

export function shownFields(fields: FieldsContainer, mesh: MeshedRegion): (ShownField & { shape?: number })[] {
  return fields.fields.map((field, k) => {
    const shape: number | undefined = fields.labelSpaceAt(k).elshape;
    const covers = (element: number) => mesh.properties.elshape[element] === shape;
    return shape === undefined ? { field } : { field, shape, covers };
  });
}

/** Undefined where the result or the set lacks it. */
export function ifHeld<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof GussetError && error.code === "result_unavailable") return undefined;
    throw error;
  }
}

/** The one field of a nodal result, joined over the stages of a cyclic model. */
export function nodalField(source: ResultSource, name: string, options: ReadOptions): Field | undefined {
  const fields = ifHeld(() => readResult(source, name, { ...options, location: "Nodal" }))?.fields;
  return fields && concatenate(fields);
}

export const hasBeams = ({ properties }: MeshedRegion): boolean => properties.elshape.includes(ElementShape.Beam);

/** "Mode 2, 41.3 Hz" or "Step 1, substep 4, time 0.4 s". */
export function instantText(source: ResultSource, options: ReadOptions): string {
  const { instants, support } = resolveTimes(source, options);
  const [{ time, shares }] = instants;
  const [{ set }] = shares;
  const { analysis } = source.header;
  const value = quantityText(time, analysis === "modal" || analysis === "harmonic" ? "Hz" : support.unit);
  const index = set.harmonicIndex === undefined ? "" : `, harmonic index ${set.harmonicIndex}`;
  if (hasModes(source.header))
    return `Mode ${set.substep}, ${analysis === "modal" ? "" : "load factor "}${value}${index}`;
  if (analysis === "harmonic") return value;
  return shares.length > 1 ? `Time ${value}` : `Step ${set.step}, substep ${set.substep}, time ${value}`;
}

/**
 * Whether large displacements are meant, as far as a result tells: it was reached in substeps. Those of a mode have no
 * size, and those of a linear solve may dwarf the model.
 */
export function movesTruly(source: ResultSource, options: ReadOptions): boolean {
  const { set } = resolveTimes(source, options).instants[0].shares.at(-1)!;
  return ["static", "transient"].includes(source.header.analysis) && set.substep > 1;
}
