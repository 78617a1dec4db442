// The nonlinear laws of a typed material, as the tables that TB would make.
import type { Schemas } from "../../core/contract.js";
import { type MaterialTable, valueAt } from "../data/properties.js";
import { setTable } from "../model/materials.js";
import type { Model } from "../model/model.js";
import { curveOf } from "./curves.js";
import { atPath, invalidDefinition } from "./paths.js";

type Property = Schemas["Property"];

/** TBOPT of TB,CREEP. */
const CREEP_LAWS: Record<Schemas["Creep"]["law"], number> = {
  ...{ strainHardening: 1, generalizedExponential: 3, generalizedGraham: 4, generalizedBlackburn: 5 },
  ...{ timeHardening: 6, modifiedStrainHardening: 7, garofalo: 8, exponential: 9, norton: 10 },
  ...{ combinedTimeHardening: 11, rationalPolynomial: 12, generalizedTimeHardening: 13 },
};
const CREEP_CONSTANT_COUNTS = [4, 4, 5, 8, 7, 4, 4, 4, 3, 3, 7, 12, 6];

/** It has a row at each temperature that any of its constants has. */
function tableOf(label: string, option: string, constants: readonly Property[], terms?: number): MaterialTable {
  const curves = constants.map(curveOf);
  const given = curves.flatMap(({ temperatures }) => (temperatures.length > 1 ? temperatures : []));
  const temperatures = given.length > 0 ? [...new Set(given)].sort((a, b) => a - b) : [0];
  const rowAt = (temperature: number) => ({
    temperature,
    constants: curves.map((curve) => valueAt(curve, temperature)),
    points: [],
  });
  return { label, option, terms, rows: temperatures.map(rowAt) };
}

function curveTable({ curves = [], curveHardening }: Schemas["Plasticity"]): MaterialTable {
  const rows = curves.map(({ temperature = 0, plasticStrains, stresses }, k) => {
    const isRising = k === 0 || temperature > (curves[k - 1].temperature ?? 0);
    if (!isRising || stresses.length !== plasticStrains.length) {
      throw invalidDefinition(`Curve ${k} is not one.`, "Give a stress at each strain, and let temperatures rise.");
    }
    return { temperature, constants: [], points: plasticStrains.map((strain, at) => [strain, stresses[at]]) };
  });
  return { label: "PLAS", option: curveHardening === "kinematic" ? "KINH" : "MISO", rows };
}

function isotropicTable(given: Schemas["Plasticity"]): MaterialTable {
  const { curves, curveHardening, yieldStress, modulus, saturation, exponent } = given;
  const kinds = [curves, exponent, modulus ?? saturation].filter((kind) => kind !== undefined);
  if (kinds.length > 1 || (yieldStress === undefined) === (curves === undefined) || (curveHardening && !curves)) {
    throw invalidDefinition(
      "The yield curve is not given in exactly one way.",
      "Give curves, or yieldStress with exponent, or yieldStress with any of modulus and saturation.",
    );
  }
  if (yieldStress === undefined) return curveTable(given);
  if (exponent !== undefined) return tableOf("NLIS", "POWER", [yieldStress, exponent]);
  if (saturation) return tableOf("NLIS", "VOCE", [yieldStress, modulus ?? 0, saturation.stress, saturation.rate]);
  return tableOf("PLAS", "BISO", [yieldStress, modulus ?? 0]);
}

function plasticTables(given: Schemas["Plasticity"]): MaterialTable[] {
  const { backStresses = [], yieldStress = 0, yieldRatios } = given;
  const pairs = backStresses.flatMap(({ modulus, recall = 0 }) => [modulus, recall]);
  return [
    isotropicTable(given),
    ...(pairs.length > 0 ? [tableOf("CHAB", "", [yieldStress, ...pairs], backStresses.length)] : []),
    ...(yieldRatios ? [tableOf("HILL", "", yieldRatios)] : []),
  ];
}

function creepTables({ law, constants }: Schemas["Creep"]): MaterialTable[] {
  const count = CREEP_CONSTANT_COUNTS[CREEP_LAWS[law] - 1];
  if (constants.length <= count) return [tableOf("CREE", String(CREEP_LAWS[law]), constants)];
  throw invalidDefinition(`The law ${law} has ${count} constants.`, "Leave the others out.");
}

function hyperelasticTables({ law, constants, compressibility = [] }: Schemas["Hyperelasticity"]): MaterialTable[] {
  const { length } = constants;
  const forms = {
    neoHookean: { option: "NEO", terms: 1, fits: length === 1, most: 1 },
    mooneyRivlin: { option: "MOONEY", terms: length, fits: [2, 3, 5, 9].includes(length), most: 1 },
    yeoh: { option: "YEOH", terms: length, fits: true, most: length },
    ogden: { option: "OGDEN", terms: length / 2, fits: length % 2 === 0, most: length / 2 },
  };
  const { option, terms, fits, most } = forms[law];
  if (fits && compressibility.length <= most)
    return [tableOf("HYPE", option, [...constants, ...compressibility], terms)];
  throw invalidDefinition(
    `The law ${law} cannot have ${length} constants and ${compressibility.length} compressibilities.`,
    "Give neoHookean 1 and mooneyRivlin 2, 3, 5 or 9, with one d; give yeoh 1 and ogden 2 for each term, with a d.",
  );
}

function viscoelasticTables({ shear, bulk, shift }: Schemas["Viscoelasticity"]): MaterialTable[] {
  const series = (option: string, terms: Schemas["PronySeries"] | undefined) =>
    terms ? [tableOf("PRON", option, terms.flatMap(({ share, time }) => [share, time]), terms.length)] : []; // prettier-ignore
  if (!shear && !bulk) throw invalidDefinition("Nothing relaxes.", "Give a series for shear, for bulk, or for both.");
  if (shift && shift.constants.length !== (shift.law === "wlf" ? 2 : 1)) {
    throw invalidDefinition("The shift has the wrong number of constants.", "Give wlf two, and the other law one.");
  }
  const shifts = shift
    ? [tableOf("SHIF", shift.law === "wlf" ? "WLF" : "TN", [shift.reference, ...shift.constants])]
    : [];
  return [...series("SHEAR", shear), ...series("BULK", bulk), ...shifts];
}

const USER_LABELS = { material: "USER", creep: "CREE", swelling: "SWEL", hyperelasticity: "HYPE", friction: "FRIC" };

const userTables = (laws: readonly Schemas["UserLaw"][]): MaterialTable[] =>
  laws.flatMap(({ kind, name, constants = [], state }) => [
    tableOf(USER_LABELS[kind], name ? `USER_${name.toUpperCase()}` : "USER", constants),
    ...(state ? [tableOf("STAT", "", state)] : []),
  ]);

export function defineLaws(model: Model, number: number, material: Schemas["MaterialDefinition"], path: string): void {
  const add = <T>(key: string, given: T | undefined, tablesOf: (given: T) => MaterialTable[]) => {
    if (given) atPath(`${path}.${key}`, () => tablesOf(given).forEach((table) => setTable(model, number, table)));
  };
  add("plasticity", material.plasticity, plasticTables);
  add("creep", material.creep, creepTables);
  add("hyperelasticity", material.hyperelasticity, hyperelasticTables);
  add("viscoelasticity", material.viscoelasticity, viscoelasticTables);
  add("userLaws", material.userLaws, userTables);
}
