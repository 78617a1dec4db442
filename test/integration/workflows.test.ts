import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Field, input, keep, operator, ops, workflowOf } from "../../sdk/index.js";
import { collect } from "../../sdk/transport.js";
import { barResultFile } from "../support/bar.js";
import { bytesUnder, problemOf, startService } from "../support/service.js";

const field = (data) => ({ type: "field", value: { componentCount: 2, data } });

const LENGTHS = {
  inputs: { vectors: {}, factor: { default: 10 } },
  operators: {
    scaled: { operator: "math.scale", inputs: { field: { from: "norm" }, 1: { input: "factor" } } },
    norm: { operator: "math.norm", inputs: { field: { input: "vectors" } } },
  },
  outputs: { lengths: { from: "scaled" } },
};

describe("operators", () => {
  it("are listed with their pins, a page at a time", async () => {
    const { http, get } = await startService();
    const { items } = await get("/operators?limit=1000");
    const add = await get("/operators/math.add");
    expect(add.inputs[0]).toMatchObject({ pin: 0, name: "fieldA" });
    expect(items).toContainEqual(add);
    const { nextCursor } = await get("/operators?limit=3");
    expect((await get(`/operators?limit=2&cursor=${nextCursor}`)).items).toEqual(items.slice(3, 5));
    await problemOf(http.get("/operators/math.nothing"), 404, "operator_unknown");
  });

  it("run on inline values, and keep an output for the next call", async () => {
    const { http, get, data } = await startService();
    const run = (name, body) => http.post(`/operators/${name}/runs`).send(body);
    const { body: both } = await run("min_max.min_max", { inputs: { field: field([1, 8, 5, 2]) } }).expect(200);
    expect([both.outputs.field_min.value.data, both.outputs.field_max.value.data]).toEqual([
      [1, 2],
      [5, 8],
    ]);

    const keeping = () =>
      run("math.norm", { inputs: { 0: field([3, 4]) }, keep: ["field"] })
        .set("Idempotency-Key", "k")
        .expect(200);
    await keeping();
    const { outputs, kept } = (await keeping()).body;
    expect([outputs, (await get("/values")).items]).toEqual([{}, [kept.field]]);
    const path = `/values/${kept.field.id}`;
    expect(await get(path)).toMatchObject({ type: "field", value: { data: [5] } });
    expect((await http.get(path).accept("text/csv")).text).toBe("id,value\r\n1,5\r\n");
    expect(
      (await run("math.sqr", { inputs: { field: { kept: kept.field.id } } })).body.outputs.field.value.data,
    ).toEqual([25]);

    await http.delete(path).expect(204);
    expect(bytesUnder(join(data, "values"))).toBe(0);
    await problemOf(run("math.sqr", { inputs: { field: { kept: kept.field.id } } }), 404, "value_unknown");
    expect((await problemOf(run("math.sqr", { inputs: { field: "a" } }), 422, "pin_wrong_type")).details).toMatchObject(
      { pin: "field" },
    );
  });

  it("write files that become uploads, read uploads, and reach no other file", async () => {
    const { gusset, data } = await startService();
    const values = new Field({ ids: [4, 9], data: [1.5, -2] });
    const write = (file_path) => gusset.operators.run("serialization.field_to_csv", { 0: values, file_path });
    const [file] = (await write("table.csv")).files;
    expect(await gusset.files.get(file.id)).toMatchObject({ name: "table.csv" });
    const { read } = await gusset.evaluate({ read: ops.serialization.csv_to_field({ data_sources: file }) });
    expect(read.at(0).entityById(9)[0]).toBe(-2);

    await expect(write("../table.csv")).rejects.toMatchObject({ code: "path_not_allowed" });
    const sources = { type: "data_sources", value: { files: [{ path: join(data, "files", file.sha256) }] } };
    const body = { inputs: { data_sources: sources } };
    const { error } = await gusset.api.POST("/v1/operators/serialization.csv_to_field/runs", { body });
    expect(error.code).toBe("path_not_allowed");
  });
});

