import { describe, expect, it } from "vitest";
import { bandColours, hexOf } from "../../../core/colours.js";
import { ElementKind, MeshedRegion, topologyOf } from "../../../core/data/index.js";
import { positionsOf, surfaceOf } from "../../../engine/plot/surface.js";
import { block } from "../../support/blocks.js";

/** The volume that the triangles enclose, by the divergence theorem. */
function volumeOf(surface, mesh) {
  const positions = positionsOf(surface, mesh);
  let volume = 0;
  for (let t = 0; t < surface.triangles.length; t += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => positions.subarray(3 * surface.triangles[t + k]));
    for (let k = 0; k < 3; k++) {
      volume += (a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3])) / 6;
    }
  }
  return volume;
}

describe("the surface of a mesh", () => {
  it("is the outside of a block, with the twelve edges as features", () => {
    const mesh = block(3, 4, 5);
    const surface = surfaceOf(mesh);
    const faces = 2 * (3 * 4 + 4 * 5 + 3 * 5);
    expect(surface.triangleElements).toHaveLength(2 * faces);
    expect(surface.edges).toHaveLength(2 * 2 * faces);
    expect(surface.featureEdges).toHaveLength(2 * 4 * (3 + 4 + 5));
    expect(volumeOf(surface, mesh)).toBeCloseTo(60, 10);
  });

  it("closes round a subset of the elements", () => {
    const mesh = block(3, 3, 3);
    const surface = surfaceOf(mesh, { elements: [13] });
    expect(volumeOf(surface, mesh)).toBeCloseTo(1, 10);
    expect(new Set(surface.triangleElements)).toEqual(new Set([13]));
  });

  it.each([
    [[], 16],
    [[4], 14],
  ])("passes through midside nodes, with %j dropped", (dropped, triangles) => {
    const corners = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1];
    const middles = topologyOf(ElementKind.Tet10).edges.flatMap(([a, b]) =>
      [0, 1, 2].map((k) => (corners[3 * a + k] + corners[3 * b + k]) / 2),
    );
    const connectivity = Array.from({ length: 10 }, (_, node) => (dropped.includes(node) ? -1 : node));
    const mesh = new MeshedRegion({ coordinates: [...corners, ...middles], kinds: [ElementKind.Tet10], connectivity });
    const surface = surfaceOf(mesh);
    expect(surface.triangleElements).toHaveLength(triangles);
    expect(volumeOf(surface, mesh)).toBeCloseTo(1 / 6, 12);
  });

  it("keeps shells, lines and points, and drops a load element that lies on a solid", () => {
    const { Hex8, Surface4, QuadShell4, Line3, Beam3, Point1 } = ElementKind;
    const mesh = new MeshedRegion({
      coordinates: block(1, 1, 1).coordinates,
      kinds: [Hex8, Surface4, QuadShell4, Line3, Beam3, Point1],
      connectivity: [0, 1, 3, 2, 4, 5, 7, 6, 0, 1, 3, 2, 0, 1, 7, 6, 0, 7, 3, 1, 6, 2, 5],
    });
    const surface = surfaceOf(mesh);
    expect(new Set(surface.triangleElements)).toEqual(new Set([0, 2]));
    expect(Array.from(surface.lines, (vertex) => surface.vertexNodes[vertex])).toEqual([0, 3, 3, 7, 1, 6]);
    expect([...surface.lineElements, ...surface.pointElements]).toEqual([3, 3, 4, 5]);
  });
});

it("makes each default band lighter than the one before", () => {
  const lightness = bandColours(12).map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue);
  expect(lightness).toEqual([...new Set(lightness)].sort((a, b) => a - b));
  expect(hexOf(bandColours()[8])).toBe("#fde725");
});
