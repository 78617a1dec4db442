// Which loads change within a step, so that a solve knows what it may keep from one substep to the next.
import { sameValues } from "../../../core/data/arrays.js";
import type { LoadTable } from "../../model/load-table.js";
import type { Loads } from "../../model/loads.js";
import type { StepLoads } from "./load-step.js";

const ELEMENT_TABLES = ["surface", "nodeBody", "elementBody"] as const;

function hasRow(table: LoadTable, test: (label: string, row: number) => boolean): boolean {
  for (let row = 0; row < table.count; row++) if (test(table.labelAt(row), row)) return true;
  return false;
}

const sameTable = (a: LoadTable, b: LoadTable) =>
  (["ids", "slot", "values"] as const).every((name) => sameValues(a.usedColumns()[name], b.usedColumns()[name]));

const globalText = ({ global }: Loads) => JSON.stringify(global);

/** Whether any load acts through the elements, as nodal forces and constraints do not. */
export function hasElementLoads(loads: Loads): boolean {
  const { inertia, componentInertia, uniform } = loads.global;
  const values = [...Object.values(inertia).flat(), ...Object.values(uniform), ...componentInertia];
  return ELEMENT_TABLES.some((name) => loads[name].count > 0) || values.some((value) => value !== 0);
}

/** Whether the loads that act through the elements are the same throughout the step. */
export function elementLoadsAreSteady({ current, previous, stepped, isProgrammed }: StepLoads): boolean {
  if (isProgrammed) return false;
  const hasTables = (table: LoadTable) => hasRow(table, (_, row) => table.tableAt(row) !== undefined);
  if (ELEMENT_TABLES.some((name) => hasTables(current[name])) || globalText(current).includes('"table"')) return false;
  if (stepped) return true;
  if (!previous) return !hasElementLoads(current);
  return (
    globalText(current) === globalText(previous) &&
    ELEMENT_TABLES.every((name) => sameTable(current[name], previous[name]))
  );
}

/** Whether a thermal load may follow the temperature, or a film coefficient changes. Either calls for iteration. */
export function thermalLoadsVary(step: StepLoads): boolean {
  if (step.isProgrammed) return true;
  const { surface, nodeBody, elementBody, global } = step.current;
  const isRamped = !step.stepped && step.previous !== undefined && !sameTable(surface, step.previous.surface);
  const follows = (label: string, row: number) =>
    label === "RAD" ||
    (/^(CONV|HFLU)/.test(label) && surface.tableAt(row) !== undefined) ||
    (label === "CONV" && (isRamped || surface.valuesAt(row)[0] < 0));
  const generates = (table: LoadTable) => hasRow(table, (label, row) => label === "HGEN" && !!table.tableAt(row));
  return (
    hasRow(surface, follows) || generates(nodeBody) || generates(elementBody) || typeof global.uniform.HGEN === "object"
  );
}
