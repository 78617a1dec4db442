// The integration points of what conducts heat: a solid, a plane or a bar.
import type { MaterialProperties } from "../../materials/material.js";
import {
  gaussHex,
  gaussLine,
  gaussQuad,
  hex14,
  MappedSurface,
  pyramidRule,
  type Quadrature,
  type Shape,
  tetRule,
  triangleRule,
  wedgeRule,
} from "../../shapes/index.js";
import type { Element, ElementSetup } from "../element-type.js";
import { misshapenElement } from "../errors.js";
import { centreOf, rotationAt } from "../kernels/axes.js";
import { Boundaries } from "../kernels/boundary.js";
import { Region, type Space } from "../kernels/region.js";
import type { ThermalFace } from "./exchange.js";

export interface ThermalBody {
  /** How many derivatives `grad` has. */
  readonly dimension: number;
  /** Temperatures at each node. */
  readonly width: number;
  /** Over the shape. A shell repeats it at each height, so `dV` may be a multiple of it long. */
  readonly rule: Quadrature;
  /** [point][unknown] */
  readonly N: Float64Array;
  /** [point][unknown][axis] */
  readonly grad: Float64Array;
  readonly dV: Float64Array;
  readonly faceNumbers: readonly number[];
  moveTo(element: Element): void;
  materialAt(q: number): MaterialProperties;
  /** The material's axes among those of `grad`; undefined where they are the same. */
  axesAt(q: number): Float64Array | undefined;
  /** The axes of `grad`, if they are not global. */
  ownAxes?(): Float64Array[];
  /** What a load on the face acts on. */
  face(element: Element, number: number): ThermalFace[];
}

/** Each integrates the products of the shape's functions well enough to leave no mode without capacity. */
export function thermalRuleOf(shape: Shape): Quadrature {
  const rules: Record<string, () => Quadrature> = {
    line2: () => gaussLine(2),
    line3: () => gaussLine(3),
    tri3: () => triangleRule(3),
    tri6: () => triangleRule(6),
    quad4: () => gaussQuad(2),
    quad8: () => gaussQuad(3),
    tet4: () => tetRule(4),
    tet10: () => tetRule(14),
    pyramid5: () => pyramidRule(2),
    pyramid13: () => pyramidRule(3),
    wedge6: () => wedgeRule(3, 2),
    wedge15: () => wedgeRule(6, 3),
    hex8: () => gaussHex(2),
    hex20: () => hex14,
  };
  return rules[shape.name]();
}

export function solidBody({ shape, faces, material, systemOf }: ElementSetup, space: Space): ThermalBody {
  const region = new Region(shape!, thermalRuleOf(shape!), space);
  const boundaries = new Boundaries(faces, space);
  const { dimension, rule, N, grad, dV } = region;
  let axes: Float64Array | undefined;
  return {
    ...{ dimension, rule, N, grad, dV },
    width: 1,
    faceNumbers: dimension === 3 ? [1, 2, 3, 4, 5, 6] : [1, 2, 3, 4],
    moveTo(element) {
      // Heat has no handedness, and MAPDL takes such elements too.
      region.moveTo(element, true);
      const system = systemOf(element);
      axes = system && rotationAt(system, centreOf(element, shape!.cornerCount));
    },
    materialAt: () => material,
    axesAt: () => axes,
    face(element, number) {
      const boundary = boundaries.on(element, number);
      return boundary ? [{ boundary, unknowns: boundary.face.nodes, scale: 1 }] : [];
    },
  };
}

export function barBody({ shape, material }: ElementSetup, area: number): ThermalBody {
  const line = new MappedSurface(shape!, thermalRuleOf(shape!));
  const { rule, N, dN, dA, nodeCount } = line;
  const [grad, dV] = [new Float64Array(N.length), new Float64Array(rule.count)];
  return {
    ...{ rule, N, grad, dV },
    dimension: 1,
    width: 1,
    faceNumbers: [],
    moveTo(element) {
      line.map(element.coordinates);
      if (dA.includes(0)) throw misshapenElement(element, "has no length", "Move its two nodes apart.");
      dA.forEach((length, q) => {
        dV[q] = area * length;
        for (let k = q * nodeCount; k < (q + 1) * nodeCount; k++) grad[k] = (dN[k] * rule.weights[q]) / length;
      });
    },
    materialAt: () => material,
    axesAt: () => undefined,
    face: () => [],
  };
}
