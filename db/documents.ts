import { first, type Sql, type SqlValue } from "./sqlite.js";

export interface PageRequest {
  /** The position of the last item of the page before; 0 for the first page. */
  readonly after: number;
  readonly limit: number;
  readonly newestFirst?: boolean;
}

export interface Page<T> {
  readonly items: T[];
  /** The `after` of the next page, where there is one. */
  readonly next?: number;
}

export const EVERYTHING: PageRequest = { after: 0, limit: Number.MAX_SAFE_INTEGER - 1 };

/** Column names, which never come from a user, with the value each must have. Undefined matches all. */
type Filter = Readonly<Record<string, SqlValue | undefined>>;

export async function readPage<T>(sql: Sql, table: string, page: PageRequest, filter: Filter = {}): Promise<Page<T>> {
  const conditions = Object.entries(filter).filter(([, value]) => value !== undefined);
  const where = conditions.map(([column]) => ` AND ${column} = ?`).join("");
  const [beyond, direction] = page.newestFirst ? ["<", "DESC"] : [">", "ASC"];
  const rows = await sql.all<{ seq: number; document: string }>(
    `SELECT seq, document FROM ${table} WHERE seq ${beyond} ?${where} ORDER BY seq ${direction} LIMIT CAST(? AS INTEGER)`,
    page.newestFirst && page.after === 0 ? Number.MAX_SAFE_INTEGER : page.after,
    ...conditions.map(([, value]) => value as SqlValue),
    page.limit + 1,
  );
  const items = rows.slice(0, page.limit).map(({ document }) => JSON.parse(document) as T);
  return { items, next: rows.length > page.limit ? rows[page.limit - 1].seq : undefined };
}

/** A table of JSON documents by id, listed in the order they were made. */
export class DocumentTable<T extends { readonly id: string }> {
  constructor(
    protected readonly sql: Sql,
    private readonly table: string,
  ) {}

  async find(id: string): Promise<T | undefined> {
    const row = await first<{ document: string }>(this.sql, `SELECT document FROM ${this.table} WHERE id = ?`, id);
    return row && (JSON.parse(row.document) as T);
  }

  /** Adds the document, or replaces the one with its id. */
  async save(document: T): Promise<void> {
    await this.sql.all(
      `INSERT INTO ${this.table} (id, document) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET document = excluded.document`,
      document.id,
      JSON.stringify(document),
    );
  }

  async delete(id: string): Promise<void> {
    await this.sql.all(`DELETE FROM ${this.table} WHERE id = ?`, id);
  }

  async ids(): Promise<string[]> {
    return (await this.sql.all<{ id: string }>(`SELECT id FROM ${this.table}`)).map(({ id }) => id);
  }

  list(page: PageRequest): Promise<Page<T>> {
    return this.listWhere(page, {});
  }

  protected listWhere(page: PageRequest, filter: Filter): Promise<Page<T>> {
    return readPage(this.sql, this.table, page, filter);
  }
}
