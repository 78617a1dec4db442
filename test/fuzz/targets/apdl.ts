import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { builtInVocabulary } from "../../../engine/apdl/built-in.js";
import { ODD_NUMBERS, pick, textEdits, withTextEdits } from "../damage.js";
import { isNamed } from "../outcome.js";
import { MODEL, sessionAfter, sessionIn, settings } from "../sessions.js";

const { commands, getItems, vectorItems, functions } = builtInVocabulary();

const NAMES = [
  "A",
  "A(1)",
  "A(2,2)",
  "A(9)",
  "M",
  "M(1,1)",
  "T",
  "%T%",
  "C",
  "C(1)",
  "S",
  "S(1,1)",
  "X",
  "W",
  "NEW",
  "NEW(1)",
  "ROOT",
  "BODY",
];
const LABELS = [
  "ALL",
  "UX",
  "FX",
  "TEMP",
  "PRES",
  "EX",
  "NODE",
  "ELEM",
  "LOC",
  "U",
  "S",
  "EQV",
  "Y",
  "'text'",
  "constructor",
];

const small = pick("1", "1", "2", "3", "4", "5", "0.5");
const number = fc.oneof({ weight: 3, arbitrary: small }, pick(...ODD_NUMBERS));
const word = fc.oneof(pick(...NAMES), pick(...LABELS));

/** Mostly of the kind that the field wants, so that the command gets past its first checks. */
function fieldFor({ kind, labels = [], required }) {
  const isNumeric = ["number", "integer", "load", "target", "scalar"].includes(kind);
  const byKind = kind === "unused" ? fc.constant("") : isNumeric ? number : fc.oneof(word, word, number);
  const fitting = labels.length === 0 ? byKind : kind === "label" ? pick(...labels) : fc.oneof(byKind, pick(...labels));
  const blank = { weight: required ? 1 : 12, arbitrary: fc.constant("") };
  return fc.oneof({ weight: 24, arbitrary: fitting }, blank, fc.oneof(word, number));
}

const fieldsFor = (fields) =>
  fc
    .tuple(
      fc.tuple(...fields.flatMap((field) => Array(Math.min(field.count ?? 1, 8)).fill(fieldFor(field)))),
      fc.noBias(fc.nat(12)),
    )
    .map(([texts, count]) => texts.slice(0, count + 1).join());

const lineOf = ({ name, fields }) => fieldsFor(fields).map((text) => `${name},${text}`);

function itemLine(command, { entity, items, fields }) {
  const [entnum = { kind: "number" }, ...rest] = fields;
  return fc
    .tuple(pick(...[entity].flat()), fieldFor(entnum), fc.oneof(pick(...items), pick(...items), word), fieldsFor(rest))
    .map((texts) => `${command},${texts}`);
}

const callOf = (entry, argument) =>
  fc
    .array(argument, { minLength: entry.arguments.length, maxLength: entry.arguments.length })
    .map((given) => `${entry.name}(${given})`);

const queryLine = fc.oneof(
  pick(...getItems.entries).chain((entry) => itemLine("*GET,NEW", entry)),
  pick(...vectorItems.entries).chain((entry) => itemLine("*VGET,A(1)", entry)),
  pick(...functions.values()).chain((entry) =>
    callOf(entry, fc.oneof(number, number, pick(...NAMES, "'a b'"))).map((call) => `NEW=${call}`),
  ),
);

const ENTRIES = [...commands.values()].flat();

function linesIn(processor, ending) {
  const own = ENTRIES.filter(({ processors }) => processors?.includes(processor)).map(lineOf);
  const common = ENTRIES.filter(({ processors }) => !processors).map(lineOf);
  const line = fc.oneof(
    { weight: 3, arbitrary: fc.noBias(fc.oneof(...own)) },
    fc.noBias(fc.oneof(...common)),
    queryLine,
  );
  return fc
    .tuple(fc.array(line, { minLength: 16, maxLength: 16 }), ending)
    .map(([lines, last]) => [`/${processor}`, ...lines, ...last]);
}

/** Goes on after a named error, as a user of the library may. Ends as the last line does. */
function runEach(session, lines) {
  for (const [index, line] of lines.entries()) {
    try {
      session.run(line, { ...settings(), whole: true });
    } catch (error) {
      if (!isNamed(error) || index === lines.length - 1) throw error;
    }
  }
}

const afterBuilding = pick(["FINISH"], ["CDWRITE,DB,out,cdb"], ["/SOLU", "SOLVE"]);

export const modelCommands = {
  input: fc.oneof(linesIn("PREP7", afterBuilding), linesIn("SOLU", pick(["SOLVE"]))),
  run: (lines, folder) => runEach(sessionAfter(MODEL, folder), lines),
};

export const postCommands = {
  input: fc.oneof(linesIn("POST1", fc.constant([])), linesIn("POST26", fc.constant([]))),
  run(lines, folder) {
    const solved = `${MODEL}\n/SOLU\nSOLVE\nF,9,FX,20\nSOLVE\n${lines[0]}\n`;
    const start = lines[0] === "/POST1" ? "SET,LAST\nETABLE,A,S,X" : "NSOL,2,9,U,X\nNSOL,3,9,U,Y";
    runEach(sessionAfter(solved + start, folder), lines);
  },
};

