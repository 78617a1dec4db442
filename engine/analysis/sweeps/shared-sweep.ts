// The leading thread's side of a sweep.
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { GussetError } from "../../../core/errors.js";
import { callsRoutines } from "../../model/user-routines.js";
import { tidyWhenIdle } from "../../numerics/kernels/memory.js";
import type { Lists } from "../../numerics/ordering/hypergraph.js";
import { assignment, helpers } from "../../numerics/threads/helpers.js";
import { TasksStopped } from "../../numerics/threads/task-board.js";
import { boardFor, regionCountOf, type TaskTree, workOnTree } from "../../numerics/threads/task-tree.js";
import { threadsFor } from "../../numerics/threads/thread-count.js";
import type { ElementSweep } from "../system/element-sweep.js";
import { briefOnSweep, type SweepBriefing } from "./briefing.js";
import { ELEMENTS_PER_THREAD, elementTasks, isLarge } from "./element-tasks.js";
import { batchOf, elementsOf, type SweepJob, type Yield } from "./sweep-job.js";

export interface SweepRequest<Data> {
  readonly phase: string;
  readonly solution: Float64Array;
  readonly data: Data;
  /** Takes the sums in the data back to what they were, if the sweep has to start over. */
  reset(): void;
  /** False if the data holds a function, which cannot be sent to another thread. */
  readonly isPortable?: boolean;
  /** The nodes that each element adds to, if there are more than its own. */
  readonly reach?: Lists;
}

/** What a helper is sent. It answers on `port` with each task that yields something. */
export interface SweepAssignment {
  readonly briefing: SweepBriefing;
  readonly job: string;
  readonly data: unknown;
  readonly solution: Float64Array;
  readonly tree: TaskTree;
  readonly cells: Int32Array;
  readonly port: MessagePort;
}

/**
 * A helper must first rebuild the structure and compile the elements' code, on the core that the leader's compiler
 * would use. That pays only in a solve whose sweeps have already taken this long. No result depends on it.
 */
const PATIENCE_MS = 500;

/** The milliseconds that the sweeps of a solve have taken, by its mesh. */
const timeSpent = new WeakMap<object, number>();

/** Runs a job on every element that takes part. */
export function sweepAll<Data, Part>(sweep: ElementSweep, job: SweepJob<Data, Part>, request: SweepRequest<Data>) {
  const { structure, monitor } = sweep;
  const { phase, solution, data, isPortable = true } = request;
  if (!isLarge(structure)) {
    const elements = structure.allElements;
    const report = (done: number) => monitor.progress({ phase, fraction: done / elements.length });
    return [{ elements, part: job.run(sweep, data, batchOf(sweep, elements, solution, report)) }];
  }
  // A helper builds its own structure, which knows no plugins, no loaded state and nothing of what has come into contact.
  const isRebuilt =
    !structure.idealisation.about && !structure.contacts?.interfaces.length && !callsRoutines(structure.model);
  const threads = isPortable && isRebuilt ? threadsFor(structure.mesh.elementCount, ELEMENTS_PER_THREAD) : 1;
  try {
    return sweepByRegions(sweep, job, request, threads);
  } catch (error) {
    // Which of several bad elements is met first depends on timing. One thread alone always names the same.
    const isOfElement = error instanceof GussetError && error.details.element !== undefined;
    if (threads === 1 || !(isOfElement || error instanceof TasksStopped)) throw error;
    request.reset();
    return sweepByRegions(sweep, job, request, 1);
  }
}

function sweepByRegions<Data, Part>(
  sweep: ElementSweep,
  job: SweepJob<Data, Part>,
  request: SweepRequest<Data>,
  threads: number,
): Yield<Part>[] {
  const { structure, monitor } = sweep;
  const { phase, solution, data, reach = structure.elementNodes } = request;
  const tree = elementTasks(structure, reach);
  const board = boardFor(tree.start);
  const startedAt = performance.now() - (timeSpent.get(structure.mesh) ?? 0);
  let ports: MessagePort[] = [];
  const report = (done: number) => {
    monitor.progress({ phase, fraction: done / tree.items.length });
    if (ports.length > 0 || performance.now() - startedAt < PATIENCE_MS) return;
    ports = callHelpers(sweep, { job: job.name, data, solution, tree, cells: board.cells }, threads);
  };
  const parts = Array<Part>(regionCountOf(tree));
  const runTask = (task: number) => {
    const batch = batchOf(sweep, elementsOf(tree, task), solution, (done) => report(tree.start[task] + done));
    parts[task] = job.run(sweep, data, batch);
  };
  try {
    board.lead(() => workOnTree(board, parts.length, "up", runTask));
    for (const port of ports) {
      for (let sent; (sent = receiveMessageOnPort(port));) parts[sent.message.task] = sent.message.part;
    }
  } finally {
    for (const port of ports) port.close();
    timeSpent.set(structure.mesh, performance.now() - startedAt);
  }
  return Array.from(parts, (part, task) => ({ elements: elementsOf(tree, task), part }));
}

/** Returns the ports on which they answer. */
function callHelpers(sweep: ElementSweep, work: Omit<SweepAssignment, "briefing" | "port">, threads: number) {
  return helpers.start(threads).map((worker, index) => {
    const { port1, port2: port } = new MessageChannel();
    const own: SweepAssignment = { ...work, briefing: briefOnSweep(worker, sweep), port };
    worker.postMessage(assignment("sweep", own, index), [port]);
    tidyWhenIdle();
    return port1;
  });
}
