import { engineLimits, pastLimit } from "../base/limits.js";

/** Refuses before anything is made: too many is a slip, and would exhaust memory before it was seen. */
export function checkGeneratedCount(count: number, things: string, remedy = "Check the counts and increments."): void {
  const { maxEntities } = engineLimits;
  if (count <= maxEntities) return;
  const message = `That would make ${Math.round(count)} ${things}, and the limit is ${maxEntities}.`;
  throw pastLimit("model_too_large", message, remedy.replace(/\.$/, ""), "maxEntities", maxEntities).at({ count });
}
