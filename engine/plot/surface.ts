/** What can be seen of a mesh: its outer skin as triangles, with its lines, points and edges. */
import { sequence } from "../../core/data/arrays.js";
import { type MeshedRegion, topologyOf } from "../../core/data/index.js";
import { type Facet, facetsOf } from "../post/mesh/facets.js";
import { freeFacesOf, isOverlay } from "./free-faces.js";
import { edgesOf, type Facets } from "./surface-edges.js";

/**
 * A vertex is a node as one face, line or point uses it, so values may jump between elements. Nodes and elements are
 * indices into the mesh. All other arrays hold vertex indices.
 */
export interface Surface {
  readonly vertexNodes: Int32Array;
  readonly vertexElements: Int32Array;
  /** Three vertices each, anticlockwise seen from outside a solid or from a shell's top. */
  readonly triangles: Uint32Array;
  readonly triangleElements: Int32Array;
  /** Two vertices each. A quadratic line element is two of them. */
  readonly lines: Uint32Array;
  readonly lineElements: Int32Array;
  readonly points: Uint32Array;
  readonly pointElements: Int32Array;
  /** The outlines of the faces, each segment once: two vertices each. */
  readonly edges: Uint32Array;
  /** Those of `edges` on a free border, a crease or a junction of shells. */
  readonly featureEdges: Uint32Array;
  readonly facets: Facets;
}

export interface SurfaceOptions {
  /** The indices of the elements to draw, each once. By default, all. */
  readonly elements?: ArrayLike<number>;
  /** Faces whose normals differ by more than this many degrees meet in a feature edge. 35 by default. */
  readonly featureAngle?: number;
}

class SurfaceBuilder {
  readonly nodes: number[] = [];
  readonly elements: number[] = [];
  readonly triangles: number[] = [];
  readonly lines: number[] = [];
  readonly points: number[] = [];
  readonly facetOffsets = [0];
  readonly isMidside: number[] = [];

  vertex(node: number, element: number, isMidside = false): number {
    this.elements.push(element);
    this.isMidside.push(isMidside ? 1 : 0);
    return this.nodes.push(node) - 1;
  }

  /** Cuts off each corner that lies between two midside nodes, and fans out what is left. */
  facet({ corners, midsides }: Facet, element: number): void {
    if (corners.length < 3) return;
    const first = this.nodes.length;
    corners.forEach((corner, i) => {
      this.vertex(corner, element);
      if (midsides[i] >= 0) this.vertex(midsides[i], element, true);
    });
    const end = this.nodes.length;
    this.facetOffsets.push(end);

    const inner: number[] = [];
    for (let vertex = first; vertex < end; vertex++) {
      const before = vertex === first ? end - 1 : vertex - 1;
      const after = vertex === end - 1 ? first : vertex + 1;
      if (this.isMidside[before] && this.isMidside[after]) this.triangles.push(before, vertex, after);
      else inner.push(vertex);
    }
    // A fan from a corner would lay a sliver along each side that has a midside node.
    const midside = inner.findIndex((vertex) => this.isMidside[vertex]);
    const hub = Math.max(0, midside);
    const around = (k: number) => inner[(hub + k) % inner.length];
    for (let k = 1; k + 1 < inner.length; k++) this.triangles.push(around(0), around(k), around(k + 1));
  }

  line(nodes: Int32Array, isQuadratic: boolean, element: number): void {
    const start = this.vertex(nodes[0], element);
    if (isQuadratic && nodes[2] >= 0) {
      const middle = this.vertex(nodes[2], element, true);
      this.lines.push(start, middle, middle, this.vertex(nodes[1], element));
    } else this.lines.push(start, this.vertex(nodes[1], element));
  }

  elementsOf(primitives: number[], size: number): Int32Array {
    return new Int32Array(primitives.length / size).map((_, k) => this.elements[primitives[size * k]]);
  }
}

/** The free faces of solids, and shells, plane elements, lines and points as they are. */
export function surfaceOf(mesh: MeshedRegion, options: SurfaceOptions = {}): Surface {
  const { elements = sequence(mesh.elementCount, 0), featureAngle = 35 } = options;
  const freeFaces = freeFacesOf(mesh, elements);
  const builder = new SurfaceBuilder();
  const linesAndPoints: number[] = [];
  for (let k = 0; k < elements.length; k++) {
    const element = elements[k];
    const { dimension, cornerCount } = topologyOf(mesh.kinds[element]);
    if (dimension < 2) {
      if (cornerCount > 0) linesAndPoints.push(element);
      continue;
    }
    const faces = dimension === 3 || isOverlay(mesh, element) ? freeFaces.get(element) : [0];
    if (!faces) continue;
    const facets = facetsOf(mesh, element);
    for (const face of faces) builder.facet(facets[face], element);
  }
  for (const element of linesAndPoints) {
    const { dimension, isQuadratic } = topologyOf(mesh.kinds[element]);
    const nodes = mesh.elementNodes(element);
    if (dimension === 1 && nodes[0] >= 0 && nodes[1] >= 0) builder.line(nodes, isQuadratic, element);
    else if (nodes[0] >= 0) builder.points.push(builder.vertex(nodes[0], element));
  }

  const vertexNodes = Int32Array.from(builder.nodes);
  const facets = { offsets: Int32Array.from(builder.facetOffsets), isMidside: Uint8Array.from(builder.isMidside) };
  return {
    vertexNodes,
    vertexElements: Int32Array.from(builder.elements),
    triangles: Uint32Array.from(builder.triangles),
    triangleElements: builder.elementsOf(builder.triangles, 3),
    lines: Uint32Array.from(builder.lines),
    lineElements: builder.elementsOf(builder.lines, 2),
    points: Uint32Array.from(builder.points),
    pointElements: builder.elementsOf(builder.points, 1),
    ...edgesOf(mesh, vertexNodes, facets, featureAngle),
    facets,
  };
}

/** x, y and z of each vertex. */
export function positionsOf({ vertexNodes }: Surface, mesh: MeshedRegion): Float64Array {
  const positions = new Float64Array(3 * vertexNodes.length);
  for (let vertex = 0; vertex < vertexNodes.length; vertex++) {
    for (let k = 0; k < 3; k++) positions[3 * vertex + k] = mesh.coordinates[3 * vertexNodes[vertex] + k];
  }
  return positions;
}
