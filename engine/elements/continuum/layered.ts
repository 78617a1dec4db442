// A brick or wedge whose thickness, from face I-J-K-L to face M-N-O-P, is shared among the layers of a section.
import { notSupported } from "../../../core/errors.js";
import { solidMaterial } from "../../materials/solid-material.js";
import { add, cross, dot, normalize, rotationFromAxes, scale, subtract, vectorAt } from "../../numerics/dense/index.js";
import { gaussHex, hex14, type Quadrature, wedgeRule } from "../../shapes/index.js";
import type { Element, ElementSetup } from "../element-type.js";
import { centreOf } from "../kernels/axes.js";
import { layeredLayout } from "../shell/layer-temperatures.js";
import { pliesOf } from "../shell/layup.js";
import { evaluated, projectedDirection } from "../shell/midsurface.js";
import { linearShapeOf } from "../../shapes/index.js";
import type { ContinuumOptions } from "./continuum.js";
import type { MaterialLayout } from "./material-points.js";

/** A rule for the whole thickness, repeated in each ply. `faces` are the natural heights of their faces. */
function stacked({ count, points, weights }: Quadrature, faces: number[]): Quadrature {
  const plies = faces.slice(1).map((top, ply) => ({ middle: (top + faces[ply]) / 2, half: (top - faces[ply]) / 2 }));
  return {
    count: count * plies.length,
    points: Float64Array.from(
      plies.flatMap(({ middle, half }) =>
        Array.from(points, (value, k) => (k % 3 === 2 ? middle + half * value : value)),
      ),
    ),
    weights: Float64Array.from(plies.flatMap(({ half }) => Array.from(weights, (weight) => half * weight))),
  };
}

/** As a shell's, on the surface halfway between the two faces. */
function axesOf({ systemOf }: ElementSetup, element: Element, perFace: number): Float64Array {
  const middles = Array.from({ length: perFace }, (_, a) =>
    add(vectorAt(element.coordinates, a), vectorAt(element.coordinates, a + perFace)),
  );
  const [i, j, k, l] = middles;
  const normal = normalize(cross(subtract(k, i), subtract(l ?? i, j)));
  const own = l ? subtract(add(j, k), add(i, l)) : subtract(j, i);
  const system = systemOf(element);
  const direction = system ? projectedDirection(system, centreOf(element, 2 * perFace), normal) : own;
  const first = normalize(subtract(direction, scale(normal, dot(direction, normal))));
  return rotationFromAxes(first, cross(normal, first), normal);
}

/** BFE gives the temperature at each face of each ply. Without it, that of the nodes varies through them all. */
function temperaturesOf(
  { shape, topology }: ElementSetup,
  faces: number[],
  stored: number[],
): MaterialLayout["temperatures"] {
  const linear = linearShapeOf(shape!);
  const perFace = topology.cornerCount / 2;
  const places = [0, 1, 2, perFace - 1];
  let isGiven = false;
  const layout = layeredLayout(
    faces.length - 1,
    (face) => places.map((corner) => corner + (face > 0 ? perFace : 0)),
    () => (isGiven = true),
  );
  const given = new Float64Array(layout.nodes.length);
  return (element, region, atPoints, atCorners) => {
    isGiven = false;
    element.bodyLoad("TEMP", given, layout);
    const atFace = (face: number, corner: number) =>
      isGiven
        ? given[4 * face + corner]
        : given[corner] + ((given[4 + corner] - given[corner]) * (faces[face] + 1)) / 2;
    const cornersOf = (ply: number) =>
      Array.from({ length: 2 * perFace }, (_, a) => atFace(ply + Math.floor(a / perFace), a % perFace));
    const perPly = region.pointCount / (faces.length - 1);
    for (let q = 0; q < atPoints.length; q++) {
      const ply = Math.floor(q / perPly);
      const [xi, eta, zeta] = region.rule.points.subarray(3 * q);
      const { N } = evaluated(linear, [xi, eta, (2 * (zeta - faces[ply])) / (faces[ply + 1] - faces[ply]) - 1]);
      const corners = cornersOf(ply);
      atPoints[q] = corners.reduce((sum, value, a) => sum + N[a] * (value - corners[0]), corners[0]);
    }
    atCorners?.set(stored.flatMap(cornersOf));
  };
}

export function layeredSolid(setup: ElementSetup): Pick<ContinuumOptions, "rule" | "massRule" | "layers"> {
  const { cornerCount, isQuadratic } = setup.topology;
  if (cornerCount < 6)
    throw notSupported(`A layered ${setup.name} as a pyramid or tetrahedron`, "Use bricks and wedges.");
  const plies =
    setup.section?.type === "SHELL"
      ? pliesOf(setup, setup.section)
      : [{ material: solidMaterial(setup.material), angle: 0, share: 1 }];
  let height = -1;
  const faces = [height, ...plies.map(({ share }) => (height += 2 * share))];
  const plyRule = cornerCount === 8 ? gaussHex(2) : wedgeRule(3, 2);
  const massRule = !isQuadratic ? plyRule : cornerCount === 8 ? hex14 : wedgeRule(6, 3);
  const storedPlies = [...plies.keys()].filter((ply) => setup.keyopt(8) === 1 || ply === 0 || ply === plies.length - 1);
  const layout: MaterialLayout = {
    plies,
    axesOf: (element) => axesOf(setup, element, cornerCount / 2),
    temperatures: temperaturesOf(setup, faces, storedPlies),
  };
  return {
    rule: stacked(plyRule, faces),
    massRule: stacked(massRule, faces),
    layers: { layout, plyRule, storedPlies },
  };
}
