// Von Mises plasticity with linear isotropic hardening, by radial return.
// TB,USER,1 and TBDATA,1,E,nu,yield,H. State variable 1 is the accumulated plastic strain.
import { definePlugin, type UserMaterialPoint } from "gusset/plugin";

function update({ constants, strain, plasticStrain, state, stress, tangent }: UserMaterialPoint): void {
  const [E, nu, firstYield, H] = constants;
  const [G, K] = [E / (2 * (1 + nu)), E / (3 * (1 - 2 * nu))];
  const elastic = strain.map((total, r) => total - plasticStrain[r]);
  const dilatation = elastic[0] + elastic[1] + elastic[2];
  const trial = elastic.map((value, r) => (r < 3 ? 2 * G * (value - dilatation / 3) : G * value));
  const mises = Math.sqrt(trial.reduce((sum, value, r) => sum + (r < 3 ? 1.5 : 3) * value ** 2, 0));

  const flow = Math.max(mises - firstYield - H * state[0], 0) / (3 * G + H);
  const kept = flow > 0 ? 1 - (3 * G * flow) / mises : 1;
  const softening = flow > 0 ? ((3 * G) / mises) ** 2 * (1 / (3 * G + H) - flow / mises) : 0;
  state[0] += flow;
  for (let r = 0; r < 6; r++) {
    stress[r] = kept * trial[r] + (r < 3 ? K * dilatation : 0);
    if (flow > 0) plasticStrain[r] += ((r < 3 ? 1.5 : 3) * flow * trial[r]) / mises;
    for (let s = 0; s < 6; s++) {
      const volumetric = r < 3 && s < 3 ? K - (2 * G * kept) / 3 : 0;
      const deviatoric = r === s ? (r < 3 ? 2 : 1) * G * kept : 0;
      tangent[6 * r + s] = volumetric + deviatoric - softening * trial[r] * trial[s];
    }
  }
}

export default definePlugin({ name: "plasticity", materials: [{ name: "mises", stateCount: 1, update }] });
