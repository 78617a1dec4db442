/** Finds the faces of solids that no other solid shares, with no object for a face: there may be millions. */
import { ElementKind, ElementShape, type MeshedRegion, topologyOf } from "../../core/data/index.js";
import { facetsOf } from "../post/mesh/facets.js";

/** Takes the first `count` of `corners`, which is reused. */
type FaceVisitor = (element: number, face: number, corners: ArrayLike<number>, count: number) => void;

/** Contact and load elements lie on the faces of solids, which they must not hide. */
export const isOverlay = (mesh: MeshedRegion, element: number): boolean =>
  topologyOf(mesh.kinds[element]).shape === ElementShape.Skin;

function visitFaces(mesh: MeshedRegion, elements: ArrayLike<number>, visit: FaceVisitor): void {
  const { kinds, offsets, connectivity } = mesh;
  const corners = new Int32Array(4);
  for (let k = 0; k < elements.length; k++) {
    const element = elements[k];
    if (kinds[element] === ElementKind.Polyhedron) {
      facetsOf(mesh, element).forEach((facet, face) => visit(element, face, facet.corners, facet.corners.length));
      continue;
    }
    const { faces, dimension, shape } = topologyOf(kinds[element]);
    if (dimension < 3 && shape !== ElementShape.Skin) continue;
    const start = offsets[element];
    for (let face = 0; face < faces.length; face++) {
      const loop = faces[face];
      let count = 0;
      let previous = connectivity[start + loop[loop.length - 1]];
      for (let i = 0; i < loop.length; i++) {
        const node = connectivity[start + loop[i]];
        if (node !== previous) corners[count++] = node;
        previous = node;
      }
      if (count >= 3) visit(element, face, corners, count);
    }
  }
}

/** The integers kept of a face: three that name it among the faces with the same lowest node, then its place. */
const [SECOND, HIGHEST, SUM, ELEMENT, FACE, WIDTH] = [0, 1, 2, 3, 4, 5];

/** Faces grouped by their lowest node. Those of node n are records `starts[n]` up to `starts[n + 1]`. */
function facesByLowestNode(mesh: MeshedRegion, elements: ArrayLike<number>) {
  const starts = new Int32Array(mesh.nodeCount + 1);
  visitFaces(mesh, elements, (_element, _face, corners, count) => {
    let lowest = corners[0];
    for (let i = 1; i < count; i++) lowest = Math.min(lowest, corners[i]);
    starts[lowest + 1]++;
  });
  for (let node = 0; node < mesh.nodeCount; node++) starts[node + 1] += starts[node];

  const next = starts.slice();
  const records = new Int32Array(WIDTH * starts[mesh.nodeCount]);
  visitFaces(mesh, elements, (element, face, corners, count) => {
    let lowest = mesh.nodeCount;
    let second = mesh.nodeCount;
    let highest = 0;
    let sum = 0;
    for (let i = 0; i < count; i++) {
      second = Math.min(second, Math.max(lowest, corners[i]));
      lowest = Math.min(lowest, corners[i]);
      highest = Math.max(highest, corners[i]);
      sum += corners[i];
    }
    const at = WIDTH * next[lowest]++;
    records[at + SECOND] = second;
    records[at + HIGHEST] = highest;
    records[at + SUM] = sum;
    records[at + ELEMENT] = element;
    records[at + FACE] = face;
  });
  return { starts, records };
}

/**
 * The free faces of each of the elements that has some, by element index. An overlay is listed unless it lies on one
 * of the solids.
 */
export function freeFacesOf(mesh: MeshedRegion, elements: ArrayLike<number>): Map<number, number[]> {
  const { starts, records } = facesByLowestNode(mesh, elements);
  const isCovered = (at: number, from: number, to: number) => {
    for (let other = from; other < to; other += WIDTH) {
      if (records[other + SUM] !== records[at + SUM] || other === at) continue;
      const isSame =
        records[other + SECOND] === records[at + SECOND] && records[other + HIGHEST] === records[at + HIGHEST];
      if (isSame && !isOverlay(mesh, records[other + ELEMENT])) return true;
    }
    return false;
  };
  const free = new Map<number, number[]>();
  for (let node = 0; node < mesh.nodeCount; node++) {
    const from = WIDTH * starts[node];
    const to = WIDTH * starts[node + 1];
    for (let at = from; at < to; at += WIDTH) {
      if (isCovered(at, from, to)) continue;
      const faces = free.get(records[at + ELEMENT]);
      if (faces) faces.push(records[at + FACE]);
      else free.set(records[at + ELEMENT], [records[at + FACE]]);
    }
  }
  return free;
}
