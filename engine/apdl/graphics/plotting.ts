// What the plot commands share. A plot that nobody asks for only notes its fields.
import { type Command, command, type Context, defineState, type Fields, type Values } from "../core/index.js";
import { POST1 } from "../post1/database.js";
import { lenientCommand, leniently } from "./lenient.js";
import { type Framing, framingOf, type Picture, show } from "./pictures.js";
import { isDrawing } from "./settings.js";

interface PlotDefinition<F extends Fields> {
  readonly name: string;
  readonly summary: string;
  readonly fields: F;
  /** For a plot that `*GET` reads. It runs whether or not anything is drawn, only in POST1, and it may fail. */
  note?(context: Context, fields: Values<F>): void;
  /** It must change nothing that a later command reads. */
  make(context: Context, fields: Values<F>): Picture;
}

interface LastPlot {
  plot?: { name: string; values: Values<Fields> };
  /** Of the last picture of the model, if it was drawn. */
  framing?: Framing;
}

const lastPlot = defineState<LastPlot>("graphics.lastPlot", () => ({}));

const PLOTS = new Map<string, PlotDefinition<Fields>>();

function plot(context: Context, name: string, values: Values<Fields>): void {
  const { note, make } = PLOTS.get(name)!;
  const last = lastPlot(context);
  note?.(context, values);
  last.plot = { name, values };
  if (!isDrawing(context)) return void (last.framing = undefined);
  context.monitor.progress({ phase: "drawing" });
  leniently(context, name, () => (last.framing = show(context, make(context, values)) ?? last.framing));
}

export function plotCommand<F extends Fields>(definition: PlotDefinition<F>): Command {
  const { name, summary, fields, note } = definition;
  PLOTS.set(name, definition as PlotDefinition<Fields>);
  const entry = { name, summary, fields, run: (context: Context, values: Values<F>) => plot(context, name, values) };
  return note ? command({ ...entry, processors: POST1 }) : lenientCommand(entry);
}

export function replot(context: Context): void {
  const { plot: last } = lastPlot(context);
  if (last) plot(context, last.name, last.values);
}

/** That of the last plot, which is worked out now if it was not drawn. */
export function lastFraming(context: Context): Framing | undefined {
  const last = lastPlot(context);
  const { plot: { name, values } = { name: "", values: {} } } = last;
  if (last.framing || !PLOTS.has(name)) return last.framing;
  leniently(context, name, () => (last.framing = framingOf(context, PLOTS.get(name)!.make(context, values))));
  return last.framing;
}
