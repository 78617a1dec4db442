// The section of a shell. Its strains are ε11, ε22, γ12, κ11, κ22, κ12, γ13, γ23, and last the drilling strain.
import { GussetError } from "../../../core/errors.js";
import type { Elasticity } from "../../materials/elasticity.js";
import { type SolidMaterial, turnStiffness } from "../../materials/solid-material.js";
import { invert, rotateTensor, rotationFromAngles, solve } from "../../numerics/dense/index.js";
import { type Curvature, type FibreMap, fibreMapAt, type Thinning } from "./curved-section.js";

export const SHELL_ROWS = 9;
export const [BENDING, SHEAR, DRILLING] = [3, 6, 8];

/** Where 11, 22 and 12 are among the six components, and where 13 and 23 are. */
export const IN_PLANE = [0, 1, 3];
export const TRANSVERSE = [5, 4];

export interface ShellPly {
  readonly material: SolidMaterial;
  /** Degrees about the normal. */
  readonly angle: number;
  /** Its share of the thickness. */
  readonly share: number;
  /** Integration points through it, for a material that is not linear. */
  readonly points?: number;
}

export interface Layup {
  /** From bottom to top. */
  readonly plies: readonly ShellPly[];
  /** The height of the bottom face above the nodes, for a thickness. */
  bottomAt(thickness: number): number;
  /** E11, E22, E12 in place of the transverse shear stiffness that is worked out. */
  readonly shearStiffness?: readonly number[];
  /** Factors on the membrane and on the bending stiffness. */
  readonly scales?: readonly [membrane: number, bending: number];
  readonly addedMass: number;
}

/** One ply at one height, in the axes of the section. */
export interface Fibre {
  readonly elasticity: Elasticity;
  /** 6 x 6, for plane stress. */
  readonly stiffness: Float64Array;
  readonly thermalStrain: Float64Array;
}

export function fibreOf({ material, angle }: ShellPly, temperature: number): Fibre {
  const elasticity = material.elasticity.at(temperature);
  const thermalStrain = Float64Array.of(...material.expansion.map((along) => along(temperature)), 0, 0, 0);
  if (angle === 0) return { elasticity, stiffness: elasticity.planeStress, thermalStrain };
  const rotation = rotationFromAngles(angle, 0, 0);
  rotateTensor(rotation, thermalStrain, 0, true);
  return { elasticity, stiffness: turnStiffness(elasticity.planeStress, rotation), thermalStrain };
}

/** Gauss's three points across a ply, from 0 to 1, with their weights. They integrate the square of a parabola. */
const ACROSS = [-1, 0, 1].map((k) => ({ at: (1 + k * Math.sqrt(0.6)) / 2, weight: k === 0 ? 4 / 9 : 5 / 18 }));

/** The section at one place: for one thickness, and one temperature at each face of each ply. */
export class Laminate {
  /** SHELL_ROWS square. The drilling entry is the element's to fill. */
  readonly stiffness = new Float64Array(SHELL_ROWS ** 2);
  /** The resultants of the thermal strain while the section is held. */
  readonly preload = new Float64Array(SHELL_ROWS);
  /** ∫ ρ dz, ∫ ρ z dz and ∫ ρ z² dz. */
  readonly inertia = [0, 0, 0];
  /** The heights of the plies' faces. */
  readonly heights: number[];
  /** For each direction: the bending modulus of each ply, and its neutral height and bending stiffness. */
  readonly #bending: { moduli: number[]; neutral: number; rigidity: number }[];
  readonly #thinning: Thinning | undefined;
  readonly #maps = new Map<number, FibreMap>();

  constructor(
    readonly layup: Layup,
    readonly thickness: number,
    readonly temperatures: readonly number[],
    /** Left out, the section is that of a flat or thin shell. */
    readonly curvature?: Curvature,
  ) {
    let height = layup.bottomAt(thickness);
    this.heights = [height, ...layup.plies.map(({ share }) => (height += share * thickness))];
    this.#thinning = curvature && this.#meanThinning();
    this.#integrate();
    const middles = layup.plies.map((_, ply) => this.fibreAt(ply, 0.5).stiffness);
    this.#bending = [0, 7].map((entry) => this.#bendingOf(middles.map((stiffness) => stiffness[entry])));
    const shear = layup.shearStiffness ?? this.#shearStiffness(middles);
    [[0, 0, 0], [1, 1, 1], [0, 1, 2], [1, 0, 2]].forEach(([i, j, k]) => (this.stiffness[(SHEAR + i) * SHELL_ROWS + SHEAR + j] = shear[k])); // prettier-ignore
  }

  thinnedBy(ratio: number): Laminate {
    return new Laminate(this.layup, this.thickness * ratio, this.temperatures, this.curvature);
  }

  /** `at` runs from 0 at the ply's bottom to 1 at its top. */
  heightAt(ply: number, at: number): number {
    return this.heights[ply] + at * (this.heights[ply + 1] - this.heights[ply]);
  }

  temperatureAt(ply: number, at: number): number {
    return this.temperatures[ply] + at * (this.temperatures[ply + 1] - this.temperatures[ply]);
  }

  fibreAt(ply: number, at: number): Fibre {
    return fibreOf(this.layup.plies[ply], this.temperatureAt(ply, at));
  }

