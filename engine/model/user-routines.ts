// Which routines of plugins a model calls for.
import type { MaterialTable } from "../data/properties.js";
import { GussetError } from "../../core/errors.js";
import type { Model } from "./model.js";

/** USRCAL's names of the routines that change what elements see. */
export const ELEMENT_ROUTINES = ["USERPR", "USERCV", "USERFX", "USREFL", "USERAN", "UTHICK"] as const;

/** USRCAL's name for each hook. */
export const HOOK_ROUTINES = {
  beforeSolve: "USOLBEG",
  beforeStep: "ULDBEG",
  beforeSubstep: "USSBEG",
  beforeIteration: "UITBEG",
  afterIteration: "UITFIN",
  afterSubstep: "USSFIN",
  afterStep: "ULDFIN",
  afterSolve: "USOLFIN",
} as const;

export type RoutineName = (typeof ELEMENT_ROUTINES)[number] | (typeof HOOK_ROUTINES)[keyof typeof HOOK_ROUTINES];

export const ROUTINE_NAMES: readonly RoutineName[] = [...ELEMENT_ROUTINES, ...Object.values(HOOK_ROUTINES)];

/** ALL stands for every routine that there is. */
export const isSwitchedOn = ({ data: { userRoutines } }: Model, name: RoutineName): boolean =>
  userRoutines !== undefined && (userRoutines.includes(name) || userRoutines.includes("ALL"));

export const routineMissing = (name: RoutineName) =>
  new GussetError("plugin_missing", {
    kind: "unsupported",
    message: `The user routine ${name} is switched on, and no plugin that is loaded has it.`,
    remedy: "Name the plugin with --plugin when Gusset starts, or switch it off with USRCAL,NONE.",
  });

/** The TBOPT values by which MAPDL calls its one routine of a kind. */
const NAMELESS = /^(|USER|100|NONL.*|LINE.*|MXUP)$/;

/** The routine that a table names: by `USER_name`, or for TB,USER by the name alone. */
export function routineNameOf({ option }: MaterialTable): string | undefined {
  return NAMELESS.test(option) ? undefined : option.replace(/^USER_/, "");
}

export const isUserTable = ({ label, option }: MaterialTable): boolean =>
  label === "USER" || /^USER(_|$)/.test(option) || (label === "CREE" && Number(option) === 100);

/** Whether its elements may run a plugin's code, or see parameters change during a solve. */
export function callsRoutines({ data, properties }: Model): boolean {
  const tables = [...properties.materials.values()].flatMap(({ tables }) => tables);
  const types = [...properties.elementTypes.values()];
  return Boolean(data.userRoutines?.length) || tables.some(isUserTable) || types.some(({ user }) => user);
}
