import { ElementKind, type ElementKindName, ElementShape, topologyOf } from "../../core/data/element-kinds.js";
import {
  ELEMENT_CATALOGUE,
  type ElementDescription,
  type ElementFamily,
  type NodePattern,
} from "./element-catalogue.js";
import type { ElementTypeDefinition } from "./properties.js";
import { describeUserElement } from "./user-element.js";

export { ELEMENT_CATALOGUE, type ElementDescription, type ElementFamily };

/** What an element really is. Instances are shared, so they can be compared and used as keys. */
export interface ResolvedShape {
  readonly kind: ElementKind;
  /**
   * For each node of the kind, its zero-based position in MAPDL's node list. A midside node is dropped where the list
   * has 0 or nothing there: read `nodeIds[position] || 0`.
   */
  readonly positions: readonly number[];
}

/** The shape key of an element for each TSHAP label. */
export const TARGET_SHAPE_KEYS = {
  LINE: 1,
  PARA: 2,
  ARC: 3,
  CARC: 4,
  TRIA: 6,
  QUAD: 7,
  TRI6: 8,
  QUA8: 9,
  POINT: 10,
  CIRC: 11,
  CYLI: 14,
  CONE: 15,
  SPHE: 16,
  PILO: 99,
} as const;

const BY_NUMBER: (ElementDescription | undefined)[] = Array.from({ length: 301 });
for (const description of ELEMENT_CATALOGUE) BY_NUMBER[description.number] = description;

/** Undefined for a number that MAPDL does not use. */
export const describeElement = (number: number): ElementDescription | undefined => BY_NUMBER[number];

/** As `describeElement`, but USER300 is described by its form. */
export const describeType = ({ number, user }: ElementTypeDefinition): ElementDescription | undefined =>
  user ? describeUserElement(user) : BY_NUMBER[number];

/** The number for `SOLID186`, `solid186` or `186`; undefined if there is no such element. */
export function elementNumberOf(name: string): number | undefined {
  const match = /^([A-Z]*)(\d+)$/.exec(name.trim().toUpperCase());
  const description = match && describeElement(Number(match[2]));
  return description?.name.startsWith(match![1]) ? description.number : undefined;
}

/** A shape with its midside nodes, and without them. */
interface Form {
  readonly linear: ResolvedShape;
  readonly quadratic: ResolvedShape;
}

function form(linear: ElementKindName, quadratic: ElementKindName, positions?: number[]): Form {
  const all = positions ?? Array.from({ length: topologyOf(ElementKind[quadratic]).nodeCount }, (_, i) => i);
  const corners = all.slice(0, topologyOf(ElementKind[linear]).cornerCount);
  return {
    linear: { kind: ElementKind[linear], positions: corners },
    quadratic: { kind: ElementKind[quadratic], positions: all },
  };
}

type KindPair = [linear: ElementKindName, quadratic: ElementKindName];

function faceForms(triangle: KindPair, quad: KindPair, line: KindPair) {
  return {
    line: form(...line),
    triangle: form(...triangle),
    quad: form(...quad),
    /** By the corner that repeats the one before it. */
    collapsed: [
      form(...triangle, [0, 1, 2, 4, 5, 6]),
      form(...triangle, [0, 2, 3, 5, 6, 7]),
      form(...triangle, [0, 1, 3, 4, 6, 7]),
      form(...triangle, [0, 1, 2, 4, 5, 7]),
    ],
  };
}
type FaceForms = ReturnType<typeof faceForms>;

const PLANE = faceForms(["Tri3", "Tri6"], ["Quad4", "Quad8"], ["Line2", "Line3"]);
const SHELL = faceForms(["TriShell3", "TriShell6"], ["QuadShell4", "QuadShell8"], ["Line2", "Line3"]);
const SURFACE = faceForms(["Surface3", "Surface6"], ["Surface4", "Surface8"], ["Edge2", "Edge3"]);
const THIN_QUAD = form("Quad4", "Quad8", [0, 1, 2, 3, 4, 6, 5, 7]);
const TET = form("Tet4", "Tet10");
const HEX = form("Hex8", "Hex20");
const HEX_AS_TET = form("Tet4", "Tet10", [0, 1, 2, 4, 8, 9, 11, 16, 17, 18]);
const HEX_AS_PYRAMID = form("Pyramid5", "Pyramid13", [0, 1, 2, 3, 4, 8, 9, 10, 11, 16, 17, 18, 19]);
const HEX_AS_WEDGE = form("Wedge6", "Wedge15", [0, 1, 2, 4, 5, 6, 8, 9, 11, 12, 13, 15, 16, 17, 18]);
const FIRST_NODE: ResolvedShape = { kind: ElementKind.Point1, positions: [0] };
const SECOND_NODE: ResolvedShape = { kind: ElementKind.Point1, positions: [1] };
const SHAPELESS: ResolvedShape[] = [];

