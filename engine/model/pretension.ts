// Cutting a bolt, and joining its halves by PRETS179 elements whose third node carries the shortening.
import { GussetError } from "../../core/errors.js";
import type { Section } from "../data/properties.js";
import { familyOf, typeAt } from "./element-forms.js";
import { centroidAt } from "./element-measures.js";
import type { Model } from "./model.js";
import { highestKey } from "./renumbering.js";
import { nodesOn } from "./solid-model.js";

export const PRETS179 = 179;

export interface Cut {
  readonly section: number;
  readonly name?: string;
  /** The pretension node. It is made if it does not exist. */
  readonly node?: number;
  readonly elements: Iterable<number>;
  readonly direction: readonly number[];
  isBeyond(centroid: ArrayLike<number>): boolean;
}

function typeFor({ properties: { elementTypes } }: Model): number {
  const [found] = [...elementTypes].find(([, { number }]) => number === PRETS179) ?? [];
  const type = found ?? highestKey(elementTypes) + 1;
  if (!found) elementTypes.set(type, { number: PRETS179, keyopts: {} });
  return type;
}

function twinOf(model: Model, node: number): number {
  const { nodes } = model;
  const id = model.nextId("node");
  const [[x, y, z], angles] = [nodes.positionAt(nodes.require(node)), [...nodes.anglesAt(nodes.require(node))]];
  nodes.anglesAt(nodes.set(id, x, y, z)).set(angles);
  return id;
}

/** So that loads on areas still reach the faces beyond the cut. */
function addToAreas({ data: { geometry } }: Model, twins: Map<number, number>): void {
  for (const [id, area] of geometry.area) {
    if (!area.nodes) continue;
    const added = [...nodesOn(geometry, "area", [id], true)].flatMap((node) => twins.get(node) ?? []);
    area.nodes = Int32Array.from([...area.nodes, ...added]);
  }
}

/** The elements beyond the cut get nodes of their own. Returns the elements and the nodes that it made. */
export function cutForPretension(model: Model, cut: Cut): { elements: number[]; nodes: number[] } {
  const { elements } = model;
  const rows = Array.from(cut.elements, (id) => elements.require(id));
  const own = rows.filter((row) => !["pretension", "target"].includes(familyOf(typeAt(model, row))));
  const beyond = new Set(own.filter((row) => cut.isBeyond(centroidAt(model, row))));
  const before = new Set(own.flatMap((row) => (beyond.has(row) ? [] : [...elements.nodesAt(row)])));
  const shared = new Set([...beyond].flatMap((row) => [...elements.nodesAt(row)].filter((id) => id && before.has(id))));
  if (shared.size === 0) {
    throw new GussetError("pretension_invalid", {
      message: "The plane does not pass between joined elements of the bolt.",
      remedy: "Place it within the shank, which needs two layers of elements or more.",
    });
  }
  const [first] = shared;
  const node = cut.node || model.nextId("node");
  const [x, y, z] = model.nodes.positionAt(model.nodes.require(first));
  if (model.nodes.rowOf(node) < 0) model.nodes.set(node, x, y, z);
  const twins = new Map([...shared].map((id) => [id, twinOf(model, id)]));
  for (const row of beyond) elements.nodesAt(row).forEach((id, k, ids) => (ids[k] = twins.get(id) ?? id));
  addToAreas(model, twins);
  const section: Section = {
    type: "PRETENSION",
    subtype: "",
    name: cut.name ?? "",
    data: [node, ...cut.direction],
    layers: [],
  };
  model.properties.sections.set(cut.section, section);
  const attributes = { type: typeFor(model), mat: 1, real: 1, section: cut.section, esys: 0 };
  const made = [...twins].map((pair) => {
    const id = model.nextId("element");
    model.addElement(id, attributes, [...pair, node]);
    return id;
  });
  return { elements: made, nodes: [...twins.values()] };
}
