import type { Schemas } from "../../core/contract.js";
import { Workspace } from "../../engine/base/workspace.js";
import { sessionOnResult } from "../../engine/session/result-session.js";
import type { TaskContext } from "./context.js";
import type { OnResult } from "./read-result.js";
import type { ModelHandle } from "./session-cache.js";
import { voiceOf } from "./voice.js";
import { filesWritten } from "./written-files.js";

interface SnippetTask extends OnResult {
  readonly id: string;
  readonly request: Schemas["ResultSnippetRequest"];
  readonly workFolder: string;
  /** The model that was solved, if it is still there. */
  readonly solved?: ModelHandle;
}

/** The answer, with the files that the service must store before it sends that. */
export async function runResultSnippet({ id, result, request, workFolder, solved }: SnippetTask, context: TaskContext) {
  const { limits, allowPython } = context.settings;
  const said = { output: "", warnings: [] as string[] };
  const voice = voiceOf((report) => {
    if (report.type === "output") said.output += report.text;
    else if (report.type === "warning") said.warnings.push(report.text);
    else context.report(report);
  }, limits.maxOutputBytes);
  const later = solved && (await context.sessions.open(solved)).session.model;
  const workspace = new Workspace(workFolder, { confined: true });
  const session = sessionOnResult(context.sources.open(result), { workspace, later, parameters: request.parameters });
  const { allowIgnore, pictures } = request;
  const outputs = session.runSnippet(request, { ...voice, strict: !allowIgnore, allowPython, pictures });
  const written = await filesWritten(id, workFolder);
  return { answer: { outputs, ...said, files: written.map(({ file }) => file) }, written };
}
