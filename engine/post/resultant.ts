import type { MeshedRegion } from "../../core/data/index.js";
import { isTemperature, ROTATIONS, TRANSLATIONS } from "../data/dofs.js";
import type { Resultant } from "../data/loading.js";
import type { NodalValues } from "../data/result-source.js";
import { add, cross, type Vector3, vectorAt } from "../numerics/dense/index.js";
import { leaveNodalAxes } from "./result-axes.js";

/** The sum of nodal forces, moments and heat flows, which are in nodal axes. */
export function resultantOf(
  { dofs, nodes, values }: NodalValues,
  mesh: MeshedRegion,
  angles?: Float64Array,
): Resultant {
  const columns = [...TRANSLATIONS, ...ROTATIONS].map((dof) => dofs.indexOf(dof));
  const heatColumns = dofs.flatMap((dof, column) => (isTemperature(dof) ? [column] : []));
  const own = new Float64Array(6);
  let force: Vector3 = [0, 0, 0];
  let moment: Vector3 = [0, 0, 0];
  let heat = 0;
  nodes.forEach((node, row) => {
    const start = row * dofs.length;
    for (const column of heatColumns) heat += values[start + column] || 0;
    for (let k = 0; k < 6; k++) own[k] = (columns[k] >= 0 && values[start + columns[k]]) || 0;
    if (!own.some(Boolean)) return;
    if (angles) for (const offset of [0, 3]) leaveNodalAxes(angles, node, own, offset);
    force = add(force, own);
    moment = add(moment, add(vectorAt(own, 1), cross(vectorAt(mesh.coordinates, node), own)));
  });
  return { force, moment, heat };
}
