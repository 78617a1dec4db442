import type { MeshedRegion } from "../../../core/data/index.js";
import { GussetError } from "../../../core/errors.js";
import type { ResolvedShape } from "../../data/element-library.js";
import { misshapenElement } from "../../elements/errors.js";
import { resolvedShapeAt } from "../../elements/topology.js";
import { type Model, unknownNode } from "../../model/model.js";
import type { Lists } from "../../numerics/ordering/hypergraph.js";
import type { Contacts } from "../contact/contacts.js";
import { type ElementGroup, formGroup, type Idealisation } from "./element-group.js";

/** Runs `work`, and names the element in any error of ours that it throws. */
function atElement<T>(element: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof GussetError ? error.at({ element }) : error;
  }
}

/** The groups of a structure's elements, and the nodes of each element. Both follow what contact elements touch. */
export class Grouping {
  readonly groups: ElementGroup[] = [];
  /** An index into `groups` for each element; -1 for one that takes no part. */
  readonly indices: Int32Array;
  /** The same before any contact. */
  readonly #plain: Int32Array;
  /** The groups of contact elements that reach other nodes, by their plain group and the number of those. */
  readonly #widened = new Map<string, number>();

  constructor(
    private readonly model: Model,
    private readonly mesh: MeshedRegion,
    private readonly rows: Int32Array,
    how: Idealisation,
    private readonly contacts: Contacts | undefined,
  ) {
    this.#plain = this.#formGroups(how);
    this.indices = this.#plain.slice();
  }

  listNodes(): Lists {
    const { groups, indices, contacts } = this;
    const partners = new Map<number, number[]>();
    for (const element of contacts?.interfaces.flatMap(({ pair }) => pair.elements) ?? []) {
      partners.set(element, contacts!.partnersOf(element)!);
      indices[element] = this.#widen(this.#plain[element], partners.get(element)!.length);
    }
    const start = new Int32Array(indices.length + 1);
    indices.forEach((group, k) => (start[k + 1] = start[k] + (group < 0 ? 0 : groups[group].positions.length)));
    const items = new Int32Array(start[indices.length]);
    this.#plain.forEach((group, k) => group >= 0 && this.#findNodes(k, groups[group], items, start[k]));
    for (const [element, nodes] of partners) items.set(nodes, start[element + 1] - nodes.length);
    return { start, items };
  }

  #formGroups(how: Idealisation): Int32Array {
    const { model } = this;
    const { ids, selected, type, mat, real, section, esys, life } = model.elements.columns;
    const known = new Map<ResolvedShape, Map<string, number>>();
    return this.rows.map((row, element) => {
      if (!selected[row]) return -1;
      const resolved = resolvedShapeAt(model, row);
      const alike = known.get(resolved) ?? new Map<string, number>();
      const key = `${type[row]} ${mat[row]} ${real[row]} ${section[row]} ${esys[row]} ${life[row]}`;
      if (!alike.has(key)) {
        const group = atElement(ids[row], () => formGroup(model, row, resolved, how, this.contacts?.dofsOf(element)));
        known.set(resolved, alike.set(key, group ? this.groups.push(group) - 1 : -1));
      }
      return alike.get(key)!;
    });
  }

  #widen(plain: number, count: number): number {
    const [key, group] = [`${plain} ${count}`, this.groups[plain]];
    if (!this.#widened.has(key)) {
      const positions = [...group.positions, ...Array<number>(count).fill(-1)];
      this.#widened.set(key, this.groups.push({ ...group, positions, size: positions.length * group.dofs.length }) - 1);
    }
    return this.#widened.get(key)!;
  }

  #findNodes(element: number, { positions, topology, name }: ElementGroup, nodes: Int32Array, at: number): void {
    const { mesh } = this;
    const idAt = (a: number) => this.model.elements.nodesAt(this.rows[element])[positions[a]] || 0;
    const start = mesh.offsets[element];
    for (let a = 0; a < positions.length; a++) {
      const node = (nodes[at + a] = a < topology.nodeCount ? mesh.connectivity[start + a] : mesh.nodeIndex(idAt(a)));
      if (node >= 0 || (a >= topology.cornerCount && a < topology.nodeCount)) continue;
      const id = mesh.elementIds[element];
      if (idAt(a)) throw unknownNode(id, idAt(a));
      const fault = `(${name}) lacks its node number ${positions[a] + 1}`;
      throw misshapenElement({ id }, fault, "Give it all of its nodes.");
    }
  }
}
