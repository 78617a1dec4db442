import { ElementKind, MeshedRegion } from "../../core/data/index.js";

/** A block of unit cubes, with x running fastest in nodes and elements. */
export function block(nx, ny, nz) {
  const coordinates = [];
  const connectivity = [];
  const [row, layer] = [nx + 1, (nx + 1) * (ny + 1)];
  for (let node = 0; node < layer * (nz + 1); node++) {
    const [x, y, z] = [node % row, Math.floor((node % layer) / row), Math.floor(node / layer)];
    coordinates.push(x, y, z);
    if (x === nx || y === ny || z === nz) continue;
    const bottom = [node, node + 1, node + row + 1, node + row];
    connectivity.push(...bottom, ...bottom.map((corner) => corner + layer));
  }
  return new MeshedRegion({ coordinates, connectivity, kinds: new Uint8Array(nx * ny * nz).fill(ElementKind.Hex8) });
}
