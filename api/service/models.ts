import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import type { Schemas } from "../../core/contract.js";
import type { Repositories } from "../../db/database.js";
import type { ModelRecord } from "../../db/models.js";
import { found } from "../errors.js";
import type { ChangeOutcome } from "../tasks/change-model.js";
import type { TaskInput, TaskName, TaskOutput } from "../tasks/index.js";
import type { ModelHandle } from "../tasks/session-cache.js";
import type { TaskOptions } from "../threads/pool.js";
import type { Report } from "../threads/protocol.js";
import { now, type ServiceContext } from "./context.js";
import { clone, remove, sweep } from "./disk.js";
import { checkDistinctNames, type Files } from "./files.js";
import { KeyedTurns } from "./turns.js";
import { WorkingFolder } from "./working-folder.js";

type Change = Schemas["Change"];
type Identity = Pick<ModelRecord, "id" | "name" | "warnings" | "createdAt"> & { readonly revision?: string };
type ModelTask = { [Name in TaskName]: TaskInput<Name> extends { model: ModelHandle } ? Name : never }[TaskName];

const KEPT_WARNINGS = 100;

/** Models. A change is worked out on a thread and then committed, so a failure leaves the stored model as it was. */
export class Models {
  /** Whatever changes a model or its folders takes a turn here, under the model's id. */
  readonly turns = new KeyedTurns();

  constructor(
    private readonly context: ServiceContext,
    private readonly files: Files,
  ) {}

  async get(id: string): Promise<ModelRecord> {
    return found(await this.context.database.models.find(id), "model", id);
  }

  workingFolder(id: string): WorkingFolder {
    return new WorkingFolder(this.context.folder.path("work", id));
  }

  /** Runs `work` on the model once the work before it has ended. */
  inTurn<T>(id: string, work: (model: ModelRecord) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.turns.run(id, async () => work(await this.get(id)), signal);
  }

