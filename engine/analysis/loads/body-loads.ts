// BFE overrides BF, which overrides BFUNIF.
import type { BodyLayout } from "../../elements/element-type.js";
import type { LoadValue } from "../../model/load-table.js";
import type { Loads } from "../../model/loads.js";
import type { LoadState } from "./load-state.js";
import { findValue } from "./load-step.js";
import { loadBy } from "./user-loads.js";

/** An element, as far as its body loads go. */
export interface LoadedBody {
  readonly id: number;
  readonly coordinates: Float64Array;
  /** 0 for a dropped midside node. */
  nodeIdAt(node: number): number;
  /** Where temperatures are solved for, a table may depend on them. */
  temperatureAt(node: number): number | undefined;
}

/** A layout whose locations may be numbered otherwise than BFE numbers them. */
export interface SlottedLayout extends BodyLayout {
  readonly slots?: readonly number[];
}

/** Fills `values` with the load at each location of the layout. */
export function bodyLoad(
  state: LoadState,
  label: string,
  body: LoadedBody,
  layout: SlottedLayout,
  values: Float64Array,
) {
  modelsLoad(state, label, body, layout, values);
  const routine = state.routines.get(label);
  if (!routine) return;
  layout.nodes.forEach((node, k) => {
    const [x, y, z] = body.coordinates.subarray(3 * node, 3 * node + 3);
    const temperature = body.temperatureAt(node);
    values[k] = loadBy(routine, { element: body.id, x, y, z, time: state.time, temperature, value: values[k] });
  });
}

function modelsLoad(state: LoadState, label: string, body: LoadedBody, layout: SlottedLayout, values: Float64Array) {
  const { current, previous } = state.step;
  const uniform = state.uniform(label);
  if (typeof uniform === "number" && !state.step.hasBodyLoad(label)) {
    values.fill(uniform);
    return;
  }
  const at = (value: LoadValue, location: number) => {
    if (typeof value === "number") return value;
    const node = layout.nodes[location];
    const TEMP = body.temperatureAt(node);
    return state.atPlace(value, body.coordinates.subarray(3 * node, 3 * node + 3), TEMP === undefined ? {} : { TEMP });
  };
  let tabular = false;
  givenValues(current, label, body, layout, values, (value, location) => {
    tabular ||= typeof value !== "number";
    return at(value, location);
  });
  const start = state.fraction < 1 && !tabular ? values.map(() => NaN) : undefined;
  if (start && previous) {
    givenValues(previous, label, body, layout, start, (value) => (typeof value === "number" ? value : NaN));
  }
  for (let k = 0; k < values.length; k++) {
    // The uniform value steps; only what is given, or was, ramps.
    const ramps = start && !(Number.isNaN(values[k]) && Number.isNaN(start[k]));
    if (Number.isNaN(values[k])) values[k] = at(uniform, k);
    if (!ramps) continue;
    const from = Number.isNaN(start[k]) ? at(state.uniform(label, previous), k) : start[k];
    values[k] = from + state.fraction * (values[k] - from);
  }
}

/** What BFE or else BF gives each location; NaN where neither does. */
function givenValues(
  { elementBody, nodeBody }: Loads,
  label: string,
  body: LoadedBody,
  layout: SlottedLayout,
  values: Float64Array,
  evaluate: (value: LoadValue, location: number) => number,
): void {
  const read = (value: LoadValue | undefined, k: number) => (value === undefined ? NaN : evaluate(value, k));
  const given = Array.from(values, (_, k) => findValue(elementBody, body.id, label, layout.slots?.[k] ?? k));
  if (given.every((value) => value === undefined)) {
    for (let k = 0; k < values.length; k++)
      values[k] = read(findValue(nodeBody, body.nodeIdAt(layout.nodes[k]), label), k);
    return;
  }
  // One table for the whole element is still a function of place.
  const wholeElement = typeof given[0] === "object" && given.findLastIndex((value) => value !== undefined) === 0;
  for (let k = 0; k < values.length; k++) values[k] = read(wholeElement ? given[0] : given[k], k);
  layout.complete(values);
}
