import { type Gusset, GussetError, type Model, type Result, type SelectionSummary } from "../../sdk/index.js";
import type { Settings } from "../address.js";
import { hasModes } from "../wording.js";
import { familyOf, firstFieldOf, usualField } from "./fields.js";

/** What a view shows: a model, or a result with its model if that still exists. */
export interface Subject {
  readonly name: string;
  readonly model?: Model;
  readonly result?: Result;
  readonly selections: readonly SelectionSummary[];
}

const drawable = (selections: readonly SelectionSummary[]) =>
  selections.filter(({ kind, size }) => size > 0 && (kind === "node" || kind === "element"));

export const isMissing = (error: unknown) => error instanceof GussetError && error.kind === "not_found";

export async function openSubject(gusset: Gusset, kind: "models" | "results", id: string): Promise<Subject> {
  if (kind === "models") {
    const model = await gusset.models.get(id);
    const { name, title, selections } = model.info;
    return { name: title || name || "Untitled model", model, selections: drawable(selections) };
  }
  const result = await gusset.results.get(id);
  const { name, title, selections, modelId } = result.info;
  const unlessDeleted = (error: unknown) => (isMissing(error) ? undefined : Promise.reject(error));
  const model = modelId === undefined ? undefined : await gusset.models.get(modelId).catch(unlessDeleted);
  return {
    name: title || name || model?.info.name || "Untitled result",
    model,
    result,
    selections: drawable(selections),
  };
}

function fieldOf({ info }: Result, { field }: Settings): string | undefined {
  if (field === undefined) return usualField(info);
  if (field === "none") return undefined;
  const family = familyOf(info, field);
  return family?.name === field ? firstFieldOf(family) : field;
}

/** What the settings ask the service for. A selection of nodes is only marked, so it does not narrow the reading. */
export function readingOf(result: Result, settings: Settings) {
  const { sets, selections } = result.info;
  const set = settings.set ?? (hasModes(result.info) ? 1 : sets.length);
  const name = settings.selection?.toUpperCase();
  const isOfNodes = selections.some((own) => own.kind === "node" && own.name.toUpperCase() === name);
  return {
    field: fieldOf(result, settings),
    set,
    selection: isOfNodes ? undefined : settings.selection,
    shellLayer: settings.layer,
    cyclic: settings.sector ? ("sector" as const) : ("expand" as const),
    phase: sets[set - 1]?.complex ? (settings.phase ?? 0) : undefined,
  };
}
