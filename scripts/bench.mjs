// Bundles programs of test/bench and runs them: npm run bench [-- NAME [ARGUMENTS]]. Without a name, all that have limits.
import { spawnSync } from "node:child_process";
import { build } from "esbuild";

const WITH_LIMITS = [
  "latency",
  "responsiveness",
  "scaling",
  "commands",
  "von-mises",
  "picture",
  "field-arithmetic",
  "mapping",
  "long-transient",
];

async function run(name, given) {
  const outfile = `dist/bench/${name}.js`;
  await build({
    entryPoints: [`test/bench/${name}.ts`],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
  });
  if (spawnSync(process.execPath, [outfile, ...given], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}

const [name, ...rest] = process.argv.slice(2);
if (name) {
  await run(name, rest);
} else {
  for (const each of WITH_LIMITS) {
    console.log(`\n${each}`);
    await run(each, []);
  }
}
