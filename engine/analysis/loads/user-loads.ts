// Loads that a plugin works out, point by point. Each routine is told what the model gives there, and returns what acts.
import type { Routine } from "../../base/routines/routine.js";
import { RoutineTable } from "../../base/routines/routine-table.js";
import type { SurfaceLoad } from "../../elements/element-type.js";
import type { ElementPlace } from "../../elements/user/routines.js";
import { switchedOn } from "../../elements/user/user-properties.js";
import type { Model } from "../../model/model.js";
import type { RoutineName } from "../../model/user-routines.js";

export interface LoadPoint extends ElementPlace {
  readonly time: number;
  /** What the model's own loads give here and now. */
  readonly value: number;
  /** The number of the face, for a surface load. */
  readonly face?: number;
  /** The temperature here, where it is solved for. */
  readonly temperature?: number;
}

export type UserLoad = (point: LoadPoint) => number;

/** By a plugin's name for it: the label of the load, and the name that switches it on. */
export const USER_LOADS = {
  pressure: { label: "PRES", switch: "USERPR" },
  filmCoefficient: { label: "CONV", switch: "USERCV" },
  bulkTemperature: { label: "CONV2", switch: "USERCV" },
  heatFlux: { label: "HFLUX", switch: "USERFX" },
  heatGeneration: { label: "HGEN", switch: "USREFL" },
  temperature: { label: "TEMP", switch: "USREFL" },
} as const satisfies Record<string, { label: string; switch: RoutineName }>;

export type UserLoadName = keyof typeof USER_LOADS;

export const userLoads = Object.fromEntries(
  Object.keys(USER_LOADS).map((name) => [name, new RoutineTable<UserLoad>("load routine")]),
) as Record<UserLoadName, RoutineTable<UserLoad>>;

/** The load routines that a model has switched on, by the label of their load. */
export function loadRoutinesOf(model: Model): ReadonlyMap<string, Routine<UserLoad>> {
  const routines = new Map<string, Routine<UserLoad>>();
  if (!model.data.userRoutines?.length) return routines;
  for (const [name, load] of Object.entries(USER_LOADS)) {
    const routine = switchedOn(model, load.switch, userLoads[name as UserLoadName]);
    if (routine) routines.set(load.label, routine);
  }
  return routines;
}

export function loadBy(routine: Routine<UserLoad>, point: LoadPoint): number {
  const value = routine.call((load) => load(point));
  return routine.number(value, "the load");
}

/** The load with a routine between the model's values and the element. */
export function programmed(load: SurfaceLoad, routine: Routine<UserLoad>, element: number, time: number): SurfaceLoad {
  const table: SurfaceLoad["table"] = (variables, given = load.values[0]) => {
    const { X: x, Y: y, Z: z, TEMP: temperature } = variables;
    const value = load.table?.(variables) ?? given;
    const acting = loadBy(routine, { element, face: load.face, x, y, z, time, temperature, value });
    if (acting < 0 && load.label === "CONV") throw routine.failure(`gave ${acting} as the film coefficient`);
    return acting;
  };
  return { ...load, table };
}
