import { MeshedRegion, Scoping } from "../../core/data/index.js";
import { GussetError } from "../../core/errors.js";
import { elementShapeOf, type ResolvedShape, resolveShape } from "../data/element-library.js";
import type { ElementTypeDefinition } from "../data/properties.js";
import { type Model, unknownNode } from "../model/model.js";
import { type LoadFace, loadFaces } from "./faces.js";

/** A load face of one element, by node id. */
export interface ElementFace {
  readonly number: number;
  readonly corners: number[];
  /** Without dropped ones. */
  readonly midsides: number[];
  /** For each corner, which of a load's four values is its own. */
  readonly valueIndices: readonly number[];
}

export function definitionAt(model: Model, row: number): ElementTypeDefinition {
  const { ids, type } = model.elements.columns;
  const definition = model.properties.elementTypes.get(type[row]);
  if (definition) return definition;
  throw new GussetError("element_type_missing", {
    message: `Element ${ids[row]} has the element type ${type[row]}, which is not defined.`,
    remedy: `Define it, as with ET,${type[row]},SOLID186.`,
    details: { element: ids[row], type: type[row] },
  });
}

export const resolvedShapeAt = (model: Model, row: number): ResolvedShape =>
  resolveShape(definitionAt(model, row), model.elements.nodesAt(row), model.elements.columns.shapeKey[row]);

const facesByShape = new WeakMap<ResolvedShape, Map<number, LoadFace[]>>();

/** Solids have their faces, planes their edges, shells the bottom (1), the top (2) and then their edges. */
export function facesOf(model: Model, row: number): ElementFace[] {
  const definition = definitionAt(model, row);
  const nodeIds = model.elements.nodesAt(row);
  const resolved = resolvedShapeAt(model, row);
  const byNumber = facesByShape.get(resolved) ?? new Map<number, LoadFace[]>();
  const faces = byNumber.get(definition.number) ?? loadFaces(definition, resolved, nodeIds);
  // The number of USER300 does not tell its full shape.
  if (!definition.user) facesByShape.set(resolved, byNumber.set(definition.number, faces));
  return faces.map(({ number, shape, nodes, valueIndices }) => {
    const ids = nodes.map((node) => nodeIds[resolved.positions[node]] || 0);
    const midsides = ids.slice(shape.cornerCount).filter((id) => id !== 0);
    return { number, corners: ids.slice(0, shape.cornerCount), midsides, valueIndices };
  });
}

/** Every node and element of the model by rising id, selected or not, with the node and element components. */
export function modelMesh(model: Model): MeshedRegion {
  const { nodes, elements } = model;
  const nodeRows = nodes.rowsInOrder();
  const indexOfRow = new Int32Array(nodes.count);
  const coordinates = new Float64Array(3 * nodes.count);
  nodeRows.forEach((row, index) => {
    indexOfRow[row] = index;
    for (let axis = 0; axis < 3; axis++) coordinates[3 * index + axis] = nodes.columns.coordinates[3 * row + axis];
  });

  const rows = elements.rowsInOrder();
  const shapes = Array.from(rows, (row) => resolvedShapeAt(model, row));
  const offsets = new Int32Array(rows.length + 1);
  shapes.forEach(({ positions }, index) => (offsets[index + 1] = offsets[index] + positions.length));
  const connectivity = new Int32Array(offsets[rows.length]).fill(-1);
  rows.forEach((row, index) => {
    const nodeIds = elements.nodesAt(row);
    shapes[index].positions.forEach((position, a) => {
      if (!nodeIds[position]) return;
      const nodeRow = nodes.rowOf(nodeIds[position]);
      if (nodeRow < 0) throw unknownNode(elements.columns.ids[row], nodeIds[position]);
      connectivity[offsets[index] + a] = indexOfRow[nodeRow];
    });
  });

  const inOrder = (column: Int32Array) => rows.map((row) => column[row]);
  const { ids, type, mat, real, section, esys } = elements.columns;
  return new MeshedRegion({
    nodeIds: nodeRows.map((row) => nodes.columns.ids[row]),
    coordinates,
    elementIds: inOrder(ids),
    kinds: Uint8Array.from(shapes, ({ kind }) => kind),
    offsets,
    connectivity,
    properties: {
      mat: inOrder(mat),
      type: inOrder(type),
      real: inOrder(real),
      section: inOrder(section),
      esys: inOrder(esys),
      apdl_element_type: rows.map((row) => definitionAt(model, row).number),
      elshape: rows.map((row) => elementShapeOf(definitionAt(model, row))),
    },
    selections: selectionsOf(model),
  });
}

function selectionsOf({ components }: Model): [string, Scoping][] {
  return [...components.entries].flatMap(([name, entry]): [string, Scoping][] => {
    if (entry.kind !== "node" && entry.kind !== "element") return [];
    return [[name, new Scoping({ location: entry.kind === "node" ? "Nodal" : "Elemental", ids: entry.ids })]];
  });
}
