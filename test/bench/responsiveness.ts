// How quickly the service answers while it solves, and how quickly an endless loop is cancelled.
import { setTimeout as sleep } from "node:timers/promises";
import { startSidecar } from "gusset/node";
import { report } from "./timing.js";

const gusset = await startSidecar();
const model = await gusset.models.create();
let isSolving = true;
const solving = model
  .run(
    `/PREP7 $ ET,1,185 $ MP,EX,1,2E5 $ MP,PRXY,1,0.3 $ BLOCK,0,130,0,50,0,50 $ ESIZE,1 $ VMESH,ALL
    NSEL,S,LOC,X,0 $ D,ALL,ALL $ NSEL,S,LOC,X,130 $ F,ALL,FZ,1 $ ALLSEL $ /SOLU $ SOLVE`,
  )
  .finally(() => (isSolving = false));
const times = [];
while (isSolving) {
  const start = performance.now();
  await gusset.health();
  times.push(performance.now() - start);
  await sleep(10);
}
await solving;
times.sort((a, b) => a - b);
report(
  `the 99th percentile of ${times.length} health checks, beside a million unknowns`,
  times[Math.floor(0.99 * times.length)],
  50,
  "ms",
);

const job = await (await gusset.models.create()).submit("GO=1\n*DOWHILE,GO\n*ENDDO");
await sleep(1000);
const start = performance.now();
await gusset.jobs.cancel(job.id);
report("cancelling an endless loop", performance.now() - start, 1000, "ms");
await gusset.stop();
