import { GussetError } from "../../core/errors.js";
import type { ElementAttributes } from "./elements.js";
import { nameOf, typeAt } from "./element-forms.js";
import type { Model } from "./model.js";
import type { Parameter } from "./parameters.js";

export interface ElementFacts extends ElementAttributes {
  /** Such as SOLID186. */
  readonly name: string;
  /** In MAPDL's order, with 0 for one that is left out. */
  readonly nodes: number[];
}

/** /CLEAR and RESUME replace the model. An interpreter also notes which parameters were set and used. */
export interface ModelHolder {
  readonly model: Model;
  assign?(name: string, value: Parameter): void;
  useParameter?(name: string): Parameter | undefined;
}

/** What a plugin sees of a model. All that it gives are copies. */
export class ModelView {
  readonly #holder: ModelHolder;

  constructor(holder: ModelHolder) {
    this.#holder = holder;
  }

  selectedNodes(): Int32Array {
    return this.#holder.model.nodes.selectedIds().slice();
  }

  selectedElements(): Int32Array {
    return this.#holder.model.elements.selectedIds().slice();
  }

  /** Global x, y and z. */
  position(node: number): [number, number, number] {
    const { nodes } = this.#holder.model;
    const [x, y, z] = nodes.positionAt(nodes.require(node));
    return [x, y, z];
  }

  element(id: number): ElementFacts {
    const model = this.#holder.model;
    const row = model.elements.require(id);
    const nodes = Array.from(model.elements.nodesAt(row));
    return { ...model.elements.attributesAt(row), name: nameOf(typeAt(model, row)), nodes };
  }

  /** The ids in a named selection. */
  selection(name: string, kind: "node" | "element"): Int32Array {
    return this.#holder.model.components.idsOf(name.toUpperCase(), kind).slice();
  }

  /** A scalar, or the values of an array column by column. */
  parameter(name: string): number | string | Float64Array | string[] | undefined {
    this.#holder.useParameter?.(name.toUpperCase());
    const value = this.#holder.model.parameters.get(name.toUpperCase());
    return typeof value === "object" ? value.values.slice() : value;
  }

  /** A list of numbers becomes an array. */
  setParameter(name: string, value: number | string | ArrayLike<number>): void {
    const values = typeof value === "object" ? Float64Array.from(value) : undefined;
    const isFinite = values ? values.every(Number.isFinite) : typeof value === "string" || Number.isFinite(value);
    if (!/^[A-Z_]\w{0,31}$/i.test(name) || !isFinite) {
      throw new GussetError("parameter_invalid", {
        message: `The parameter "${name}" cannot be set to ${values ? "those values" : String(value)}.`,
        remedy: "Give finite numbers or text, under a name of up to 32 letters, digits and underscores.",
      });
    }
    const parameter = values ? { type: "array", extents: [values.length, 1, 1], values } : value;
    this.#holder.model.parameters.set(name.toUpperCase(), parameter as Parameter);
    this.#holder.assign?.(name, parameter as Parameter);
  }
}
