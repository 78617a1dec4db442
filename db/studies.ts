import type { Schemas } from "../core/contract.js";
import { DocumentTable, type Page, type PageRequest, readPage } from "./documents.js";
import type { Sql } from "./sqlite.js";

type Row = Schemas["StudyRow"];

/** A study's status follows from its rows. What they run lies in its folder. */
export type StudyRecord = Omit<Schemas["Study"], "status" | "counts">;

export type RowRecord = Omit<Row, "progress"> & {
  /** How often the service has died while the row was running. */
  readonly crashes?: number;
};

const ROWS_AT_ONCE = 2000;

export class StudyRepository extends DocumentTable<StudyRecord> {
  constructor(sql: Sql) {
    super(sql, "studies");
  }

  /** Adds the rows, or replaces those with their numbers. */
  async saveRows(id: string, rows: readonly RowRecord[]): Promise<void> {
    for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
      await this.sql.all(
        "INSERT OR REPLACE INTO study_rows (study_id, seq, document) SELECT ?, value ->> 'row', value FROM json_each(?)",
        id,
        JSON.stringify(rows.slice(start, start + ROWS_AT_ONCE)),
      );
    }
  }

  rows(id: string, page: PageRequest, status?: Row["status"]): Promise<Page<RowRecord>> {
    return readPage(this.sql, "study_rows", page, { study_id: id, status });
  }

  async counts(id: string): Promise<Schemas["StudyCounts"]> {
    const found = await this.sql.all<{ status: Row["status"]; count: number }>(
      "SELECT status, COUNT(*) AS count FROM study_rows WHERE study_id = ? GROUP BY status",
      id,
    );
    const counts = { queued: 0, running: 0, succeeded: 0, failed: 0, cancelled: 0 };
    for (const { status, count } of found) counts[status] = count;
    return counts;
  }

  /** Changes every row that has one of the statuses. A null in the patch removes that member. */
  async patchRows(id: string, statuses: readonly Row["status"][], patch: object): Promise<void> {
    await this.sql.all(
      `UPDATE study_rows SET document = json_patch(document, ?)
       WHERE study_id = ? AND status IN (SELECT value FROM json_each(?))`,
      JSON.stringify(patch),
      id,
      JSON.stringify(statuses),
    );
  }

  /** The ids of the studies that have rows left to run. */
  async unfinished(): Promise<string[]> {
    const found = await this.sql.all<{ id: string }>(
      `SELECT id FROM studies WHERE EXISTS
         (SELECT 1 FROM study_rows WHERE study_id = studies.id AND status IN ('queued', 'running')) ORDER BY seq`,
    );
    return found.map(({ id }) => id);
  }
}
