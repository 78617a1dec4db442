// Deviatoric stresses between the present shape and the one at rest, by the stretch without its change of volume.
// In principal axes, the stress that works on the logarithmic strain is Tij = Sij (λi² − λj²) / 2 (ln λi − ln λj).
import { symmetricEigen3 } from "../../numerics/dense/index.js";
import { applyMatrix, applyTransposed, FIRST_AXIS, SECOND_AXIS, strainTurn } from "../../numerics/dense/voigt.js";

const PROBE = 1e-5;

const [tensor, probed, ahead, behind] = [6, 6, 6, 6].map((length) => new Float64Array(length));
const [strains, axes, turn] = [3, 9, 36].map((length) => new Float64Array(length));

/** The mean of exp over a line from 0 to x. */
export const meanExponential = (x: number) => (x === 0 ? 1 : Math.expm1(x) / x);

function carry(strain: Float64Array, stress: Float64Array, power: 1 | -1, out: Float64Array): void {
  for (let r = 0; r < 6; r++) tensor[r] = r < 3 ? strain[r] : strain[r] / 2;
  symmetricEigen3(tensor, 0, strains, axes);
  strainTurn(axes, turn);
  const mean = (strains[0] + strains[1] + strains[2]) / 3;
  // A stress turns as a strain whose shears are doubled.
  for (let r = 0; r < 6; r++) tensor[r] = r < 3 ? stress[r] : 2 * stress[r];
  applyMatrix(turn, tensor, out);
  for (let r = 0; r < 6; r++) {
    const [first, second] = [strains[FIRST_AXIS[r]], strains[SECOND_AXIS[r]]];
    const factor = Math.exp(2 * (second - mean)) * meanExponential(2 * (first - second));
    out[r] *= factor ** power / (r < 3 ? 1 : 2);
  }
  applyTransposed(turn, out, out);
}

/** The second Piola-Kirchhoff stress of a deviator. */
export const pullBack = (strain: Float64Array, stress: Float64Array, out: Float64Array) =>
  carry(strain, stress, -1, out);

/** The deviator of what that stress is at this strain. */
export function pushForward(strain: Float64Array, stress: Float64Array, out: Float64Array): void {
  carry(strain, stress, 1, out);
  const mean = (out[0] + out[1] + out[2]) / 3;
  for (let r = 0; r < 3; r++) out[r] -= mean;
}

/** Adds the derivative of `pushForward` by the strain. */
export function addPushTangent(strain: Float64Array, stress: Float64Array, tangent: Float64Array): void {
  for (let s = 0; s < 6; s++) {
    probed.set(strain);
    probed[s] += PROBE;
    pushForward(probed, stress, ahead);
    probed[s] -= 2 * PROBE;
    pushForward(probed, stress, behind);
    for (let r = 0; r < 6; r++) tangent[6 * r + s] += (ahead[r] - behind[r]) / (2 * PROBE);
  }
}
