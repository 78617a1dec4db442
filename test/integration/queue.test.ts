import { spawnSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { pino } from "pino";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { QueueWorker } from "../../api/queue/queue-worker.js";
import { limitsOf } from "../../api/settings.js";
import { BAR } from "../support/bar.js";
import { gusset as cli, scratchFolder } from "../support/cli.js";
import { startGusset, startProcess } from "../support/processes.js";
import { startService } from "../support/service.js";
import { ROD, tipOf } from "../support/studies.js";

const hasRedis = !spawnSync("redis-server", ["--version"]).error;
if (!hasRedis) console.warn("Skipping the tests of workers: redis-server is not installed.");

const PASSWORD = "s3cret/word";
const PATIENCE = { timeout: 60_000, interval: 20 };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const urlOf = (port, password = PASSWORD) => `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

async function startRedis(given?) {
  const port = given ?? (await freePort());
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--requirepass", PASSWORD];
  const { stop } = await startProcess("redis-server", args, /Ready to accept/, { cwd: scratchFolder() });
  return { port, queue: urlOf(port), stop };
}

async function startWorker(url, limits = {}) {
  const settings = { limits: limitsOf(limits), plugins: [], folder: process.cwd(), allowPython: false };
  const worker = await QueueWorker.start({ url, leaseMs: 15_000, settings, log: pino({ level: "silent" }) });
  let closed;
  const close = () => (closed ??= worker.close(0));
  onTestFinished(close);
  return close;
}

/** HOLD never returns on a worker that has GUSSET_TEST_HOLD set, so that it is surely killed in mid-job. */
function holdPlugin() {
  const path = join(scratchFolder(), "hold.mjs");
  writeFileSync(
    path,
    "export default { name: 'hold', commands: [{ name: 'HOLD', run() { while (process.env.GUSSET_TEST_HOLD) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); } }] };",
  );
  return path;
}

it("says that Redis cannot be reached, and never shows the password", async () => {
  const port = await freePort();
  for (const command of [["worker"], ["serve", "--temporary", "--port", "0"]]) {
    const { code, stderr } = await cli([...command, "--queue", urlOf(port)]);
    expect([code, stderr]).toEqual([1, expect.stringContaining(`Redis cannot be used at redis://127.0.0.1:${port}`)]);
    expect(stderr).not.toContain("s3cret");
  }
  for (const queue of [`redis://:${PASSWORD}@127.0.0.1:${port}`, `redis://me:12/s3cret@127.0.0.1:${port}`, "s3cret"]) {
    const { stderr } = await cli(["worker", "--queue", queue]);
    expect(stderr).toContain("not the address of a Redis server");
    expect(stderr).not.toContain("s3cret");
  }
});

