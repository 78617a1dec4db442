// The moments of a solve at which plugins, or macros named after USRCAL's routines, are called.
import type { Routine } from "../base/routines/routine.js";
import { RoutineTable } from "../base/routines/routine-table.js";
import type { Monitor } from "../base/monitor.js";
import { userOrientations, userThicknesses } from "../elements/user/routines.js";
import type { Model } from "../model/model.js";
import { type ModelHolder, ModelView } from "../model/model-view.js";
import { HOOK_ROUTINES, isSwitchedOn, ROUTINE_NAMES, routineMissing } from "../model/user-routines.js";
import { USER_LOADS, type UserLoadName, userLoads } from "./loads/user-loads.js";
import type { Structure } from "./system/structure.js";

export type HookName = keyof typeof HOOK_ROUTINES;

export interface SolvePlace {
  readonly step: number;
  /** That at which the step or the substep ends. */
  readonly time: number;
  readonly substep?: number;
  readonly iteration?: number;
  /** After an iteration: what is out of balance, as a share of the forces. */
  readonly residual?: number;
}

export interface HookEvent extends SolvePlace {
  /** Parameters may be set, and tables that depend on them follow. */
  readonly model: ModelView;
  /** After an iteration or a substep: an unknown, such as UX, in the axes of its node. NaN where there is none. */
  solution(node: number, dof: string): number;
  print(text: string): void;
  warn(message: string): void;
}

export type UserHooks = { readonly [Name in HookName]?: (event: HookEvent) => void } & {
  /** True runs them in every solve, with no USRCAL. */
  readonly always?: boolean;
};

export const userHooks = new RoutineTable<UserHooks>("hook");

export interface HookSurroundings extends Pick<ModelHolder, "assign" | "useParameter"> {
  readonly monitor: Monitor;
  print?(text: string): void;
  /** Gives the way to run the macro file of that name, if there is one. */
  hookMacro?(name: string): (() => void) | undefined;
}

export class Hooks {
  readonly #callers = new Map<HookName, ((event: HookEvent) => void)[]>();

  constructor(
    private readonly model: Model,
    private readonly surroundings: HookSurroundings,
  ) {
    for (const name of Object.keys(HOOK_ROUTINES) as HookName[]) this.#callers.set(name, this.#callersOf(name));
    const missing = ROUTINE_NAMES.find((name) => model.data.userRoutines?.includes(name) && !this.#exists(name));
    if (missing) throw routineMissing(missing);
  }

  get areCalled(): boolean {
    return [...this.#callers.values()].some((callers) => callers.length > 0);
  }

  fire(name: HookName, place: SolvePlace, state?: { structure: Structure; solution: Float64Array }): void {
    const callers = this.#callers.get(name)!;
    if (callers.length === 0) return;
    const event: HookEvent = {
      ...place,
      model: new ModelView({
        model: this.model,
        assign: this.surroundings.assign?.bind(this.surroundings),
        useParameter: this.surroundings.useParameter?.bind(this.surroundings),
      }),
      solution: (node, dof) => state?.solution[state.structure.slotOf(node, dof.toUpperCase())] ?? NaN,
      print: (text) => this.surroundings.print?.(String(text)),
      warn: (message) => this.surroundings.monitor.warn(String(message)),
    };
    for (const call of callers) call(event);
  }

  #callersOf(name: HookName) {
    const isOn = isSwitchedOn(this.model, HOOK_ROUTINES[name]);
    const routines = userHooks.all.filter(({ part }) => part[name] && (isOn || part.always));
    const macro = isOn ? this.surroundings.hookMacro?.(`${HOOK_ROUTINES[name].toLowerCase()}.mac`) : undefined;
    const callerOf = (routine: Routine<UserHooks>) => (event: HookEvent) => routine.call((part) => part[name]!(event));
    return [...routines.map(callerOf), ...(macro ? [macro] : [])];
  }

  #exists(name: string): boolean {
    const loads = (Object.keys(USER_LOADS) as UserLoadName[]).filter((load) => USER_LOADS[load].switch === name);
    const others = { USERAN: [userOrientations], UTHICK: [userThicknesses] }[name] ?? [];
    const hasHook = [...this.#callers].some(([hook, callers]) => HOOK_ROUTINES[hook] === name && callers.length > 0);
    return hasHook || [...loads.map((load) => userLoads[load]), ...others].some(({ all }) => all.length > 0);
  }
}
