import { describe, expect, it } from "vitest";
import { csvTable } from "../../../api/studies/csv-table.js";
import { gridTable, listedTable } from "../../../api/studies/parameter-table.js";

const read = (text) => csvTable(text, (name) => name === "case", 10);

describe("a CSV table", () => {
  it.each([
    ["commas", "a,b\n0.5,1500\n2,-3\n"],
    ["a mark, CRLF and no last line end", "\uFEFFa,b\r\n0.5,1500\r\n2,-3"],
    ["semicolons and decimal commas", "a;b\n0,5;1,5E+03\n2;−3\n"],
    ["semicolons and decimal points", "a;b\n0.5;1500\n2;-3\n"],
    ["quoted decimal commas", 'a,b\n"0,5",1500\n2,-3\n'],
    ["tabs", "a\tb\n0,5\t1500\n2\t-3\n"],
    ["a sep line", "sep=;\r\na;b\r\n0,5;1500\r\n2;-3\r\n"],
    ["blanks, quotes, empty lines and empty columns", '\n "a" , b ,,\n 0.5 , "1500" ,,\n,,,\n\n2,-3,,\n,,,\n'],
    ["old Mac line ends", "a,b\r.5,+1500\r2.,-3\r"],
  ])("reads the same with %s", (_, text) => {
    expect(read(text)).toEqual({
      columns: ["a", "b"],
      rows: [
        [0.5, 1500],
        [2, -3],
      ],
    });
  });

  it("takes the commas of a single column as decimal ones", () => {
    expect(read("size\n0,5\n1,250\n").rows).toEqual([[0.5], [1.25]]);
  });

  it("keeps labels and words as text", () => {
    const text = 'case,shape,n\n007,"I, wide",1\n,"say ""T""",2';
    expect(read(text).rows).toEqual([
      ["007", "I, wide", 1],
      ["", 'say "T"', 2],
    ]);
  });

  it.each([
    ["a unit", "a\n1\n5 mm", 3],
    ["grouping", 'a,b\n"1,500",1', 2],
    ["grouping beside a point", 'a,b\n"1,234.5",1', 2],
    ["grouping by points", "a;b\n0,5;1.500", 2],
    ["a percentage", "a\n10%", 2],
    ["a spreadsheet's error", "a\n#DIV/0!", 2],
    ["an overflow", "a\n1e999", 2],
    ["an empty cell", "a,b\n1,2\n3,", 3],
    ["a cell without a heading", "a,b\n1,2,3", 2],
  ])("refuses %s, and names the line", (_, text, line) => {
    expect(() => read(text)).toThrow(
      expect.objectContaining({ code: "csv_invalid", details: expect.objectContaining({ line }) }),
    );
  });

  it("stops at the limit", () => {
    expect(read(`a${"\n1".repeat(10)}`).rows).toHaveLength(10);
    expect(() => read(`a${"\n1".repeat(11)}`)).toThrow(/limit of 10/);
  });
});

it("makes a grid with the last parameter fastest, and round numbers", () => {
  expect(gridTable({ m: ["x", "y"], t: { from: -0.1, to: 0.5, count: 3 } }, 6).rows.join(" ")).toBe(
    "x,-0.1 x,0.2 x,0.5 y,-0.1 y,0.2 y,0.5",
  );
  expect(() => gridTable({ a: { from: 0, to: 1, count: 1e12 } }, 6)).toThrow(/limit of 6/);
});

it("takes listed rows in any order of keys, but not with other keys", () => {
  expect(
    listedTable([
      { a: 1, b: 2 },
      { b: 4, a: 3 },
    ]).rows,
  ).toEqual([
    [1, 2],
    [3, 4],
  ]);
  expect(() => listedTable([{ a: 1 }, { a: 1, c: 2 }])).toThrow(/Rows 1 and 2 differ in whether they give c/);
});
