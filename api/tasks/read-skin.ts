// What a 3-D view draws, of results and of models.
import type { Format, OperationId, operations } from "../../core/contract.js";
import { modelMesh } from "../../engine/elements/topology.js";
import { carriedBy, isosurfacesOf, sectionOf } from "../../engine/export/skin/cuts.js";
import { loadGroups } from "../../engine/export/skin/loads.js";
import { Part } from "../../engine/export/skin/part.js";
import { skinValues } from "../../engine/export/skin/values.js";
import { encode } from "../encoding/encoded.js";
import type { TaskContext } from "./context.js";
import { modelOf, type OnModel } from "./read-model.js";
import type { OnResult } from "./read-result.js";

export interface Asked<Id extends OperationId> {
  readonly query: NonNullable<operations[Id]["parameters"]["query"]>;
  readonly format: Format;
}

export function readResultSkin({ result, query, format }: OnResult & Asked<"getResultSkin">, { sources }: TaskContext) {
  const source = sources.open(result);
  return encode(format, Part.of(source, query).skin(source.header.unitSystem, source.cyclicStages().length > 0));
}

export function readSkinValues({ result, query, format }: OnResult & Asked<"getSkinValues">, { sources }: TaskContext) {
  const source = sources.open(result);
  return encode(format, skinValues(source, Part.of(source, query), query));
}

export function readResultSection(
  { result, query, format }: OnResult & Asked<"getResultSection">,
  { sources }: TaskContext,
) {
  const source = sources.open(result);
  const part = Part.of(source, query);
  return encode(format, sectionOf(part, query.plane, carriedBy(source, part, query)));
}

export function readIsosurfaces(
  { result, query, format }: OnResult & Asked<"getIsosurfaces">,
  { sources }: TaskContext,
) {
  const source = sources.open(result);
  const part = Part.of(source, query);
  return encode(format, isosurfacesOf(part, query.levels, carriedBy(source, part, query)));
}

export async function readModelSkin(input: OnModel & Asked<"getModelSkin">, context: TaskContext) {
  const model = await modelOf(input, context);
  return encode(input.format, new Part(modelMesh(model), input.query.selection).skin(model.data.unitSystem));
}

export async function readModelSection(input: OnModel & Asked<"getModelSection">, context: TaskContext) {
  const { selection, plane } = input.query;
  return encode(input.format, sectionOf(new Part(modelMesh(await modelOf(input, context)), selection), plane));
}

export async function readModelLoads(input: OnModel & { format: Format }, context: TaskContext) {
  return encode(input.format, { groups: loadGroups(await modelOf(input, context)) });
}
