// Loading plugins, and what happens when one goes wrong.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { LocalModel, loadPlugins } from "../../engine/index.js";
import { defineOperator, Field } from "../../engine/plugins/index.js";
import { folderWith, gusset as cli, scratchFolder } from "../support/cli.js";
import { cube, pulled } from "../support/cube.js";
import { startService } from "../support/service.js";

const FAULTY = `
import { definePlugin, type UserMaterialPoint } from "gusset/plugin";
const faults: ((point: UserMaterialPoint) => void)[] = [
  () => { throw new RangeError("too hot"); },
  ({ stress }) => void (stress[2] = NaN),
  (point) => void Object.assign(point, { tangent: [1, 2, 3] }),
  () => { for (;;); },
  () => process.exit(3),
];
export default definePlugin({
  name: "wobbly",
  materials: [{ name: "bad", update: (point) => faults[point.constants[0]](point) }],
});`;

const faultyDeck = (fault) => cube(`TB,USER,1\nTBDATA,1,${fault}`) + pulled(1);

describe("a plugin that goes wrong", () => {
  it("fails its own job with its name, and nothing else", async () => {
    const plugins = [join(folderWith({ "wobbly.ts": FAULTY }), "wobbly.ts")];
    const { run, model } = await startService({ threads: true, plugins, maxPluginSeconds: 2 });
    const messages = [
      /threw RangeError: too hot at wobbly.ts:4/,
      /gave NaN as item 2 of the stress/,
      /gave 3 values as the tangent, not 36/,
      /did not return within 2 s/,
      /ended its thread/,
    ];
    for (const [fault, message] of messages.entries()) {
      const [failed, sound] = await Promise.all([
        run(await model(), faultyDeck(fault)),
        run(await model(), cube() + pulled(1)),
      ]);
      expect(failed.error).toMatchObject({ code: "plugin_failed", details: { plugin: "wobbly" } });
      expect(failed.error.message).toMatch(/^The material "bad" of the plugin "wobbly"/);
      expect(failed.error.message).toMatch(message);
      expect(sound.status).toBe("succeeded");
    }
  });

  it("is ended by gusset run too", async () => {
    const cwd = folderWith({ "wobbly.ts": FAULTY, "deck.dat": faultyDeck(3) });
    const { code, stderr } = await cli(["run", "deck.dat", "--plugin", "wobbly.ts", "--max-plugin-seconds", "2"], {
      cwd,
    });
    expect([code, stderr]).toEqual([1, expect.stringContaining('plugin "wobbly" did not return within 2 s')]);
  });

  it("stops the start if it cannot load", async () => {
    const plugins = [join(folderWith({ "empty.mjs": "export const a = 1;" }), "empty.mjs")];
    await expect(startService({ threads: true, plugins })).rejects.toThrow(/empty.mjs" has no default export/);
  });
});

describe("where a plugin comes from", () => {
  it("may be a package with its own dependencies, named in the settings file", async () => {
    const manifest = (name) => JSON.stringify({ name, type: "module", exports: "./main.js" });
    const cwd = folderWith({
      "node_modules/greeter/package.json": manifest("greeter"),
      "node_modules/greeter/main.js": `import { word } from "words";
        export default { name: "greeter", commands: [{ name: "GREET", run: ({ print }) => print(word) }] };`,
      "node_modules/greeter/node_modules/words/package.json": manifest("words"),
      "node_modules/greeter/node_modules/words/main.js": 'export const word = "hello";',
      "settings/local/package.json": JSON.stringify({ main: "main.ts" }),
      "settings/local/main.ts": `import { word } from "./word.js";
        export default { name: "local", commands: [{ name: "PART", run: ({ print }) => print(word) }] };`,
      "settings/local/word.ts": 'export const word: string = "goodbye";',
      "settings/gusset.json": '\uFEFF{\r\n\t"plugins": ["greeter", "./local"],\r\n\t"port": 1\r\n}',
      "deck.dat": "GREET\nPART",
    });
    const ran = await cli(["run", "deck.dat", "--config", join(cwd, "settings/gusset.json")], { cwd });
    expect(ran).toEqual({ code: 0, stdout: "hello\ngoodbye\n", stderr: "" });
  });

  it("is what the guide builds, from an empty folder", async () => {
    const guide = readFileSync("docs/plugins.md", "utf8");
    const [plugin, deck, printed] = ["ts", "apdl", "text"].map(
      (kind) => new RegExp(`\`\`\`${kind}\\n(.*?)\`\`\``, "s").exec(guide)[1],
    );
    const cwd = folderWith({ "water.ts": plugin, "tank.dat": deck });
    const args = [resolve("bin/gusset.js"), "run", "tank.dat", "--plugin", "water.ts"];
    expect(execFileSync(process.execPath, args, { cwd, encoding: "utf8" })).toContain(printed);
  });

  it("gives typed calls from a running service", async () => {
    const { url } = await startService({ plugins: [resolve("examples/plugins/operators.ts")] });
    const { stdout } = await cli(["generate", url]);
    expect(stdout).toMatch(
      /design: \{[^]*safety_factor\(inputs: \{[^]*allowable: Feed<"int32" \| "double">;[^]*ceiling\?: /,
    );
    expect(stdout).toContain("export const ops");
  });
});

describe("in this process", () => {
  async function withPlugin(plugin) {
    onTestFinished((await loadPlugins([{ name: "p", ...plugin }])).unload);
    return (input) => new LocalModel({ folder: scratchFolder() }).run(input);
  }

  const spring = (parts) => ({ name: "SPRING", nodeCount: 2, dofs: ["UX"], stiffness: () => [4, -4, -4, 4], ...parts });
  const SPRING = "/PREP7\nET,1,SPRING\nN,1\nN,2\nE,1,2\nD,1,UX\nF,2,FX,2\n/SOLU\n";
  const passing = (run, name = "odd") =>
    defineOperator({ name, summary: "", inputs: {}, outputs: { out: { pin: 0, type: "field" } }, run });

  it.each([
    [{ material: [] }, /has "material", which is not one of/],
    [{ loads: { presure: () => 1 } }, /has "presure"/],
    [{ materials: {} }, /is not a list/],
    [{ creep: [{ name: "a" }] }, /lacks a plain name or the function "rate"/],
    [{ commands: [{ name: "nsel", run() {} }] }, /has a name that is taken/],
    [{ commands: [{ name: "MINE", fields: { a: "float" }, run() {} }] }, /field of the type float/],
    [{ operators: [passing(() => ({}), "math.add")] }, /has a name that is taken/],
    [{ elements: [spring({ dofs: ["UW"] })] }, /unknown degree of freedom UW/],
    [{ elements: [spring(), spring()] }, /has the name of one in the plugin/],
    [{ failureCriteria: [{ name: "puck", index: () => 0 }] }, /not named USR1 to USR9/],
  ])("refuses the definition %j", async (plugin, message) => {
    await expect(loadPlugins([{ name: "p", ...plugin }])).rejects.toThrow(message);
    expect(() => new LocalModel().run("/PREP7\nET,1,SPRING")).toThrow();
  });

  it.each([
    [{ stiffness: () => [1, 2, 3] }, "", /gave 3 values as the stiffness matrix, not 4/],
    [{ stiffness: () => [4, -4, -3, 4] }, "", /not symmetric/],
    [{ stiffness: async () => [] }, "", /returned a promise/],
    [{ loads: () => [0, Infinity] }, "", /gave Infinity as item 1 of the load vector/],
    [{}, "NLGEOM,ON\n", /not written for large deflection/],
    [{}, "USRDOF,DEFINE,UY\n", /is written for the dofs UX, and the model gives it UX,UY/],
  ])("names the fault of an element: %j %j", async (parts, option, message) => {
    const run = await withPlugin({ elements: [spring(parts)] });
    const deck = option.startsWith("USR") ? SPRING.replace("/SOLU", `${option}/SOLU`) : SPRING + option;
    expect(() => run(`${deck}SOLVE`)).toThrow(message);
  });

  /** A bar of unit length and area along x, which asks its material. */
  const bar = (parts) =>
    spring({
      pointCount: 1,
      stiffness: ({ materialAt }) => [1, -1, -1, 1].map((sign) => sign * materialAt(0, [0, 0, 0, 0, 0, 0]).tangent[0]),
      ...parts,
    });
  const barOf = (lines) => SPRING.replace("N,1\n", `MP,EX,1,4\nMP,PRXY,1,0\n${lines}\nN,1\n`);

  it.each([
    ["MP,DENS,1,1\nACEL,1", /has no `mass` function/],
    ["MP,ALPX,1,1\nTUNIF,5", /needs a `forces` function for thermal strain/],
    ["FINISH\n/SOLU\nPSTRES,ON\n/PREP7", /has no `stressStiffness` function/, "FINISH\n/SOLU\nANTYPE,BUCKLE\nSOLVE"],
  ])("refuses what an element has no function for: %j", async (lines, message, then = "") => {
    const run = await withPlugin({ elements: [bar()] });
    expect(run(`${barOf("MP,DENS,1,1\nMP,ALPX,1,1")}SOLVE`).get("NODE", 2, "U", "X")).toBeCloseTo(0.5, 12);
    expect(() => run(`${barOf(lines)}SOLVE\n${then}`)).toThrow(message);
  });

  it("turns an element's material by ESYS", async () => {
    const run = await withPlugin({ elements: [bar()] });
    const orthotropic = "EY,1,10 EZ,1,1 PRYZ,1,0 PRXZ,1,0 GXY,1,1 GYZ,1,1 GXZ,1,1"
      .split(" ")
      .map((own) => `MP,${own}\n`);
    const model = run(`${barOf(`${orthotropic.join("")}LOCAL,11,0,,,,90\nESYS,11\nCSYS,0`)}SOLVE`);
    expect(model.get("NODE", 2, "U", "X")).toBeCloseTo(2 / 10, 12);
  });

  it("gives a conducting element its solved temperatures, and its heat generation if it takes that", async () => {
    const stiffness = ({ property }) => [1, -1, -1, 1].map((sign) => sign * property("KXX"));
    const loads = ({ bodyLoad }) => bodyLoad("HGEN").map((rate) => rate / 2);
    const rod = (name, parts) => spring({ name, dofs: ["TEMP"], stiffness, ...parts });
    const run = await withPlugin({ elements: [rod("ROD", { loads, bodyLoads: ["HGEN"] }), rod("PLAIN")] });
    const deck = (name) => `/PREP7 $ ET,1,${name} $ MP,KXX,1,1,1 $ N,1 $ N,2,1 $ E,1,2 $ D,1,TEMP $ BF,ALL,HGEN,8
      /SOLU $ CNVTOL,HEAT,,1e-7 $ NEQIT,100 $ SOLVE`;
    // With k = 1 + T, T + T² / 2 = q L² / 2.
    expect(run(deck("ROD")).get("NODE", 2, "TEMP")).toBeCloseTo(2, 5);
    expect(() => run(deck("PLAIN"))).toThrow(/HGEN, which is not among its `bodyLoads`/);
  });

  it("solves an element with no shape", async () => {
    const run = await withPlugin({ elements: [spring()] });
    expect(run(`${SPRING}SOLVE`).get("NODE", 2, "U", "X")).toBeCloseTo(0.5, 12);
  });

  it.each([
    [() => ({}), /gave no value on the pin out/],
    [() => ({ out: "text" }), /gave string on the pin out, which takes field/],
    [() => ({ out: new Field({ data: [1, NaN] }) }), /gave NaN as item 1 of the pin out/],
  ])("names the fault of an operator: %s", async (run, message) => {
    const { gusset } = await startService({ plugins: [{ name: "p", operators: [passing(run)] }] });
    await expect(gusset.operators.run("odd")).rejects.toThrow(message);
  });

  it("refuses what needs a plugin that is not there, or one of several", async () => {
    const law = (name) => ({ name, rate: () => 0 });
    const run = await withPlugin({ creep: [law("a"), law("b")] });
    const refusals = {
      "TB,USER,1": /Material 1 needs a plugin's material, and none is loaded/,
      "MP,EX,1,1\nTB,CREEP,1,,,100": /several are loaded/,
      "MP,EX,1,1\nUSRCAL,USERPR": /USERPR is switched on, and no plugin/,
      "MP,EX,1,1\nTB,SWELL,1,,,LINE": /swelling law LINE of material 1 is not supported/,
    };
    for (const [lines, message] of Object.entries(refusals))
      expect(() => run(cube(lines) + pulled(1))).toThrow(message);
  });

  it("calls every hook in order, in a solve that iterates", async () => {
    const calls = [];
    const names = ["Solve", "Step", "Substep", "Iteration"].flatMap((what) => [`before${what}`, `after${what}`]);
    const hooks = Object.fromEntries(names.map((name) => [name, () => void calls.push(name)]));
    const run = await withPlugin({ hooks: { ...hooks, always: true } });
    run(`${cube()}NLGEOM,ON\nAUTOTS,OFF\nNSUBST,2\n${pulled(1000)}`);
    expect(calls.join(" ")).toMatch(
      /^beforeSolve beforeStep (beforeSubstep (beforeIteration afterIteration )+afterSubstep ){2}afterStep afterSolve$/,
    );
  });

  it("runs a hook's macro, whose parameter drives a table", () => {
    const folder = folderWith({ "ussbeg.mac": "GRIP=GRIP+1", "ussfin.mac": "NSEL,ALL" });
    const steps = `*DIM,PULL,TABLE,2,,,GRIP $ PULL(1,0)=0,10 $ PULL(1)=0,1 $ GRIP=0
      D,FAR,UX,%PULL% $ NSUBST,3 $ USRCAL,USSBEG $ SOLVE`;
    const model = new LocalModel({ folder }).run(cube() + steps);
    expect(model.get("NODE", "TIP", "U", "X")).toBeCloseTo(0.3, 12);
    expect(() => model.run("USRCAL,USSFIN\nSOLVE")).toThrow(/NSEL in ussfin.mac is not supported/);
  });
});