const MESH200_PATTERNS = "line2 line3 line2 line3 tri3 tri6 quad4 quad8 tet4 tet10 hex8 hex20".split(" ");

/** Arcs, circles and other primitives keep only the nodes that lie on or define their axis. */
const TARGET_PATTERNS: Record<number, NodePattern | undefined> = {
  1: "line2",
  2: "line3",
  3: "line2",
  4: "line2",
  6: "tri3",
  7: "quad4",
  8: "tri6",
  9: "quad8",
  10: "point",
  11: "point",
  14: "line2",
  15: "line2",
  16: "point",
  19: "point",
  99: "point",
};

/** A target without a shape key is told by its nodes. */
function patternOfTarget(description: ElementDescription, nodeIds: ArrayLike<number>): NodePattern {
  if (description.pattern === "line3" || !nodeIds[2]) return "line3";
  return nodeIds.length === 6 ? "tri6" : "quad8";
}

function patternOf(description: ElementDescription, { keyopts }: ElementTypeDefinition): NodePattern {
  switch (description.number) {
    case 200:
      return (MESH200_PATTERNS[keyopts[1] ?? 0] as NodePattern | undefined) ?? "varied";
    case 183:
    case 293:
      return keyopts[1] === 1 ? "tri6" : "quad8";
    case 19:
    case 151:
    case 153:
    case 155:
    case 156:
      return keyopts[4] ? "line2" : "line3";
    case 22:
    case 152:
    case 154:
      return keyopts[4] === 1 ? "quad4" : "quad8";
    default:
      return description.pattern;
  }
}

function faceFormsOf(family: ElementFamily): FaceForms {
  if (family === "shell" || family === "mesh") return SHELL;
  return family === "surface" || family === "contact" || family === "target" ? SURFACE : PLANE;
}

function ofOrder({ linear, quadratic }: Form, mayBeQuadratic: boolean, nodeIds: ArrayLike<number>): ResolvedShape {
  if (!mayBeQuadratic) return linear;
  const { positions } = quadratic;
  for (let i = linear.positions.length; i < positions.length; i++) if (nodeIds[positions[i]] > 0) return quadratic;
  return linear;
}

function hexForm(n: ArrayLike<number>): Form {
  if (n[6] !== n[7] || !n[6]) return HEX;
  if (n[4] === n[5] && n[5] === n[6]) return n[2] === n[3] ? HEX_AS_TET : HEX_AS_PYRAMID;
  return n[2] === n[3] ? HEX_AS_WEDGE : HEX;
}

function quadForm(forms: FaceForms, n: ArrayLike<number>): Form {
  if (n[3] === n[2] || !n[3]) return forms.collapsed[3];
  for (let corner = 0; corner < 3; corner++) if (n[corner] === n[(corner + 3) % 4]) return forms.collapsed[corner];
  return forms.quad;
}

function shapeless(nodeIds: ArrayLike<number>): ResolvedShape {
  let length = nodeIds.length;
  while (length > 0 && !nodeIds[length - 1]) length--;
  return (SHAPELESS[length] ??= { kind: ElementKind.Unknown, positions: Array.from({ length }, (_, i) => i) });
}

/**
 * The true shape of an element with these nodes, in MAPDL's order. Repeated corners collapse it. It is linear if all
 * its midside nodes are dropped. Orientation and other extra nodes are left out. `shapeKey` is a target's TSHAP.
 * An element of no fixed shape, or of an unknown number, is `Unknown` with all its nodes.
 */
