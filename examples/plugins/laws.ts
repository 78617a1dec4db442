// Laws that are one formula each. `constants` are those of TBDATA.
import { definePlugin } from "gusset/plugin";

export default definePlugin({
  name: "laws",

  // TB,CREEP,1,,,100
  creep: [{ name: "power", rate: ({ stress, constants: [A, n] }) => A * stress ** n }],

  // TB,SWELL,1,,,USER, with the body load FLUE
  swelling: [
    { name: "onset", strain: ({ fluence, constants: [slope, onset] }) => slope * Math.max(fluence - onset, 0) },
  ],

  // TB,HYPER,1,,,USER: Gent's rubber, which locks as I₁ − 3 nears Jm.
  hyperelasticity: [
    {
      name: "gent",
      energy({ I1, constants: [mu, Jm] }) {
        const left = 1 - (I1 - 3) / Jm;
        return { W: (-mu * Jm * Math.log(left)) / 2, W1: mu / (2 * left), W11: mu / (2 * Jm * left ** 2) };
      },
    },
  ],

  // TB,FRIC,1,,,USER
  friction: [
    { name: "fading", coefficient: ({ pressure, constants: [mu, halving] }) => mu / (1 + pressure / halving) },
  ],

  // The item FAIL,USR1: Tsai and Hill's index, with the limits of FC.
  failureCriteria: [
    {
      name: "USR1",
      index({ stress: [xx, yy, , xy], limits }) {
        const [X, Y, S] = ["S.XTEN", "S.YTEN", "S.XY"].map((label) => limits[label] ?? Infinity);
        return (xx * (xx - yy)) / X ** 2 + (yy / Y) ** 2 + (xy / S) ** 2;
      },
    },
  ],
});
