// A beam's stress is that of the worst point of its section, in its own axes. An average over the members at a joint,
// or over the two ends of an element, could cancel to nothing, so none is taken.
import { ElementShape, type Field, type LabelSpace, type MeshedRegion, Scoping } from "../../core/data/index.js";
import type { ResultSource } from "../data/result-source.js";
import { type ReadOptions, readResult } from "./read-result.js";
import { findResult } from "./results/definitions.js";

export const isOfBeams = ({ elshape }: LabelSpace) => elshape === ElementShape.Beam;

/** The values at both ends of each beam, if `averages`, read with the same options, include some over beams. */
export function readBeamEnds(
  source: ResultSource,
  name: string,
  options: ReadOptions,
  averages: readonly (readonly [LabelSpace, Field])[],
): Field | undefined {
  const [labels, averaged] = averages.find(([own]) => isOfBeams(own)) ?? [];
  if (!labels || !averaged || findResult(name)?.quantity.location !== "ElementalNodal") return undefined;
  const mesh = averaged.support as MeshedRegion;
  const ids = mesh.elementIds.filter((_, element) => mesh.properties.elshape[element] === ElementShape.Beam);
  const scoping = new Scoping({ location: "Elemental", ids });
  const ends = readResult(source, name, { ...options, scoping, location: "ElementalNodal", splitShells: true });
  return ends.entries().find(([own]) => Object.keys(labels).every((label) => own[label] === labels[label]))?.[1];
}

/** `averaged`, with the row of the end whose first value is largest in size at each of its nodes or elements. */
export function worstEnds(ends: Field, averaged: Field): Field {
  const mesh = averaged.support as MeshedRegion;
  const width = ends.componentCount;
  const data = averaged.data.slice();
  const sizes = new Float64Array(averaged.size).fill(-1);
  ends.ids.forEach((id, entity) => {
    const nodes = mesh.elementNodes(mesh.elementIndex(id));
    for (const end of [0, 1]) {
      const row = ends.entity(entity).subarray(width * end, width * (end + 1));
      const target = averaged.scoping.indexOf(averaged.location === "Nodal" ? mesh.nodeIds[nodes[end]] : id);
      if (target < 0 || !(Math.abs(row[0]) > sizes[target])) continue;
      sizes[target] = Math.abs(row[0]);
      data.set(row, averaged.start(target));
    }
  });
  return averaged.with({ data });
}
