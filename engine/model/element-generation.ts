// Elements from nodes and from other elements.
import { topologyOf } from "../../core/data/element-kinds.js";
import { describeType } from "../data/element-library.js";
import { add } from "../numerics/dense/vector3.js";
import { elementType, familyOf, fullTopology, reversedNodes, shapeAt, typeAt } from "./element-forms.js";
import type { ElementAttributes } from "./elements.js";
import { checkGeneratedCount } from "./limits.js";
import type { Model } from "./model.js";
import { copyNodes, placeNode } from "./node-generation.js";
import { selectIds } from "./selection.js";
import { interpolate } from "./spacing.js";

/** Defines an element of a type that exists. Nodes beyond those that the type has are dropped, as in MAPDL. */
export function defineElement(model: Model, id: number, nodes: number[], attributes = model.data.active.attributes) {
  const most = describeType(elementType(model, attributes.type))?.nodeCount || nodes.length;
  const used = nodes.slice(0, most);
  model.addElement(id, attributes, used.slice(0, used.findLastIndex((node) => node !== 0) + 1));
}

export interface ElementCopies {
  /** How many sets there are to be, counting the pattern. */
  times: number;
  nodeStep: number;
  /** Added to each element's number; without it the copies take the next free numbers. */
  idStep?: number;
  attributeSteps?: Partial<ElementAttributes>;
  /** If given, the nodes are copied too, this far apart in the active system. */
  offset?: number[];
  mirrored?: boolean;
}

/** EGEN, ENGEN, ESYM and ENSYM. */
export function copyElements(model: Model, ids: number[], copies: ElementCopies): void {
  const { times, nodeStep, idStep, attributeSteps = {}, offset, mirrored } = copies;
  const { elements } = model;
  checkGeneratedCount(times * Math.max(ids.length, 1), "elements");
  const pattern = ids.map((id) => {
    const row = elements.require(id);
    const nodes = mirrored ? reversedNodes(typeAt(model, row), elements.nodesAt(row)) : [...elements.nodesAt(row)];
    return { id, nodes, attributes: elements.attributesAt(row) };
  });
  if (offset) {
    const used = new Set(pattern.flatMap(({ nodes }) => nodes).filter((node) => node > 0));
    const shifts = Array.from({ length: times - 1 }, (_, k) => ({
      increment: (k + 1) * nodeStep,
      change: (local: number[]) =>
        add(
          local,
          offset.map((step) => (k + 1) * step),
        ),
    }));
    copyNodes(model, used, shifts);
  }
  const steps = Object.entries(attributeSteps) as [keyof ElementAttributes, number][];
  for (let copy = 1; copy < times; copy++) {
    for (const { id, nodes, attributes } of pattern) {
      const stepped = { ...attributes };
      for (const [name, step] of steps) stepped[name] += copy * step;
      const number = idStep === undefined ? model.nextId("element") : id + copy * idStep;
      model.addElement(
        number,
        stepped,
        nodes.map((node) => node && node + copy * nodeStep),
      );
    }
  }
}

const edgeKey = (a: number, b: number) => (a < b ? `${a} ${b}` : `${b} ${a}`);

/** The edges of the element's type that can have a midside node: their end nodes, and that node's position. */
function quadraticEdges(model: Model, row: number): { a: number; b: number; position: number }[] {
  const { cornerCount, edges, isQuadratic } = fullTopology(typeAt(model, row));
  const nodes = model.elements.nodesAt(row);
  return isQuadratic ? edges.map(([a, b], k) => ({ a: nodes[a], b: nodes[b], position: cornerCount + k })) : [];
}

export type EdgeTest = (a: number, b: number) => boolean;

function nodeBetween(model: Model, a: number, b: number): number {
  const { nodes } = model;
  const [from, to] = [nodes.require(a), nodes.require(b)];
  const id = model.nextId("node");
  const position = interpolate(nodes.positionAt(from), nodes.positionAt(to), 0.5);
  placeNode(model, id, position, interpolate(nodes.anglesAt(from), nodes.anglesAt(to), 0.5));
  return id;
}

/** EMID,ADD: gives the selected elements their missing midside nodes, shared between neighbours. */
export function addMidsideNodes(model: Model, wanted: EdgeTest): void {
  const { elements } = model;
  const midsides = new Map<string, number>();
  for (let row = 0; row < elements.count; row++) {
    const nodes = elements.nodesAt(row);
    for (const { a, b, position } of quadraticEdges(model, row)) {
      if (nodes[position]) midsides.set(edgeKey(a, b), nodes[position]);
    }
  }
  for (const row of elements.selectedRows()) {
    const nodes = [...elements.nodesAt(row)];
    for (const { a, b, position } of quadraticEdges(model, row)) {
      if (nodes[position] || !a || !b || !wanted(a, b)) continue;
      nodes[position] = a === b ? a : (midsides.get(edgeKey(a, b)) ?? nodeBetween(model, a, b));
      midsides.set(edgeKey(a, b), nodes[position]);
    }
    elements.set(
      elements.columns.ids[row],
      elements.attributesAt(row),
      Array.from(nodes, (node) => node ?? 0),
    );
  }
}

/** EMID,REMOVE: the nodes stay in the model, unselected. */
export function removeMidsideNodes(model: Model, wanted: EdgeTest): void {
  const removed: number[] = [];
  for (const row of model.elements.selectedRows()) {
    const nodes = model.elements.nodesAt(row);
    for (const { a, b, position } of quadraticEdges(model, row)) {
      if (!nodes[position] || !wanted(a, b)) continue;
      if (a !== b) removed.push(nodes[position]);
      nodes[position] = 0;
    }
  }
  selectIds(model, "node", "U", removed);
}

/** ENORM: turns over the selected shells, connected to the given one, whose normals disagree with it. */
export function alignShellNormals(model: Model, id: number): void {
  const { elements } = model;
  const edgesOf = (row: number) => {
    const { kind, corners } = shapeAt(model, row);
    return topologyOf(kind).edges.map(([a, b]) => [corners[a], corners[b]]);
  };
  const sharing = new Map<string, number[]>();
  for (const row of elements.selectedRows().filter((row) => familyOf(typeAt(model, row)) === "shell")) {
    for (const [a, b] of edgesOf(row)) sharing.set(edgeKey(a, b), [...(sharing.get(edgeKey(a, b)) ?? []), row]);
  }
  const reached = new Set([elements.require(id)]);
  for (const row of reached) {
    for (const [a, b] of edgesOf(row)) {
      const rows = sharing.get(edgeKey(a, b)) ?? [];
      const neighbour = rows.length === 2 ? rows.find((other) => !reached.has(other)) : undefined;
      if (neighbour === undefined) continue;
      reached.add(neighbour);
      // Neighbours that agree run along their common edge in opposite directions.
      if (!edgesOf(neighbour).some(([from, to]) => from === a && to === b)) continue;
      const nodes = reversedNodes(typeAt(model, neighbour), elements.nodesAt(neighbour));
      elements.set(elements.columns.ids[neighbour], elements.attributesAt(neighbour), nodes);
    }
  }
}
