import { EventEmitter } from "node:events";
import { afterEach, describe, expect, it, vi } from "vitest";
import { limitsOf } from "../../../api/settings.js";
import { ThreadPool } from "../../../api/threads/pool.js";
import { TaskBoard } from "../../../engine/numerics/threads/task-board.js";
import {
  fairShare,
  joinAsHelper,
  setThreadCount,
  shareCoresWith,
} from "../../../engine/numerics/threads/thread-count.js";

afterEach(() => {
  vi.restoreAllMocks();
  joinAsHelper(0, { cores: 1 });
  setThreadCount(undefined);
});

describe("jobs that run at once", () => {
  it("divide the cores while they last", async () => {
    setThreadCount(8);
    const threads = [];
    const pool = new ThreadPool(4, { limits: limitsOf({}) }, ({ runningJobs }) => {
      shareCoresWith(runningJobs);
      threads.push(Object.assign(new EventEmitter(), { postMessage() {}, ref() {}, unref() {} }));
      return threads.at(-1);
    });
    const tasks = ["changeModel", "changeModel", "runWorkflow", "describeResult"].map((name) => pool.run(name, {}));
    await vi.waitUntil(() => threads.length === 4);
    const shares = [fairShare(8)];
    for (const [k, task] of tasks.entries()) {
      threads[k].emit("message", { type: "done" });
      await task;
      shares.push(fairShare(8));
    }
    expect(shares).toEqual([2, 4, 8, 8, 8]);
  });

  it("make a helper rest until its core is free again", () => {
    const runningJobs = new Int32Array(new SharedArrayBuffer(4)).fill(1);
    joinAsHelper(1, { cores: 2, runningJobs });
    const events = [];
    vi.spyOn(Atomics, "wait").mockImplementation(() => {
      events.push("rest");
      runningJobs[0] = 1;
    });
    TaskBoard.withFlags(0).work(3, (task) => {
      events.push(task);
      if (task === 0) runningJobs[0] = 2;
    });
    expect(events).toEqual([0, "rest", 1, 2]);
  });
});
