// Builds dist/: WebAssembly kernels, JavaScript bundles and, unless --no-types is given, declarations.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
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

/** The folder of a package's main file. */
const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(name));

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

/** The viewer and the API reference, with all that they load, so that they work offline. */
async function buildPages() {
  const assets = "dist/pages/assets";
  rmSync("dist/pages", { recursive: true, force: true });
  await build({
    entryPoints: ["viewer/viewer.ts", "viewer/embed.ts", "viewer/docs.ts", "viewer/pages/style.css"],
    entryNames: "[name]",
    outdir: assets,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2022",
    logLevel: "warning",
  });
  for (const file of filesUnder("viewer/pages").filter((name) => name.endsWith(".html"))) {
    copyFileSync(file, join("dist/pages", basename(file)));
  }
  const copies = {
    "icon.svg": "viewer/pages/icon.svg",
    "swagger-ui.css": join(folderOf("swagger-ui-dist"), "swagger-ui.css"),
    "swagger-ui-bundle.js": join(folderOf("swagger-ui-dist"), "swagger-ui-bundle.js"),
    "swagger-ui-bundle.js.LICENSE.txt": join(folderOf("swagger-ui-dist"), "swagger-ui-bundle.js.LICENSE.txt"),
    "swagger-ui.LICENSE.txt": join(folderOf("swagger-ui-dist"), "LICENSE"),
    "swagger-ui.NOTICE.txt": join(folderOf("swagger-ui-dist"), "NOTICE"),
    "three.LICENSE.txt": join(folderOf("three"), "..", "LICENSE"),
  };
  for (const [name, file] of Object.entries(copies)) copyFileSync(file, join(assets, name));
}

function buildDeclarations() {
  rmSync("dist/types", { recursive: true, force: true });
  const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  runTool("typescript/bin/tsc", [...emit, "--noCheck"]);
}

buildKernels();
await Promise.all([buildJavaScript(), buildPages()]);
if (!process.argv.includes("--no-types")) buildDeclarations();
