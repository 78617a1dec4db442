// What an export holds: a part of the mesh, and named fields at each of some instants.
import { ElementShape, type Field, type LabelSpace, type MeshedRegion } from "../../core/data/index.js";
import type { ResultSource } from "../data/result-source.js";
import type { NamedField } from "../formats/vtk/index.js";
import { ifHeld } from "../plot/result-values.js";
import { scopeOf } from "../post/mesh-scope.js";
import { nodesOnly, subMesh } from "../post/mesh/sub-mesh.js";
import { meshOf, type ReadOptions, readResult } from "../post/read-result.js";
import { findResult } from "../post/results/definitions.js";
import { resolveTimes } from "../post/time-scoping.js";
import { readBeamEnds, worstEnds } from "../post/beam-ends.js";

type Shared = "sets" | "selection" | "ply" | "cyclic" | "phase" | "shear";

export interface ExportOptions extends Pick<ReadOptions, Shared> {
  /** By DPF name. By default, those of the usual ones that the result has. */
  readonly fields?: readonly string[];
  /** By default, all that are stored; the top in a glb file. */
  readonly shellLayer?: "top" | "bottom" | "mid";
  /** By default at nodes, but for what only elements have. */
  readonly location?: "Nodal" | "Elemental";
}

const USUAL_FIELDS = [
  "displacement",
  "nodal_rotation",
  "velocity",
  "acceleration",
  "temperature",
  "electric_potential",
  "reaction_force",
  "reaction_heat",
  "stress",
  "stress_von_mises",
  "elastic_strain",
  "plastic_strain",
  "creep_strain",
  "heat_flux",
  "contact_pressure",
];

const SHAPE_NAMES = new Map(Object.entries(ElementShape).map(([name, shape]) => [shape as number, name.toLowerCase()]));

const SUFFIXES: Readonly<Record<string, (value: number) => string | undefined>> = {
  complex: (part) => (part ? "imaginary" : "real"),
  stage: (stage) => `stage${stage}`,
  base_sector: (isBase) => (isBase ? "base" : "duplicate"),
  elshape: (shape) => SHAPE_NAMES.get(shape),
};

export const exportedSets = (source: ResultSource, { sets }: Pick<ExportOptions, "sets">) =>
  resolveTimes(source, { sets }).instants.map(({ shares }) => shares[0].set);

/** A selection of nodes gives those nodes alone. */
export function exportedMesh(source: ResultSource, { selection, cyclic }: ExportOptions): MeshedRegion {
  const mesh = meshOf(source, { cyclic });
  if (selection === undefined) return mesh;
  const { nodes, elements } = scopeOf(mesh, mesh.selections.get(selection));
  return elements ? subMesh(mesh, elements) : nodesOnly(mesh, nodes as Int32Array);
}

/** Solids, shells and beams are never averaged together, so a label that tells fields apart goes into the name. */
function named(entries: readonly (readonly [LabelSpace, Field])[]): NamedField[] {
  const differs = (label: string) => new Set(entries.map(([labels]) => labels[label])).size > 1;
  const telling = Object.keys(SUFFIXES).filter(differs);
  return entries.map(([labels, field]) => {
    const suffixes = telling.map((label) => SUFFIXES[label](labels[label]));
    return [[field.name, ...suffixes].join("_"), field];
  });
}

export function exportedFields(source: ResultSource, set: number, options: ExportOptions): NamedField[] {
  const { fields, location, selection, shellLayer, ply, cyclic, phase, shear } = options;
  const read = (name: string) => {
    const own = findResult(name)?.location === "Elemental" ? "Elemental" : "Nodal";
    const how = { selection, shellLayer, ply, cyclic, phase, shear, location: location ?? own } as const;
    const reading = { ...how, sets: [set], beams: true };
    const entries = readResult(source, name, reading).entries();
    return named(
      entries.map(([labels, field]) => {
        const ends = readBeamEnds(source, name, reading, [[labels, field]]);
        return [labels, ends ? worstEnds(ends, field) : field];
      }),
    );
  };
  if (fields) return fields.flatMap(read);

  // An invariant of a real or an imaginary part is the stress of no instant.
  const isInParts = source.sets[set - 1].complex && phase === undefined;
  return USUAL_FIELDS.flatMap((name) => {
    const definition = findResult(name);
    if (!definition?.quantity.isIn(source.header) || (isInParts && definition.isInvariant)) return [];
    if (location === "Elemental" && name.startsWith("reaction")) return [];
    if (phase !== undefined && definition.quantity.nonlinear) return [];
    // A ply that is not stored must be said, not passed over.
    return ply === undefined ? (ifHeld(() => read(name)) ?? []) : read(name);
  });
}
