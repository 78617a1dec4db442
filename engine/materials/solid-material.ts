import { notSupported } from "../../core/errors.js";
import { strainTurn, turnMatrix } from "../numerics/dense/voigt.js";
import { ElasticLaw } from "./elasticity.js";
import { type Expansion, expansionOf } from "./expansion.js";
import { LAW_TABLES, lawOf } from "./laws/choose-law.js";
import type { MaterialLaw, PointReport } from "./laws/law.js";
import type { MaterialProperties } from "./material.js";
import { type Swelling, swellingOf } from "./user/user-laws.js";

/** Tables that structural elements honour, then those that bear only on heat flow or on post-processing. */
const UNDERSTOOD_TABLES = ["ANEL", "ELAS", "CTE", "DENS", ...LAW_TABLES, "STAT", "THER", "FCLI", "FRIC"];

/** All that a structural element needs of a material. */
export class SolidMaterial {
  /** At small strain, and before anything flows: all that a linear analysis knows of it. */
  readonly elasticity: ElasticLaw;
  readonly expansion: Expansion;
  /** A further strain in every direction, which is reported with the thermal one. */
  readonly swelling: Swelling | undefined;
  #law?: MaterialLaw;

  constructor(readonly properties: MaterialProperties) {
    properties.allowTables(UNDERSTOOD_TABLES);
    this.elasticity = new ElasticLaw(properties);
    this.expansion = expansionOf(properties);
    this.swelling = properties.expands ? swellingOf(properties) : undefined;
  }

  /** Undefined if it is linear. */
  law(): MaterialLaw | undefined {
    return (this.#law ??= lawOf(this.properties, this.elasticity));
  }

  checkInitialState({ plasticStrain, creepStrain, accumulatedPlastic }: PointReport): void {
    const law = this.law();
    const { id } = this.properties;
    const refuse = (what: string, remedy: string) =>
      notSupported(`${what} in material ${id}`, remedy, { material: id });
    if (law?.isHyperelastic) throw refuse("An initial state of a hyperelastic law", "Load it in a first step instead.");
    if ((plasticStrain.some(Boolean) || accumulatedPlastic) && !(law?.yields && law.start)) {
      throw refuse(
        "An initial plastic strain without isotropic, bilinear or Chaboche hardening",
        "Give it such a law.",
      );
    }
    if (creepStrain.some(Boolean) && !law?.creeps)
      throw refuse("An initial creep strain without creep", "Give it a law.");
  }
}

export const solidMaterial = (properties: MaterialProperties) => new SolidMaterial(properties);

/** A 6 x 6 stiffness given in the axes of the rotation R, in global axes. */
export function turnStiffness(stiffness: Float64Array, R: Float64Array): Float64Array {
  const turned = new Float64Array(36);
  turnMatrix(strainTurn(R, new Float64Array(36), true), stiffness, turned);
  return turned;
}

/** The von Mises strain of the six components at `offset`, whose shears are engineering strains. */
export function equivalentStrain(strain: Float64Array, offset: number, poissonsRatio: number): number {
  const xx = strain[offset];
  const yy = strain[offset + 1];
  const zz = strain[offset + 2];
  const normal = (xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2;
  const shear = strain[offset + 3] ** 2 + strain[offset + 4] ** 2 + strain[offset + 5] ** 2;
  return Math.sqrt(normal / 2 + 0.75 * shear) / (1 + poissonsRatio);
}
