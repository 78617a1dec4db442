// A deck as a tree of commands, loops, branches and macros.
import type { Lines } from "../../engine/apdl/core/command.js";
import { parseLine, plain, type Statement } from "../../engine/apdl/core/statement.js";
import type { Vocabulary } from "../../engine/apdl/core/vocabulary.js";

export interface Step {
  /** In full. */
  readonly name: string;
  readonly statement: Statement;
  /** The lines that belong to it, such as a format or the body of a macro. */
  readonly block: readonly string[];
  readonly comment?: string;
}

export type Node =
  | { readonly kind: "comment"; readonly text: string }
  | { readonly kind: "command"; readonly step: Step }
  | { readonly kind: "loop"; readonly step: Step; readonly body: Node[] }
  | { readonly kind: "branching"; readonly branches: { readonly step: Step; readonly body: Node[] }[] }
  /** What only the interpreter can follow, such as a *GO. */
  | { readonly kind: "verbatim"; readonly steps: readonly Step[] };

type Item = Extract<Node, { kind: "comment" | "command" }>;

/** What follows the commands of a line. */
function commentOf(line: string, statements: readonly Statement[]): string | undefined {
  const last = statements.at(-1)?.text ?? "";
  const rest = last ? plain(line).slice(plain(line).lastIndexOf(last) + last.length) : line;
  return rest.includes("!") ? rest.slice(rest.indexOf("!") + 1).trim() : undefined;
}

function itemsOf(lines: readonly string[], vocabulary: Vocabulary): Item[] {
  const items: Item[] = [];
  for (let next = 0; next < lines.length;) {
    const line = lines[next++];
    const statements = parseLine(line);
    const comment = commentOf(line, statements);
    if (statements.length === 0) items.push({ kind: "comment", text: comment ?? "" });
    for (const [k, statement] of statements.entries()) {
      const name = vocabulary.fullName(statement.name) ?? statement.name;
      const start = next;
      const reader: Lines = {
        next: () => (next < lines.length ? lines[next++] : undefined),
        peek: () => lines[next],
        get lineNumber() {
          return next;
        },
      };
      vocabulary.commands.get(name)?.[0].block?.(reader, statement.fields);
      const step = { name, statement, block: lines.slice(start, next), comment: k === 0 ? comment : undefined };
      items.push({ kind: "command", step });
      if (next > start) break;
    }
  }
  return items;
}

/** What an *IF or an *ELSEIF does when its condition holds. */
export function actionOf({ statement: { fields } }: Step): string {
  const [first = "", second = ""] = [fields[3]?.toUpperCase(), fields[7]?.toUpperCase()];
  return ["AND", "OR", "XOR"].includes(first) ? second : first;
}

/** The tree of the items up to one of `closers`, which is left in the list. Undefined if its blocks do not nest. */
function nodesUpTo(items: Item[], closers: readonly string[]): Node[] | undefined {
  const nodes: Node[] = [];
  while (items.length > 0) {
    const item = items[items.length - 1];
    if (item.kind === "command" && closers.includes(item.step.name)) return nodes;
    const node = nodeOf(items.pop()!, items);
    if (!node) return undefined;
    nodes.push(node);
  }
  return closers.length === 0 ? nodes : undefined;
}

/** `items` runs backward, so that the next is at its end. */
function nodeOf(item: Item, items: Item[]): Node | undefined {
  if (item.kind === "comment") return item;
  const { step } = item;
  if (["*ENDDO", "*ENDIF", "*ELSE", "*ELSEIF"].includes(step.name)) return undefined;
  if (step.name === "*DO" || step.name === "*DOWHILE") {
    const body = nodesUpTo(items, ["*ENDDO"]);
    return body && items.pop() && { kind: "loop", step, body };
  }
  if (step.name !== "*IF" || actionOf(step) !== "THEN") return item;
  const branches = [];
  for (let head = step; head.name !== "*ENDIF"; head = (items.pop() as { step: Step }).step) {
    const body = nodesUpTo(items, ["*ELSEIF", "*ELSE", "*ENDIF"]);
    if (!body) return undefined;
    branches.push({ step: head, body });
  }
  return { kind: "branching", branches };
}

const closer = (name: string): Step => ({ name, statement: parseLine(name)[0], block: [] });

export function stepsOf(node: Node): Step[] {
  if (node.kind === "comment") return [];
  if (node.kind === "command") return [node.step];
  if (node.kind === "verbatim") return [...node.steps];
  if (node.kind === "loop") return [node.step, ...node.body.flatMap(stepsOf), closer("*ENDDO")];
  return [...node.branches.flatMap(({ step, body }) => [step, ...body.flatMap(stepsOf)]), closer("*ENDIF")];
}

const isJump = (step: Step) =>
  step.name.startsWith(":") ||
  (step.name === "*GO" && step.statement.fields[0].startsWith(":")) ||
  (step.name === "*IF" && actionOf(step).startsWith(":"));

/** Everything from the first label or jump to the last stays APDL. */
export function outlineOf(lines: readonly string[], vocabulary: Vocabulary): Node[] {
  const items = itemsOf(lines, vocabulary);
  const nodes = nodesUpTo(items.toReversed(), []);
  if (!nodes) return [{ kind: "verbatim", steps: items.flatMap(stepsOf) }];
  const jumps = (node: Node) => stepsOf(node).some(isJump);
  const [first, last] = [nodes.findIndex(jumps), nodes.findLastIndex(jumps)];
  if (first < 0) return nodes;
  const steps = nodes.slice(first, last + 1).flatMap(stepsOf);
  return [...nodes.slice(0, first), { kind: "verbatim", steps }, ...nodes.slice(last + 1)];
}
