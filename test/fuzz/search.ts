// One target of `npm run fuzz`, in a process of its own: node search.js NAME SEED SECONDS TRAIL. Without a name, lists them.
import { writeFileSync } from "node:fs";
import { Session } from "node:inspector";
import fc from "fast-check";
import { outcomeOf } from "./outcome.js";
import { TARGETS } from "./targets/index.js";

const PATIENCE_MS = 5000;
const HANG_MS = 30_000;
const TIMEOUT = "ERR_SCRIPT_EXECUTION_TIMEOUT";
const BATCH = 20;

const [name, firstSeed, seconds, trail] = process.argv.slice(2);
const tell = (message) => writeFileSync(1, `${JSON.stringify(message)}\n`);

/** The functions in which a profile spent most of its time, from the innermost. */
function hottestIn({ nodes }) {
  const own = nodes.filter(({ callFrame }) => callFrame.url);
  const names = [];
  let node = own.reduce((most, other) => (other.hitCount > most.hitCount ? other : most));
  for (; node; node = own.find(({ children }) => children?.includes(node.id))) names.push(node.callFrame.functionName);
  return names.filter(Boolean).slice(0, 6);
}

/** A slow input may only have met a busy machine, or loaded OpenCascade. So it gets longer, under the profiler. */
function patientOutcome(input) {
  try {
    return outcomeOf(TARGETS[name], input, PATIENCE_MS);
  } catch (error) {
    if (error.code !== TIMEOUT) throw error;
  }
  const inspector = new Session();
  inspector.connect();
  inspector.post("Profiler.enable");
  inspector.post("Profiler.start");
  try {
    return outcomeOf(TARGETS[name], input, HANG_MS);
  } catch (error) {
    if (error.code === TIMEOUT)
      inspector.post("Profiler.stop", (_, { profile }) => (error.frames = hottestIn(profile)));
    throw error;
  } finally {
    inspector.disconnect();
  }
}

const framesOf = ({ frames, stack }) =>
  frames ??
  String(stack)
    .match(/(?:engine|core|api)[\\/][\w\\/.-]+:\d+/g)
    ?.slice(0, 3) ??
  [];

if (!name) tell(Object.keys(TARGETS));
const end = Date.now() + 1000 * Number(seconds);
for (let seed = Number(firstSeed); Date.now() < end; seed++) {
  for (const input of fc.sample(TARGETS[name].input, { seed, numRuns: BATCH, unbiased: true })) {
    // If the process dies, this says on what.
    writeFileSync(trail, JSON.stringify({ seed, input }));
    try {
      tell({ outcome: patientOutcome(input) });
    } catch (error) {
      tell({ fault: error.message, place: framesOf(error).join(" < "), seed, input });
    }
  }
}
