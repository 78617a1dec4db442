import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createApp } from "../../api/index.js";
import { FORMAT_VERSION } from "../../db/migrations.js";
import { ModelRepository } from "../../db/models.js";
import { BAR, barResultFile } from "../support/bar.js";
import { scratchFolder } from "../support/cli.js";
import { startService } from "../support/service.js";
import { sidecarOn } from "../support/sidecar.js";

function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return files.map((name) => [name, readFileSync(join(folder, name), "latin1")]);
}

describe("the data folder", () => {
  it("has everything that was acknowledged after kill -9", async () => {
    const data = scratchFolder();
    const before = await sidecarOn(data);
    const file = await before.files.upload({ name: "bar.gres", content: barResultFile().bytes });
    const result = await before.results.open(file);
    await result.selections.set("HOT", { kind: "element", materials: [2] });
    const model = await before.models.create();
    const solved = await model.run(`${BAR}\n/SOLU\nSOLVE`);
    await model.selections.set("TIP", { kind: "node", ids: [21] });
    await model.parameters.set("A", 1);
    await model.files.upload("note.txt", "kept");
    const running = await model.submit(
      "A=100\nFINISH\n/SOLU\nF,ALL,FX,0\nSOLVE\n/COM,looping\nGO=1\n*DOWHILE,GO\n*ENDDO",
    );
    const queued = await model.submit("A=A+1", { idempotencyKey: "once" });
    // A running job's output is stored now and then, with the solves that it has finished.
    await vi.waitFor(
      () => expect(readFileSync(join(data, "gusset.sqlite-wal"), "latin1")).toMatch(/looping\\n"/),
      60_000,
    );
    await before.files.get(file.id);
    process.kill(before.pid, "SIGKILL");
    await before.stop();
    for (const area of ["files", "work", "solves", "results", "tmp"]) writeFileSync(join(data, area, "stray"), "");

    const after = await sidecarOn(data);
    const restored = await after.models.get(model.id);
    expect(await after.files.get(file.id)).toEqual(file);
    expect(await after.jobs.get(solved.id)).toEqual(solved);
    const interrupted = await after.jobs.get(running.id);
    expect(interrupted).toMatchObject({
      status: "failed",
      error: { code: "job_interrupted" },
      results: [expect.any(String)],
    });
    expect((await restored.run("A=A+1", { idempotencyKey: "once" })).id).toBe(queued.id);
    expect(await restored.parameters.get("A")).toBe(2);
    expect((await restored.selections.list()).map(({ name }) => name)).toEqual(["ROOT", "TIP"]);
    expect(Buffer.from(await restored.files.download("note.txt")).toString()).toBe("kept");
    const endOf = async (id) => (await (await after.results.get(id)).displacement()).at(0).entityById(21)[0];
    expect(await endOf(solved.results[0])).toBeCloseTo(0.08, 12);
    expect(await endOf(interrupted.results[0])).toBeCloseTo(0, 12);
    const hot = await (await after.results.get(result.id)).vonMises({ selection: "hot", location: "Elemental" });
    expect([...hot.at(0).data]).toEqual([600]);
    expect(readdirSync(data, { recursive: true }).filter((name) => name.endsWith("stray"))).toEqual([]);
  });

  it("holds each job whole or not at all when killed among commits", async () => {
    const data = scratchFolder();
    let sidecar = await sidecarOn(data);
    const { id } = await sidecar.models.create();
    await (await sidecar.models.get(id)).run("*DIM,BIG,ARRAY,100000\nCOUNT=0");
    for (const killAfter of [1, 3, 6]) {
      const model = await sidecar.models.get(id);
      const jobs = await Promise.all(
        Array.from({ length: 10 }, () => model.submit("COUNT=COUNT+1\n*VFILL,BIG,RAMP,COUNT,0")),
      );
      await sidecar.jobs.wait(jobs[killAfter]);
      process.kill(sidecar.pid, "SIGKILL");
      await sidecar.stop();

      sidecar = await sidecarOn(data);
      const restored = await sidecar.models.get(id);
      await restored.run("");
      const ended = await Promise.all(jobs.map((job) => sidecar.jobs.get(job.id)));
      expect(ended.filter(({ status }) => status !== "succeeded").length).toBeLessThanOrEqual(1);
      const { COUNT, BIG } = await restored.parameters.list();
      expect(COUNT).toBe((await restored.log()).match(/VFILL/g).length);
      expect([...new Set(BIG.values)]).toEqual([COUNT]);
    }
  });

  it("is not damaged by a full disk", async () => {
    const { model, run } = await startService();
    const id = await model("A=1");
    const full = Object.assign(new Error("database or disk is full"), { code: "SQLITE_FULL" });
    const spy = vi.spyOn(ModelRepository.prototype, "appendToLog").mockRejectedValueOnce(full);
    onTestFinished(() => spy.mockRestore());
    expect((await run(id, "A=2")).error.code).toBe("disk_full");
    expect((await run(id, "B=A")).parameters).toEqual({ B: 1 });
  });

  it("serves one service at a time", async () => {
    const { data, stop } = await startService();
    await expect(createApp({ data })).rejects.toMatchObject({ code: "data_folder_busy" });
    await stop();
    await (await createApp({ data })).close();
  });

  it("is refused untouched if a newer release wrote it", async () => {
    const { data, model, stop } = await startService();
    await model("A=1");
    await stop();
    writeFileSync(join(data, "gusset.format"), `${FORMAT_VERSION + 1}\n`);
    const before = contentsOf(data);
    await expect(createApp({ data })).rejects.toMatchObject({ code: "data_format_newer" });
    expect(contentsOf(data)).toEqual(before);
  });

  it("is refused untouched if it is someone else's", async () => {
    const data = scratchFolder();
    mkdirSync(join(data, "results"));
    writeFileSync(join(data, "results", "thesis.txt"), "mine");
    await expect(createApp({ data })).rejects.toMatchObject({ code: "data_folder_foreign" });
    expect(contentsOf(data)).toEqual([[join("results", "thesis.txt"), "mine"]]);
  });
});
