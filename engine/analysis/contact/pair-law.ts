// What a pair's real constants and KEYOPTs mean.
import { notSupported } from "../../../core/errors.js";
import type { ContactLaw } from "../../elements/contact/contact-law.js";
import { constantsAt, type MaterialProperties } from "../../materials/material.js";
import { userFrictionOf } from "../../materials/user/user-laws.js";
import { CONTACT_REALS as REAL, TABULAR } from "../../model/real-constants.js";
import { isUserTable } from "../../model/user-routines.js";
import { tableLoad } from "../loads/load-tables.js";
import type { Bodies } from "./bodies.js";
import { invalidPair, isNodeToNode, type Pair } from "./pairs.js";

const UNBUILT = { PMAX: 7, PMIN: 8, FKOP: 11, SBCT: 16, RDVF: 17, DC: 22, TNOP: 24, PPCN: 27 };
const UNBUILT_OF_178 = { CV1: 12, CV2: 13 };

/** The normal stiffness at FKN = 1, in moduli over the depth. The penetration is then 1 % of the top layer's squeeze. */
const STIFFNESS = 100;
/** Where MAPDL has Lagrange multipliers: the penetration that is left, as a share of the depth. */
const NO_PENETRATION = 1e-6;
const ROUGH = { friction: Infinity, frictionAt: undefined };

export interface PairLaw extends ContactLaw {
  /** The mean depth of the elements under it. */
  readonly depth: number;
  readonly pinball: number;
  /** Augmentation brings the penetration under this. */
  readonly mostPenetration: number;
  /** As KEYOPT(12). */
  readonly behaviour: number;
}

/** A positive constant is a factor, and a negative one the value itself. */
const scaled = (given: number, usual: number, unit: number) => (given < 0 ? -given : (given || usual) * unit);

/** What sets the stiffness of sticking where a plugin gives the coefficient. */
const NOMINAL_FRICTION = 0.3;

function frictionOf(material: MaterialProperties): Pick<ContactLaw, "friction" | "frictionAt"> {
  const table = material.table("FRIC");
  if (table && isUserTable(table)) return { friction: NOMINAL_FRICTION, frictionAt: userFrictionOf(material, table) };
  if (material.varies("MU") || (table && (table.rows.length > 1 || !/^(ISO|)$/.test(table.option)))) {
    throw notSupported(
      `Friction that varies, in material ${material.id},`,
      "Give one coefficient with MP,MU, or write a plugin.",
    );
  }
  return { friction: (table ? constantsAt(table, 0)[0] : material.at("MU", 0)) ?? 0 };
}

function meanOver({ elements }: Pair, valueOf: (element: number) => number | undefined): number | undefined {
  const values = elements.flatMap((element) => valueOf(element) ?? []);
  return values.length > 0 ? values.reduce((sum, value) => sum + value) / values.length : undefined;
}

function conductanceOf({ model }: Bodies, { id, real }: Pair): ContactLaw["conductance"] {
  if (real(REAL.TCC) !== TABULAR) return () => real(REAL.TCC);
  const lookUp = tableLoad(model, model.data.realTables?.[`${id},${REAL.TCC}`] ?? "TCC", {});
  return (pressure, TEMP, TIME) => lookUp({ PRES: pressure, PRESSURE: pressure, TEMP, TIME });
}

/** FKN, FKT and FTOLN as a pair of surfaces would give them, the algorithm, and the behaviour. */
function optionsOf(pair: Pair): number[] {
  const { number, real, keyopt } = pair;
  if (number === 12) return [-real(2), -real(5), 0, 1, 0];
  if (number === 52) return [-real(1), -real(4), 0, 1, 0];
  if (number === 178) return [real(1), real(4), real(9), keyopt(2), keyopt(10)];
  return [real(REAL.FKN), real(REAL.FKT), real(REAL.FTOLN), keyopt(2), keyopt(12)];
}

/** `byForce` says that its stiffnesses are forces, not tractions, for a unit of motion. */
export function lawOfPair(bodies: Bodies, pair: Pair, byForce: boolean): PairLaw {
  const { id, number, keyopt, target } = pair;
  const isGap = isNodeToNode(pair);
  const real = isGap ? () => 0 : pair.real;
  const unbuilt = Object.entries(number === 178 ? UNBUILT_OF_178 : isGap ? {} : UNBUILT).find(([, k]) => pair.real(k));
  if (unbuilt) throw notSupported(`The real constant ${unbuilt[0]} of contact pair ${id}`, "Leave it blank.");
  const [normal, tangent, tolerance, algorithm, behaviour] = optionsOf(pair);
  const depthOf = (element: number) => (isGap ? bodies.sizeAtEnds(element) : bodies.depthUnder(element));
  const depth = meanOver(pair, depthOf) ?? 1;
  const modulus = meanOver(pair, (element) => bodies.modulusUnder(element));
  const moves = isGap || keyopt(1) !== 2;
  if (moves && algorithm !== 2 && modulus === undefined && normal >= 0) {
    throw invalidPair(id, "lies on nothing that has a modulus", "Give its stiffness itself, as a negative FKN.");
  }
  const isGlued = behaviour === 3 || behaviour >= 5;
  const unit = STIFFNESS * (modulus ?? 1) * (byForce ? depth : 1 / depth);
  const normalStiffness = scaled(normal, isGlued ? 10 : 1, unit);
  const { friction, frictionAt } = isGlued || behaviour === 1 ? ROUGH : frictionOf(bodies.materialOf(pair.elements[0]));
  if (
    !isGap &&
    keyopt(1) === 1 &&
    friction > 0 &&
    friction < Infinity &&
    bodies.model.data.analysis.type === "transient"
  ) {
    throw notSupported(`The heat of friction, in contact pair ${id},`, "Solve the motion and the heat flow apart.");
  }
  const holds = behaviour >= 4 ? "always" : behaviour >= 2 ? "once closed" : "never";
  const isRigid = target.rigidNodes.size > 0;
  const usualPinball = holds === "always" ? 0.5 : (isRigid ? 2 : 1) * 2;
  return {
    ...{ normalStiffness, friction, frictionAt, holds, depth, behaviour },
    tangentStiffness: scaled(tangent, 1, normalStiffness * (isGap ? 1 : Math.min(friction, 1))) || normalStiffness,
    cohesion: real(REAL.COHE),
    mostShear: real(REAL.TAUMAX) || Infinity,
    touching: 1e-9 * depth,
    conductance: isGap ? () => 0 : conductanceOf(bodies, pair),
    pinball: scaled(real(REAL.PINB), usualPinball, depth),
    mostPenetration: algorithm === 1 ? Infinity : scaled(tolerance, algorithm > 2 ? NO_PENETRATION : 0.1, depth),
  };
}