export function resolveShape(
  definition: ElementTypeDefinition,
  nodeIds: ArrayLike<number>,
  shapeKey = 0,
): ResolvedShape {
  const description = describeType(definition);
  if (!description) return shapeless(nodeIds);
  const forms = faceFormsOf(description.family);
  const pattern =
    description.family === "target"
      ? (TARGET_PATTERNS[shapeKey] ?? patternOfTarget(description, nodeIds))
      : patternOf(description, definition);
  switch (pattern) {
    case "hex8":
    case "hex20":
      return ofOrder(hexForm(nodeIds), pattern === "hex20", nodeIds);
    case "tet4":
    case "tet10":
      return ofOrder(TET, pattern === "tet10", nodeIds);
    case "quad4":
    case "quad8":
      return ofOrder(quadForm(forms, nodeIds), pattern === "quad8", nodeIds);
    case "quad6":
      return ofOrder(THIN_QUAD, true, nodeIds);
    case "tri3":
    case "tri6":
      return ofOrder(nodeIds[2] === nodeIds[3] ? forms.collapsed[3] : forms.triangle, pattern === "tri6", nodeIds);
    case "line2":
    case "line3":
      // A grounded spring or joint lacks one end.
      if (!nodeIds[1]) return FIRST_NODE;
      return nodeIds[0] ? ofOrder(forms.line, pattern === "line3", nodeIds) : SECOND_NODE;
    case "point":
      return FIRST_NODE;
    case "varied":
      return shapeless(nodeIds);
  }
}

/** Where a beam or pipe has its orientation node in MAPDL's list, or -1 if its type has none. */
export function orientationPosition({ number }: ElementTypeDefinition): number {
  const description = BY_NUMBER[number];
  if (description?.family !== "beam" && description?.family !== "pipe") return -1;
  if (description.pattern === "line3") return 3;
  return description.nodeCount === 3 ? 2 : -1;
}

const SHAPE_OF_FAMILY: Record<Exclude<ElementFamily, "mesh">, ElementShape> = {
  solid: ElementShape.Solid,
  plane: ElementShape.Solid,
  shell: ElementShape.Shell,
  beam: ElementShape.Beam,
  pipe: ElementShape.Beam,
  link: ElementShape.Beam,
  spring: ElementShape.Beam,
  mass: ElementShape.Point,
  surface: ElementShape.Skin,
  contact: ElementShape.Contact,
  target: ElementShape.Contact,
  interface: ElementShape.Gasket,
  constraint: ElementShape.MultiPointConstraint,
  pretension: ElementShape.Pretension,
  load: ElementShape.Load,
  other: ElementShape.Unknown,
};

/** The `elshape` property of elements of this type. */
export function elementShapeOf(definition: ElementTypeDefinition): ElementShape {
  const family = describeType(definition)?.family ?? "other";
  if (family !== "mesh") return SHAPE_OF_FAMILY[family];
  const option = definition.keyopts[1] ?? 0;
  if (option < 4) return ElementShape.Beam;
  return option < 8 ? ElementShape.Shell : ElementShape.Solid;
}

/** The corners that each collapsed shape repeats, by the number of its own. */
const COLLAPSED_CORNERS: Record<string, number[] | undefined> = {
  "8 6": [0, 1, 2, 2, 3, 4, 5, 5],
  "8 5": [0, 1, 2, 3, 4, 4, 4, 4],
  "8 4": [0, 1, 2, 2, 3, 3, 3, 3],
  "4 3": [0, 1, 2, 2],
};

export const DISTINCT_NODES = Array.from({ length: 20 }, (_, position) => position + 1);

/** The reverse of `resolveShape`: MAPDL's list of an element whose true shape has these nodes. */
export function nodeListOf(definition: ElementTypeDefinition, kind: number, nodes: readonly number[]): number[] {
  const full = topologyOf(resolveShape(definition, DISTINCT_NODES).kind);
  const own = topologyOf(kind);
  const corners = full.dimension === own.dimension && COLLAPSED_CORNERS[`${full.cornerCount} ${own.cornerCount}`];
  if (!corners) return [...nodes];
  const midsideOf = ([from, to]: readonly number[]) => {
    const [a, b] = [corners[from], corners[to]];
    return a === b
      ? nodes[a]
      : nodes[own.cornerCount + own.edges.findIndex((edge) => edge.includes(a) && edge.includes(b))];
  };
  return [...corners.map((corner) => nodes[corner]), ...(own.isQuadratic ? full.edges.map(midsideOf) : [])];
}
