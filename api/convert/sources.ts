// The macros that a deck makes or finds beside it, and the other files that it needs.
import { readFileSync, statSync } from "node:fs";
import { DISPLAY_COMMANDS } from "../../engine/apdl/core/display-commands.js";
import type { Vocabulary } from "../../engine/apdl/core/vocabulary.js";
import { decodeText } from "../../engine/base/text.js";
import type { Workspace } from "../../engine/base/workspace.js";
import { HOOK_ROUTINES } from "../../engine/model/user-routines.js";
import { type Node, outlineOf, type Step, stepsOf } from "./outline.js";

export interface Macro {
  /** Its file, in lower case. */
  readonly file: string;
  readonly nodes: readonly Node[];
  /** False where the interpreter must run it: it is made twice, read as a file, repeated, or called from what stays APDL. */
  isFunction: boolean;
  readonly isBesideDeck: boolean;
}

export const linesOf = (bytes: Uint8Array) => decodeText(bytes).split(/\r\n|\r|\n/);

const unquoted = (text = "") => text.replace(/^'(.*)'$/, "$1");
const fileOf = (stem?: string, extension?: string) => [stem, extension].map(unquoted).filter(Boolean).join(".");

/** Commands by which other files could see a macro's own parameters, or a macro could leave more than itself. */
const ENTANGLING = /^(\/INPUT|\*ULIB|\*ABBR|\*CREATE|\/PSEARCH|\/CLEAR|RESUME|PARRES|\*DEL|\*CFWRITE|\*PYTHON|PARSAV)$/;

const entangles = ({ name, statement }: Step) =>
  ENTANGLING.test(name) || (name === "*RETURN" && !["", "-1"].includes(statement.fields[0]));

export class Sources {
  readonly macros = new Map<string, Macro>();
  /** The files beside the deck that it names. */
  readonly #named = new Set<string>();

  constructor(
    main: readonly Node[],
    private readonly vocabulary: Vocabulary,
    private readonly workspace: Workspace,
  ) {
    const steps = main.flatMap(stepsOf);
    this.#collect(steps);
    const all = [steps, ...[...this.macros.values()].map(({ nodes }) => nodes.flatMap(stepsOf))].flat();
    for (const step of all) this.#keepNamedFiles(step);
    for (const node of main) if (node.kind === "verbatim") this.#keepCalledBy(node.steps);
    this.#keepCalledBy(all.filter((step, k) => this.#mayBeCommand(step) || all[k + 1]?.name === "*REPEAT"));
    for (const macro of this.macros.values()) this.#settle(macro);
  }

  /** What the program must upload. */
  get attachments(): string[] {
    const kept = [...this.macros.values()].filter(({ isFunction, isBesideDeck }) => isBesideDeck && !isFunction);
    return [...new Set([...this.#named, ...kept.map(({ file }) => file)])];
  }

  /** The macro that a step calls, with its arguments. */
  calledBy({ name, statement }: Step): { macro: Macro; given: readonly string[] } | undefined {
    const isUse = name === "*USE";
    const isValidEverywhere =
      DISPLAY_COMMANDS.has(name) || this.vocabulary.commands.get(name)?.some(({ processors }) => !processors);
    if (isValidEverywhere && name.startsWith(statement.name) && !isUse) return undefined;
    const stem = (isUse ? unquoted(statement.fields[0]) : statement.name).toLowerCase();
    const macro = (isUse ? this.#find(stem) : undefined) ?? this.#find(`${stem}.mac`);
    return macro && { macro, given: statement.fields.slice(Number(isUse)) };
  }

  /** The macro that a *CREATE makes. */
  madeBy({ name, statement: { fields } }: Step): Macro | undefined {
    return name === "*CREATE" ? this.macros.get(fileOf(fields[0], fields[1]).toLowerCase()) : undefined;
  }

  /** A macro that has the name of a command runs only in the processors that lack that command. */
  #mayBeCommand({ name, statement }: Step): boolean {
    return (
      name !== "*USE" && name !== "*CREATE" && this.vocabulary.commands.has(name) && name.startsWith(statement.name)
    );
  }

  #isFile(name: string): boolean {
    return (
      /^[\w.-][\w. -]*$/.test(name) &&
      Boolean(statSync(this.workspace.resolve(name), { throwIfNoEntry: false })?.isFile())
    );
  }

  #find(file: string): Macro | undefined {
    if (!this.macros.has(file) && this.#isFile(file))
      this.#add(file, linesOf(readFileSync(this.workspace.resolve(file))), true);
    return this.macros.get(file);
  }

  #add(file: string, lines: readonly string[], isBesideDeck: boolean): void {
    const nodes = outlineOf(lines, this.vocabulary);
    this.macros.set(file, { file, nodes, isBesideDeck, isFunction: !this.macros.has(file) });
    this.#collect(nodes.flatMap(stepsOf));
  }

  #collect(steps: readonly Step[]): void {
    for (const step of steps) {
      const { fields } = step.statement;
      if (step.name === "*CREATE")
        this.#add(fileOf(fields[0], fields[1]).toLowerCase(), step.block.slice(0, -1), false);
      else this.calledBy(step);
    }
  }

