import { sameValues } from "../../../core/data/arrays.js";
import { notSupported } from "../../../core/errors.js";
import { addScaled, addOuter } from "../kernels/resultants.js";
import { add, scale } from "../../numerics/dense/index.js";
import type {
  AccelerationField,
  BodyLayout,
  Element,
  ElementOutput,
  ElementSetup,
  Formulation,
} from "../element-type.js";
import { linearFieldAt } from "../kernels/axes.js";
import type { Curvature } from "./curved-section.js";
import type { MotionPoint, ShellKinematics } from "./kinematics.js";
import { Laminate, type Layup, SHELL_ROWS } from "./laminate.js";
import { layeredLayout } from "./layer-temperatures.js";
import { nonlinearShell } from "./nonlinear-shell.js";
import { ShellOutput, type ShellStorage } from "./shell-output.js";

export interface ShellOptions {
  readonly layup: Layup;
  /** At each corner of the true shape. */
  readonly thicknesses: readonly number[];
  readonly storage: ShellStorage;
  /** The stiffness of an elastic foundation, by area. */
  readonly foundation?: number;
  /** False leaves out the inertia of the normal's tilt. */
  readonly rotaryInertia?: boolean;
}

/** Below this ratio of thickness to radius, the fibres of a section count as equally long. */
const THIN = 1e-4;

/** A layered, linear elastic shell: K = ∫ Bᵀ [A B; B D] B dA, with transverse shear. */
export class Shell implements Formulation {
  readonly restsUnloaded = true;
  readonly surfaceLoads: Formulation["surfaceLoads"];
  readonly #layout: BodyLayout;
  /** [face of a ply][place of BFE] */
  readonly #temperatures: Float64Array;
  /** The place of BFE at each corner. */
  readonly #placeOfCorner: number[];
  readonly #output: ShellOutput;
  #sections: Laminate[] = [];
  #last?: Laminate;
  #curvature?: Curvature;
  #thicknesses: readonly number[] = [];

  constructor(
    private readonly setup: ElementSetup,
    private readonly kinematics: ShellKinematics,
    private readonly options: ShellOptions,
  ) {
    const { topology, positions, shape } = setup;
    const { cornerCount } = topology;
    this.surfaceLoads = kinematics.surfaceLoads;
    this.#placeOfCorner = positions.slice(0, cornerCount);
    const places = Array.from({ length: cornerCount === 2 ? 2 : 4 }, (_, place) =>
      this.#placeOfCorner.findLastIndex((own) => own <= place),
    );
    this.#layout = layeredLayout(options.layup.plies.length, () => places);
    this.#temperatures = new Float64Array(this.#layout.nodes.length);
    this.#output = new ShellOutput(shape!, kinematics, options.storage);
  }

  stiffness(element: Element, K: Float64Array): void {
    this.#build(element);
    this.kinematics.system.addStiffness(element, K);
    if (this.options.foundation) this.#addFoundation(K);
  }

  respond(element: Element, forces: Float64Array, output?: ElementOutput): void {
    const { system } = this.kinematics;
    this.#build(element);
    system.solve(element);
    addScaled(forces, system.forces.subarray(0, system.nodalCount), 1);
    if (this.options.foundation) {
      const K = new Float64Array(forces.length ** 2);
      this.#addFoundation(K);
      element.values.forEach((value, i) =>
        addScaled(forces, K.subarray(i * forces.length, (i + 1) * forces.length), value),
      );
    }
    if (!output) return;
    if (system.width > system.nodalCount) system.solve(element, this.#loads(element));
    this.#output.write(output, element, this.#sections, this.#cornerSections());
  }

  nonlinearForm(): Formulation {
    const { setup, kinematics, options } = this;
    if (options.foundation) throw notSupported(`The foundation of a nonlinear ${setup.name}`, "Use that of SURF154.");
    return nonlinearShell(setup, this, {
      ...{ kinematics, layup: options.layup, output: this.#output },
      build: (element, withRows) => this.#build(element, withRows),
      cornerSections: () => this.#cornerSections(),
      addStressStiffness: (element, G) => this.#addStressStiffness(element, G),
    });
  }

  externalForces(element: Element, forces: Float64Array): void {
    if (element.surfaceLoads.length === 0) return;
    const full = new Float64Array(this.kinematics.system.width);
    if (this.kinematics.moveTo) this.kinematics.moveTo(element);
    else this.#build(element);
    this.kinematics.addPressures(element, full);
    this.kinematics.system.addReducedVector(element, full, forces);
  }

  /** M = ∫ ρ (u + z d)ᵀ (u + z d) dz dA */
  mass(element: Element, M: Float64Array): void {
    const { system } = this.kinematics;
    const full = new Float64Array(system.width ** 2);
    this.#build(element);
    for (const point of this.kinematics.motion()) {
      const [mass, moment, rotary] = this.#inertiaAt(point);
      point.displacement.forEach((u, i) => {
        const d = point.tilt[i];
        for (const [a, b, weight] of [[u, u, mass], [u, d, moment], [d, u, moment], [d, d, rotary]] as const) addOuter(full, a, b, weight); // prettier-ignore
      });
    }
    system.addReducedMatrix(element, full, M);
  }

  inertiaForces(element: Element, field: AccelerationField, forces: Float64Array): void {
    const full = new Float64Array(this.kinematics.system.width);
    this.#build(element);
    this.#addInertia(field, full);
    this.kinematics.system.addReducedVector(element, full, forces);
  }

  stressStiffness(element: Element, G: Float64Array): void {
    this.#build(element);
    this.kinematics.system.solve(element);
    this.#addStressStiffness(element, G);
  }

  /** G = ∫ N_αβ ∂u/∂α · ∂u/∂β dA */
  #addStressStiffness(element: Element, G: Float64Array): void {
    const { system, rule } = this.kinematics;
    const full = new Float64Array(system.width ** 2);
    for (let q = 0; q < rule.count; q++) {
      const [n11, n22, n12] = system.resultants.subarray(q * SHELL_ROWS).map((value) => value * system.weights[q]);
      const [along, across] = this.kinematics.slopes(q);
      along.forEach((first, i) => {
        const second = across[i];
        for (const [a, b, weight] of [[first, first, n11], [second, second, n22], [first, second, n12], [second, first, n12]] as const) addOuter(full, a, b, weight); // prettier-ignore
      });
    }
    system.addReducedMatrix(element, full, G);
  }

  #loads(element: Element): Float64Array {
    const full = new Float64Array(this.kinematics.system.width);
    this.kinematics.addPressures(element, full);
    if (element.acceleration) this.#addInertia(element.acceleration, full);
    return full;
  }

