import { type MeshedRegion, NamedSelections, type NamedSelectionsInit } from "../../../core/data/index.js";
import type { ResultSource } from "../../data/result-source.js";

/** The same result with more named selections. One of the same name replaces the stored one; `source` is unchanged. */
export function withSelections(source: ResultSource, selections: NamedSelectionsInit): ResultSource {
  const added = new NamedSelections(selections);
  if (added.size === 0) return source;
  let mesh: MeshedRegion | undefined;
  return {
    header: source.header,
    sets: source.sets,
    mesh: () => (mesh ??= source.mesh().with({ selections: [...source.mesh().selections, ...added] })),
    nodalAngles: () => source.nodalAngles(),
    properties: () => source.properties(),
    cyclicStages: () => source.cyclicStages(),
    parameters: () => source.parameters(),
    arrays: source.arrays?.bind(source),
    loading: source.loading?.bind(source),
    readNodal: (record, part, nodes) => source.readNodal(record, part, nodes),
    readElements: (record, part, elements) => source.readElements(record, part, elements),
    release() {
      mesh = undefined;
      source.release();
    },
  };
}
