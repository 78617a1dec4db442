import { GussetError } from "../../core/errors.js";
import {
  constantCurve,
  type Material,
  type MaterialTable,
  type TemperatureCurve,
  valueAt,
} from "../data/properties.js";
import type { Model } from "./model.js";

const each = (stems: string, ends: string) =>
  stems.split(" ").flatMap((stem) => ends.split(" ").map((end) => stem + end));

/** The labels of MP. */
export const PROPERTY_LABELS: readonly string[] = [
  ...each("E ALP CTE THS MUR RSV PER SBK BET", "X Y Z"),
  ...each("G PR NU", "XY YZ XZ"),
  ...each("K D MG", "XX YY ZZ"),
  ..."DENS REFT MU C ENTH HF EMIS QRATE VISC SONC ALPD BETD DAMP DMPR DMPS LSST LSSM CSAT CREF RH BULK BVIS CVH".split(
    " ",
  ),
];

/** The material, made empty if it is new. */
export function materialFor({ properties }: Model, number: number): Material {
  const material = properties.materials.get(number) ?? { properties: {}, tables: [] };
  properties.materials.set(number, material);
  return material;
}

const badMaterial = (message: string, remedy: string) => new GussetError("material_invalid", { message, remedy });

/** A major and a minor Poisson's ratio are one property, so the later replaces the earlier. */
export function setProperty(model: Model, number: number, label: string, curve: TemperatureCurve): void {
  if (curve.temperatures.some((temperature, k) => k > 0 && temperature <= curve.temperatures[k - 1])) {
    throw badMaterial(
      `The temperatures of ${label} in material ${number} (${curve.temperatures.join(", ")}) do not rise.`,
      "Give them in rising order. MPTEMP with no fields clears the earlier ones.",
    );
  }
  const { properties } = materialFor(model, number);
  if (/^(PR|NU)(XY|YZ|XZ)$/.test(label)) delete properties[(label.startsWith("PR") ? "NU" : "PR") + label.slice(2)];
  properties[label] = curve;
}

/** C0 + C1 T + ... as MAPDL keeps it: a line between ±9999, or a higher order at the given temperatures. */
export function polynomialCurve(coefficients: number[], temperatures: number[]): TemperatureCurve {
  const order = coefficients.findLastIndex((coefficient) => coefficient !== 0);
  if (order < 1) return constantCurve(coefficients[0]);
  if (order > 1 && temperatures.length < 2) {
    throw badMaterial(
      "A polynomial of second or higher order needs temperatures to be evaluated at.",
      "Define them first with MPTEMP or MPTGEN.",
    );
  }
  const points = order === 1 ? [-9999, 9999] : [...temperatures];
  return { temperatures: points, values: points.map((T) => coefficients.reduceRight((sum, c) => sum * T + c, 0)) };
}

/** Writes values into a list from a position (from 1). Blanks keep what is there, and gaps are zeros. */
export function writeAt(list: number[], position: number, values: readonly (number | undefined)[]): void {
  if (!(position >= 1 && position <= 100_000)) {
    throw new GussetError("position_invalid", {
      message: `${position} is not a position in a table.`,
      remedy: "Use a starting position from 1 to 100000.",
    });
  }
  values.forEach((value, k) => {
    if (value === undefined) return;
    while (list.length < position + k) list.push(0);
    list[position - 1 + k] = value;
  });
}

/** MPDATA: the curve with values written from a position, against a table of temperatures. */
export function withValues(
  curve: TemperatureCurve | undefined,
  temperatures: number[],
  position: number | undefined,
  given: (number | undefined)[],
): TemperatureCurve {
  const room = Math.max(temperatures.length, 1);
  const values = curve?.values.slice(0, room) ?? [];
  writeAt(values, position ?? (values.length < room ? values.length + 1 : 1), [given[0] ?? 0, ...given.slice(1)]);
  if (values.slice(room).some((value) => value !== 0)) {
    throw badMaterial(
      `There are ${values.length} property values but ${temperatures.length} temperatures.`,
      "Give a temperature for each value with MPTEMP first.",
    );
  }
  const kept = values.slice(0, room);
  return { temperatures: kept.map((_, k) => temperatures[k] ?? 0), values: kept };
}

/** MPAMOD: turns secant expansion coefficients measured from `definedAt` into ones from the reference temperature. */
export function rebaseExpansion(model: Model, number: number, definedAt: number): void {
  const { properties } = materialFor(model, number);
  const reference = properties.REFT?.values[0] ?? model.loads.global.referenceTemperature;
  for (const label of ["ALPX", "ALPY", "ALPZ"].filter((label) => label in properties)) {
    const curve = properties[label];
    const slopeFrom = (T: number) => (valueAt(curve, T) - valueAt(curve, reference)) / (T - reference);
    const slope = (T: number) => (T === reference ? (slopeFrom(T + 1e-3) + slopeFrom(T - 1e-3)) / 2 : slopeFrom(T));
    const values = curve.values.map((value, k) => value + (reference - definedAt) * slope(curve.temperatures[k]));
    properties[label] = { temperatures: curve.temperatures, values };
  }
}

/** Stores a TB table, in place of one with the same label and option. */
export function setTable(model: Model, number: number, table: MaterialTable): void {
  const material = materialFor(model, number);
  const isReplaced = ({ label, option }: MaterialTable) =>
    label === table.label &&
    (option === table.option || ["ANEL", "ELAS", "CREE", "HYPE", "NLIS", "SHIF", "USER", "SWEL"].includes(label));
  material.tables = [...material.tables.filter((other) => !isReplaced(other)), table];
}

/** Forgets a material that has nothing left in it. */
export function dropIfEmpty({ properties }: Model, number: number): void {
  const material = properties.materials.get(number);
  const isEmpty = material && Object.keys(material.properties).length + material.tables.length === 0;
  if (isEmpty && !material.failureLimits) properties.materials.delete(number);
}
