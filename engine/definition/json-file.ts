import { GussetError } from "../../core/errors.js";
import { decodeText } from "../base/text.js";
import { checkSchema } from "./check-schema.js";
import type { ModelDefinition } from "./define.js";

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    throw new GussetError("json_invalid", {
      message: `The file is not JSON: ${message}.`,
      remedy: "Look for a missing or a trailing comma, a comment, or a name without double quotes.",
      details: { file, line },
    });
  }
}

/** The typed model that a JSON file holds. */
export function parseDefinition(bytes: Uint8Array, file: string): ModelDefinition {
  const definition = parseJson(decodeText(bytes), file);
  checkSchema(definition, "definition");
  return definition as ModelDefinition;
}
