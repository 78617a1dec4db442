// The constant-strain triangle in plane stress: ET,1,TRIANGLE. Real constant 1 is its thickness.
// It asks its material for the stress, so it takes any law, and it saves the highest stress that it has met.
import { definePlugin, type UserElementState } from "gusset/plugin";

const SIX = [0, 1, 2, 3, 4, 5];
const sumOver = (term: (k: number) => number) => SIX.reduce((sum, k) => sum + term(k), 0);

function stateOf({ coordinates: p, values, real, materialAt }: UserElementState) {
  const twiceArea = (p[3] - p[0]) * (p[7] - p[1]) - (p[6] - p[0]) * (p[4] - p[1]);
  // B[unknown][component], for the components XX, YY, ZZ, XY, YZ, XZ.
  const B = [0, 1, 2].flatMap((node) => {
    const [next, last] = [3 * ((node + 1) % 3), 3 * ((node + 2) % 3)];
    const [dx, dy] = [(p[next + 1] - p[last + 1]) / twiceArea, (p[last] - p[next]) / twiceArea];
    return [
      [dx, 0, 0, dy, 0, 0],
      [0, dy, 0, dx, 0, 0],
    ];
  });
  const strain = SIX.map((r) => sumOver((i) => B[i][r] * values[i]));
  return { B, volume: (real(1) * twiceArea) / 2, ...materialAt(0, strain) };
}

export default definePlugin({
  name: "triangle",
  elements: [
    {
      name: "TRIANGLE",
      shape: "triangle",
      nodeCount: 3,
      dofs: ["UX", "UY"],
      pointCount: 1,
      planeStress: true,
      savedCount: 1,
      surfaceLoads: ["PRES"],

      // V Bᵀ D B
      stiffness(element) {
        const { B, volume, tangent } = stateOf(element);
        const product = (a: number[], b: number[]) => sumOver((r) => sumOver((s) => a[r] * tangent[6 * r + s] * b[s]));
        return B.map((a) => B.map((b) => volume * product(a, b)));
      },

      // V Bᵀ σ
      forces(element) {
        const { B, volume, stress } = stateOf(element);
        element.saved[0] = Math.max(element.saved[0], stress[0], stress[1]);
        return B.map((row) => volume * sumOver((r) => row[r] * stress[r]));
      },

      // A pressure pushes on an edge, whose nodes come against the turn of the element.
      loads({ coordinates: p, real, surfaceLoad }) {
        const forces = new Float64Array(6);
        for (const { nodes, values } of [1, 2, 3].flatMap((face) => surfaceLoad("PRES", face) ?? [])) {
          const [dx, dy] = [0, 1].map((axis) => p[3 * nodes[1] + axis] - p[3 * nodes[0] + axis]);
          nodes.forEach((node, end) => {
            const share = (real(1) * (2 * values[end] + values[1 - end])) / 6;
            forces[2 * node] += share * dy;
            forces[2 * node + 1] -= share * dx;
          });
        }
        return forces;
      },

      mass(element) {
        const third = (element.property("DENS") * stateOf(element).volume) / 3;
        return SIX.map((i) => SIX.map((j) => (i === j ? third : 0)));
      },

      results(element) {
        const { stress, volume } = stateOf(element);
        return { stress, volume, items: element.saved };
      },
    },
  ],
});
