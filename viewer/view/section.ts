import type { Skin } from "../../sdk/index.js";
import type { Settings } from "../address.js";

type Section = NonNullable<Settings["section"]>;

const axisOf = (section: Section) => "xyz".indexOf(section.slice(-1));

export const sectionRange = ({ bounds }: Skin, section: Section) => [
  bounds[axisOf(section)],
  bounds[3 + axisOf(section)],
];

/** [a, b, c, d]: what has a x + b y + c z > d is cut away. */
export function planeOf(skin: Skin, { section, at }: Settings): number[] | undefined {
  if (!section) return undefined;
  const [low, high] = sectionRange(skin, section);
  const sign = section.startsWith("-") ? -1 : 1;
  const normal = [0, 1, 2].map((axis) => (axis === axisOf(section) ? sign : 0));
  return [...normal, sign * (at ?? (low + high) / 2)];
}
