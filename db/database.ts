import { GussetError } from "../core/errors.js";
import type { Schemas } from "../core/contract.js";
import { DocumentTable } from "./documents.js";
import { FileRepository } from "./files.js";
import { IdempotencyKeyRepository } from "./idempotency-keys.js";
import { JobRepository } from "./jobs.js";
import { FORMAT_VERSION, formatOf, migrate } from "./migrations.js";
import { ModelRepository } from "./models.js";
import { ResultRepository } from "./results.js";
import { Connection, type Sql } from "./sqlite.js";
import { StudyRepository } from "./studies.js";

// auto_vacuum must precede the first table. With `synchronous = FULL` a commit outlasts a power cut.
const SETUP = `
  PRAGMA auto_vacuum = FULL;
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA foreign_keys = ON;
  PRAGMA journal_size_limit = 8388608;
`;

export function checkFormat(format: number, path: string): void {
  if (format <= FORMAT_VERSION) return;
  throw new GussetError("data_format_newer", {
    kind: "conflict",
    message: `${path} has format ${format}, and this release of Gusset reads formats up to ${FORMAT_VERSION}.`,
    remedy: "Upgrade Gusset, or choose another data folder.",
    details: { format, supported: FORMAT_VERSION },
  });
}

export class Repositories {
  readonly files: FileRepository;
  readonly models: ModelRepository;
  readonly jobs: JobRepository;
  readonly studies: StudyRepository;
  readonly results: ResultRepository;
  /** A workflow's id is its name. */
  readonly workflows: DocumentTable<Schemas["StoredWorkflow"] & { id: string }>;
  readonly keptValues: DocumentTable<Schemas["KeptValue"]>;
  readonly idempotencyKeys: IdempotencyKeyRepository;

  constructor(sql: Sql) {
    this.files = new FileRepository(sql);
    this.models = new ModelRepository(sql);
    this.jobs = new JobRepository(sql);
    this.studies = new StudyRepository(sql);
    this.results = new ResultRepository(sql);
    this.workflows = new DocumentTable(sql, "workflows");
    this.keptValues = new DocumentTable(sql, "kept_values");
    this.idempotencyKeys = new IdempotencyKeyRepository(sql);
  }
}

export class Database extends Repositories {
  private constructor(private readonly connection: Connection) {
    super(connection);
  }

  /** Opens or makes the file, and brings it to the current format. */
  static async open(path: string): Promise<Database> {
    const connection = await Connection.open(path);
    try {
      checkFormat(await formatOf(connection), path);
      await connection.exec(SETUP);
      await migrate(connection);
    } catch (error) {
      await connection.close();
      throw error;
    }
    return new Database(connection);
  }

  /** `work` must use only the repositories that it is given. */
  transaction<T>(work: (repositories: Repositories) => Promise<T>): Promise<T> {
    return this.connection.transaction((sql) => work(new Repositories(sql)));
  }

  /** Hands the space of deleted rows back to the file system. */
  shrink(): Promise<void> {
    return this.connection.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}
