// A plugin's operators: their specifications are checked when they load, and their outputs after each run.
import { Collection, Field, pinTypeOf, type PinValue } from "../../core/data/index.js";
import { WIRE_TYPES } from "../../core/data/wire.js";
import type { PinSpecification } from "../../core/operators/specification.js";
import type { Routine } from "../base/routines/routine.js";
import { acceptsType } from "../operators/framework/conversions.js";
import type { Operator } from "../operators/framework/operator.js";

const PIN_TYPES: readonly string[] = [...WIRE_TYPES, "streams_container", "any"];

function checkPins(routine: Routine<Operator>, pins: readonly PinSpecification[]): void {
  pins.forEach(({ pin, name, types }, k) => {
    const unknown = types.length === 0 ? "none" : types.find((type) => !PIN_TYPES.includes(type));
    if (unknown)
      throw routine.failure(`gives the pin ${name} the type ${unknown}, and not one of ${PIN_TYPES.join(", ")}`);
    const isTaken = k > 0 && (pins[k - 1].pin === pin || pins[k - 1].repeats);
    if (!Number.isInteger(pin) || isTaken)
      throw routine.failure(`gives the pin ${name} the number ${pin}, which is not free`);
  });
}

function numbersIn(value: unknown): ArrayLike<number>[] {
  if (value instanceof Collection) return [...value].flatMap(numbersIn);
  if (value instanceof Field) return [value.data];
  if (typeof value === "number") return [[value]];
  if (Array.isArray(value)) return typeof value[0] === "number" ? [value] : value.flatMap(numbersIn);
  return value instanceof Float64Array ? [value] : [];
}

const hasGaps = (value: unknown) => numbersIn(value).some((values) => Array.prototype.some.call(values, Number.isNaN));

function checkOutput(routine: Routine<Operator>, pin: PinSpecification, value: unknown, mayHaveGaps: boolean): void {
  if (value === undefined && pin.optional) return;
  for (const one of pin.repeats && Array.isArray(value) ? value : [value]) {
    const type = one === undefined || one === null ? undefined : pinTypeOf(one as PinValue);
    if (!type || !acceptsType(pin, type)) {
      throw routine.failure(`gave ${type ?? "no value"} on the pin ${pin.name}, which takes ${pin.types.join(" or ")}`);
    }
  }
  if (!mayHaveGaps) for (const values of numbersIn(value)) routine.numbers(values, undefined, `the pin ${pin.name}`);
}

export function guardedOperator(routine: Routine<Operator>): Operator {
  const { specification } = routine.part;
  checkPins(routine, specification.inputs);
  checkPins(routine, specification.outputs);
  return {
    specification,
    run(inputs, context) {
      const outputs = routine.call((part) => part.run(inputs, context)) ?? {};
      // NaN stands for a missing value, so one that came in may go out.
      const mayHaveGaps = Object.values(inputs).some(hasGaps);
      for (const pin of specification.outputs) checkOutput(routine, pin, outputs[pin.name], mayHaveGaps);
      return outputs;
    },
  };
}
