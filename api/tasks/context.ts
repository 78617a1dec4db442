import type { PluginSummary } from "../../engine/plugins/install.js";
import type { EngineSettings } from "../settings.js";
import type { Report } from "../threads/protocol.js";
import type { SessionCache } from "./session-cache.js";
import type { SourceCache } from "./source-cache.js";

/** What a task may use on its thread. */
export interface TaskContext {
  readonly sessions: SessionCache;
  readonly sources: SourceCache;
  readonly settings: EngineSettings;
  readonly plugins: readonly PluginSummary[];
  report(report: Report): void;
}
