// Operators written in Python, as DPF's CustomOperatorBase has them.
import { basename } from "node:path";
import type { PinValue } from "../../../core/data/index.js";
import { fromWire } from "../../../core/data/wire.js";
import { GussetError } from "../../../core/errors.js";
import { askPython, endPython, type PythonHost } from "../../base/python/bridge.js";
import { type NamedValues, type Operator, operator, type Pins } from "../framework/operator.js";
import { dpfRequests, forPython } from "./dpf-requests.js";

export interface DeclaredOperator {
  readonly name: string;
  readonly summary: string;
  readonly inputs: Pins;
  readonly outputs: Pins;
}

function ask<Value>(name: string, request: object, host: PythonHost): Value {
  const outcome = askPython<Value>(name, request, host);
  if (!outcome.failure) return outcome.value;
  const { summary, frames } = outcome.failure;
  const last = frames.at(-1);
  throw new GussetError("python_failed", {
    message: `Python raised ${summary}${last ? ` at ${basename(last.file)}:${last.line}` : ""}.`,
    remedy: "Mend the Python code, or the input that it was given.",
  });
}

/** An operator has no output but its pins. */
const silentHost = (requests: PythonHost["requests"]): PythonHost => ({ requests, write() {}, poll() {} });

function byNumber(pins: Pins, values: NamedValues) {
  const entries = Object.entries(pins).flatMap(([name, { pin, repeats }]) => {
    const given = (repeats ? values[name] : [values[name]]) as (PinValue | undefined)[];
    return given.flatMap((value, k) => (value === undefined ? [] : [[pin + k, forPython(value)]]));
  });
  return Object.fromEntries(entries);
}

function byName(pins: Pins, values: Readonly<Record<number, unknown>>): NamedValues {
  const entries = Object.entries(pins).map(([name, { pin, repeats }]) => {
    const numbers = Object.keys(values).filter((own) => (repeats ? Number(own) >= pin : Number(own) === pin));
    const given = numbers.map((number) => fromWire(values[Number(number)], `pin ${number}`));
    return [name, repeats ? given : given[0]];
  });
  return Object.fromEntries(entries);
}

/** `path` is the plugin that holds it; without one, the running Python has it already. */
export const pythonOperator = (declared: DeclaredOperator, path?: string): Operator =>
  operator({
    ...declared,
    run(inputs, context) {
      const request = { path, name: declared.name, inputs: byNumber(declared.inputs, inputs as NamedValues) };
      return byName(declared.outputs, ask("runOperator", request, silentHost(dpfRequests(context)))) as never;
    },
  }) as Operator;

/** Those that `load_operators` of a Python file or package records. */
export function pythonOperators(path: string): Operator[] {
  try {
    return ask<DeclaredOperator[]>("loadOperators", { path }, silentHost({})).map((own) => pythonOperator(own, path));
  } finally {
    endPython();
  }
}
