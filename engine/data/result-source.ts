import type { MeshedRegion } from "../../core/data/index.js";
import type { ParameterValue } from "../../core/parameters.js";
import type { Dof } from "./dofs.js";
import type { Loading } from "./loading.js";
import type { Properties } from "./properties.js";

export type AnalysisType = "static" | "buckling" | "modal" | "harmonic" | "transient" | "spectrum" | "substructure";

export interface ResultSet {
  /** From 1, in stored order. A real and an imaginary part are one set. */
  readonly id: number;
  /** Time, frequency in Hz, or load factor. */
  readonly time: number;
  readonly step: number;
  readonly substep: number;
  readonly complex: boolean;
  /** Signed; cyclic results only. */
  readonly harmonicIndex?: number;
  readonly rpm?: number;
  readonly title?: string;
  /** Of a mode that Gusset found: φᵀ M d and the effective mass, for UX to ROTZ about the origin. */
  readonly participation?: number[];
  readonly effectiveMass?: number[];
  /** Of a damped mode: the real part of its eigenvalue, in Hz. */
  readonly decay?: number;
}

export interface CyclicStage {
  readonly name: string;
  readonly sectorCount: number;
  /** A key of `Properties.coordinateSystems`, or 1 for the global z axis. */
  readonly coordinateSystem: number;
  /** The base sector, by id. */
  readonly nodeIds: Int32Array;
  readonly elementIds: Int32Array;
  /** What is added to a base id to get its twin in the duplicate sector, where there is one. */
  readonly duplicateOffsets?: { readonly node: number; readonly element: number };
  /** Low-edge node, high-edge node, pair by pair. A user's own edges may have the low one ahead of the high one. */
  readonly edgePairs?: Int32Array;
}

/** What is known of a result from its headers alone. */
export interface ResultHeader {
  readonly analysis: AnalysisType;
  readonly title: string;
  readonly jobName: string;
  /** The program and release that wrote it. */
  readonly producer: string;
  /** As /UNITS labels it (SI, MKS, MPA, BIN and so on); undefined where none was declared. */
  readonly unitSystem?: string;
  readonly dofs: readonly Dof[];
  readonly nodeCount: number;
  readonly elementCount: number;
  /** The records that at least one set holds. */
  readonly records: readonly (NodalRecord | ElementRecord)[];
  /** True for one part of a distributed solve, opened alone: it holds only some of the model. */
  readonly partial?: boolean;
}

export type NodalRecord = "solution" | "velocity" | "acceleration" | "reaction";

/** One row a node and one column a degree of freedom, in nodal axes. NaN marks a DOF without a value. */
export interface NodalValues {
  readonly dofs: readonly Dof[];
  /** Indices into the mesh's nodes. */
  readonly nodes: Int32Array;
  readonly values: Float64Array;
}

/** Records with one row a corner, and the items of a row. Shear strains are engineering strains. */
export const CORNER_RECORD_WIDTHS = {
  /** XX, YY, ZZ, XY, YZ, XZ. */
  stress: 6,
  /** The six, then the equivalent strain. */
  elastic_strain: 7,
  plastic_strain: 7,
  creep_strain: 7,
  thermal_strain: 7,
  temperature: 1,
  temperature_gradient: 3,
  heat_flux: 3,
  electric_field: 3,
  current_density: 3,
  /** Yield stress, stress ratio, mean stress, accumulated plastic and creep strain, and their kin. */
  nonlinear: 10,
  /** The first state variables of a plugin's material. */
  state_variable: 20,
  /** Status, penetration, pressure, friction, total stress, sliding, gap, heat flux, changes, fluid pressure. */
  contact: 10,
} as const;

export type CornerRecord = keyof typeof CORNER_RECORD_WIDTHS;

/** The items of the `energy` record. */
export const ENERGY_ITEMS = [
  "volume",
  "strain",
  "hourglass",
  "kinetic",
  "plastic_work",
  "co_energy",
  "incremental",
  "thermal_dissipation",
] as const;

/**
 * - `energy`: ENERGY_ITEMS.
 * - `nodal_forces`: what the element applies to its nodes, in nodal axes: a row for each node of its mesh
 *   connectivity, a column for each DOF of the header. The static part, then damping and inertia parts if stored.
 * - `orientation`: THXY, THYZ, THZX of the element's axes.
 * - `smisc`, `nmisc`: sequence number k is item k - 1.
 */
export type WholeElementRecord = "energy" | "nodal_forces" | "orientation" | "joule_heat" | "smisc" | "nmisc";

export type ElementRecord = CornerRecord | WholeElementRecord;

/**
 * One record for a run of elements. Element `i` has `values[offsets[i]]` up to `values[offsets[i + 1]]`; an empty
 * range means that it has no such result.
 *
 * A corner record nests as ply, corner, surface, item. Corners are those of the element in the mesh, so a
 * collapsed element has no repeats. Plies run from bottom to top; for a line element they are points of its
 * cross-section, and X is axial. Surfaces run bottom, top, middle.
 */
export interface ElementValues {
  readonly offsets: Int32Array;
  readonly values: Float64Array;
  /** Plies of each element; undefined means 1 for all. */
  readonly plies?: Uint16Array;
  /** Surfaces of each element (1, 2 or 3); undefined means 1 for all. */
  readonly surfaces?: Uint8Array;
  /** Axes of the values; undefined, or an empty range, means global. */
  readonly axes?: ElementAxes;
}

/** Nine values a frame: the local x, y and z axes in turn. One frame an element, or one for each row of values. */
export interface ElementAxes {
  readonly offsets: Int32Array;
  readonly values: Float64Array;
}

export interface SetPart {
  /** A `ResultSet.id`. */
  readonly set: number;
  readonly imaginary?: boolean;
}

/**
 * A result, whether Gusset solved it or another program did. It gives values as they were stored: rotation,
 * layers, averaging and invariants are the business of `engine/post`. Reads are synchronous and touch only the
 * records asked for; callers bound their memory by asking for elements a few thousand at a time.
 */
export interface ResultSource {
  readonly header: ResultHeader;
  readonly sets: readonly ResultSet[];
  /** With its named selections, and the properties mat, type, real, section, esys, apdl_element_type, elshape. */
  mesh(): MeshedRegion;
  /** THXY, THYZ, THZX of each node of the mesh, in degrees; undefined if no node is rotated. */
  nodalAngles(): Float64Array | undefined;
  properties(): Properties;
  /** Empty unless the model is cyclic. */
  cyclicStages(): readonly CyclicStage[];
  /** Scalar parameters at the time of the solve. */
  parameters(): ReadonlyMap<string, number | string>;
  /** Array and table parameters at the time of the solve, where the result keeps them. */
  arrays?(): ReadonlyMap<string, ParameterValue>;
  /** What acted in a set, by its id, where the result keeps that. */
  loading?(set: number): Loading | undefined;
  /** Only nodes that have values, out of `nodes` (mesh indices) if given. Undefined if the set lacks the record. */
  readNodal(record: NodalRecord, part: SetPart, nodes?: Int32Array): NodalValues | undefined;
  /** One entry for each of `elements` (mesh indices), in that order. Undefined if the set lacks the record. */
  readElements(record: ElementRecord, part: SetPart, elements: Int32Array): ElementValues | undefined;
  /** Closes files and drops caches. The next read opens them again. */
  release(): void;
}
