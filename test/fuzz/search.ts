// One target of `npm run fuzz`, in a process of its own: node search.js NAME SEED SECONDS TRAIL. Without a name, lists them.
import { writeFileSync } from "node:fs";
import { Session } from "node:inspector";
import fc from "fast-check";
import { outcomeOf } from "./outcome.js";
import { TARGETS } from "./targets/index.js";

const PATIENCE_MS = 5000;
const BATCH = 20;

const [name, firstSeed, seconds, trail] = process.argv.slice(2);
const tell = (message) => writeFileSync(1, `${JSON.stringify(message)}\n`);

/** The functions in which an input that hangs spends its time, from the innermost. */
function whereItHangs(input) {
  const inspector = new Session();
  inspector.connect();
  inspector.post("Profiler.enable");
  inspector.post("Profiler.start");
  try {
    outcomeOf(TARGETS[name], input, PATIENCE_MS / 4);
  } catch {
    // As expected.
  }
  const names = [];
  inspector.post("Profiler.stop", (_, { profile: { nodes } }) => {
    const own = nodes.filter(({ callFrame }) => callFrame.url);
    let node = own.reduce((most, other) => (other.hitCount > most.hitCount ? other : most));
    for (; node; node = own.find(({ children }) => children?.includes(node.id)))
      names.push(node.callFrame.functionName);
  });
  inspector.disconnect();
  return names.filter(Boolean).slice(0, 6);
}

function placeOf(error, input) {
  if (error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return whereItHangs(input);
  return (
    String(error.stack)
      .match(/(?:engine|core|api)[\\/][\w\\/.-]+:\d+/g)
      ?.slice(0, 3) ?? []
  );
}

if (!name) tell(Object.keys(TARGETS));
const end = Date.now() + 1000 * Number(seconds);
for (let seed = Number(firstSeed); Date.now() < end; seed++) {
  for (const input of fc.sample(TARGETS[name].input, { seed, numRuns: BATCH, unbiased: true })) {
    // If the process dies, this says on what.
    writeFileSync(trail, JSON.stringify({ seed, input }));
    try {
      tell({ outcome: outcomeOf(TARGETS[name], input, PATIENCE_MS) });
    } catch (error) {
      tell({ fault: error.message, place: placeOf(error, input).join(" < "), seed, input });
    }
  }
}
