import type { Schemas } from "../../core/contract.js";
import type { FieldsContainer } from "../../core/data/index.js";
import { GussetError } from "../../core/errors.js";
import type { ResultSource } from "../../engine/data/result-source.js";
import type { Session } from "../../engine/session/session.js";
import { readField } from "../tasks/read-result.js";

type Output = Schemas["StudyOutput"];
type ResultOutput = Schemas["StudyResultOutput"];

/** What a row has left to take its outputs from. */
export interface RowEnd {
  readonly session: Session;
  /** The scalars that the row itself set, by upper-case name. */
  readonly parameters: ReadonlyMap<string, number | string>;
  readonly result?: ResultSource;
}

const missing = (message: string, remedy: string) => new GussetError("output_missing", { message, remedy });

export const readsResult = (output: Output): output is ResultOutput => typeof output === "object" && "result" in output;

/** Each value of the fields. A vector counts by its length. */
function* valuesIn(container: FieldsContainer, { result, reduce, complex }: ResultOutput): Generator<number> {
  if (complex === undefined && container.labels.includes("complex")) {
    throw missing(
      `${result} is complex, so its ${reduce} is not one number.`,
      "Choose a part with complex, such as amplitude.",
    );
  }
  for (const { data, componentCount } of container.fields) {
    const isVector = componentCount === 3 && ["max", "maxAbs"].includes(reduce);
    if (componentCount !== 1 && !isVector) {
      throw missing(
        `${result} has ${componentCount} components, so its ${reduce} is not one number.`,
        `Name a component, as in ${result}_X.`,
      );
    }
    for (let at = 0; at < data.length; at += componentCount) {
      yield isVector ? Math.hypot(data[at], data[at + 1], data[at + 2]) : data[at];
    }
  }
}

function reduced(source: ResultSource, output: ResultOutput): number {
  const { name: _name, result, reduce, ...query } = output;
  let [min, max, sum, count] = [Infinity, -Infinity, 0, 0];
  for (const value of valuesIn(readField(source, result, query), output)) {
    if (Number.isNaN(value)) continue;
    [min, max, sum, count] = [Math.min(min, value), Math.max(max, value), sum + value, count + 1];
  }
  if (count === 0) throw missing(`${result} has no values there.`, "Check the result's name and the selection.");
  return { min, max, sum, mean: sum / count, maxAbs: Math.max(-min, max) }[reduce];
}

export function outputValue(output: Output, { session, parameters, result }: RowEnd): number | string {
  if (typeof output === "string") {
    const value = parameters.get(output.toUpperCase());
    if (value !== undefined) return value;
    throw missing(`The row set no scalar parameter ${output}.`, "Set it in the deck or a snippet, as with *GET.");
  }
  if (!readsResult(output)) return session.query(output.get);
  if (result) return reduced(result, output);
  throw missing(`The row wrote no result to read ${output.result} from.`, "See the row's output.");
}
