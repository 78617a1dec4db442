// A copy of a database that a service may be writing to.
import { Connection } from "./sqlite.js";

const PATIENCE_MS = 30_000;

/** Writes the database as of one moment to a new file. */
export async function copyDatabase(path: string, target: string): Promise<void> {
  const connection = await Connection.open(path);
  try {
    await connection.exec(`PRAGMA busy_timeout = ${PATIENCE_MS}`);
    await connection.all("VACUUM INTO ?", target);
  } finally {
    await connection.close();
  }
}
