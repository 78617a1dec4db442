import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { DataSources, fieldFromEntities, FieldsContainer, Scoping, TimeFreqSupport } from "../../../core/data/index.js";
import { Workspace } from "../../../engine/base/workspace.js";
import { byId, call, field, refusal } from "./calls.js";

const folder = mkdtempSync(join(tmpdir(), "gusset-csv-"));
afterAll(() => rmSync(folder, { recursive: true }));
const files = new Workspace(folder, { confined: true });

function write(input, storage_type = 0, file_path = "out.csv") {
  call("serialization.field_to_csv", { 0: input, file_path, storage_type }, { files });
  return readFileSync(join(folder, file_path), "utf8");
}

function read(content, time_scoping = undefined) {
  writeFileSync(join(folder, "in.csv"), content);
  return call("serialization.csv_to_field", { data_sources: DataSources.of("in.csv"), time_scoping }, { files })
    .fields_container;
}

describe("CSV", () => {
  it("writes a line a row, and text that no spreadsheet will run", () => {
    expect(
      write(
        field(
          [
            [1.5, NaN],
            [-2, 1e-30],
          ],
          { ids: [7, 3], unit: "m", name: '=A1,"x"' },
        ),
      ).split("\r\n"),
    ).toEqual([
      "label:time,name,location,unit,form,id,value_0,value_1",
      `1,"'=A1,""x""",Nodal,m,vector 2,7,1.5,`,
      `1,"'=A1,""x""",Nodal,m,vector 2,3,-2,1e-30`,
      "",
    ]);
  });

  const history = FieldsContainer.overTime(
    [
      field([[1 / 3, 2, 3, 4, 5, NaN]], { name: "'-µ\nε", isStrain: true, poissonRatio: 0.3, unit: "m/m" }),
      fieldFromEntities(
        [
          [4, [1, 2]],
          [2, [3, 4, 5, 6]],
        ],
        { location: "ElementalNodal", shellLayers: "top_bottom", name: "@" },
      ),
    ],
    new TimeFreqSupport({ values: [0.1, 0.3], steps: [1, 2], unit: "s" }),
  );

  it("reads back what it wrote, or some sets of it", () => {
    expect(read(write(history))).toEqual(history);
    expect(read(write(history), new Scoping({ ids: [2] })).fields).toEqual([history.at(1)]);
  });

  it("writes matrices by row on request", () => {
    const ranked = write(field([[1, 2, 3, 4, 5, 6]]), 1);
    expect(
      ranked
        .trim()
        .split("\r\n")
        .map((line) => line.split(",").slice(-4).join(" ")),
    ).toEqual(["matrix_row value_0 value_1 value_2", "0 1 4 6", "1 4 2 5", "2 6 5 3"]);
    expect(() => read(ranked)).toThrow(/ranked/);
  });

  it.each([
    ["clean", "id,x,y\n7,1.5,-2\n3,,4000\n"],
    ["with a mark, spaces and blank lines", '\uFEFF ID , X , Y\r\n\r\n"7", 1.5 ,-2\n3,NaN,4.0D3\r\n,,'],
    ["with decimal commas", "sep=;\nid;x;y;\n7;1,5;-2;\n3;;4E+03;\n"],
    ["in UTF-16 with tabs", Buffer.from("\uFEFFid\tx\ty\r7\t1.5\t−2\r3\t\t4000", "utf16le")],
    ["in a Windows code page", Buffer.from("é,id,y\n1.5,7,-2\n,3,4000", "latin1")],
  ])("reads a plain table %s", (_how, content) => {
    expect(byId(read(content).get({ time: 1 }))).toEqual({ 7: [1.5, -2], 3: [NaN, 4000] });
  });

  it.each([
    ["x,y\n1,2", 1],
    ["id,x\n1,2 mm", 2],
    ["id,x\n1.5,2", 2],
    ["id,x\n1,2,5", 2],
    ["id,x\n1,2\n2,3\n1,4", 4],
    ["id,x,unit\n1,2,m\n2,3,mm", 3],
    ["id,x,location\n1,2,nodes", 2],
    ["id,x,form\n1,2,vector 3", 2],
  ])("refuses %j at line %i", (content, line) => {
    expect(() => read(content)).toThrow(refusal("csv_invalid", { file: "in.csv", line }));
  });

  it("refuses files that it cannot use", () => {
    expect(() => read("")).toThrow(/empty/);
    expect(() => read('id,x\n1,"2')).toThrow(refusal("csv_invalid"));
    expect(() => write(field([1]), 0, "in.csv/out.csv")).toThrow(refusal("file_unwritable"));
    const readFrom = (...paths) => call("serialization.csv_to_field", { 4: DataSources.of(...paths) }, { files });
    expect(() => readFrom("absent.csv")).toThrow(refusal("file_missing", { file: "absent.csv" }));
    expect(() => readFrom("in.csv", "out.csv")).toThrow(/2 files/);
    expect(() => write(field([1]), 0, "../out.csv")).toThrow(refusal("path_not_allowed"));
  });
});
