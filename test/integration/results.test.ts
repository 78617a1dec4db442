import { tableFromIPC } from "apache-arrow";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { barResultFile } from "../support/bar.js";
import { asBytes, bytesUnder, problemOf, startService } from "../support/service.js";

async function openBar() {
  const service = await startService();
  const file = await service.upload("bar.gres", barResultFile().bytes);
  const { body: result } = await service.http
    .post("/results")
    .send({ files: [file.id], name: "bar" })
    .expect(201);
  return { ...service, file, result, path: `/results/${result.id}` };
}

describe("results", () => {
  it("describe an uploaded file, outlive the upload, and free their space", async () => {
    const { http, get, file, result, path, data } = await openBar();
    expect(result).toMatchObject({ name: "bar", analysis: "static", title: "A bar", nodeCount: 12, elementCount: 2 });
    expect(result.sets.map(({ time }) => time)).toEqual([1, 2]);
    expect(result.fields).toContainEqual({ name: "stress", location: "ElementalNodal", componentCount: 6, unit: "Pa" });
    await http.delete(`/files/${file.id}`).expect(204);
    expect((await get("/results")).items).toEqual([await get(path)]);
    expect((await get(`${path}/mesh`)).elements.properties.mat).toEqual([1, 2]);
    expect((await get(`${path}/parameters`)).items).toEqual([{ name: "PULL", value: 40 }]);
    await http.delete(path).expect(204);
    expect(bytesUnder(join(data, "results")) + bytesUnder(join(data, "files"))).toBe(0);
    await problemOf(http.get(`${path}/mesh`), 404, "result_unknown");
  });

  it("refuse a file that is no result, by its own name", async () => {
    const { http, upload, data } = await startService();
    const { id } = await upload("notes.rst", "Title\n=====\n");
    const { body } = await http
      .post("/results")
      .send({ files: [id] })
      .expect(422);
    expect(body.message).toContain("notes.rst");
    expect(JSON.stringify(body)).not.toContain(data);
    expect(bytesUnder(join(data, "results"))).toBe(0);
  });

  it("give fields by set, time, place and location", async () => {
    const { http, get, path } = await openBar();
    const read = async (query) => (await get(`${path}/fields/${query}`)).fields;
    expect(await read("displacement?sets=1,2&nodes=24")).toMatchObject([
      { labelSpace: { time: 1 }, unit: "m", componentCount: 3, ids: [24], data: [0.02, 0, 0] },
      { labelSpace: { time: 2 }, data: [0.04, 0, 0] },
    ]);
    expect((await read("stress_von_mises?times=1.5&location=Nodal&nodes=1,11,21"))[0].data).toEqual([150, 300, 450]);
    expect((await read("stress_X?sets=last&elements=2&location=ElementalNodal&unit=kPa"))[0]).toMatchObject({
      offsets: [0, 8],
      data: Array(8).fill(0.6),
    });
    expect((await read("displacement_X?selection=rOOt&axes=0&beams=true"))[0].ids).toEqual([1, 2, 3, 4]);

    expect((await problemOf(http.get(`${path}/fields/stres`), 404, "field_unknown")).remedy).toContain("stress");
    expect((await http.get(`${path}/fields/stress?selection=none`)).body.remedy).toContain("Root");
    await http.get(`${path}/fields/stress?sets=3`).expect(422);
    await problemOf(http.get(`${path}/fields/stress?nodes=1&elements=1`), 400, "request_invalid");
  });

  it("give the same field as CSV and as Arrow", async () => {
    const { http, path } = await openBar();
    const as = (type, query) => http.get(`${path}/fields/${query}`).accept(type).parse(asBytes).expect(200);
    const query = "displacement?sets=all&nodes=11,24";
    const csv = String((await as("text/csv", query)).body);
    expect(csv).toBe("time,id,X,Y,Z\r\n1,11,0.01,0,0\r\n1,24,0.02,0,0\r\n2,11,0.02,0,0\r\n2,24,0.04,0,0\r\n");
    const table = tableFromIPC((await as("application/vnd.apache.arrow.stream", query)).body);
    expect([...table.getChild("X")]).toEqual([0.01, 0.02, 0.02, 0.04]);
    expect([...table.getChild("id")]).toEqual([11, 24, 11, 24]);
    expect(table.schema.metadata.get("unit")).toBe("m");
    const corners = String((await as("text/csv", "stress?sets=1&elements=2")).body).split("\r\n");
    expect([corners[0], corners[8]]).toEqual(["time,id,row,XX,YY,ZZ,XY,YZ,XZ", "1,2,7,300,0,0,0,0,0"]);
  });

  it.each([
    [{ kind: "node", ids: [24, 1] }, [1, 24]],
    [{ kind: "node", box: { min: [1, 0, 0], max: [2, 0, 1] } }, [11, 14, 21, 24]],
    [{ kind: "element", box: { min: [0, 0, 0], max: [1.9, 1, 1] } }, [1]],
    [{ kind: "element", materials: [2] }, [2]],
    [{ kind: "node", materials: [1], box: { min: [0.5, 0.5, 0], max: [9, 9, 9] } }, [12, 13]],
    [{ kind: "node", threshold: { field: "stress_von_mises", set: 1, min: 150, max: 250 } }, [11, 12, 13, 14]],
    [{ kind: "element", threshold: { field: "stress_X", min: 500 } }, [2]],
  ])("take a selection by %j, usable at once", async (request, ids) => {
    const { http, get, path } = await openBar();
    await http
      .put(`${path}/selections/hot`)
      .send(request)
      .expect(200, { name: "HOT", kind: request.kind, size: ids.length });
    expect((await get(`${path}/selections/Hot`)).ids).toEqual(ids);
    const location = request.kind === "node" ? "Nodal" : "Elemental";
    expect((await get(`${path}/fields/stress?selection=hot&location=${location}`)).fields[0].ids).toEqual(ids);
  });

  it("keep the selections they came with, and let added ones go", async () => {
    const { http, get, path } = await openBar();
    const put = (name, request) => http.put(`${path}/selections/${name}`).send({ kind: "node", ...request });
    await problemOf(put("root", { ids: [1] }), 409, "selection_read_only");
    await problemOf(put("a", {}), 400, "request_invalid");
    await problemOf(put("a", { ids: [5] }), 422, "node_unknown");
    await problemOf(put("a", { threshold: { field: "stress", min: 0 } }), 400, "request_invalid");
    await put("a", { box: { min: [7, 7, 7], max: [8, 8, 8] } }).expect(200, { name: "A", kind: "node", size: 0 });
    expect((await get(`${path}/selections`)).items.map(({ name }) => name)).toEqual(["A", "Root"]);
    expect((await get(`${path}/selections/a`)).ids).toEqual([]);
    await http.delete(`${path}/selections/a`).expect(204);
    await problemOf(http.delete(`${path}/selections/a`), 404, "selection_unknown");
  });
});
