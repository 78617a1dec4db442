// Installs Gusset into empty projects, from its tarball and from a git URL, and solves the example in every way there.
// Then the SDK alone. It needs a build and the registry, and the git URL has what is committed.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "gusset-package-"));
const prebuilds = join(scratch, "prebuilds");
const EXAMPLE = "node_modules/gusset/examples/cantilever.dat";
/** q L⁴ / (8 E I) of the example, in mm. */
const TIP = (1.5 * 7.85e-9 * 9810 * 1000 ** 4) / (200_000 * 20 ** 2);

async function run(cwd, program, ...args) {
  const env = { ...process.env, npm_config_sqlite3_local_prebuilds: prebuilds };
  return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 1 << 26 })).stdout;
}

const node = (cwd, ...args) => run(cwd, process.execPath, ...args);
const npm = (cwd, ...args) => node(cwd, process.env.npm_execpath, ...args);

/** Offers the SQLite that is compiled here as a download, which spares each install minutes of compiling. */
async function offerSqlite() {
  const folder = join(root, "node_modules/sqlite3");
  const { version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const name = `sqlite3-v${version}-napi-v6-${process.platform}-${process.arch}.tar.gz`;
  mkdirSync(prebuilds);
  await run(folder, "tar", "-czf", join(prebuilds, name), "build/Release/node_sqlite3.node");
}

async function packed(folder) {
  const [{ filename }] = JSON.parse(await npm(scratch, "pack", folder, "--ignore-scripts", "--json"));
  return join(scratch, filename);
}

async function projectWith(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ name, type: "module" }));
  await npm(project, "install", source, "--prefer-offline", "--no-audit", "--no-fund");
  return project;
}

function checkTip(way, printed) {
  assert.ok(Math.abs(Math.abs(parseFloat(printed)) / TIP - 1) < 0.01, `${way} gave ${printed}, not ${TIP}`);
  console.log(`ok: ${way}`);
}

const PROGRAMS = {
  "a sidecar": `import { readFileSync } from "node:fs"; import { startSidecar } from "gusset/node";
    const gusset = await startSidecar({ plugins: ["node_modules/gusset/examples/plugins/operators.ts"] });
    const result = await gusset.solve({ input: readFileSync("${EXAMPLE}", "utf8") });
    for (const page of ["/", "/docs"]) if (!(await fetch(gusset.url + page)).ok) throw new Error(page);
    await result.image("stress_von_mises");
    console.log(result.job.parameters.TIP);`,
  "the library": `import { LocalModel } from "gusset/engine";
    console.log(new LocalModel().runFile("${EXAMPLE}").parameters().TIP);`,
};

async function checkWhole(name, source) {
  const project = await projectWith(name, source);
  writeFileSync(join(project, "deck.dat"), `/INPUT,'${EXAMPLE}'\n/COM,TIP=%TIP%\n`);
  checkTip(`${name}, by command`, (await npm(project, "exec", "gusset", "run", "deck.dat")).split("TIP=").at(-1));
  for (const [way, program] of Object.entries(PROGRAMS)) {
    checkTip(`${name}, as ${way}`, await node(project, "--input-type=module", "-e", program));
  }
}

async function checkSdk() {
  await node(root, "scripts/pack-sdk.mjs");
  const project = await projectWith("sdk", await packed(join(root, "dist/sdk")));
  const installed = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(installed, ["gusset-sdk", "openapi-fetch", "openapi-typescript-helpers"]);
  writeFileSync(
    join(project, "page.ts"),
    'import { Gusset } from "gusset-sdk";\nexport const client: Gusset = new Gusset({ url: "" });',
  );
  await node(
    project,
    join(root, "node_modules/typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "page.ts",
  );
  // For a browser, any import of Node's own modules is an error.
  await build({ entryPoints: [join(project, "page.ts")], bundle: true, platform: "browser", write: false });
  const program = `import { readFileSync } from "node:fs"; import { Gusset } from "gusset-sdk";
    import { startSidecar } from "${pathToFileURL(join(root, "dist/js/sdk-node.js"))}";
    const { url, token } = await startSidecar();
    const input = readFileSync(${JSON.stringify(join(root, "examples/cantilever.dat"))}, "utf8");
    console.log((await new Gusset({ url, token }).solve({ input })).job.parameters.TIP);`;
  checkTip("the SDK alone", await node(project, "--input-type=module", "-e", program));
}

try {
  await offerSqlite();
  await checkWhole("tarball", await packed(root));
  if (existsSync(join(root, ".git"))) {
    const commit = (await run(root, "git", "rev-parse", "HEAD")).trim();
    await checkWhole("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}#${commit}`);
  } else console.log("Skipped the git URL: this is no repository.");
  await checkSdk();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
