// Searches for inputs that end in no answer and no named error: npm run fuzz [-- --seconds 30 --seed 1 TARGET ...].
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const { values, positionals } = parseArgs({
  options: { seconds: { type: "string", default: "30" }, seed: { type: "string", default: String(Date.now() % 1e9) } },
  allowPositionals: true,
});
const [program, trail] = ["dist/fuzz/search.js", "dist/fuzz/trail.json"];
const bundling = { bundle: true, packages: "external", format: "esm", platform: "node", sourcemap: true };
await build({ entryPoints: ["test/fuzz/search.ts"], outfile: program, ...bundling });

/** Past this, a search is stuck where no timer can stop it. */
const OVERTIME_S = 120;

function search(args, seconds = 0) {
  const flags = ["--enable-source-maps", "--max-old-space-size=1024"];
  const options = {
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: Math.round(1000 * (seconds + OVERTIME_S)),
    killSignal: "SIGKILL",
  };
  const { stdout, stderr, status } = spawnSync(process.execPath, [...flags, program, ...args], {
    ...options,
    env: { ...process.env, GUSSET_THREADS: "1" },
  });
  const messages = stdout
    .split("\n")
    .filter((line) => /^[[{]/.test(line))
    .map((line) => JSON.parse(line));
  return { messages, death: status === 0 ? undefined : (/.*(?:ERROR|Error).*/.exec(stderr)?.[0] ?? "it was killed") };
}

function fuzz(name) {
  const end = Date.now() + 1000 * Number(values.seconds);
  let all = [];
  for (let seed = Number(values.seed); Date.now() < end;) {
    const seconds = (end - Date.now()) / 1000;
    const { messages, death } = search([name, seed, seconds, trail], seconds);
    all = all.concat(messages);
    if (!death) break;
    const last = JSON.parse(readFileSync(trail, "utf8"));
    all.push({ fault: `The process died: ${death}`, ...last });
    seed = last.seed + 1;
  }
  return all;
}

const {
  messages: [known],
  death,
} = search([]);
const unknown = positionals.find((name) => !known?.includes(name));
if (death || unknown) throw new Error(death ?? `There is no target ${unknown}. Use: ${known.join(", ")}.`);
console.log(`Seed ${values.seed}, ${values.seconds} s for each target`);
for (const name of positionals.length > 0 ? positionals : known) {
  const messages = fuzz(name);
  const faults = messages.filter(({ fault }) => fault !== undefined);
  const answers = messages.filter(({ outcome }) => outcome === "answer").length;
  console.log(`${name}: ${messages.length} inputs, ${answers} answers, ${faults.length} faults`);
  const byPlace = new Map(faults.map((fault) => [fault.place || JSON.stringify(fault.input), fault]));
  for (const { fault, place = "", seed, input } of byPlace.values()) {
    console.log(`  ${fault}\n    ${place}\n    seed ${seed}: ${JSON.stringify(input)}`);
  }
  if (faults.length > 0) process.exitCode = 1;
}
