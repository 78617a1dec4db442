// Result files that a plugin reads.
import { MeshedRegion } from "../../../core/data/index.js";
import type { Routine } from "../../base/routines/routine.js";
import { RoutineTable } from "../../base/routines/routine-table.js";
import type { ResultSource } from "../../data/result-source.js";

export interface UserStream {
  readonly name: string;
  /** Of the files that it opens, without the dot. By default, its name. */
  readonly extensions?: readonly string[];
  /** `resultOf` makes a source from plain arrays. A large file is better served by one that reads on demand. */
  open(path: string): ResultSource;
}

export const userStreams = new RoutineTable<UserStream>("result stream");

function guardedSource(routine: Routine<UserStream>, source: ResultSource): ResultSource {
  if (!source?.header || !Array.isArray(source.sets)) throw routine.failure("gave no result with a header and sets");
  const wrongSize = (record: string) => routine.failure(`gave the ${record} record with a wrong number of values`);
  return {
    header: source.header,
    sets: source.sets,
    mesh() {
      const mesh = routine.call(() => source.mesh());
      if (mesh instanceof MeshedRegion) return mesh;
      throw routine.failure("gave a mesh that is not a MeshedRegion");
    },
    nodalAngles: () => routine.call(() => source.nodalAngles()),
    properties: () => routine.call(() => source.properties()),
    cyclicStages: () => routine.call(() => source.cyclicStages()),
    parameters: () => routine.call(() => source.parameters()),
    readNodal(record, part, nodes) {
      const read = routine.call(() => source.readNodal(record, part, nodes));
      if (read && read.values?.length !== read.nodes?.length * read.dofs?.length) throw wrongSize(record);
      return read;
    },
    readElements(record, part, elements) {
      const read = routine.call(() => source.readElements(record, part, elements));
      if (read && !(read.offsets?.[elements.length] <= read.values?.length)) throw wrongSize(record);
      return read;
    },
    release: () => routine.call(() => source.release()),
  };
}

/** Undefined unless a plugin opens files with that name's extension. */
export function openByPlugin(path: string, name: string): ResultSource | undefined {
  const opens = ({ part }: Routine<UserStream>) =>
    (part.extensions ?? [part.name]).some((extension) => name.toLowerCase().endsWith(`.${extension.toLowerCase()}`));
  const routine = userStreams.all.find(opens);
  return routine && guardedSource(routine, routine.call((part) => part.open(path))); // prettier-ignore
}
