import { GussetError } from "../../../core/errors.js";
import { unclosed } from "../core/closing.js";
import type { Interpreter } from "../core/interpreter.js";
import { type Loop, MORE_INPUT_NEEDED, type OpenBlock, type Position } from "../core/script.js";
import type { Statement } from "../core/statement.js";

// Every search here ends before anything changes, because a command that runs out of lines is run again later.

type Kind = OpenBlock["kind"];

const WORDS = { do: ["*DO", "*ENDDO"], if: ["*IF", "*ENDIF"] } as const;

function opens(name: string, { fields }: Statement): Kind | undefined {
  if (name === "*DO" || name === "*DOWHILE") return "do";
  const isThen = (field?: string) => field?.toUpperCase() === "THEN";
  return name === "*IF" && (isThen(fields[3]) || isThen(fields[7])) ? "if" : undefined;
}

/** The places before and after the next of `wanted` that belongs to the innermost block of that kind. */
export function findInBlock(context: Interpreter, kind: Kind, wanted: readonly string[] = []) {
  const [opener, closer] = WORDS[kind];
  const after = { ...context.script.next };
  for (let depth = 0; ;) {
    const before = { ...after };
    const found = context.passOver(after);
    if (!found) throw context.script.whole ? unclosed(opener, closer) : MORE_INPUT_NEEDED;
    if (depth === 0 && (found.name === closer || wanted.includes(found.name))) return { before, after };
    if (found.name === closer) depth--;
    else if (opens(found.name, found.statement) === kind) depth++;
  }
}

export const unopened = (command: string, kind: Kind) =>
  new GussetError("block_unopened", {
    message: `${command} has no ${WORDS[kind][0]} to belong to.`,
    remedy: "Check that the blocks of this file open and close in order.",
  });

/** Leaves the innermost loop, or else moves on to its *ENDDO. */
export function leavePass(context: Interpreter, command: "*EXIT" | "*CYCLE"): void {
  const { script } = context;
  const depth = script.blocks.findLastIndex(({ kind }) => kind === "do");
  if (depth < 0) throw unopened(command, "do");
  const { before, after } = findInBlock(context, "do");
  script.blocks.length = command === "*EXIT" ? depth : depth + 1;
  script.jump(command === "*EXIT" ? after : before);
}

/** The innermost loop. An *IF left open inside it ends with the pass. */
export function innermostLoop(context: Interpreter): Loop {
  const { blocks } = context.script;
  const depth = blocks.findLastIndex(({ kind }) => kind === "do");
  if (depth < 0) throw unopened("*ENDDO", "do");
  if (depth < blocks.length - 1) context.tolerate(unclosed("*IF", "*ENDIF"));
  blocks.length = depth + 1;
  return blocks[depth] as Loop;
}

const LABEL_LENGTH = 8;

/** Tests whether a line is the `:label`. */
export function labelTest(label: string): (line: string) => boolean {
  const key = (text: string) => /^\s*(:[^\s,!$]*)/.exec(text)?.[1].slice(0, LABEL_LENGTH).toUpperCase();
  const wanted = key(label);
  return (line) => key(line) === wanted;
}

export const unknownLabel = (label: string) =>
  new GussetError("label_unknown", {
    message: `There is no line ${label}.`,
    remedy: `Put ${label} at the start of a line of that file.`,
  });

/** How many blocks are closed without being opened, and opened without being closed, between two places. */
function unmatched(context: Interpreter, from: Position, toLine: number) {
  const position = { ...from };
  let [closed, opened] = [0, 0];
  for (let found; (found = context.passOver(position)) && position.line <= toLine;) {
    if (opens(found.name, found.statement)) opened++;
    else if (found.name !== "*ENDDO" && found.name !== "*ENDIF") continue;
    else if (opened > 0) opened--;
    else closed++;
  }
  return { closed, opened };
}

/** Goes to a label, ahead or else behind, and closes the blocks that this leaves. */
export function goTo(context: Interpreter, label: string): void {
  const { script } = context;
  const ahead = script.findLine(labelTest(label), script.current.line + 1);
  const line = ahead >= 0 ? ahead : script.findLine(labelTest(label));
  if (line < 0) throw script.whole ? unknownLabel(label) : MORE_INPUT_NEEDED;
  const target = { line, part: 0 };
  const left =
    ahead >= 0 ? unmatched(context, script.next, line).closed : unmatched(context, target, script.current.line).opened;
  script.blocks.length = Math.max(0, script.blocks.length - left);
  script.jump(target);
}
