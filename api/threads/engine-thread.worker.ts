import { parentPort, workerData } from "node:worker_threads";
import { reportCallsIn } from "../../engine/base/routines/routine.js";
import { shareCoresWith } from "../../engine/numerics/threads/thread-count.js";
import type { ThreadSetup } from "./protocol.js";
import { serveTasks } from "./serve-tasks.js";

const setup = workerData as ThreadSetup;
shareCoresWith(setup.runningJobs);
reportCallsIn(setup.watch);
if (parentPort) serveTasks(parentPort, setup.settings);
