import type { Schemas } from "../core/contract.js";
import type { MeshedRegion } from "../core/data/index.js";
import { meshJson } from "../core/data/wire.js";
import { GussetError } from "../core/errors.js";
import { parameterOf } from "../core/parameters.js";
import type { Cut, LoadGroup, Skin } from "../core/skin.js";
import type { Apdl } from "./apdl.js";
import { Files, type FileSource, withFileIds } from "./files.js";
import { isListening, type Job, Jobs, PREFER_WAIT, type WaitOptions } from "./jobs.js";
import { ModelFiles, ModelParameters, ModelSelections } from "./model-parts.js";
import { Results, SolvedResult } from "./results.js";
import {
  answerOf,
  type Api,
  AS_BUNDLE,
  AS_TEXT,
  bundleOf,
  type CallOptions,
  collect,
  type CreateOptions,
  itemsOf,
  keyHeader,
  type ListOptions,
} from "./transport.js";

export type Geometry = Schemas["Geometry"];
export type Change = Schemas["Change"];
export type ModelInfo = Schemas["Model"];
export type ModelDefinition = Schemas["ModelDefinition"];

export interface ModelRequest extends Omit<Schemas["ModelRequest"], "files" | "attachments"> {
  /** Archives, decks, CAD files or meshes, read in order without solving or post-processing. */
  readonly files?: readonly FileSource[];
  /** Files that are only put in the working folder, such as macros, tables and a definition's files. */
  readonly attachments?: readonly FileSource[];
}

/** Lines of APDL, a chain of typed commands, or the name of a deck in the working folder. */
export type Commands = string | readonly string[] | Apdl | { readonly file: string };

export type CommandOptions = Pick<Schemas["CommandsRequest"], "allowIgnore" | "mute" | "pictures"> & CreateOptions;

type Field = string | number;

function commandsBody(commands: Commands, options: CommandOptions): Schemas["CommandsRequest"] {
  const { allowIgnore, mute, pictures } = options;
  const file = typeof commands === "object" && "file" in commands ? commands.file : undefined;
  // A chain has a `file` too, which is the command of that name.
  if (typeof file === "string") return { file, allowIgnore, mute, pictures };
  return { input: [commands].flat().join("\n"), allowIgnore, mute, pictures };
}

/** The last result of a job. */
export async function resultOf(api: Api, job: Job): Promise<SolvedResult> {
  const id = job.results.at(-1);
  if (id !== undefined) return new SolvedResult(api, (await new Results(api).get(id)).info, job);
  throw new GussetError("result_missing", {
    message: `Job ${job.id} wrote no result.`,
    remedy: "See its output and warnings.",
    details: { job: job.id },
  });
}

/** A model on the service. */
export class Model {
  readonly id: string;
  readonly selections: ModelSelections;
  readonly parameters: ModelParameters;
  readonly files: ModelFiles;
  readonly #api: Api;
  readonly #path: { id: string };

  /** `info` is the model as it was when it was fetched; `refresh` renews it. */
  constructor(
    api: Api,
    public info: ModelInfo,
  ) {
    this.#api = api;
    this.id = info.id;
    this.#path = { id: info.id };
    this.selections = new ModelSelections(api, info.id);
    this.parameters = new ModelParameters(api, info.id);
    this.files = new ModelFiles(api, info.id);
  }

