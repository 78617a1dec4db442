// Another solver's result file. A .tri file is JSON: nodes, triangles, and a temperature at each node for each time.
import { readFileSync } from "node:fs";
import { definePlugin, ElementKind, MeshedRegion, resultOf } from "gusset/plugin";

interface TriFile {
  nodes: number[][];
  triangles: number[][];
  states: { time: number; temperatures: number[] }[];
}

function open(path: string) {
  const { nodes, triangles, states }: TriFile = JSON.parse(readFileSync(path, "utf8"));
  const mesh = new MeshedRegion({
    coordinates: nodes.flatMap(([x, y]) => [x, y, 0]),
    kinds: triangles.map(() => ElementKind.Tri3),
    connectivity: triangles.flat(),
  });
  const sets = states.map(({ time, temperatures }) => ({ time, solution: { TEMP: temperatures } }));
  return resultOf({ mesh, sets, analysis: "transient", producer: "Tri" });
}

export default definePlugin({ name: "tri-files", streams: [{ name: "tri", open }] });
