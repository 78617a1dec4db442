/** Keypoints, lines and areas as a mesh that is only for drawing. */
import { ElementKind, MeshedRegion } from "../../core/data/index.js";
import { sequence } from "../../core/data/arrays.js";
import { Chart } from "../geometry/chart.js";
import { pointAlong, turningOf } from "../geometry/shapes/curves.js";
import { triangulate } from "../meshing/free/triangulation.js";
import { type Vertex, vertexAt } from "../meshing/free/vertices.js";
import { curveOf, keypointPosition, solidEntity, type SolidTables } from "../model/solid-model.js";
import type { Curve, Point } from "../model/solid-shapes.js";

/** Across a curved area. */
const GRID = 24;

const stepsOf = (curve: Curve, least = 1) =>
  Math.max(least, curve.kind === "straight" ? 1 : 6 + Math.ceil(6 * turningOf(curve)));

function rimOf(chart: Chart): Vertex[] {
  return chart.loops.flatMap((uses) => {
    const ring = uses.flatMap((use) => {
      const steps = stepsOf(use.curve, chart.isFlat ? 1 : GRID);
      return Array.from({ length: steps }, (_, k) => vertexAt(chart, chart.flatten(chart.uvAlong(use, k / steps))));
    });
    ring.forEach((vertex, k) => (vertex.neighbours = [ring.at(k - 1)!, ring[(k + 1) % ring.length]]));
    return ring;
  });
}

/** The corners of an area's triangles. There are none if its outline crosses itself. */
function trianglesOf(tables: SolidTables, id: number): Vertex[] {
  const chart = new Chart(tables, solidEntity(tables, "area", id));
  const shares = Array.from({ length: chart.isFlat ? 0 : GRID - 1 }, (_, k) => (k + 1) / GRID);
  const inner = shares
    .flatMap((u) => shares.map((v) => chart.flatten(chart.uvAt([u, v]))))
    .filter((xy) => chart.holds(xy));
  return triangulate([...rimOf(chart), ...inner.map((xy) => vertexAt(chart, xy))])?.corners ?? [];
}

/** Each entity has nodes of its own, so the border of an area is a feature edge. `owners` has the id for each element. */
export function geometryMesh(tables: SolidTables, kind: "keypoint" | "line" | "area", ids: readonly number[]) {
  const [coordinates, connectivity, owners]: number[][] = [[], [], []];
  const nodeAt = (point: Point) => coordinates.push(...point) / 3 - 1;
  const add = (id: number, ...nodes: number[]) => {
    connectivity.push(...nodes);
    owners.push(id);
  };
  for (const id of ids) {
    if (kind === "keypoint") add(id, nodeAt(keypointPosition(tables, id)));
    else if (kind === "line") {
      const curve = curveOf(tables, id);
      const steps = stepsOf(curve);
      const nodes = Array.from({ length: steps + 1 }, (_, k) => nodeAt(pointAlong(curve, k / steps)));
      for (let k = 0; k < steps; k++) add(id, nodes[k], nodes[k + 1]);
    } else {
      const corners = trianglesOf(tables, id);
      const nodes = new Map([...new Set(corners)].map((vertex) => [vertex, nodeAt(vertex.point)]));
      for (let k = 0; k < corners.length; k += 3) add(id, ...corners.slice(k, k + 3).map((own) => nodes.get(own)!));
    }
  }
  const shape = { keypoint: ElementKind.Point1, line: ElementKind.Line2, area: ElementKind.TriShell3 }[kind];
  const mesh = new MeshedRegion({ coordinates, connectivity, kinds: owners.map(() => shape) });
  return { mesh, owners, elements: sequence(owners.length, 0) };
}
