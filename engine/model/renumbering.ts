// Changing or dropping an entity's number, everywhere that the model refers to it.
import { GussetError } from "../../core/errors.js";
import { type EntityKind, sortedUnique } from "./components.js";
import type { LoadTable } from "./load-table.js";
import { Loads } from "./loads.js";
import type { Model } from "./model.js";
import { memberOf } from "./selection.js";
import { allSolidEntities } from "./solid-model.js";

/** The new number of an entity, or 0 for one that is gone. */
export type Renumbering = (id: number) => number;

export function renumberComponents({ components }: Model, kind: EntityKind, renumber: Renumbering): void {
  for (const [name, component] of components.entries) {
    if (component.kind !== kind || component.ids.length === 0) continue;
    component.ids = sortedUnique(component.ids.map(renumber).filter((id) => id > 0));
    if (component.ids.length === 0) components.delete(name);
  }
}

function renumberLoads(table: LoadTable, renumber: Renumbering): void {
  table.remove((id) => renumber(id) === 0);
  const { ids } = table.columns;
  for (let row = 0; row < table.count; row++) ids[row] = renumber(ids[row]);
  table.reindex();
}

/** Applies `change` to the present loads, those of planned steps, and those that the next step will ramp from. */
export function editLoads(model: Model, change: (loads: Loads) => void): void {
  change(model.loads);
  const { solved, plannedSteps } = model.data;
  for (const holder of solved?.state ? [solved.state, ...plannedSteps] : plannedSteps) {
    const loads = new Loads(holder.loads);
    change(loads);
    holder.loads = loads.save();
  }
}

/** Updates all that refers to nodes. Where two become one, only one of them may still carry loads. */
export function renumberNodeReferences(model: Model, renumber: Renumbering): void {
  const { elements, data } = model;
  for (let row = 0; row < elements.count; row++) {
    const nodes = elements.nodesAt(row);
    for (let a = 0; a < nodes.length; a++) if (nodes[a] !== 0) nodes[a] = renumber(nodes[a]);
  }
  editLoads(model, ({ constraints, forces, nodeBody, initial }) => {
    for (const table of [constraints, forces, nodeBody, initial]) renumberLoads(table, renumber);
  });
  for (const [number, coupling] of data.couplings) {
    coupling.nodes = [...new Set(coupling.nodes.map(renumber))].filter((id) => id > 0);
    if (coupling.nodes.length === 0) data.couplings.delete(number);
  }
  for (const [number, equation] of data.equations) {
    for (const term of equation.terms) term.node = renumber(term.node);
    if (equation.terms.some(({ node }) => node === 0)) data.equations.delete(number);
  }
  for (const section of data.properties.sections.values()) {
    if (section.type === "PRETENSION" && section.data[0]) section.data[0] = renumber(section.data[0]);
  }
  // These keep a 0 where a node is gone, since their nodes are known by position.
  const follow = (ids: Int32Array) => ids.map((id) => id && renumber(id));
  for (const entity of allSolidEntities(data.geometry)) entity.nodes &&= follow(entity.nodes);
  for (const area of data.geometry.area.values()) {
    area.facets &&= follow(area.facets);
    area.grid &&= follow(area.grid);
  }
  renumberComponents(model, "node", renumber);
}

function renumberElementReferences(model: Model, renumber: Renumbering): void {
  editLoads(model, ({ surface, elementBody }) => {
    for (const table of [surface, elementBody]) renumberLoads(table, renumber);
  });
  model.initialState.renumber(renumber);
  for (const entity of allSolidEntities(model.data.geometry)) {
    const kept = entity.elements?.map(renumber).filter((id) => id > 0);
    entity.elements = kept?.length ? kept : undefined;
  }
  renumberComponents(model, "element", renumber);
}

