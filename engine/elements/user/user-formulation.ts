// A plugin's element as a formulation. The plugin sees every node of the full shape, and its DOFs in its own order.
import { notSupported } from "../../../core/errors.js";
import { outsidePlugins, type Routine } from "../../base/routines/routine.js";
import { nodeListOf } from "../../data/element-library.js";
import type { UserElementForm } from "../../data/properties.js";
import { USER_ELEMENT } from "../../data/user-element.js";
import { isNonlinear } from "../../materials/laws/choose-law.js";
import { AT_REST, Severity } from "../../materials/laws/law.js";
import { MaterialPoint, type PointMemory, STRAINED } from "../../materials/material-point.js";
import { solidMaterial } from "../../materials/solid-material.js";
import { largestOf } from "../../numerics/dense/vectors.js";
import { symmetrise } from "../../numerics/dense/voigt.js";
import { homogeneous } from "../continuum/homogeneous.js";
import type { MaterialLayout } from "../continuum/material-points.js";
import type { Element, ElementOutput, ElementSetup, Formulation } from "../element-type.js";
import { addProduct } from "../kernels/matrices.js";
import { bodyLoadAtNodes } from "./body-load.js";
import { MATRIX_NAMES, Omissions } from "./omissions.js";
import type { Numbers, UserElement, UserElementState } from "./routines.js";
import { UserOutput } from "./user-output.js";

type MatrixName = "stiffness" | "mass" | "damping" | "stressStiffness";

const UNSYMMETRIC = 1e-9;

const meanOf = (values: Float64Array) => values.reduce((sum, value) => sum + value) / values.length;

export class UserFormulation implements Formulation {
  readonly nonlinear: boolean;
  readonly isViscous: boolean;
  readonly historySize: number;
  readonly surfaceLoads: Formulation["surfaceLoads"];
  readonly mass?: Formulation["mass"];
  readonly damping?: Formulation["damping"];
  readonly stressStiffness?: Formulation["stressStiffness"];
  /** The true node at each place of the plugin's list. A collapsed shape repeats some. */
  readonly #nodes: number[];
  /** The element's unknown for each of the plugin's. */
  readonly #unknowns: number[];
  readonly #point: MaterialPoint | undefined;
  readonly #layout: MaterialLayout | undefined;
  readonly #omissions: Omissions;
  readonly #output: UserOutput;

