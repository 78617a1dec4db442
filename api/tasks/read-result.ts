import type { Format, operations, Schemas } from "../../core/contract.js";
import { type FieldsContainer, type Location, Scoping } from "../../core/data/index.js";
import type { ResultSource } from "../../engine/data/result-source.js";
import {
  availableResults,
  type CyclicMode,
  meshOf,
  type ReadOptions,
  readResult,
} from "../../engine/post/read-result.js";
import { encodeFields, encodeMesh, type MeshFormat } from "../encoding/bulk.js";
import { encodeSelection } from "../encoding/selection.js";
import type { TaskContext } from "./context.js";
import type { ResultHandle } from "./source-cache.js";

export type FieldQuery = NonNullable<operations["getResultField"]["parameters"]["query"]>;

export interface OnResult {
  readonly result: ResultHandle;
}

interface Named extends OnResult {
  readonly name: string;
  readonly format: Format;
}

const KIND_AT: Partial<Record<Location, Schemas["SelectionKind"]>> = { Nodal: "node", Faces: "face" };

function selectionSummary(name: string, { location, size }: Scoping): Schemas["SelectionSummary"] {
  return { name, kind: KIND_AT[location] ?? "element", size };
}

export function summaryOf(source: ResultSource): Omit<Schemas["Result"], "id" | "createdAt"> {
  const { analysis, title, producer, unitSystem, nodeCount, elementCount } = source.header;
  const selections = Array.from(source.mesh().selections, ([name, scoping]) => selectionSummary(name, scoping));
  const contents = { sets: [...source.sets], fields: availableResults(source), selections };
  return { analysis, title, producer, unitSystem, nodeCount, elementCount, ...contents };
}

export const setsOf = (sets?: string): ReadOptions["sets"] =>
  sets === "all" || sets === "last" ? sets : sets?.split(",").map(Number);

export function readField(source: ResultSource, name: string, query: FieldQuery): FieldsContainer {
  const { sets, axes, nodes, elements, ...options } = query;
  const ids = nodes ?? elements;
  return readResult(source, name, {
    ...options,
    sets: setsOf(sets),
    axes: /^\d+$/.test(axes ?? "") ? Number(axes) : (axes as ReadOptions["axes"]),
    scoping: ids && new Scoping({ location: nodes ? "Nodal" : "Elemental", ids }),
  });
}

export const describeResult = ({ result }: OnResult, { sources }: TaskContext) => summaryOf(sources.open(result));

export function readResultMesh(input: OnResult & MeshFormat & { cyclic?: CyclicMode }, { sources }: TaskContext) {
  return encodeMesh(meshOf(sources.open(input.result), { cyclic: input.cyclic }), input);
}

export function readResultField({ result, name, query, format }: Named & { query: FieldQuery }, context: TaskContext) {
  return encodeFields(readField(context.sources.open(result), name, query), format);
}

export function readResultSelection({ result, name, format }: Named, { sources }: TaskContext) {
  const { selections } = sources.open(result).mesh();
  const scoping = selections.get(name);
  const spelling = selections.names.find((own) => selections.get(own) === scoping) ?? name;
  return encodeSelection({ ...selectionSummary(spelling, scoping), ids: scoping.ids }, format);
}

export function listResultParameters({ result }: OnResult, { sources }: TaskContext) {
  return Array.from(sources.open(result).parameters(), ([name, value]) => ({ name, value }));
}
