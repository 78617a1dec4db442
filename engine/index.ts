// The engine as a library, with no service. Every call is synchronous. All that is exported here is a promise.
export * from "../core/data/index.js";
export { type ErrorDetails, type ErrorKind, GussetError } from "../core/errors.js";
export type { OperatorSpecification, PinSpecification } from "../core/operators/specification.js";
export type { Workflow } from "../core/operators/workflow.js";
export type { Progress } from "./base/monitor.js";
export type { ElementValues, NodalValues, ResultHeader, ResultSet, ResultSource } from "./data/result-source.js";
export { StreamsContainer } from "./data/streams.js";
export type { ModelDefinition } from "./definition/index.js";
export { type LoadedPlugins, type LoadOptions, loadPlugins } from "./plugins/load.js";
export type { ReportRequest } from "./plot/report/report.js";
export type { GraphOptions } from "./plot/result-graph.js";
export type { ImageOptions } from "./plot/result-image.js";
export type { ReadOptions } from "./post/read-options.js";
export {
  LocalModel,
  type LocalModelOptions,
  type LocalRunOptions,
  type LocalSolveOptions,
} from "./session/local-model.js";
export { LocalOperators } from "./session/local-operators.js";
export { LocalResult } from "./session/local-result.js";
