import { randomUUID } from "node:crypto";
import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import type { JobRecord } from "../../db/jobs.js";
import type { ResultRecord, SolveSource } from "../../db/results.js";
import { found, ResourceUnknown } from "../errors.js";
import type { ResultHandle } from "../tasks/source-cache.js";
import type { TaskInput, TaskName, TaskOutput } from "../tasks/index.js";
import { now, type ServiceContext } from "./context.js";
import { remove, share, sweep } from "./disk.js";
import type { Files } from "./files.js";
import type { Models } from "./models.js";

type Origin = Pick<ResultRecord, "id" | "name" | "modelId" | "jobId" | "source" | "warnings">;
type ResultTask = { [Name in TaskName]: TaskInput<Name> extends { result: ResultHandle } ? Name : never }[TaskName];

/** Results, of solves and of uploaded files. */
export class Results {
  constructor(
    private readonly context: ServiceContext,
    private readonly files: Files,
    private readonly models: Models,
  ) {}

  async get(id: string): Promise<ResultRecord> {
    return found(await this.context.database.results.find(id), "result", id);
  }

  /** As the contract shows it: with the selections added since, and without its place on disk. */
  async view({ source: _, warnings: _warnings, ...result }: ResultRecord): Promise<Schemas["Result"]> {
    const added = await this.context.database.results.selectionSummaries(result.id);
    return { ...result, selections: [...result.selections, ...added] };
  }

  async create(id: string, request: Schemas["ResultRequest"], signal?: AbortSignal): Promise<ResultRecord> {
    const { database, folder } = this.context;
    const files = await this.files.getAll(request.files);
    // A folder for each, because two parts may have one name.
    const names = files.map(({ name }, i) => `${i}/${name}`);
    try {
      for (const [i, file] of files.entries())
        await share(this.files.pathOf(file), folder.path("results", id, names[i]));
      const result = await this.#describe({ id, name: request.name, source: { names } }, signal);
      await database.results.save(result);
      return result;
    } catch (error) {
      await this.#discard(id);
      throw error;
    }
  }

  /** The record of a finished solve, for the job to commit. */
  ofSolve(job: JobRecord, source: SolveSource): Promise<ResultRecord> {
    return this.#describe({ id: randomUUID(), modelId: job.modelId, jobId: job.id, source, warnings: job.warnings });
  }

  /** What a thread needs to open the result. */
  async handle(id: string): Promise<ResultHandle> {
    const result = await this.get(id);
    return { ...this.#locate(result), selections: await this.context.database.results.selections(id) };
  }

  async read<Name extends ResultTask>(
    id: string,
    task: Name,
    input: Omit<TaskInput<Name>, "result">,
    signal?: AbortSignal,
  ): Promise<TaskOutput<Name>> {
    const result = await this.handle(id);
    return this.context.threads.run(task, { ...input, result } as TaskInput<Name>, { key: id, signal });
  }

  async putSelection(
    id: string,
    givenName: string,
    request: Schemas["ResultSelectionRequest"],
    signal?: AbortSignal,
  ): Promise<Schemas["SelectionSummary"]> {
    const name = await this.#addedName(id, givenName);
    const ids = await this.read(id, "selectInResult", { request }, signal);
    await this.context.database.transaction(async ({ results }) => {
      found(await results.find(id), "result", id);
      await results.saveSelection(id, { name, kind: request.kind, ids });
    });
    return { name, kind: request.kind, size: ids.length };
  }

  async deleteSelection(id: string, givenName: string): Promise<void> {
    const name = await this.#addedName(id, givenName);
    if (!(await this.context.database.results.deleteSelection(id, name))) throw new ResourceUnknown("selection", name);
  }

  async delete(id: string): Promise<void> {
    const { source, modelId } = await this.get(id);
    await this.context.database.results.delete(id);
    await this.#discard(id);
    if (modelId !== undefined && "file" in source) await this.models.sweepSolves(modelId, source.file);
    await this.context.database.shrink();
  }

  /** Removes what a crash left behind. */
  async recover(): Promise<void> {
    const ids = new Set(await this.context.database.results.ids());
    await sweep(this.context.folder.path("results"), (id) => ids.has(id));
  }

  #locate({ id, modelId = "", source }: Origin): ResultHandle {
    const { folder } = this.context;
    const place = "file" in source ? folder.path("solves", modelId) : folder.path("results", id);
    return { id, folder: place, source, selections: [] };
  }

  async #describe(origin: Origin, signal?: AbortSignal): Promise<ResultRecord> {
    const input = { result: this.#locate(origin) };
    const summary = await this.context.threads.run("describeResult", input, { key: origin.id, signal });
    return { ...origin, ...summary, createdAt: now() };
  }

  /** The stored form of a name that is not among the result's own. */
  async #addedName(id: string, givenName: string): Promise<string> {
    const name = givenName.trim().toUpperCase();
    const { selections } = await this.get(id);
    if (name !== "" && !selections.some((own) => own.name.toUpperCase() === name)) return name;
    throw new GussetError("selection_read_only", {
      kind: "conflict",
      message: `The selection "${givenName}" is blank or came with the result, so it cannot be changed.`,
      remedy: "Choose another name.",
      details: { selection: givenName },
    });
  }

  async #discard(id: string): Promise<void> {
    await this.context.threads.forget(id);
    await remove(this.context.folder.path("results", id));
  }
}
