import type { OperatorSpecification } from "../core/operators/specification.js";
import { type Config, operator } from "./chain.js";
import type { BuiltInOperators } from "./generated/operators.js";
import { answerOf, type Api, AS_BUNDLE, bundleOf, collect, itemsOf, keyHeader } from "./transport.js";
import { type Arguments, argumentsJson, type Run, runOf, type RunOptions } from "./workflows.js";

/** Can be called as the operator of that name, or taken further to one in that category. */
function named(path: readonly string[]): unknown {
  const call = (inputs?: Record<string, unknown>, config?: Config) => operator(path.join("."), inputs, config);
  // Without `then`, so that awaiting or returning one is harmless.
  return new Proxy(call, {
    get: (_, name) => (typeof name === "string" && name !== "then" ? named([...path, name]) : undefined),
  });
}

/** The built-in operators with typed pins, to chain: `ops.math.norm_fc({ fields_container: displacement })`. */
export const ops = named([]) as BuiltInOperators;

interface OperatorRunOptions extends RunOptions {
  readonly config?: Config;
  /** The output pins wanted. By default, all that are not optional. */
  readonly outputs?: readonly string[];
}

export class Operators {
  constructor(private readonly api: Api) {}

  async list(): Promise<OperatorSpecification[]> {
    const page = (cursor?: string) => this.api.GET("/v1/operators", { params: { query: { cursor, limit: 1000 } } });
    return (await collect(itemsOf(page))) as OperatorSpecification[];
  }

  async get(name: string): Promise<OperatorSpecification> {
    return (await answerOf(
      this.api.GET("/v1/operators/{name}", { params: { path: { name } } }),
    )) as OperatorSpecification;
  }

  /** Runs one operator by name, with inputs by pin name or number. */
  async run(name: string, inputs: Arguments = {}, options: OperatorRunOptions = {}): Promise<Run> {
    const { config, outputs, keep, signal } = options;
    const params = { path: { name }, header: keyHeader(options) };
    const body = { inputs: argumentsJson(inputs), config, outputs: outputs?.slice(), keep: keep?.slice() };
    return runOf(
      this.api,
      await bundleOf(this.api.POST("/v1/operators/{name}/runs", { params, body, ...AS_BUNDLE, signal })),
    );
  }
}
