import type { operations, Schemas } from "../core/contract.js";
import type { FieldsContainer, MeshedRegion } from "../core/data/index.js";
import { fieldsContainerJson, meshJson } from "../core/data/wire.js";
import type { Cut, Skin, SkinValues } from "../core/skin.js";
import { type FileSource, withFileIds } from "./files.js";
import type { Job } from "./jobs.js";
import { NamedPart, type Selection, type SelectionSummary } from "./model-parts.js";
import {
  answerOf,
  type Api,
  AS_BUNDLE,
  AS_TEXT,
  bundleOf,
  bytesOf,
  type CallOptions,
  collect,
  type CreateOptions,
  itemsOf,
  keyHeader,
  type ListOptions,
} from "./transport.js";

export type ResultSummary = Schemas["Result"];

type FieldQuery = NonNullable<operations["getResultField"]["parameters"]["query"]>;

export interface FieldOptions extends Omit<FieldQuery, "sets" | "nodes" | "elements" | "axes">, CallOptions {
  /** Set ids, from 1. By default the last set, or the first mode. */
  readonly sets?: number | ArrayLike<number> | "all" | "last";
  /** Ids travel in the address, so for more than about a thousand, add a selection. */
  readonly nodes?: ArrayLike<number>;
  readonly elements?: ArrayLike<number>;
  /** Global by default. A number is a coordinate system, as on RSYS. */
  readonly axes?: "global" | "solution" | number;
}

type ExportQuery = operations["exportResult"]["parameters"]["query"];

export type ExportFormat = ExportQuery["format"];

export interface ExportOptions extends Omit<ExportQuery, "format" | "sets">, Pick<FieldOptions, "sets" | "signal"> {}

const setsText = (sets: FieldOptions["sets"]) =>
  typeof sets === "object" ? Array.from(sets).join() : sets?.toString();

type QueryOf<Id extends keyof operations> = NonNullable<operations[Id]["parameters"]["query"]> & CallOptions;

export interface ImageOptions extends Omit<QueryOf<"getResultImage">, "sets" | "axes" | "view"> {
  /** A set id. By default the last set, or the first mode. */
  readonly sets?: number | "last";
  readonly axes?: FieldOptions["axes"];
  /** A name such as `iso`, `front` or `top`, or the direction toward the viewer. */
  readonly view?: string | readonly [number, number, number];
}

export interface GraphOptions extends Omit<QueryOf<"getResultGraph">, "sets" | "axes" | "path"> {
  /** By default all for a history, and the last for a path. */
  readonly sets?: number | readonly number[] | "all" | "last";
  readonly axes?: FieldOptions["axes"];
  /** Points, which straight legs join. */
  readonly path?: readonly (readonly number[])[];
}

export interface SelectionCriteria extends Omit<Schemas["ResultSelectionRequest"], "ids"> {
  readonly ids?: ArrayLike<number>;
}

export class ResultSelections extends NamedPart {
  list(): Promise<SelectionSummary[]> {
    return collect(itemsOf((cursor) => this.api.GET("/v1/results/{id}/selections", this.paged(cursor))));
  }

  async get(name: string): Promise<Selection> {
    const call = this.api.GET("/v1/results/{id}/selections/{name}", { ...this.named(name), ...AS_BUNDLE });
    return (await bundleOf(call)) as Selection;
  }

  /** The selection as APDL, for a deck to read. */
  async cmblock(name: string): Promise<string> {
    return (
      (await answerOf(this.api.GET("/v1/results/{id}/selections/{name}", { ...this.named(name), ...AS_TEXT }))) ?? ""
    );
  }

  /** Adds the nodes or elements that meet every criterion. It is usable at once, with no new solve. */
  set(name: string, { ids, ...criteria }: SelectionCriteria): Promise<SelectionSummary> {
    const body = { ...criteria, ids: ids && Array.from(ids) };
    return answerOf(this.api.PUT("/v1/results/{id}/selections/{name}", { ...this.named(name), body }));
  }

