// Saint-Venant's torsion and flexure of a section, for a Poisson's ratio of zero. Each is a Neumann problem.
import { cholesky, choleskySolve, invert, multiply } from "../../numerics/dense/index.js";
import type { CrossSection, StressPoint } from "./cross-section.js";
import type { SectionMesh, SectionSample } from "./section-mesh.js";

/** Solves ∫ ∇v·∇φ dA = ∫ load(v) dA for several loads, with φ = 0 at the first node. Undefined if the section is in pieces. */
function solveNeumann(
  mesh: SectionMesh,
  loads: ((sample: SectionSample, a: number) => number)[],
): Float64Array[] | undefined {
  const n = mesh.nodeCount;
  const K = new Float64Array(n * n);
  const sides = loads.map(() => new Float64Array(n));
  for (const sample of mesh.samples) {
    const {
      nodes,
      slopes: [dy, dz],
      area,
    } = sample;
    nodes.forEach((row, a) => {
      for (let b = 0; b < nodes.length; b++) K[row * n + nodes[b]] += (dy[a] * dy[b] + dz[a] * dz[b]) * area;
      loads.forEach((load, k) => (sides[k][row] += load(sample, a) * area));
    });
  }
  // The loads sum to zero, so a spring on one node carries nothing.
  K[0] *= 2;
  const factor = cholesky(K, n);
  if (!factor || factor.some((pivot, k) => k % (n + 1) === 0 && pivot ** 2 < 1e-12 * K[k])) return undefined;
  for (const side of sides) choleskySolve(factor, side, n);
  return sides;
}

const combine = (weights: readonly number[], { nodes }: SectionSample, values: Float64Array) =>
  nodes.reduce((sum, node, a) => sum + weights[a] * values[node], 0);
const gradientOf = (sample: SectionSample, values: Float64Array) =>
  sample.slopes.map((slopes) => combine(slopes, sample, values));

/** Undefined if the cells are inside out, or do not hang together. */
export function analyseSection(mesh: SectionMesh): CrossSection | undefined {
  if (mesh.samples.some(({ area }) => !(area > 0))) return undefined;
  const area = mesh.integrate(() => 1);
  const [cy, cz] = [mesh.integrate(({ y }) => y) / area, mesh.integrate(({ z }) => z) / area];
  const moment = (f: (y: number, z: number) => number) => mesh.integrate(({ y, z }) => f(y - cy, z - cz));
  const [Izz, Iyy, Iyz] = [moment((y) => y * y), moment((_, z) => z * z), moment((y, z) => y * z)];
  const inverse = invert([Izz, Iyz, Iyz, Iyy], 2);
  if (!inverse) return undefined;
  const bendingRate =
    (k: number) =>
    ({ y, z, N }: SectionSample, a: number) =>
      N[a] * (inverse[2 * k] * (y - cy) + inverse[2 * k + 1] * (z - cz));
  const twisting = ({ y, z, slopes }: SectionSample, a: number) => (z - cz) * slopes[0][a] - (y - cy) * slopes[1][a];
  const solutions = solveNeumann(mesh, [twisting, bendingRate(0), bendingRate(1)]);
  if (!solutions) return undefined;
  const [warping, ...flexure] = solutions;

  const torsionShear = (sample: SectionSample) =>
    gradientOf(sample, warping).map((slope, k) => slope + (k === 0 ? cz - sample.z : sample.y - cy));
  const shears = (sample: SectionSample) => [
    torsionShear(sample),
    ...flexure.map((values) => gradientOf(sample, values)),
  ];
  const productOf = (i: number, j: number) =>
    mesh.integrate((sample) => {
      const fields = shears(sample);
      return fields[i][0] * fields[j][0] + fields[i][1] * fields[j][1];
    });
  // Trefftz: about the shear centre, warping has no share of a plane.
  const raw = (sample: SectionSample) => combine(sample.N, sample, warping);
  const mean = mesh.integrate(raw) / area;
  const [byY, byZ] = multiply(
    inverse,
    [mesh.integrate((s) => raw(s) * (s.y - cy)), mesh.integrate((s) => raw(s) * (s.z - cz))],
    2,
    2,
    1,
  );
  const sectorial = (sample: SectionSample) => raw(sample) - mean - byY * (sample.y - cy) - byZ * (sample.z - cz);
  const coupling = productOf(1, 2);

  const points = mesh.corners.map(({ place: [y, z], samples }): StressPoint => {
    const meanOf = (f: (sample: SectionSample) => number) =>
      samples.reduce((sum, sample) => sum + f(sample), 0) / samples.length;
    const [twist, shearY, shearZ] = [0, 1, 2].map((field) =>
      [0, 1].map((k) => meanOf((sample) => shears(sample)[field][k])),
    );
    return { y, z, warping: meanOf(sectorial), twist, shearY, shearZ };
  });
  return {
    ...{ area, centroid: [cy, cz], Iyy, Izz, Iyz, points },
    fibres: mesh.fibres.map(({ sample, cell, depth }) => ({
      ...{ y: sample.y, z: sample.z, area: sample.area, cell, depth },
      ...{ warping: sectorial(sample), twist: torsionShear(sample) },
    })),
    torsion: productOf(0, 0),
    warping: mesh.integrate((sample) => sectorial(sample) ** 2),
    shearCentre: [cy - byZ, cz + byY],
    shearFlexibility: [productOf(1, 1), coupling, coupling, productOf(2, 2)].map((value) => value * area),
    skew: [moment((y, z) => y * (y * y + z * z)), moment((y, z) => z * (y * y + z * z))],
  };
}
