export { bandColours, type Colour, DEFAULT_BANDS, hexOf, PALETTE_NAMES, type PaletteName } from "../core/colours.js";
export type { operations, paths, Schemas } from "../core/contract.js";
export * from "../core/data/index.js";
export { type ErrorDetails, type ErrorKind, GussetError } from "../core/errors.js";
export type { NumericArray as ArrayParameter, ParameterValue } from "../core/parameters.js";
export type { Cut, Extreme, LoadGroup, Skin, SkinValues } from "../core/skin.js";
export { type Apdl, apdl } from "./apdl.js";
export type { Value } from "./apdl-fields.js";
export { type ApdlProgram, apdlProgram, type ProgramOptions } from "./apdl-program.js";
export { Gusset, type SolveOptions, type SolveRequest } from "./client.js";
export { ApiError, ConnectionError, JobError } from "./errors.js";
export type { FileContent, Files, FileSource, StoredFile, Upload } from "./files.js";
export type { Job, JobEvent, Jobs, JobSummary, Progress, WaitOptions } from "./jobs.js";
export type {
  ModelFiles,
  ModelParameters,
  ModelSelections,
  Selection,
  SelectionSummary,
  WorkingFile,
} from "./model-parts.js";
export type {
  Change,
  CommandOptions,
  Commands,
  Geometry,
  Model,
  ModelDefinition,
  ModelInfo,
  ModelRequest,
  Models,
} from "./models.js";
export type {
  ExportFormat,
  ExportOptions,
  FieldOptions,
  GraphOptions,
  ImageOptions,
  Result,
  Results,
  ResultSelections,
  ResultSummary,
  SelectionCriteria,
  SolvedResult,
} from "./results.js";
export type {
  Studies,
  Study,
  StudyOutput,
  StudyRequest,
  StudyRow,
  StudyRunOptions,
  StudyTable,
  StudyWaitOptions,
} from "./studies.js";
export type { Api, CallOptions, ClientOptions, CreateOptions, ListOptions } from "./transport.js";
export type { OperatorSpecification, PinSpecification } from "../core/operators/specification.js";
export type { Reference, Workflow } from "../core/operators/workflow.js";
export {
  type Argument,
  type Config,
  type Feed,
  input,
  type Input,
  keep,
  type Keep,
  operator,
  type OperatorCall,
  type Output,
  workflowOf,
} from "./chain.js";
export type { KeptValue, KeptValues } from "./kept-values.js";
export { type Operators, ops } from "./operators.js";
export type { Evaluated, Run, RunOptions, StoredWorkflow, Workflows } from "./workflows.js";
