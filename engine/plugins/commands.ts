// A plugin's APDL commands.
import type { FieldsContainer } from "../../core/data/index.js";
import {
  type Command,
  command,
  type Context,
  type Field,
  fileName,
  integer,
  name,
  number,
  type Processor,
  text,
} from "../apdl/core/index.js";
import { splitFields } from "../apdl/core/statement.js";
import { getValue } from "../apdl/language/assignment.js";
import { currentContents, currentOrigin, openOrigin, sourceOf } from "../apdl/post1/database.js";
import { outsidePlugins, type Routine } from "../base/routines/routine.js";
import { ModelView } from "../model/model-view.js";
import { type ReadOptions, readResult } from "../post/read-result.js";

export interface CommandContext {
  readonly model: ModelView;
  /** Runs APDL, which is how a command changes the model. */
  run(commands: string): void;
  /** A `*GET`, from its entity on: `get("NODE", 7, "U", "Z")`. */
  get(...fields: (number | string)[]): number | string;
  /** A result by DPF's name: of the set that POST1 holds, unless the options choose sets, times or steps. */
  result(name: string, options?: ReadOptions): FieldsContainer;
  /** The path of a file in the working folder. */
  pathOf(name: string): string;
  print(text: string): void;
  warn(message: string): void;
}

/** `text` takes the rest of the line. */
const FIELD_TYPES = { number, integer, name, file: fileName, text };

type FieldTypes = Readonly<Record<string, keyof typeof FIELD_TYPES>>;
type ValuesOf<Fields extends FieldTypes> = {
  readonly [Name in keyof Fields]: (Fields[Name] extends "number" | "integer" ? number : string) | undefined;
};

export interface UserCommand<Fields extends FieldTypes = FieldTypes> {
  readonly name: string;
  readonly summary?: string;
  /** Everywhere, if left out. */
  readonly processors?: readonly Processor[];
  /** In the order of the line. A blank one is undefined. */
  readonly fields?: Fields;
  run(context: CommandContext, fields: ValuesOf<Fields>): void;
}

/** Gives `run` the types of its fields. */
export const defineCommand = <const Fields extends FieldTypes>(definition: UserCommand<Fields>) =>
  definition as unknown as UserCommand;

function resultIn(context: Context, result: string, options: ReadOptions = {}): FieldsContainer {
  const choosesSets = (options.sets ?? options.times ?? options.steps) !== undefined;
  const source = choosesSets
    ? openOrigin(context, currentOrigin(context))
    : sourceOf(context, currentContents(context));
  return readResult(source, result, options);
}

const contextFor = (context: Context): CommandContext => ({
  model: new ModelView(context),
  run: (commands) => outsidePlugins(() => context.execute(commands)),
  get: (...fields) => outsidePlugins(() => getValue(context, splitFields(fields.join()))),
  result: (result, options) => outsidePlugins(() => resultIn(context, result, options)),
  pathOf: (file) => context.workspace.resolve(file),
  print: (line) => context.print(String(line)),
  warn: (message) => context.warn(String(message)),
});

export function commandOf(routine: Routine<UserCommand>): Command {
  const { part } = routine;
  const fields = Object.entries(part.fields ?? {}).map(([field, type]): [string, Field<unknown>] => {
    if (Object.hasOwn(FIELD_TYPES, type)) return [field, FIELD_TYPES[type]()];
    throw routine.failure(`has a field of the type ${type}, and not one of ${Object.keys(FIELD_TYPES).join(", ")}`);
  });
  return command({
    name: part.name.toUpperCase(),
    summary: part.summary ?? "",
    processors: part.processors,
    fields: Object.fromEntries(fields),
    run: (context, values) => routine.call(() => part.run(contextFor(context), values as ValuesOf<FieldTypes>)),
  });
}
