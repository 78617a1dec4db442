import type { ResultSource } from "../data/result-source.js";
import { gridData, gridOf, timeSeries, vtu } from "../formats/vtk/index.js";
import { invalidOption } from "../post/errors.js";
import { exportedFields, exportedMesh, exportedSets, type ExportOptions } from "./contents.js";

export interface ExportedFile {
  readonly name: string;
  readonly pieces: Iterable<string | Buffer>;
}

function gridWriter(source: ResultSource, options: ExportOptions) {
  const mesh = exportedMesh(source, options);
  const grid = gridOf(mesh, { elements: mesh.elementCount > 0 });
  return (set: number) => vtu(grid, gridData(mesh, grid, exportedFields(source, set, options)), "rawbinarycompressed");
}

export function onlySet(source: ResultSource, options: Pick<ExportOptions, "sets">, format: string): number {
  const sets = exportedSets(source, options);
  if (sets.length === 1) return sets[0].id;
  throw invalidOption(`A ${format} file holds one set, not ${sets.length}.`, "Give one set, or export as pvd.");
}

export const vtuFile = (source: ResultSource, options: ExportOptions) =>
  gridWriter(source, options)(onlySet(source, options, "vtu"));

/** A .vtu file for each set, all by default, and then the .pvd file that lists them. */
export function* pvdFiles(source: ResultSource, stem: string, options: ExportOptions): Generator<ExportedFile> {
  const sets = exportedSets(source, { sets: options.sets ?? "all" });
  const write = gridWriter(source, options);
  // ParaView would show sets of one time, such as twin modes, on top of each other.
  const isRising = sets.every(({ time }, i) => time > (sets[i - 1]?.time ?? -Infinity));
  const steps = sets.map(({ id, time }) => ({ id, time: isRising ? time : id, file: `${stem}_${id}.vtu` }));
  for (const { id, file } of steps) yield { name: file, pieces: write(id) };
  yield { name: `${stem}.pvd`, pieces: [timeSeries(steps)] };
}
