// Triangular and quadrilateral shells, linear or quadratic.
import { type Dof, ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import { polarRotation } from "../../numerics/dense/finite-rotation.js";
import { axisOf, cross, normalize, rotationFromAxes, vectorAt } from "../../numerics/dense/index.js";
import { gaussQuad, quad4, type Quadrature, triangleRule } from "../../shapes/index.js";
import type { Element, ElementSetup } from "../element-type.js";
import { Boundaries } from "../kernels/boundary.js";
import { SOLID_SPACE } from "../kernels/region.js";
import { addScaled, ResultantSystem } from "../kernels/resultants.js";
import { movedNodes, viewOf } from "../kernels/views.js";
import type { Curvature } from "./curved-section.js";
import type { MotionPoint, ShellKinematics } from "./kinematics.js";
import { BENDING, DRILLING, type Laminate, SHEAR, SHELL_ROWS } from "./laminate.js";
import { blend, Midsurface, type SurfacePoint } from "./midsurface.js";
import type { Products } from "./products.js";
import { addSurfaceProducts } from "./surface-products.js";
import {
  addBending,
  addInPlane,
  addInterpolatedShear,
  addKirchhoffBending,
  addMembrane,
  addTiedShear,
  arcFormOf,
  curvatureAt,
  type Rows,
  type Side,
  sidesOf,
} from "./surface-strains.js";

export interface SurfaceOptions {
  /** False for a membrane, which has no rotations. */
  readonly bends: boolean;
  /** Has no transverse shear, and its x axis along the first side. */
  readonly kirchhoff?: boolean;
  /** Adds incompatible modes to the membrane of a four-node element. */
  readonly enhanced?: boolean;
  readonly uniform?: boolean;
  readonly drillingFactor?: number;
}

/** The drilling stiffness, as a share of the membrane's in shear and as a multiple of the bending stiffness by area. */
const DRILLING_SHARE = 3e-3;
const DRILLING_TO_BENDING = 30;
/**
 * By node count: the shear stiffness is divided by 1 + this x area / thickness². That of the quadrilateral is
 * MAPDL's; those of the triangles keep them from locking, after Lyly and Stenberg.
 */
const EASING: Record<number, number> = { 3: 0.2, 4: 6.25e-6, 6: 0.02 };
/** A thinner eight-node element than this area by thickness² has its shear stiffness held at that level. */
const THINNEST = 2500;
/** The share of its bending stiffness with which full integration holds an eight-node element's hourglass modes. */
const STEADYING = 1e-6;

interface NaturalPoint {
  readonly natural: Float64Array;
  readonly weight: number;
}

const pointsOf = ({ count, points, weights }: Quadrature): NaturalPoint[] =>
  Array.from({ length: count }, (_, q) => ({ natural: points.subarray(2 * q, 2 * q + 2), weight: weights[q] }));

export class SurfaceKinematics implements ShellKinematics {
  readonly system: ResultantSystem;
  readonly rule: Quadrature;
  readonly surfaceLoads = { PRES: [1, 2, 3, 4, 5, 6] };
  readonly uniform: boolean;
  readonly dofs: readonly Dof[];
  readonly nodeCount: number;
  arcForm: number[] | undefined;
  readonly #surface: Midsurface;
  readonly #stride: number;
  readonly #natural: NaturalPoint[];
  readonly #fullRule: NaturalPoint[];
  readonly #corners: Float64Array[];
  readonly #boundaries: Boundaries;
  #points: SurfacePoint[] = [];
  #sides: Side[] | undefined;
  #element!: Element;

  constructor(
    setup: ElementSetup,
    private readonly options: SurfaceOptions,
  ) {
    const shape = setup.shape!;
    const [isTriangle, isQuadratic] = [shape.cornerCount === 3, shape.nodeCount > shape.cornerCount];
    this.rule = isTriangle ? triangleRule(3) : gaussQuad(2);
    this.uniform = options.uniform ?? false;
    this.#surface = new Midsurface(shape, setup.systemOf, options.kirchhoff ?? false);
    this.dofs = options.bends ? [...TRANSLATIONS, ...ROTATIONS] : TRANSLATIONS;
    this.nodeCount = shape.nodeCount;
    this.#stride = this.dofs.length;
    this.#fullRule = pointsOf(isQuadratic ? (isTriangle ? triangleRule(6) : gaussQuad(3)) : this.rule);
    this.#natural = [...pointsOf(this.rule), ...(isQuadratic ? this.#fullRule : [])];
    this.#corners = this.#natural.map(({ natural }) => this.#surface.cornersAt(natural));
    this.#boundaries = new Boundaries(setup.faces, SOLID_SPACE);
    this.system = new ResultantSystem({
      rows: SHELL_ROWS,
      pointCount: this.#natural.length,
      nodalCount: this.#stride * shape.nodeCount,
      internalCount: options.enhanced && shape === quad4 ? 4 : 0,
    });
  }

  cornersAt(q: number): Float64Array {
    return this.#corners[q];
  }

  cornerAxes(): Float64Array[] {
    return this.#surface.cornerAxes();
  }

  /** The x axis turns as the material at the centre does. */
  cornerAxesAfter(unknowns: Float64Array): Float64Array[] {
    const surface = this.#surface;
    const coordinates = movedNodes(this.#element, this.dofs, unknowns);
    const { slopes } = surface.at(surface.centre);
    const places = surface.places.map((_, a) => vectorAt(coordinates, a));
    const [first, second] = [0, 1].map((alpha) => blend(places, slopes, 2, alpha));
    const turned = polarRotation(rotationFromAxes(first, second, normalize(cross(first, second))));
    surface.moveTo(viewOf(this.#element, { coordinates }), axisOf(turned, 0));
    return surface.cornerAxes();
  }

  frameAt(q: number) {
    const { axes, N } = this.#points[q];
    return { axes: rotationFromAxes(...axes), position: this.#surface.placeAt(N) };
  }

  get places() {
    return this.#surface.places;
  }

  addProducts(products: Products): void {
    const terms = { ...this.options, surface: this.#surface, sides: this.#sides };
    this.#points.forEach((point, q) =>
      addSurfaceProducts(products, q * SHELL_ROWS, point, this.#natural[q].natural, terms),
    );
  }

  moveTo(element: Element): void {
    this.#element = element;
    if (element.surfaceLoads.some(({ face }) => face > 2)) this.#surface.moveTo(element);
  }

  curvatureOf(element: Element): Curvature | undefined {
    const surface = this.#surface;
    if (!this.options.bends || surface.shape.nodeCount <= 4) return undefined;
    surface.moveTo(element);
    return curvatureAt(surface.at(surface.centre), surface.directors);
  }

  build(element: Element, sections: readonly Laminate[], withRows: boolean): void {
    const { system, options } = this;
    const surface = this.#surface;
    this.#element = element;
    surface.moveTo(element);
    system.clear();
    this.#points = this.#natural.map(({ natural }) => surface.at(natural));
    this.#points.forEach(({ jacobian }, q) => (system.weights[q] = jacobian * this.#natural[q].weight));
    const area = system.weights.subarray(0, this.rule.count).reduce((sum, part) => sum + part);
    this.#sides = options.bends && surface.shape.nodeCount <= 4 ? sidesOf(surface, system.width) : undefined;
    const centre = this.#sides || system.width > system.nodalCount ? surface.at(surface.centre) : undefined;
    this.arcForm = this.#sides && !withRows ? arcFormOf(centre!, this.#sides) : undefined;
    this.#points.forEach((_, q) => {
      const rows = Array.from({ length: SHELL_ROWS }, (_, row) => system.rowAt(q, row));
      if (withRows) this.#addRows(rows, q);
      if (system.width > system.nodalCount) this.#addIncompatibleModes(rows, q, centre!);
      const isSteadying = q >= this.rule.count;
      system.D[q] = isSteadying ? this.#steadying(sections[0], area) : this.#stiffnessOf(sections[q], area);
      if (!isSteadying) system.preload.set(sections[q].preload, q * SHELL_ROWS);
    });
  }

  #addRows(rows: Rows, q: number): void {
    const [{ bends, kirchhoff }, point, sides] = [this.options, this.#points[q], this.#sides];
    addMembrane(rows, point, this.#stride);
    if (!bends) return;
    addBending(rows, point, this.#surface);
    if (!sides) addInterpolatedShear(rows, point, this.#surface);
    else if (kirchhoff) addKirchhoffBending(rows, point, this.#natural[q].natural, sides);
    else addTiedShear(rows, point, sides);
  }

  /** The bubbles 1 - ξ² and 1 - η², mapped at the centre so that the patch test holds. */
  #addIncompatibleModes(rows: Rows, q: number, centre: SurfacePoint): void {
    const [xi, eta] = this.#natural[q].natural;
    const slopes = centre
      .toSlopes(Float64Array.of(xi, 0, 0, eta))
      .map((slope) => (slope * centre.jacobian) / this.#points[q].jacobian);
    for (let mode = 0; mode < 4; mode++) {
      addInPlane(
        rows,
        this.system.nodalCount + mode,
        centre,
        centre.axes[mode % 2],
        slopes.subarray(mode - (mode % 2)),
      );
    }
  }

  #drilling({ stiffness, rigidity }: Laminate, area: number): number {
    if (!this.options.bends) return 0;
    const inShear = stiffness[2 * (SHELL_ROWS + 1)] || Infinity;
    return (
      (this.options.drillingFactor ?? 1) * Math.min(DRILLING_SHARE * inShear, (DRILLING_TO_BENDING * rigidity) / area)
    );
  }

  #stiffnessOf(section: Laminate, area: number): Float64Array {
    const D = section.stiffness.slice();
    const { nodeCount } = this.#surface.shape;
    const slenderness = area / section.thickness ** 2;
    const easing = nodeCount === 8 ? Math.max(1, slenderness / THINNEST) : 1 + EASING[nodeCount] * slenderness;
    for (const i of [0, 1]) for (const j of [0, 1]) D[(SHEAR + i) * SHELL_ROWS + SHEAR + j] /= easing;
    if (nodeCount <= 4) D[DRILLING * (SHELL_ROWS + 1)] = this.#drilling(section, area);
    return D;
  }

  /** The reduced rule of a quadratic element cannot hold its drilling rotations, nor all modes of one that is alone. */
  #steadying(section: Laminate, area: number): Float64Array {
    const D = new Float64Array(SHELL_ROWS ** 2);
    D[DRILLING * (SHELL_ROWS + 1)] = this.#drilling(section, area);
    for (let row = 0; row < (this.options.bends ? SHEAR : BENDING); row++) {
      D[row * (SHELL_ROWS + 1)] = (STEADYING * section.rigidity) / (row < BENDING ? area : 1);
    }
    return D;
  }

  motion(): MotionPoint[] {
    const surface = this.#surface;
    const rowsOf = () => [0, 1, 2].map(() => new Float64Array(this.system.width));
    return this.#fullRule.map(({ natural, weight }) => {
      const { N, jacobian, axes } = surface.at(natural);
      const [displacement, tilt] = [rowsOf(), rowsOf()];
      surface.directors.forEach((director, a) => {
        for (let i = 0; i < 3; i++) {
          displacement[i][this.#stride * a + i] = N[a];
          if (this.options.bends)
            addScaled(
              tilt[i],
              cross(
                director,
                [0, 1, 2].map((k) => Number(k === i)),
              ),
              N[a],
              6 * a + 3,
            );
        }
      });
      return {
        area: weight * jacobian,
        place: surface.placeAt(N),
        normal: axes[2],
        corners: surface.cornersAt(natural),
        displacement,
        tilt,
      };
    });
  }

  slopes(q: number): Float64Array[][] {
    const { slopes, N } = this.#points[q];
    return [0, 1].map((alpha) =>
      [0, 1, 2].map((i) => {
        const row = new Float64Array(this.system.width);
        N.forEach((_, a) => (row[this.#stride * a + i] = slopes[2 * a + alpha]));
        return row;
      }),
    );
  }

  /** Face 1 pushes along the normal and face 2 against it. A side takes a force per length, into the element. */
  addPressures(element: Element, forces: Float64Array): void {
    for (const load of element.surfaceLoads) {
      const boundary = load.label === "PRES" ? this.#boundaries.on(element, load.face) : undefined;
      if (!boundary) continue;
      const { face, nodeCount, dA } = boundary;
      const directors = load.face > 2 ? face.nodes.map((node) => this.#surface.directors[node]) : [];
      for (let q = 0; q < boundary.pointCount; q++) {
        const N = boundary.N.subarray(q * nodeCount);
        const direction =
          load.face > 2
            ? normalize(cross(vectorAt(boundary.tangents, q), blend(directors, N)))
            : vectorAt(boundary.normal, q);
        const force = (load.face === 2 ? -1 : 1) * boundary.loadAt(q, load) * dA[q];
        face.nodes.forEach((node, a) => addScaled(forces, direction, force * N[a], this.#stride * node));
      }
    }
  }
}
