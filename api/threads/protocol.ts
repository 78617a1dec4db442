import type { Schemas } from "../../core/contract.js";
import type { ErrorData } from "../../core/errors.js";
import type { StatePage } from "../../db/models.js";
import type { SolveSource } from "../../db/results.js";
import type { EngineSettings } from "../settings.js";

// The messages between the service and an engine thread. A thread runs one task at a time.

export interface ThreadSetup {
  readonly settings: EngineSettings;
  /** One shared cell, by which the thread knows its share of the cores. */
  readonly runningJobs: Int32Array;
  /** Where it says which plugin it is inside. */
  readonly watch: SharedArrayBuffer;
}

/** What a task says while it runs. */
export type Report =
  | { readonly type: "progress"; readonly progress: Schemas["Progress"] }
  | { readonly type: "output" | "warning"; readonly text: string }
  | { readonly type: "solved"; readonly source: SolveSource };

export interface StoredState {
  readonly revision: string;
  readonly pages: readonly StatePage[];
}

export type ToThread =
  | { readonly type: "task"; readonly name: string; readonly input: unknown }
  | { readonly type: "state"; readonly state: StoredState }
  | { readonly type: "forget"; readonly key: string };

export type FromThread =
  | { readonly type: "reports"; readonly reports: readonly Report[] }
  | { readonly type: "stateWanted" }
  | { readonly type: "forgotten" }
  | { readonly type: "done"; readonly output: unknown }
  | { readonly type: "failed"; readonly error: ErrorData; readonly stack?: string };
