// The implicit creep laws, by MAPDL's TBOPT. Those given as rates are integrated by backward Euler, as MAPDL does;
// those given as strains are exact in time.
import { notSupported } from "../../../core/errors.js";
import type { MaterialTable } from "../../data/properties.js";
import { isUserTable } from "../../model/user-routines.js";
import { constantsAt, type MaterialProperties } from "../material.js";
import { userCreepOf } from "../user/user-laws.js";
import { byTemperature, type Instant } from "./law.js";

/** The equivalent creep strain that a substep adds, at the equivalent stress and creep strain of its end. */
export type CreepIncrement = (stress: number, strain: number) => number;

/** `C` counts from 1. `heat(k)` is exp(−C[k] / T). */
type Equation = (C: readonly number[], heat: (k: number) => number, time: number, timeStep: number) => CreepIncrement;

const ofRate =
  (rate: (C: readonly number[], heat: (k: number) => number, t: number, s: number, e: number) => number): Equation =>
  (C, heat, time, timeStep) =>
  (stress, strain) =>
    timeStep * rate(C, heat, time, stress, strain);

const ofStrain =
  (strain: (C: readonly number[], heat: (k: number) => number, t: number, s: number) => number): Equation =>
  (C, heat, time, timeStep) =>
  (stress) =>
    strain(C, heat, time, stress) - strain(C, heat, Math.max(time - timeStep, 0), stress);

/** ∫ t^power dt over the substep, with its digits kept where that is short. */
function timeIntegral(power: number, time: number, timeStep: number): number {
  const exponent = power + 1;
  return (-(time ** exponent) * Math.expm1(exponent * Math.log1p(-Math.min(timeStep / time, 1)))) / exponent;
}

const primary: Equation = (C, heat, time, timeStep) => {
  const factor = C[1] * heat(4) * timeIntegral(C[3], time, timeStep);
  return (stress) => factor * stress ** C[2];
};

const EQUATIONS: Readonly<Record<string, Equation | undefined>> = {
  1: ofRate((C, heat, _t, s, e) => C[1] * s ** C[2] * e ** C[3] * heat(4)),
  2: ofRate((C, heat, t, s) => C[1] * s ** C[2] * t ** C[3] * heat(4)),
  3: ofRate((C, heat, t, s) => {
    const r = C[5] * s ** C[3] * heat(4);
    return C[1] * s ** C[2] * r * Math.exp(-r * t);
  }),
  4: ofRate((C, heat, t, s) => C[1] * s ** C[2] * (t ** C[3] + C[4] * t ** C[5] + C[6] * t ** C[7]) * heat(8)),
  5: ofStrain((C, _heat, t, s) => {
    const r = C[3] * (s / C[4]) ** C[5];
    return -C[1] * Math.exp(C[2] * s) * Math.expm1(-r * t) + C[6] * Math.exp(C[7] * s) * t;
  }),
  6: primary,
  7: ofRate((C, heat, _t, s, e) => (C[1] * s ** C[2] * ((C[3] + 1) * e) ** C[3]) ** (1 / (C[3] + 1)) * heat(4)),
  8: ofRate((C, heat, _t, s) => C[1] * Math.sinh(C[2] * s) ** C[3] * heat(4)),
  9: ofRate((C, heat, _t, s) => C[1] * Math.exp(s / C[2]) * heat(3)),
  10: ofRate((C, heat, _t, s) => C[1] * s ** C[2] * heat(3)),
  11: (C, heat, time, timeStep) => {
    const [first, second] = [primary(C, heat, time, timeStep), C[5] * timeStep * heat(7)];
    return (stress, strain) => first(stress, strain) + second * stress ** C[6];
  },
  12: ofStrain((C, _heat, t, s) => {
    const steady = C[2] * 10 ** (C[3] * s) * s ** C[4];
    const [c, p] = [C[7] * steady ** C[8] * s ** C[9], C[10] * steady ** C[11] * s ** C[12]];
    return C[1] * ((c * p * t) / (1 + p * t) + steady * t);
  }),
  13: ofStrain((C, heat, t, s) => (C[1] * s + C[2] * s ** 2 + C[3] * s ** 3) * t ** (C[4] + C[5] * s) * heat(6)),
};

const MOST_CONSTANTS = 12;

export type CreepLaw = (temperature: number, instant: Instant) => CreepIncrement;

export function creepOf(material: MaterialProperties, table: MaterialTable): CreepLaw {
  if (isUserTable(table)) return userCreepOf(material, table);
  const equation = EQUATIONS[Number(table.option)];
  if (!equation) {
    const feature = `The creep law ${table.option || 0} of material ${material.id}`;
    throw notSupported(feature, "Choose an implicit law, 1 to 13, as TBOPT of TB,CREEP.", { material: material.id });
  }
  const constants = byTemperature(table.rows.length > 1, (temperature) => {
    const given = constantsAt(table, temperature);
    return Array.from({ length: MOST_CONSTANTS + 1 }, (_, k) => given[k - 1] ?? 0);
  });
  return (temperature, { time, timeStep, temperatureOffset }) => {
    const C = constants(temperature);
    const absolute = temperature + temperatureOffset;
    const heat = (k: number) => {
      if (C[k] === 0) return 1;
      if (absolute > 0) return Math.exp(-C[k] / absolute);
      throw material.invalid(`creep at the absolute temperature ${absolute}`, "Give the offset from zero with TOFFST.");
    };
    return equation(C, heat, time, timeStep);
  };
}
