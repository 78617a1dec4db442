import { writeFileSync } from "node:fs";
import { parse, resolve } from "node:path";
import { GussetError } from "../../core/errors.js";
import type { ResultSource } from "../../engine/data/result-source.js";
import type { ReportRequest } from "../../engine/plot/report/report.js";
import { type GraphOptions, resultGraph } from "../../engine/plot/result-graph.js";
import { type ImageOptions, resultImage } from "../../engine/plot/result-image.js";
import { resultReport } from "../../engine/session/result-report.js";
import { encodeDrawing } from "../tasks/draw-result.js";
import { withResult } from "./inspect.js";
import type { PluginFlags } from "./options.js";
import type { Terminal } from "./terminal.js";
import { loadPlugins } from "../../engine/plugins/load.js";

interface FileFlags extends PluginFlags {
  readonly part?: string[];
  readonly output?: string;
  readonly size?: number[];
}

interface ReportFlags extends FileFlags, Pick<ReportRequest, "title" | "set" | "view" | "up"> {
  readonly picture?: string[];
  readonly table?: string[];
  readonly listing?: string[];
}

/** Without --output, the file goes to the current folder, named after the result file with `ending`. */
async function save(
  file: string,
  ending: string,
  flags: FileFlags,
  { stdout }: Terminal,
  make: (source: ResultSource) => Uint8Array,
): Promise<void> {
  const { part = [], output = parse(file).name + ending } = flags;
  await loadPlugins(flags.plugin ?? [], flags);
  const files = [file, ...part].map((name) => resolve(name));
  const bytes = withResult(files, make);
  if (output === "-") return void stdout.write(bytes);
  const unwritable = (cause: string) =>
    new GussetError("file_unwritable", {
      message: `"${output}" cannot be written: ${cause}.`,
      remedy: "Give --output another name, in a folder that exists.",
    });
  if (files.includes(resolve(output))) throw unwritable("it is the result file");
  try {
    writeFileSync(resolve(output), bytes);
  } catch (error) {
    throw unwritable((error as NodeJS.ErrnoException).code ?? String(error));
  }
  stdout.write(`${output}\n`);
}

const sized = <Flags extends FileFlags>(flags: Flags) => ({
  ...flags,
  width: flags.size?.[0],
  height: flags.size?.[1],
});

export const plot = (file: string, name: string, flags: FileFlags & ImageOptions, terminal: Terminal) =>
  save(file, `-${name}.png`, flags, terminal, (source) => resultImage(source, name, sized(flags)));

export const graph = (file: string, name: string, flags: FileFlags & GraphOptions, terminal: Terminal) =>
  save(file, `-${name}.svg`, flags, terminal, (source) => {
    const format = /\.png$/i.test(flags.output ?? "") ? "png" : "svg";
    return Buffer.concat(encodeDrawing(resultGraph(source, name, sized(flags)), format).chunks);
  });

export function report(file: string, flags: ReportFlags, terminal: Terminal): Promise<void> {
  const { title, set, view, up, picture, table, listing } = flags;
  const request = {
    ...{ title, set, view, up },
    pictures: picture?.map((field) => ({ field })),
    tables: table?.map((field) => ({ field })),
    listings: listing?.map((input) => ({ title: input, input })),
  };
  return save(file, ".html", flags, terminal, (source) => Buffer.from(resultReport(source, request)));
}
