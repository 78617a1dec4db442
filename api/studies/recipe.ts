import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { checkName } from "../../engine/definition/names.js";
import { checkAtMostOne, requestInvalid } from "../errors.js";
import type { ParameterTable } from "./parameter-table.js";

type Request = Schemas["StudyRequest"];
type Definition = Schemas["ModelDefinition"];

/** What every row of a study does. */
export interface Recipe extends Pick<
  Request,
  "definition" | "targets" | "input" | "snippets" | "allowIgnore" | "allowUnused" | "outputs"
> {
  /** The name of the deck in the working folder. */
  readonly deck?: string;
  /** The columns that the model is given. */
  readonly parameters: readonly string[];
}

export const outputName = (output: Schemas["StudyOutput"]) => (typeof output === "string" ? output : output.name);

export const sameName = (a: string, b: string) => a.toUpperCase() === b.toUpperCase();

/** The object and the key at which a JSON pointer ends, if it ends at a number or a text. */
function placeOf(definition: Definition, pointer: string): [Record<string, unknown>, string] | undefined {
  const keys = pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  let [holder, value]: unknown[] = [undefined, definition];
  for (const key of keys) {
    if (typeof value !== "object" || value === null || !Object.keys(value).includes(key)) return undefined;
    [holder, value] = [value, (value as Record<string, unknown>)[key]];
  }
  return ["number", "string"].includes(typeof value) ? [holder as Record<string, unknown>, keys.at(-1)!] : undefined;
}

/** The typed model with a row's values at their targets. */
export function definitionFor({ definition, targets = {} }: Recipe, values: ReadonlyMap<string, number | string>) {
  const own = structuredClone(definition);
  for (const [name, pointers] of Object.entries(targets)) {
    for (const pointer of pointers) {
      const [holder, key] = placeOf(own!, pointer)!;
      holder[key] = values.get(name.toUpperCase());
    }
  }
  return own;
}

function checkTargets({ definition = {}, targets = {} }: Request, parameters: readonly string[]): void {
  const taken = new Set<string>();
  for (const [name, pointers] of Object.entries(targets)) {
    const refusal = (message: string, remedy: string) => requestInvalid(`body.targets.${name}`, message, remedy);
    if (!parameters.some((own) => sameName(own, name))) {
      throw refusal(`The table has no parameter ${name}.`, `Use one of: ${parameters.join(", ")}.`);
    }
    for (const pointer of pointers) {
      if (taken.has(pointer)) throw refusal(`${pointer} is a target twice.`, "Give each place one parameter.");
      taken.add(pointer);
      if (placeOf(definition, pointer)) continue;
      const remedy = "Point at a value that the definition gives, as in /sections/0/thickness.";
      throw refusal(`The definition has no number or text at ${pointer}.`, remedy);
    }
  }
}

function checkParameterName(name: string): void {
  try {
    checkName("parameter", name.toUpperCase());
  } catch (error) {
    const { code, message, remedy, details } = GussetError.from(error);
    throw new GussetError(code, {
      message,
      details,
      remedy: `${remedy} A column that only names rows goes in labels.`,
    });
  }
}

function checkColumns({ columns, rows }: ParameterTable, { labels = [], outputs }: Request): void {
  if (rows.length === 0) throw requestInvalid("body", "The table has no rows.", "Give a header and at least one row.");
  const unknown = labels.find((label) => !columns.some((name) => sameName(name, label)));
  if (unknown !== undefined) {
    throw requestInvalid("body.labels", `The table has no column "${unknown}".`, `Use one of: ${columns.join(", ")}.`);
  }
  const seen = new Set<string>();
  for (const name of [...columns, ...outputs.map(outputName)]) {
    if (seen.has(name.toUpperCase())) {
      throw requestInvalid("body", `Two columns or outputs are named "${name}".`, "Give each a name of its own.");
    }
    seen.add(name.toUpperCase());
  }
}

/** Refuses what could not work for any row. */
export function recipeOf(request: Request, table: ParameterTable, deck?: string): Recipe {
  const { definition, targets, input, snippets, allowIgnore, allowUnused, outputs, labels = [] } = request;
  checkAtMostOne("body", request, "definition", "modelId");
  checkAtMostOne("body", request, "input", "file");
  if ((definition ?? request.modelId ?? input ?? deck) === undefined) {
    throw requestInvalid("body", "The study has no model.", "Give input, file, definition or modelId.");
  }
  checkColumns(table, request);
  const parameters = table.columns.filter((name) => !labels.some((label) => sameName(label, name)));
  if (parameters.length === 0) throw requestInvalid("body", "The table has no parameter.", "Give one to vary.");
  parameters.forEach(checkParameterName);
  for (const output of outputs) if (typeof output === "string") checkName("parameter", output.toUpperCase());
  checkTargets(request, parameters);
  return { definition, targets, input, deck, snippets, allowIgnore, allowUnused, outputs, parameters };
}
