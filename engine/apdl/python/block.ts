// *PYTHON ... *ENDPY
import { GussetError } from "../../../core/errors.js";
import { askPython, type PythonFailure, pythonRefused } from "../../base/python/bridge.js";
import { linesUpTo } from "../core/closing.js";
import { command, languageCommand, type Lines } from "../core/command.js";
import type { Interpreter } from "../core/interpreter.js";
import { mapdlRequests } from "./mapdl-requests.js";
import { resultRequests } from "./result-requests.js";

interface Block {
  readonly code: string;
  /** That of its first line of Python. */
  readonly firstLine: number;
}

function readCode(lines: Lines): Block {
  const firstLine = lines.lineNumber + 1;
  const body = linesUpTo(lines, /^\s*\*ENDPY\s*($|[,!])/i, "*PYTHON", "*ENDPY");
  return { code: body.join("\n"), firstLine };
}

/** The name under which Python knows a block. It holds the block's place, since a later block may call into it. */
const nameOf = (file: string | undefined, firstLine: number) => `<*PYTHON ${firstLine} ${file ?? ""}>`;

function errorOf({ summary, frames, error }: PythonFailure): GussetError {
  const inBlocks = frames.flatMap(({ file: name, line: pythonLine }) => {
    const [, firstLine, file] = /^<\*PYTHON (\d+) (.*)>$/s.exec(name) ?? [];
    return firstLine ? [{ ...(file && { file }), line: Number(firstLine) + pythonLine - 1, pythonLine }] : [];
  });
  const place = inBlocks.at(-1);
  const where = place
    ? `Line ${place.pythonLine} of the Python block, which is line ${place.line} of the input,`
    : "Python";
  return new GussetError(error?.code ?? "python_failed", {
    kind: error?.kind,
    message: error ? `${where} failed: ${error.message}` : `${where} raised ${summary}`,
    remedy: error?.remedy ?? "Mend the Python code, or catch the exception there.",
    details: { ...error?.details, ...place },
  });
}

function runBlock(context: Interpreter, { code, firstLine }: Block): void {
  if (!context.settings.allowPython) throw pythonRefused("*PYTHON");
  const request = { code, name: nameOf(context.place().file, firstLine), folder: context.workspace.folder };
  const results = resultRequests(context);
  try {
    const { failure } = askPython("runBlock", request, {
      requests: { ...mapdlRequests(context), ...results.requests },
      write: (text) => context.write(text),
      poll: () => context.monitor.progress({ phase: "running Python" }),
    });
    if (failure) throw errorOf(failure);
  } finally {
    results.release();
  }
}

const PYTHON = languageCommand({
  name: "*PYTHON",
  summary: "Run the lines up to *ENDPY in Python. It needs --allow-python.",
  fields: {},
  block: readCode,
  run: (context, _, block) => runBlock(context, block),
});

const ENDPY = command({ name: "*ENDPY", summary: "End the lines of a *PYTHON.", fields: {}, run() {} });

export const pythonCommands = [PYTHON, ENDPY];
