import { GussetError } from "../../../core/errors.js";
import type { CommandDefinition } from "../core/command.js";
import { type Command, command, type Context, type Fields, numberOr } from "../core/index.js";
import { isDrawing, windowOf, type WindowSettings } from "./settings.js";

/** No picture is worth a failed run. A fault is a warning where pictures are drawn, and else nothing. */
export function leniently(context: Context, name: string, act: () => void): void {
  try {
    act();
  } catch (thrown) {
    const { kind, message, remedy } = GussetError.from(thrown);
    if (kind === "cancelled" || kind === "limit") throw thrown;
    if (isDrawing(context)) context.warn(`${name} is passed over. ${message} ${remedy}`);
  }
}

/** A command that only styles or draws. It is valid everywhere, and never fails. */
export function lenientCommand<F extends Fields>(definition: CommandDefinition<F, undefined>): Command {
  const strict = command(definition);
  return {
    ...strict,
    execute: (context, fields, block) => leniently(context, strict.name, () => strict.execute(context, fields, block)),
  };
}

/** Pictures show window 1. */
export const wn = numberOr("ALL").or(1);

const WINDOWS = [1, 2, 3, 4, 5];

export const windowsOf = (context: Context, given: number | "ALL"): WindowSettings[] =>
  (given === "ALL" ? WINDOWS : [Math.round(given) || 1]).map((number) => windowOf(context, number));

export const setInWindows = (context: Context, given: number | "ALL", changes: Partial<WindowSettings>): void =>
  windowsOf(context, given).forEach((window) => Object.assign(window, structuredClone(changes)));