/** Gives nodes or elements new, distinct numbers. */
export function renumberMesh(model: Model, kind: "node" | "element", renumber: Renumbering): void {
  const table = kind === "node" ? model.nodes : model.elements;
  const { ids } = table.columns;
  const renumbered = Array.from(ids.subarray(0, table.count), renumber);
  const bad = renumbered.find((id) => id < 1 || id >= 2 ** 31);
  if (bad !== undefined) {
    throw new GussetError("id_invalid", {
      message: `${bad} cannot be the number of a ${kind}.`,
      remedy: "Use an offset that keeps every number positive and below 2147483648.",
    });
  }
  if (kind === "node") renumberNodeReferences(model, renumber);
  else renumberElementReferences(model, renumber);
  ids.set(renumbered);
  table.reindex();
}

/** Deletes nodes with their loads. Those that an element uses stay, and are returned. */
export function deleteNodes(model: Model, ids: number[]): number[] {
  const { nodes, elements } = model;
  const used = memberOf(everyElementNode(elements), nodes.maxId);
  const doomed = ids.filter((id) => !used(id));
  const isDoomed = memberOf(doomed, nodes.maxId);
  renumberNodeReferences(model, (id) => (isDoomed(id) ? 0 : id));
  nodes.remove(doomed);
  return ids.filter(used);
}

function* everyElementNode(elements: Model["elements"]): Generator<number> {
  for (let row = 0; row < elements.count; row++) yield* elements.nodesAt(row);
}

/** Deletes elements with their loads. */
export function deleteElements(model: Model, ids: number[]): void {
  const isDoomed = memberOf(ids, model.elements.maxId);
  renumberElementReferences(model, (id) => (isDoomed(id) ? 0 : id));
  model.elements.remove(ids);
}

export type PropertyKind = "type" | "mat" | "real" | "section" | "esys";
export type NumberedKind = PropertyKind | "coupling" | "equation";

export function numberedTable({ properties, data }: Model, kind: NumberedKind): Map<number, unknown> {
  const { elementTypes: type, materials: mat, realSets: real, sections: section, coordinateSystems: esys } = properties;
  return { type, mat, real, section, esys, coupling: data.couplings, equation: data.equations }[kind];
}

/** Rekeys a map in place. Of entries that come to share a number, the one that had it stays. */
export function rekey<Value>(map: Map<number, Value>, renumber: Renumbering): void {
  const entries = [...map];
  map.clear();
  for (const [id, value] of entries) if (renumber(id) === id || !map.has(renumber(id))) map.set(renumber(id), value);
}

/** Renumbers a table of properties, couplings or equations, and the elements that refer to it. */
export function renumberTable(model: Model, kind: NumberedKind, renumber: Renumbering): void {
  const table = numberedTable(model, kind);
  const defined = new Set(table.keys());
  const follow = (id: number) => (defined.has(id) ? renumber(id) : id);
  rekey(table, renumber);
  if (kind === "coupling" || kind === "equation") return;
  const column = model.elements.columns[kind];
  for (let row = 0; row < model.elements.count; row++) column[row] = follow(column[row]);
  for (const { attributes } of allSolidEntities(model.data.geometry)) {
    if (attributes?.[kind]) attributes[kind] = follow(attributes[kind]);
  }
  const { realTables } = model.data;
  if (kind === "real" && realTables) {
    const moved = (place: string) => place.replace(/^\d+/, (set) => String(follow(Number(set))));
    model.data.realTables = Object.fromEntries(Object.entries(realTables).map(([place, name]) => [moved(place), name]));
  }
  if (kind !== "mat") return;
  for (const { layers } of model.properties.sections.values()) {
    for (const layer of layers) layer.material = follow(layer.material);
  }
}

/** Numbers from 1 without gaps, in the same order. */
export function compressed(ids: Iterable<number>): Renumbering {
  const numbers = new Map(Array.from(Int32Array.from(ids).sort(), (id, index) => [id, index + 1]));
  return (id) => numbers.get(id) ?? 0;
}

export function highestKey(map: ReadonlyMap<number, unknown>): number {
  let highest = 0;
  for (const key of map.keys()) if (key > highest) highest = key;
  return highest;
}
