// An element as it would be in another place or state, so that one formulation can serve another.
import { type Dof, ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import type { Element, Formulation } from "../element-type.js";

/** For UX, UY, UZ, ROTX, ROTY and ROTZ: the place of each among a node's unknowns, or -1. */
export const motionColumns = (dofs: readonly Dof[]) => [...TRANSLATIONS, ...ROTATIONS].map((dof) => dofs.indexOf(dof));

export function viewOf(element: Element, changes: Partial<Element>): Element {
  const { id, time, coordinates, values, rates, surfaceLoads, acceleration, history } = element;
  return {
    ...{ id, time, coordinates, values, rates, surfaceLoads, acceleration, history },
    earlierValues: () => element.earlierValues(),
    bodyLoad: (label, loads, layout) => element.bodyLoad(label, loads, layout),
    placeOf: (position) => element.placeOf(position),
    initialStateAt: (place) => element.initialStateAt(place),
    ...changes,
  };
}

/** The places of its nodes once they have moved by `values`. */
export function movedNodes(element: Element, dofs: readonly Dof[], values = element.values): Float64Array {
  const columns = motionColumns(dofs);
  return element.coordinates.map((place, k) => {
    const column = columns[k % 3];
    return column < 0 ? place : place + values[Math.floor(k / 3) * dofs.length + column];
  });
}

export const movedView = (dofs: readonly Dof[]) => (element: Element) =>
  viewOf(element, { coordinates: movedNodes(element, dofs) });

type Inherited = Pick<Formulation, "nonlinear" | "surfaceLoads" | "mass" | "damping" | "externalForces">;

/** What a nonlinear form has of its linear one. With `deformed`, its loads follow it. */
export function inherited(linear: Formulation, deformed?: Formulation["deformed"]): Inherited & Partial<Formulation> {
  const { surfaceLoads } = linear;
  const [mass, damping] = [linear.mass?.bind(linear), linear.damping?.bind(linear)];
  const externalForces = linear.externalForces?.bind(linear);
  if (!deformed) {
    return {
      nonlinear: true,
      surfaceLoads,
      mass,
      damping,
      externalForces,
      inertiaForces: linear.inertiaForces?.bind(linear),
    };
  }
  return {
    ...{ nonlinear: true, surfaceLoads, mass, deformed },
    damping: damping && ((element, C) => damping(deformed(element), C)),
    externalForces(element, forces) {
      if (element.surfaceLoads.length > 0) externalForces?.(deformed(element), forces);
    },
  };
}
