// The model that a result was solved on, without its loads.
import { type MeshedRegion, topologyOf } from "../../core/data/index.js";
import { nodeListOf } from "../data/element-library.js";
import type { ResultSource } from "../data/result-source.js";
import { USER_ELEMENT } from "../data/user-element.js";
import type { Model } from "../model/model.js";

const SHAPE_BY_CORNERS = [["point"], ["line"], ["triangle", "quadrilateral"], ["tetrahedron", "brick"]] as const;

/** For the file of another solver, which has no types of MAPDL's: a USER300 of that shape. Its number is the kind's. */
function standInType({ properties }: Model, kind: number): number {
  const { dimension, cornerCount, isQuadratic, nodeCount } = topologyOf(kind);
  const shape = SHAPE_BY_CORNERS[dimension]?.[Number(cornerCount > dimension + 1)];
  const user = { shape, nodeCount: shape === "brick" ? (isQuadratic ? 20 : 8) : nodeCount };
  properties.elementTypes.set(kind + 1, { number: USER_ELEMENT, keyopts: {}, user });
  return kind + 1;
}

function addElements(model: Model, mesh: MeshedRegion): void {
  const { type, mat, real, section, esys } = mesh.properties;
  mesh.elementIds.forEach((id, k) => {
    const own = { mat: mat?.[k] ?? 1, real: real?.[k] ?? 1, section: section?.[k] ?? 1, esys: esys?.[k] ?? 0 };
    const attributes = { ...own, type: type?.[k] ?? standInType(model, mesh.kinds[k]) };
    const nodes = Array.from(mesh.elementNodes(k), (node) => mesh.nodeIds[node] ?? 0);
    const definition = model.properties.elementTypes.get(attributes.type);
    model.addElement(id, attributes, definition ? nodeListOf(definition, mesh.kinds[k], nodes) : nodes);
  });
}

/** Adds the result's mesh, properties and named selections to a model that has no mesh. */
export function loadModelOfResult(model: Model, source: ResultSource): void {
  const mesh = source.mesh();
  const angles = source.nodalAngles();
  for (const [name, table] of Object.entries(structuredClone(source.properties()))) {
    const own: Map<number, unknown> = model.properties[name as keyof typeof model.properties];
    for (const [number, value] of table) if (!own.has(number)) own.set(number, value);
  }
  mesh.nodeIds.forEach((id, node) => {
    const [x, y, z] = mesh.coordinates.subarray(3 * node, 3 * node + 3);
    const row = model.nodes.set(id, x, y, z);
    if (angles) model.nodes.anglesAt(row).set(angles.subarray(3 * node, 3 * node + 3));
  });
  addElements(model, mesh);
  for (const [name, { location, ids }] of mesh.selections) {
    model.components.set(name, location === "Nodal" ? "node" : "element", ids);
  }
  model.data.unitSystem ??= source.header.unitSystem;
}
