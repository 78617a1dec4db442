import { basename, dirname, extname, join, resolve } from "node:path";
import { GussetError } from "../../core/errors.js";
import { pvdFiles } from "../../engine/export/paraview.js";
import { openResult } from "../../engine/formats/open-result.js";
import { writePieces } from "../../engine/formats/vtk/index.js";
import { loadPlugins } from "../../engine/plugins/load.js";
import { encodeExport, exportOptionsOf, type ExportQuery } from "../tasks/export-result.js";
import type { PluginFlags } from "./options.js";
import type { Terminal } from "./terminal.js";

type ExportFlags = PluginFlags & Omit<ExportQuery, "format"> & { part?: string[] };

const FORMATS = ["vtu", "pvd", "glb", "csv", "arrow"] as const;

function formatOf(output: string): ExportQuery["format"] {
  const format = FORMATS.find((ending) => `.${ending}` === extname(output).toLowerCase());
  if (format) return format;
  throw new GussetError("format_not_available", {
    message: `The name "${basename(output)}" does not say what to write.`,
    remedy: `End it with one of .${FORMATS.join(", .")}.`,
  });
}

/** `gusset export`. It prints the files that it wrote. */
export async function exportFile(file: string, output: string, flags: ExportFlags, { stdout }: Terminal) {
  const { part = [], plugin = [], allowPython, config: _, ...options } = flags;
  const query = { ...options, format: formatOf(output) };
  await loadPlugins(plugin, { allowPython });
  const source = openResult([file, ...part].map((name) => resolve(process.cwd(), name)));
  try {
    const files =
      query.format === "pvd"
        ? pvdFiles(source, basename(output, extname(output)), exportOptionsOf(query))
        : [{ name: basename(output), pieces: (await encodeExport(source, query)).chunks }];
    for (const { name, pieces } of files) {
      const path = join(dirname(output), name);
      writePieces(resolve(process.cwd(), path), pieces);
      stdout.write(`${path}\n`);
    }
  } finally {
    source.release();
  }
}
