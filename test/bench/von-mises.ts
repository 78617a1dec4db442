// Times nodal von Mises stress from a stored solid result of a million unknowns, in a process of its own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalResult } from "gusset/engine";
import { MILLIONS, storeMillion } from "./million.js";
import { report } from "./timing.js";

function read(file) {
  const [start, before] = [performance.now(), process.memoryUsage().rss];
  const result = LocalResult.open(file);
  const { data, ids } = result.vonMises().at(0);
  const [time, peak] = [performance.now() - start, 1024 * process.resourceUsage().maxRSS - before];
  const mesh = result.mesh();
  const arrays = [data, ids, ...Object.values(mesh), ...Object.values(mesh.properties)];
  const size = arrays.reduce((sum, array) => sum + (array?.byteLength ?? 0), 0);
  report(`  opening and averaging over ${mesh.nodeCount} nodes`, time, 1500, "ms");
  report(`  peak memory over the ${(size / 1e6).toFixed(0)} MB of mesh and answer`, peak / size, 4, "times");
}

if (process.argv[2]) read(process.argv[2]);
else {
  for (const [name, model] of Object.entries(MILLIONS)) {
    const folder = mkdtempSync(join(tmpdir(), "gusset-bench-"));
    console.log(name);
    try {
      // Through a shell that forks, or the child would inherit this process's peak.
      execFileSync("sh", ["-c", '"$@"; exit $?', "sh", ...process.argv, storeMillion(folder, model)], {
        stdio: "inherit",
      });
    } catch {
      process.exitCode = 1;
    }
    rmSync(folder, { recursive: true });
  }
}
