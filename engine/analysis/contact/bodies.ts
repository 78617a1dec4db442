// The elements that contact and target faces lie on.
import { type MeshedRegion, topologyOf } from "../../../core/data/index.js";
import { elementTypes, keyoptOf } from "../../elements/catalogue.js";
import { facesOf } from "../../elements/topology.js";
import { ElasticLaw } from "../../materials/elasticity.js";
import { MaterialProperties } from "../../materials/material.js";
import { familyOf, typeAt } from "../../model/element-forms.js";
import type { Model } from "../../model/model.js";
import { distance, dot, subtract, type Vector3, vectorAt } from "../../numerics/dense/vector3.js";
import { line2, quad4, type Shape, shapeOfKind, tri3 } from "../../shapes/index.js";
import { Face, type FaceNodes, weightedSum } from "./face.js";

const BODIES = ["solid", "plane", "shell", "beam", "pipe", "link"];
/** By the number of corners. */
export const FLAT_SHAPES: Record<number, Shape> = { 2: line2, 3: tri3, 4: quad4 };
const NATURAL_SIZES: Record<number, number> = { 2: 2, 3: 0.5, 4: 4 };

/** Elements and nodes go by their index in the mesh. */
export class Bodies {
  readonly rows: Int32Array;
  readonly #moduli = new Map<number, number>();

  constructor(
    readonly model: Model,
    readonly mesh: MeshedRegion,
  ) {
    this.rows = model.elements.rowsInOrder();
  }

  familyAt = (element: number) => familyOf(typeAt(this.model, this.rows[element]));

  cornersOf(element: number): number[] {
    return [...this.mesh.elementNodes(element).subarray(0, topologyOf(this.mesh.kinds[element]).cornerCount)];
  }

  elementsAt(node: number): number[] {
    const { offsets, indices } = this.mesh.nodeElements;
    return [...indices.subarray(offsets[node], offsets[node + 1])];
  }

  /** The first that has all of these nodes. */
  under(nodes: readonly number[]): number | undefined {
    return this.elementsAt(nodes[0]).find((element) => {
      const own = this.mesh.elementNodes(element);
      return BODIES.includes(this.familyAt(element)) && nodes.every((node) => own.includes(node));
    });
  }

  /** It faces out of the solid under it, however its nodes run. */
  faceOf(element: number): FaceNodes {
    const nodes = [...this.mesh.elementNodes(element)];
    const given = { shape: shapeOfKind(this.mesh.kinds[element])!, nodes, sense: 1 };
    const body = this.under(this.cornersOf(element));
    if (body === undefined || !this.#isSolid(body)) return given;
    return { ...given, sense: this.#heightOver(given, body) < 0 ? -1 : 1 };
  }

  /** How deep the body is under a contact element, or else how large either is. Undefined for a lone node. */
  depthUnder(element: number): number | undefined {
    const corners = this.cornersOf(element);
    const body = this.under(corners);
    const shape = shapeOfKind(this.mesh.kinds[element]);
    if (body !== undefined && shape && this.#isSolid(body) && this.#lies(element, body)) {
      return 2 * Math.abs(this.#heightOver(this.faceOf(element), body));
    }
    return this.#sizeOf(body === undefined ? corners : this.cornersOf(body));
  }

  /** Of a body at either end of a gap element. */
  sizeAtEnds(element: number): number | undefined {
    const body = this.#atEnds(element);
    return body === undefined ? undefined : this.#sizeOf(this.cornersOf(body));
  }

  materialOf(element: number): MaterialProperties {
    const { properties, loads } = this.model;
    const id = this.mesh.properties.mat[element];
    return new MaterialProperties(id, properties.materials.get(id), loads.global.referenceTemperature);
  }

  /** Of the body under a contact element, or else of its own material. Undefined if neither has one. */
  modulusUnder(element: number): number | undefined {
    const material = this.materialOf(this.under(this.cornersOf(element)) ?? this.#atEnds(element) ?? element);
    if (!material.has("EX") && !["HYPE", "ELAS", "ANEL", "USER"].some((label) => material.table(label)))
      return undefined;
    if (!this.#moduli.has(material.id)) {
      this.#moduli.set(material.id, new ElasticLaw(material).at(material.referenceTemperature).youngsModulus);
    }
    return this.#moduli.get(material.id);
  }

  /** What makes a length of a plane body's edge an area: its thickness, or its circumference. */
  breadthOf(body: number | undefined): (place: Vector3) => number {
    if (body === undefined || this.familyAt(body) === "solid") return () => 1;
    const { properties } = this.model;
    const definition = typeAt(this.model, this.rows[body]);
    const real = (k: number) => properties.realSets.get(this.mesh.properties.real[body])?.[k - 1] ?? 0;
    const section = properties.sections.get(this.mesh.properties.section[body]);
    const extent = elementTypes.get(definition.number)?.extent?.({ keyopt: keyoptOf(definition), real, section });
    if (extent?.revolved) return ([radius]) => 2 * Math.PI * radius;
    return () => (this.familyAt(body) === "plane" ? (extent?.size ?? 1) : 1);
  }

  /** A node's share of the faces of bodies whose corners are all in `surface`. */
  areaAround(node: number, surface: ReadonlySet<number>): number {
    const { mesh, model } = this;
    const areasOn = (body: number) =>
      facesOf(model, this.rows[body]).map(({ corners, midsides }) => {
        const nodes = corners.map((id) => mesh.nodeIndex(id));
        const all = [...nodes, ...midsides.map((id) => mesh.nodeIndex(id))].filter((own) => surface.has(own));
        if (!all.includes(node) || !nodes.every((own) => surface.has(own))) return 0;
        const shape = FLAT_SHAPES[nodes.length];
        const face = new Face({ shape, nodes, sense: 1 }, mesh.coordinates);
        const { jacobian, place } = face.at(face.middle);
        return (jacobian * NATURAL_SIZES[nodes.length] * this.breadthOf(body)(place)) / all.length;
      });
    const bodies = this.elementsAt(node).filter((element) => this.#isSolid(element));
    return bodies.flatMap(areasOn).reduce((sum, area) => sum + area, 0);
  }

  #isSolid = (element: number) => ["solid", "plane"].includes(this.familyAt(element));
  #placeOf = (node: number) => vectorAt(this.mesh.coordinates, node);
  #lies = (element: number, body: number) =>
    topologyOf(this.mesh.kinds[element]).dimension === topologyOf(this.mesh.kinds[body]).dimension - 1;

  #atEnds(element: number): number | undefined {
    return this.cornersOf(element).flatMap((node) => this.under([node]) ?? [])[0];
  }

  #sizeOf([first, ...others]: number[]): number | undefined {
    const sides = others.map((node) => distance(this.#placeOf(node), this.#placeOf(first)));
    return sides.length > 0 ? Math.min(...sides) || undefined : undefined;
  }

  #heightOver(given: FaceNodes, body: number): number {
    const corners = this.cornersOf(body);
    const centre = weightedSum(new Map(corners.map((node) => [node, 1 / corners.length])), this.mesh.coordinates);
    const face = new Face(given, this.mesh.coordinates);
    return dot(subtract(face.centre, centre), face.at(face.middle).normal);
  }
}
