import { sequence } from "../../../core/data/arrays.js";
import type { MeshedRegion } from "../../../core/data/index.js";
import { GussetError } from "../../../core/errors.js";
import { type Dof, DOFS, TRANSLATIONS } from "../../data/dofs.js";
import { dofsOfType } from "../../elements/catalogue.js";
import { modelMesh } from "../../elements/topology.js";
import type { Model } from "../../model/model.js";
import { distance, rotateVector, rotationFromAngles, vectorAt } from "../../numerics/dense/index.js";
import type { Lists } from "../../numerics/ordering/hypergraph.js";
import type { Contacts, NamedEquation } from "../contact/contacts.js";
import { joinParts } from "../contact/join-parts.js";
import type { ElementGroup, Idealisation } from "./element-group.js";
import { Grouping } from "./grouping.js";

/**
 * The selected elements of a model, ready to be solved, and the unknowns at their nodes. Nodes and elements go by
 * their index in the mesh. A vector of the whole structure has one slot for each node and each of `dofs`, in nodal axes.
 */
export class Structure {
  readonly model: Model;
  readonly mesh: MeshedRegion;
  readonly dofs: readonly Dof[];
  readonly slotCount: number;
  /** 1 for each slot that an element or a constraint equation uses. */
  readonly used: Uint8Array;
  readonly groups: readonly ElementGroup[];
  /** An index into `groups` for each element; -1 for one that takes no part. */
  readonly groupIndices: Int32Array;
  /** The model's row of each element. */
  readonly elementRows: Int32Array;
  /** THXY, THYZ, THZX of each node; undefined if none is turned. */
  readonly nodalAngles: Float64Array | undefined;
  /** The nodes that carry each element's unknowns, with -1 for a dropped midside node. None if it takes no part. */
  elementNodes: Lists;
  readonly contacts: Contacts | undefined;
  /** The model's constraint equations, and those of its contact pairs and bolts. */
  readonly equations: readonly NamedEquation[];
  /** The indices of the mesh's elements. */
  readonly allElements: Int32Array;
  readonly idealisation: Idealisation;
  /** Whether thermal strain and preloads act. */
  readonly isStrained: boolean;
  readonly #rotations = new Map<number, Float64Array>();
  readonly #grouping: Grouping;
  #span = 0;

