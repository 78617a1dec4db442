import type { Schemas } from "../core/contract.js";
import { parameterJson, parameterOf, type ParameterValue } from "../core/parameters.js";
import { bytesBody, type FileContent } from "./files.js";
import {
  answerOf,
  type Api,
  AS_BUNDLE,
  AS_TEXT,
  bundleOf,
  bytesOf,
  type CallOptions,
  collect,
  itemsOf,
} from "./transport.js";

export type SelectionSummary = Schemas["SelectionSummary"];
export type WorkingFile = Schemas["WorkingFile"];

export interface Selection extends Omit<Schemas["Selection"], "ids"> {
  ids: Int32Array;
}

/** Something of a model or a result whose members are addressed by name. */
export abstract class NamedPart {
  constructor(
    protected readonly api: Api,
    private readonly id: string,
  ) {}

  protected named(name: string) {
    return { params: { path: { id: this.id, name } } };
  }

  protected paged(cursor?: string) {
    return { params: { path: { id: this.id }, query: { cursor, limit: 1000 } } };
  }
}

export class ModelSelections extends NamedPart {
  list(): Promise<SelectionSummary[]> {
    return collect(itemsOf((cursor) => this.api.GET("/v1/models/{id}/selections", this.paged(cursor))));
  }

  async get(name: string): Promise<Selection> {
    const call = this.api.GET("/v1/models/{id}/selections/{name}", { ...this.named(name), ...AS_BUNDLE });
    return (await bundleOf(call)) as Selection;
  }

  /** The selection as APDL, for another deck to read. */
  async cmblock(name: string): Promise<string> {
    return (
      (await answerOf(this.api.GET("/v1/models/{id}/selections/{name}", { ...this.named(name), ...AS_TEXT }))) ?? ""
    );
  }

  set(name: string, { kind, ids }: { kind: "node" | "element"; ids: ArrayLike<number> }): Promise<SelectionSummary> {
    const body = { kind, ids: Array.from(ids) };
    return answerOf(this.api.PUT("/v1/models/{id}/selections/{name}", { ...this.named(name), body }));
  }

  async delete(name: string): Promise<void> {
    await answerOf(this.api.DELETE("/v1/models/{id}/selections/{name}", this.named(name)));
  }
}

function parameterRequest(
  value: ParameterValue | Schemas["NumericArray"] | ArrayLike<number>,
): Schemas["ParameterValue"] {
  if (typeof value !== "object" || "type" in value) return parameterJson(value as ParameterValue);
  return { type: "array", extents: [value.length], values: Array.from(value) };
}

export class ModelParameters extends NamedPart {
  /** All of them, by upper-case name. */
  async list(): Promise<Record<string, ParameterValue>> {
    const items = await collect(itemsOf((cursor) => this.api.GET("/v1/models/{id}/parameters", this.paged(cursor))));
    return Object.fromEntries(items.map(({ name, value }) => [name, parameterOf(value)]));
  }

  async get(name: string): Promise<ParameterValue> {
    const call = this.api.GET("/v1/models/{id}/parameters/{name}", { ...this.named(name), ...AS_BUNDLE });
    return ((await bundleOf(call)) as { value: ParameterValue }).value;
  }

  /** A plain list of numbers becomes an array of one dimension. */
  async set(name: string, value: ParameterValue | Schemas["NumericArray"] | ArrayLike<number>): Promise<void> {
    const body = { value: parameterRequest(value) };
    await answerOf(this.api.PUT("/v1/models/{id}/parameters/{name}", { ...this.named(name), body }));
  }

  async delete(name: string): Promise<void> {
    await answerOf(this.api.DELETE("/v1/models/{id}/parameters/{name}", this.named(name)));
  }
}

/** The model's working folder. */
export class ModelFiles extends NamedPart {
  list(): Promise<WorkingFile[]> {
    return collect(itemsOf((cursor) => this.api.GET("/v1/models/{id}/files", this.paged(cursor))));
  }

  download(name: string, { signal }: CallOptions = {}): Promise<Uint8Array> {
    return bytesOf(
      this.api.GET("/v1/models/{id}/files/{name}", { ...this.named(name), parseAs: "arrayBuffer", signal }),
    );
  }

  upload(name: string, content: FileContent, { signal }: CallOptions = {}): Promise<WorkingFile> {
    return answerOf(
      this.api.PUT("/v1/models/{id}/files/{name}", { ...this.named(name), ...bytesBody(content), signal }),
    );
  }

  async delete(name: string): Promise<void> {
    await answerOf(this.api.DELETE("/v1/models/{id}/files/{name}", this.named(name)));
  }
}
