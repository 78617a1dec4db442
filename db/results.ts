import type { Schemas } from "../core/contract.js";
import { DocumentTable, type Page, type PageRequest } from "./documents.js";
import type { Sql } from "./sqlite.js";

/** The first `length` bytes of a file in the solve folder of the result's model. */
export interface SolveSource {
  readonly file: string;
  readonly length: number;
}

/** Uploaded files, by their names within the result's folder. */
export interface UploadSource {
  readonly names: readonly string[];
}

/** `selections` lists only those of the source. */
export type ResultRecord = Schemas["Result"] & {
  readonly source: SolveSource | UploadSource;
  /** Those of its job, which may be deleted before it. */
  readonly warnings?: readonly string[];
};

export interface AddedSelection {
  readonly name: string;
  readonly kind: "node" | "element";
  readonly ids: Int32Array;
}

export class ResultRepository extends DocumentTable<ResultRecord> {
  constructor(sql: Sql) {
    super(sql, "results");
  }

  override list(page: PageRequest, { modelId }: { modelId?: string } = {}): Promise<Page<ResultRecord>> {
    return this.listWhere(page, { model_id: modelId });
  }

  async solveFilesOf(modelId: string): Promise<string[]> {
    const rows = await this.sql.all<{ file: string }>(
      "SELECT DISTINCT solve_file AS file FROM results WHERE model_id = ?",
      modelId,
    );
    return rows.map(({ file }) => file);
  }

  async selections(id: string): Promise<AddedSelection[]> {
    const rows = await this.sql.all<Omit<AddedSelection, "ids"> & { ids: Uint8Array }>(
      "SELECT name, kind, ids FROM result_selections WHERE result_id = ? ORDER BY rowid",
      id,
    );
    return rows.map((row) => ({ ...row, ids: new Int32Array(new Uint8Array(row.ids).buffer) }));
  }

  selectionSummaries(id: string): Promise<Schemas["SelectionSummary"][]> {
    return this.sql.all(
      "SELECT name, kind, length(ids) / 4 AS size FROM result_selections WHERE result_id = ? ORDER BY rowid",
      id,
    );
  }

  async saveSelection(id: string, { name, kind, ids }: AddedSelection): Promise<void> {
    const bytes = new Uint8Array(ids.buffer, ids.byteOffset, ids.byteLength);
    await this.sql.all("INSERT OR REPLACE INTO result_selections VALUES (?, ?, ?, ?)", id, name, kind, bytes);
  }

  /** Whether there was one. */
  async deleteSelection(id: string, name: string): Promise<boolean> {
    const statement = "DELETE FROM result_selections WHERE result_id = ? AND name = ? RETURNING name";
    return (await this.sql.all(statement, id, name)).length > 0;
  }
}
