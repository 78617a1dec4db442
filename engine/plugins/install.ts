// Puts the parts of a plugin into the tables of this thread.
import { userHooks } from "../analysis/hooks.js";
import { USER_LOADS, type UserLoadName, userLoads } from "../analysis/loads/user-loads.js";
import { builtInVocabulary, userCommands } from "../apdl/built-in.js";
import { pluginFailure, Routine } from "../base/routines/routine.js";
import type { RoutineTable } from "../base/routines/routine-table.js";
import { DOFS } from "../data/dofs.js";
import { elementNumberOf } from "../data/element-library.js";
import { userElements, userOrientations, userThicknesses } from "../elements/user/routines.js";
import { userStreams } from "../formats/user/user-streams.js";
import {
  userCreepLaws,
  userFrictionLaws,
  userHyperelasticLaws,
  userMaterials,
  userSwellingLaws,
} from "../materials/user/routines.js";
import { HOOK_ROUTINES } from "../model/user-routines.js";
import { createOperatorRegistry, userOperators } from "../operators/built-in.js";
import { USER_CRITERIA, userCriteria } from "../post/failure.js";
import { commandOf } from "./commands.js";
import { guardedOperator } from "./operators.js";
import type { Plugin } from "./plugin.js";

/** What a plugin added: by kind, the names. */
export interface PluginSummary {
  readonly name: string;
  readonly parts: Record<string, string[]>;
}

/** The lists whose entries have a name and one function that they cannot do without. */
const NAMED_LISTS = {
  streams: [userStreams, "open"],
  elements: [userElements, "stiffness"],
  materials: [userMaterials, "update"],
  creep: [userCreepLaws, "rate"],
  swelling: [userSwellingLaws, "strain"],
  hyperelasticity: [userHyperelasticLaws, "energy"],
  friction: [userFrictionLaws, "coefficient"],
  failureCriteria: [userCriteria, "index"],
} as const;

const MEMBERS = [
  ...["name", "operators", "commands", ...Object.keys(NAMED_LISTS)],
  ...["loads", "orientation", "thickness", "hooks"],
];

class Installation {
  readonly parts: PluginSummary["parts"] = {};
  readonly #removals: (() => void)[] = [];

  constructor(private readonly plugin: Plugin) {}

  addAll(): void {
    const { loads = {}, orientation, thickness, hooks } = this.plugin;
    this.#checkMembers("definition", this.plugin, MEMBERS);
    this.#checkMembers("list of loads", loads, Object.keys(USER_LOADS));
    this.#checkMembers("list of hooks", hooks ?? {}, [...Object.keys(HOOK_ROUTINES), "always"]);
    this.#addOperators();
    this.#addCommands();
    this.#addNamedLists();
    for (const [load, routine] of Object.entries(loads)) {
      this.#add("loads", userLoads[load as UserLoadName], load, routine);
    }
    if (orientation) this.#add("orientation", userOrientations, "orientation", orientation);
    if (thickness) this.#add("thickness", userThicknesses, "thickness", thickness);
    if (hooks) this.#add("hooks", userHooks, this.plugin.name, hooks);
  }

  remove(): void {
    for (const removal of this.#removals.splice(0)) removal();
  }

  #add<Part>(kind: string, table: RoutineTable<Part>, name: string, part: Part): void {
    this.#removals.push(table.add(this.plugin.name, name, part));
    (this.parts[kind] ??= []).push(name);
  }

  #fail(role: string, fault: string): never {
    throw pluginFailure(this.plugin.name, role, fault);
  }

  /** A misspelt member would otherwise do nothing, and say nothing. */
  #checkMembers(role: string, given: object, known: readonly string[]): void {
    const unknown = Object.keys(given).find((key) => !known.includes(key));
    if (unknown) this.#fail(role, `has "${unknown}", which is not one of ${known.join(", ")}`);
  }

  #listOf<Kind extends "operators" | "commands" | keyof typeof NAMED_LISTS>(kind: Kind): NonNullable<Plugin[Kind]> {
    const list = this.plugin[kind] ?? [];
    return Array.isArray(list) ? (list as NonNullable<Plugin[Kind]>) : this.#fail(`member "${kind}"`, "is not a list");
  }

  #checkEntry(kind: string, entry: { name: string }, method: string): void {
    const isWhole = /^[A-Za-z]\w{0,31}$/.test(entry?.name ?? "") && typeof Reflect.get(entry, method) === "function";
    if (!isWhole) this.#fail(`list of ${kind}`, `has an entry that lacks a plain name or the function "${method}"`);
  }

  #addOperators(): void {
    for (const operator of this.#listOf("operators")) {
      const { name = "" } = operator?.specification ?? {};
      const role = `operator "${name}"`;
      if (!/^[A-Za-z][\w.:-]*$/.test(name)) this.#fail(role, "lacks a plain name, or is not made by defineOperator");
      if (createOperatorRegistry().find(name)) this.#fail(role, "has a name that is taken");
      this.#add("operators", userOperators, name, guardedOperator(new Routine(this.plugin.name, role, operator)));
    }
  }

  #addCommands(): void {
    for (const given of this.#listOf("commands")) {
      this.#checkEntry("commands", given, "run");
      const routine = new Routine(this.plugin.name, `command "${given.name}"`, given);
      const entry = commandOf(routine);
      if (builtInVocabulary().isCommand(entry.name)) throw routine.failure("has a name that is taken");
      this.#add("commands", userCommands, entry.name, entry);
    }
  }

  #addNamedLists(): void {
    for (const kind of Object.keys(NAMED_LISTS) as (keyof typeof NAMED_LISTS)[]) {
      const [table, method] = NAMED_LISTS[kind];
      for (const entry of this.#listOf(kind)) {
        this.#checkEntry(kind, entry, method);
        this.#add(kind, table as RoutineTable<unknown>, entry.name, entry);
      }
    }
    for (const { name, dofs = [] } of this.#listOf("elements")) {
      const unknown = dofs.find((dof) => !DOFS.includes(dof));
      if (unknown) this.#fail(`element "${name}"`, `has the unknown degree of freedom ${unknown}`);
      if (elementNumberOf(name)) this.#fail(`element "${name}"`, "has a name that is taken");
    }
    const misnamed = this.#listOf("failureCriteria").find(({ name }) => !USER_CRITERIA.includes(name));
    if (misnamed) this.#fail(`failure criterion "${misnamed.name}"`, "is not named USR1 to USR9");
  }
}

/** Adds all of a plugin to this thread, or on an error nothing of it. */
export function installPlugin(plugin: Plugin): PluginSummary & { remove(): void } {
  const installation = new Installation(plugin);
  try {
    installation.addAll();
  } catch (error) {
    installation.remove();
    throw error;
  }
  return { name: plugin.name, parts: installation.parts, remove: () => installation.remove() };
}
