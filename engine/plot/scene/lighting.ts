/** Smooth shading, from vertices on the screen. */
import type { Surface } from "../surface.js";
import { LIGHT, STRIDE, X, Y, Z } from "./raster.js";

/** From above, a little to the left. The screen's y runs downward. */
const LAMP = [-0.1, -0.4, 0.911];
/** Light enough everywhere for a band to be known by its colour in the legend. */
const AMBIENT = 0.68;
/** Faces within 35 degrees of each other are shaded as one. */
const SMOOTH = 0.82;

/** The unit normal at each vertex, of the triangles of its own face. */
function normalsOf({ triangles }: Surface, v: Float64Array): Float64Array {
  const normals = new Float64Array((3 * v.length) / STRIDE);
  for (let at = 0; at < triangles.length; at += 3) {
    const a = STRIDE * triangles[at];
    const b = STRIDE * triangles[at + 1];
    const c = STRIDE * triangles[at + 2];
    // c before b, as the screen's axes are left-handed.
    const x = (v[c + Y] - v[a + Y]) * (v[b + Z] - v[a + Z]) - (v[c + Z] - v[a + Z]) * (v[b + Y] - v[a + Y]);
    const y = (v[c + Z] - v[a + Z]) * (v[b + X] - v[a + X]) - (v[c + X] - v[a + X]) * (v[b + Z] - v[a + Z]);
    const z = (v[c + X] - v[a + X]) * (v[b + Y] - v[a + Y]) - (v[c + Y] - v[a + Y]) * (v[b + X] - v[a + X]);
    for (let corner = at; corner < at + 3; corner++) {
      normals[3 * triangles[corner]] += x;
      normals[3 * triangles[corner] + 1] += y;
      normals[3 * triangles[corner] + 2] += z;
    }
  }
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2) || 1;
    for (let k = 0; k < 3; k++) normals[at + k] /= length;
  }
  return normals;
}

/** For each vertex, the next one of the same node, round a ring. */
function ringsOf(vertexNodes: Int32Array): Int32Array {
  const first = new Int32Array(vertexNodes.reduce((most, node) => Math.max(most, node), 0) + 1).fill(-1);
  const next = new Int32Array(vertexNodes.length);
  vertexNodes.forEach((node, vertex) => {
    if (first[node] < 0) first[node] = vertex;
    else next[vertex] = next[first[node]];
    next[first[node]] = vertex;
  });
  return next;
}

/** Sets the light of each vertex of a face. Gives 1 for each face that is seen from behind. */
export function illuminate(surface: Surface, vertices: Float64Array): Uint8Array {
  const normals = normalsOf(surface, vertices);
  const next = ringsOf(surface.vertexNodes);
  const { offsets } = surface.facets;
  const isBehind = new Uint8Array(offsets.length - 1);
  for (let facet = 0; facet < isBehind.length; facet++) {
    let facing = 0;
    for (let vertex = offsets[facet]; vertex < offsets[facet + 1]; vertex++) facing += normals[3 * vertex + 2];
    isBehind[facet] = facing < 0 ? 1 : 0;
    for (let vertex = offsets[facet]; vertex < offsets[facet + 1]; vertex++) {
      let x = 0;
      let y = 0;
      let z = 0;
      let other = vertex;
      do {
        let cosine = 0;
        for (let k = 0; k < 3; k++) cosine += normals[3 * vertex + k] * normals[3 * other + k];
        const weight = Math.abs(cosine) > SMOOTH ? cosine : 0;
        x += weight * normals[3 * other];
        y += weight * normals[3 * other + 1];
        z += weight * normals[3 * other + 2];
        other = next[other];
      } while (other !== vertex);
      const lit = (x * LAMP[0] + y * LAMP[1] + z * LAMP[2]) / (Math.sqrt(x * x + y * y + z * z) || 1);
      // A face that looks straight at the viewer has exactly the colours of the legend.
      const strength = Math.max(0, facing < 0 ? -lit : lit) / LAMP[2];
      vertices[STRIDE * vertex + LIGHT] = AMBIENT + (1 - AMBIENT) * strength;
    }
  }
  return isBehind;
}
