// A shell that conducts in its plane and through its layers: each function is one of the surface times one of the height.
import { notSupported } from "../../../core/errors.js";
import type { MaterialProperties } from "../../materials/material.js";
import { rotationFromAngles } from "../../numerics/dense/index.js";
import { gaussLine, line2, line3, linearShapeOf, tabulate } from "../../shapes/index.js";
import type { ElementSetup } from "../element-type.js";
import { Boundaries } from "../kernels/boundary.js";
import { interpolate, SOLID_SPACE } from "../kernels/region.js";
import { evaluated, Midsurface } from "../shell/midsurface.js";
import { type ThermalBody, thermalRuleOf } from "./bodies.js";

export interface ThermalPly {
  readonly material: MaterialProperties;
  readonly angle: number;
  /** Of the whole thickness. */
  readonly share: number;
}

export interface ThermalLayup {
  readonly plies: readonly ThermalPly[];
  /** At each corner. */
  readonly thicknesses: Float64Array;
  /** Of the temperature through a ply: 0, 1 or 2. */
  readonly degree: number;
  /** The place among a node's unknowns of each temperature, from the bottom up. */
  readonly columns: readonly number[];
}

/** An integration point through the thickness. Its functions and their slopes are over a node's unknowns. */
interface Height {
  readonly material: MaterialProperties;
  readonly axes: Float64Array | undefined;
  readonly share: number;
  readonly values: Float64Array;
  /** For a thickness of 1. */
  readonly slopes: Float64Array;
}

function heightsOf({ plies, degree, columns }: ThermalLayup): Height[] {
  const rule = gaussLine(degree + 1);
  return plies.flatMap(({ material, angle, share }, ply) =>
    Array.from(rule.weights, (weight, q) => {
      const [values, slopes] = [new Float64Array(columns.length), new Float64Array(columns.length)];
      if (degree === 0) values[0] = 1;
      else {
        const { N, dN } = evaluated(degree === 1 ? line2 : line3, [rule.points[q]]);
        // A line has its ends first, then its middle.
        [0, degree, 1].slice(0, degree + 1).forEach((level, a) => {
          values[columns[ply * degree + level]] = N[a];
          slopes[columns[ply * degree + level]] = (2 * dN[a]) / share;
        });
      }
      const axes = angle ? rotationFromAngles(angle, 0, 0) : undefined;
      return { material, axes, share: (share * weight) / 2, values, slopes };
    }),
  );
}

export function shellBody(setup: ElementSetup, layup: ThermalLayup): ThermalBody {
  const shape = setup.shape!;
  const { nodeCount, cornerCount } = shape;
  const { columns, thicknesses } = layup;
  const [rule, heights, width] = [thermalRuleOf(shape), heightsOf(layup), columns.length];
  const surface = new Midsurface(shape, setup.systemOf, true);
  if (setup.thicknessesOf) throw notSupported(`A plugin's thickness in ${setup.name}`, "Switch UTHICK off.");
  const boundaries = new Boundaries(setup.faces, SOLID_SPACE);
  const cornerN = tabulate(linearShapeOf(shape), rule).N;
  const dV = new Float64Array(heights.length * rule.count);
  const N = new Float64Array(dV.length * nodeCount * width);
  const grad = new Float64Array(3 * N.length);
  const heightAt = (q: number) => heights[Math.floor(q / rule.count)];

  function mapPoint(p: number): void {
    const point = surface.at(rule.points.subarray(2 * p));
    const thickness = interpolate(cornerN, p, cornerCount, thicknesses);
    heights.forEach(({ share, values, slopes }, level) => {
      const q = level * rule.count + p;
      dV[q] = rule.weights[p] * point.jacobian * thickness * share;
      for (let a = 0, at = q * nodeCount * width; a < nodeCount; a++) {
        for (let k = 0; k < width; k++, at++) {
          N[at] = point.N[a] * values[k];
          grad[3 * at] = point.slopes[2 * a] * values[k];
          grad[3 * at + 1] = point.slopes[2 * a + 1] * values[k];
          grad[3 * at + 2] = (point.N[a] * slopes[k]) / thickness;
        }
      }
    });
  }

  return {
    ...{ rule, N, grad, dV, width },
    dimension: 3,
    faceNumbers: [1, 2, 3, 4, 5, 6],
    moveTo(element) {
      surface.moveTo(element);
      for (let p = 0; p < rule.count; p++) mapPoint(p);
    },
    materialAt: (q) => heightAt(q).material,
    axesAt: (q) => heightAt(q).axes,
    ownAxes: () => surface.cornerAxes(),
    face(element, number) {
      const boundary = boundaries.on(element, number);
      if (!boundary) return [];
      const { nodes } = boundary.face;
      const on = (column: number, scale: number) => ({
        boundary,
        scale,
        unknowns: nodes.map((a) => a * width + column),
      });
      if (number <= 2) return [on(columns.at(number === 1 ? 0 : -1)!, 1)];
      const thickness = (thicknesses[nodes[0]] + thicknesses[nodes[1]]) / 2;
      const shareOf = (column: number) => heights.reduce((sum, { share, values }) => sum + share * values[column], 0);
      return columns.map((column) => on(column, thickness * shareOf(column)));
    },
  };
}
