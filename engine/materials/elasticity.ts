// Matrices are 6 x 6 and row-major, in the order XX, YY, ZZ, XY, YZ, XZ, with engineering shear strains.
import { notSupported } from "../../core/errors.js";
import type { MaterialTable } from "../data/properties.js";
import { isUserTable } from "../model/user-routines.js";
import { cholesky, choleskySolve, identity } from "../numerics/dense/index.js";
import { potentialOf } from "./laws/potentials.js";
import { constantsAt, type MaterialProperties } from "./material.js";
import { UserLaw } from "./user/user-material.js";

const DIRECTIONAL = ["EY", "EZ", "GXY", "GYZ", "GXZ", "PRYZ", "PRXZ", "NUYZ", "NUXZ"];
export const DEFAULT_POISSON = 0.3;
const ALL_COMPONENTS = [0, 1, 2, 3, 4, 5];
const BESIDES_ZZ = [0, 1, 3, 4, 5];
/** The two axes of each shear plane, in matrix order. */
const PLANES = [
  { name: "XY", first: 0, second: 1 },
  { name: "YZ", first: 1, second: 2 },
  { name: "XZ", first: 0, second: 2 },
];

/** Linear elasticity at one temperature, in the material's own axes. */
export class Elasticity {
  readonly compliance: Float64Array;
  /** The same in every direction, so that it needs no turning. */
  readonly isotropic: boolean;
  readonly #material: MaterialProperties;
  /** By how many components are strained. */
  readonly #reduced: (Float64Array | undefined)[] = [];

  constructor(material: MaterialProperties, compliance: Float64Array) {
    this.#material = material;
    this.compliance = compliance;
    this.isotropic = isIsotropic(compliance);
  }

  /** Along X. */
  get youngsModulus(): number {
    return 1 / this.compliance[0];
  }

  /** The major ratio in the XY plane. */
  get poissonsRatio(): number {
    return -this.compliance[1] / this.compliance[0];
  }

  /** In plane 0 (XY), 1 (YZ) or 2 (XZ). */
  shearModulus(plane: number): number {
    return 1 / this.compliance[7 * (3 + plane)];
  }

  get stiffness(): Float64Array {
    return this.reduced(ALL_COMPONENTS);
  }

  /** The stiffness when the stress ZZ is zero. Its ZZ row and column are zero. */
  get planeStress(): Float64Array {
    return this.reduced(BESIDES_ZZ);
  }

  /** The stiffness when only some components carry stress. Their number tells the lists apart. */
  reduced(strained: readonly number[]): Float64Array {
    return (this.#reduced[strained.length] ??= invertPart(this.#material, this.compliance, strained));
  }
}

/** The elasticity of a material by temperature, from its properties, its ANEL or ELASTIC table, or the start of its law. */
export class ElasticLaw {
  readonly varies: boolean;
  readonly #material: MaterialProperties;
  readonly #table: MaterialTable | undefined;
  #last?: Elasticity;
  #lastTemperature = NaN;

  constructor(material: MaterialProperties) {
    this.#material = material;
    this.#table = ["USER", "HYPE", "ANEL", "ELAS"].map((label) => material.table(label)).find(Boolean);
    // A plugin's law may depend on the temperature in any way.
    const tableVaries = this.#table && (this.#table.rows.length > 1 || isUserTable(this.#table));
    this.varies = tableVaries ?? material.varies("EX", "PRXY", "NUXY", ...DIRECTIONAL);
  }

