import { notSupported } from "../../../core/errors.js";
import type { Context } from "./context.js";
import { fileLines, findMacroFile } from "./macros.js";
import { parseLine } from "./statement.js";

/** Anything else could change the model under the solver. */
const HARMLESS = /^(\*(SET|GET|DIM|DEL|STAT\w*|IF|ELSE\w*|ENDIF|DO|ENDDO|EXIT|CYCL\w*|V[A-Z]+)|\/COM|C\*\*\*)$/;

/** The way to run a macro such as ussfin.mac in the middle of a solve, if the file is there. */
export function hookMacro(context: Context, name: string): (() => void) | undefined {
  const file = findMacroFile(context, name);
  if (!file) return undefined;
  const isFormat = (line: string) => line.trimStart().startsWith("(");
  const statements = fileLines(context, file).flatMap((line) => (isFormat(line) ? [] : parseLine(line)));
  const other = statements.find((statement) => !HARMLESS.test(statement.name));
  if (!other) return () => context.input(file);
  throw notSupported(`${other.name} in ${file}`, "During a solve, a macro may only work with parameters and print.");
}
