// Stored results of a million unknowns.
import { join } from "node:path";
import { LocalModel } from "gusset/engine";
import { emptyProperties } from "../../engine/data/properties.js";
import { FileResultStore } from "../../engine/formats/store/index.js";

export const MILLIONS = { "43 x 43 x 43 SOLID186": [186, 43], "69 x 69 x 69 SOLID185": [185, 69] };

/** The stresses are random, which makes nothing faster. Gives the file's path. */
export function storeMillion(folder, [type, cells]) {
  const mesh = new LocalModel().run(`/PREP7 $ ET,1,${type} $ BLOCK,0,1,0,1,0,1 $ ESIZE,,${cells} $ VMESH,ALL`).mesh();
  const dofs = ["UX", "UY", "UZ"];
  const header = { analysis: "static", title: "", jobName: "file", producer: "bench", dofs };
  const writer = new FileResultStore(folder).create({
    header,
    mesh,
    properties: emptyProperties(),
    parameters: new Map(),
  });
  const offsets = Int32Array.from({ length: mesh.elementCount + 1 }, (_, element) => 48 * element);
  const values = new Float64Array(48 * mesh.elementCount).map(Math.random);
  const solution = {
    dofs,
    nodes: mesh.nodeIds.map((_, node) => node),
    values: mesh.coordinates.map((x) => 1e-3 * x * x),
  };
  writer.addSet({ time: 1, step: 1, substep: 1 }, { nodal: { solution }, elements: { stress: { offsets, values } } });
  return join(folder, writer.finish().file);
}
