import fc from "fast-check";
import { expect, it } from "vitest";
import { outcomeOf } from "./outcome.js";
import { TARGETS } from "./targets/index.js";

/** Far beyond any input here, however busy the machine. */
const PATIENCE_MS = 60_000;
const RUNS = { decks: 30, modelCommands: 20, postCommands: 15, cdb: 50 };

// Geometry loads OpenCascade and starts gmsh, so only `npm run fuzz` has it.
const names = Object.keys(TARGETS).filter((name) => name !== "geometryCommands");

it.each(names)("%s: each input ends in an answer or a named error", (name) => {
  const outcomes = new Set();
  const ends = (input) => void outcomes.add(outcomeOf(TARGETS[name], input, PATIENCE_MS));
  fc.assert(fc.property(TARGETS[name].input, ends), { seed: 1, numRuns: RUNS[name] ?? 100 });
  // Inputs that all failed at the first check, or all passed, would test little.
  expect(outcomes).toContain("answer");
  expect(outcomes.size).toBeGreaterThan(1);
});
