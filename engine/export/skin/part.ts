// The part of a mesh that a view shows.
import { sameValues, sequence } from "../../../core/data/arrays.js";
import { ElementShape, type MeshedRegion } from "../../../core/data/index.js";
import type { Skin } from "../../../core/skin.js";
import { unitOf } from "../../../core/units/systems.js";
import type { ResultSource } from "../../data/result-source.js";
import { type Surface, surfaceOf } from "../../plot/surface.js";
import { indicesOf, intersect, scopeOf } from "../../post/mesh-scope.js";
import { meshOf, type ReadOptions } from "../../post/read-result.js";

export type PartOptions = Pick<ReadOptions, "selection" | "cyclic">;

/** These lie on other elements or far from them, and would hide the model. A selection of them is drawn. */
const HELPERS: readonly number[] = [
  ElementShape.Contact,
  ElementShape.Load,
  ElementShape.Skin,
  ElementShape.Pretension,
];

/** The last surface of each mesh, since every frame of an animation asks for the same. */
const lastSurfaces = new WeakMap<object, { elements: Int32Array; surface: Surface }>();

function boundsOf({ coordinates }: MeshedRegion, nodes: Int32Array): number[] {
  if (nodes.length === 0) return [0, 0, 0, 0, 0, 0];
  const bounds = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (const node of nodes) {
    for (let axis = 0; axis < 3; axis++) {
      bounds[axis] = Math.min(bounds[axis], coordinates[3 * node + axis]);
      bounds[3 + axis] = Math.max(bounds[3 + axis], coordinates[3 * node + axis]);
    }
  }
  return bounds;
}

export class Part {
  /** The elements that are drawn, by index. */
  readonly elements: Int32Array;
  /** The selection, if it is one of elements. One of nodes is only marked. */
  readonly narrowing?: string;
  readonly surface: Surface;
  /** The node index of each vertex: those of the surface, and then the marked nodes. */
  readonly vertexNodes: Int32Array;
  readonly bounds: number[];
  /** Positions are given from here, so that single precision does for a small part far from the origin. */
  readonly origin: number[];

  constructor(
    readonly mesh: MeshedRegion,
    selection?: string,
    among?: Int32Array,
  ) {
    const selected = scopeOf(mesh, selection === undefined ? undefined : mesh.selections.get(selection));
    const all = intersect(selected.elements, among) ?? sequence(mesh.elementCount, 0);
    const bodies = all.filter((element) => !HELPERS.includes(mesh.properties.elshape[element]));
    const elements = (this.elements = bodies.length > 0 ? bodies : all);
    this.narrowing = selected.elements && selection;

    const last = lastSurfaces.get(mesh.connectivity);
    this.surface = last && sameValues(last.elements, elements) ? last.surface : surfaceOf(mesh, { elements });
    lastSurfaces.set(mesh.connectivity, { elements, surface: this.surface });
    const own = this.surface.vertexNodes;
    this.vertexNodes = new Int32Array(own.length + (selected.nodes?.length ?? 0));
    this.vertexNodes.set(own);
    this.vertexNodes.set(selected.nodes ?? [], own.length);
    this.bounds = boundsOf(mesh, this.vertexNodes);
    this.origin = [0, 1, 2].map((axis) => (this.bounds[axis] + this.bounds[3 + axis]) / 2);
  }

  /** Unless a cyclic result is expanded, its duplicate sector is left out: it lies on the base sector. */
  static of(source: ResultSource, { selection, cyclic = "sector" }: PartOptions): Part {
    const mesh = meshOf(source, { cyclic });
    const stages = cyclic === "sector" ? source.cyclicStages() : [];
    const base = stages.flatMap(({ elementIds }) => Array.from(elementIds));
    return new Part(mesh, selection, stages.length > 0 ? indicesOf(base, mesh.elementScoping) : undefined);
  }

  skin(unitSystem: string | undefined, isCyclic = false): Skin {
    const { mesh, surface, vertexNodes, origin, bounds } = this;
    const { triangles, lines, points, edges, featureEdges, vertexElements } = surface;
    const positions = new Float32Array(3 * vertexNodes.length);
    for (let k = 0; k < positions.length; k++) {
      positions[k] = mesh.coordinates[3 * vertexNodes[Math.floor(k / 3)] + (k % 3)] - origin[k % 3];
    }
    return {
      unit: unitOf("length", unitSystem),
      origin,
      bounds,
      isCyclic,
      positions,
      nodes: vertexNodes.map((node) => mesh.nodeIds[node]),
      elements: vertexNodes.map((_, vertex) => mesh.elementIds[vertexElements[vertex]] ?? 0),
      triangles,
      lines,
      points,
      edges,
      outline: featureEdges,
      marked: Uint32Array.from(sequence(vertexNodes.length - vertexElements.length, vertexElements.length)),
    };
  }
}
