// Lays the SDK out as a package of its own in dist/sdk, with no engine and no SQLite. Build first, then: npm pack ./dist/sdk
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const { version, license, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const folder = "dist/sdk";

rmSync(folder, { recursive: true, force: true });
await build({
  entryPoints: { index: "sdk/index.ts" },
  outdir: folder,
  bundle: true,
  packages: "external",
  format: "esm",
  platform: "browser",
  target: "es2023",
});
const isPortable = (path) => !/[\\/]sdk[\\/]node$/.test(path);
for (const part of ["sdk", "core"]) {
  cpSync(`dist/types/${part}`, `${folder}/types/${part}`, { recursive: true, filter: isPortable });
}
cpSync("LICENSE", `${folder}/LICENSE`);
cpSync("docs/sdk.md", `${folder}/README.md`);

const manifest = {
  name: "gusset-sdk",
  version,
  description: "The client of a Gusset service, for Node and browsers.",
  license,
  type: "module",
  sideEffects: false,
  exports: { ".": { types: "./types/sdk/index.d.ts", default: "./index.js" } },
  dependencies: { "openapi-fetch": dependencies["openapi-fetch"] },
};
writeFileSync(`${folder}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