  async delete(name: string): Promise<void> {
    await answerOf(this.api.DELETE("/v1/results/{id}/selections/{name}", this.named(name)));
  }
}

/** A result on the service, of a solve or of an uploaded file. */
export class Result {
  readonly id: string;
  readonly selections: ResultSelections;
  readonly #api: Api;

  constructor(
    api: Api,
    readonly info: ResultSummary,
  ) {
    this.#api = api;
    this.id = info.id;
    this.selections = new ResultSelections(api, info.id);
  }

  /** Any result by its DPF name, such as `stress_von_mises` or `displacement_X`. */
  async field(
    name: string,
    { sets, nodes, elements, axes, signal, ...options }: FieldOptions = {},
  ): Promise<FieldsContainer> {
    const query = {
      ...options,
      sets: setsText(sets),
      axes: axes?.toString(),
      nodes: nodes && Array.from(nodes),
      elements: elements && Array.from(elements),
    };
    // An empty list would drop out of the address and mean "all". Sent as a blank, it is refused.
    for (const [key, value] of Object.entries(query)) if (String(value) === "") Object.assign(query, { [key]: "" });
    const params = { path: { id: this.id, name }, query };
    const call = this.#api.GET("/v1/results/{id}/fields/{name}", { params, ...AS_BUNDLE, signal });
    return fieldsContainerJson.decode(await bundleOf(call));
  }

  displacement(options?: FieldOptions): Promise<FieldsContainer> {
    return this.field("displacement", options);
  }

  stress(options?: FieldOptions): Promise<FieldsContainer> {
    return this.field("stress", options);
  }

  vonMises(options?: FieldOptions): Promise<FieldsContainer> {
    return this.field("stress_von_mises", options);
  }

  elasticStrain(options?: FieldOptions): Promise<FieldsContainer> {
    return this.field("elastic_strain", options);
  }

  reactionForce(options?: FieldOptions): Promise<FieldsContainer> {
    return this.field("reaction_force", options);
  }

  temperature(options?: FieldOptions): Promise<FieldsContainer> {
    return this.field("temperature", options);
  }

