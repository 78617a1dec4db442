import type { Format, Schemas } from "../../core/contract.js";
import { modelMesh } from "../../engine/elements/topology.js";
import { describeGeometry } from "../../engine/geometry/description.js";
import type { Assembly, Component } from "../../engine/model/components.js";
import type { Parameter } from "../../engine/model/parameters.js";
import type { Query } from "../../engine/session/session.js";
import { encodeMesh, type MeshFormat } from "../encoding/bulk.js";
import { encode } from "../encoding/encoded.js";
import { encodeSelection } from "../encoding/selection.js";
import type { TaskContext } from "./context.js";
import { requireParameter } from "./model-edits.js";
import type { ModelHandle } from "./session-cache.js";

export interface OnModel {
  readonly model: ModelHandle;
}

interface Named extends OnModel {
  readonly name: string;
  readonly format: Format;
}

export const modelOf = async ({ model }: OnModel, { sessions }: TaskContext) =>
  (await sessions.open(model)).session.model;

export function selectionSummary(name: string, entry: Component | Assembly): Schemas["SelectionSummary"] {
  return { name, kind: entry.kind, size: (entry.kind === "assembly" ? entry.members : entry.ids).length };
}

export async function readModelMesh(input: OnModel & MeshFormat, context: TaskContext) {
  return encodeMesh(modelMesh(await modelOf(input, context)), input);
}

export async function readModelGeometry(input: OnModel, context: TaskContext) {
  return describeGeometry((await modelOf(input, context)).data.geometry);
}

export async function readModelSelection(input: Named, context: TaskContext) {
  const entry = (await modelOf(input, context)).components.require(input.name);
  const selection = { ...selectionSummary(input.name.toUpperCase(), entry), ids: new Int32Array(), ...entry };
  return encodeSelection(selection, input.format);
}

/** *DIM pads an array to three dimensions, which a host did not ask for. */
function asGiven(value: Parameter): Parameter {
  if (typeof value !== "object" || value.type !== "array") return value;
  const rank = Math.max(1, value.extents.findLastIndex((extent) => extent > 1) + 1);
  return { ...value, extents: value.extents.slice(0, rank) };
}

export async function listModelParameters(input: OnModel, context: TaskContext) {
  return Array.from((await modelOf(input, context)).parameters, ([name, value]) => ({ name, value: asGiven(value) }));
}

export async function readModelParameter(input: Named, context: TaskContext) {
  const name = input.name.toUpperCase();
  return encode(input.format, { name, value: asGiven(requireParameter(await modelOf(input, context), name)) });
}

export async function queryModel({ model, query }: OnModel & { query: Query }, { sessions }: TaskContext) {
  return (await sessions.open(model)).session.query(query);
}
