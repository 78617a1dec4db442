// Builds dist/: WebAssembly kernels, JavaScript bundles and, unless --no-types is given, declarations.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const KERNEL_SOURCES = "engine/numerics/kernels/assembly";
const ENTRIES = {
  cli: "api/cli/main.ts",
  server: "api/index.ts",
  engine: "engine/index.ts",
  plugin: "engine/plugins/index.ts",
  sdk: "sdk/index.ts",
  "sdk-node": "sdk/node/index.ts",
};

const filesUnder = (folder) =>
  existsSync(folder) ? readdirSync(folder, { recursive: true }).map((name) => join(folder, name)) : [];

function runTool(script, args) {
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve(script), ...args], { stdio: "inherit" });
}

/** The compiler takes seconds to start, so kernels are rebuilt only when a source is newer. */
function buildKernels() {
  const sources = filesUnder(KERNEL_SOURCES);
  const target = "dist/kernels.wasm";
  const builtAt = existsSync(target) ? statSync(target).mtimeMs : 0;
  if (sources.every((source) => statSync(source).mtimeMs < builtAt)) return;
  mkdirSync("dist", { recursive: true });
  runTool("assemblyscript/bin/asc.js", ["--config", join(KERNEL_SOURCES, "asconfig.json"), "--outFile", target]);
}

/** Bundled, because loading hundreds of small modules would take longer than solving a small deck. */
async function buildJavaScript() {
  const workers = ["engine", "api"].flatMap(filesUnder).filter((file) => file.endsWith(".worker.ts"));
  rmSync("dist/js", { recursive: true, force: true });
  await build({
    entryPoints: [
      ...Object.entries(ENTRIES).map(([out, file]) => ({ in: file, out })),
      ...workers.map((file) => ({ in: file, out: basename(file, ".ts") })),
    ].filter((entry) => existsSync(entry.in)),
    outdir: "dist/js",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    sourcemap: true,
    logLevel: "warning",
  });
}

function buildDeclarations() {
  rmSync("dist/types", { recursive: true, force: true });
  const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  runTool("typescript/bin/tsc", [...emit, "--noCheck"]);
}

buildKernels();
await buildJavaScript();
if (!process.argv.includes("--no-types")) buildDeclarations();
