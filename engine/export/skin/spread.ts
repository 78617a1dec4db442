// One field of one set, laid out by node or element index.
import { ElementShape, type Field, type MeshedRegion } from "../../../core/data/index.js";
import type { ResultSource } from "../../data/result-source.js";
import { invalidOption } from "../../post/errors.js";
import { type ReadOptions, readResult } from "../../post/read-result.js";
import { findResult } from "../../post/results/definitions.js";
import { resolveTimes } from "../../post/time-scoping.js";
import { isOfBeams, readBeamEnds } from "../../post/beam-ends.js";
import type { Part } from "./part.js";

export interface FrameOptions extends Pick<ReadOptions, "selection" | "cyclic" | "ply" | "phase"> {
  /** A scalar, by DPF name. */
  readonly field?: string;
  readonly set?: number;
  readonly shellLayer?: "top" | "bottom" | "mid";
}

const ANY_SHAPE = -1;

export class Spread {
  readonly location: "Nodal" | "Elemental";
  readonly unit: string;
  readonly hasShells: boolean;
  /** By `elshape`, as solids, shells and beams are not averaged together. NaN where there is no value. */
  readonly rows = new Map<number, Float64Array>();

  constructor(
    private readonly mesh: MeshedRegion,
    fields: readonly (readonly [shape: number, Field])[],
    readonly width: number,
    /** In place of averages at the nodes of beams. */
    readonly beamEnds?: Field,
  ) {
    this.location = fields[0]?.[1].location === "Elemental" ? "Elemental" : "Nodal";
    this.unit = (fields[0]?.[1] ?? beamEnds)?.unit ?? "";
    this.hasShells = fields.some(([, field]) => field.shellLayers !== undefined);
    const scoping = this.location === "Nodal" ? mesh.nodeScoping : mesh.elementScoping;
    for (const [shape, field] of fields) {
      const rows = this.rows.get(shape) ?? new Float64Array(width * scoping.size).fill(NaN);
      this.rows.set(shape, rows);
      const { ids, data } = field;
      for (let entity = 0; entity < ids.length; entity++) {
        const index = scoping.indexOf(ids[entity]);
        const start = field.start(entity);
        for (let c = 0; index >= 0 && c < width; c++) rows[width * index + c] = data[start + c];
      }
    }
  }

  /** Contact elements are not drawn, so their results go on the faces under them. */
  at(node: number, element: number | undefined, component = 0): number {
    const { rows } = this;
    const shape = element === undefined ? ANY_SHAPE : this.mesh.properties.elshape[element];
    if (this.beamEnds && shape === ElementShape.Beam)
      return this.#onBeam(this.beamEnds, node, element as number, component);
    const own =
      rows.get(shape) ?? rows.get(ANY_SHAPE) ?? (rows.size === 1 ? rows.get(ElementShape.Contact) : undefined);
    const index = this.location === "Nodal" ? node : element;
    return own && index !== undefined ? own[this.width * index + component] : NaN;
  }

  #onBeam(ends: Field, node: number, element: number, component: number): number {
    const entity = ends.scoping.indexOf(this.mesh.elementIds[element]);
    if (entity < 0) return NaN;
    const both = [0, 1].map((end) => ends.data[ends.start(entity) + this.width * end + component]);
    return both[this.mesh.elementNodes(element).indexOf(node)] ?? (both[0] + both[1]) / 2;
  }
}

/** The set that the options mean. A complex one is taken at phase 0 unless they give another. */
export function instantOf(source: ResultSource, { set, phase }: FrameOptions): { set: number; phase?: number } {
  const [{ shares }] = resolveTimes(source, { sets: set === undefined ? undefined : [set] }).instants;
  const { id, complex } = shares[0].set;
  return { set: id, phase: complex ? (phase ?? 0) : phase };
}

export function readSpread(
  source: ResultSource,
  part: Part,
  name: string,
  width: 1 | 3,
  options: FrameOptions,
): Spread {
  const { cyclic, ply, shellLayer = "top" } = options;
  const { set, phase } = instantOf(source, options);
  const location = findResult(name)?.location === "Elemental" ? "Elemental" : "Nodal";
  const how = {
    sets: [set],
    selection: part.narrowing,
    location,
    shellLayer,
    ply,
    cyclic,
    phase,
    beams: true,
  } as const;
  const entries = readResult(source, name, how).entries();
  if (entries.some(([, { componentCount }]) => componentCount !== width)) {
    const remedy =
      width === 1 ? "Add a suffix such as _X, _magnitude or _von_mises." : "Name one such as displacement.";
    throw invalidOption(`${name} is not a ${width === 1 ? "scalar" : "vector"}.`, remedy);
  }
  const beamEnds = location === "Nodal" ? readBeamEnds(source, name, how, entries) : undefined;
  const base = entries.filter(([labels]) => labels.base_sector !== 0 && !(beamEnds && isOfBeams(labels)));
  return new Spread(
    part.mesh,
    base.map(([labels, field]) => [labels.elshape ?? ANY_SHAPE, field]),
    width,
    beamEnds,
  );
}

/** Zero where a node has none. Undefined if the set has none at all. */
export function readMotion(source: ResultSource, part: Part, options: FrameOptions): Float64Array | undefined {
  const { set } = instantOf(source, options);
  const isStored =
    findResult("displacement")?.quantity.isIn(source.header) && source.readNodal("solution", { set }, Int32Array.of(0));
  if (!isStored) return undefined;
  const [rows] = readSpread(source, part, "displacement", 3, { ...options, ply: undefined }).rows.values();
  return rows?.map((value) => value || 0);
}
