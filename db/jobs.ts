import type { Schemas } from "../core/contract.js";
import { DocumentTable, type Page, type PageRequest } from "./documents.js";
import type { SolveSource } from "./results.js";
import type { Sql } from "./sqlite.js";

export type JobRecord = Schemas["Job"] & {
  /** What the job is to do. Dropped when it starts, since it never runs twice. */
  readonly change?: Schemas["Change"];
  /** The solves that a running job has finished. They become results when it ends. */
  readonly solves?: readonly SolveSource[];
};

export interface JobFilter {
  readonly modelId?: string;
  readonly status?: JobRecord["status"];
}

export class JobRepository extends DocumentTable<JobRecord> {
  constructor(sql: Sql) {
    super(sql, "jobs");
  }

  async countByStatus(): Promise<Map<string, number>> {
    const statement = "SELECT status, count(*) AS count FROM jobs GROUP BY status";
    const rows = await this.sql.all<{ status: string; count: number }>(statement);
    return new Map(rows.map(({ status, count }) => [status, count]));
  }

  override list(page: PageRequest, { modelId, status }: JobFilter = {}): Promise<Page<JobRecord>> {
    return this.listWhere(page, { model_id: modelId, status });
  }
}
