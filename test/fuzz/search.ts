// One target of `npm run fuzz`, in a process of its own: node search.js NAME SEED SECONDS TRAIL. Without a name, lists them.
import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { outcomeOf } from "./outcome.js";
import { TARGETS } from "./targets/index.js";

const PATIENCE_MS = 10_000;
const BATCH = 20;

const [name, firstSeed, seconds, trail] = process.argv.slice(2);
const tell = (message) => writeFileSync(1, `${JSON.stringify(message)}\n`);

if (!name) tell(Object.keys(TARGETS));
const end = Date.now() + 1000 * Number(seconds);
for (let seed = Number(firstSeed); Date.now() < end; seed++) {
  for (const input of fc.sample(TARGETS[name].input, { seed, numRuns: BATCH, unbiased: true })) {
    // If the process dies, this says on what.
    writeFileSync(trail, JSON.stringify({ seed, input }));
    try {
      tell({ outcome: outcomeOf(TARGETS[name], input, PATIENCE_MS) });
    } catch (error) {
      const frames = String(error.stack).match(/(?:engine|core|api)[\\/][\w\\/.-]+:\d+/g) ?? [];
      tell({ fault: error.message, place: frames.slice(0, 3).join(" < "), seed, input });
    }
  }
}
