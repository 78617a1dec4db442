import { passCount, TINY } from "../../../core/apdl-rules.js";
import { GussetError } from "../../../core/errors.js";
import { languageCommand } from "../core/command.js";
import { integer, number, raw, repeated } from "../core/fields.js";
import type { Interpreter } from "../core/interpreter.js";
import type { Loop } from "../core/script.js";
import { parseStatement } from "../core/statement.js";
import { findInBlock, innermostLoop, leavePass } from "./navigation.js";

/** Whether the loop has another pass to make. If so, its counter is set for it. */
function startPass(context: Interpreter, { parameter, range }: Loop): boolean {
  if (!range) return context.number(parameter) > TINY;
  if (range.pass >= range.count) return false;
  context.assign(parameter, range.first + range.pass++ * range.step);
  return true;
}

function openLoop(context: Interpreter, parameter: string, range?: Loop["range"]): void {
  const { script } = context;
  const loop: Loop = { kind: "do", body: { ...script.next }, parameter, range };
  if (startPass(context, loop)) script.blocks.push(loop);
  else script.jump(findInBlock(context, "do").after);
}

const DO = languageCommand({
  name: "*DO",
  summary: "Repeat the commands up to *ENDDO while a parameter counts from IVAL to FVAL.",
  fields: { par: raw().required(), ival: number().or(0), fval: number().or(0), inc: number().or(1) },
  run(context, { par, ival, fval, inc }) {
    const step = inc || 1;
    openLoop(context, par, { first: ival, step, count: passCount(ival, fval, step), pass: 0 });
  },
});

const DOWHILE = languageCommand({
  name: "*DOWHILE",
  summary: "Repeat the commands up to *ENDDO while a parameter is above zero.",
  fields: { par: raw().required() },
  run: (context, { par }) => openLoop(context, par),
});

const ENDDO = languageCommand({
  name: "*ENDDO",
  summary: "Close a loop.",
  fields: {},
  run(context) {
    const loop = innermostLoop(context);
    if (startPass(context, loop)) context.script.jump(loop.body);
    else context.script.blocks.pop();
  },
});

const leaving = (name: "*EXIT" | "*CYCLE", summary: string) =>
  languageCommand({ name, summary, fields: {}, run: (context) => leavePass(context, name) });

const REPEAT = languageCommand({
  name: "*REPEAT",
  summary: "Run the previous command until it has run NTOT times, adding the increments to its fields each time.",
  fields: { ntot: integer().required(), increments: repeated(number().or(0), 19) },
  run(context, { ntot, increments }) {
    if (context.previousCommand === undefined) {
      throw new GussetError("command_missing", { message: "There is no command to repeat.", remedy: "Give it first." });
    }
    const { name, fields } = parseStatement(context.previousCommand);
    const starts = increments.map((increment, k) => (increment && fields[k] ? context.number(fields[k]) : 0));
    for (let pass = 1; pass < ntot; pass++) {
      const stepped = Array.from({ length: Math.max(fields.length, increments.length) }, (_, k) =>
        increments[k] ? starts[k] + pass * increments[k] : (fields[k] ?? ""),
      );
      context.perform(parseStatement([name, ...stepped].join(",")));
    }
  },
});

export const loopCommands = [
  DO,
  DOWHILE,
  ENDDO,
  leaving("*EXIT", "Leave the innermost loop."),
  leaving("*CYCLE", "Go on to the next pass of the innermost loop."),
  REPEAT,
];
