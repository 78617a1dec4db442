import { COMPARISONS, comparesAs } from "../../../core/apdl-rules.js";
import { GussetError } from "../../../core/errors.js";
import { languageCommand } from "../core/command.js";
import type { Values } from "../core/field-list.js";
import { label, name, scalar } from "../core/fields.js";
import type { Interpreter } from "../core/interpreter.js";
import type { Branching } from "../core/script.js";
import { findInBlock, goTo, leavePass, unopened } from "./navigation.js";

const operator = () => label(...COMPARISONS);

const CONDITION = {
  val1: scalar().or(0),
  oper1: operator().required(),
  val2: scalar().or(0),
  base1: name(),
  val3: scalar().or(0),
  oper2: operator(),
  val4: scalar().or(0),
  base2: name(),
};

const invalid = (message: string) =>
  new GussetError("condition_invalid", {
    message,
    remedy: "Write *IF,a,EQ,b,THEN or *IF,a,EQ,b,AND,c,EQ,d,THEN; or end with :label, EXIT, CYCLE or STOP.",
  });

function decide({ val1, oper1, val2, base1, val3, oper2, val4, base2 }: Values<typeof CONDITION>) {
  const first = comparesAs(val1, oper1, val2);
  if (base1 !== "AND" && base1 !== "OR" && base1 !== "XOR") return { holds: first, action: base1 };
  if (!oper2) throw invalid(`${base1} is not followed by a comparison.`);
  const second = comparesAs(val3, oper2, val4);
  return { holds: { AND: first && second, OR: first || second, XOR: first !== second }[base1], action: base2 };
}

const skipToBranch = (context: Interpreter) =>
  context.script.jump(findInBlock(context, "if", ["*ELSEIF", "*ELSE"]).before);

const skipToEnd = (context: Interpreter) => context.script.jump(findInBlock(context, "if").before);

function openBranching(context: Interpreter, command: string): Branching {
  const block = context.script.blocks.at(-1);
  if (block?.kind !== "if") throw unopened(command, "if");
  return block;
}

function jumpOf(action = ""): (context: Interpreter) => void {
  if (action.startsWith(":")) return (context) => goTo(context, action);
  if (action === "STOP") return (context) => context.stop();
  if (action === "EXIT") return (context) => leavePass(context, "*EXIT");
  if (action.startsWith("CYCL")) return (context) => leavePass(context, "*CYCLE");
  throw invalid(action ? `${action} is not something that a branch can do.` : "The branch does not say what to do.");
}

const IF = languageCommand({
  name: "*IF",
  summary: "Open a block (THEN), or go to a `:label`, EXIT, CYCLE or STOP, if a condition holds.",
  fields: CONDITION,
  run(context, condition) {
    const { holds, action } = decide(condition);
    if (action !== "THEN") {
      const jump = jumpOf(action);
      if (holds) jump(context);
      return;
    }
    if (!holds) skipToBranch(context);
    context.script.blocks.push({ kind: "if", taken: holds });
  },
});

const untakenElseIf = languageCommand({
  name: "*ELSEIF",
  summary: "Start a branch that runs if no earlier one did and its condition holds.",
  fields: CONDITION,
  run(context, condition) {
    if (decide(condition).holds) openBranching(context, "*ELSEIF").taken = true;
    else skipToBranch(context);
  },
});

/** Once a branch has run, later conditions are not even evaluated. */
const ELSEIF: typeof untakenElseIf = {
  ...untakenElseIf,
  execute(context, ...rest) {
    if (openBranching(context, "*ELSEIF").taken) skipToEnd(context);
    else untakenElseIf.execute(context, ...rest);
  },
};

const ELSE = languageCommand({
  name: "*ELSE",
  summary: "Start the branch that runs if no earlier one did.",
  fields: {},
  run(context) {
    const block = openBranching(context, "*ELSE");
    if (block.taken) skipToEnd(context);
    block.taken = true;
  },
});

const ENDIF = languageCommand({
  name: "*ENDIF",
  summary: "Close an *IF block.",
  fields: {},
  run(context) {
    if (context.script.blocks.at(-1)?.kind === "if") context.script.blocks.pop();
    else context.tolerate(unopened("*ENDIF", "if"));
  },
});

const GO = languageCommand({
  name: "*GO",
  summary: "Go to a `:label` of the same file, or STOP.",
  fields: { base: name().required() },
  run: (context, { base }) => jumpOf(base)(context),
});

export const branchCommands = [IF, ELSEIF, ELSE, ENDIF, GO];
