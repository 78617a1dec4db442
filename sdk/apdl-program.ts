// APDL driven from TypeScript. Commands are gathered, and sent only when a value is needed or `flush` is called.
import { comparesAs, type Comparison, passCount, TINY } from "../core/apdl-rules.js";
import { commandLine, type Value } from "./apdl-fields.js";
import { COMMAND_FIELDS, type CommandMethods } from "./generated/commands.js";
import type { WaitOptions } from "./jobs.js";
import type { CommandOptions, Model } from "./models.js";

export type ProgramOptions = Pick<CommandOptions, "allowIgnore" | "mute" | "pictures"> & WaitOptions;

class Program {
  readonly #model: Model;
  readonly #options: ProgramOptions;
  readonly #lines: string[] = [];
  #variableCount = 0;

  constructor(model: Model, options: ProgramOptions) {
    this.#model = model;
    this.#options = options;
  }

  /** Adds lines as they are: a format, a block of data, or a command with no method. */
  raw(...lines: string[]): this {
    for (const line of lines) this.#lines.push(line);
    return this;
  }

  /** Sets a parameter of the model, or array elements down a column. Text is an expression. */
  assign(target: string, ...values: (Value | undefined)[]): this {
    return this.raw(commandLine("*SET par values*20", [target, ...values]));
  }

  /** A parameter that nothing else uses, as the arguments of a macro are. Gives its name. */
  variable(value: Value = 0): string {
    const name = `_LOCAL${++this.#variableCount}`;
    this.assign(name, value);
    return name;
  }

  /** Runs what has been gathered, as one job. */
  async flush(): Promise<void> {
    await this.evaluate();
  }

  /** The values of expressions, after all that was gathered has run. */
  async evaluate(...expressions: Value[]): Promise<(number | string)[]> {
    const isKnown = expressions.every((expression) => typeof expression === "number");
    if (isKnown && (expressions.length > 0 || this.#lines.length === 0)) return expressions;
    expressions.forEach((expression, k) => this.assign(`_VALUE${k}`, expression));
    const { parameters } = await this.#model.run(this.#lines.splice(0), this.#options);
    return expressions.map((_, k) => parameters[`_VALUE${k}`] ?? NaN);
  }

  /** As *IF decides. */
  async holds(left: Value, comparison: Comparison, right: Value): Promise<boolean> {
    const [a, b] = await this.evaluate(left, right);
    return comparesAs(a, comparison, b);
  }

  /** As *DOWHILE decides. */
  async isPositive(expression: Value): Promise<boolean> {
    return Number((await this.evaluate(expression))[0]) > TINY;
  }

  /** As *DO counts. The parameter is set for each pass. */
  async *loop(parameter: string, first: Value, last: Value, increment: Value = 1): AsyncGenerator<number> {
    const [from, to, given] = (await this.evaluate(first, last, increment)).map(Number);
    const step = given || 1;
    for (let pass = 0; pass < passCount(from, to, step); pass++) {
      this.assign(parameter, from + pass * step);
      yield from + pass * step;
    }
  }
}

for (const [method, specification] of Object.entries(COMMAND_FIELDS)) {
  Object.defineProperty(Program.prototype, method, {
    value(this: Program, ...fields: unknown[]) {
      return this.raw(commandLine(specification, fields));
    },
  });
}

/** A method for each command, as `apdl` has, and the means to branch and loop on the model's values. */
export interface ApdlProgram extends CommandMethods<ApdlProgram>, Pick<Program, keyof Program> {}

export const apdlProgram = (model: Model, options: ProgramOptions = {}) =>
  new Program(model, options) as unknown as ApdlProgram;