describe.skipIf(!hasRedis)("with Redis", () => {
  it("completes each row and job once, with the local answer, when one of two workers is killed", async () => {
    const { queue, port } = await startRedis();
    const wrong = await cli(["worker", "--queue", urlOf(port, "s3cret-but-wrong")]);
    expect(wrong.stderr).toMatch(/WRONGPASS/);
    expect(wrong.stderr).not.toContain("s3cret");

    const plugin = holdPlugin();
    const worker = async (env, ...args) => {
      const folder = scratchFolder();
      const options = { cwd: folder, env: { ...process.env, ...env, TMPDIR: folder, GUSSET_QUEUE: queue } };
      return { folder, ...(await startGusset(["worker", "--plugin", plugin, ...args], /taking jobs/, options)) };
    };
    const { gusset } = await startService({ queue });
    const victim = await worker({ GUSSET_TEST_HOLD: "1" }, "--queue-lease-seconds", "2", "--max-running-jobs", "2");
    const model = await gusset.models.create();
    const job = await model.submit(`RUNS=0\nRUNS=RUNS+1\n/COM,started\nHOLD\n${BAR}\n/SOLU\nSOLVE`);
    await vi.waitFor(async () => expect((await gusset.jobs.get(job.id)).output).toContain("started"), PATIENCE);
    const request = { grid: { area: [10, 20, 40], force: [100, 700] }, outputs: ["tip"] };
    const { id } = await gusset.studies.create({ ...request, input: `HOLD\n${ROD}` });
    await vi.waitFor(async () => expect((await gusset.studies.get(id)).counts.running).toBe(1), PATIENCE);
    const survivor = await worker({});
    await victim.stop("SIGKILL");

    expect((await gusset.studies.wait(id)).counts).toMatchObject({ succeeded: 6 });
    const { rows } = await gusset.studies.table(id);
    const local = await (await startService()).gusset.studies.run({ ...request, input: ROD });
    expect(rows.map(({ outputs }) => outputs)).toEqual(local.rows.map(({ outputs }) => outputs));
    for (const { values, outputs } of rows) expect(outputs.tip).toBeCloseTo(tipOf(values), 12);
    expect(rows.map(({ attempts }) => attempts).sort()).toEqual([1, 1, 1, 1, 1, 2]);
    const ended = await gusset.jobs.wait(job);
    expect(ended).toMatchObject({ parameters: { RUNS: 1 }, warnings: [expect.stringContaining("lost")] });
    expect([ended.results.length, ended.output.match(/started/g).length]).toEqual([1, 1]);

    expect(await survivor.stop("SIGTERM")).toBe(0);
    expect(readdirSync(survivor.folder)).toEqual([]);
    expect(victim.printed() + survivor.printed()).not.toContain("s3cret");
  });

  it("carries state, files, output, progress, results, failures and cancels", async () => {
    const { queue } = await startRedis();
    const { gusset } = await startService({ queue });
    const content = randomBytes(9_000_000);
    const attachments = [
      { name: "large.bin", content },
      { name: "empty.txt", content: "" },
    ];
    const model = await gusset.models.create({ attachments });
    const withdrawn = await model.submit("X=1");
    expect(await gusset.jobs.cancel(withdrawn.id)).toMatchObject({ status: "cancelled" });
    await startWorker(queue, { maxOutputBytes: 10_000 });

    const moved = await model.run(`${BAR}\n/RENAME,large,bin,,moved,bin\n*CFOPEN,note,txt\n*VWRITE,PULL\n%I\n*CFCLOS`);
    expect(moved.files).toEqual(["moved.bin", "note.txt"]);
    const hashOf = (bytes) => createHash("sha256").update(bytes).digest("hex");
    expect(hashOf(await model.files.download("moved.bin"))).toBe(hashOf(content));
    await expect(model.files.download("large.bin")).rejects.toMatchObject({ code: "file_unknown" });
    await model.files.delete("moved.bin");

    // The second load step extends the file of the first.
    const steps = [await model.solve(), await model.run("FSCALE,2").then(() => model.solve())];
    const tipIn = async (result) => Math.max(...(await result.field("displacement_X")).at(0).data);
    expect(await Promise.all(steps.map(tipIn))).toEqual([expect.closeTo(0.08), expect.closeTo(0.16)]);
    const study = {
      modelId: model.id,
      input: "/POST1\nSET,STEP\nOUT=UX(21)",
      grid: { step: [1, 2] },
      outputs: ["out"],
    };
    expect((await gusset.studies.run(study)).rows.map(({ outputs }) => outputs.out)).toEqual([
      expect.closeTo(0.08),
      expect.closeTo(0.16),
    ]);

    await expect(model.run("PULL=1\nNOSUCH")).rejects.toMatchObject({ code: "command_unknown", details: { line: 2 } });
    await expect(model.run("*DO,I,1,9999\n/COM,chatter\n*ENDDO")).rejects.toMatchObject({ code: "limit_exceeded" });
    const endless = await model.submit("PULL=2\nSOLVE\n*DOWHILE,PULL\n*ENDDO");
    await vi.waitFor(
      async () => expect((await gusset.jobs.get(endless.id)).progress?.phase).toBe("running commands"),
      PATIENCE,
    );
    expect(await gusset.jobs.cancel(endless.id)).toMatchObject({ status: "cancelled", results: [expect.any(String)] });
    expect(await model.parameters.get("PULL")).toBe(40);
  });

  it("keeps waiting work over a restart of the service and of Redis, and refuses a worker without the plugins", async () => {
    const redis = await startRedis();
    const first = await startService({ queue: redis.queue });
    const job = await (await first.gusset.models.create()).submit("X=6*7");
    const study = await first.gusset.studies.create({ input: "B=2*A", grid: { a: [1, 2] }, outputs: ["b"] });
    await first.stop();

    const lines = [];
    const log = pino({ level: "warn" }, { write: (line) => lines.push(line) });
    const { gusset } = await startService({ queue: redis.queue, data: first.data, queueLeaseSeconds: 2, log });
    await redis.stop();
    await startRedis(redis.port);
    await startWorker(redis.queue);
    expect((await gusset.jobs.wait(job.id)).parameters).toEqual({ X: 42 });
    expect((await gusset.studies.wait(study.id)).status).toBe("succeeded");
    expect(lines.join()).toContain("Redis cannot be reached");
    expect(lines.join()).not.toContain("s3cret");

    const other = await startService({ queue: redis.queue, threads: true, plugins: [holdPlugin()] });
    await expect((await other.gusset.models.create()).run("X=1")).rejects.toMatchObject({ code: "worker_mismatch" });
  });

  it("gives up work that has lost three workers", async () => {
    const { queue } = await startRedis();
    const { gusset } = await startService({ queue });
    const { id } = await gusset.studies.create({ input: "*DOWHILE,A\n*ENDDO", rows: [{ a: 1 }], outputs: ["b"] });
    const job = await (await gusset.models.create()).submit("A=1\n*DOWHILE,A\n*ENDDO");
    await gusset.studies.cancel(id);
    const events = gusset.jobs.events(job.id);
    for (const sign of ["status", "warning", "warning"]) {
      const close = await startWorker(queue);
      for (let event; event?.type !== sign || event.status === "queued";) event = (await events.next()).value;
      await close();
    }
    await expect(gusset.jobs.wait(job.id)).rejects.toMatchObject({ code: "worker_lost" });
  });
});
