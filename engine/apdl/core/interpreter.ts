import { GussetError, notSupported } from "../../../core/errors.js";
import { engineLimits, pastLimit } from "../../base/limits.js";
import { TextLines } from "../../base/text-lines.js";
import type { Parameter } from "../../model/parameters.js";
import { unclosed } from "./closing.js";
import type { Command } from "./command.js";
import { DISPLAY_COMMANDS } from "./display-commands.js";
import { Environment } from "./environment.js";
import { hookMacro } from "./hook-macros.js";
import { impliedLoop } from "./implied-loops.js";
import { abbreviationState, fileText, findMacroFile, macroArguments, MacroCache } from "./macros.js";
import { isLanguage, passOverMissingResults } from "./reading.js";
import { MORE_INPUT_NEEDED, type Position, Script, type Unfinished } from "./script.js";
import { defineState } from "./state.js";
import { parseStatement, splitFields, type Statement } from "./statement.js";
import { substitute } from "./substitution.js";

/** `previous` is the command that a *REPEAT repeats. */
const inputState = defineState<{ unfinished?: Unfinished; previous?: string }>("input", () => ({}), "session");

const COMMANDS_BETWEEN_POLLS = 1024;

/** Runs scripts, command by command. */
export class Interpreter extends Environment {
  /** The input, then each file or macro that it has called. */
  readonly scripts: Script[] = [];
  readonly macros = new MacroCache();
  readonly #input = inputState(this);
  #commandCount = 0;
  /** In `read` mode, whether a solve or a postprocessor has been passed over. */
  #lacksResults = false;

  get script(): Script {
    return this.scripts[this.scripts.length - 1];
  }

  get previousCommand(): string | undefined {
    return this.#input.previous;
  }