  async create(id: string, request: Schemas["ModelRequest"], signal?: AbortSignal): Promise<ModelRecord> {
    const identity = { id, name: request.name, warnings: [] as string[], createdAt: now() };
    const decks = await this.files.getAll(request.files);
    const uploads = [...decks, ...(await this.files.getAll(request.attachments))];
    checkDistinctNames(uploads);
    const placeUploads = async () => {
      for (const file of uploads) await this.workingFolder(id).copyIn(file.name, this.files.pathOf(file));
    };
    try {
      for (const path of this.#foldersOf(id)) await mkdir(path, { recursive: true });
      if (request.copyOf !== undefined) {
        return await this.inTurn(request.copyOf, (original) => this.#copy(original, identity, placeUploads), signal);
      }
      await placeUploads();
      const { definition } = request;
      let change: Change | undefined = definition && { kind: "define", definition };
      if (decks.length > 0) change = { kind: "read", files: decks.map(({ name }) => name) };
      const onReport = (report: Report) => {
        if (report.type === "warning" && identity.warnings.length < KEPT_WARNINGS) identity.warnings.push(report.text);
      };
      return await this.#apply(identity, change, { signal, onReport });
    } catch (error) {
      await this.#discard(id);
      throw error;
    }
  }

  /** Makes a change that is too small to be a job. */
  edit(id: string, change: Change, signal?: AbortSignal): Promise<ModelRecord> {
    return this.inTurn(id, (model) => this.#apply(model, change, { signal }), signal);
  }

  /** Runs a task on the model as it was last committed. */
  async read<Name extends ModelTask>(
    id: string,
    task: Name,
    input: Omit<TaskInput<Name>, "model">,
    signal?: AbortSignal,
  ): Promise<TaskOutput<Name>> {
    return this.#run(await this.get(id), task, input, { signal });
  }

  /** What a thread needs to open the model. */
  access({ id, revision }: Identity) {
    const [workFolder, solveFolder] = this.#foldersOf(id);
    const model: ModelHandle = { id, revision, workFolder, solveFolder };
    const storedState = () =>
      this.context.database.transaction(async ({ models }) => ({
        revision: found(await models.find(id), "model", id).revision,
        pages: await models.pages(id),
      }));
    return { model, storedState };
  }

  /** Copies the working folder and the solves of a model. The caller holds its turn. */
  async copyFolders(
    { id, solveFiles }: ModelRecord,
    to: Pick<ModelHandle, "workFolder" | "solveFolder">,
  ): Promise<void> {
    const [fromWork, fromSolves] = this.#foldersOf(id);
    for (const { name } of await this.workingFolder(id).list())
      await clone(join(fromWork, name), join(to.workFolder, name));
    for (const file of solveFiles) await clone(join(fromSolves, file), join(to.solveFolder, file));
  }

  async commit(
    { models }: Repositories,
    { id, name, warnings, createdAt }: Identity,
    change: Change | undefined,
    { summary, pages }: ChangeOutcome,
  ): Promise<ModelRecord> {
    const model = { id, name, ...summary, warnings, createdAt, updatedAt: now() };
    await models.save(model);
    await models.changePages(id, pages);
    if (change) await models.appendToLog(id, change);
    return model;
  }

  async delete(id: string): Promise<void> {
    await this.inTurn(id, async () => {
      await this.context.database.models.delete(id);
      await this.#discard(id);
    });
    await this.context.database.shrink();
  }

  /**
   * Removes the solve files of a model that neither it nor a result refers to. Without the model's turn, name the
   * `only` file to consider, since a running job's files have no record yet.
   */
  async sweepSolves(id: string, only?: string): Promise<void> {
    const { database, folder } = this.context;
    const [model, ofResults] = await database.transaction(
      async ({ models, results }) => [await models.find(id), await results.solveFilesOf(id)] as const,
    );
    const used = new Set([...(model?.solveFiles ?? []), ...ofResults]);
    if (!model && used.size === 0) return remove(folder.path("solves", id));
    await sweep(folder.path("solves", id), (name) => used.has(name) || name !== (only ?? name));
  }

  /** Removes what a crash left behind. */
  async recover(): Promise<void> {
    const { database, folder } = this.context;
    const ids = new Set(await database.models.ids());
    await sweep(folder.path("work"), (id) => ids.has(id));
    await sweep(folder.path("solves"), (id) => this.sweepSolves(id).then(() => true));
    // Archives and version control drop empty folders.
    for (const id of ids) for (const path of this.#foldersOf(id)) await mkdir(path, { recursive: true });
  }

  #foldersOf(id: string): [work: string, solves: string] {
    return [this.context.folder.path("work", id), this.context.folder.path("solves", id)];
  }

  #run<Name extends ModelTask>(
    identity: Identity,
    task: Name,
    input: Omit<TaskInput<Name>, "model">,
    options: TaskOptions,
  ): Promise<TaskOutput<Name>> {
    const { model, storedState } = this.access(identity);
    return this.context.threads.run(task, { ...input, model } as TaskInput<Name>, {
      ...options,
      key: model.id,
      storedState,
    });
  }

  async #apply(model: Identity, change: Change | undefined, options: TaskOptions): Promise<ModelRecord> {
    const outcome = await this.#run(model, "changeModel", { change }, options);
    return this.context.database.transaction((repositories) => this.commit(repositories, model, change, outcome));
  }

  async #copy(original: ModelRecord, identity: Identity, placeUploads: () => Promise<void>): Promise<ModelRecord> {
    await this.copyFolders(original, this.access(identity).model);
    await placeUploads();
    const copy = { ...original, ...identity, warnings: original.warnings, updatedAt: identity.createdAt };
    await this.context.database.transaction(async ({ models }) => {
      await models.save(copy);
      await models.copyContent(original.id, copy.id);
    });
    return copy;
  }

  async #discard(id: string): Promise<void> {
    await this.context.threads.forget(id);
    await remove(this.context.folder.path("work", id));
    await this.sweepSolves(id);
  }
}
