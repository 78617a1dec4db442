import { resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { DataSources, double, FieldsContainer, int32 } from "../../../core/data/index.js";
import { createContext, operator, OperatorRegistry, runOperator } from "../../../engine/operators/framework/index.js";
import { runWorkflow } from "../../../engine/operators/workflow/index.js";
import { field, refusal } from "./calls.js";

const echo = operator({
  name: "test.echo",
  internal: "E",
  aliases: ["repeat"],
  summary: "Shows what it is given.",
  inputs: {
    time: { pin: 0, type: ["int32", "double", "vector<int32>", "vector<double>"], optional: true },
    field: { pin: 1, type: "field", optional: true, aliases: ["old"] },
    flag: { pin: 2, type: "bool", default: true },
    mode: { pin: 3, type: "int32", default: 1, values: [1, 2] },
    names: { pin: 4, type: "vector<string>", optional: true },
    unbuilt: { pin: 5, type: "bool", unsupported: "Do without." },
    more: { pin: 10, type: "fields_container", repeats: true, optional: true },
  },
  outputs: { seen: { pin: 0, type: "any" } },
  config: { speed: { default: 1, values: [1, 2], doc: "" } },
  run: (inputs, { config }) => ({ seen: { ...inputs, config } }),
});

const seen = (inputs, config = {}) => runOperator(echo, inputs, { config }).seen;
const one = field([1]);

describe("binding pins", () => {
  it("finds pins by name, number or alias, and fills in defaults", () => {
    for (const key of ["field", 1, "old"])
      expect(seen({ [key]: one })).toMatchObject({ field: one, flag: true, mode: 1, more: [], config: { speed: 1 } });
  });

  it("converts what converts without loss", () => {
    expect(seen({ field: FieldsContainer.overTime([one]), flag: 0, mode: true, names: "a" })).toMatchObject({
      field: one,
      flag: false,
      mode: 1,
      names: ["a"],
    });
  });

  it("orders the copies of a repeating pin", () => {
    const order = (inputs) => seen(inputs).more.map((container) => container.at(0).data[0]);
    expect(order({ more3: field([3]), 11: field([2]), more1: one })).toEqual([1, 2, 3]);
    expect(order({ more: [one, field([2])] })).toEqual([1, 2]);
  });

  it("tells a set from a time", () => {
    expect([int32(1), double(1), 1.5, [1, 1.5]].map((time) => seen({ time }).time)).toEqual([
      int32(1),
      1,
      1.5,
      Float64Array.of(1, 1.5),
    ]);
  });

  it("keeps the type of a number from one operator to the next", () => {
    const outputs = { set: { pin: 0, type: "int32" }, time: { pin: 1, type: "double" } };
    const numbers = operator({
      name: "test.numbers",
      summary: "",
      inputs: {},
      outputs,
      run: () => ({ set: 2, time: 2 }),
    });
    const through = (pin) => {
      const operators = { a: { operator: "numbers" }, b: { operator: "E", inputs: { time: { from: "a", pin } } } };
      return runWorkflow(
        { operators, outputs: { b: { from: "b" } } },
        { registry: new OperatorRegistry([echo, numbers]) },
      ).b.time;
    };
    expect([through("set"), through("time")]).toEqual([int32(2), 2]);
  });

  it.each([
    [{ time: 1 }, "number_ambiguous", "time"],
    [{ time: [1, 2] }, "number_ambiguous", "time"],
    [{ field: FieldsContainer.overTime([one, one]) }, "pin_wrong_type", "field"],
    [{ field: new Date() }, "pin_wrong_type", "field"],
    [{ flag: 2 }, "pin_wrong_type", "flag"],
    [{ mode: 1.5 }, "pin_wrong_type", "mode"],
    [{ mode: 3 }, "pin_value_invalid", "mode"],
    [{ more2: "text" }, "pin_wrong_type", "more2"],
    [{ unbuilt: true }, "not_supported", "unbuilt"],
    [{ 1: one, field: one }, "pin_connected_twice", "field"],
    [{ 7: 1 }, "pin_unknown", "7"],
  ])("refuses input %# with the operator and the pin", (inputs, code, pin) => {
    expect(() => seen(inputs)).toThrow(refusal(code, { operator: "test.echo", pin }));
  });
});

describe("options", () => {
  it("accepts the threading options everywhere, and checks all", () => {
    expect(seen({}, { speed: 2, mutex: true, run_in_parallel: false, num_threads: 8 }).config.speed).toBe(2);
    for (const config of [{ speed: 3 }, { mutex: 1 }, { num_threads: -1 }])
      expect(() => seen({}, config)).toThrow(refusal("option_invalid"));
    expect(() => seen({}, { sped: 1 })).toThrow(refusal("option_unknown"));
  });

  it("has a default context that opens no results", () => {
    const { files, streams } = createContext();
    expect(files.resolve("a.csv", "read")).toBe(resolve("a.csv"));
    expect(() => streams.open(DataSources.of("a.rst"))).toThrow(refusal("streams_missing"));
  });
});

describe("the registry", () => {
  const registry = new OperatorRegistry([echo]);

  it("finds an operator by any of its names, and suggests near ones", () => {
    expect(["test.echo", "E", "repeat"].map((name) => registry.get(name))).toEqual([echo, echo, echo]);
    expect(registry.list()).toEqual([echo]);
    expect(() => registry.get("other.Echo")).toThrow(expect.objectContaining({ remedy: "Try one of: test.echo." }));
    expect(() => registry.add(echo)).toThrow(refusal("operator_exists"));
  });
});
