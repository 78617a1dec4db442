// USER300: its definition in a model, and its entry among the element types.
import { GussetError, notSupported } from "../../../core/errors.js";
import type { Routine } from "../../base/routines/routine.js";
import { DOFS } from "../../data/dofs.js";
import type { ElementTypeDefinition, UserElementForm } from "../../data/properties.js";
import { USER_ELEMENT, userPatternOf } from "../../data/user-element.js";
import type { ElementType } from "../element-type.js";
import { type UserElement, userElements } from "./routines.js";
import { UserFormulation } from "./user-formulation.js";

const FORM_KEYS = ["shape", "nodeCount", "dimension", "dofs", "savedCount", "pointCount", "planeStress"] as const;

const invalid = (message: string, remedy: string) => new GussetError("element_type_invalid", { message, remedy });

function formOf({ part }: Routine<UserElement>): UserElementForm {
  const given = FORM_KEYS.filter((key) => part[key] !== undefined).map((key) => [key, structuredClone(part[key])]);
  return { routine: part.name.toUpperCase(), ...Object.fromEntries(given) };
}

/** The definition for the name of a plugin's element, or undefined if there is none such. */
export function userDefinitionNamed(name: string): ElementTypeDefinition | undefined {
  const routine = userElements.find(name);
  return routine && { number: USER_ELEMENT, keyopts: {}, user: formOf(routine) };
}

/** A plain USER300 takes the form of the only element that is loaded. */
export function withUserForm(definition: ElementTypeDefinition): ElementTypeDefinition {
  if (definition.number !== USER_ELEMENT || definition.user) return definition;
  const { all } = userElements;
  return { ...definition, user: all.length === 1 ? formOf(all[0]) : {} };
}

/** What a plugin states of its element is what its code was written for. */
function checkForm(routine: Routine<UserElement>, form: UserElementForm): void {
  if (!form.dofs?.length || !form.nodeCount) {
    throw invalid("A USER300 element lacks its nodes or its degrees of freedom.", "Give USRELEM and USRDOF.");
  }
  if (!userPatternOf(form)) {
    const feature = `A USER300 of the shape ${form.shape} with ${form.nodeCount} nodes`;
    throw notSupported(feature, "Give it the nodes of a linear or a quadratic shape, or no shape.");
  }
  const own = formOf(routine);
  const differs = (key: (typeof FORM_KEYS)[number]) =>
    key === "savedCount" || key === "pointCount"
      ? Number(form[key] ?? 0) < Number(own[key])
      : String(form[key]) !== String(own[key]);
  const key = FORM_KEYS.find((candidate) => candidate in own && differs(candidate));
  if (key) throw routine.failure(`is written for the ${key} ${own[key]}, and the model gives it ${form[key]}`);
}

export function userElementType({ user: form = {} }: ElementTypeDefinition): ElementType {
  const everyKeyopt = Array.from({ length: 18 }, (_, k) => [k + 1, { meaning: "the plugin's own", values: "any" }]);
  return {
    number: USER_ELEMENT,
    summary: "An element of a plugin: see docs/plugins.md.",
    keyopts: Object.fromEntries(everyKeyopt),
    // One with no degrees of freedom would be passed over, so it gets as far as its refusal.
    dofs: () => (form.dofs?.length ? DOFS.filter((dof) => form.dofs!.includes(dof)) : ["UX"]),
    formulate(setup) {
      const routine = userElements.choose(form.routine, "USER300");
      checkForm(routine, form);
      return new UserFormulation(routine, form, setup);
    },
  };
}
