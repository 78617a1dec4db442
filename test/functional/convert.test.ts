// A converted deck must give what the deck itself gives.
import { execFile } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { gusset, scratchFolder } from "../support/cli.js";
import { cube, pulled } from "../support/cube.js";

const LANGUAGE = `! Loops, branches and macros
*CREATE,scaled,mac
AR20=ARG1*2   ! its own
*IF,ARG2,EQ,'big',OR,AR20,GT,7,THEN
  TOTAL=TOTAL+AR20
*ELSEIF,ARG1,LT,0,THEN
  *RETURN
*ELSE
  scaled,ARG1+3
*ENDIF
/COM,ARG1 was %ARG1% \`\${ "quoted"
*END
TOTAL=0 $ ARG1=5
*DO,I,-1,6,2
  *IF,I,EQ,3,CYCLE
  scaled,I
  *USE,scaled.mac,I/3,'big'
*ENDDO
LEFT=3
*DOWHILE,LEFT
  LEFT=LEFT-1
  *IF,LEFT,EQ,1,THEN
    *EXIT
  *ENDIF
*ENDDO
:again
LEFT=LEFT+1
*IF,LEFT,LT,4,:again
/INPUT,extra,inp
*VWRITE,TOTAL,LEFT,ARG1
(3F10.4)
*CREATE,m,mac
/COM,like a command that is not built
*END
*CREATE,f,mac
/COM,like a command of another processor
*END
*CREATE,twice,mac
TOTAL=TOTAL+ARG1
LEFT=0
*END
*CREATE,wipe,mac
/CLEAR
*END
*CREATE,outer,mac
wipe
/COM,kept %ARG1%
*END
m $ f $ TOTAL=0
twice,1
*REPEAT,2,1
/COM,sum %TOTAL%
outer,7
*CREATE,usolfin,mac
/COM,hooked
*END
${cube()}USRCAL,USOLFIN
${pulled(1)}
beside,0
beside,1
/COM,never
`;

const BESIDE = { "beside.mac": "/COM,beside %ARG1%\n*IF,ARG1,GT,0,STOP", "extra.inp": "TOTAL=TOTAL+100" };
const SHARED_DECKS = resolve("../shared/decks");
const SHARED = ["vm7", "vm37", "vm25", "vm39", "vm63"];
if (!existsSync(SHARED_DECKS)) console.warn("Skipped converting the shared decks: ../shared is missing.");

/** What the deck prints, what its program prints, and the program. */
async function bothWays(place) {
  const [original, converted] = [scratchFolder(), scratchFolder()];
  [original, converted].forEach(place);
  const expected = await gusset(["run", "deck.dat"], { cwd: original });
  expect(expected.code, expected.stderr).toBe(0);
  expect((await gusset(["convert", join(converted, "deck.dat")])).code).toBe(0);
  const program = readFileSync(join(converted, "deck.ts"), "utf8");
  writeFileSync(join(converted, "deck.mjs"), transformSync(program, { loader: "ts" }).code);
  mkdirSync(join(converted, "node_modules"));
  symlinkSync(resolve("."), join(converted, "node_modules/gusset"), "junction");
  const { stdout } = await promisify(execFile)(process.execPath, ["deck.mjs"], { cwd: converted });
  const untimed = (text) => text.replace(/[\d.]+ s\b/g, "");
  expect(untimed(stdout)).toBe(untimed(expected.stdout));
  return { original, converted, program, stdout };
}

describe("gusset convert", () => {
  it("writes macros as functions, and loops and branches as its own", async () => {
    const { program, stdout } = await bothWays((folder) => {
      for (const [name, text] of Object.entries({ "deck.dat": LANGUAGE, ...BESIDE }))
        writeFileSync(join(folder, name), text);
    });
    expect(stdout).toMatch(/not built\n.*another processor\n sum 3\n kept 7\n[^]*hooked\n[^]*beside 0\n beside 1\n$/);
    expect(program).toContain("async function runScaled(arg1: Value = 0, arg2: Value = 0) {");
    expect(program).toContain("apdl.assign(ar20, `${arg1}*2`); // its own");
    expect(program).toContain('for await (const _ of apdl.loop("I", -1, 6, 2)) {');
    expect(program).toContain('attachments: [await fileAt("extra.inp")]');
  });

  it("gives the answer of the example", async () => {
    const { program } = await bothWays((folder) => copyFileSync("examples/cantilever.dat", join(folder, "deck.dat")));
    expect(program).toMatch(/apdl\.prep7\(\);[^]*apdl\.solve\(\);/);
  });

  it.skipIf(!existsSync(SHARED_DECKS)).each(SHARED)("gives the answers of %s", async (name) => {
    const { original, converted } = await bothWays((folder) =>
      copyFileSync(join(SHARED_DECKS, `${name}.dat`), join(folder, "deck.dat")),
    );
    const tables = readdirSync(original).filter((file) => /\.(vrt|txt|csv)$/i.test(file));
    expect(tables).not.toEqual([]);
    for (const file of tables)
      expect(readFileSync(join(converted, file), "utf8")).toBe(readFileSync(join(original, file), "utf8"));
  });
});
