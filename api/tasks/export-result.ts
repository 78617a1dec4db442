import type { operations } from "../../core/contract.js";
import type { ResultSource } from "../../engine/data/result-source.js";
import type { ExportOptions } from "../../engine/export/contents.js";
import { glbFile } from "../../engine/export/gltf.js";
import { pvdFiles, vtuFile } from "../../engine/export/paraview.js";
import { resultTable } from "../../engine/export/table.js";
import { invalidOption } from "../../engine/post/errors.js";
import { encode, Encoded } from "../encoding/encoded.js";
import { ownedBytes, zipChunks } from "../encoding/zip.js";
import type { TaskContext } from "./context.js";
import { type OnResult, setsOf } from "./read-result.js";

export type ExportQuery = operations["exportResult"]["parameters"]["query"];

export function exportOptionsOf({ format, sets, deformation, ...options }: ExportQuery): ExportOptions {
  if (deformation !== undefined && format !== "glb") {
    throw invalidOption("Only a glb file is deformed.", "Leave the deformation out, and export the displacement.");
  }
  return { ...options, sets: setsOf(sets) };
}

export async function encodeExport(source: ResultSource, query: ExportQuery): Promise<Encoded> {
  const { format, deformation } = query;
  const options = exportOptionsOf(query);
  if (format === "vtu") return new Encoded(format, Array.from(vtuFile(source, options), ownedBytes));
  if (format === "pvd") return new Encoded("zip", zipChunks(pvdFiles(source, "result", options)));
  if (format === "glb") return new Encoded(format, [glbFile(source, { ...options, deformation })]);
  return encode(format, undefined, () => resultTable(source, options));
}

export const exportResult = ({ result, query }: OnResult & { query: ExportQuery }, { sources }: TaskContext) =>
  encodeExport(sources.open(result), query);
