// The result that a run of load steps writes to.
import { isDeepStrictEqual } from "node:util";
import { GussetError } from "../../../core/errors.js";
import type { Monitor } from "../../base/monitor.js";
import type { ResultRef, ResultStore, ResultWriter } from "../../data/result-store.js";
import { arrayParameters, scalarParameters } from "../../model/parameters.js";
import type { Structure } from "../system/structure.js";

/** A result may have been deleted, or lost with the program, since its restart file was written. */
export function stillThere(ref: ResultRef | undefined, results: ResultStore, monitor: Monitor): ResultRef | undefined {
  try {
    if (ref) results.open(ref).release();
    return ref;
  } catch (error) {
    if (!(error instanceof GussetError)) throw error;
    monitor.warn("The sets from before the restart are gone, so the result starts after it.");
    return undefined;
  }
}

export function openResult(
  { model, mesh, dofs, nodalAngles }: Structure,
  results: ResultStore,
  continued?: ResultRef,
): ResultWriter {
  const { analysis, title, jobName, unitSystem, properties } = model.data;
  const [parameters, arrays] = [scalarParameters(model.parameters), arrayParameters(model.parameters)];
  if (!continued) {
    const header = { analysis: analysis.type, title, jobName, producer: "Gusset", unitSystem, dofs };
    return results.create({ header, mesh, nodalAngles, properties, parameters, arrays });
  }
  const earlier = results.open(continued);
  const { header } = earlier;
  const hasNewArrays = !isDeepStrictEqual(earlier.arrays?.(), arrays);
  earlier.release();
  const sameMesh = header.nodeCount === mesh.nodeCount && header.elementCount === mesh.elementCount;
  if (!sameMesh || header.dofs.join() !== dofs.join() || header.analysis !== analysis.type) {
    throw new GussetError("model_changed", {
      message: "The mesh, the degrees of freedom or the type of analysis changed between two load steps.",
      remedy: "End the analysis with FINISH, and start a new one.",
    });
  }
  const writer = results.extend(continued);
  writer.amend({ parameters, mesh, arrays: hasNewArrays ? arrays : undefined });
  return writer;
}
