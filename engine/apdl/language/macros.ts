import { GussetError } from "../../../core/errors.js";
import { linesUpTo } from "../core/closing.js";
import { command, languageCommand } from "../core/command.js";
import { fileName, fileNameOf, integer, label, name, raw, repeated, text, unused } from "../core/fields.js";
import type { Interpreter } from "../core/interpreter.js";
import { unquote } from "../core/labels.js";
import { abbreviationState, fileLines, findMacroFile, macroArguments, macroState } from "../core/macros.js";
import type { Script } from "../core/script.js";
import { labelTest, unknownLabel } from "./navigation.js";

const CREATE = languageCommand({
  name: "*CREATE",
  summary: "Write the lines up to *END to a macro file.",
  fields: { fname: fileName().required(), ext: fileName() },
  block: (lines) => linesUpTo(lines, /^\s*\*END\s*($|[,!])/i, "*CREATE", "*END"),
  run: (context, { fname, ext }, body) => context.files.write(fileNameOf(context, fname, ext), body),
});

const END = command({ name: "*END", summary: "End the lines of a *CREATE.", fields: {}, run() {} });

/** A library holds macros one after another, each between a line with its name and a /EOF. */
function fromLibrary(context: Interpreter, macro: string): Script | undefined {
  const { library } = macroState(context);
  if (library === undefined) return undefined;
  const script = context.macros.open(context, library);
  const line = script.findLine((typed) => typed.replace(/!.*/, "").trim().toUpperCase() === macro.toUpperCase());
  script.jump({ line: line + 1, part: 0 });
  return line < 0 ? undefined : script;
}

const USE = languageCommand({
  name: "*USE",
  summary: "Run a macro file, or a macro of the library, with its own ARG1 to AR99.",
  fields: { name: fileName().required(), args: repeated(raw(), 19) },
  run(context, { name: macro, args }) {
    const file = () => findMacroFile(context, macro) ?? findMacroFile(context, `${macro}.mac`) ?? macro;
    context.call(fromLibrary(context, macro) ?? context.macros.open(context, file()), macroArguments(context, args));
  },
});

const ULIB = command({
  name: "*ULIB",
  summary: "Name the library of macros that *USE looks in first.",
  fields: { fname: fileName(), ext: fileName() },
  run(context, { fname, ext }) {
    macroState(context).library = fname && fileNameOf(context, fname, ext);
  },
});

const PSEARCH = command({
  name: "/PSEARCH",
  summary: "Name a second folder in which to look for macros, or OFF.",
  fields: { pname: fileName() },
  run(context, { pname = "OFF" }) {
    const state = macroState(context);
    if (pname.toUpperCase() === "STAT") context.print(` MACRO FOLDER = ${state.folder ?? "NONE"}`);
    else state.folder = pname.toUpperCase() === "OFF" ? undefined : pname;
  },
});

const INPUT = languageCommand({
  name: "/INPUT",
  summary: "Run a file, from its start, after a number of lines, or from a `:label`.",
  fields: { fname: fileName(), ext: fileName(), dir: fileName(), line: raw(), log: unused() },
  run(context, { fname, ext, dir, line: start }) {
    const file = (dir ? `${dir}/` : "") + fileNameOf(context, fname, ext);
    const script = context.macros.open(context, file);
    if (start?.startsWith(":")) {
      const line = script.findLine(labelTest(start));
      if (line < 0) throw unknownLabel(start);
      script.jump({ line, part: 0 });
    } else script.jump({ line: Math.max(0, integer().or(0).parse(start, context)), part: 0 });
    context.call(script);
  },
});

const EOF = languageCommand({
  name: "/EOF",
  summary: "Stop reading the current file.",
  fields: {},
  run: (context) => context.stop(context.scripts.length - 1),
});

const RETURN = languageCommand({
  name: "*RETURN",
  summary: "Leave macros: a negative level counts back from this one, and 0 or more is the level to go on at.",
  fields: { level: integer().or(-1) },
  run: (context, { level }) => context.stop(Math.max(1, level < 0 ? context.scripts.length + level : level + 1)),
});

const ABBR = command({
  name: "*ABBR",
  summary: "Give a command a short name. No command deletes the name.",
  fields: { abbr: name().required(), string: text() },
  run(context, { abbr, string }) {
    if (context.vocabulary.isCommand(abbr)) {
      const remedy = "Choose another name.";
      return context.tolerate(new GussetError("abbreviation_invalid", { message: `${abbr} is a command.`, remedy }));
    }
    const { commands } = abbreviationState(context);
    if (string) commands.set(abbr, unquote(string));
    else commands.delete(abbr);
  },
});

const ABBSAV = languageCommand({
  name: "ABBSAV",
  summary: "Write the abbreviations to a file.",
  fields: { lab: label("ALL"), fname: fileName(), ext: fileName() },
  run(context, { fname, ext }) {
    const lines = [...abbreviationState(context).commands].map(([abbr, string]) => `*ABBR,${abbr},${string}`);
    context.files.write(fileNameOf(context, fname, ext, "abbr"), lines);
  },
});

const ABBRES = command({
  name: "ABBRES",
  summary: "Read abbreviations from a file, in place of the current ones or beside them.",
  fields: { lab: label("NEW", "CHANGE").or("NEW"), fname: fileName(), ext: fileName() },
  run(context, { lab, fname, ext }) {
    const lines = fileLines(context, fileNameOf(context, fname, ext, "abbr"));
    if (lab === "NEW") abbreviationState(context).commands.clear();
    context.execute(lines.join("\n"));
  },
});

export const macroCommands = [CREATE, END, USE, ULIB, PSEARCH, INPUT, EOF, RETURN, ABBR, ABBSAV, ABBRES];
