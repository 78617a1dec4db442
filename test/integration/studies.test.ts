import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { Gusset } from "../../sdk/index.js";
import { BAR } from "../support/bar.js";
import { scratchFolder } from "../support/cli.js";
import { startGusset } from "../support/processes.js";
import { problemOf, startService } from "../support/service.js";
import { collect, ROD, SPINNING, tipOf } from "../support/studies.js";

const PATIENCE = { timeout: 60_000, interval: 20 };
const near = (value) => expect.closeTo(value, 9);
const answersOf = ({ rows }) => rows.map((row) => row.error?.code ?? Object.values(row.outputs)[0]);
const untilCounts = (gusset, id, counts) =>
  vi.waitFor(async () => expect((await gusset.studies.get(id)).counts).toMatchObject(counts), PATIENCE);

describe("a study", () => {
  it("solves a deck over a grid, with outputs of every kind and progress", async () => {
    const { gusset } = await startService();
    const seen = [];
    const outputs = [
      "tip",
      { name: "nodes", get: "NODE,0,COUNT" },
      { name: "far end", result: "displacement", reduce: "max" },
      { name: "held", result: "reaction_force_X", reduce: "sum" },
      { name: "middle", result: "displacement_X", reduce: "mean", nodes: [2] },
    ];
    const grid = { area: [25, 100], force: { from: 1000, to: 3000, count: 3 } };
    const { study, rows } = await gusset.studies.run(
      { input: ROD, grid, outputs },
      { onProgress: (own) => seen.push(own) },
    );
    expect(study).toMatchObject({ status: "succeeded", rowCount: 6, columns: ["area", "force"] });
    expect(rows.map(({ values }) => values.force)).toEqual([1000, 2000, 3000, 1000, 2000, 3000]);
    for (const { values, outputs: got } of rows) {
      const tip = tipOf(values);
      expect(got).toEqual({
        tip: near(tip),
        nodes: 3,
        "far end": near(tip),
        held: near(-values.force),
        middle: near(tip / 2),
      });
    }
    expect(seen.at(-1)).toEqual(study);
    expect(await collect(gusset.studies.list())).toEqual([study]);
  });

  it("gives a row's values the last word, or refuses the row", async () => {
    const { gusset } = await startService();
    const run = async (input, more = {}) =>
      answersOf(await gusset.studies.run({ input, grid: { w: [2, 3] }, outputs: ["out"], ...more }));
    for (const start of [
      "",
      "W=9",
      "*SET,w,9\nW=8",
      "/CLEAR",
      "*DEL,ALL",
      "W=\n*STATUS\nW=9",
      "*GET,W,NODE,0,COUNT",
      "SAVE\nRESUME",
    ]) {
      expect(await run(`${start}\nOUT=10*W`), start).toEqual([20, 30]);
    }
    expect(await run("OUT=W\nPARSAV\nPARRES\nOUT=OUT*%W%")).toEqual([4, 9]);
    for (const input of ["W=W/1000\nOUT=W", "OUT=W\nW=9", "*DO,W,1,5\nOUT=W\n*ENDDO", "*DIM,W,,3\nOUT=W(1)"]) {
      expect(await run(input), input).toEqual(["parameter_reassigned", "parameter_reassigned"]);
    }
    for (const input of ["WIDTH=9\nOUT=WIDTH", "W=9\nOUT=1\n*STATUS", "OUT=1\n/FILNAME,W"]) {
      expect(await run(input), input).toEqual(["parameter_unused", "parameter_unused"]);
    }
    const { rows } = await gusset.studies.run({
      input: "OUT=1",
      rows: [{ w: 1 }],
      outputs: ["out"],
      allowUnused: true,
    });
    expect(rows[0]).toMatchObject({ outputs: { out: 1 }, warnings: [expect.stringContaining("never used W")] });
  });

  it("runs an uploaded deck with its attachments on a spreadsheet's table, and keeps text as text", async () => {
    const { gusset, http } = await startService();
    const table = '\uFEFFCase name;Load;Kind\r\n=1+1;0,5;a\r\n"Träger; ""B""";-2;b\r\n';
    const { study, rows } = await gusset.studies.run({
      file: { name: "main.dat", content: "LOAD=1\n/INPUT,KIND,inp\nSTATUS='@x'" },
      attachments: ["a", "b"].map((name, k) => ({ name: `${name}.inp`, content: `OUT=${k + 1}*LOAD` })),
      csvFile: { name: "cases.csv", content: Buffer.from(table, "utf16le") },
      labels: ["case name"],
      outputs: ["out", "status"],
    });
    expect(rows[1].values).toEqual({ "Case name": 'Träger; "B"', Load: -2, Kind: "b" });
    expect((await gusset.studies.csv(study.id)).split("\r\n")).toEqual([
      "\uFEFFrow,Case name,Load,Kind,out,status,study status,error",
      "1,'=1+1,0.5,a,0.5,'@x,succeeded,",
      '2,"Träger; ""B""",-2,b,-4,\'@x,succeeded,',
      "",
    ]);
    const page = (await http.get(`/studies/${study.id}/rows?limit=1`).expect(200)).body;
    expect((await http.get(`/studies/${study.id}/rows?cursor=${page.nextCursor}`)).body.items).toEqual([rows[1]]);
    expect(await collect(gusset.files.list())).toEqual([]);
  });

  it("starts each row from a copy of a base model, with its solve and files", async () => {
    const { gusset } = await startService();
    const model = await gusset.models.create({ attachments: [{ name: "more.mac", content: "OUT=UX(21)*SCALE" }] });
    await model.run(`${BAR}\nSTALE=1\n/SOLU\nSOLVE\nFINISH`);
    const base = { modelId: model.id, grid: { scale: [1, 2] } };
    const study = await gusset.studies.create({ ...base, input: "/POST1\nSET,LAST\nMORE", outputs: ["out"] });
    const outputs = [{ name: "ux", result: "displacement_X", reduce: "max" }];
    const solved = await gusset.studies.run({ ...base, input: "/SOLU\nFSCALE,1+SCALE", outputs });
    expect(answersOf(solved)).toEqual([near(0.16), near(0.24)]);
    const stale = await gusset.studies.run({ ...base, input: "X=SCALE", outputs: ["stale"] });
    expect(answersOf(stale)).toEqual(["output_missing", "output_missing"]);
    await model.delete();
    await gusset.studies.wait(study.id);
    expect(answersOf(await gusset.studies.table(study.id))).toEqual([near(0.08), near(0.16)]);
  });

  it("varies a typed model through targets, parameters and snippets", async () => {
    const { gusset } = await startService();
    const definition = {
      parameters: { force: 1 },
      nodes: { coordinates: [0, 0, 0, 1000, 0, 0] },
      materials: [{ name: "steel", youngsModulus: 200000, poissonsRatio: 0.3 }],
      sections: [{ name: "rod", kind: "link", area: 50 }],
      elements: [{ type: "LINK180", material: "steel", section: "rod", connectivity: [1, 2] }],
      constraints: [{ nodes: [1] }],
      snippets: [{ at: "beforeSolve", input: "D,2,UY\nD,2,UZ\nF,2,FX,FORCE" }],
    };
    const rows = [
      { area: 10, force: 500 },
      { area: 40, force: 700 },
      { area: "thick", force: 1 },
    ];
    const snippets = [{ at: "afterSolve", input: "SET,LAST\nTIP=UX(2)" }];
    const table = await gusset.studies.run({
      definition,
      targets: { area: ["/sections/0/area"] },
      snippets,
      rows,
      outputs: ["tip"],
    });
    expect(answersOf(table)).toEqual([near(tipOf(rows[0])), near(tipOf(rows[1])), "definition_invalid"]);
  });

  it("refuses what could not work for any row, and stores nothing", async () => {
    const { http, data, get } = await startService({ maxStudyRows: 3 });
    const good = { input: "B=A", rows: [{ a: 1 }], outputs: ["b"] };
    for (const [change, status, code] of [
      [{ input: undefined }, 400, "request_invalid"],
      [{ rows: undefined }, 400, "request_invalid"],
      [{ grid: { a: [1] } }, 400, "request_invalid"],
      [{ rows: undefined, csv: "a\n" }, 400, "request_invalid"],
      [{ rows: [{ a: 1, A: 2 }] }, 400, "request_invalid"],
      [{ outputs: ["A"] }, 400, "request_invalid"],
      [{ labels: ["a"] }, 400, "request_invalid"],
      [{ labels: ["c"] }, 400, "request_invalid"],
      [{ targets: { c: ["/title"] } }, 400, "request_invalid"],
      [{ definition: { title: "t" }, targets: { a: ["/title/length"] } }, 400, "request_invalid"],
      [{ rows: [{ "a [mm]": 1 }] }, 422, "parameter_name_invalid"],
      [{ modelId: "none" }, 404, "model_unknown"],
      [{ rows: undefined, grid: { a: [1, 2, 3, 4] } }, 413, "limit_exceeded"],
    ]) {
      await problemOf(http.post("/studies").send({ ...good, ...change }), status, code);
    }
    expect([(await get("/studies")).items, readdirSync(join(data, "studies"))]).toEqual([[], []]);
    const send = () => http.post("/studies").set({ "Idempotency-Key": "k", Prefer: "wait=60" }).send(good).expect(200);
    expect((await send()).body).toEqual((await send()).body);
  });

  it("retries only the rows that failed", async () => {
    const first = await startService({ maxOutputBytes: 200 });
    const input = "*DO,I,1,LINES\n/COM,a line of output\n*ENDDO\nOUT=LINES";
    const { study, rows } = await first.gusset.studies.run({ input, grid: { lines: [1, 99] }, outputs: ["out"] });
    expect(study).toMatchObject({ status: "failed", counts: { succeeded: 1, failed: 1 } });
    expect(rows[1]).toMatchObject({
      error: { code: "limit_exceeded", details: { line: 2 } },
      output: expect.stringContaining("a line"),
    });
    await first.stop();
    const { studies } = (await startService({ data: first.data })).gusset;
    await studies.retry(study.id);
    expect((await studies.wait(study.id)).status).toBe("succeeded");
    const [kept, retried] = await collect(studies.rows(study.id));
    expect(kept).toEqual(rows[0]);
    expect(retried).toMatchObject({ outputs: { out: 99 }, attempts: 2 });
    expect([retried.error, retried.output]).toEqual([undefined, undefined]);
  });

  it("is cancelled by its signal, goes on after a stop, and is deleted while it runs", async () => {
    const first = await startService({ threads: true, maxRunningJobs: 1 });
    const aborting = new AbortController();
    const onProgress = ({ counts }) => counts.succeeded === 1 && counts.running === 1 && aborting.abort();
    const request = { input: SPINNING, grid: { spin: [0, 1, 0] }, outputs: ["done"] };
    await expect(first.gusset.studies.run(request, { onProgress, signal: aborting.signal })).rejects.toThrow(/abort/);
    const [{ id, ...cancelled }] = await collect(first.gusset.studies.list());
    expect(cancelled).toMatchObject({ status: "cancelled", counts: { succeeded: 1, cancelled: 2 } });
    await first.gusset.studies.retry(id);
    await problemOf(first.http.post(`/studies/${id}/retry`), 409, "study_not_ended");
    await first.stop();

    const { gusset, http, data } = await startService({ threads: true, data: first.data });
    await untilCounts(gusset, id, { succeeded: 2, running: 1 });
    await gusset.studies.delete(id);
    await problemOf(http.get(`/studies/${id}/table`), 404, "study_unknown");
    expect(["studies", "tmp"].flatMap((area) => readdirSync(join(data, area)))).toEqual([]);
  });

  it("goes on after SIGKILL, but not for ever with a row that may be the cause", async () => {
    const data = scratchFolder();
    const serve = async (running) => {
      const args = ["serve", "--port", "0", "--data", data, "--max-running-jobs", running];
      const { match, stop } = await startGusset(args, /listening on (\S+)\n/);
      return { gusset: new Gusset({ url: match[1] }), stop };
    };
    let { gusset, stop } = await serve("1");
    const { id } = await gusset.studies.create({ input: SPINNING, grid: { spin: [0, 1, 0] }, outputs: ["done"] });
    await untilCounts(gusset, id, { succeeded: 1, running: 1, queued: 1 });
    for (let kill = 0; kill < 2; kill++) {
      await stop();
      ({ gusset, stop } = await serve("2"));
      await untilCounts(gusset, id, { succeeded: 2, running: 1 });
    }
    await stop();
    const table = await (await startService({ data })).gusset.studies.table(id);
    expect(answersOf(table)).toEqual([1, "job_interrupted", 1]);
    expect(table.rows.map(({ attempts }) => attempts)).toEqual([1, 3, 1]);
  });
});
