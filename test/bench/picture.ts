// Times a contour plot of von Mises stress on the deformed shape of a million unknowns, in a process of its own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { LocalResult } from "gusset/engine";
import { MILLIONS, storeMillion } from "./million.js";
import { report } from "./timing.js";

function draw(file) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const { length } = LocalResult.open(file).image("stress_von_mises");
  report(`  opening, averaging and drawing ${(length / 1e3).toFixed(0)} kB`, performance.now() - start, 2000, "ms");
  const { user, system } = process.cpuUsage(before);
  console.log(`  ${Math.round((user + system) / 1000)} ms of processor time, at a load of ${loadavg()[0].toFixed(1)}`);
}

if (process.argv[2]) draw(process.argv[2]);
else {
  for (const [name, model] of Object.entries(MILLIONS)) {
    const folder = mkdtempSync(join(tmpdir(), "gusset-bench-"));
    console.log(name);
    try {
      execFileSync(process.argv[0], [process.argv[1], storeMillion(folder, model)], { stdio: "inherit" });
    } catch {
      process.exitCode = 1;
    }
    rmSync(folder, { recursive: true });
  }
}