  /** A contour plot as a PNG file. With `frames` it is animated. */
  image(name: string, { sets, axes, view, signal, ...options }: ImageOptions = {}): Promise<Uint8Array> {
    const query = { ...options, sets: sets?.toString(), axes: axes?.toString(), view: view?.toString() };
    const params = { path: { id: this.id, name }, query };
    return bytesOf(this.#api.GET("/v1/results/{id}/fields/{name}/image", { params, parseAs: "arrayBuffer", signal }));
  }

  /** A history, or the values along a path, as SVG. */
  graph(name: string, { sets, axes, path, signal, ...options }: GraphOptions = {}): Promise<string> {
    const query = { ...options, sets: sets?.toString(), axes: axes?.toString(), path: path?.flat() };
    const params = { path: { id: this.id, name }, query };
    return answerOf(this.#api.GET("/v1/results/{id}/fields/{name}/graph", { params, parseAs: "text", signal }));
  }

  /** One HTML page, with its pictures in it. */
  report({ signal, ...body }: Schemas["ReportRequest"] & CallOptions = {}): Promise<string> {
    const params = { path: { id: this.id } };
    return answerOf(this.#api.POST("/v1/results/{id}/report", { params, body, parseAs: "text", signal }));
  }

  async mesh({ cyclic, signal }: Pick<FieldOptions, "cyclic" | "signal"> = {}): Promise<MeshedRegion> {
    const params = { path: { id: this.id }, query: { cyclic } };
    const call = this.#api.GET("/v1/results/{id}/mesh", { params, ...AS_BUNDLE, signal });
    return meshJson.decode(await bundleOf(call));
  }

  /** The outer faces, lines and points, ready to draw. */
  async skin({ signal, ...query }: QueryOf<"getResultSkin"> = {}): Promise<Skin> {
    const params = { path: { id: this.id }, query };
    return (await bundleOf(this.#api.GET("/v1/results/{id}/skin", { params, ...AS_BUNDLE, signal }))) as Skin;
  }

  /** One set at the vertices of the skin that has the same `selection` and `cyclic`. */
  async skinValues({ signal, ...query }: QueryOf<"getSkinValues"> = {}): Promise<SkinValues> {
    const params = { path: { id: this.id }, query };
    return (await bundleOf(
      this.#api.GET("/v1/results/{id}/skin/values", { params, ...AS_BUNDLE, signal }),
    )) as SkinValues;
  }

  /** `plane` is [a, b, c, d] of a x + b y + c z = d. */
  async section({ signal, ...query }: QueryOf<"getResultSection">): Promise<Cut> {
    const params = { path: { id: this.id }, query };
    return (await bundleOf(this.#api.GET("/v1/results/{id}/section", { params, ...AS_BUNDLE, signal }))) as Cut;
  }

  async isosurfaces({ signal, ...query }: QueryOf<"getIsosurfaces">): Promise<Cut> {
    const params = { path: { id: this.id }, query };
    return (await bundleOf(this.#api.GET("/v1/results/{id}/isosurfaces", { params, ...AS_BUNDLE, signal }))) as Cut;
  }

  /** The bytes of a file for another program. `pvd` gives a zip archive. */
  export(format: ExportFormat, { sets, signal, ...options }: ExportOptions = {}): Promise<Uint8Array> {
    const params = { path: { id: this.id }, query: { ...options, format, sets: setsText(sets) } };
    return bytesOf(this.#api.GET("/v1/results/{id}/export", { params, parseAs: "arrayBuffer", signal }));
  }

  /** The scalar parameters at the time of the solve, by upper-case name. */
  async parameters(): Promise<Record<string, number | string>> {
    const page = (cursor?: string) =>
      this.#api.GET("/v1/results/{id}/parameters", { params: { path: { id: this.id }, query: { cursor } } });
    const items = await collect(itemsOf(page));
    return Object.fromEntries(items.map(({ name, value }) => [name, (value as Schemas["Scalar"]) ?? NaN]));
  }

  /** Runs APDL in /POST1 on this result, with the selections and parameters of its solve. */
  runSnippet(
    snippet: string | Schemas["ResultSnippetRequest"],
    options: CreateOptions = {},
  ): Promise<Schemas["ResultSnippetRun"]> {
    const params = { path: { id: this.id }, header: keyHeader(options) };
    const body = typeof snippet === "string" ? { input: snippet } : snippet;
    return answerOf(this.#api.POST("/v1/results/{id}/snippets", { params, body, signal: options.signal }));
  }

  delete(): Promise<void> {
    return new Results(this.#api).delete(this.id);
  }
}

/** A result with the job that made it, which has the output, the warnings and the parameters that were set. */
export class SolvedResult extends Result {
  constructor(
    api: Api,
    info: ResultSummary,
    readonly job: Job,
  ) {
    super(api, info);
  }
}

export class Results {
  constructor(private readonly api: Api) {}

  /** Opens an .rst or .rth file, or the parts of a distributed one. */
  open(files: FileSource | readonly FileSource[], options: CreateOptions & { name?: string } = {}): Promise<Result> {
    return withFileIds(this.api, options, async (idsOf) => {
      const body = { name: options.name, files: await idsOf([files].flat()) };
      const call = this.api.POST("/v1/results", {
        params: { header: keyHeader(options) },
        body,
        signal: options.signal,
      });
      return new Result(this.api, await answerOf(call));
    });
  }

  async get(id: string): Promise<Result> {
    return new Result(this.api, await answerOf(this.api.GET("/v1/results/{id}", { params: { path: { id } } })));
  }

  async *list(filter: ListOptions & { modelId?: string } = {}): AsyncGenerator<Result> {
    const infos = itemsOf((cursor) => this.api.GET("/v1/results", { params: { query: { ...filter, cursor } } }));
    for await (const info of infos) yield new Result(this.api, info);
  }

  async delete(id: string): Promise<void> {
    await answerOf(this.api.DELETE("/v1/results/{id}", { params: { path: { id } } }));
  }
}