export const geometryCommands = {
  input: linesIn("PREP7", pick(["FINISH"], ["AMESH,1"], ["VMESH,1"])),
  run: (lines, folder) =>
    runEach(
      sessionAfter("/PREP7\nET,1,185\nET,2,181\nMSHKEY,1\nESIZE,0.5\nBLOCK,0,1,0,1,0,1\nPCIRC,2,1,0,90", folder),
      lines,
    ),
};

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    number,
    pick(...NAMES, "'a'", "", "1:3", "%X%"),
    fc
      .tuple(tie("expression"), pick("+", "-", "*", "/", "**", "<", ">", ",", "(", ")", "'"), tie("expression"))
      .map((parts) => parts.join("")),
    fc
      .tuple(pick("", "A", "T", "S", ...functions.keys()), tie("expression"))
      .map(([name, inner]) => `${name}(${inner})`),
  ),
}));

const STATEMENTS = [
  "X=@", "A(@)=@", "W='%@%'", "*IF,@,GT,@,THEN", "*IF,@,EQ,@,:L", "*IF,@,LT,@,EXIT", "*ELSEIF,@,NE,@", "*ELSE", "*ENDIF",
  "*DO,I,@,@,@", "*DOWHILE,X", "*ENDDO", "*CYCLE", "*EXIT", ":L", "*GO,:L", "*REPEAT,3,@", "*CREATE,m,mac", "*END", "M,@", "*USE,m.mac,@",
  "*RETURN,@", "*ABBR,Q,Q", "Q", "/COM,%@%", "*DEL,A", "@", "@ $ @ ! @", "/EOF", "*PREAD,A,@", "*MSG,INFO,@", "*VWRITE,@",
]; // prettier-ignore

const statement = fc
  .tuple(pick(...STATEMENTS), fc.array(expression, { minLength: 3, maxLength: 3 }))
  .map(([form, parts]) =>
    form
      .split("@")
      .map((piece, k) => (k > 0 ? parts[k - 1] : "") + piece)
      .join(""),
  );

const PARAMETERS = MODEL.slice(MODEL.indexOf("*DIM"));

export const language = {
  input: fc.tuple(
    fc.array(fc.oneof({ weight: 20, arbitrary: statement }, fc.string({ unit: "binary" })), {
      minLength: 1,
      maxLength: 6,
    }),
    fc.boolean(),
  ),
  run: ([lines, strict], folder) =>
    sessionAfter(PARAMETERS, folder).run(lines.join("\n"), { ...settings(), strict, whole: true }),
};

export const decks = {
  input: textEdits,
  run: (edits, folder) =>
    sessionIn(folder).run(
      withTextEdits(`${MODEL}\n/SOLU\nSOLVE\n/POST1\nSET,LAST\nPRNSOL,S\nPRRSOL`, edits),
      settings(),
    ),
};

const count = pick("", "", "", "0", "1", "2", "12", "-3", "400", "999999999", "99999999999999999999");
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const decimals = fc.oneof(fc.constant(""), joined(fc.constant("."), count));
const descriptor = fc.oneof(
  {
    weight: 4,
    arbitrary: joined(
      pick("", "", "", "2", "0", "999999999"),
      pick(..."FFEDGIA", "ES", "EN"),
      count,
      decimals,
      pick("", "", "", "E0", "E3", "E999999999"),
    ),
  },
  joined(count, pick(..."XPH/", "(F5.1)", "()", "(2(1X))")),
  joined(pick("T", "TL", "TR"), count),
  pick("'a''b'", "'", "(", ")", ":", "$", "SP", "BZ"),
);
const fortranFormat = fc.array(descriptor, { maxLength: 4 }).map((edits) => `(${edits})`);
const cFormat = fc
  .array(
    joined(
      pick("%", "%", " a %"),
      pick("", "", "-", "+", "0", "#", " "),
      count,
      decimals,
      pick(..."IGCEFDSgcefds/%&x"),
    ),
    { maxLength: 4 },
  )
  .map((pieces) => pieces.join(""));
const FORMATTED = [
  "*VWRITE,A(1),X,W",
  "*VWRITE,SEQU,C(1),-1e300,1e-300",
  "*VWRITE,S(1,1),0",
  "*MWRITE,A(1,1)",
  "*MSG,NOTE,X,W",
  "*VREAD,A(1),in,txt",
  "*VREAD,C(1),in,txt",
];

export const formats = {
  input: fc.tuple(pick(...FORMATTED), fc.oneof(fortranFormat, fortranFormat, cFormat)),
  run(lines, folder) {
    writeFileSync(join(folder, "in.txt"), "1.5 2 3e2 -4\n12345678901234567890\n\n 1D3\n5\n");
    sessionAfter(PARAMETERS, folder).run(lines.join("\n"), settings());
  },
};