  constructor(
    private readonly routine: Routine<UserElement>,
    private readonly form: UserElementForm,
    private readonly setup: ElementSetup,
  ) {
    const { part } = routine;
    const { dofs, positions, topology, material, largeDeflection, hasInitialState } = setup;
    const { savedCount = 0, pointCount = 0, nodeCount } = form;
    if (largeDeflection && !part.largeDeflection) throw routine.failure("is not written for large deflection");
    if (hasInitialState) throw notSupported("An initial state in a model with USER300", "Load it in a first step.");
    this.#nodes = nodeListOf({ number: USER_ELEMENT, keyopts: {}, user: form }, setup.kind, [...positions.keys()]);
    if (this.#nodes.length !== nodeCount) throw routine.failure(`needs ${nodeCount} nodes, not ${topology.nodeCount}`);
    this.#unknowns = this.#nodes.flatMap((node) => form.dofs!.map((dof) => node * dofs.length + dofs.indexOf(dof)));
    const strained = form.planeStress ? STRAINED.planeStress : STRAINED.solid;
    this.#point = pointCount > 0 ? new MaterialPoint(solidMaterial(material), strained, false) : undefined;
    this.historySize = savedCount + pointCount * (this.#point?.size ?? 0);
    const hasLaw = pointCount > 0 && isNonlinear(material);
    const followsHeat = dofs.includes("TEMP") && material.varies("KXX", "KYY", "KZZ", "C", "DENS", "ENTH");
    this.nonlinear = !setup.linear && Boolean(part.nonlinear || savedCount || hasLaw || largeDeflection || followsHeat);
    this.isViscous = this.#point?.law?.isViscous ?? false;
    this.#layout = this.#point && homogeneous(setup);
    this.#omissions = new Omissions(routine, form, setup);
    this.#output = new UserOutput(routine, setup, this.#nodes);
    if (hasLaw && !part.forces) throw routine.failure("needs a `forces` function for a material that is not linear");
    const faces = setup.faces.map(({ number }) => number);
    this.surfaceLoads = Object.fromEntries((part.surfaceLoads ?? []).map((label) => [label, faces]));
    for (const name of MATRIX_NAMES) {
      const add = (element: Element, matrix: Float64Array) => this.#addMatrix(name, element, matrix);
      this[name] = part[name] ? add : this.#omissions.standIn(name);
    }
  }

  stiffness(element: Element, K: Float64Array): void {
    this.#addMatrix("stiffness", element, K);
  }

  respond(element: Element, forces: Float64Array, output?: ElementOutput): void {
    const { routine } = this;
    const state = this.#stateOf(element);
    if (routine.part.forces) {
      const given = routine.call((part) => part.forces!(state));
      this.#addVector(given, forces, "the internal forces");
    } else {
      this.#omissions.checkThermalStrain(meanOf(this.#temperaturesOf(element)));
      const K = new Float64Array(forces.length ** 2);
      this.stiffness(element, K);
      addProduct(K, element.values, forces, 1);
    }
    const saved = routine.numbers(state.saved, this.form.savedCount ?? 0, "the saved variables");
    if (this.nonlinear) element.history?.after.set(saved);
    if (output && routine.part.results) this.#output.write(state, output);
  }

  externalForces(element: Element, forces: Float64Array): void {
    this.#omissions.checkHeatGeneration(element);
    if (!this.routine.part.loads) return;
    const state = this.#stateOf(element);
    const loads = this.routine.call((part) => part.loads!(state));
    this.#addVector(loads, forces, "the load vector");
  }

  #addVector(given: Numbers, forces: Float64Array, what: string): void {
    const values = this.routine.numbers(given, this.#unknowns.length, what);
    this.#unknowns.forEach((unknown, i) => (forces[unknown] += values[i]));
  }

  #addMatrix(name: MatrixName, element: Element, matrix: Float64Array): void {
    const [unknowns, size, state] = [this.#unknowns, element.values.length, this.#stateOf(element)];
    const answer = this.routine.call((part) => part[name]!(state));
    const given = this.routine.numbers(answer, unknowns.length ** 2, `the ${name} matrix`);
    const own = new Float64Array(size * size);
    unknowns.forEach((row, i) =>
      unknowns.forEach((column, j) => (own[row * size + column] += given[i * unknowns.length + j])),
    );
    const asGiven = own.slice();
    symmetrise(own, size);
    // Iteration makes up for what a symmetric tangent lacks. A linear solve has no such second chance.
    const skew = largestOf(asGiven.map((value, k) => value - own[k]));
    if (skew > UNSYMMETRIC * largestOf(own) && !(this.nonlinear && name === "stiffness")) {
      throw this.routine.failure(`gave a ${name} matrix that is not symmetric, which needs \`nonlinear\``);
    }
    own.forEach((value, k) => (matrix[k] += value));
  }

  #stateOf(element: Element): UserElementState {
    const { setup, form } = this;
    const nodes = this.#nodes;
    const memory = this.#memoryOf(element);
    const temperatures = this.#temperaturesOf(element);
    const temperature = meanOf(temperatures);
    const axes = this.#layout?.axesOf(element);
    const inOwnOrder = (values: Float64Array) => Float64Array.from(nodes, (node) => values[node]);
    const own = (values: Float64Array) => Float64Array.from(this.#unknowns, (unknown) => values[unknown]);
    return {
      id: element.id,
      coordinates: Float64Array.from(
        nodes.flatMap((node) => [...element.coordinates.subarray(3 * node, 3 * node + 3)]),
      ),
      values: own(element.values),
      earlierValues: own(element.earlierValues()),
      temperatures: inOwnOrder(temperatures),
      saved: memory.before.slice(0, form.savedCount ?? 0),
      time: element.time,
      timeStep: memory.instant.timeStep,
      largeDeflection: setup.largeDeflection,
      real: setup.real,
      keyopt: setup.keyopt,
      property: (label) => setup.material.require(label.toUpperCase(), temperature, "property"),
      materialAt: (point, strain) => this.#materialAt(point, strain, { temperature, axes }, memory),
      bodyLoad: (label) => outsidePlugins(() => inOwnOrder(bodyLoadAtNodes(element, setup, label.toUpperCase()))),
      surfaceLoad: (label, face) => outsidePlugins(() => this.#surfaceLoad(element, label, face)),
    };
  }

  #temperaturesOf(element: Element): Float64Array {
    const { dofs, positions } = this.setup;
    const slot = dofs.indexOf("TEMP");
    if (slot < 0) return bodyLoadAtNodes(element, this.setup, "TEMP");
    return Float64Array.from(positions, (_, node) => element.values[node * dofs.length + slot]);
  }

  /** A linear analysis keeps no history, so every point is as at rest. */
  #memoryOf({ history }: Element): PointMemory {
    if (history?.before.length === this.historySize) return history;
    const [before, after] = [0, 1].map(() => new Float64Array(this.historySize));
    return {
      before,
      after,
      instant: history?.instant ?? AT_REST,
      severity: new Severity(),
      fluence: history?.fluence?.bind(history),
    };
  }

  #materialAt(
    index: number,
    strain: ArrayLike<number>,
    conditions: Pick<MaterialPoint, "temperature" | "axes">,
    memory: PointMemory,
  ) {
    const { savedCount = 0, pointCount = 0 } = this.form;
    const point = this.#point;
    if (!point || !(Number.isInteger(index) && index >= 0 && index < pointCount)) {
      throw this.routine.failure(`asked for its point ${index}, and has a pointCount of ${pointCount}`);
    }
    point.strain.set(this.routine.numbers(strain, 6, "the strain"));
    Object.assign(point, conditions);
    point.respond(memory, savedCount + index * point.size);
    return { stress: point.stress.slice(), tangent: point.tangent.slice() };
  }

  #surfaceLoad({ surfaceLoads, coordinates }: Element, label: string, number: number) {
    const load = surfaceLoads.find((own) => own.label === label && own.face === number);
    const face = this.setup.faces.find((own) => own.number === number);
    if (!load || !face) return undefined;
    const atCorners = face.valueIndices.map((index) => load.values[index]);
    const given = [...atCorners, ...face.shape.edges.map(([a, b]) => (atCorners[a] + atCorners[b]) / 2)];
    const values = face.nodes.map((node, k) => {
      const [X, Y, Z] = coordinates.subarray(3 * node, 3 * node + 3);
      return load.table?.({ X, Y, Z }, given[k]) ?? given[k];
    });
    return { nodes: face.nodes.map((node) => this.#nodes.indexOf(node)), values };
  }
}
