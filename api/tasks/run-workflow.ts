import { join } from "node:path";
import type { Format, Schemas } from "../../core/contract.js";
import { toWire } from "../../core/data/wire.js";
import type { Workflow, WorkflowArgument } from "../../core/operators/workflow.js";
import { createOperatorRegistry } from "../../engine/operators/built-in.js";
import * as workflows from "../../engine/operators/workflow/index.js";
import { encode } from "../encoding/encoded.js";
import { requestInvalid } from "../errors.js";
import { now } from "../service/context.js";
import type { TaskContext } from "./context.js";
import { saveKept } from "./kept-values.js";
import { type References, RunSurroundings } from "./run-references.js";
import { filesWritten } from "./written-files.js";

interface RunTask {
  readonly id: string;
  readonly request: Schemas["WorkflowRunRequest"];
  readonly references: References;
  /** Where operators write. */
  readonly workFolder: string;
  /** Where kept outputs go, under their ids. */
  readonly keepFolder: string;
  readonly format: Format;
}

// The contract's types differ from the engine's only in what is read-only, and in leaving values to the engine to check.

export const listOperators = (_: object) =>
  createOperatorRegistry()
    .list()
    .map(({ specification }) => specification as Schemas["Operator"]);

export const describeOperator = ({ name }: { name: string }) =>
  createOperatorRegistry().get(name).specification as Schemas["Operator"];

export function checkWorkflow({ workflow }: { workflow: Schemas["Workflow"] }): void {
  workflows.checkWorkflow(workflow as Workflow, createOperatorRegistry());
}

function checkKeep({ workflow, keep = [] }: RunTask["request"]): void {
  const outputs = Object.keys(workflow.outputs ?? {});
  const unknown = keep.findIndex((name) => !outputs.includes(name));
  if (unknown < 0) return;
  const remedy = `The outputs are: ${outputs.join(", ") || "none"}.`;
  throw requestInvalid(`body.keep[${unknown}]`, `There is no output "${keep[unknown]}" to keep.`, remedy);
}

/** The answer, with the kept values and the files that the service must store before it sends that. */
export async function runWorkflow(task: RunTask, { sources }: TaskContext) {
  const { workflow, keep = [] } = task.request;
  checkKeep(task.request);
  const surroundings = new RunSurroundings(task.workFolder, task.references, sources);
  try {
    const values = workflows.runWorkflow(workflow as Workflow, {
      registry: createOperatorRegistry(),
      arguments: task.request.arguments as Record<string, WorkflowArgument>,
      files: surroundings.files,
      streams: surroundings.streams,
      resolve: (reference, pin) => surroundings.resolve(reference, pin),
    });
    const kept = keep.map((name, i) => {
      const id = `${task.id}-${i}`;
      return { id, ...saveKept(values[name], join(task.keepFolder, id)), createdAt: now() };
    });
    const sent = Object.entries(values).filter(([name]) => !keep.includes(name));
    const written = await filesWritten(task.id, task.workFolder);
    const answer = await encode(task.format, {
      outputs: Object.fromEntries(sent.map(([name, value]) => [name, toWire(value, true)])),
      kept: Object.fromEntries(keep.map((name, i) => [name, kept[i]])),
      files: written.map(({ file }) => file),
    });
    return { answer, kept, written };
  } finally {
    surroundings.release();
  }
}