  #inertiaAt({ corners, area }: MotionPoint): number[] {
    const [mass, moment, rotary] = this.#sectionAt(corners).inertia;
    return [mass, moment, this.options.rotaryInertia === false ? 0 : rotary].map((value) => value * area);
  }

  #addInertia({ offset, gradient }: AccelerationField, forces: Float64Array): void {
    for (const point of this.kinematics.motion()) {
      const [mass, moment, rotary] = this.#inertiaAt(point);
      const atNodes = linearFieldAt(offset, gradient, point.place);
      const byHeight = linearFieldAt(new Float64Array(3), gradient, point.normal);
      const [force, couple] = [
        add(scale(atNodes, mass), scale(byHeight, moment)),
        add(scale(atNodes, moment), scale(byHeight, rotary)),
      ];
      for (let i = 0; i < 3; i++) {
        addScaled(forces, point.displacement[i], -force[i]);
        addScaled(forces, point.tilt[i], -couple[i]);
      }
    }
  }

  /** As springs at the nodes, each with its share of the area. */
  #addFoundation(K: Float64Array): void {
    const { nodalCount } = this.kinematics.system;
    const stride = nodalCount / this.#placeOfCorner.length;
    for (const { area, corners, normal } of this.kinematics.motion()) {
      this.#placeOfCorner.forEach((_, corner) => {
        const row = new Float64Array(nodalCount);
        row.set(normal, stride * corner);
        addOuter(K, row, row, this.options.foundation! * area * corners[corner]);
      });
    }
  }

  #cornerSections(): Laminate[] {
    return this.#placeOfCorner.map((_, corner) =>
      this.#sectionAt(this.#placeOfCorner.map((__, k) => Number(k === corner))),
    );
  }

  #build(element: Element, withRows = true): Laminate[] {
    element.bodyLoad("TEMP", this.#temperatures, this.#layout);
    const { thicknesses } = this.options;
    this.#thicknesses = this.setup.thicknessesOf?.(element, thicknesses) ?? thicknesses;
    const curvature = this.kinematics.curvatureOf?.(element);
    const isThick = curvature?.some((value) => Math.abs(value) * this.#thicknesses[0] > THIN);
    this.#curvature = isThick ? curvature : undefined;
    this.#sections = Array.from({ length: this.kinematics.rule.count }, (_, q) =>
      this.#sectionAt(this.kinematics.cornersAt(q)),
    );
    this.kinematics.build(element, this.#sections, withRows);
    return this.#sections;
  }

  /** Most points are like the one before, so its section is kept. */
  #sectionAt(corners: ArrayLike<number>): Laminate {
    const { layup } = this.options;
    const perFace = this.#temperatures.length / (layup.plies.length + 1);
    // From the first corner's value, so that equal values give exactly that value.
    const mix = (valueAt: (corner: number) => number) =>
      this.#placeOfCorner.reduce(
        (sum, _, corner) => sum + corners[corner] * (valueAt(corner) - valueAt(0)),
        valueAt(0),
      );
    const thickness = mix((corner) => this.#thicknesses[corner]);
    const temperatures = Array.from({ length: layup.plies.length + 1 }, (_, face) =>
      mix((corner) => this.#temperatures[face * perFace + this.#placeOfCorner[corner]]),
    );
    const last = this.#last;
    if (
      last?.thickness === thickness &&
      last.curvature === this.#curvature &&
      sameValues(last.temperatures, temperatures)
    )
      return last;
    return (this.#last = new Laminate(layup, thickness, temperatures, this.#curvature));
  }
}
