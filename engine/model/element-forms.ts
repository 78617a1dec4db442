// What an element's node list means, for the commands that make and edit elements.
import { ElementKind, type Topology, topologyOf } from "../../core/data/element-kinds.js";
import { GussetError } from "../../core/errors.js";
import {
  describeElement,
  describeType,
  DISTINCT_NODES,
  type ElementFamily,
  resolveShape,
} from "../data/element-library.js";
import type { ElementTypeDefinition } from "../data/properties.js";
import type { Model } from "./model.js";

export function elementType({ properties }: Model, number: number): ElementTypeDefinition {
  const definition = properties.elementTypes.get(number);
  if (definition) return definition;
  throw new GussetError("element_type_unknown", {
    message: `Element type ${number} is not defined.`,
    remedy: `Define it first, as in ET,${number},SOLID186.`,
    details: { type: number },
  });
}

export const typeAt = (model: Model, row: number) => elementType(model, model.elements.columns.type[row]);

export const familyOf = (definition: ElementTypeDefinition): ElementFamily =>
  describeType(definition)?.family ?? "other";

export const nameOf = ({ number }: ElementTypeDefinition): string => describeElement(number)?.name ?? String(number);

/** Whether the element's surface loads are per length, with offsets from its ends. */
export const isBeam = (model: Model, row: number) => ["beam", "pipe"].includes(familyOf(typeAt(model, row)));

/** The type's shape when no node is repeated or dropped. */
export const fullTopology = (definition: ElementTypeDefinition): Topology =>
  topologyOf(resolveShape(definition, DISTINCT_NODES).kind);

/** An element's true shape and its nodes in that shape's order, with 0 for a dropped midside node. */
export function shapeAt(model: Model, row: number): { kind: ElementKind; corners: number[]; midsides: number[] } {
  const ids = model.elements.nodesAt(row);
  const { kind, positions } = resolveShape(typeAt(model, row), ids, model.elements.columns.shapeKey[row]);
  const nodes = positions.map((position) => ids[position] || 0);
  const cornerCount = kind === ElementKind.Unknown ? nodes.length : topologyOf(kind).cornerCount;
  return { kind, corners: nodes.slice(0, cornerCount), midsides: nodes.slice(cornerCount) };
}

/** The nodes of the mirror image: I and J change places, and so do K and L, M and N, O and P of quadrilateral faces. */
export function reversedNodes(definition: ElementTypeDefinition, given: ArrayLike<number>): number[] {
  const { cornerCount, edges, faces, isQuadratic } = fullTopology(definition);
  const nodes = Array.from(given);
  if (cornerCount < 2) return nodes;
  const isBoxLike = faces[0]?.length === 4;
  if (isBoxLike) nodes[3] ||= nodes[2];
  const from = (corner: number) => (isBoxLike || corner < 2 ? corner ^ 1 : corner);
  const sources = Array.from({ length: cornerCount }, (_, corner) => from(corner));
  if (isQuadratic && nodes.length > cornerCount) {
    const edgeOf = (a: number, b: number) => edges.findIndex((edge) => edge.includes(a) && edge.includes(b));
    sources.push(...edges.map(([a, b]) => cornerCount + edgeOf(from(a), from(b))));
  }
  return [...sources.map((source) => nodes[source] ?? 0), ...nodes.slice(sources.length)];
}
