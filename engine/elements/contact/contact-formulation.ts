// The forces and heat flows of a contact element, whose nodes are its own and then those that its ties reach.
import { type Dof, TRANSLATIONS } from "../../data/dofs.js";
import { addScaled } from "../../numerics/dense/vectors.js";
import { norm, subtract, type Vector3 } from "../../numerics/dense/vector3.js";
import type { Element, ElementOutput, ElementSetup, Formulation } from "../element-type.js";
import { isBonded, POINT_HISTORY, slopeMatrixOf, Status, type Tie, type Traction, tractionOf } from "./contact-law.js";

export interface PointOfContact extends Traction {
  readonly tie: Tie;
  readonly conductance: number;
  /** From the contact surface to the target. */
  readonly flux: number;
}

export type ItemWriter = (points: readonly (PointOfContact | undefined)[], output: ElementOutput) => void;

function writeCorners(points: readonly (PointOfContact | undefined)[], output: ElementOutput): void {
  const rows = output.corners("contact");
  const cornerCount = rows.length / 10;
  for (let corner = 0; corner < cornerCount; corner++) {
    const point = points[Math.min(corner, points.length - 1)];
    if (!point) continue;
    const { status, gap, pressure, slide, flux } = point;
    const shear = norm(point.shear);
    const total = Math.hypot(pressure, shear);
    rows.set([status, Math.max(-gap, 0), pressure, shear, total, slide, Math.min(-gap, 0), flux], 10 * corner);
  }
}

/** `iterates` says that it is not linear even if it is bonded. */
export function contactFormulation(
  setup: ElementSetup,
  dofs: readonly Dof[],
  iterates: boolean,
  writeItems: ItemWriter,
) {
  const width = dofs.length;
  const axes = TRANSLATIONS.filter((dof) => dofs.includes(dof)).length;
  const heat = dofs.indexOf("TEMP");
  const nonlinear = !setup.linear && iterates;

  const sumOf = ({ nodes, weights }: Tie, values: Float64Array, column: number) =>
    nodes.reduce((sum, node, k) => sum + weights[k] * values[node * width + column], 0);
  const motionOf = (tie: Tie, values: Float64Array) =>
    [0, 1, 2].map((axis) => (axis < axes ? sumOf(tie, values, axis) : 0)) as Vector3;

  /** The mean of the two surfaces where it is solved for, or else the element's body temperature. */
  function temperatureOf(element: Element, tie: Tie): number {
    if (heat < 0) {
      const atNodes = new Float64Array(setup.topology.nodeCount);
      element.bodyLoad("TEMP", atNodes);
      return atNodes.reduce((sum, value) => sum + value) / atNodes.length;
    }
    const weights = tie.weights.map(Math.abs);
    return sumOf({ ...tie, weights }, element.values, heat) / weights.reduce((sum, weight) => sum + weight);
  }

  function pointsOf(element: Element): (PointOfContact | undefined)[] {
    const { values, history, contact } = element;
    const { law, ties } = contact!;
    const remembers = nonlinear && history && !isBonded(law);
    const earlier = remembers && element.earlierValues();
    return ties.map((given, corner) => {
      const range = [corner * POINT_HISTORY, (corner + 1) * POINT_HISTORY] as const;
      if (!given) return void (remembers && history.after.fill(0, ...range));
      // An interference is a preload, and plays no part in small motions.
      const tie = setup.material.expands
        ? given
        : { ...given, gap: Math.max(given.gap, 0) * Number(law.holds !== "always") };
      const motion = motionOf(tie, values);
      const slip = earlier ? subtract(motion, motionOf(tie, earlier)) : motion;
      const before = remembers ? history.before.subarray(...range) : undefined;
      const temperature = heat >= 0 || law.frictionAt ? temperatureOf(element, tie) : 0;
      const traction = tractionOf(law, tie, motion, slip, before, history?.instant, temperature);
      const isClosed = traction.status >= Status.sliding;
      if (remembers)
        history.after.set(
          [...traction.shear, traction.slide, Number(isClosed), isClosed ? tie.multiplier : 0],
          range[0],
        );
      if (heat < 0 || !isClosed) return { ...traction, tie, conductance: 0, flux: 0 };
      const conductance = law.conductance(traction.pressure, temperature, history?.instant.time ?? 0);
      return { ...traction, tie, conductance, flux: conductance * sumOf(tie, values, heat) };
    });
  }

  const form: Formulation = {
    nonlinear,
    historySize: nonlinear ? POINT_HISTORY * setup.topology.cornerCount : 0,
    nonlinearForm: () => form,
    stiffness(element, K) {
      const size = element.values.length;
      for (const point of pointsOf(element)) {
        if (!point || point.status < Status.sliding) continue;
        const { nodes, weights, area, normal } = point.tie;
        const slopes = slopeMatrixOf(point, normal);
        for (let a = 0; a < nodes.length; a++) {
          for (let b = 0; b < nodes.length; b++) {
            const [at, share] = [(nodes[a] * size + nodes[b]) * width, area * weights[a] * weights[b]];
            for (let i = 0; i < axes; i++)
              for (let j = 0; j < axes; j++) K[at + i * size + j] += share * slopes[3 * i + j];
            if (heat >= 0) K[at + heat * (size + 1)] += share * point.conductance;
          }
        }
      }
    },
    respond(element, forces, output) {
      const points = pointsOf(element);
      for (const point of points) {
        if (!point) continue;
        const { tie, shear, pressure, flux } = point;
        const resisted = Float64Array.from(dofs, (_, k) => (k === heat ? flux : shear[k] - pressure * tie.normal[k]));
        tie.nodes.forEach((node, k) => {
          addScaled(forces.subarray(node * width, (node + 1) * width), resisted, tie.area * tie.weights[k]);
        });
      }
      if (!output) return;
      writeCorners(points, output);
      writeItems(points, output);
    },
  };
  return form;
}
