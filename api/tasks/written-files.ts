import { basename, join } from "node:path";
import type { Schemas } from "../../core/contract.js";
import { now } from "../service/context.js";
import { measure } from "../service/disk.js";
import { WorkingFolder } from "../service/working-folder.js";

/** What a run left in its scratch folder, as uploads whose ids follow from the run's. */
export async function filesWritten(id: string, folder: string): Promise<{ path: string; file: Schemas["File"] }[]> {
  const written = [];
  for (const { name } of await new WorkingFolder(folder).list()) {
    const { path, size, sha256 } = await measure(join(folder, name));
    written.push({
      path,
      file: { id: `${id}-${written.length}`, name: basename(name), size, sha256, createdAt: now() },
    });
  }
  return written;
}
