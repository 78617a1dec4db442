// A plugin's creep, swelling, friction and hyperelasticity, in the forms that the built-in laws take.
import { notSupported } from "../../../core/errors.js";
import type { MaterialTable } from "../../data/properties.js";
import { isUserTable } from "../../model/user-routines.js";
import type { Instant } from "../laws/law.js";
import type { MaterialProperties } from "../material.js";
import {
  type FrictionPoint,
  type InvariantEnergy,
  nonNegative,
  routineOf,
  userCreepLaws,
  userFrictionLaws,
  userHyperelasticLaws,
  userSwellingLaws,
} from "./routines.js";
import { constantsOf } from "./user-material.js";

export function userCreepOf(material: MaterialProperties, table: MaterialTable) {
  const [routine, constantsAt] = [routineOf(userCreepLaws, material, table), constantsOf(table)];
  return (temperature: number, { time, timeStep }: Instant) =>
    (stress: number, strain: number) => {
      const point = { constants: constantsAt(temperature), temperature, time, stress, strain };
      return timeStep * nonNegative(routine, "the creep rate", (part) => part.rate(point));
    };
}

export type Swelling = (temperature: number, time: number, fluence: number) => number;

export function swellingOf(material: MaterialProperties): Swelling | undefined {
  const table = material.table("SWEL");
  if (!table) return undefined;
  if (!isUserTable(table)) {
    const feature = `The swelling law ${table.option} of material ${material.id}`;
    throw notSupported(feature, "Write it as a plugin, and give USER as TBOPT.", { material: material.id });
  }
  const [routine, constantsAt] = [routineOf(userSwellingLaws, material, table), constantsOf(table)];
  return (temperature, time, fluence) => {
    const point = { constants: constantsAt(temperature), temperature, time, fluence };
    const strain = routine.call((part) => part.strain(point));
    return routine.number(strain, "the swelling strain");
  };
}

export function userFrictionOf(material: MaterialProperties, table: MaterialTable) {
  const [routine, constantsAt] = [routineOf(userFrictionLaws, material, table), constantsOf(table)];
  return (point: Omit<FrictionPoint, "constants">) => {
    const constants = constantsAt(point.temperature);
    return nonNegative(routine, "the coefficient of friction", (part) => part.coefficient({ ...point, constants }));
  };
}

/** The energy as a function of I₁ − 3 and I₂ − 3, and the compressibility. */
export function userEnergyOf(material: MaterialProperties, table: MaterialTable, temperature: number) {
  const routine = routineOf(userHyperelasticLaws, material, table);
  const constants = constantsOf(table)(temperature);
  return {
    compressibility: nonNegative(routine, "the compressibility", (part) => part.compressibility?.(constants) ?? 0),
    energyAt(first: number, second: number): Required<InvariantEnergy> {
      const given = routine.call((part) => part.energy({ constants, temperature, I1: 3 + first, I2: 3 + second }));
      const { W, W1, W2 = 0, W11 = 0, W12 = 0, W22 = 0 } = given ?? {};
      routine.numbers([W, W1, W2, W11, W12, W22], 6, "W, W1, W2, W11, W12 and W22");
      return { W, W1, W2, W11, W12, W22 };
    },
  };
}