  #keepNamedFiles(step: Step): void {
    const { name, statement } = step;
    if (name === "USRCAL") this.#keepHookMacros();
    // A library, an abbreviation, Python or a name that is worked out may call any macro.
    const isIndirect =
      name === "*USE" ? !this.calledBy(step) : ["*ABBR", "*PYTHON"].includes(name) || name.includes("%");
    if (isIndirect) for (const macro of this.macros.values()) macro.isFunction = false;
    const slots = this.vocabulary.commands
      .get(name)?.[0]
      .fields.flatMap((field) => Array(field.count ?? 1).fill(field.kind));
    if (name === "*CREATE" || name === "*USE" || !slots) return;
    statement.fields.forEach((field, k) => {
      if (slots[k] !== "file" || !field) return;
      const usual = ["cdb", "db", "iges", "igs", "step", "stp", "rst", "parm"].map((extension) =>
        fileOf(field, extension),
      );
      for (const file of new Set([fileOf(field), fileOf(field, statement.fields[k + 1]), ...usual])) {
        const macro = this.macros.get(file.toLowerCase());
        if (macro && name !== "/DELETE") macro.isFunction = false;
        if (macro || !this.#isFile(file)) continue;
        this.#named.add(file);
        if (name === "/INPUT")
          this.#keepCalledBy(
            outlineOf(linesOf(readFileSync(this.workspace.resolve(file))), this.vocabulary).flatMap(stepsOf),
          );
      }
    });
  }

  /** It is the solver that calls these. */
  #keepHookMacros(): void {
    for (const routine of Object.values(HOOK_ROUTINES)) {
      const macro = this.#find(`${routine.toLowerCase()}.mac`);
      if (macro) macro.isFunction = false;
    }
  }

  #settle(macro: Macro): void {
    if (macro.isFunction && !this.#isEntangled(macro) && macro.nodes.every(({ kind }) => kind !== "verbatim")) return;
    macro.isFunction = false;
    this.#keepCalledBy(macro.nodes.flatMap(stepsOf));
  }

  /** By its own commands, or by those of a macro that it calls. */
  #isEntangled(macro: Macro, seen = new Set<Macro>()): boolean {
    if (seen.has(macro)) return false;
    seen.add(macro);
    return macro.nodes.flatMap(stepsOf).some((step) => {
      const called = this.calledBy(step)?.macro;
      return entangles(step) || (called !== undefined && this.#isEntangled(called, seen));
    });
  }

  #keepCalledBy(steps: readonly Step[]): void {
    for (const step of steps) {
      const macro = this.calledBy(step)?.macro ?? this.madeBy(step);
      if (!macro?.isFunction) continue;
      macro.isFunction = false;
      this.#keepCalledBy(macro.nodes.flatMap(stepsOf));
    }
  }
}
