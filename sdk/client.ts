import type { Schemas } from "../core/contract.js";
import { Keep, type Source, workflowOf } from "./chain.js";
import { Files } from "./files.js";
import { Jobs, type WaitOptions } from "./jobs.js";
import { KeptValues } from "./kept-values.js";
import { type Commands, type ModelRequest, Models, resultOf } from "./models.js";
import { Operators } from "./operators.js";
import { Results, type SolvedResult } from "./results.js";
import { Studies } from "./studies.js";
import {
  answerOf,
  type Api,
  AS_TEXT,
  type CallOptions,
  type ClientOptions,
  collect,
  createApi,
  itemsOf,
} from "./transport.js";
import { type Evaluated, Workflows } from "./workflows.js";

export interface SolveRequest extends ModelRequest {
  /** APDL to run on the model: a whole deck, or what `files` or `definition` still lack. */
  readonly input?: Commands;
  /** Whether a line of `input` that MAPDL ignores with a warning is a warning here too, and no error. */
  readonly allowIgnore?: boolean;
  /** APDL to run with the solve. Their outputs are in `result.job.snippets`. */
  readonly snippets?: Schemas["Snippet"][];
}

export interface SolveOptions extends WaitOptions {
  /** Keeps the model, with its jobs and files, as `result.info.modelId`. By default only the result is kept. */
  readonly keepModel?: boolean;
}

/** The client of one service. */
export class Gusset {
  readonly url: string;
  /** The plain client generated from the contract. It returns `{ data, error }`, and does not throw on a refusal. */
  readonly api: Api;
  readonly files: Files;
  readonly models: Models;
  readonly jobs: Jobs;
  readonly studies: Studies;
  readonly results: Results;
  readonly operators: Operators;
  readonly workflows: Workflows;
  readonly values: KeptValues;

  constructor(options: ClientOptions) {
    this.url = options.url;
    this.api = createApi(options);
    this.files = new Files(this.api);
    this.models = new Models(this.api);
    this.jobs = new Jobs(this.api);
    this.studies = new Studies(this.api);
    this.results = new Results(this.api);
    this.operators = new Operators(this.api);
    this.workflows = new Workflows(this.api);
    this.values = new KeptValues(this.api);
  }

  health(): Promise<Schemas["Health"]> {
    return answerOf(this.api.GET("/v1/health"));
  }

  /** In Prometheus's text format. */
  metrics(): Promise<string> {
    return answerOf(this.api.GET("/v1/metrics", AS_TEXT));
  }

  /** Those that the service was started with. */
  plugins(): Promise<Schemas["Plugin"][]> {
    return collect(itemsOf((cursor) => this.api.GET("/v1/plugins", { params: { query: { cursor } } })));
  }

  /** Runs chained operators in one request, and returns the named outputs. Those in `keep(...)` stay on the service. */
  async evaluate<Outputs extends Record<string, Source>>(
    outputs: Outputs,
    options?: CallOptions,
  ): Promise<Evaluated<Outputs>> {
    const keep = Object.keys(outputs).filter((name) => outputs[name] instanceof Keep);
    const run = await this.workflows.run(workflowOf(outputs), {}, { ...options, keep });
    return { ...run.outputs, ...run.kept } as Evaluated<Outputs>;
  }

  /** Makes a model, runs `input` on it, solves it unless `input` did, and returns the last result. */
  async solve(
    { input, allowIgnore, snippets, ...request }: SolveRequest,
    { keepModel, ...options }: SolveOptions = {},
  ): Promise<SolvedResult> {
    const model = await this.models.create(request, { signal: options.signal });
    try {
      const job = input === undefined ? undefined : await model.run(input, { ...options, allowIgnore });
      const isSolved = job?.results.length && !snippets;
      return isSolved ? await resultOf(this.api, job) : await model.solve({ ...options, snippets });
    } finally {
      // Failing to tidy up must not hide the result or the error.
      if (!keepModel) await model.delete().catch(() => undefined);
    }
  }
}
