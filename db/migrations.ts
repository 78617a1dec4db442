import { type Connection, first } from "./sqlite.js";

/**
 * Migration n takes a data folder from format n - 1 to format n. A released migration never changes.
 * Most tables hold one JSON document a row, with generated columns for what is searched.
 */
const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE files (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    document TEXT NOT NULL,
    sha256 TEXT AS (document ->> 'sha256') STORED
  );
  CREATE INDEX files_by_content ON files (sha256);

  CREATE TABLE models (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    document TEXT NOT NULL
  );
  CREATE TABLE model_pages (
    model_id TEXT NOT NULL REFERENCES models (id) ON DELETE CASCADE,
    part TEXT NOT NULL,
    page INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (model_id, part, page)
  );
  CREATE TABLE model_log (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    model_id TEXT NOT NULL REFERENCES models (id) ON DELETE CASCADE,
    document TEXT NOT NULL
  );
  CREATE INDEX model_log_by_model ON model_log (model_id, seq);

  CREATE TABLE jobs (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    document TEXT NOT NULL,
    model_id TEXT AS (document ->> 'modelId') STORED REFERENCES models (id) ON DELETE CASCADE,
    status TEXT AS (document ->> 'status') STORED
  );
  CREATE INDEX jobs_by_model ON jobs (model_id, seq);
  CREATE INDEX jobs_by_status ON jobs (status, seq);

  CREATE TABLE results (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    document TEXT NOT NULL,
    model_id TEXT AS (document ->> 'modelId') STORED,
    solve_file TEXT AS (document ->> '$.source.file') STORED
  );
  CREATE INDEX results_by_model ON results (model_id, solve_file);
  CREATE TABLE result_selections (
    result_id TEXT NOT NULL REFERENCES results (id) ON DELETE CASCADE,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    ids BLOB NOT NULL,
    PRIMARY KEY (result_id, name)
  );

  CREATE TABLE workflows (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    document TEXT NOT NULL
  );
  CREATE TABLE kept_values (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    document TEXT NOT NULL
  );

  CREATE TABLE studies (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    document TEXT NOT NULL
  );
  CREATE TABLE study_rows (
    study_id TEXT NOT NULL REFERENCES studies (id) ON DELETE CASCADE,
    seq INTEGER NOT NULL,
    document TEXT NOT NULL,
    status TEXT AS (document ->> 'status') STORED,
    PRIMARY KEY (study_id, seq)
  );
  CREATE INDEX study_rows_by_status ON study_rows (study_id, status, seq);

  CREATE TABLE idempotency_keys (
    key TEXT PRIMARY KEY,
    fingerprint TEXT NOT NULL,
    resource_id TEXT NOT NULL,
    created_at INTEGER NOT NULL
  );
  CREATE INDEX idempotency_keys_by_age ON idempotency_keys (created_at);
  `,
];

/** The format of the data folders that this release writes. */
export const FORMAT_VERSION = MIGRATIONS.length;

export async function formatOf(connection: Connection): Promise<number> {
  return (await first<{ user_version: number }>(connection, "PRAGMA user_version"))?.user_version ?? 0;
}

export async function migrate(connection: Connection): Promise<void> {
  for (let format = await formatOf(connection); format < FORMAT_VERSION; format++) {
    await connection.transaction((sql) => sql.exec(`${MIGRATIONS[format]}; PRAGMA user_version = ${format + 1}`));
  }
}
