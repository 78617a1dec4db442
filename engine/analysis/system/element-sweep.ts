import { GussetError } from "../../../core/errors.js";
import type { Monitor } from "../../base/monitor.js";
import type { AccelerationField } from "../../elements/element-type.js";
import { linearFieldAt } from "../../elements/kernels/axes.js";
import { addProduct } from "../../elements/kernels/matrices.js";
import { movedNodes } from "../../elements/kernels/views.js";
import { Severity } from "../../materials/laws/law.js";
import { inverseRotation, rotateVector } from "../../numerics/dense/index.js";
import { InertiaLoads } from "../loads/inertia.js";
import type { LoadState } from "../loads/load-state.js";
import { ElementCursor } from "./element-cursor.js";
import type { ElementHistory } from "./element-history.js";
import { ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import type { Structure } from "./structure.js";

const ELEMENTS_BETWEEN_REPORTS = 512;

/** Visits the elements of a structure under one state of the loads. */
export class ElementSweep {
  readonly structure: Structure;
  readonly loads: LoadState;
  readonly monitor: Monitor;
  readonly history: ElementHistory | undefined;
  /** Where the elements note how far they flow. */
  severity = new Severity();
  readonly #cursors: ElementCursor[];
  readonly #inertia: InertiaLoads;
  readonly #scratch = new Map<number, Float64Array>();

  constructor(structure: Structure, loads: LoadState, monitor: Monitor, history?: ElementHistory) {
    this.history = history;
    this.structure = structure;
    this.loads = loads;
    this.monitor = monitor;
    this.#cursors = structure.groups.map((group) => new ElementCursor(structure, group, loads));
    this.#inertia = new InertiaLoads(loads);
  }

  /** In the order of the mesh and on this thread alone, each with its part of `solution`. */
  forEach(phase: string, solution: Float64Array, visit: (element: ElementCursor) => void): void {
    const { allElements } = this.structure;
    const report = (done: number) => this.monitor.progress({ phase, fraction: done / allElements.length });
    this.visit(allElements, solution, visit, report);
  }

  /** Those of `elements` that take part, each with its place in that list. */
  visit(
    elements: Int32Array,
    solution: Float64Array,
    visit: (element: ElementCursor, place: number) => void,
    report?: (done: number) => void,
  ): void {
    const { groupIndices, mesh } = this.structure;
    for (let place = 0; place < elements.length; place++) {
      const index = elements[place];
      if (place % ELEMENTS_BETWEEN_REPORTS === 0) report?.(place);
      if (groupIndices[index] < 0) continue;
      try {
        visit(this.elementAt(index, solution), place);
      } catch (error) {
        throw error instanceof GussetError ? error.at({ element: mesh.elementIds[index] }) : error;
      }
    }
  }

  /** The element at an index of the mesh, which must take part. */
  elementAt(index: number, solution: Float64Array): ElementCursor {
    const cursor = this.#cursors[this.structure.groupIndices[index]];
    cursor.moveTo(index, solution);
    cursor.acceleration = this.#inertia.fieldOf(cursor.id);
    if (!this.history) return cursor;
    const { before, after, offsets, instant } = this.history;
    const [start, end] = [offsets[index], offsets[index + 1]];
    cursor.earlier = this.history.solution;
    cursor.history = {
      before: before.subarray(start, end),
      after: after.subarray(start, end),
      instant,
      severity: this.severity,
      fluence: cursor.fluence,
    };
    return cursor;
  }

  /** Zeros for the forces of an element. They last until the next call for that kind. */
  vectorFor({ group }: ElementCursor, kind: "applied" | "internal"): Float64Array {
    return this.#zeros(2 * group.size + Number(kind === "applied"), group.size);
  }

  /** Zeros for a matrix of an element. They last until the next call. */
  matrixFor({ group }: ElementCursor): Float64Array {
    return this.#zeros(-group.size, group.size ** 2);
  }

  /** Adds the element's surface, body and inertia loads. */
  addLoads(element: ElementCursor, forces: Float64Array): void {
    const { formulation } = element.group;
    formulation.externalForces?.(element, forces);
    const field = element.acceleration;
    if (!field) return;
    if (formulation.inertiaForces) return formulation.inertiaForces(element, field, forces);
    if (!formulation.mass) return;
    const M = this.matrixFor(element);
    formulation.mass(element, M);
    addProduct(M, this.#nodalAccelerations(element, field), forces, -1);
  }

  #nodalAccelerations(element: ElementCursor, field: AccelerationField): number[] {
    const { group, nodes } = element;
    const coordinates = this.structure.idealisation.largeDeflection
      ? movedNodes(element, group.dofs)
      : element.coordinates;
    return [...nodes].flatMap((node, a) => {
      const motion = [...linearFieldAt(field.offset, field.gradient, coordinates, 3 * a), ...field.angularAcceleration];
      const axes = group.formulation.inNodalAxes && this.structure.rotationOf(node);
      if (axes) for (const start of [0, 3]) rotateVector(inverseRotation(axes), motion, start);
      return group.dofs.map((dof) => motion[MOTIONS.indexOf(dof)] ?? 0);
    });
  }

  #zeros(key: number, length: number): Float64Array {
    let zeros = this.#scratch.get(key);
    if (!zeros) this.#scratch.set(key, (zeros = new Float64Array(length)));
    return zeros.fill(0);
  }
}

const MOTIONS: readonly string[] = [...TRANSLATIONS, ...ROTATIONS];
