// The scalars that can be drawn of each quantity in a result.
import type { ResultSummary } from "../../sdk/index.js";
import { hasModes, titleOf } from "../wording.js";

export type Family = ResultSummary["fields"][number];

/** These need an item's number, or are angles and places that say nothing as colours. */
const NOT_DRAWN =
  /^(smisc|nmisc|state_variable|node_orientations|element_orientations|element_centroids|element_nodal_.*)$/;
const AXES = ["X", "Y", "Z"];
const TENSOR = [...AXES, "XY", "YZ", "XZ"];
const INVARIANTS = ["principal_1", "principal_2", "principal_3", "intensity", "max_shear"];

export const familiesOf = ({ fields }: ResultSummary): Family[] =>
  fields.filter(({ name, componentCount }) => !NOT_DRAWN.test(name) && [1, 3, 6].includes(componentCount));

/** Each as its field's name and a title, the usual one first. */
export function componentsOf(family: Family | undefined): (readonly [field: string, title: string])[] {
  if (!family) return [];
  const { name, componentCount } = family;
  if (componentCount === 1) return [[name, titleOf(name)]];
  const tensor = [...(name === "stress" ? ["von_mises"] : []), ...TENSOR, ...INVARIANTS];
  const suffixes = componentCount === 3 ? ["magnitude", ...AXES] : tensor;
  return suffixes.map((suffix) => [`${name}_${suffix}`, titleOf(suffix)]);
}

export const firstFieldOf = (family: Family | undefined): string | undefined => componentsOf(family)[0]?.[0];

export function familyOf(result: ResultSummary, field: string | undefined): Family | undefined {
  const isOf = (family: Family) => family.name === field || componentsOf(family).some(([name]) => name === field);
  return familiesOf(result).find(isOf);
}

/** Whether it varies harmonically in a complex set, and so has an amplitude. */
export const isComponent = (result: ResultSummary, field: string) =>
  /_[XYZ]{1,2}$/.test(field) && familyOf(result, field) !== undefined;

/** What is drawn until the user chooses. */
export function usualField(result: ResultSummary): string | undefined {
  const isAboutShape = hasModes(result) || result.analysis === "harmonic";
  const wanted = [...(isAboutShape ? [] : ["stress"]), "displacement", "temperature"];
  const families = familiesOf(result);
  return firstFieldOf(wanted.flatMap((name) => families.filter((family) => family.name === name))[0] ?? families[0]);
}
