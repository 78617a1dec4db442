// What USER300 is to the rest of the program, once its form is known.
import type { ElementDescription, ElementFamily, NodePattern } from "./element-catalogue.js";
import type { UserElementForm } from "./properties.js";

export const USER_ELEMENT = 300;

/** By USRELEM's label. */
export const USER_SHAPES = {
  ...{ POINT: "point", LINE: "line", TRIAN: "triangle" },
  ...{ QUAD: "quadrilateral", TET: "tetrahedron", BRICK: "brick" },
} as const;

const PATTERNS: Record<NonNullable<UserElementForm["shape"]>, Record<number, NodePattern | undefined>> = {
  point: { 1: "point" },
  line: { 2: "line2", 3: "line3" },
  triangle: { 3: "tri3", 6: "tri6" },
  quadrilateral: { 4: "quad4", 8: "quad8" },
  tetrahedron: { 4: "tet4", 10: "tet10" },
  brick: { 8: "hex8", 20: "hex20" },
};

/** Undefined if its shape cannot have that many nodes. */
export const userPatternOf = ({ shape, nodeCount = 0 }: UserElementForm): NodePattern | undefined =>
  shape ? PATTERNS[shape][nodeCount] : "varied";

function familyOf({ shape, dimension = 2 }: UserElementForm): ElementFamily {
  if (shape === "triangle" || shape === "quadrilateral") return dimension === 2 ? "plane" : "shell";
  return shape ? ({ point: "mass", line: "link", tetrahedron: "solid", brick: "solid" } as const)[shape] : "other";
}

export function describeUserElement(form: UserElementForm): ElementDescription {
  const [pattern, nodeCount] = [userPatternOf(form) ?? "varied", form.nodeCount ?? 0];
  return { number: USER_ELEMENT, name: "USER300", family: familyOf(form), nodeCount, pattern };
}
