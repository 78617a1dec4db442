import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // So that an example plugin that a test loads in its own thread meets the classes under test.
  resolve: { alias: { "gusset/plugin": fileURLToPath(new URL("engine/plugins/index.ts", import.meta.url)) } },
  test: {
    include: ["test/**/*.test.ts"],
    // Generous, so that a loaded machine fails no test: speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    coverage: {
      include: ["{core,engine,db,api,sdk}/**/*.ts"],
      exclude: ["**/generated/**", "engine/numerics/kernels/assembly/**"],
      reporter: ["text-summary", "json-summary"],
      thresholds: { lines: 85 },
    },
  },
});
