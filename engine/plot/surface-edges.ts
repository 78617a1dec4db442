/** The outlines of a surface's faces, and those among them that show its shape. */
import type { MeshedRegion } from "../../core/data/index.js";

/** The vertices of face f go round it, from `offsets[f]` up to `offsets[f + 1]`, starting at a corner. */
export interface Facets {
  readonly offsets: Int32Array;
  /** 1 for each vertex that is a midside node. */
  readonly isMidside: Uint8Array;
}

/** The unit normal of each face, by Newell's sum. */
function facetNormals({ coordinates }: MeshedRegion, vertexNodes: Int32Array, { offsets }: Facets): Float64Array {
  const normals = new Float64Array(3 * (offsets.length - 1));
  for (let facet = 0; facet + 1 < offsets.length; facet++) {
    let x = 0;
    let y = 0;
    let z = 0;
    let a = 3 * vertexNodes[offsets[facet + 1] - 1];
    for (let vertex = offsets[facet]; vertex < offsets[facet + 1]; vertex++) {
      const b = 3 * vertexNodes[vertex];
      x += (coordinates[a + 1] - coordinates[b + 1]) * (coordinates[a + 2] + coordinates[b + 2]);
      y += (coordinates[a + 2] - coordinates[b + 2]) * (coordinates[a] + coordinates[b]);
      z += (coordinates[a] - coordinates[b]) * (coordinates[a + 1] + coordinates[b + 1]);
      a = b;
    }
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    normals[3 * facet] = x / length;
    normals[3 * facet + 1] = y / length;
    normals[3 * facet + 2] = z / length;
  }
  return normals;
}

export function edgesOf(
  mesh: MeshedRegion,
  vertexNodes: Int32Array,
  facets: Facets,
  featureAngle: number,
): { edges: Uint32Array; featureEdges: Uint32Array } {
  const { offsets } = facets;
  const normals = facetNormals(mesh, vertexNodes, facets);
  const flat = Math.cos((featureAngle * Math.PI) / 180);
  const most = offsets[offsets.length - 1];
  const edges = new Uint32Array(2 * most);
  const firstFacet = new Int32Array(most);
  const uses = new Int32Array(most);
  const isCrease = new Uint8Array(most);
  // The edges at their lower node, as linked lists.
  const head = new Int32Array(mesh.nodeCount).fill(-1);
  const next = new Int32Array(most);
  const upperNode = new Int32Array(most);
  let count = 0;

  for (let facet = 0; facet + 1 < offsets.length; facet++) {
    for (let from = offsets[facet]; from < offsets[facet + 1]; from++) {
      const to = from + 1 < offsets[facet + 1] ? from + 1 : offsets[facet];
      const lower = Math.min(vertexNodes[from], vertexNodes[to]);
      const upper = Math.max(vertexNodes[from], vertexNodes[to]);
      let edge = head[lower];
      while (edge >= 0 && upperNode[edge] !== upper) edge = next[edge];
      if (edge < 0) {
        edge = count++;
        next[edge] = head[lower];
        head[lower] = edge;
        upperNode[edge] = upper;
        edges[2 * edge] = from;
        edges[2 * edge + 1] = to;
        firstFacet[edge] = facet;
      } else {
        let cosine = 0;
        for (let k = 0; k < 3; k++) cosine += normals[3 * facet + k] * normals[3 * firstFacet[edge] + k];
        // Shells that run along their common edge the same way have opposite tops.
        const isFlipped = vertexNodes[edges[2 * edge]] === vertexNodes[from];
        if ((isFlipped ? -cosine : cosine) < flat) isCrease[edge] = 1;
      }
      uses[edge]++;
    }
  }

  const features: number[] = [];
  for (let edge = 0; edge < count; edge++) {
    if (uses[edge] !== 2 || isCrease[edge]) features.push(edges[2 * edge], edges[2 * edge + 1]);
  }
  return { edges: edges.slice(0, 2 * count), featureEdges: Uint32Array.from(features) };
}
