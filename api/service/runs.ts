import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import type { Format, Schemas } from "../../core/contract.js";
import type { Encoded } from "../encoding/encoded.js";
import { found } from "../errors.js";
import type { References } from "../tasks/run-references.js";
import type { ServiceContext } from "./context.js";
import { moveDurably, remove, sweep } from "./disk.js";
import type { Files } from "./files.js";
import type { Models } from "./models.js";
import type { Results } from "./results.js";

type RunRequest = Schemas["WorkflowRunRequest"];

/** The ids that a request refers to under a key. A malformed reference is left for the engine to name. */
function idsReferred({ workflow, arguments: given = {} }: RunRequest, key: keyof References): Set<string> {
  const sources = [
    ...Object.values(workflow.operators).flatMap(({ inputs = {} }) => Object.values(inputs)),
    ...Object.entries(workflow.inputs ?? {}).map(([name, input]) => given[name] ?? input.default),
  ];
  const ids = sources.map((source) => (source as Record<string, unknown> | undefined)?.[key]);
  return new Set(ids.filter((id) => typeof id === "string"));
}

async function lookUp<T>(ids: Set<string>, find: (id: string) => Promise<T>): Promise<Map<string, T>> {
  return new Map(await Promise.all(Array.from(ids, async (id) => [id, await find(id)] as const)));
}

/** Runs of operators, workflows and snippets, and the outputs that they keep. */
export class Runs {
  constructor(
    private readonly context: ServiceContext,
    private readonly files: Files,
    private readonly models: Models,
    private readonly results: Results,
  ) {}

  /** What the run stores gets ids that follow from `id`, so running it again under that id stores nothing twice. */
  async run(id: string, request: RunRequest, format: Format, signal?: AbortSignal): Promise<Encoded> {
    const { database, folder, threads } = this.context;
    const references = await this.#references(request);
    const [key] = references.result.keys();
    return folder.withTemporary(async (scratch) => {
      const [workFolder, keepFolder] = [join(scratch, "work"), join(scratch, "keep")];
      for (const path of [workFolder, keepFolder]) await mkdir(path, { recursive: true });
      const task = { id, request, references, workFolder, keepFolder, format };
      const { answer, kept, written } = await threads.run("runWorkflow", task, { key, signal });
      for (const value of kept) {
        await moveDurably(join(keepFolder, value.id), folder.path("values", value.id));
        await database.keptValues.save(value);
      }
      for (const { file, path } of written) await this.files.add(file, path);
      return answer;
    });
  }

  async runSnippet(id: string, resultId: string, request: Schemas["ResultSnippetRequest"], signal?: AbortSignal) {
    const { database, folder, threads } = this.context;
    const [{ modelId = "" }, result] = [await this.results.get(resultId), await this.results.handle(resultId)];
    const solved = await database.models.find(modelId);
    const { model, storedState } = solved ? this.models.access(solved) : {};
    return folder.withTemporary(async (workFolder) => {
      await mkdir(workFolder);
      const task = { id, result, request, workFolder, solved: model };
      const { answer, written } = await threads.run("runResultSnippet", task, { key: resultId, signal, storedState });
      for (const { file, path } of written) await this.files.add(file, path);
      return answer;
    });
  }

  async keptPath(id: string): Promise<string> {
    found(await this.context.database.keptValues.find(id), "value", id);
    return this.context.folder.path("values", id);
  }

  async deleteKept(id: string): Promise<void> {
    const path = await this.keptPath(id);
    await this.context.database.keptValues.delete(id);
    await remove(path);
  }

  /** Removes what a crash left behind. */
  async recover(): Promise<void> {
    const ids = new Set(await this.context.database.keptValues.ids());
    await sweep(this.context.folder.path("values"), (id) => ids.has(id));
  }

  async #references(request: RunRequest): Promise<References> {
    const locate = async (id: string) => {
      const file = await this.files.get(id);
      return { name: file.name, path: this.files.pathOf(file) };
    };
    return {
      result: await lookUp(idsReferred(request, "result"), (id) => this.results.handle(id)),
      file: await lookUp(idsReferred(request, "file"), locate),
      kept: await lookUp(idsReferred(request, "kept"), (id) => this.keptPath(id)),
    };
  }
}
