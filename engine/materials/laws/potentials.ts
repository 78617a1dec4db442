// The strain energies of TB,HYPER.
import { notSupported } from "../../../core/errors.js";
import type { MaterialTable } from "../../data/properties.js";
import { isUserTable } from "../../model/user-routines.js";
import { constantsAt, type MaterialProperties, termCount } from "../material.js";
import type { InvariantEnergy } from "../user/routines.js";
import { userEnergyOf } from "../user/user-laws.js";

/** Returns W̄ of the principal logarithmic strains, whose sum is zero, and adds its first and second derivatives. */
type Distortion = (strains: Float64Array, slopes: Float64Array, curvatures: Float64Array) => number;

export interface Potential {
  readonly distortion: Distortion;
  /** 1 / d of each term. */
  readonly bulkTerms: readonly number[];
  /** At no strain. */
  readonly shearModulus: number;
  readonly bulkModulus: number;
  readonly isIncompressible: boolean;
}

/** The bulk modulus that stands for an incompressible material's, over its shear modulus. */
const INCOMPRESSIBLE = 1e5;

/** The powers of I₁ − 3 and I₂ − 3, in the order of Mooney-Rivlin's constants. */
const POWERS = [[1, 0], [0, 1], [2, 0], [1, 1], [0, 2], [3, 0], [2, 1], [1, 2], [0, 3]]; // prettier-ignore
const MOONEY_POWERS: Record<number, number[][] | undefined> = {
  ...{ 2: POWERS.slice(0, 2), 3: [...POWERS.slice(0, 2), [1, 1]] },
  ...{ 5: POWERS.slice(0, 5), 9: POWERS },
};

/** The `order`-th derivative of x^power. */
const derived = (x: number, power: number, order: number): number =>
  order === 0 ? x ** power : power && power * derived(x, power - 1, order - 1);

/** A function of I₁ − 3 and I₂ − 3. A constant is left out of the slopes, since only their deviator counts. */
function ofInvariants(energyAt: (first: number, second: number) => Required<InvariantEnergy>): Distortion {
  return (strains, slopes, curvatures) => {
    const [ups, downs] = [strains.map((e) => Math.expm1(2 * e)), strains.map((e) => Math.expm1(-2 * e))];
    const { W, W1, W2, W11, W12, W22 } = energyAt(ups[0] + ups[1] + ups[2], downs[0] + downs[1] + downs[2]);
    for (let i = 0; i < 3; i++) {
      slopes[i] += 2 * (W1 * ups[i] - W2 * downs[i]);
      curvatures[4 * i] += 4 * (W1 * (1 + ups[i]) + W2 * (1 + downs[i]));
      for (let j = 0; j < 3; j++) {
        const mixed = ups[i] * downs[j] + downs[i] * ups[j];
        curvatures[3 * i + j] += 4 * (W11 * ups[i] * ups[j] - W12 * mixed + W22 * downs[i] * downs[j]);
      }
    }
    return W;
  };
}

/** Σ c (I₁ − 3)^i (I₂ − 3)^j */
const polynomial = (powers: readonly number[][], constants: readonly number[]): Distortion =>
  ofInvariants((first, second) => {
    const W = (m: number, n: number) =>
      powers.reduce((sum, [i, j], k) => sum + constants[k] * derived(first, i, m) * derived(second, j, n), 0);
    return { W: W(0, 0), W1: W(1, 0), W2: W(0, 1), W11: W(2, 0), W12: W(1, 1), W22: W(0, 2) };
  });

/** Σ μ / α (λ̄₁^α + λ̄₂^α + λ̄₃^α − 3), for the constants μ₁, α₁, μ₂ and so on. */
function ogden(constants: readonly number[]): Distortion {
  return (strains, slopes, curvatures) => {
    let energy = 0;
    for (let k = 0; k < constants.length; k += 2) {
      const [mu, alpha] = [constants[k], constants[k + 1]];
      for (let i = 0; i < 3 && alpha !== 0; i++) {
        const growth = Math.expm1(alpha * strains[i]);
        energy += (mu * growth) / alpha;
        slopes[i] += mu * growth;
        curvatures[4 * i] += mu * alpha * (1 + growth);
      }
    }
    return energy;
  };
}

/** The distortion, and how many constants it takes. The compressibilities d follow those. */
function formOf(material: MaterialProperties, table: MaterialTable, given: number[]): [Distortion, number] {
  const first = (count: number) => Array.from({ length: count }, (_, k) => given[k] ?? 0);
  const ofPowers = (powers: number[][]): [Distortion, number] => [
    polynomial(powers, first(powers.length)),
    powers.length,
  ];
  switch (table.option.slice(0, 4)) {
    case "NEO":
      termCount(material, { ...table, terms: 1 }, 1, 1);
      return [polynomial([[1, 0]], [(given[0] ?? 0) / 2]), 1];
    case "":
    case "MOON": {
      const powers = MOONEY_POWERS[termCount(material, { ...table, terms: table.terms ?? 2 }, 1, 1)];
      if (powers) return ofPowers(powers);
      throw material.invalid(`a Mooney-Rivlin law of ${table.terms} constants`, "Give 2, 3, 5 or 9 as NPTS of TB.");
    }
    case "YEOH":
      return ofPowers(Array.from({ length: termCount(material, table, 2) }, (_, k) => [k + 1, 0]));
    case "POLY": {
      const order = table.terms ?? 1;
      const count = (order * (order + 3)) / 2;
      termCount(material, { ...table, terms: order }, 1, count);
      if (order <= 3) return ofPowers(POWERS.slice(0, count));
      break;
    }
    case "OGDE": {
      const count = 2 * termCount(material, table, 3);
      return [ogden(first(count)), count];
    }
  }
  const remedy = "Use NEO, MOONEY, YEOH, OGDEN, or POLY up to the third order.";
  throw notSupported(`The hyperelastic law ${table.option} of material ${material.id}`, remedy, {
    material: material.id,
  });
}

/** The distortion, and the compressibilities. */
function partsOf(material: MaterialProperties, table: MaterialTable, temperature: number): [Distortion, number[]] {
  if (isUserTable(table)) {
    const { energyAt, compressibility } = userEnergyOf(material, table, temperature);
    return [ofInvariants(energyAt), [compressibility]];
  }
  const given = constantsAt(table, temperature);
  const [distortion, count] = formOf(material, table, given);
  return [distortion, given.slice(count)];
}

export function potentialOf(material: MaterialProperties, table: MaterialTable, temperature: number): Potential {
  const [distortion, compressibilities] = partsOf(material, table, temperature);
  const curvatures = new Float64Array(9);
  distortion(new Float64Array(3), new Float64Array(3), curvatures);
  const shearModulus = (curvatures[0] - curvatures[1]) / 2;
  if (!(shearModulus > 0) || compressibilities.some((d) => d < 0)) {
    const fault = `a hyperelastic law with a shear modulus of ${shearModulus}, or with a negative d`;
    throw material.invalid(fault, "Check the order of its constants, and their number as NPTS of TB.");
  }
  const stiffest = (INCOMPRESSIBLE * shearModulus) / 2;
  const [first = 0, ...higher] = compressibilities;
  const bulkTerms = [Math.min(1 / first, stiffest), ...higher.map((d) => d && 1 / d)];
  return {
    distortion,
    bulkTerms,
    shearModulus,
    bulkModulus: 2 * bulkTerms[0],
    isIncompressible: 1 / first >= stiffest,
  };
}
