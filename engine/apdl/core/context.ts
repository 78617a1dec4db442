import type { GussetError } from "../../../core/errors.js";
import type { Monitor } from "../../base/monitor.js";
import type { Workspace } from "../../base/workspace.js";
import type { ResultStore } from "../../data/result-store.js";
import type { Model } from "../../model/model.js";
import type { Parameter } from "../../model/parameters.js";
import type { States } from "./state.js";
import type { Vocabulary } from "./vocabulary.js";

export const PROCESSORS = ["BEGIN", "PREP7", "SOLU", "POST1", "POST26"] as const;
export type Processor = (typeof PROCESSORS)[number];

/** `read` builds the model without solving or post-processing, and lists what is not built instead of failing. */
export type Mode = "run" | "read";

export type Scalar = number | string;

/** What a command, a `*GET` item or a get function works with. */
export interface Context {
  /** /CLEAR and RESUME replace the model, so do not keep it between commands. */
  readonly model: Model;
  readonly workspace: Workspace;
  readonly results: ResultStore;
  readonly monitor: Monitor;
  readonly mode: Mode;
  /** Whether the request asks for pictures, whatever /SHOW says. */
  readonly wantsPictures: boolean;
  readonly processor: Processor;
  /** Reach these through `defineState`. */
  readonly states: States;
  readonly vocabulary: Vocabulary;

  /** The file and line being run. */
  place(): { file?: string; line?: number };
  /** Writes a line, or several, to the output. */
  print(text: string): void;
  /** Warns, naming the file and line. */
  warn(message: string): void;
  /** For a slip that MAPDL passes over with a warning. Throws it in a strict run; otherwise warns and returns. */
  tolerate(slip: GussetError): void;
  /** For something not built. Throws it, except in `read` mode, where the model lists it and the command goes on. */
  refuse(error: GussetError): void;

  evaluate(expression: string): Scalar;
  number(expression: string): number;
  /** By upper-case name. Inside a macro, ARG1 to AR99 are its own. */
  parameter(name: string): Parameter | undefined;
  /** As `parameter`, where the value is used and not only looked at. A study checks that its values are. */
  useParameter(name: string): Parameter | undefined;
  /** Sets a parameter, or an array element such as `A(2,I)`. */
  assign(target: string, value: Parameter): void;

  /** Runs a file, as /INPUT does. */
  input(fileName: string): void;
  /** Runs commands as if they stood in place of the current one. */
  execute(commands: string): void;
}
