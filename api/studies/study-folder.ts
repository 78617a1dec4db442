import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { decodeBundle, encodeBundle } from "../../core/bundle.js";
import type { StoredState } from "../threads/protocol.js";
import type { DataFolder } from "../service/data-folder.js";
import { ifPresent, moveDurably } from "../service/disk.js";
import { foldersIn } from "../service/executor.js";
import type { Recipe } from "./recipe.js";

const PLAN = "plan.bundle";

export interface Plan {
  readonly recipe: Recipe;
  /** The base model as it was when the study was made. */
  readonly base?: StoredState & { readonly solveFiles: readonly string[] };
}

/** All that a study's rows start from. It never changes, so a retry runs what the first attempt ran. */
export class StudyFolder {
  readonly root: string;
  readonly folders: ReturnType<typeof foldersIn>;

  constructor(
    private readonly data: DataFolder,
    id: string,
  ) {
    this.root = data.path("studies", id);
    this.folders = foldersIn(this.root);
  }

  async make(): Promise<void> {
    for (const path of Object.values(this.folders)) await mkdir(path, { recursive: true });
  }

  savePlan(plan: Plan): Promise<void> {
    return this.data.withTemporary(async (draft) => {
      await writeFile(draft, encodeBundle(plan));
      await moveDurably(draft, join(this.root, PLAN));
    });
  }

  async loadPlan(): Promise<Plan> {
    // Archives and version control drop empty folders.
    await this.make();
    return decodeBundle((await ifPresent(readFile(join(this.root, PLAN)))) ?? new Uint8Array()) as Plan;
  }
}
