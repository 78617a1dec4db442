// The axes and the thickness that plugins give an element, where USRCAL has switched them on.
import type { Routine } from "../../base/routines/routine.js";
import type { RoutineTable } from "../../base/routines/routine-table.js";
import type { CoordinateSystem } from "../../data/properties.js";
import { anglesFromDirections, GLOBAL_CARTESIAN } from "../../model/coordinates.js";
import { shapeAt } from "../../model/element-forms.js";
import type { Model } from "../../model/model.js";
import { isSwitchedOn, type RoutineName } from "../../model/user-routines.js";
import { add, cross, norm, scale, type Vector3 } from "../../numerics/dense/index.js";
import type { ElementSetup } from "../element-type.js";
import { userOrientations, userThicknesses } from "./routines.js";

/** The only routine of a kind, if the model has it switched on and a plugin has one. */
export function switchedOn<Part>(model: Model, name: RoutineName, routines: RoutineTable<Part>) {
  const isUsed = isSwitchedOn(model, name) && routines.all.length > 0;
  return isUsed ? routines.choose(undefined, `The user routine ${name}`) : undefined;
}

/** At rest, whatever shape the element is seen in. */
function cornersOf(model: Model, element: number): Vector3[] {
  const { corners } = shapeAt(model, model.elements.require(element));
  return corners.map((node) => [...model.nodes.positionAt(model.nodes.require(node))] as Vector3);
}

function systemOf(routine: Routine<unknown>, given: { x: unknown; y: unknown }): CoordinateSystem {
  const [x, y] = [routine.numbers(given.x, 3, "the x axis"), routine.numbers(given.y, 3, "the y axis")];
  if (!(norm(cross(x, y)) > 1e-9 * norm(x) * norm(y))) throw routine.failure("gave axes that span no plane");
  return { ...GLOBAL_CARTESIAN, angles: anglesFromDirections(x, y) };
}

export function orientationOf(model: Model, material: number, own?: CoordinateSystem): ElementSetup["systemOf"] {
  const routine = switchedOn(model, "USERAN", userOrientations);
  if (!routine) return () => own;
  return ({ id }) => {
    const corners = cornersOf(model, id);
    const sum = corners.reduce((total, corner) => add(total, corner));
    const [x, y, z] = scale(sum, 1 / corners.length);
    const axes = routine.call((orient) => orient({ element: id, material, x, y, z }));
    return axes ? systemOf(routine, axes) : own;
  };
}

export function thicknessesOf(model: Model): ElementSetup["thicknessesOf"] {
  const routine = switchedOn(model, "UTHICK", userThicknesses);
  if (!routine) return undefined;
  return ({ id }, given) =>
    cornersOf(model, id).map(([x, y, z], corner) => {
      const thickness = routine.call((measure) => measure({ element: id, x, y, z, value: given[corner] }));
      if (routine.number(thickness, "the thickness") > 0) return thickness;
      throw routine.failure(`gave ${thickness} as the thickness`);
    });
}
