import type { Skin } from "../../sdk/index.js";
import type { Settings } from "../address.js";
import { type Hit, type Spot, spotOf } from "../scene/picking.js";
import { numberText, quantityText } from "../wording.js";
import type { Frame } from "./loader.js";

export interface Probe {
  /** Absent on a section or an isosurface, whose points lie between nodes. */
  readonly node?: number;
  readonly element?: number;
  /** Undeformed. */
  readonly position: readonly number[];
  readonly value?: number;
  readonly unit: string;
  readonly spot: Spot;
}

export function probeAt(skin: Skin, frame: Frame, { shape, vertex }: Omit<Hit, "depth">): Probe {
  const spot = spotOf(shape, vertex);
  return {
    node: shape.nodes?.[vertex],
    element: shape.elements[vertex] || undefined,
    position: spot.position.map((x, axis) => x + skin.origin[axis]),
    value: shape.values?.[vertex],
    unit: frame.unit ?? "",
    spot,
  };
}

/** A node may have one value as part of a shell and another as part of a solid, so the element matters too. */
export function probeOfNode(skin: Skin, frame: Frame, { node, element }: Settings): Probe | undefined {
  if (node === undefined) return undefined;
  const isWanted = (id: number, vertex: number) =>
    id === node && (element === undefined || skin.elements[vertex] === element);
  const vertex = skin.nodes.findIndex(isWanted);
  return vertex < 0 ? undefined : probeAt(skin, frame, { shape: { ...skin, ...frame }, vertex });
}

/** How far along its beam a probe is, from 0 to 1. Undefined if it is on no beam. */
export function placeOnBeam({ lines, elements, nodes }: Skin, { node, element }: Probe): number | undefined {
  const own = [...new Set(lines.filter((vertex) => elements[vertex] === element))];
  return own.length === 0 ? undefined : own.findIndex((vertex) => nodes[vertex] === node) / (own.length - 1);
}

export function probeText({ node, element, position, value, unit }: Probe): { text: string; note: string } {
  const size = Math.max(...position.map(Math.abs));
  const place = `(${position.map((x) => numberText(Math.abs(x) < 1e-6 * size ? 0 : x)).join(", ")})`;
  const names = [node !== undefined && `node ${node}`, element !== undefined && `element ${element}`]
    .filter(Boolean)
    .join(", ");
  return value === undefined
    ? { text: names, note: place }
    : { text: quantityText(value, unit, 6), note: `${names}\n${place}` };
}
