import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, it, vi } from "vitest";
import { Scoping } from "../../../core/data/index.js";
import { toWire } from "../../../core/data/wire.js";
import { createOperatorRegistry } from "../../../engine/operators/built-in.js";
import { operator } from "../../../engine/operators/framework/index.js";
import { checkWorkflow, runWorkflow } from "../../../engine/operators/workflow/index.js";
import { byId, field, refusal, registry, values } from "./calls.js";

const u = toWire(
  field([
    [3, 4],
    [5, 12],
  ]),
);

const peak = {
  inputs: { u: {}, factor: { default: 1 }, order: { optional: true } },
  operators: {
    extremes: { operator: "min_max.min_max", inputs: { field: { from: "scaled" } } },
    scaled: { operator: "math.scale", inputs: { 0: { from: "size", pin: "field" }, weights: { input: "factor" } } },
    size: {
      operator: "math.norm",
      inputs: { field: { input: "u" }, scalar_int: { input: "order" } },
      config: { num_threads: 4 },
    },
  },
  outputs: { max: { from: "extremes", pin: 1 }, size: { from: "size" } },
};

describe("running a workflow", () => {
  it("orders the operators and fills in exposed inputs", () => {
    const { max, size } = runWorkflow(peak, { registry, arguments: { u } });
    expect([byId(max), values(size)]).toEqual([{ 2: [13] }, [5, 13]]);
    expect(values(runWorkflow(peak, { registry, arguments: { u, factor: 2, order: 1 } }).max)).toEqual([34]);
  });

  it("has the caller look up references", () => {
    const resolve = vi.fn(() => field([[6, 8]]));
    expect(values(runWorkflow(peak, { registry, resolve, arguments: { u: { kept: "k1" } } }).max)).toEqual([10]);
    expect(resolve).toHaveBeenCalledExactlyOnceWith({ kept: "k1" }, expect.objectContaining({ types: ["field"] }));
    expect(() => runWorkflow(peak, { registry, arguments: { u: { result: "r" } } })).toThrow(
      refusal("reference_unknown", { step: "size", pin: "field" }),
    );
  });

  it("carries repeating pins", () => {
    const operators = {
      pass: { operator: "utility.forward", inputs: { any1: u, any2: 10 } },
      sum: { operator: "math.add", inputs: { 0: { from: "pass" }, 1: { from: "pass", pin: "any2" } } },
    };
    expect(values(runWorkflow({ operators, outputs: { sum: { from: "sum" } } }, { registry }).sum)).toEqual([
      13, 14, 15, 22,
    ]);
  });

  it("names the operator that fails, or gives no value", () => {
    expect(() => runWorkflow(peak, { registry, arguments: { u, order: 0 } })).toThrow(
      /^Operator "size": math.norm: A norm/,
    );
    const operators = { high: { operator: "filter.field_high_pass", inputs: { field: u, threshold: 1 } } };
    expect(() => runWorkflow({ operators, outputs: { rest: { from: "high", pin: 1 } } }, { registry })).toThrow(
      refusal("output_missing", { step: "high" }),
    );
  });

  it("lets go of a value after its last use", () => {
    // A WeakRef holds its target until the task ends, so this watches the memory of the arrays instead.
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const [steps, length] = [12, 1_000_000];
    const held = [];
    const fresh = operator({
      name: "test.fresh",
      summary: "",
      inputs: { previous: { pin: 0, type: "any", optional: true } },
      outputs: { data: { pin: 0, type: "vector<double>" } },
      run() {
        collect();
        collect();
        held.push(process.memoryUsage().arrayBuffers);
        return { data: new Float64Array(length) };
      },
    });
    const chain = Array.from({ length: steps }, (_, i) => [
      `s${i}`,
      { operator: "test.fresh", inputs: i ? { previous: { from: `s${i - 1}` } } : {} },
    ]);
    runWorkflow({ operators: Object.fromEntries(chain) }, { registry: createOperatorRegistry().add(fresh) });
    expect((held.at(-1) - held[0]) / (8 * length)).toBeLessThan(steps / 3);
  });
});

describe("checking a workflow", () => {
  const norm = (inputs, config = {}) => ({ operator: "math.norm", inputs, config });
  const first = { operator: "utility.extract_scoping", inputs: { 0: u } };

  it.each([
    ["operator_unknown", { operator: "math.nrom" }, {}],
    ["pin_unknown", norm({ field: u, feld: u }), { operator: "math.norm", pin: "feld" }],
    ["pin_unknown", norm({ field: { from: "first", pin: 3 } }), { operator: "utility.extract_scoping", pin: 3 }],
    ["pin_wrong_type", norm({ field: "text" }), { pin: "field" }],
    ["pin_wrong_type", norm({ field: { from: "first" } }), { pin: "field" }],
    ["input_missing", norm({}), { pin: "field" }],
    ["option_unknown", norm({ field: u }, { fast: true }), {}],
    ["workflow_cyclic", norm({ field: { from: "bad" } }), { pin: "field" }],
    ["workflow_operator_unknown", norm({ field: { from: "constructor" } }), { pin: "field" }],
    ["workflow_input_unknown", norm({ field: { input: "u" } }), { pin: "field" }],
    [
      "scoping_empty",
      { operator: "math.accumulate", inputs: { 0: u, 2: toWire(new Scoping()) } },
      { pin: "time_scoping" },
    ],
  ])("refuses with %s before anything runs", (code, bad, details) => {
    const workflow = { operators: { first, bad } };
    const monitor = { progress: vi.fn(), warn: vi.fn() };
    expect(() => checkWorkflow(workflow, registry)).toThrow(refusal(code, { step: "bad", ...details }));
    expect(() => runWorkflow(workflow, { registry, monitor })).toThrow(refusal(code, { step: "bad", ...details }));
    expect(monitor.progress).not.toHaveBeenCalled();
  });

  it("spells out a loop", () => {
    const operators = { a: norm({ 0: { from: "b" } }), b: norm({ 0: { from: "c" } }), c: norm({ 0: { from: "b" } }) };
    expect(() => checkWorkflow({ operators }, registry)).toThrow(/b needs c needs b/);
  });

  it("checks the form, the outputs and the defaults, but needs no arguments", () => {
    expect(() => checkWorkflow(peak, registry)).not.toThrow();
    expect(() => checkWorkflow({ operators: { a: norm({ field: { form: "b" } }) } }, registry)).toThrow(
      refusal("value_invalid", { path: "operators.a.inputs.field" }),
    );
    expect(() => checkWorkflow({ ...peak, outputs: { x: { from: "none" } } }, registry)).toThrow(
      refusal("workflow_operator_unknown", { output: "x" }),
    );
    expect(() => checkWorkflow({ ...peak, inputs: { ...peak.inputs, factor: { default: "two" } } }, registry)).toThrow(
      refusal("pin_wrong_type", { step: "scaled" }),
    );
  });

  it("refuses missing and unknown arguments", () => {
    expect(() => runWorkflow(peak, { registry })).toThrow(refusal("workflow_input_missing", { input: "u" }));
    expect(() => runWorkflow(peak, { registry, arguments: { u, v: 1 } })).toThrow(
      refusal("workflow_input_unknown", { input: "v" }),
    );
  });
});
