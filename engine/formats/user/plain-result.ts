// A result from plain arrays, which is the short way for a plugin to give another solver's file every operator.
import { type MeshedRegion, topologyOf } from "../../../core/data/index.js";
import { GussetError } from "../../../core/errors.js";
import { DOFS } from "../../data/dofs.js";
import { emptyProperties } from "../../data/properties.js";
import { type AnalysisType, CORNER_RECORD_WIDTHS, type CornerRecord } from "../../data/result-source.js";
import type { ElementValues, NodalValues, ResultSource } from "../../data/result-source.js";
import { MemoryResultStore } from "../store/index.js";

/** By degree of freedom, such as UX or TEMP: a value for each node of the mesh, in its order. */
type Columns = Readonly<Record<string, ArrayLike<number>>>;

/** All in global axes. Tensors are XX, YY, ZZ, XY, YZ, XZ. */
export interface PlainSet {
  /** Time, frequency or load factor. */
  readonly time: number;
  readonly solution?: Columns;
  readonly reactions?: Columns;
  /** These three have a row for each node of the mesh, or else for each corner of each element in turn. */
  readonly stress?: ArrayLike<number>;
  readonly elasticStrain?: ArrayLike<number>;
  readonly heatFlux?: ArrayLike<number>;
}

export interface PlainResult {
  readonly mesh: MeshedRegion;
  readonly sets: readonly PlainSet[];
  readonly analysis?: AnalysisType;
  readonly title?: string;
  readonly producer?: string;
  /** SI, MPA, BIN and so on. */
  readonly unitSystem?: string;
}

const misshapen = (message: string) =>
  new GussetError("data_invalid", { message, remedy: "Give a value for each node, in the order of the mesh." });

function nodalOf({ nodeCount }: MeshedRegion, dofs: readonly string[], columns?: Columns): NodalValues | undefined {
  if (!columns) return undefined;
  const values = new Float64Array(nodeCount * dofs.length).fill(NaN);
  for (const [dof, column] of Object.entries(columns)) {
    if (!DOFS.includes(dof)) throw misshapen(`${dof} is not a degree of freedom.`);
    if (column.length !== nodeCount) throw misshapen(`${dof} has ${column.length} values for ${nodeCount} nodes.`);
    for (let node = 0; node < nodeCount; node++) values[node * dofs.length + dofs.indexOf(dof)] = column[node];
  }
  return { dofs, nodes: Int32Array.from({ length: nodeCount }, (_, node) => node), values };
}

/** A strain's seventh item, its equivalent, is left as NaN, to be worked out when it is read. */
function cornersOf(mesh: MeshedRegion, record: CornerRecord, count: number, given?: ArrayLike<number>) {
  if (!given) return undefined;
  const width = CORNER_RECORD_WIDTHS[record];
  const offsets = new Int32Array(mesh.elementCount + 1);
  mesh.kinds.forEach((kind, k) => (offsets[k + 1] = offsets[k] + width * topologyOf(kind).cornerCount));
  const values = new Float64Array(offsets[mesh.elementCount]).fill(NaN);
  const isByCorner = given.length === (count * values.length) / width;
  if (!isByCorner && given.length !== count * mesh.nodeCount) {
    throw misshapen(`The ${record} has ${given.length} values, which is not ${count} for each node or each corner.`);
  }
  for (let element = 0, row = 0; element < mesh.elementCount; element++) {
    for (const node of mesh.elementNodes(element).subarray(0, topologyOf(mesh.kinds[element]).cornerCount)) {
      for (let k = 0; k < count; k++) values[width * row + k] = given[count * (isByCorner ? row : node) + k];
      row++;
    }
  }
  return { offsets, values } satisfies ElementValues;
}

export function resultOf({ mesh, sets, analysis = "static", title = "", ...facts }: PlainResult): ResultSource {
  const given = new Set(sets.flatMap(({ solution, reactions }) => Object.keys({ ...solution, ...reactions })));
  const dofs = DOFS.filter((dof) => given.has(dof));
  const store = new MemoryResultStore();
  const header = { analysis, title, jobName: "", producer: "", ...facts, dofs };
  const writer = store.create({ header, mesh, properties: emptyProperties(), parameters: new Map() });
  sets.forEach((set, k) =>
    writer.addSet(
      { time: set.time, step: 1, substep: k + 1 },
      {
        nodal: { solution: nodalOf(mesh, dofs, set.solution), reaction: nodalOf(mesh, dofs, set.reactions) },
        elements: {
          stress: cornersOf(mesh, "stress", 6, set.stress),
          elastic_strain: cornersOf(mesh, "elastic_strain", 6, set.elasticStrain),
          heat_flux: cornersOf(mesh, "heat_flux", 3, set.heatFlux),
        },
      },
    ),
  );
  return store.open(writer.finish());
}
