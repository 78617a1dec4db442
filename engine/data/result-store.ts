import type { MeshedRegion } from "../../core/data/index.js";
import type { ParameterValue } from "../../core/parameters.js";
import type { Loading } from "./loading.js";
import type { Properties } from "./properties.js";
import type {
  ElementRecord,
  ElementValues,
  NodalRecord,
  NodalValues,
  ResultHeader,
  ResultSet,
  ResultSource,
} from "./result-source.js";

/** A stored result: the first `length` bytes of an append-only file. Later sets never change what it means. */
export interface ResultRef {
  readonly file: string;
  readonly length: number;
}

/** What a result holds once, before its sets. */
export interface ResultPreamble {
  readonly header: Omit<ResultHeader, "records" | "nodeCount" | "elementCount">;
  readonly mesh: MeshedRegion;
  readonly nodalAngles?: Float64Array;
  readonly properties: Properties;
  readonly parameters: ReadonlyMap<string, number | string>;
  /** Array and table parameters. Left out of an amendment, they stay as they were. */
  readonly arrays?: ReadonlyMap<string, ParameterValue>;
}

/** The real or the imaginary part of a set. Element records cover every element of the mesh, in its order. */
export interface SetData {
  readonly nodal: Partial<Record<NodalRecord, NodalValues>>;
  readonly elements: Partial<Record<ElementRecord, ElementValues>>;
  readonly loading?: Loading;
}

export interface ResultWriter {
  /** Writes the set at once and keeps nothing of it. */
  addSet(set: Omit<ResultSet, "id" | "complex">, real: SetData, imaginary?: SetData): void;
  /** Replaces the parameters and named selections, for a result that goes on after they changed. */
  amend(changes: Pick<ResultPreamble, "parameters" | "arrays" | "mesh">): void;
  /** Makes what was written durable, and closes the file. */
  finish(): ResultRef;
}

/** Where solves put their results. */
export interface ResultStore {
  create(preamble: ResultPreamble): ResultWriter;
  /** Continues after `ref`. If the file has grown past it, that much is copied to a new file first. */
  extend(ref: ResultRef): ResultWriter;
  open(ref: ResultRef): ResultSource;
}
