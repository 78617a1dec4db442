import { notSupported } from "../../core/errors.js";
import { type Dof, DOFS, ROTATIONS } from "../data/dofs.js";
import { describeElement, TARGET_SHAPE_KEYS } from "../data/element-library.js";
import type { ElementTypeDefinition } from "../data/properties.js";
import { USER_ELEMENT } from "../data/user-element.js";
import { typeAt } from "../model/element-forms.js";
import type { Model } from "../model/model.js";
import { BUILT_IN_ELEMENTS } from "./built-in.js";
import type { ElementType, Keyopt } from "./element-type.js";
import { userElementType } from "./user/user-type.js";

/** The element types that can be solved, by number. */
export const elementTypes = new Map<number, ElementType>(BUILT_IN_ELEMENTS.map((type) => [type.number, type]));

const typeOf = (definition: ElementTypeDefinition) =>
  definition.number === USER_ELEMENT ? userElementType(definition) : elementTypes.get(definition.number);

export const elementName = (number: number): string => describeElement(number)?.name ?? `Element ${number}`;

export const keyoptOf =
  ({ keyopts }: ElementTypeDefinition): Keyopt =>
  (number) =>
    keyopts[number] ?? 0;

/** Undefined for an element that is not built. */
export const dofsOfType = (definition: ElementTypeDefinition): readonly Dof[] | undefined =>
  typeOf(definition)?.dofs(keyoptOf(definition));

/** The degrees of freedom of all the element types that the model defines, in the order of `DOFS`. */
export function activeDofs(model: Model): Dof[] {
  const used = new Set([...model.properties.elementTypes.values()].flatMap((type) => dofsOfType(type) ?? []));
  const numbers = [...model.properties.elementTypes.values()].map(({ number }) => number);
  const hasPilot = () => model.elements.usedColumns().shapeKey.includes(TARGET_SHAPE_KEYS.PILO);
  if (used.has("UX") && numbers.some((number) => number === 169 || number === 170) && hasPilot()) {
    for (const dof of numbers.includes(170) ? ROTATIONS : ["ROTZ" as const]) used.add(dof);
  }
  return DOFS.filter((dof) => used.has(dof));
}

/** Why a definition cannot be solved, or undefined if it can. */
export function refusalOf(definition: ElementTypeDefinition): Error | undefined {
  const name = elementName(definition.number);
  const type = typeOf(definition);
  if (!type) return notSupported(name, "Use an element of docs/reference/elements.md, or unselect these elements.");
  const defaults = Object.fromEntries(Object.keys(type.keyopts).map((number) => [number, 0]));
  for (const [number, value] of Object.entries<number>({ ...defaults, ...definition.keyopts })) {
    const built = type.keyopts[Number(number)]?.values ?? [0];
    if (built === "any" || built.includes(value)) continue;
    return notSupported(`${name} with KEYOPT(${number}) = ${value}`, `Set it to ${built.join(" or ")}.`);
  }
  return undefined;
}

export function requireElementType(definition: ElementTypeDefinition): ElementType {
  const refusal = refusalOf(definition);
  if (refusal) throw refusal;
  return typeOf(definition)!;
}

/** The degrees of freedom that elements give each of the nodes. One that no element uses yet is left out. */
export function carriedDofs(model: Model, nodes: number[]): Map<number, Set<Dof>> {
  const wanted = new Set(nodes);
  const carried = new Map<number, Set<Dof>>();
  for (let row = 0; row < model.elements.count; row++) {
    for (const node of model.elements.nodesAt(row)) {
      const dofs = wanted.has(node) ? dofsOfType(typeAt(model, row)) : undefined;
      if (dofs?.length) carried.set(node, new Set([...(carried.get(node) ?? []), ...dofs]));
    }
  }
  return carried;
}
