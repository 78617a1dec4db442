// A deck as a TypeScript program for the SDK.
import { builtInVocabulary } from "../../engine/apdl/built-in.js";
import type { Workspace } from "../../engine/base/workspace.js";
import { callOf, LOCAL_NAME, rawCall, Wording } from "./calls.js";
import { actionOf, type Node, outlineOf, type Step, stepsOf } from "./outline.js";
import { linesOf, type Macro, Sources } from "./sources.js";

const indented = (lines: readonly string[]) => lines.map((line) => line && `  ${line}`);
const asComment = (text: string) => `// ${text.replace(/[\u2028\u2029]/g, " ")}`;
const remarked = (lines: string[], { comment }: Step) =>
  comment ? [`${lines[0]} ${asComment(comment)}`, ...lines.slice(1)] : lines;

class ProgramWriter {
  readonly #vocabulary = builtInVocabulary();
  readonly #main: Node[];
  readonly #sources: Sources;
  readonly #names = new Map<Macro, string>();
  #wording = new Wording(false);
  #isInMacro = false;
  #stops = false;
  #loopDepth = 0;

  constructor(deck: Uint8Array, workspace: Workspace) {
    this.#main = outlineOf(linesOf(deck), this.#vocabulary);
    this.#sources = new Sources(this.#main, this.#vocabulary, workspace);
    for (const macro of this.#sources.macros.values()) {
      const words = macro.file.replace(/\.mac$/, "").split(/[^a-z\d]+/);
      const name = `run${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("")}`;
      const isTaken = [...this.#names.values()].includes(name);
      if (macro.isFunction) this.#names.set(macro, isTaken ? `${name}_${this.#names.size}` : name);
    }
  }

  write(deckName: string): string {
    const main = ["async function main() {", ...indented(this.#block(this.#main)), "}"];
    const functions = [...this.#names].flatMap(([macro, name]) => [...this.#function(macro, name), ""]);
    const files = this.#sources.attachments.map((name) => `await fileAt(${JSON.stringify(name)})`);
    const takesValues = functions.some((line) => line.includes(": Value"));
    return [
      asComment(`Converted from ${JSON.stringify(deckName)}. Run it in that deck's folder.`),
      'import { writeFile } from "node:fs/promises";',
      `import { apdlProgram${takesValues ? ", type Value" : ""} } from "gusset";`,
      `import { ${files.length > 0 ? "fileAt, " : ""}startSidecar } from "gusset/node";`,
      "",
      `const gusset = await startSidecar(${this.#usesPython() ? '{ flags: ["--allow-python"] }' : ""});`,
      `const model = await gusset.models.create(${files.length > 0 ? `{ attachments: [${files.join(", ")}] }` : ""});`,
      "const apdl = apdlProgram(model, {",
      "  allowIgnore: true,",
      "  onOutput: (text) => process.stdout.write(text),",
      "  onWarning: (text) => console.warn(`warning: ${text}`),",
      "});",
      ...(this.#stops ? ["let hasStopped = false;"] : []),
      "",
      ...functions,
      ...main,
      "",
      "try {",
      "  await main();",
      "  await apdl.flush();",
      '  const written = (await model.files.list()).filter(({ name }) => !name.includes("/"));',
      "  for (const { name } of written) await writeFile(name, await model.files.download(name));",
      "} finally {",
      "  await gusset.stop();",
      "}",
      "",
    ].join("\n");
  }

  #usesPython(): boolean {
    const nodes = [this.#main, ...[...this.#sources.macros.values()].map((macro) => macro.nodes)].flat();
    return nodes.flatMap(stepsOf).some(({ name }) => name === "*PYTHON");
  }

  #function(macro: Macro, name: string): string[] {
    [this.#wording, this.#isInMacro] = [new Wording(true), true];
    const body = this.#block(macro.nodes);
    const locals = this.#localsOf(macro);
    const parameters = this.#parametersOf(macro);
    const made = locals.map((local) =>
      parameters.includes(local) ? `${local} = apdl.variable(${local});` : `const ${local} = apdl.variable();`,
    );
    const signature = parameters.map((parameter) => `${parameter}: Value = 0`).join(", ");
    return [`async function ${name}(${signature}) {`, ...indented([...made, ...body]), "}"];
  }

  #localsOf({ nodes }: Macro): string[] {
    const text = nodes.flatMap(stepsOf).map(({ statement }) => statement.text);
    const names = new Set((text.join("\n").match(LOCAL_NAME) ?? []).map((name) => name.toLowerCase()));
    return [...names].sort((a, b) => numberOf(a) - numberOf(b));
  }

  /** ARG1 up to the last argument that it uses. */
  #parametersOf(macro: Macro): string[] {
    const numbers = this.#localsOf(macro).map(numberOf);
    const count = numbers.findLast((number) => number <= MOST_ARGUMENTS) ?? 0;
    return Array.from({ length: count }, (_, k) => `${k < 9 ? "arg" : "ar"}${k + 1}`);
  }

  #block(nodes: readonly Node[]): string[] {
    const lines = nodes.flatMap((node) => this.#node(node));
    const first = lines.findIndex(Boolean);
    return lines.slice(first, lines.findLastIndex(Boolean) + 1).filter((line, k, all) => line || all[k - 1]);
  }

  #node(node: Node): string[] {
    switch (node.kind) {
      case "comment":
        return [node.text && asComment(node.text)];
      case "verbatim":
        return [
          "// This part jumps between labels, so it stays APDL.",
          ...rawCall(node.steps.flatMap((step) => this.#wording.raw(step))),
        ];
      case "command":
        return remarked(this.#command(node.step), node.step);
      case "loop":
        return this.#loop(node.step, node.body);
      case "branching": {
        const branches = node.branches.flatMap(({ step, body }, k) => {
          const test = step.name === "*ELSE" ? "" : `if (${this.#condition(step)}) `;
          return [...remarked([`${k > 0 ? "} else " : ""}${test}{`], step), ...indented(this.#block(body))];
        });
        return [...branches, "}"];
      }
    }
  }

  #loop(head: Step, nodes: readonly Node[]): string[] {
    this.#loopDepth++;
    const body = this.#block(nodes);
    this.#loopDepth--;
    return [...remarked([`${this.#loopHead(head)} {`], head), ...indented(body), "}"];
  }

  #loopHead({ name, statement: { fields } }: Step): string {
    const wording = this.#wording;
    if (name === "*DOWHILE") return `while (await apdl.isPositive(${wording.value(fields[0])}))`;
    const range = [fields[1], fields[2], ...(fields[3] ? [fields[3]] : [])];
    const given = [wording.text(fields[0]), ...range.map((field) => wording.value(field, "0"))];
    return `for await (const _ of apdl.loop(${given.join(", ")}))`;
  }

  #condition({ statement: { fields } }: Step): string {
    const test = (at: number) => {
      const [left, right] = [fields[at], fields[at + 2]].map((field) => this.#wording.value(field, "0"));
      return `await apdl.holds(${left}, ${JSON.stringify(fields[at + 1]?.toUpperCase().slice(0, 4))}, ${right})`;
    };
    const joint = { AND: "&&", OR: "||", XOR: "!==" }[fields[3]?.toUpperCase() ?? ""];
    return joint ? `(${test(0)}) ${joint} (${test(4)})` : test(0);
  }

  /** The statement that leaves a loop, a macro or the deck. Undefined where there is no loop to leave. */
  #leaving(action: string): string | undefined {
    if (action === "STOP" && this.#isInMacro) {
      this.#stops = true;
      return "return void (hasStopped = true);";
    }
    if (action === "STOP" || action === "RETURN") return "return;";
    return this.#loopDepth > 0 ? { EXIT: "break;", CYCL: "continue;" }[action.slice(0, 4)] : undefined;
  }

  #command(step: Step): string[] {
    const { name, statement } = step;
    const action = { "*EXIT": "EXIT", "*CYCLE": "CYCLE", "/EOF": "RETURN", "/EXIT": "STOP", "*GO": "STOP" }[name];
    const returns = name === "*RETURN" && this.#isInMacro;
    const leaving = this.#leaving(name === "*IF" ? actionOf(step) : returns ? "RETURN" : (action ?? ""));
    if (leaving) return [name === "*IF" ? `if (${this.#condition(step)}) ${leaving}` : leaving];
    if (this.#sources.madeBy(step)?.isFunction) return [asComment(`${statement.text} is a function above.`)];
    const { macro, given = [] } = this.#sources.calledBy(step) ?? {};
    if (!macro) return callOf(step, this.#vocabulary, this.#wording);
    if (!macro.isFunction) return rawCall(this.#wording.raw(step));
    const used = given.slice(0, Math.min(this.#parametersOf(macro).length, given.findLastIndex(Boolean) + 1));
    const call = `await ${this.#names.get(macro)}(${used.map((field) => this.#wording.value(field, "0")).join(", ")});`;
    this.#stops ||= this.#mayStop(macro);
    return this.#mayStop(macro) ? [call, "if (hasStopped) return;"] : [call];
  }

  #mayStop(macro: Macro, seen = new Set<Macro>()): boolean {
    if (seen.has(macro)) return false;
    seen.add(macro);
    return macro.nodes.flatMap(stepsOf).some((step) => {
      const called = this.#sources.calledBy(step)?.macro;
      const stops = step.name === "/EXIT" || step.name === "*GO" || (step.name === "*IF" && actionOf(step) === "STOP");
      return stops || (called !== undefined && this.#mayStop(called, seen));
    });
  }
}

const MOST_ARGUMENTS = 19;
const numberOf = (local: string) => Number(local.replace(/\D/g, ""));

/** `workspace` is the deck's folder, in which its macros and other files are looked for. */
export const convertDeck = (deck: Uint8Array, name: string, workspace: Workspace): string =>
  new ProgramWriter(deck, workspace).write(name);