  /** How the strains at a height follow from those of the section. */
  fibreMapAt(z: number): FibreMap {
    const flat = () => ({ rows: [[1, 0, 0, z, 0, 0, 0], [0, 1, 0, 0, z, 0, 0], [0, 0, 1, 0, 0, z, 0]], widening: 1 }); // prettier-ignore
    if (!this.#maps.has(z)) this.#maps.set(z, this.curvature ? fibreMapAt(z, this.curvature, this.#thinning!) : flat());
    return this.#maps.get(z)!;
  }

  /** The mean bending stiffness, about the neutral surface. */
  get rigidity(): number {
    return (this.#bending[0].rigidity + this.#bending[1].rigidity) / 2;
  }

  /** The transverse shear stress for a unit shear force, from the balance of the bending stresses below that height. */
  shearShare(direction: number, ply: number, at: number): number {
    const { moduli, neutral, rigidity } = this.#bending[direction];
    const firstMoment = (k: number, top: number) =>
      (moduli[k] * ((top - neutral) ** 2 - (this.heights[k] - neutral) ** 2)) / 2;
    let below = firstMoment(ply, this.heightAt(ply, at));
    for (let k = 0; k < ply; k++) below += firstMoment(k, this.heights[k + 1]);
    return -below / rigidity;
  }

  /** The strains at which the section carries nothing. */
  freeStrains(): Float64Array {
    const strains = new Float64Array(SHELL_ROWS);
    if (this.preload.every((value) => value === 0)) return strains;
    const rows = [0, 1, 2, 3, 4, 5].filter((row) => this.stiffness[row * (SHELL_ROWS + 1)] > 0);
    const block = rows.flatMap((i) => rows.map((j) => this.stiffness[i * SHELL_ROWS + j]));
    solve(
      block,
      rows.map((row) => -this.preload[row]),
      rows.length,
    )?.forEach((value, k) => (strains[rows[k]] = value));
    return strains;
  }

  /** [A B; B D] = ∫ [1 z; z z²] Q dz */
  #integrate(): void {
    const { plies, scales: [membrane, bending] = [1, 1], addedMass } = this.layup;
    const scales = [membrane, membrane, membrane, bending, bending, bending].map(Math.sqrt);
    this.inertia[0] = addedMass;
    plies.forEach(({ material, share }, ply) => {
      for (const { at, weight } of ACROSS) {
        const [z, dz] = [this.heightAt(ply, at), weight * share * this.thickness];
        const { stiffness, thermalStrain } = this.fibreAt(ply, at);
        const { rows, widening } = this.fibreMapAt(z);
        for (let i = 0; i < 6; i++) {
          for (let k = 0; k < 3; k++) {
            const stress =
              IN_PLANE.reduce((sum, own, m) => sum + rows[m][i] * stiffness[6 * own + IN_PLANE[k]], 0) *
              scales[i] *
              widening *
              dz;
            for (let j = 0; j < 6; j++) this.stiffness[i * SHELL_ROWS + j] += stress * rows[k][j] * scales[j];
            this.preload[i] += stress * (rows[k][6] - thermalStrain[IN_PLANE[k]]) * scales[i];
          }
        }
        const density = material.properties.densityAt(this.temperatureAt(ply, at));
        for (const power of [0, 1, 2]) this.inertia[power] += density * z ** power * dz;
      }
    });
  }

  /** In plane stress, from each ply's Poisson effect and thermal strain. */
  #meanThinning(): Thinning {
    const thinning = { growth: 0, middle: this.heights[0] + this.thickness / 2, poisson: [0, 0, 0, 0] };
    this.layup.plies.forEach(({ share, angle }, ply) => {
      const { elasticity, stiffness, thermalStrain } = this.fibreAt(ply, 0.5);
      thinning.growth += share * thermalStrain[2];
      IN_PLANE.forEach((component, k) => {
        const stress = stiffness.filter((_, entry) => entry % 6 === component);
        rotateTensor(rotationFromAngles(-angle, 0, 0), stress);
        const factor = share * stress.reduce((sum, part, j) => sum + elasticity.compliance[12 + j] * part, 0);
        thinning.poisson[k] += factor;
        thinning.poisson[3] -= factor * thermalStrain[component];
      });
    });
    return thinning;
  }

  #bendingOf(moduli: number[]) {
    const moment = (power: number, about: number) =>
      moduli.reduce(
        (sum, E, k) =>
          sum + (E * ((this.heights[k + 1] - about) ** power - (this.heights[k] - about) ** power)) / power,
        0,
      );
    const neutral = moment(2, 0) / moment(1, 0);
    return { moduli, neutral, rigidity: moment(3, neutral) };
  }

  /** That with the same energy as the stresses of `shearShare`: 5/6 G h for one material. */
  #shearStiffness(middles: Float64Array[]): number[] {
    const flexibility = [0, 0, 0, 0];
    middles.forEach((stiffness, ply) => {
      const compliance = invert(
        TRANSVERSE.flatMap((i) => TRANSVERSE.map((j) => stiffness[6 * i + j])),
        2,
      )!;
      for (const { at, weight } of ACROSS) {
        const shares = [0, 1].map((direction) => this.shearShare(direction, ply, at));
        const dz = weight * (this.heights[ply + 1] - this.heights[ply]);
        compliance.forEach((value, k) => (flexibility[k] += shares[k >> 1] * value * shares[k & 1] * dz));
      }
    });
    const stiffness = invert(flexibility, 2);
    if (!stiffness) {
      throw new GussetError("section_invalid", {
        message: `A shell of thickness ${this.thickness} has no finite stiffness in shear.`,
        remedy: "Check its thickness and its moduli.",
      });
    }
    const [first, coupling, , second] = stiffness;
    return [first, second, coupling];
  }
}
