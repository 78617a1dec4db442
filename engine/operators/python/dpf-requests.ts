// What Python's `dpf` asks of the engine.
import type { PinValue } from "../../../core/data/index.js";
import { fromWire, type TaggedValue, toWire } from "../../../core/data/wire.js";
import { StreamsContainer } from "../../data/streams.js";
import { createOperatorRegistry } from "../built-in.js";
import type { Config, OperatorContext, OperatorInputs } from "../framework/index.js";
import { runOperator } from "../framework/run.js";

export interface OperatorRequest {
  readonly name: string;
  /** By pin number. */
  readonly inputs: Readonly<Record<string, unknown>>;
  readonly config?: Config;
}

/** Open streams stay here. Python gets the files that they read, which every pin for streams also takes. */
export const forPython = (value: PinValue): TaggedValue =>
  toWire(value instanceof StreamsContainer ? value.dataSources : value, true);

export function dpfRequests(context: OperatorContext, registry = createOperatorRegistry()) {
  return {
    operatorNames: () => registry.list().map(({ specification }) => specification.name),

    specification: ({ name }: { name: string }) => registry.get(name).specification,

    /** Answers by pin number. */
    runOperator({ name, inputs, config }: OperatorRequest) {
      const operator = registry.get(name);
      const { inputs: inputPins, outputs: outputPins } = operator.specification;
      const given = Object.entries(inputs).map(([pin, json]) => {
        const value = fromWire(json, `pin ${pin}`);
        const isForStreams = inputPins.some((own) => own.pin === Number(pin) && own.name === "streams_container");
        return [isForStreams ? "data_sources" : pin, value];
      });
      const outputs = runOperator(operator, Object.fromEntries(given) as OperatorInputs, { ...context, config });
      const numbered = outputPins.flatMap(({ pin, name: own, repeats }) => {
        const values = (repeats ? (outputs[own] ?? []) : [outputs[own]]) as (PinValue | undefined)[];
        return values.flatMap((value, k) => (value === undefined ? [] : [[pin + k, forPython(value)]]));
      });
      return Object.fromEntries(numbered);
    },
  };
}