  async refresh(): Promise<ModelInfo> {
    return (this.info = (await new Models(this.#api).get(this.id)).info);
  }

  /** Queues APDL, and returns without waiting for it. */
  submit(commands: Commands, options: CommandOptions = {}): Promise<Job> {
    return this.#submit(commands, options);
  }

  /** Runs APDL and waits. If it fails, this throws a `JobError` and the model is as it was. */
  run(commands: Commands, options: CommandOptions & WaitOptions = {}): Promise<Job> {
    return this.#runJob(options, (Prefer) => this.#submit(commands, options, Prefer));
  }

  /** Solves the model as it stands, or goes on from a saved substep, and waits. */
  async solve({
    restart,
    snippets,
    ...options
  }: CreateOptions & WaitOptions & Schemas["SolveRequest"] = {}): Promise<SolvedResult> {
    const job = await this.#runJob(options, (Prefer) => {
      const params = { path: this.#path, header: { ...keyHeader(options), Prefer } };
      return answerOf(this.#api.POST("/v1/models/{id}/solves", { params, body: { restart, snippets } }));
    });
    return resultOf(this.#api, job);
  }

  /** What `*GET` would give: `model.get("NODE", 7, "U", "Z")`. */
  async get(
    entity: string,
    entnum?: Field,
    item1?: string,
    it1num?: Field,
    item2?: string,
    it2num?: Field,
  ): Promise<Field> {
    const given = Object.entries({ entnum, item1, it1num, item2, it2num }).filter(([, field]) => (field ?? "") !== "");
    const query = { entity, ...Object.fromEntries(given.map(([name, field]) => [name, String(field)])) };
    return (
      (await answerOf(this.#api.GET("/v1/models/{id}/query", { params: { path: this.#path, query } }))).value ?? NaN
    );
  }

  async mesh({ signal }: CallOptions = {}): Promise<MeshedRegion> {
    const call = this.#api.GET("/v1/models/{id}/mesh", { params: { path: this.#path }, ...AS_BUNDLE, signal });
    return meshJson.decode(await bundleOf(call));
  }

  /** The outer faces, lines and points, ready to draw. */
  async skin({ signal, ...query }: CallOptions & { selection?: string } = {}): Promise<Skin> {
    const params = { path: this.#path, query };
    return (await bundleOf(this.#api.GET("/v1/models/{id}/skin", { params, ...AS_BUNDLE, signal }))) as Skin;
  }

  /** `plane` is [a, b, c, d] of a x + b y + c z = d. */
  async section({ signal, ...query }: CallOptions & { plane: number[]; selection?: string }): Promise<Cut> {
    const params = { path: this.#path, query };
    return (await bundleOf(this.#api.GET("/v1/models/{id}/section", { params, ...AS_BUNDLE, signal }))) as Cut;
  }

  /** Its constraints and loads as they stand, with places and directions to draw them at. */
  async loads({ signal }: CallOptions = {}): Promise<LoadGroup[]> {
    const call = this.#api.GET("/v1/models/{id}/loads", { params: { path: this.#path }, ...AS_BUNDLE, signal });
    return ((await bundleOf(call)) as { groups: LoadGroup[] }).groups;
  }

  /** Its solids and faces, with the ids and measures by which a definition chooses them. */
  geometry({ signal }: CallOptions = {}): Promise<Geometry> {
    return answerOf(this.#api.GET("/v1/models/{id}/geometry", { params: { path: this.#path }, signal }));
  }

  /** The APDL that makes this model again. */
  async log(): Promise<string> {
    return (await answerOf(this.#api.GET("/v1/models/{id}/log", { params: { path: this.#path }, ...AS_TEXT }))) ?? "";
  }

  /** The changes that made this model, for `models.replay`. Unlike `log`, it can hold typed models and snippets. */
  changes(): Promise<Change[]> {
    const page = (cursor?: string) =>
      this.#api.GET("/v1/models/{id}/log", { params: { path: this.#path, query: { cursor } } });
    // Without an Accept header it is JSON.
    return collect(itemsOf(page as Parameters<typeof itemsOf<Change>>[0]));
  }

  copy(request: Pick<ModelRequest, "name"> = {}, options?: CreateOptions): Promise<Model> {
    return new Models(this.#api).create({ ...request, copyOf: this.id }, options);
  }

  /** Its jobs and files go too. Its results stay. */
  delete(): Promise<void> {
    return new Models(this.#api).delete(this.id);
  }

  #submit(commands: Commands, options: CommandOptions, Prefer?: string): Promise<Job> {
    const params = { path: this.#path, header: { ...keyHeader(options), Prefer } };
    return answerOf(this.#api.POST("/v1/models/{id}/commands", { params, body: commandsBody(commands, options) }));
  }

  /** One request does it, unless the job's id is needed meanwhile, to listen or to cancel. */
  async #runJob(options: WaitOptions, submit: (prefer?: string) => Promise<Job>): Promise<Job> {
    options.signal?.throwIfAborted();
    const job = await submit(options.signal || isListening(options) ? undefined : PREFER_WAIT);
    return new Jobs(this.#api).wait(job, options);
  }
}

/** A model is read or defined only as it is made. */
function applyChange(model: Model, change: Change): Promise<unknown> | undefined {
  switch (change.kind) {
    case "commands":
      return model.run(change.file === undefined ? (change.input ?? "") : { file: change.file }, change);
    case "solve":
      return model.solve(change);
    case "selection":
      return change.selection
        ? model.selections.set(change.name, change.selection)
        : model.selections.delete(change.name);
    case "parameter":
      if (change.value === undefined) return model.parameters.delete(change.name);
      return model.parameters.set(change.name, parameterOf(change.value));
  }
  return undefined;
}

export class Models {
  constructor(private readonly api: Api) {}

  create({ files, attachments, ...request }: ModelRequest = {}, options: CreateOptions = {}): Promise<Model> {
    return withFileIds(this.api, options, async (idsOf) => {
      const body = {
        ...request,
        files: files && (await idsOf(files)),
        attachments: attachments && (await idsOf(attachments)),
      };
      const call = this.api.POST("/v1/models", {
        params: { header: keyHeader(options) },
        body,
        signal: options.signal,
      });
      return new Model(this.api, await answerOf(call));
    });
  }

  /** Makes a model from the changes of another. `attachments` are the files that those read. */
  async replay(changes: readonly Change[], request: Pick<ModelRequest, "name" | "attachments"> = {}): Promise<Model> {
    const [first] = changes;
    const { attachments = [] } = request;
    const named = async (name: string) => {
      for (const file of attachments) {
        if (name === ("name" in file ? file : await new Files(this.api).get(file.id)).name) return file;
      }
      throw new GussetError("file_missing", {
        message: `The log reads "${name}".`,
        remedy: "Give it as an attachment.",
      });
    };
    const files = first?.kind === "read" ? await Promise.all(first.files.map(named)) : undefined;
    const model = await this.create({
      ...request,
      files,
      definition: first?.kind === "define" ? first.definition : undefined,
    });
    for (const change of changes) await applyChange(model, change);
    await model.refresh();
    return model;
  }

  async get(id: string): Promise<Model> {
    return new Model(this.api, await answerOf(this.api.GET("/v1/models/{id}", { params: { path: { id } } })));
  }

  async *list({ order }: ListOptions = {}): AsyncGenerator<Model> {
    const infos = itemsOf((cursor) => this.api.GET("/v1/models", { params: { query: { order, cursor } } }));
    for await (const info of infos) yield new Model(this.api, info);
  }

  async delete(id: string): Promise<void> {
    await answerOf(this.api.DELETE("/v1/models/{id}", { params: { path: { id } } }));
  }
}