  /** Runs input. Unless it is `whole`, a block that it leaves open goes on in the next input. */
  run(text: string, name: string | undefined, whole: boolean): void {
    const script = new Script(name, new TextLines(text), whole, this.#input.unfinished);
    this.#input.unfinished = undefined;
    this.files.writtenBytes = 0;
    try {
      this.call(script);
      if (!whole && !script.ended) this.#input.unfinished = script.unfinished();
    } finally {
      this.#lacksResults = false;
      this.files.flush();
    }
  }

  input(fileName: string): void {
    this.call(new Script(fileName, new TextLines(fileText(this, fileName))));
  }

  execute(commands: string): void {
    this.call(new Script(undefined, new TextLines(commands)));
  }

  hookMacro(name: string): (() => void) | undefined {
    return hookMacro(this, name);
  }

  /** Runs a script to its end. With `locals`, it is a macro. */
  call(script: Script, locals?: Map<string, Parameter>): void {
    if (this.scripts.length >= engineLimits.maxNesting) throw nestedTooDeeply();
    const outerLocals = this.locals;
    this.locals = locals ?? outerLocals;
    this.scripts.push(script);
    try {
      for (let statement; !script.ended && (statement = script.advance());) this.#step(statement);
      if (script.whole && !script.ended) this.#checkClosed(script);
    } catch (thrown) {
      if (thrown !== MORE_INPUT_NEEDED) throw this.#placed(thrown);
      script.jump(script.current);
    } finally {
      this.scripts.pop();
      this.locals = outerLocals;
    }
  }

  /** Ends every script from that depth on. */
  stop(depth = 0): void {
    for (const script of this.scripts.slice(depth)) script.ended = true;
  }

  place(): { file?: string; line?: number } {
    return this.#chain()[0] ?? {};
  }

  override tolerate(slip: GussetError): void {
    if (this.#lacksResults && slip.code === "parameter_unknown") throw slip;
    super.tolerate(slip);
  }

  /** Runs one command whose substitutions have been made. */
  perform(statement: Statement): void {
    if (++this.#commandCount % COMMANDS_BETWEEN_POLLS === 0) this.monitor.progress({ phase: "running commands" });
    const loop = statement.hasColon ? impliedLoop(statement.text, this) : undefined;
    if (loop) {
      for (let pass = 0; pass < loop.count; pass++) this.perform(parseStatement(loop.pass(pass)));
      return;
    }
    if (statement.name[0] === ":") return;
    const name = this.vocabulary.fullName(statement.name);
    const entries = this.vocabulary.commands.get(name ?? "");
    const entry = entries?.find(({ processors }) => processors?.includes(this.processor) ?? true);
    // A command that is valid here comes first, as in MAPDL, unless the name only starts like it.
    const isCommand = name?.startsWith(statement.name) && (entry !== undefined || DISPLAY_COMMANDS.has(name));
    if (!isCommand && this.#callByName(statement)) return;
    if (name === undefined) this.tolerate(unknownCommand(statement.name));
    else this.#dispatch(name, statement, entry, entries);
  }

  /** Moves a position past the next command and any raw lines of it, without running it. Gives its full name. */
  passOver(position: Position): { name: string; statement: Statement } | undefined {
    const statement = this.script.take(position);
    if (!statement) return undefined;
    const name = this.vocabulary.fullName(statement.name) ?? statement.name;
    this.#block(this.vocabulary.commands.get(name)?.[0], statement, position);
    return { name, statement };
  }

  #step(typed: Statement): void {
    let statement = typed;
    try {
      if (typed.hasSubstitution) statement = parseStatement(substitute(typed.text, this, true));
      this.perform(statement);
    } catch (thrown) {
      if (this.mode !== "read" || !(thrown instanceof GussetError)) throw thrown;
      const isDeckFault = ["invalid", "not_found", "conflict", "unsupported"].includes(thrown.kind);
      if (this.#lacksResults && isDeckFault) passOverMissingResults(this, statement, thrown);
      else if (thrown.kind === "unsupported" || thrown.code === "file_missing") this.refuse(thrown);
      else throw thrown;
    }
    if (statement.name[0] !== "/" && !statement.name.startsWith("*REP")) this.#input.previous = statement.text;
  }

  #dispatch(name: string, statement: Statement, entry?: Command, entries?: readonly Command[]): void {
    const block = this.#block(entry ?? entries?.[0], statement, this.script.next);
    if (this.mode === "read") {
      const isPost = this.processor === "POST1" || this.processor === "POST26";
      const solves = entry?.solves ?? name === "SOLVE";
      this.#lacksResults ||= isPost || solves;
      if (solves || (isPost && !isLanguage(name))) return;
    }
    if (entry) {
      const { textField } = entry;
      entry.execute(
        this,
        textField === undefined ? statement.fields : splitFields(statement.rest, textField + 1),
        block,
      );
    } else if (DISPLAY_COMMANDS.has(name)) return;
    else if (entries) this.tolerate(wrongProcessor(name, entries, this.processor));
    else throw notSupported(`The command ${name}`, "The command reference lists those that are.", { command: name });
  }

  #block(entry: Command | undefined, { fields }: Statement, position: Position): unknown {
    const block = entry?.block;
    return block && this.script.readBlock(position, (lines) => block(lines, fields));
  }

  /** Runs the abbreviation or the macro file of that name, if there is one. */
  #callByName({ name, fields, rest }: Statement): boolean {
    if (!/^\w[\w-]{0,31}$/.test(name)) return false;
    const abbreviated = abbreviationState(this).commands.get(name);
    if (abbreviated !== undefined) {
      // An abbreviation stands for the start of a line, and the fields after it carry on.
      this.execute(rest ? `${abbreviated},${rest}` : abbreviated);
      return true;
    }
    const file = findMacroFile(this, `${name.toLowerCase()}.mac`);
    if (file) this.call(this.macros.open(this, file), macroArguments(this, fields));
    return file !== undefined;
  }

  #checkClosed({ blocks }: Script): void {
    if (blocks.some(({ kind }) => kind === "do")) throw unclosed("*DO", "*ENDDO");
    if (blocks.length > 0) this.tolerate(unclosed("*IF", "*ENDIF"));
  }

  /** The places being run, innermost first. Commands that `execute` runs have none of their own. */
  #chain(): { file?: string; line: number }[] {
    const placed = this.scripts.filter((script, depth) => depth === 0 || script.name !== undefined);
    return placed.map((script) => ({ file: script.name, line: script.lineNumber() })).reverse();
  }

  #placed(thrown: unknown): GussetError {
    const [place, ...callers] = this.#chain();
    return GussetError.from(thrown).at({ ...place, ...(callers.length > 0 && { calledFrom: callers }) });
  }
}

const unknownCommand = (name: string) =>
  new GussetError("command_unknown", {
    message: `${name.slice(0, 40)} is not a command, an abbreviation or a macro.`,
    remedy: "Correct the name, or put the macro file in the working folder.",
    details: { command: name.slice(0, 40) },
  });

function wrongProcessor(name: string, entries: readonly Command[], processor: string): GussetError {
  const ways = entries.flatMap(({ processors = [] }) => processors.map((to) => (to === "BEGIN" ? "FINISH" : `/${to}`)));
  return new GussetError("command_wrong_processor", {
    message: `${name} is not valid in ${processor}.`,
    remedy: `Give ${ways.join(" or ")} first.`,
    details: { command: name, processor },
  });
}

function nestedTooDeeply(): GussetError {
  const { maxNesting } = engineLimits;
  const message = `Macros and files call each other more than ${maxNesting} levels deep.`;
  return pastLimit("macro_too_deep", message, "Look for one that calls itself without end", "maxNesting", maxNesting);
}