describe("workflows", () => {
  it("run when sent whole, and when stored with exposed inputs", async () => {
    const { http, get } = await startService();
    const lengths = async (request) => (await request.expect(200)).body.outputs.lengths.value.data;
    const vectors = field([3, 4, 5, 12]);
    expect(await lengths(http.post("/workflow-runs").send({ workflow: LENGTHS, arguments: { vectors } }))).toEqual([
      50, 130,
    ]);

    await http.put("/workflows/my%20lengths").send(LENGTHS).expect(200);
    expect((await get("/workflows")).items).toEqual([await get("/workflows/my%20lengths")]);
    const run = (body) => http.post("/workflows/my%20lengths/runs").send(body);
    expect(await lengths(run({ arguments: { vectors, factor: 0.5 } }))).toEqual([2.5, 6.5]);
    await problemOf(run({}), 422, "workflow_input_missing");
    await problemOf(run({ arguments: { vectors }, keep: ["length"] }), 400, "request_invalid");
    await http.delete("/workflows/my%20lengths").expect(204);
    await problemOf(run({}), 404, "workflow_unknown");
  });

  it("are not stored if they could never run", async () => {
    const { http, get } = await startService();
    const put = (operators) => http.put("/workflows/bad").send({ operators });
    await problemOf(put({ a: { operator: "math.norm", inputs: { field: { from: "a" } } } }), 422, "workflow_cyclic");
    await problemOf(put({ a: { operator: "math.nothing" } }), 422, "operator_unknown");
    expect((await get("/workflows")).items).toEqual([]);
  });
});

describe("chaining in the SDK", () => {
  async function openBar() {
    const { gusset } = await startService();
    const file = await gusset.files.upload({ name: "bar.gres", content: barResultFile().bytes });
    return { gusset, file, result: await gusset.results.open(file) };
  }

  it("sends an operator once, however many it feeds", async () => {
    const { gusset } = await startService();
    const norm = ops.math.norm({ field: new Field({ componentCount: 2, data: [3, 4, 6, 8] }) });
    const { field_min, field_max } = ops.min_max.min_max({ field: norm }).outputs;
    const outputs = { field_min, field_max, sum: ops.math.add({ fieldA: norm, fieldB: norm }) };
    expect(Object.keys(workflowOf(outputs).operators)).toHaveLength(3);
    const values = await gusset.evaluate(outputs);
    expect(Object.values(values).map(({ data }) => [...data])).toEqual([[5], [10], [10, 20]]);
  });

  it("reads a stored result or an upload, and its selections, by reference", async () => {
    const { gusset, file, result } = await openBar();
    await result.selections.set("END", { kind: "node", ids: [21] });
    const mesh_scoping = { result: result.id, selection: "end" };
    for (const source of [
      { data_sources: result },
      { streams_container: result },
      { data_sources: file },
      { streams_container: file },
    ]) {
      const { u } = await gusset.evaluate({ u: ops.result.displacement({ ...source, mesh_scoping }) });
      expect([...u.at(0).data]).toEqual([0.04, 0, 0]);
    }
  });

  it("keeps a field with its mesh, so that a later run can average it", async () => {
    const { gusset, result } = await openBar();
    const { stress } = await gusset.evaluate({
      stress: keep(ops.result.stress_X({ data_sources: result, requested_location: "ElementalNodal" })),
    });
    await result.delete();
    const { nodal } = await gusset.evaluate({ nodal: ops.averaging.to_nodal_fc({ fields_container: stress }) });
    expect(nodal.at(0).entityById(11)[0]).toBe(400);
    expect((await stress.get()).at(0).location).toBe("ElementalNodal");
    await stress.delete();
    expect(await collect(gusset.values.list())).toEqual([]);
  });

  it("stores a chain with exposed inputs", async () => {
    const { gusset } = await startService();
    const scaled = operator("math.scale", { field: input("values"), 1: input("factor", { default: 2 }) });
    await gusset.workflows.save("twice", workflowOf({ scaled }));
    const { outputs } = await gusset.workflows.run("twice", { values: new Field({ data: [21] }) });
    expect(outputs.scaled.data[0]).toBe(42);
    expect(await collect(gusset.workflows.list())).toEqual([await gusset.workflows.get("twice")]);
    await gusset.workflows.delete("twice");
    expect(await gusset.operators.list()).toContainEqual(await gusset.operators.get("math.scale"));
  });

  it("has types that accept right calls and refuse wrong ones", () => {
    const flags = ["--noEmit", "--strict", "--skipLibCheck", "--target", "es2023", "--module", "nodenext"];
    const compile = () =>
      execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "test/types/sdk.ts"], {
        encoding: "utf8",
      });
    expect(compile()).toBe("");
  });
});
