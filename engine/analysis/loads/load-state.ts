import { type Dof, isTemperature } from "../../data/dofs.js";
import type { SurfaceLoad } from "../../elements/element-type.js";
import type { LoadValue } from "../../model/load-table.js";
import type { Loads } from "../../model/loads.js";
import type { Model } from "../../model/model.js";
import { findValue, type StepLoads, valueAtRow } from "./load-step.js";
import { ramped, tableLoad, type Variables } from "./load-tables.js";
import { loadRoutinesOf, programmed } from "./user-loads.js";

const NO_LOADS: readonly SurfaceLoad[] = [];
/** Surface loads that are temperatures, and so ramp from the uniform temperature instead of from zero. */
const SURROUNDING_TEMPERATURES = ["CONV2", "RAD2"];
/** Surface "loads" that are properties of the surface. They hold from the start of the first step. */
const SURFACE_PROPERTIES = ["CONV", "RAD"];

/** A convection that was given no bulk temperature has one of zero, which a routine may change. */
function withBulkTemperatures(loads: SurfaceLoad[]): SurfaceLoad[] {
  const hasBulk = (face: number) => loads.some((load) => load.label === "CONV2" && load.face === face);
  const lacking = loads.filter(({ label, face }) => label === "CONV" && !hasBulk(face));
  return [...loads, ...lacking.map(({ face, values }) => ({ label: "CONV2", face, values: values.map(() => 0) }))];
}

/** Every load at one instant of a step. */
export class LoadState {
  readonly model: Model;
  readonly step: StepLoads;
  /** How far the loads have come from those of the step before: 1 throughout a stepped step. */
  readonly fraction: number;
  readonly time: number;
  /** Those of plugins, by the label of their load. */
  readonly routines: ReturnType<typeof loadRoutinesOf>;
  readonly #tables = new Map<string, (variables: Variables) => number>();

  constructor(model: Model, step: StepLoads, fractionOfStep: number, time: number) {
    this.model = model;
    this.step = step;
    this.fraction = step.stepped ? 1 : fractionOfStep;
    this.time = time;
    this.routines = loadRoutinesOf(model);
  }

  /** Visits each constraint or force: a force comes under the label of its degree of freedom. */
  forEachNodal(kind: "constraints" | "forces", visit: (nodeId: number, dof: Dof, value: number) => void): void {
    const table = this.step.current[kind];
    const { ids, slot } = table.columns;
    for (let row = 0; row < table.count; row++) {
      if (slot[row] !== 0) continue;
      const dof = table.labelAt(row);
      const value = valueAtRow(table, row);
      if (typeof value !== "number") {
        visit(ids[row], dof, this.atNode(value, ids[row]));
        continue;
      }
      const from = this.fraction !== 1 ? findValue(this.step.previous?.[kind], ids[row], dof) : undefined;
      const startOfNew = kind === "constraints" && isTemperature(dof) ? this.#startingTemperature : 0;
      visit(ids[row], dof, ramped(from, value, this.fraction, startOfNew));
    }
  }

  surfaceLoadsOf(elementId: number): readonly SurfaceLoad[] {
    const loads = this.step.surfaceRowsOf(elementId)?.map((row) => this.#surfaceLoad(elementId, row));
    if (!loads || this.routines.size === 0) return loads ?? NO_LOADS;
    return withBulkTemperatures(loads).map((load) => {
      const routine = this.routines.get(load.label);
      return routine ? programmed(load, routine, elementId, this.time) : load;
    });
  }

  /** BFUNIF, in `loads`. Without one, a body is at the reference temperature and has no other load. */
  uniform(label: string, loads: Loads = this.step.current): LoadValue {
    return loads.global.uniform[label] ?? (label === "TEMP" ? loads.global.referenceTemperature : 0);
  }

  atNode(value: LoadValue, nodeId: number): number {
    if (typeof value === "number") return value;
    const { nodes } = this.model;
    return this.atPlace(value, nodes.positionAt(nodes.require(nodeId)));
  }

  atPlace(value: LoadValue, [X, Y, Z]: Iterable<number>, variables?: Variables): number {
    return typeof value === "number" ? value : this.table(value.table)({ X, Y, Z, ...variables });
  }

  table(name: string): (variables: Variables) => number {
    let load = this.#tables.get(name);
    if (!load) this.#tables.set(name, (load = tableLoad(this.model, name, { TIME: this.time, FREQ: this.time })));
    return load;
  }

  get #startingTemperature(): number {
    const temperature = this.uniform("TEMP", this.step.previous);
    return typeof temperature === "number" ? temperature : 0;
  }

  #surfaceLoad(elementId: number, row: number): SurfaceLoad {
    const { current, previous } = this.step;
    const label = current.surface.labelAt(row);
    const face = current.surface.columns.slot[row];
    const values = current.surface.valuesAt(row);
    const name = current.surface.tableAt(row);
    if (name !== undefined) return { label, face, values, table: this.table(name) };
    if (this.fraction === 1 || (!previous && SURFACE_PROPERTIES.includes(label))) return { label, face, values };
    const before = previous?.surface.find(elementId, label, face) ?? -1;
    const from = before >= 0 && !previous!.surface.tableAt(before) ? previous!.surface.valuesAt(before) : undefined;
    // A film coefficient that is new, or that names a material, is not ramped.
    if (SURFACE_PROPERTIES.includes(label) && (values[0] < 0 || !from || from[0] < 0)) return { label, face, values };
    const startOfNew = SURROUNDING_TEMPERATURES.includes(label) ? this.#startingTemperature : 0;
    const now = values.map((value, k) => ramped(from?.[k], value, this.fraction, startOfNew));
    return { label, face, values: now, unramped: values };
  }
}
