// Which law a material's tables make together.
import { notSupported } from "../../../core/errors.js";
import type { MaterialTable } from "../../data/properties.js";
import { applyMatrix } from "../../numerics/dense/voigt.js";
import type { ElasticLaw } from "../elasticity.js";
import { constantsAt, type MaterialProperties, rowsAround } from "../material.js";
import { UserLaw } from "../user/user-material.js";
import { creepOf } from "./creep.js";
import { type FlowConstants, FlowLaw } from "./flow.js";
import { flowBasisOf } from "./flow-basis.js";
import { curvePointsOf, hardeningAt, ISOTROPIC, KINEMATIC, kindOf, unknownOption } from "./hardening.js";
import { hyperelasticLaw } from "./hyperelastic.js";
import { byTemperature, type MaterialLaw } from "./law.js";
import { overlayLaw } from "./overlay.js";
import { viscoelasticLaw } from "./viscoelastic.js";

const PLASTIC_TABLES = ["PLAS", "BISO", "MISO", "NLIS", "BKIN", "CHAB", "KINH"];

/** By their first four letters. */
export const LAW_TABLES = [...PLASTIC_TABLES, "HILL", "CREE", "HYPE", "PRON", "SHIF", "USER", "SWEL"];

/** Up to this elastic strain at yield, a hyperelastic law and its linear form hardly differ. */
const SMALL_ELASTIC_STRAIN = 0.02;

export const isNonlinear = ({ tables }: MaterialProperties) =>
  tables.some(({ label }) => LAW_TABLES.includes(label) && !["HILL", "SHIF"].includes(label));

export const mayFlow = ({ tables }: MaterialProperties) =>
  tables.some(({ label }) => label === "CREE" || label === "USER" || PLASTIC_TABLES.includes(label));

const refused = ({ id }: MaterialProperties, mixture: string, remedy: string) =>
  notSupported(`${mixture} in material ${id}`, remedy, { material: id });

function linearLaw(elasticity: ElasticLaw): MaterialLaw {
  return {
    stateSize: 0,
    update({ temperature, strain, stress, tangent }) {
      tangent.set(elasticity.at(temperature).stiffness);
      applyMatrix(tangent, strain, stress);
    },
  };
}

const variesAt = (material: MaterialProperties, elasticity: ElasticLaw) =>
  elasticity.varies || material.tables.some(({ rows }) => rows.length > 1);

function overlay(material: MaterialProperties, elasticity: ElasticLaw, table: MaterialTable): MaterialLaw {
  const pointsOf = (row: MaterialTable["rows"][number]) => curvePointsOf({ material, elasticity, table }, row);
  const { length } = pointsOf(rowsAround(table, 0)[0]);
  const constantsOf = byTemperature(variesAt(material, elasticity), (temperature) => {
    const own = elasticity.at(temperature);
    if (!own.isotropic) throw refused(material, "Multilinear kinematic hardening with anisotropy", "Use CHABOCHE.");
    const [below, above, share] = rowsAround(table, temperature);
    const [first, second] = [pointsOf(below), pointsOf(above)];
    if (first.length !== length || second.length !== length) {
      throw material.invalid("kinematic curves with different numbers of points", "Give each temperature as many.");
    }
    const mixed = (k: number, item: number) => first[k][item] + share * (second[k][item] - first[k][item]);
    return { basis: flowBasisOf(material, own), points: first.map((_, k) => [mixed(k, 0), mixed(k, 1)] as const) };
  });
  return overlayLaw(constantsOf, length);
}

function flow(material: MaterialProperties, elasticity: ElasticLaw, plastic: MaterialTable[]): MaterialLaw {
  const [hill, creep] = [material.table("HILL"), material.table("CREE")];
  if (hill?.option && hill.option !== "0") throw unknownOption(material, hill, "Give one set of six ratios.");
  const unknown = plastic.find((table) => !ISOTROPIC[kindOf(table)] && !KINEMATIC[kindOf(table)]);
  if (unknown) throw unknownOption(material, unknown, "Use BISO, MISO, BKIN or KINH.");
  const unscaled = plastic.find(({ label, option }) => /^(BKIN|CHAB)/.test(label) && !/^(|1|TRAT.*)$/.test(option));
  if (unscaled && unscaled.rows.length > 1) throw unknownOption(material, unscaled, "Leave the option blank.");
  if ([ISOTROPIC, KINEMATIC].some((kinds) => plastic.filter((table) => kinds[kindOf(table)]).length > 1)) {
    throw material.invalid("two tables for one kind of hardening", "Delete one of them with TBDELE.");
  }
  const sources = plastic.map((table) => ({ material, elasticity, table }));
  const constantsOf = byTemperature(variesAt(material, elasticity), (temperature): FlowConstants => {
    const own = elasticity.at(temperature);
    const hardening = sources.length > 0 ? hardeningAt(sources, temperature) : undefined;
    if (material.table("HYPE") && !(hardening && hardening.curve.at(0) < SMALL_ELASTIC_STRAIN * own.youngsModulus)) {
      throw refused(material, "Flow after a large hyperelastic strain", "Use one of the two, or a Prony series.");
    }
    return { elasticity: own, hardening, basis: flowBasisOf(material, own, hill && constantsAt(hill, temperature)) };
  });
  const backStressCount = constantsOf(material.referenceTemperature).hardening?.backStresses.length;
  return new FlowLaw(constantsOf, backStressCount, creep && creepOf(material, creep));
}

/** Undefined for a material that is linear. */
export function lawOf(material: MaterialProperties, elasticity: ElasticLaw): MaterialLaw | undefined {
  if (!isNonlinear(material)) return undefined;
  const user = material.table("USER");
  if (user) {
    const other = material.tables.find(({ label }) => LAW_TABLES.includes(label) && !["USER", "SWEL"].includes(label));
    if (other) throw refused(material, `TB,USER with TB,${other.label}`, "Put the whole law in the plugin.");
    return new UserLaw(material, user);
  }
  const plastic = material.tables.filter(({ label }) => PLASTIC_TABLES.includes(label));
  const [creep, hyperelastic, prony] = ["CREE", "HYPE", "PRON"].map((label) => material.table(label));
  if (plastic.length === 0 && !creep) {
    const elastic = hyperelastic ? hyperelasticLaw(material, hyperelastic) : linearLaw(elasticity);
    if (!prony) return elastic;
    if (elasticity.at(material.referenceTemperature).isotropic) return viscoelasticLaw(material, elastic);
    throw refused(material, "A Prony series with anisotropy", "Give one Young's modulus and Poisson's ratio.");
  }
  if (prony) throw refused(material, "A Prony series with plasticity or creep", "Delete one of them with TBDELE.");
  const layered = plastic.find((table) => kindOf(table) === "KINH");
  if (!layered) return flow(material, elasticity, plastic);
  if (plastic.length === 1 && !creep && !hyperelastic && !material.table("HILL"))
    return overlay(material, elasticity, layered);
  throw refused(material, "Multilinear kinematic hardening with another law", "Fit the curve with CHABOCHE instead.");
}
