import type { Monitor } from "../../engine/base/monitor.js";
import { limitExceeded } from "../settings.js";
import type { Report } from "../threads/protocol.js";

/** Where a task's output, warnings and progress go. */
export interface Voice {
  readonly output: (text: string) => void;
  readonly monitor: Monitor;
}

export function voiceOf(report: (report: Report) => void, limit: number): Voice {
  let size = 0;
  const say = (type: "output" | "warning") => (text: string) => {
    size += Buffer.byteLength(text);
    if (size > limit) throw limitExceeded("maxOutputBytes", limit);
    report({ type, text });
  };
  const progress: Monitor["progress"] = (progress) => report({ type: "progress", progress });
  return { output: say("output"), monitor: { progress, warn: say("warning") } };
}
