// What SLOAD makes of each pretension node in a load step.
import { Loads, type SavedLoads } from "../../model/loads.js";
import type { Model } from "../../model/model.js";
import type { Structure } from "../system/structure.js";

const TINY = 1e-3;

const loadedSections = ({ properties }: Model) =>
  [...properties.sections.values()].filter(({ tightening }) => tightening);

export const hasBoltLoads = (model: Model) => loadedSections(model).length > 0;

/** `reached` gives the last solution. Without a `step`, as for modes, every bolt is locked. */
export function withBoltLoads(
  structure: Structure,
  given: SavedLoads,
  step: number | undefined,
  reached: () => Float64Array | undefined,
): SavedLoads {
  if (!hasBoltLoads(structure.model)) return given;
  const loads = new Loads(new Loads(given).copy());
  for (const { data, tightening } of loadedSections(structure.model)) {
    const [node] = data;
    const slot = structure.slotOf(node, "UX");
    if (slot < 0) continue;
    for (const table of [loads.constraints, loads.forces]) table.remove((id, dof) => id === node && dof === "UX");
    const stages = tightening!.stages.filter(Boolean);
    const stage = step ? stages.findLast(({ applied }) => applied <= step) : undefined;
    const isLocked = !step || (stage ? step >= (stage.locked ?? Infinity) : tightening!.before === "LOCK");
    if (isLocked) loads.constraints.set(node, "UX", 0, reached()?.[slot] ?? 0);
    else if (stage) loads[stage.isForce ? "forces" : "constraints"].set(node, "UX", 0, stage.value);
    else if (tightening!.before === "TINY") loads.forces.set(node, "UX", 0, TINY * stages[0].value);
  }
  return loads.save();
}
