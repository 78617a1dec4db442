// The constraint equations of contact pairs: bonds, remote points, and rigid targets.
import { notSupported } from "../../../core/errors.js";
import { type Dof, ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import { carriedDofs } from "../../elements/catalogue.js";
import { pairedDofs } from "../../elements/contact/contact-elements.js";
import { distributingEquations, MOTIONS, nodalAxes, rigidEquations } from "../../model/equations.js";
import type { Model } from "../../model/model.js";
import type { ConstraintEquation } from "../../model/settings.js";
import { dot, type Vector3 } from "../../numerics/dense/vector3.js";
import type { Bodies } from "./bodies.js";
import { Detection, type Touch } from "./detection.js";
import { lawOfPair } from "./pair-law.js";
import { invalidPair, type Pair } from "./pairs.js";

const AXES: Vector3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]; // prettier-ignore

export const dofsOfPair = ({ keyopt, number, target }: Pair) =>
  pairedDofs(keyopt, number < 173 || (number === 175 && target.isPlane));

const motionsOf = (pair: Pair): readonly Dof[] =>
  pair.keyopt(1) === 2 ? [] : dofsOfPair(pair).includes("UZ") ? MOTIONS : ["UX", "UY", "ROTZ"];

const sameTemperature = (node: number, leader: number): ConstraintEquation => ({
  constant: 0,
  terms: [{ node, dof: "TEMP", coefficient: 1 }, { node: leader, dof: "TEMP", coefficient: -1 }], // prettier-ignore
});

/** Σ weight u · direction = 0, in the axes of the nodes. The contact node's largest term leads. */
export function alongDirection(bodies: Bodies, weights: Touch["weights"], direction: Vector3): ConstraintEquation {
  const { model, mesh } = bodies;
  const terms = [...weights].flatMap(([index, weight]) => {
    const node = mesh.nodeIds[index];
    const axes = nodalAxes(model, node);
    const own = TRANSLATIONS.map((dof, k) => ({
      node,
      dof,
      coefficient: weight * dot(axes[k], direction),
    }));
    return own.sort((a, b) => Math.abs(b.coefficient) - Math.abs(a.coefficient));
  });
  return { constant: 0, terms: terms.filter(({ coefficient }) => Math.abs(coefficient) > 1e-10) };
}

function bonds(bodies: Bodies, pair: Pair, detection: Detection): ConstraintEquation[] {
  const { mesh, model } = bodies;
  const nodes = [...detection.patches().keys()];
  const carried = carriedDofs(
    model,
    nodes.map((node) => mesh.nodeIds[node]),
  );
  if (pair.target.keyopt(5) === 0 && [...carried.values()].some((own) => ROTATIONS.some((dof) => own.has(dof)))) {
    throw notSupported(
      `Bonding the rotations of shells or beams in pair ${pair.id}`,
      "Use a penalty, with KEYOPT(2) = 0.",
    );
  }
  const dofs = dofsOfPair(pair);
  return detection.bonds().flatMap((touch) => {
    const directions = pair.keyopt(12) === 4 ? [touch.normal] : AXES.filter((_, k) => dofs.includes(TRANSLATIONS[k]));
    const motions = dofs.includes("UX") ? directions.map((axis) => alongDirection(bodies, touch.weights, axis)) : [];
    const terms = [...touch.weights].map(([own, coefficient]) => ({
      node: mesh.nodeIds[own],
      dof: "TEMP" as const,
      coefficient,
    }));
    return dofs.includes("TEMP") ? [...motions, { constant: 0, terms }] : motions;
  });
}

