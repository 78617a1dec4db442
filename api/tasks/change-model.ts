import { randomUUID } from "node:crypto";
import type { Schemas } from "../../core/contract.js";
import type { ModelRecord, StateChanges } from "../../db/models.js";
import type { RunSettings } from "../../engine/apdl/core/environment.js";
import type { Model } from "../../engine/model/model.js";
import type { TaskContext } from "./context.js";
import { editParameter, editSelection } from "./model-edits.js";
import { readDeck } from "../../engine/base/read-deck.js";
import { selectionSummary } from "./read-model.js";
import type { ModelHandle, OpenModel } from "./session-cache.js";
import { solveFilesIn } from "./solve-store.js";
import { voiceOf } from "./voice.js";

interface ChangeRequest {
  readonly model: ModelHandle;
  /** None makes an empty model. */
  readonly change?: Schemas["Change"];
}

/** What the service must store for a change to hold. */
export interface ChangeOutcome {
  readonly summary: Omit<ModelRecord, "id" | "name" | "warnings" | "createdAt" | "updatedAt">;
  readonly pages: StateChanges;
  readonly said: Pick<Schemas["Job"], "parameters" | "snippets">;
}

function apply({ session, workspace }: OpenModel, change: Schemas["Change"], settings: RunSettings): void {
  switch (change.kind) {
    case "commands": {
      const { input = "", file: name, allowIgnore, mute, pictures } = change;
      const options = { ...settings, name, pictures, strict: !allowIgnore, output: mute ? undefined : settings.output };
      return session.run(name === undefined ? input : readDeck(workspace, name), options);
    }
    case "read":
      for (const name of change.files) session.read(name, settings);
      return;
    case "define":
      return session.define(change.definition, "body.definition", settings.monitor);
    case "solve":
      return session.solve({ ...settings, restart: change.restart, snippets: change.snippets });
    case "selection":
      return editSelection(session.model, change.name, change.selection);
    case "parameter":
      return editParameter(session.model, change.name, change.value);
  }
}

function describe({ data, nodes, elements, components }: Model) {
  const selections = Array.from(components.entries, ([name, entry]) => selectionSummary(name, entry));
  return {
    title: data.title,
    nodeCount: nodes.count,
    elementCount: elements.count,
    selections,
    unsupported: data.unsupported,
  };
}

export async function changeModel(request: ChangeRequest, context: TaskContext): Promise<ChangeOutcome> {
  const model = await context.sessions.open(request.model);
  try {
    const { limits, allowPython } = context.settings;
    if (request.change)
      apply(model, request.change, { ...voiceOf(context.report, limits.maxOutputBytes), allowPython });
    const { session } = model;
    const snapshot = session.snapshot();
    const solveFiles = [...solveFilesIn(snapshot)];
    // If the service fails to store this revision, the next task will not ask for it, and the model is loaded afresh.
    const revision = (model.revision = randomUUID());
    const pages = model.state.update(snapshot);
    model.results.release(solveFiles);
    const { parameters, snippets } = session.takeChanges();
    const said = { parameters: Object.fromEntries(parameters), ...(snippets.length > 0 && { snippets }) };
    return { summary: { ...describe(session.model), revision, solveFiles }, pages, said };
  } catch (error) {
    model.rollBack();
    throw error;
  }
}
