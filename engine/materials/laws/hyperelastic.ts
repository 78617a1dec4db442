// Isotropic hyperelasticity, W = W̄(λ̄) + Σ (J − 1)^2k / d_k, in the principal logarithmic strains.
import type { MaterialTable } from "../../data/properties.js";
import { isUserTable } from "../../model/user-routines.js";
import { symmetricEigen3 } from "../../numerics/dense/index.js";
import { applyTransposed, FIRST_AXIS, SECOND_AXIS, strainTurn, turnMatrix } from "../../numerics/dense/voigt.js";
import type { MaterialProperties } from "../material.js";
import { byTemperature, type MaterialLaw, type MaterialUpdate } from "./law.js";
import { type Potential, potentialOf } from "./potentials.js";

/** Principal strains closer than this count as equal. */
const COINCIDENT = 1e-6;

const tensor = new Float64Array(6);
const [strains, slopes] = [new Float64Array(3), new Float64Array(3)];
const [axes, curvatures, turn] = [9, 9, 36].map((length) => new Float64Array(length));

/** U, and its first two derivatives by ln J. */
function volumetric({ bulkTerms }: Potential, dilatation: number): [number, number, number] {
  const change = Math.expm1(dilatation);
  let [energy, first, second] = [0, 0, 0];
  bulkTerms.forEach((factor, k) => {
    const power = 2 * k + 2;
    energy += factor * change ** power;
    first += factor * power * change ** (power - 1);
    second += factor * power * (power - 1) * change ** (power - 2);
  });
  const J = 1 + change;
  return [energy, J * first, J * (first + J * second)];
}

const meanOf = (values: Float64Array, start = 0, stride = 1) =>
  (values[start] + values[start + stride] + values[start + 2 * stride]) / 3;

function respond(potential: Potential, { strain, stress, tangent, report }: MaterialUpdate): void {
  for (let r = 0; r < 6; r++) tensor[r] = r < 3 ? strain[r] : strain[r] / 2;
  symmetricEigen3(tensor, 0, strains, axes);
  const dilatation = strain[0] + strain[1] + strain[2];
  for (let i = 0; i < 3; i++) strains[i] -= dilatation / 3;
  const energy = potential.distortion(strains, slopes.fill(0), curvatures.fill(0));
  const [volumeEnergy, pressure, bulk] = volumetric(potential, dilatation);
  if (report) report.elasticEnergy = energy + volumeEnergy;

  const overall = (meanOf(curvatures) + meanOf(curvatures, 3) + meanOf(curvatures, 6)) / 3;
  tangent.fill(0);
  for (let i = 0; i < 3; i++) {
    stress[i] = slopes[i] - meanOf(slopes) + pressure;
    for (let j = 0; j < 3; j++) {
      tangent[6 * i + j] =
        curvatures[3 * i + j] - meanOf(curvatures, 3 * i) - meanOf(curvatures, j, 3) + overall + bulk;
    }
  }
  for (let r = 3; r < 6; r++) {
    const [i, j] = [FIRST_AXIS[r], SECOND_AXIS[r]];
    const gap = strains[i] - strains[j];
    const limit = (curvatures[4 * i] + curvatures[4 * j]) / 2 - curvatures[3 * i + j];
    tangent[7 * r] = (Math.abs(gap) > COINCIDENT ? (slopes[i] - slopes[j]) / gap : limit) / 2;
    stress[r] = 0;
  }
  applyTransposed(strainTurn(axes, turn), stress, stress);
  turnMatrix(turn, tangent, tangent);
}

export function hyperelasticLaw(material: MaterialProperties, table: MaterialTable): MaterialLaw {
  const potentialAt = byTemperature(table.rows.length > 1 || isUserTable(table), (temperature) =>
    potentialOf(material, table, temperature),
  );
  return {
    stateSize: 0,
    isHyperelastic: true,
    isIncompressible: potentialAt(material.referenceTemperature).isIncompressible,
    update: (point) => respond(potentialAt(point.temperature), point),
  };
}
