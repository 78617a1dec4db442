import { type PinValue, Scoping, ScopingsContainer } from "../../../core/data/index.js";
import { GussetError } from "../../../core/errors.js";
import type { PinSpecification } from "../../../core/operators/specification.js";
import type { Reference, Workflow, WorkflowArgument } from "../../../core/operators/workflow.js";
import { type Monitor, silentMonitor } from "../../base/monitor.js";
import { bindValue, type Connection } from "../framework/binding.js";
import { tagNumber } from "../framework/conversions.js";
import { createContext, type NamedValues, type OperatorContext, type OperatorRegistry } from "../framework/index.js";
import { atPin } from "../framework/pins.js";
import { runConnected } from "../framework/run.js";
import { atStep, type Feed, type Outlet, planWorkflow, type Step, unknownName } from "./plan.js";
import { type Argument, parseArguments, type ParsedWorkflow, parseWorkflow } from "./syntax.js";

export interface WorkflowOptions extends Partial<OperatorContext> {
  readonly registry: OperatorRegistry;
  /** The values of the exposed inputs, by name. */
  readonly arguments?: Readonly<Record<string, WorkflowArgument>>;
  /** Looks up a reference. The pin tells which type is wanted, such as streams or data sources for a result. */
  readonly resolve?: (reference: Reference, pin: PinSpecification) => PinValue;
  /** Told before each operator runs. It may throw to cancel. */
  readonly monitor?: Monitor;
}

function noReferences(reference: Reference): never {
  throw new GussetError("reference_unknown", {
    message: `This run cannot look up ${JSON.stringify(reference)}.`,
    remedy: "Give the value itself, or run the workflow where the data is stored.",
  });
}

/** An operator could take an empty scoping for no scoping at all, and answer for the whole model. */
function refuseEmpty(value: PinValue): void {
  const scopings = value instanceof ScopingsContainer ? value.select() : value instanceof Scoping && [value];
  if (!scopings || scopings.some(({ size }) => size > 0)) return;
  throw new GussetError("scoping_empty", {
    message: "The scoping is empty.",
    remedy: "Give at least one id, or leave the pin unconnected where that means everything.",
  });
}

/** The argument or default of each exposed input that has one. */
function bindArguments({ inputs = {} }: ParsedWorkflow, given: unknown): Map<string, Argument> {
  const bound = new Map(Object.entries(parseArguments(given)));
  const names = Object.keys(inputs);
  for (const name of bound.keys())
    if (!names.includes(name)) throw unknownName("input", name, names).at({ input: name });
  for (const [name, input] of Object.entries(inputs)) {
    const argument = bound.get(name) ?? input.default;
    if (argument) bound.set(name, argument);
    if (argument || input.optional) continue;
    throw new GussetError("workflow_input_missing", {
      message: `The workflow needs its input "${name}".`,
      remedy: "Give a value for it.",
      details: { input: name },
    });
  }
  return bound;
}

type Ready = { readonly value: PinValue } | { readonly outlet: Outlet };

/** Looks up and checks every value of a step that does not come from another operator. */
function prepare(
  step: Step,
  bound: ReadonlyMap<string, Argument>,
  resolve: NonNullable<WorkflowOptions["resolve"]>,
): Connection<Ready>[] {
  const { specification } = step.operator;
  return step.connections.map((connection) => {
    const feed = ("input" in connection.source ? bound.get(connection.source.input) : connection.source) as Exclude<
      Feed,
      { input: string }
    >;
    if ("outlet" in feed) return { ...connection, source: feed };
    const value = atPin(specification, connection, () => {
      const given = "value" in feed ? feed.value : resolve(feed.reference, connection.pin);
      refuseEmpty(given);
      return given;
    });
    bindValue(specification, connection, value);
    return { ...connection, source: { value } };
  });
}

function valueAt({ step, pin, copy }: Outlet, outputs: NamedValues): PinValue {
  const output = outputs[pin.name];
  const value = pin.repeats ? (output as PinValue[])[copy] : (output as PinValue | undefined);
  if (value !== undefined) return tagNumber(value, pin);
  throw new GussetError("output_missing", {
    message: `Output pin ${pin.pin + copy} (${pin.name}) has no value for these inputs.`,
    remedy: "See the operator reference for the inputs that it needs.",
    details: { operator: step.operator.specification.name, pin: pin.name },
  });
}

/** Refuses a workflow that could not run whatever its arguments. It reads no data, so it suits storing one. */
export function checkWorkflow(workflow: Workflow, registry: OperatorRegistry): void {
  const parsed = parseWorkflow(workflow);
  const defaults = new Map(
    Object.entries(parsed.inputs ?? {}).flatMap(([name, input]) => (input.default ? [[name, input.default]] : [])),
  );
  const isInline = ({ source }: Connection<Feed>) =>
    "value" in ("input" in source ? (defaults.get(source.input) ?? {}) : source);
  for (const step of planWorkflow(parsed, registry).steps) {
    atStep(step.id, () => prepare({ ...step, connections: step.connections.filter(isInline) }, defaults, noReferences));
  }
}

/** Checks the whole workflow, then runs every operator once and returns the exposed outputs by name. */
export function runWorkflow(workflow: Workflow, options: WorkflowOptions): Record<string, PinValue> {
  const { registry, resolve = noReferences, monitor = silentMonitor } = options;
  const parsed = parseWorkflow(workflow);
  const bound = bindArguments(parsed, options.arguments ?? {});
  const absent = Object.keys(parsed.inputs ?? {}).filter((name) => !bound.has(name));
  const { steps, outputs } = planWorkflow(parsed, registry, absent);
  const pending = new Map(steps.map((step) => [step, atStep(step.id, () => prepare(step, bound, resolve))]));

  // Each use of an output has its own outlet, so a value is let go with the last operator that needs it.
  const outlets = [
    ...outputs.values(),
    ...steps.flatMap(({ connections }) =>
      connections.flatMap(({ source }) => ("outlet" in source ? [source.outlet] : [])),
    ),
  ];
  const waiting = new Map<Outlet, PinValue>();
  const take = (outlet: Outlet) => {
    const value = waiting.get(outlet) as PinValue;
    waiting.delete(outlet);
    return value;
  };

  const context = createContext(options);
  function runStep(step: Step): void {
    const connections = (pending.get(step) ?? []).map(({ source, ...slot }) => ({
      ...slot,
      source: "value" in source ? source.value : take(source.outlet),
    }));
    pending.delete(step);
    const produced = runConnected(step.operator, connections, { ...context, config: step.config });
    for (const outlet of outlets) if (outlet.step === step) waiting.set(outlet, valueAt(outlet, produced));
  }

  steps.forEach((step, i) => {
    monitor.progress({ phase: `running ${step.id}`, fraction: i / steps.length });
    atStep(step.id, () => runStep(step));
  });
  return Object.fromEntries(Array.from(outputs, ([name, outlet]) => [name, take(outlet)]));
}
