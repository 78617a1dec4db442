import { readFile } from "node:fs/promises";
import type { Schemas } from "../../core/contract.js";
import { decodeText } from "../../engine/base/text.js";
import { checkAtMostOne, requestInvalid } from "../errors.js";
import type { ServiceContext } from "../service/context.js";
import { checkDistinctNames, type Files } from "../service/files.js";
import type { Models } from "../service/models.js";
import { WorkingFolder } from "../service/working-folder.js";
import { limitExceeded } from "../settings.js";
import { csvTable } from "./csv-table.js";
import { checkRowCount, gridTable, listedTable, type ParameterTable } from "./parameter-table.js";
import { type Recipe, recipeOf, sameName } from "./recipe.js";
import type { StudyFolder } from "./study-folder.js";

type Request = Schemas["StudyRequest"];

interface Sources {
  readonly context: ServiceContext;
  readonly files: Files;
  readonly models: Models;
}

async function csvOf({ csv, csvFile }: Request, { context: { limits }, files }: Sources): Promise<string> {
  if (csv !== undefined) return csv;
  if (csvFile === undefined)
    throw requestInvalid("body", "The study has no table.", "Give rows, grid, csv or csvFile.");
  const file = await files.get(csvFile);
  if (file.size > limits.maxBodyBytes) throw limitExceeded("maxBodyBytes", limits.maxBodyBytes);
  return decodeText(await readFile(files.pathOf(file)));
}

async function tableOf(request: Request, sources: Sources): Promise<ParameterTable> {
  const { rows, grid, labels = [] } = request;
  const { maxStudyRows } = sources.context.limits;
  checkAtMostOne("body", request, "rows", "grid", "csv", "csvFile");
  if (grid) return gridTable(grid, maxStudyRows);
  if (rows) {
    checkRowCount(rows.length, maxStudyRows);
    return listedTable(rows);
  }
  return csvTable(await csvOf(request, sources), (name) => labels.some((label) => sameName(label, name)), maxStudyRows);
}

/** Checks a request, and fills the study's folder with its own copy of all that the rows need. */
export async function prepareStudy(
  request: Request,
  folder: StudyFolder,
  sources: Sources,
  signal?: AbortSignal,
): Promise<{ table: ParameterTable; recipe: Recipe }> {
  const { files, models } = sources;
  const { modelId, file, attachments } = request;
  const deck = file === undefined ? undefined : await files.get(file);
  const uploads = [...(deck ? [deck] : []), ...(await files.getAll(attachments))];
  checkDistinctNames(uploads);
  const table = await tableOf(request, sources);
  const recipe = recipeOf(request, table, deck?.name);

  await folder.make();
  const base =
    modelId === undefined
      ? undefined
      : await models.inTurn(
          modelId,
          async (model) => {
            await models.copyFolders(model, folder.folders);
            return { ...(await models.access(model).storedState()), solveFiles: model.solveFiles };
          },
          signal,
        );
  const working = new WorkingFolder(folder.folders.workFolder);
  for (const upload of uploads) await working.copyIn(upload.name, files.pathOf(upload));
  await folder.savePlan({ recipe, base });
  return { table, recipe };
}
