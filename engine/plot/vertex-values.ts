/** Brings fields to the vertices of a surface, and finds their extremes. */
import { type Field, type MeshedRegion, topologyOf } from "../../core/data/index.js";
import { layerCountOf } from "../../core/data/shell-layers.js";
import { add, scale, type Vector3, vectorAt } from "../numerics/dense/index.js";
import type { Extreme } from "./scene/scene.js";
import type { Surface } from "./surface.js";

/** A scalar field, and the elements that it colours. */
export interface ShownField {
  readonly field: Field;
  /** By element index. By default, all. */
  readonly covers?: (element: number) => boolean;
}

export type Side = "top" | "bottom";

/** A shell's layers run bottom, then top. NaN where the field has no value. */
function readerOf({ field, covers }: ShownField, mesh: MeshedRegion, side: Side) {
  const { scoping, data, location } = field;
  const most = layerCountOf(field.shellLayers);
  return (element: number, node: number): number => {
    if (covers && !covers(element)) return NaN;
    const entity = scoping.indexOf(location === "Nodal" ? mesh.nodeIds[node] : mesh.elementIds[element]);
    if (entity < 0) return NaN;
    const start = field.start(entity);
    const size = field.start(entity + 1) - start;
    const isByNode = location === "ElementalNodal" && size > 1;
    const layers = size >= most * (isByNode ? topologyOf(mesh.kinds[element]).cornerCount : 1) ? most : 1;
    const place = isByNode ? mesh.elementNodes(element).indexOf(node) : 0;
    const at = place * layers + (layers > 1 && side === "top" ? 1 : 0);
    return at < size ? data[start + at] : NaN;
  };
}

/** A midside vertex with no value of its own takes the mean of its corners. */
function fillMidsides({ facets: { offsets, isMidside } }: Surface, values: Float64Array): void {
  let facet = 0;
  values.forEach((value, vertex) => {
    if (vertex === offsets[facet + 1]) facet++;
    if (!isMidside[vertex] || !Number.isNaN(value)) return;
    const next = vertex + 1 === offsets[facet + 1] ? offsets[facet] : vertex + 1;
    values[vertex] = (values[vertex - 1] + values[next]) / 2;
  });
}

/** Where several fields have a value, as at the points of a beam's section, the one of greatest size. */
export function vertexValues(surface: Surface, mesh: MeshedRegion, shown: readonly ShownField[], side: Side = "top") {
  const { vertexNodes, vertexElements } = surface;
  const values = new Float64Array(vertexNodes.length).fill(NaN);
  for (const own of shown) {
    const read = readerOf(own, mesh, side);
    for (let vertex = 0; vertex < values.length; vertex++) {
      const value = read(vertexElements[vertex], vertexNodes[vertex]);
      if (Math.abs(value) > Math.abs(values[vertex]) || Number.isNaN(values[vertex])) values[vertex] = value;
    }
  }
  fillMidsides(surface, values);
  return values;
}

/** A nodal vector by node index, with zeros where it has no value. */
export function vectorsByNode(mesh: MeshedRegion, field: Field): Float64Array {
  const vectors = new Float64Array(3 * mesh.nodeCount);
  field.ids.forEach((id, entity) => {
    const node = mesh.nodeIndex(id);
    for (let k = 0; k < 3 && node >= 0; k++) vectors[3 * node + k] = field.data[field.start(entity) + k] || 0;
  });
  return vectors;
}

/** 1 for each node of the elements. */
export function nodesUsedBy(mesh: MeshedRegion, elements: Int32Array): Uint8Array {
  const isUsed = new Uint8Array(mesh.nodeCount);
  for (const element of elements) {
    for (let at = mesh.offsets[element]; at < mesh.offsets[element + 1]; at++) {
      if (mesh.connectivity[at] >= 0) isUsed[mesh.connectivity[at]] = 1;
    }
  }
  return isUsed;
}

/** The mean of an element's corners. */
export function middleOf(mesh: MeshedRegion, element: number, placeOf: (node: number) => Vector3): Vector3 {
  const corners = mesh.elementNodes(element).subarray(0, topologyOf(mesh.kinds[element]).cornerCount || undefined);
  return scale(Array.from(corners, placeOf).reduce(add, [0, 0, 0]), 1 / corners.length);
}

interface Found {
  readonly value: number;
  readonly field: Field;
  readonly entity: number;
  readonly row: number;
}

function extremeOf({ value, field, entity, row }: Found, mesh: MeshedRegion, placeOf: (node: number) => Vector3) {
  const id = field.ids[entity];
  if (field.location === "Nodal") return { value, owner: `node ${id}`, place: placeOf(mesh.nodeIndex(id)) };
  const element = mesh.elementIndex(id);
  const node = mesh.elementNodes(element)[Math.floor(row / layerCountOf(field.shellLayers))];
  const isAtNode = field.location === "ElementalNodal" && node >= 0;
  return { value, owner: `element ${id}`, place: isAtNode ? placeOf(node) : middleOf(mesh, element, placeOf) };
}

/** Over all of the elements, inside and out. Undefined if they have no value. */
export function extremesOf(
  mesh: MeshedRegion,
  elements: Int32Array,
  shown: readonly ShownField[],
  placeOf = (node: number) => vectorAt(mesh.coordinates, node),
): { min: Extreme; max: Extreme } | undefined {
  const hasNode = nodesUsedBy(mesh, elements);
  const hasElement = new Uint8Array(mesh.elementCount);
  for (const element of elements) hasElement[element] = 1;
  let min: Found | undefined;
  let max: Found | undefined;
  for (const { field } of shown) {
    const { ids, data, location } = field;
    const counts = (id: number) =>
      location === "Nodal" ? hasNode[mesh.nodeIndex(id)] : hasElement[mesh.elementIndex(id)];
    for (let entity = 0; entity < ids.length; entity++) {
      const start = field.start(entity);
      for (let at = start; at < field.start(entity + 1); at++) {
        const value = data[at];
        const isLower = !min || value < min.value;
        const isHigher = !max || value > max.value;
        if (!(isLower || isHigher) || !Number.isFinite(value) || !counts(ids[entity])) continue;
        if (isLower) min = { value, field, entity, row: at - start };
        if (isHigher) max = { value, field, entity, row: at - start };
      }
    }
  }
  return min && max && { min: extremeOf(min, mesh, placeOf), max: extremeOf(max, mesh, placeOf) };
}
