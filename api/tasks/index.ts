import { changeModel } from "./change-model.js";
import type { TaskContext } from "./context.js";
import { drawResultGraph, drawResultImage, writeResultReport } from "./draw-result.js";
import { exportResult } from "./export-result.js";
import {
  listModelParameters,
  queryModel,
  readModelGeometry,
  readModelMesh,
  readModelParameter,
  readModelSelection,
} from "./read-model.js";
import {
  describeResult,
  listResultParameters,
  readResultField,
  readResultMesh,
  readResultSelection,
} from "./read-result.js";
import * as skinTasks from "./read-skin.js";
import { readKeptValue } from "./kept-values.js";
import { runRow } from "./run-row.js";
import { runResultSnippet } from "./run-snippet.js";
import { checkWorkflow, describeOperator, listOperators, runWorkflow } from "./run-workflow.js";
import { selectInResult } from "./select-in-result.js";

/** Everything that the service asks of the engine. Inputs and outputs are plain data, as they cross threads. */
export const TASKS = {
  changeModel,
  runRow,
  listModelParameters,
  queryModel,
  readModelGeometry,
  readModelMesh,
  readModelParameter,
  readModelSelection,
  describeResult,
  exportResult,
  drawResultImage,
  drawResultGraph,
  writeResultReport,
  listResultParameters,
  readResultField,
  readResultMesh,
  readResultSelection,
  ...skinTasks,
  selectInResult,
  runResultSnippet,
  listPlugins: (_: object, { plugins }: TaskContext) => [...plugins],
  listOperators,
  describeOperator,
  checkWorkflow,
  runWorkflow,
  readKeptValue,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
