import type { Topology } from "../../../core/data/element-kinds.js";
import { GussetError } from "../../../core/errors.js";
import { isTemperature } from "../../data/dofs.js";
import type { AccelerationField, BodyLayout, Element, PointPlace, SurfaceLoad } from "../../elements/element-type.js";
import { bodyLoad, type LoadedBody, type SlottedLayout } from "../loads/body-loads.js";
import { initialStateAt } from "../loads/initial-states.js";
import type { LoadState } from "../loads/load-state.js";
import type { ElementGroup } from "./element-group.js";
import { NodalTransform } from "./nodal-transform.js";
import type { Structure } from "./structure.js";

/** The element at hand of one group, with the way between its vectors and those of the structure. */
export class ElementCursor implements Element, LoadedBody {
  readonly group: ElementGroup;
  readonly transform: NodalTransform;
  /** Mesh indices; -1 for a dropped midside node. */
  readonly nodes: Int32Array;
  /** The structure's slot of each unknown; -1 at a dropped midside node. */
  readonly slots: Int32Array;
  /** The place of each of the group's DOFs among those of the structure. */
  readonly columns: readonly number[];
  readonly coordinates: Float64Array;
  readonly values: Float64Array;
  readonly time: number;
  id = 0;
  /** In the mesh. */
  index = 0;
  surfaceLoads: readonly SurfaceLoad[] = [];
  acceleration: AccelerationField | undefined;
  history: Element["history"];
  contact: Element["contact"];
  rates: Float64Array | undefined;
  /** The structure's last converged solution. */
  earlier: Float64Array | undefined;
  readonly #structure: Structure;
  readonly #loads: LoadState;
  readonly #atNodes: SlottedLayout;

  constructor(structure: Structure, group: ElementGroup, loads: LoadState) {
    this.#structure = structure;
    this.#loads = loads;
    this.time = loads.time;
    this.group = group;
    this.transform = new NodalTransform(group);
    this.nodes = new Int32Array(group.positions.length);
    this.slots = new Int32Array(group.size);
    this.columns = group.dofs.map((dof) => structure.dofs.indexOf(dof));
    this.coordinates = new Float64Array(3 * group.positions.length);
    this.values = new Float64Array(group.size);
    const { topology, positions } = group;
    const nodes = [...positions.keys()].slice(0, topology.nodeCount);
    this.#atNodes = { nodes, slots: positions, complete: (values) => completeAtNodes(values, topology) };
  }

  /** `solution` is a vector of the whole structure. */
  moveTo(index: number, solution: Float64Array): void {
    const structure = this.#structure;
    const { nodes, slots, columns, coordinates, transform } = this;
    const { mesh, elementNodes } = structure;
    this.index = index;
    this.id = mesh.elementIds[index];
    this.surfaceLoads = this.#loads.surfaceLoadsOf(this.id);
    transform.reset();
    for (let a = 0, at = 0; a < nodes.length; a++) {
      const node = (nodes[a] = elementNodes.items[elementNodes.start[index] + a]);
      for (const column of columns) slots[at++] = node < 0 ? -1 : node * structure.dofs.length + column;
      if (node < 0) {
        transform.drop(a);
        continue;
      }
      for (let axis = 0; axis < 3; axis++) coordinates[3 * a + axis] = mesh.coordinates[3 * node + axis];
      const rotation = structure.nodalAngles && structure.rotationOf(node);
      if (rotation && !transform.turn(a, rotation)) throw turnedOutOfPlane(mesh.nodeIds[node], this.id);
    }
    this.contact = structure.contacts?.siteOf(index, nodes);
    transform.fillDropped(coordinates, 3);
    this.gather(solution, this.values);
  }

  /** The element's part of a vector of the structure, in the element's terms. */
  gather(whole: Float64Array, values: Float64Array): void {
    const { slots } = this;
    for (let i = 0; i < slots.length; i++) values[i] = slots[i] < 0 ? 0 : whole[slots[i]];
    this.transform.toElement(values);
  }

  /** Adds element forces to a vector of the structure. They are left in nodal axes. */
  scatter(forces: Float64Array, whole: Float64Array): void {
    const { slots } = this;
    this.transform.forcesToNodes(forces);
    for (let i = 0; i < slots.length; i++) if (slots[i] >= 0) whole[slots[i]] += forces[i];
  }

  bodyLoad(label: string, values: Float64Array, layout?: BodyLayout): void {
    bodyLoad(this.#loads, label, this, layout ?? this.#atNodes, values);
    if (!layout) this.transform.fillDropped(values, 1);
  }

  /** The mean at its corners. */
  readonly fluence = (): number => {
    const values = new Float64Array(this.#atNodes.nodes.length);
    this.bodyLoad("FLUE", values);
    const { cornerCount } = this.group.topology;
    return values.subarray(0, cornerCount).reduce((sum, value) => sum + value, 0) / cornerCount;
  };

  earlierValues(): Float64Array {
    const values = new Float64Array(this.values.length);
    if (this.earlier) this.gather(this.earlier, values);
    return values;
  }

  initialStateAt(place: PointPlace) {
    return initialStateAt(this.#structure.model, this.id, place);
  }

  temperatureAt(node: number): number | undefined {
    const { dofs } = this.group;
    const column = dofs.findIndex(isTemperature);
    return column < 0 ? undefined : this.values[node * dofs.length + column];
  }

  nodeIdAt(node: number): number {
    return this.#structure.mesh.nodeIds[this.nodes[node]] ?? 0;
  }

  placeOf(position: number): Float64Array | undefined {
    const { model, elementRows } = this.#structure;
    const id = model.elements.nodesAt(elementRows[this.index])[position];
    return id ? model.nodes.positionAt(model.nodes.require(id)) : undefined;
  }
}

/** One value alone stands for all. With all corners given, a midside node takes the mean of its two. */
function completeAtNodes(values: Float64Array, { cornerCount, edges }: Topology): void {
  if (values.subarray(1).every(Number.isNaN)) values.fill(values[0]);
  for (let node = cornerCount; node < values.length; node++) {
    const [a, b] = edges[node - cornerCount];
    if (Number.isNaN(values[node])) values[node] = (values[a] + values[b]) / 2;
  }
}

const turnedOutOfPlane = (node: number, element: number) =>
  new GussetError("nodal_axes_invalid", {
    message: `The axes of node ${node} are turned out of the directions in which element ${element} acts.`,
    remedy: "Turn the nodes of two-dimensional elements about Z only.",
    details: { node, element },
  });