  at(temperature: number): Elasticity {
    if (this.#last && (!this.varies || temperature === this.#lastTemperature)) return this.#last;
    const material = this.#material;
    const compliance = this.#table
      ? complianceOfTable(material, this.#table, temperature)
      : complianceOfProperties(material, temperature);
    this.#lastTemperature = temperature;
    return (this.#last = new Elasticity(material, compliance));
  }
}

function orthotropic(material: MaterialProperties, moduli: number[], shears: number[], major: number[]): Float64Array {
  if (![...moduli, ...shears].every((modulus) => modulus > 0 && modulus < Infinity)) {
    throw material.invalid(
      "an elastic or shear modulus that is not above zero",
      "Give positive moduli, and a Poisson's ratio above -1.",
    );
  }
  const compliance = new Float64Array(36);
  PLANES.forEach(({ first, second }, k) => {
    compliance[7 * k] = 1 / moduli[k];
    compliance[7 * (3 + k)] = 1 / shears[k];
    compliance[6 * first + second] = compliance[6 * second + first] = -major[k] / moduli[first];
  });
  return compliance;
}

function isotropic(material: MaterialProperties, modulus: number, ratio: number): Float64Array {
  const thrice = (value: number) => [value, value, value];
  return orthotropic(material, thrice(modulus), thrice(modulus / (2 * (1 + ratio))), thrice(ratio));
}

/** A minor ratio NUXY is the major ratio PRXY times EY / EX. */
const majorOf = (minor: number, moduli: number[], plane: number) =>
  (minor * moduli[PLANES[plane].first]) / moduli[PLANES[plane].second];

/** What is not given for Y and Z is as for X. */
function complianceOfProperties(material: MaterialProperties, temperature: number): Float64Array {
  const at = (label: string) => material.at(label, temperature);
  const modulus = material.require("EX", temperature, "Young's modulus");
  const moduli = [modulus, at("EY") ?? modulus, at("EZ") ?? modulus];
  const major = PLANES.map(({ name }, plane) => {
    const given = material.has(`PR${name}`, `NU${name}`) ? name : "XY";
    return at(`PR${given}`) ?? majorOf(at(`NU${given}`) ?? DEFAULT_POISSON, moduli, plane);
  });
  const shear = at("GXY") ?? modulus / (2 * (1 + major[0]));
  return orthotropic(material, moduli, [shear, at("GYZ") ?? shear, at("GXZ") ?? shear], major);
}

function complianceOfTable(material: MaterialProperties, table: MaterialTable, temperature: number): Float64Array {
  if (table.label === "USER") {
    return invertPart(material, new UserLaw(material, table).stiffnessAtRest(temperature), ALL_COMPONENTS);
  }
  if (table.label === "HYPE") {
    const { shearModulus: G, bulkModulus: K } = potentialOf(material, table, temperature);
    return isotropic(material, (9 * K * G) / (3 * K + G), (3 * K - 2 * G) / (6 * K + 2 * G));
  }
  const given = constantsAt(table, temperature);
  const constants = Array.from({ length: 21 }, (_, k) => given[k] ?? 0);
  const form = table.label.startsWith("ANEL") ? (Number(table.option) === 1 ? "AELF" : "AELS") : table.option;
  const [moduli, shears, ratios] = [0, 3, 6].map((start) => constants.slice(start, start + 3));
  switch (form.slice(0, 4)) {
    case "":
    case "ISOT":
      return isotropic(material, constants[0], constants[1]);
    case "OELM":
      return orthotropic(material, moduli, shears, ratios);
    case "OELN": {
      const major = ratios.map((minor, plane) => majorOf(minor, moduli, plane));
      return orthotropic(material, moduli, shears, major);
    }
    case "AELS":
      return invertPart(material, symmetricByColumns(constants), ALL_COMPONENTS);
    case "AELF":
      return symmetricByColumns(constants);
    default:
      throw notSupported(`TB,ELASTIC with the option ${form}`, "Use ISOT, OELN, OELM, AELS or AELF.", {
        material: material.id,
      });
  }
}

function symmetricByColumns(lowerTriangle: number[]): Float64Array {
  const matrix = new Float64Array(36);
  let next = 0;
  for (let column = 0; column < 6; column++) {
    for (let row = column; row < 6; row++) matrix[6 * row + column] = matrix[6 * column + row] = lowerTriangle[next++];
  }
  return matrix;
}

/** The inverse of the rows and columns `kept`, in their places among zeros. */
function invertPart(material: MaterialProperties, matrix: Float64Array, kept: readonly number[]): Float64Array {
  const n = kept.length;
  const part = kept.flatMap((row) => kept.map((column) => matrix[6 * row + column]));
  const factor = cholesky(part, n);
  // A pivot lost in rounding means an incompressible material, which would store any pressure for free.
  if (!factor || kept.some((_, i) => factor[i * n + i] ** 2 < 1e-13 * part[i * n + i])) {
    throw material.invalid(
      "elastic constants for which some strain would take no work",
      "Keep Poisson's ratio below 0.5. For an orthotropic material, check that major (PRXY) and minor (NUXY) ratios are not swapped.",
    );
  }
  const inverse = identity(n);
  choleskySolve(factor, inverse, n, n);
  const placed = new Float64Array(36);
  kept.forEach((row, i) => kept.forEach((column, j) => (placed[6 * row + column] = inverse[i * n + j])));
  return placed;
}

function isIsotropic(compliance: Float64Array): boolean {
  const [normal, lateral] = compliance;
  return compliance.every((value, index) => {
    const [row, column] = [Math.floor(index / 6), index % 6];
    const onDiagonal = row < 3 ? normal : 2 * (normal - lateral);
    const offDiagonal = row < 3 && column < 3 ? lateral : 0;
    return Math.abs(value - (row === column ? onDiagonal : offDiagonal)) <= 1e-14 * normal;
  });
}
