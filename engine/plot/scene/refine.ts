/** Divides the faces and lines of a coarse mesh by their shape functions, so that curves and contours are smooth. */
import type { Surface } from "../surface.js";
import { STRIDE } from "./raster.js";

export interface Primitives {
  readonly vertices: Float64Array;
  readonly triangles: ArrayLike<number>;
  readonly lines: ArrayLike<number>;
  readonly edges: ArrayLike<number>;
  readonly featureEdges: ArrayLike<number>;
}

/** About as many cells as are worth drawing. */
const CELLS = 20_000;
const MOST_DIVISIONS = 8;

/** A face divided n times along each side. */
interface Pattern {
  /** For each point, the weights of the nodes: corner, midside, corner and so on round the face. */
  readonly weights: number[][];
  readonly triangles: number[];
  /** The points round the face from its first corner, n to a side, and the first again. */
  readonly rim: number[];
}

function triangleWeights(s: number, t: number): number[] {
  const L = [1 - s - t, s, t];
  return L.flatMap((own, k) => [own * (2 * own - 1), 4 * own * L[(k + 1) % 3]]);
}

const [XI, ETA] = [[-1, 0, 1, 1, 1, 0, -1, -1], [-1, -1, -1, 0, 1, 1, 1, 0]]; // prettier-ignore

function quadWeights(s: number, t: number): number[] {
  const [xi, eta] = [2 * s - 1, 2 * t - 1];
  return XI.map((_, k) => {
    const [a, b] = [XI[k] * xi, ETA[k] * eta];
    if (k % 2 === 0) return ((1 + a) * (1 + b) * (a + b - 1)) / 4;
    return XI[k] === 0 ? ((1 - xi * xi) * (1 + b)) / 2 : ((1 + a) * (1 - eta * eta)) / 2;
  });
}

function patternOf(corners: 3 | 4, n: number): Pattern {
  const rowLength = (j: number) => (corners === 4 ? n : n - j) + 1;
  const point = (i: number, j: number) => i + j * (n + 1) - (corners === 4 ? 0 : (j * (j - 1)) / 2);
  const weights: number[][] = [];
  const triangles: number[] = [];
  for (let j = 0; j <= n; j++) {
    for (let i = 0; i < rowLength(j); i++) {
      weights.push((corners === 4 ? quadWeights : triangleWeights)(i / n, j / n));
      if (j === n || i + 1 === rowLength(j)) continue;
      triangles.push(point(i, j), point(i + 1, j), point(i, j + 1));
      if (i + 1 < rowLength(j + 1)) triangles.push(point(i + 1, j), point(i + 1, j + 1), point(i, j + 1));
    }
  }
  const side = (at: (k: number) => number) => Array.from({ length: n }, (_, k) => at(k));
  const far = corners === 4 ? [side((k) => point(n, k)), side((k) => point(n - k, n))] : [side((k) => point(n - k, k))];
  return { weights, triangles, rim: [side((k) => point(k, 0)), ...far, side((k) => point(0, n - k)), [0]].flat(2) };
}

class VertexList {
  data: Float64Array;
  count: number;

  constructor(first: Float64Array) {
    this.data = first;
    this.count = first.length / STRIDE;
  }

  /** Adds a weighted sum of vertices. */
  blend(vertices: readonly number[], weights: readonly number[]): number {
    if (STRIDE * this.count === this.data.length) {
      const grown = new Float64Array(2 * this.data.length);
      grown.set(this.data);
      this.data = grown;
    }
    const { data } = this;
    for (let i = 0; i < vertices.length; i++) {
      for (let k = 0; k < STRIDE; k++) data[STRIDE * this.count + k] += weights[i] * data[STRIDE * vertices[i] + k];
    }
    return this.count++;
  }
}

/** Each quadratic line is a parabola through its three vertices. */
function refinedLines({ lines, facets }: Surface, list: VertexList, n: number): number[] {
  const refined: number[] = [];
  for (let at = 0; at < lines.length; at += 2) {
    if (facets.isMidside[lines[at]]) continue;
    if (!facets.isMidside[lines[at + 1]]) {
      refined.push(lines[at], lines[at + 1]);
      continue;
    }
    const nodes = [lines[at], lines[at + 1], lines[at + 3]];
    for (let k = 1, last = nodes[0]; k <= n; k++) {
      const next = list.blend(nodes, triangleWeights(k / n, 0));
      refined.push(last, next);
      last = next;
    }
  }
  return refined;
}

/** The given vertices keep their numbers. */
export function refine(surface: Surface, vertices: Float64Array): Primitives {
  const { offsets, isMidside } = surface.facets;
  const size = offsets.length + surface.lineElements.length / MOST_DIVISIONS;
  const n = Math.min(size > 100 ? 4 : MOST_DIVISIONS, 2 * Math.floor(Math.sqrt(CELLS / size) / 2));
  if (n < 2) return { ...surface, vertices };

  const list = new VertexList(vertices);
  const patterns = [patternOf(3, n), patternOf(4, n)];
  const triangles: number[] = [];
  /** The points from each vertex to the next one round its face. */
  const chains = new Map<number, number[]>();
  const isRefined = new Uint8Array(isMidside.length);
  for (let facet = 0; facet + 1 < offsets.length; facet++) {
    const [start, end] = [offsets[facet], offsets[facet + 1]];
    const nodes: number[] = [];
    for (let vertex = start; vertex < end; vertex++) {
      const next = vertex + 1 < end ? vertex + 1 : start;
      nodes.push(vertex);
      if (!isMidside[vertex] && !isMidside[next]) nodes.push(list.blend([vertex, next], [0.5, 0.5]));
    }
    const pattern = patterns[nodes.length / 2 - 3];
    if (!pattern) continue;
    isRefined.fill(1, start, end);
    const points = pattern.weights.map((weights) => list.blend(nodes, weights));
    for (const corner of pattern.triangles) triangles.push(points[corner]);
    nodes.forEach((vertex, k) => {
      if (vertex >= end) return;
      const halves = nodes[k + 1] >= end ? 2 : 1;
      const rim = pattern.rim.slice((k * n) / 2, ((k + halves) * n) / 2 + 1);
      chains.set(vertex, rim.map((point) => points[point])); // prettier-ignore
    });
  }
  for (const vertex of surface.triangles) if (!isRefined[vertex]) triangles.push(vertex);

  const refinedEdges = (edges: Uint32Array) => {
    const refined: number[] = [];
    for (let at = 0; at < edges.length; at += 2) {
      const chain = chains.get(edges[at]) ?? [edges[at], edges[at + 1]];
      for (let k = 1; k < chain.length; k++) refined.push(chain[k - 1], chain[k]);
    }
    return refined;
  };
  const lines = refinedLines(surface, list, n);
  const [edges, featureEdges] = [surface.edges, surface.featureEdges].map(refinedEdges);
  return { vertices: list.data, triangles, lines, edges, featureEdges };
}
