import { GussetError } from "../../../core/errors.js";
import type { Structure } from "../system/structure.js";

/** Runs a solve. If a part is found to be loose, the error also says which pairs are open. */
export function namingOpenContact<T>({ contacts, mesh }: Structure, solve: () => T): T {
  try {
    return solve();
  } catch (error) {
    if (!(error instanceof GussetError) || error.code !== "model_unrestrained") throw error;
    const open = contacts?.describeOpen(new Float64Array(3 * mesh.nodeCount)) ?? [];
    if (open.length === 0) throw error;
    throw new GussetError(error.code, {
      message: [error.message, ...open].join(" "),
      remedy: "Close the gap, as with KEYOPT(5) or closeGap, or bring the part into contact by a prescribed motion.",
      details: error.details,
    });
  }
}