  constructor(model: Model, how: Idealisation = {}, mesh = modelMesh(model)) {
    this.model = model;
    this.mesh = mesh;
    this.idealisation = how;
    this.isStrained = !how.unstrained;
    this.elementRows = model.elements.rowsInOrder();
    const joined = joinParts(model, mesh);
    [this.contacts, this.equations] = [joined.contacts, joined.equations];
    this.#grouping = new Grouping(model, mesh, this.elementRows, how, this.contacts);
    [this.groups, this.groupIndices] = [this.#grouping.groups, this.#grouping.indices];
    if (this.groups.length === 0) throw nothingToSolve(model);
    this.dofs = dofsInUse(model, this.equations, this.groups);
    this.slotCount = this.mesh.nodeCount * this.dofs.length;
    this.allElements = sequence(this.groupIndices.length, 0);
    this.elementNodes = this.#grouping.listNodes();
    this.used = this.#markUsedSlots();
    this.nodalAngles = this.#readNodalAxes();
  }

  /** The same structure for a linear analysis of changes from a state, in which nothing strains it at rest. */
  unstrained(): Structure {
    return this.isStrained ? new Structure(this.model, { unstrained: true, linear: true }, this.mesh) : this;
  }

  get isNonlinear(): boolean {
    return this.groups.some(({ formulation }) => formulation.nonlinear);
  }

  /** The mean distance between an element's first two nodes, or 1 if there is none. */
  get elementSpan(): number {
    if (this.#span) return this.#span;
    const { start, items } = this.elementNodes;
    const placeOf = (at: number) => vectorAt(this.mesh.coordinates, items[at]);
    const long = this.allElements.filter((k) => start[k + 1] - start[k] > 1);
    const total = long.reduce((sum, k) => sum + distance(placeOf(start[k]), placeOf(start[k] + 1)), 0);
    return (this.#span = total / long.length || 1);
  }

  get hasConstraintElements(): boolean {
    return this.groups.some(({ formulation }) => formulation.constraints);
  }

  /** Finds what the contact elements touch at a solution. Returns whether that may have changed. */
  pairAt(solution: Float64Array): boolean {
    if (!this.contacts) return false;
    const displacements = this.displacementsOf(solution);
    const isLarge = this.idealisation.largeDeflection ?? false;
    if (!this.contacts.interfaces.map((own) => own.pairAt(displacements, isLarge)).includes(true)) return false;
    this.elementNodes = this.#grouping.listNodes();
    return true;
  }

  /** Puts contact as a converged substep left it, at a share of the first load step. */
  restoreContact(
    { before, offsets }: { before: Float64Array; offsets: Int32Array },
    solution: Float64Array,
    ramp: number,
  ) {
    for (const own of this.contacts?.interfaces ?? []) {
      own.begin(ramp, (element) => before.subarray(offsets[element], offsets[element + 1]));
    }
    this.pairAt(solution);
  }

  /** Takes over the pairing of another structure of the same elements. */
  pairAs({ contacts }: Structure): this {
    if (!contacts) return this;
    this.contacts!.interfaces.forEach((own, k) => (own.touches = contacts.interfaces[k].touches));
    this.elementNodes = this.#grouping.listNodes();
    return this;
  }

  /** x, y and z of each node, in global axes. */
  displacementsOf(solution: Float64Array): Float64Array {
    const columns = TRANSLATIONS.map((dof) => this.dofs.indexOf(dof));
    const displacements = new Float64Array(3 * this.mesh.nodeCount).map((_, k) =>
      columns[k % 3] < 0 ? 0 : solution[Math.floor(k / 3) * this.dofs.length + columns[k % 3]],
    );
    for (const [node, rotation] of this.#rotations) rotateVector(rotation, displacements, 3 * node);
    return displacements;
  }

  groupAt(element: number): ElementGroup | undefined {
    return this.groups[this.groupIndices[element]];
  }

  /** -1 unless that node has that degree of freedom. */
  slotOf(nodeId: number, dof: Dof): number {
    const slot = this.#placeOf(nodeId, dof);
    return slot >= 0 && this.used[slot] ? slot : -1;
  }

  describeSlot(slot: number): { node: number; dof: Dof } {
    const { length } = this.dofs;
    return { node: this.mesh.nodeIds[Math.floor(slot / length)], dof: this.dofs[slot % length] };
  }

  /** The axes of a node; undefined if they are the global ones. */
  rotationOf(node: number): Float64Array | undefined {
    return this.#rotations.get(node);
  }

  /** Whether a node belongs to elements, none of which is being solved. */
  isLeftOut(nodeId: number): boolean {
    const node = this.mesh.nodeIndex(nodeId);
    const { offsets, indices } = this.mesh.nodeElements;
    const elements = node < 0 ? [] : [...indices.subarray(offsets[node], offsets[node + 1])];
    return (
      elements.length > 0 &&
      elements.every((element) => !this.model.elements.columns.selected[this.elementRows[element]])
    );
  }

  #placeOf(nodeId: number, dof: Dof): number {
    const node = this.mesh.nodeIndex(nodeId);
    const column = this.dofs.indexOf(dof);
    return node < 0 || column < 0 ? -1 : node * this.dofs.length + column;
  }

  #markUsedSlots(): Uint8Array {
    const used = new Uint8Array(this.slotCount);
    const width = this.dofs.length;
    const columns = this.groups.map(({ dofs }) => dofs.map((dof) => this.dofs.indexOf(dof)));
    const { start, items: nodes } = this.elementNodes;
    this.groupIndices.forEach((group, element) => {
      for (let k = start[element]; k < start[element + 1]; k++) {
        if (nodes[k] >= 0) for (const column of columns[group]) used[nodes[k] * width + column] = 1;
      }
    });
    for (const [number, { terms }] of this.model.data.equations) {
      const unknown = terms.find(({ node }) => this.mesh.nodeIndex(node) < 0);
      if (unknown) throw unknownNodeOfEquation(number, unknown.node);
    }
    for (const { terms } of this.equations) for (const { node, dof } of terms) used[this.#placeOf(node, dof)] = 1;
    for (const { pair } of this.contacts?.interfaces ?? []) {
      const own = columns[this.groupIndices[pair.elements[0]]];
      for (const node of pair.target.nodes) for (const column of own) used[node * width + column] = 1;
    }
    return used;
  }

  #readNodalAxes(): Float64Array | undefined {
    const { nodes } = this.model;
    let angles: Float64Array | undefined;
    nodes.rowsInOrder().forEach((row, node) => {
      if (!nodes.isRotated(row)) return;
      const [xy, yz, zx] = nodes.anglesAt(row);
      (angles ??= new Float64Array(3 * nodes.count)).set([xy, yz, zx], 3 * node);
      this.#rotations.set(node, rotationFromAngles(xy, yz, zx));
    });
    return angles;
  }
}

/** Of all elements, selected or not, so that every load step of a result has the same columns. */
function dofsInUse(
  { elements, properties }: Model,
  equations: readonly NamedEquation[],
  groups: readonly ElementGroup[],
): Dof[] {
  const types = new Set(elements.columns.type.subarray(0, elements.count));
  const ofElements = [...types].flatMap((type) => dofsOfType(properties.elementTypes.get(type)!) ?? []);
  const used = new Set([...ofElements, ...groups.flatMap(({ dofs }) => dofs)]);
  for (const { terms } of equations) for (const { dof } of terms) used.add(dof);
  return DOFS.filter((dof) => used.has(dof));
}

const nothingToSolve = ({ elements }: Model) =>
  new GussetError("model_empty", {
    message: elements.count === 0 ? "The model has no elements." : "No element that can be solved is selected.",
    remedy: elements.count === 0 ? "Define or mesh some before solving." : "Select them, as with ALLSEL.",
  });

const unknownNodeOfEquation = (equation: number, node: number) =>
  new GussetError("node_unknown", {
    message: `Constraint equation ${equation} uses node ${node}, which is not defined.`,
    remedy: `Define the node, or delete the equation with CEDELE,${equation}.`,
    details: { equation, node },
  });