/** The contact surface moves rigidly with the pilot node, or that moves with its mean. */
function remotePoint(bodies: Bodies, pair: Pair, detection: Detection): ConstraintEquation[] {
  const { model, mesh } = bodies;
  const { keyopt, target, id, number } = pair;
  const patches = detection.patches();
  const [pilot, followers] = [mesh.nodeIds[target.pilot!], Array.from(patches.keys(), (node) => mesh.nodeIds[node])];
  const digits = String(target.keyopt(4)).split("").reverse();
  const motions = motionsOf(pair);
  const dofs = motions.filter(
    (dof, k) => !target.keyopt(4) || digits[target.isPlane ? k : MOTIONS.indexOf(dof)] === "1",
  );
  const isRigid = keyopt(4) === 2 || (keyopt(4) === 0 && number >= 175);
  if (!isRigid && (keyopt(4) !== 1 || keyopt(1) !== 0)) {
    throw notSupported(`That kind of remote point, in pair ${id},`, "Set KEYOPT(4) to 2, or for motion alone to 1.");
  }
  if (!isRigid) {
    const followerDofs = TRANSLATIONS.filter((dof) => motions.includes(dof));
    const weights = Array.from(patches.values(), ({ area }) => area);
    const moments = Array.from(patches.values(), ({ moment }) => moment);
    return distributingEquations(model, { node: pilot, dofs, followers, weights, moments, followerDofs });
  }
  const carried = carriedDofs(model, followers);
  return followers.flatMap((node) => [
    ...rigidEquations(
      model,
      pilot,
      node,
      dofs.filter((dof) => carried.get(node)?.has(dof)),
      motions,
    ),
    ...(keyopt(1) ? [sameTemperature(node, pilot)] : []),
  ]);
}

export function equationsOfPair(bodies: Bodies, pair: Pair): ConstraintEquation[] {
  const { id, keyopt, target } = pair;
  if (keyopt(12) < 4) throw invalidPair(id, "is met by equations but may open", "Set KEYOPT(12) to 4, 5 or 6.");
  const detection = new Detection(bodies, pair, lawOfPair(bodies, pair, false));
  if (target.nodes.size === 0 && target.pilot !== undefined) return remotePoint(bodies, pair, detection);
  return bonds(bodies, pair, detection);
}

/** Those that a constraint, a force, a coupling or an equation names at any of the nodes. */
function dofsSpokenOf({ loads, data }: Model, nodes: ReadonlySet<number>): Set<string> {
  const loaded = [loads.constraints, loads.forces].flatMap((table) =>
    [...table.usedColumns().ids].map((node, row) => ({ node, dof: table.labelAt(row) })),
  );
  const coupled = [...data.couplings.values()].flatMap(({ nodes: own, dof }) => own.map((node) => ({ node, dof })));
  const all = [...loaded, ...coupled, ...[...data.equations.values()].flatMap(({ terms }) => terms)];
  return new Set(all.filter(({ node }) => nodes.has(node)).map(({ dof }) => dof));
}

/** A rigid target follows its pilot node, which is held unless it is spoken of. Without one, each direction is. */
export function equationsOfTarget(bodies: Bodies, pair: Pair): ConstraintEquation[] {
  const { model, mesh } = bodies;
  const { rigidNodes, pilot, keyopt, nodes } = pair.target;
  const motions = motionsOf(pair);
  const translations = TRANSLATIONS.filter((dof) => motions.includes(dof));
  const followers = [...rigidNodes].filter((node) => node !== pilot).map((node) => mesh.nodeIds[node]);
  const leader = pilot === undefined ? undefined : mesh.nodeIds[pilot];
  const own = new Set(leader ? [leader] : followers);
  const spoken = dofsSpokenOf(model, own);
  const isAttached =
    pilot !== undefined && bodies.elementsAt(pilot).some((other) => bodies.familyAt(other) !== "target");
  const isFree = keyopt(2) || nodes.size === 0 || isAttached || (leader && motions.some((dof) => spoken.has(dof)));
  const still = isFree ? [] : (leader ? motions : translations).filter((dof) => !spoken.has(dof));
  const held = [...own].flatMap((node) =>
    still.map((dof) => ({ constant: 0, terms: [{ node, dof, coefficient: 1 }] })),
  );
  if (!leader) return held;
  const following = followers.flatMap((node) => [
    ...rigidEquations(model, leader, node, translations, motions),
    ...(pair.keyopt(1) ? [sameTemperature(node, leader)] : []),
  ]);
  return [...following, ...held];
}
