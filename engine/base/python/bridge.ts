// The machine's CPython, as a child of this thread. Either side may ask the other while it waits for an answer.
import { decodeBundle, encodeBundle } from "../../../core/bundle.js";
import { type ErrorData, GussetError } from "../../../core/errors.js";
import { BlockingWorker } from "../blocking-worker.js";
import type { PipeAnswer, PipeRequest } from "./python-pipe.worker.js";

/** An exception that Python did not catch. */
export interface PythonFailure {
  /** As the last line of a traceback. */
  readonly summary: string;
  /** Those of the user's code, outermost first. */
  readonly frames: readonly { readonly file: string; readonly line: number }[];
  /** Where the exception was an error of ours. */
  readonly error?: ErrorData;
}

export type PythonOutcome<Value> =
  { readonly value: Value; readonly failure?: undefined } | { readonly failure: PythonFailure };

/** What Python may ask for, by name. */
export type Requests = Readonly<Record<string, (request: never) => unknown>>;

export interface PythonHost {
  readonly requests: Requests;
  /** Takes what Python writes. */
  write(text: string): void;
  /** Called while waiting. It may throw to cancel. */
  poll(): void;
}

type FromPython =
  { readonly ask: string; readonly request: never } | { readonly text: string } | PythonOutcome<unknown>;

export const pythonRefused = (subject: string) =>
  new GussetError("python_not_allowed", {
    kind: "unsupported",
    message: `${subject} runs arbitrary code on this machine, so Python is off.`,
    remedy: "Start Gusset with --allow-python, if you trust everyone who can send it input.",
  });

const pipe = new BlockingWorker<PipeRequest, PipeAnswer>("python-pipe");
let isRunning = false;

/** A fault in what Python asked for is its own to catch. A cancel or a limit is not. */
function answerTo(host: PythonHost, name: string, request: never): object {
  try {
    if (Object.hasOwn(host.requests, name)) return { value: host.requests[name](request) };
    throw new GussetError("python_failed", {
      message: `"${name}" cannot be used here.`,
      remedy: "Use mapdl and results only in a *PYTHON block.",
    });
  } catch (thrown) {
    const error = GussetError.from(thrown);
    if (["cancelled", "limit", "internal"].includes(error.kind)) throw error;
    return { error: error.toJSON() };
  }
}

/** Starts Python if it is not running. It then lasts until `endPython`. */
export function askPython<Value>(name: string, request: object, host: PythonHost): PythonOutcome<Value> {
  isRunning = true;
  try {
    for (let message: object | undefined = { ask: name, request }; ;) {
      const { frame, stray } = pipe.call({ frame: message && encodeBundle(message) }, host.poll);
      const received = decodeBundle(frame!) as FromPython;
      if (stray) host.write(stray);
      if ("ask" in received) message = answerTo(host, received.ask, received.request);
      else if ("text" in received) message = void host.write(received.text);
      else return received as PythonOutcome<Value>;
    }
  } catch (error) {
    endPython();
    throw error;
  }
}

/** Ends the child, with its variables and whatever it started. */
export function endPython(): void {
  if (isRunning) pipe.call({ end: true }, () => undefined);
  isRunning = false;
}
