// Contact between two sets of faces, and bolts.
import type { Schemas } from "../../core/contract.js";
import { constantCurve } from "../data/properties.js";
import { activeDofs } from "../elements/catalogue.js";
import { facesOf } from "../elements/topology.js";
import { setProperty } from "../model/materials.js";
import type { Model } from "../model/model.js";
import { cutForPretension } from "../model/pretension.js";
import { CONTACT_REALS, setRealConstants } from "../model/real-constants.js";
import { highestKey } from "../model/renumbering.js";
import { overlayFaces } from "../model/surfaces.js";
import { dot, norm, normalize, subtract } from "../numerics/dense/vector3.js";
import { idsOf } from "./entities.js";
import { invalidDefinition } from "./paths.js";

/** KEYOPT(12) and KEYOPT(2). */
const BEHAVIOURS = { frictionless: 0, frictional: 0, rough: 1, noSeparation: 4, bonded: 5 };
const METHODS = { augmented: 0, penalty: 1, equations: 2 };

const nextKey = (...maps: Map<number, unknown>[]) => Math.max(...maps.map(highestKey)) + 1;

export function defineContact(model: Model, given: Schemas["ContactConnection"], path: string): void {
  const { behaviour = "bonded", method = "augmented", friction, conductance, interference, closeGap, pinball } = given;
  const { elementTypes, materials, realSets } = model.properties;
  const dofs = activeDofs(model);
  const [moves, conducts] = [dofs.includes("UX"), dofs.includes("TEMP")];
  const holds = BEHAVIOURS[behaviour] >= 4;
  const fault = (key: string, message: string, remedy: string) => invalidDefinition(message, remedy, `${path}.${key}`);
  if ((behaviour === "frictional") !== (friction !== undefined)) {
    throw fault("friction", "Friction and frictional contact go together.", "Give both, or neither.");
  }
  if (method === "equations" && (!holds || interference || conductance !== undefined)) {
    throw fault("method", "Equations hold two faces together, exactly.", "Use them with bonded or noSeparation alone.");
  }
  if (method !== "equations" && conducts !== (conductance !== undefined)) {
    throw fault(
      "conductance",
      "A joint has a conductance if, and only if, the model has temperatures.",
      "Give it, or leave it out.",
    );
  }
  const [real, mat] = [nextKey(realSets, elementTypes), nextKey(materials)];
  setProperty(model, mat, "MU", constantCurve(friction ?? 0));
  const constants = { FKN: given.stiffnessFactor, PINB: pinball && -pinball, CNOF: interference, TCC: conductance };
  for (const [name, value] of Object.entries(constants)) {
    setRealConstants(model, real, CONTACT_REALS[name as keyof typeof constants], [value]);
  }
  const physics = conducts ? (moves ? 1 : 2) : 0;
  const keyopts = { 1: physics, 2: METHODS[method], 5: closeGap ? 3 : 0, 9: holds ? 3 : 0, 12: BEHAVIOURS[behaviour] };
  const { attributes } = model.data.active;
  for (const side of ["contact", "target"] as const) {
    const nodes = new Set(idsOf(model, "node", given[side], `${path}.${side}`));
    const type = nextKey(elementTypes);
    const laid = (side === "contact" ? [174, 172] : [170, 169]).some((number) => {
      elementTypes.set(type, { number, keyopts: side === "contact" ? keyopts : {} });
      model.data.active.attributes = { ...attributes, type, real, mat };
      return overlayFaces(model, facesOf, { includes: (node) => nodes.has(node) }) > 0;
    });
    model.data.active.attributes = attributes;
    if (!laid) throw fault(side, "No outer face has all its nodes there.", "Give the nodes of whole faces.");
  }
}

export function defineBolt(model: Model, given: Schemas["BoltConnection"], path: string): void {
  const { point, axis, force, shortening, step = 1 } = given;
  if ((force === undefined) === (shortening === undefined) || norm(axis) === 0) {
    throw invalidDefinition("The bolt is not described.", "Give an axis that has a length, and force or shortening.");
  }
  const section = nextKey(model.properties.sections);
  const elements = idsOf(model, "element", given.elements, `${path}.elements`);
  const isBeyond = (centroid: ArrayLike<number>) => dot(subtract(centroid, point), axis) > 0;
  cutForPretension(model, { section, elements, direction: normalize(axis), isBeyond });
  const stage = { isForce: force !== undefined, value: force ?? shortening!, applied: step, locked: step + 1 };
  model.properties.sections.get(section)!.tightening = { before: "LOCK", stages: [stage] };
}
