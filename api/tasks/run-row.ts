import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { FixedParameters } from "../../engine/apdl/core/fixed-parameters.js";
import { readDeck } from "../../engine/base/read-deck.js";
import { checkSchema } from "../../engine/definition/index.js";
import { outputValue, readsResult } from "../studies/outputs.js";
import { definitionFor, outputName, type Recipe, sameName } from "../studies/recipe.js";
import type { TaskContext } from "./context.js";
import type { ModelHandle, OpenModel } from "./session-cache.js";
import { type Voice, voiceOf } from "./voice.js";

interface RowTask {
  /** A copy of the study's base model that is the row's own. */
  readonly model: ModelHandle;
  readonly recipe: Recipe;
  readonly values: Schemas["StudyValues"];
}

/** A value that nothing uses would give every row the same answer. */
function checkUsed(fixed: FixedParameters, { targets = {}, allowUnused }: Recipe, { monitor }: Voice): void {
  const unused = fixed.unused.filter((name) => !Object.keys(targets).some((target) => sameName(target, name)));
  if (unused.length === 0) return;
  const message = `The model never used ${unused.join(", ")}, so this row's value had no effect.`;
  if (allowUnused) return monitor.warn(message);
  throw new GussetError("parameter_unused", {
    message,
    remedy: "Correct the name, or give it a target in a typed model. If only some rows need it, set allowUnused.",
    details: { parameters: unused },
  });
}

/** Builds the row's model and solves it, unless its deck did or needs no solve. */
function work(
  { session, workspace }: OpenModel,
  recipe: Recipe,
  fixed: FixedParameters,
  settings: Voice & { allowPython: boolean },
) {
  const { deck, input, snippets, outputs } = recipe;
  const definition = definitionFor(recipe, fixed.values);
  if (recipe.targets) checkSchema(definition, "body.definition");
  if (definition) session.define(definition, "body.definition", settings.monitor);
  session.fix(fixed);
  const commands = deck === undefined ? input : readDeck(workspace, deck);
  const options = { ...settings, strict: !recipe.allowIgnore };
  if (commands !== undefined) session.run(commands, { ...options, name: deck, whole: true });
  const before = session.takeChanges();
  const needsSolve = commands === undefined || definition !== undefined || outputs.some(readsResult);
  if (snippets?.length || (needsSolve && before.results.length === 0)) session.solve({ ...options, snippets });
  const after = session.takeChanges();
  const parameters = new Map([...before.parameters, ...after.parameters]);
  return { parameters, written: after.results.at(-1) ?? before.results.at(-1) };
}

/** One row of a study. Only its outputs last. */
export async function runRow({ model: handle, recipe, values }: RowTask, context: TaskContext) {
  const { limits, allowPython } = context.settings;
  const voice = voiceOf(context.report, limits.maxOutputBytes);
  const fixed = new FixedParameters(new Map(recipe.parameters.map((name) => [name.toUpperCase(), values[name]])));
  try {
    const model = await context.sessions.open(handle);
    const { parameters, written } = work(model, recipe, fixed, { ...voice, allowPython });
    checkUsed(fixed, recipe, voice);
    const result = written && recipe.outputs.some(readsResult) ? model.results.open(written) : undefined;
    const entries = recipe.outputs.map((output) => {
      try {
        return [outputName(output), outputValue(output, { session: model.session, parameters, result })] as const;
      } catch (error) {
        throw GussetError.from(error).at({ output: outputName(output) });
      }
    });
    return Object.fromEntries(entries);
  } finally {
    context.sessions.forget(handle.id);
  }
}
