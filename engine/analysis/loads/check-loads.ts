// A load that has no effect because its physics is not in the model is in order. Any other must act, or be refused.
import { GussetError, notSupported } from "../../../core/errors.js";
import type { Monitor } from "../../base/monitor.js";
import { type Dof, FORCE_OF_DOF, isTemperature, ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import { orientationPosition } from "../../data/element-library.js";
import { typeAt } from "../../model/element-forms.js";
import type { Model } from "../../model/model.js";
import type { Loads } from "../../model/loads.js";
import type { Structure } from "../system/structure.js";
import { labelsOf, valueAtRow } from "./load-step.js";

type Physics = "structural" | "thermal" | "other";

const STRUCTURAL_DOFS: readonly Dof[] = [...TRANSLATIONS, ...ROTATIONS, "WARP"];
const THERMAL_LOADS = /^(CONV|HFLU|RAD|RDSF|HGEN)/;
const BODY_LOADS = ["TEMP", "HGEN"];

function physicsOfDof(dof: Dof): Physics {
  if (STRUCTURAL_DOFS.includes(dof)) return "structural";
  return isTemperature(dof) ? "thermal" : "other";
}

const hasPhysics = (dofs: readonly Dof[], physics: Physics) => dofs.some((dof) => physicsOfDof(dof) === physics);

export function checkLoads(structure: Structure, loads: Loads, monitor: Monitor): void {
  checkForces(structure, loads, monitor);
  checkSurfaceLoads(structure, loads);
  const labels = [...labelsOf(loads.nodeBody), ...labelsOf(loads.elementBody)];
  const uniform = Object.keys(loads.global.uniform).filter((label) => loads.global.uniform[label] !== 0);
  const swells = structure.groups.some(({ materials }) => materials.some((material) => material.table("SWEL")));
  const other = [...labels, ...uniform].find((label) => !BODY_LOADS.includes(label) && !(label === "FLUE" && swells));
  if (other) throw notSupported(`The body load ${other}`, "Delete it with BFDELE or BFEDELE.");
}

function checkForces(structure: Structure, { forces }: Loads, monitor: Monitor): void {
  const [leftOut, idle] = [new Set<number>(), new Set<number>()];
  let orienting: Set<number> | undefined;
  for (let row = 0; row < forces.count; row++) {
    const node = forces.columns.ids[row];
    const dof = forces.labelAt(row);
    if (valueAtRow(forces, row) === 0 || structure.slotOf(node, dof) >= 0) continue;
    if (!hasPhysics(structure.dofs, physicsOfDof(dof))) continue;
    if (structure.isLeftOut(node)) leftOut.add(node);
    else if ((orienting ??= orientationNodes(structure.model)).has(node)) idle.add(node);
    else throw forceOnNothing(node, dof);
  }
  for (const [nodes, reason] of [
    [leftOut, "their elements are not selected"],
    [idle, "they only orient beams"],
  ] as const) {
    const [first] = nodes;
    if (first) monitor.warn(`Forces on ${nodes.size} nodes, such as node ${first}, do not act: ${reason}.`);
  }
}

/** LMESH makes these unseen, so F,ALL takes them in. */
function orientationNodes(model: Model): Set<number> {
  const nodeOf = (row: number) => model.elements.nodesAt(row)[orientationPosition(typeAt(model, row))];
  return new Set(Array.from(model.elements.selectedRows(), nodeOf));
}

const forceOnNothing = (node: number, dof: Dof) =>
  new GussetError("load_unsupported", {
    message: `Node ${node} carries ${FORCE_OF_DOF.get(dof)}, but no element gives it the degree of freedom ${dof}.`,
    remedy: "Move the load to a node of an element that can take it, or spread it over such nodes with RBE3.",
    details: { node, dof },
  });

function checkSurfaceLoads(structure: Structure, { surface }: Loads): void {
  for (let row = 0; row < surface.count; row++) {
    const element = surface.columns.ids[row];
    const group = structure.groupAt(structure.mesh.elementIndex(element));
    const label = surface.labelAt(row);
    const face = surface.columns.slot[row];
    if (!group || group.formulation.surfaceLoads?.[label]?.includes(face)) continue;
    const isZero = !surface.tableAt(row) && surface.valuesAt(row).every((value) => value === 0);
    // The imaginary part of a pressure belongs to a harmonic analysis alone.
    if (isZero || label === "PRES2") continue;
    if (!hasPhysics(group.dofs, THERMAL_LOADS.test(label) ? "thermal" : "structural")) continue;
    const remedy = "Delete it with SFEDELE, or apply it to a face that takes it.";
    throw notSupported(`The load ${label} on face ${face} of element ${element} (${group.name})`, remedy, { element });
  }
}
