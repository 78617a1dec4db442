import { copyFileSync, existsSync, mkdirSync, renameSync, rmdirSync, rmSync, statSync } from "node:fs";
import { GussetError, notSupported } from "../../../core/errors.js";
import type { Workspace } from "../../base/workspace.js";
import { stringArray } from "../arrays/definition.js";
import { command } from "../core/command.js";
import type { Context } from "../core/context.js";
import { fileName, fileNameOf, label, raw, text, unused } from "../core/fields.js";
import { fileLines } from "../core/macros.js";
import { withFile } from "../core/output.js";
import { parseReference } from "../expressions/compile.js";

const DELETE = command({
  name: "/DELETE",
  summary: "Delete a file, if it is there.",
  fields: { fname: fileName(), ext: fileName(), unused: unused(), distkey: unused() },
  run(context, { fname, ext }) {
    const file = fileNameOf(context, fname, ext);
    withFile(file, () => rmSync(context.workspace.resolve(file), { force: true }));
  },
});

const transfer = (name: string, summary: string, operation: (from: string, to: string) => void) =>
  command({
    name,
    summary,
    fields: {
      fname1: fileName(),
      ext1: fileName(),
      unused1: unused(),
      fname2: fileName(),
      ext2: fileName(),
      unused2: unused(),
      distkey: unused(),
    },
    run(context, { fname1, ext1, fname2, ext2 }) {
      const [from, to] = [fileNameOf(context, fname1, ext1), fileNameOf(context, fname2 ?? fname1, ext2, ext1)];
      withFile(from, () => operation(context.workspace.resolve(from), context.workspace.resolve(to)));
    },
  });

const onFolder = (name: string, summary: string, operation: (path: string, workspace: Workspace) => unknown) =>
  command({
    name,
    summary,
    fields: { dir: fileName().required() },
    run: ({ workspace }, { dir }) => void withFile(dir, () => operation(workspace.resolve(dir), workspace)),
  });

function removeFolder(path: string, { folder }: Workspace): void {
  if (path !== folder) return rmdirSync(path);
  throw new GussetError("path_not_allowed", {
    message: "The working folder cannot be removed.",
    remedy: "Name a folder inside it.",
  });
}

/** Gives a name a string array of its own, unless it is an element of one. */
function assignText(context: Context, target: string, value: string): void {
  const { name } = parseReference(target);
  if (typeof context.parameter(name) !== "object") context.assign(name, stringArray(248));
  context.assign(target, value);
}

function aboutFile(context: Context, func: string, file: string): number {
  const path = context.workspace.resolve(file);
  if (!existsSync(path)) return 0;
  if (func === "LINES") return fileLines(context, file).length;
  const { size, mtime, mode } = statSync(path);
  if (func === "SIZE") return size / 2 ** 20;
  if (func === "DATE") return Number(mtime.toISOString().slice(0, 19).replace("T", ".").replace(/[-:]/g, ""));
  const permission = { READ: 0o400, WRITE: 0o200, EXEC: 0o100 }[func];
  return permission === undefined || mode & permission ? 1 : 0;
}

const INQUIRE = command({
  name: "/INQUIRE",
  summary: "Ask for the job name, the title or the working folder, or about a file.",
  fields: {
    strarray: raw(),
    func: label(
      ...(["JOBNAME", "TITLE", "DIRECTORY", "RSTDIR", "RSTFILE", "RSTEXT"] as const),
      ...(["EXIST", "SIZE", "DATE", "LINES", "READ", "WRITE", "EXEC"] as const),
    ).or("DIRECTORY"),
    fname: fileName(),
    ext: fileName(),
  },
  run(context, { strarray, func, fname, ext }) {
    const { jobName, title } = context.model.data;
    const folder = context.workspace.confined ? "." : context.workspace.folder;
    const texts = {
      JOBNAME: jobName,
      TITLE: title,
      DIRECTORY: folder,
      RSTDIR: folder,
      RSTFILE: jobName,
      RSTEXT: "rst",
    };
    const value = texts[func as keyof typeof texts] ?? aboutFile(context, func, fileNameOf(context, fname, ext));
    if (!strarray) context.print(` ${func} = ${value}`);
    else if (typeof value === "string") assignText(context, strarray, value);
    else context.assign(strarray, value);
  },
});

const refused = (name: string) =>
  command({
    name,
    summary: "Refused: a deck cannot run other programs.",
    fields: { string: text() },
    run() {
      const remedy = "Run the program outside the deck. For files, use /COPY, /RENAME, /DELETE or /MKDIR.";
      throw notSupported(`Running another program with ${name}`, remedy);
    },
  });

export const fileCommands = [
  DELETE,
  transfer("/COPY", "Copy a file.", copyFileSync),
  transfer("/RENAME", "Rename a file.", renameSync),
  onFolder("/MKDIR", "Make a folder.", (path) => mkdirSync(path, { recursive: true })),
  onFolder("/RMDIR", "Remove an empty folder.", removeFolder),
  INQUIRE,
  refused("/SYS"),
  refused("/SYP"),
];
