// What the service has acknowledged outlasts a kill, a stop, a full disk and a backup.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { ConnectionError } from "../../sdk/index.js";
import { gusset as cli, scratchFolder } from "../support/cli.js";
import { cube } from "../support/cube.js";
import { metricOf, sidecarOn } from "../support/sidecar.js";

const KILLS = 50;
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** Park and Miller's generator, so that a failure can be repeated as far as timing allows. */
function randomFrom(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** A job that sets two parameters which must stay equal, or one that also solves under that number as its stress. */
const COUNTING = "COUNT=COUNT+1\n*VFILL,BIG,RAMP,COUNT,0";
const SOLVING = `${COUNTING}\nFINISH\n/SOLU\nSF,FAR,PRES,-COUNT\nSOLVE`;

class Ledger {
  files = new Map();
  jobs = new Set();
  modelIds = [];

  async open(gusset) {
    for (let count = 0; count < 2; count++) {
      const model = await gusset.models.create();
      await model.run(`${cube(undefined, 3)}COUNT=0\n*DIM,BIG,ARRAY,30000`);
      this.modelIds.push(model.id);
    }
  }

  /** Uploads, commands and solves, side by side, for as long as `goesOn` says. Jobs are sent in pairs, so some wait. */
  work(gusset, random, goesOn, onJobEnd = () => {}) {
    const uploading = async () => {
      const content = Buffer.alloc(1 + Math.floor(random() * 500_000), String(random()));
      this.files.set((await gusset.files.upload({ name: "part.bin", content })).id, sha256(content));
      await sleep(40);
    };
    const running = (id, input) => async () => {
      const model = await gusset.models.get(id);
      const ids = [];
      while (ids.length < 2) {
        const job = await model.submit(input);
        this.jobs.add(job.id);
        ids.push(job.id);
      }
      await gusset.jobs.wait(ids[1]);
      onJobEnd();
    };
    const repeat = async (act) => {
      while (goesOn()) await act();
    };
    const acts = [uploading, running(this.modelIds[0], COUNTING), running(this.modelIds[1], SOLVING)];
    const untilCut = (error) =>
      expect(error.code ?? error.cause?.code, error.stack).toMatch(/connection|UND_ERR|ECONN/i);
    return Promise.all(
      acts.map((act) => repeat(act).catch((error) => error instanceof ConnectionError || untilCut(error))),
    );
  }

  /** Gives how many jobs were interrupted. */
  async check(gusset, { files = this.files, jobs = this.jobs } = {}) {
    for (const [id, hash] of files) expect(sha256(await gusset.files.download(id))).toBe(hash);
    const ended = new Map();
    for await (const { id } of gusset.jobs.list()) ended.set(id, await gusset.jobs.wait(id).catch(({ job }) => job));
    for (const id of jobs) expect(ended.has(id)).toBe(true);
    const failures = [...ended.values()].filter(({ status }) => status !== "succeeded");
    expect(failures.filter(({ error }) => error.code !== "job_interrupted")).toEqual([]);

    for (const id of this.modelIds) {
      const done = [...ended.values()].filter(({ modelId, status }) => modelId === id && status === "succeeded");
      expect(done.map(({ parameters }) => parameters.COUNT)).toEqual(done.map((_, k) => k));
      const { BIG } = await (await gusset.models.get(id)).parameters.list();
      expect(new Set(BIG.values)).toEqual(new Set([done.length - 1]));
      for (const { results, parameters } of done.filter(({ results }) => results.length > 0)) {
        const stress = await (await gusset.results.get(results[0])).vonMises({ nodes: [1], location: "Nodal" });
        expect(stress.at(0).data[0]).toBeCloseTo(parameters.COUNT, 6);
      }
    }
    return failures.length;
  }
}

describe("the service", () => {
  it(`loses nothing to SIGKILL at ${KILLS} random moments`, { timeout: 600_000 }, async () => {
    const [data, random, ledger] = [scratchFolder(), randomFrom(2026), new Ledger()];
    let gusset = await sidecarOn(data);
    await ledger.open(gusset);
    for (let kill = 0; kill < KILLS; kill++) {
      // Every other kill waits until the engine has warmed up, so that it falls among solves and commits.
      let working;
      const warm = new Promise((resolve) => (working = ledger.work(gusset, random, () => true, resolve)));
      if (kill % 2 === 0) await Promise.race([warm, working]);
      await sleep(250 * random());
      process.kill(gusset.pid, "SIGKILL");
      await Promise.all([working, gusset.stop()]);
      gusset = await sidecarOn(data);
    }
    expect(await ledger.check(gusset)).toBeGreaterThan(KILLS / 5);
    expect(ledger.files.size).toBeGreaterThan(KILLS / 2);
  });

  it("is backed up while it works", async () => {
    const [data, copy, ledger] = [scratchFolder(), join(scratchFolder(), "copy"), new Ledger()];
    const gusset = await sidecarOn(data);
    await ledger.open(gusset);
    let [isBackedUp, endedJobs] = [false, 0];
    const working = ledger.work(
      gusset,
      randomFrom(7),
      () => !isBackedUp,
      () => endedJobs++,
    );
    await expect.poll(() => endedJobs, { timeout: 60_000 }).toBeGreaterThan(5);
    const before = { files: new Map(ledger.files), jobs: new Set(ledger.jobs) };
    expect(await cli(["backup", copy, "--data", data])).toMatchObject({ code: 0, stderr: "" });
    isBackedUp = true;
    await working;
    await ledger.check(await sidecarOn(copy), before);
    expect((await cli(["backup", copy, "--data", data])).stderr).toContain("is not empty");
    expect((await cli(["backup", join(data, "x"), "--data", data])).stderr).toContain("inside the data folder");
    expect((await cli(["backup", join(copy, "x"), "--data", scratchFolder()])).stderr).toContain(
      "not a Gusset data folder",
    );
  });

  it("lets a running job end on SIGTERM, and answers whoever waits for it", async () => {
    const data = scratchFolder();
    const gusset = await sidecarOn(data);
    const model = await gusset.models.create();
    const waiting = "/COM,started\nGO=0\n*DO,I,1,1E9\n/INQUIRE,GO,EXIST,go,txt\n*IF,GO,EQ,1,EXIT\n*ENDDO";
    let hasStarted = false;
    const running = model.run(waiting, { onOutput: () => (hasStarted = true) });
    await expect.poll(() => hasStarted, { timeout: 60_000 }).toBe(true);
    const queued = await model.submit("AFTER=GO");
    process.kill(gusset.pid, "SIGTERM");
    await expect.poll(() => gusset.health().then(() => "up", () => "down"), { timeout: 60_000 }).toBe("down"); // prettier-ignore
    writeFileSync(join(data, "work", model.id, "go.txt"), "");
    expect((await running).status).toBe("succeeded");
    await gusset.stop();
    expect((await (await sidecarOn(data)).jobs.wait(queued.id)).parameters).toEqual({ AFTER: 1 });
  });

  it("gives an error and takes no damage when a real disk fills", async ({ skip }) => {
    const data = scratchFolder();
    if (spawnSync("mount", ["-t", "tmpfs", "-o", "size=8m", "none", data]).status !== 0) {
      console.warn("Skipped filling a disk: no small file system can be mounted here.");
      skip();
    }
    onTestFinished(() => void spawnSync("umount", ["-l", data]));
    const gusset = await sidecarOn(data, { onLog() {} });
    const model = await gusset.models.create();
    await model.run(`${cube(undefined, 4)}SF,FAR,PRES,-5\nA=1`);
    expect(() => writeFileSync(join(data, "ballast"), Buffer.alloc(9e6))).toThrow(/ENOSPC/);
    const attempts = [
      () => gusset.files.upload({ name: "big", content: Buffer.alloc(1e6) }),
      () => model.run("A=2\n*DIM,BIG,ARRAY,3E5"),
      () => model.run("A=3\nSOLVE"),
    ];
    for (const attempt of attempts) await expect(attempt()).rejects.toMatchObject({ code: "disk_full" });
    rmSync(join(data, "ballast"));
    expect((await model.run("B=A")).parameters).toEqual({ B: 1 });
    await gusset.stop();
    const again = await (await sidecarOn(data)).models.get(model.id);
    expect((await (await again.solve()).vonMises()).at(0).data[0]).toBeCloseTo(5, 8);
  });

  it.skipIf(process.platform !== "linux")("holds its memory and descriptors level over 500 solves", async () => {
    const gusset = await sidecarOn(undefined);
    const levels = [];
    for (let solve = 1; solve <= 500; solve++) {
      const result = await gusset.solve({ input: `${cube()}SF,FAR,PRES,${-solve}` });
      expect((await result.vonMises()).at(0).data[0]).toBeCloseTo(solve, 6);
      if (solve % 100 > 0) continue;
      const names = ["process_open_fds", "process_resident_memory_bytes"];
      levels.push(await Promise.all(names.map((name) => metricOf(gusset, name))));
    }
    // The first 200 warm the compiler and fill the caches.
    const [[descriptors, bytes], [lastDescriptors, lastBytes]] = [levels[1], levels[4]];
    expect(lastDescriptors).toBeLessThanOrEqual(descriptors + 4);
    expect(lastBytes).toBeLessThan(1.25 * bytes);
  });
});
