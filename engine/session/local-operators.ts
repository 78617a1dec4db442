import type { PinValue } from "../../core/data/index.js";
import type { OperatorSpecification } from "../../core/operators/specification.js";
import type { Workflow, WorkflowArgument } from "../../core/operators/workflow.js";
import { endPython } from "../base/python/bridge.js";
import { StreamsPool } from "../data/streams.js";
import { openResult } from "../formats/open-result.js";
import { createOperatorRegistry } from "../operators/built-in.js";
import { type Config, type OperatorInputs, runOperator } from "../operators/framework/index.js";
import { runWorkflow } from "../operators/workflow/index.js";

/** DPF's operators in this process. The files that data sources name stay open, a few at a time, until `release`. */
export class LocalOperators {
  readonly #registry = createOperatorRegistry();
  readonly #streams = new StreamsPool(openResult);

  list(): OperatorSpecification[] {
    return this.#registry.list().map(({ specification }) => specification);
  }

  /** Inputs go by pin name or number, and outputs come by name. */
  run(
    name: string,
    inputs: OperatorInputs,
    config?: Config,
  ): Readonly<Record<string, PinValue | PinValue[] | undefined>> {
    return runOperator(this.#registry.get(name), inputs, { config, streams: this.#streams });
  }

  /** Gives the workflow's exposed outputs by name. */
  runWorkflow(
    workflow: Workflow,
    values?: Readonly<Record<string, WorkflowArgument>>,
  ): Readonly<Record<string, PinValue>> {
    return runWorkflow(workflow, { registry: this.#registry, arguments: values, streams: this.#streams });
  }

  release(): void {
    this.#streams.releaseHandles();
    endPython();
  }
}
