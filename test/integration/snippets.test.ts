import { describe, expect, it } from "vitest";
import { cube, pulled } from "../support/cube.js";
import { startService } from "../support/service.js";

/** A bar of stiffness 1000, pulled by 10 and then by 20. */
const bar = (snippets) => ({
  nodes: { coordinates: [0, 0, 0, 1, 0, 0] },
  materials: [{ name: "m", youngsModulus: 1000, poissonsRatio: 0 }],
  sections: [{ name: "rod", kind: "link", area: 1 }],
  elements: [{ type: "LINK180", material: "m", section: "rod", connectivity: [1, 2] }],
  constraints: [{ nodes: [1] }, { nodes: [2], dofs: ["UY", "UZ"] }],
  steps: [10, 20, 20].map((force) => ({ loads: [{ kind: "force", nodes: [2], force: [force, 0, 0] }] })),
  snippets,
});

const endsOf = async (result) =>
  (await result.displacement({ sets: "all" })).fields.map((field) => field.entityById(2)[0]);

describe("snippets of a solve", () => {
  it("run before it, at a step and after it, and not twice in a second solve", async () => {
    const { gusset } = await startService();
    const definition = bar([
      { at: "beforeSolve", input: "*GET,E,EX,1\nMP,EX,1,E*ARG1\nMY_E=E*ARG1", arguments: [2] },
      { at: "step", step: 2, input: "F,2,FX,ARG1", arguments: [50] },
      { at: "afterSolve", name: "end", input: "SET,2\nMY_END=UX(2)" },
    ]);
    const model = await gusset.models.create({ definition });
    for (const result of [await model.solve(), await model.solve()]) {
      expect(await endsOf(result)).toEqual([0.005, 0.025, 0.01].map((value) => expect.closeTo(value, 12)));
      expect(result.job.snippets).toEqual([
        { name: "snippet 1", outputs: { MY_E: 2000 } },
        { name: "snippet 2", step: 2, outputs: {} },
        { name: "end", outputs: { MY_END: expect.closeTo(0.025, 12) } },
      ]);
    }
  });

  it("have their own arguments, and outputs as of their own end", async () => {
    const { gusset } = await startService();
    const snippets = [
      { at: "beforeSolve", input: "MY_A=ARG1\nMY_B=ARG2\nARG3=7", arguments: [3, "steel"] },
      { at: "step", input: "MY_A=ARG1+ARG2+ARG3\nSF,FAR,PRES,-20" },
      { at: "afterSolve", input: "out_a=UX(TIP)*200e3\nMY_A=9", outputPrefix: "out_" },
    ];
    const { job } = await gusset.solve({ input: cube(), snippets });
    expect(job.snippets.map(({ outputs }) => outputs)).toEqual([
      { MY_A: 3, MY_B: "steel" },
      { MY_A: 0 },
      { OUT_A: expect.closeTo(20, 8) },
    ]);
  });

  it("are named in errors, and refused where they would never run", async () => {
    const { gusset } = await startService();
    const solving = (snippet) => gusset.solve({ definition: bar([snippet]) });
    await expect(solving({ at: "step", name: "extra", input: "\nNOPE" })).rejects.toMatchObject({
      details: { file: "extra", line: 2 },
    });
    await expect(solving({ at: "step", step: 4, input: "" })).rejects.toMatchObject({ code: "snippet_invalid" });
    await expect(solving({ at: "step", input: "/PREP7" })).rejects.toThrow(/left the solution processor/);
  });
});

describe("a snippet on a stored result", () => {
  const SIZES = ["FAR", "TOP", "LATER"].map((name) => `CMSEL,S,${name}\n*GET,MY_${name},NODE,0,COUNT`).join("\n");

  it("sees the selections and parameters of its solve and those added since", async () => {
    const { gusset } = await startService();
    const model = await gusset.models.create();
    const job = await model.run(`${cube()}LOAD=30\n*DIM,LIST,ARRAY,2\nLIST(2)=8\n${pulled(15)}${pulled(30)}`);
    await model.run("LOAD=99\nEXTRA=4\nNSEL,S,NODE,,1,3\nCM,LATER,NODE");
    const result = await gusset.results.get(job.results[0]);
    await result.selections.set("top", { kind: "node", box: { min: [0.5, 0.5, 0.5], max: [2, 2, 2] } });
    const input = `${SIZES}\nMY_U=UX(TIP)*200e3/LOAD\nMY_SUM=LIST(2)+EXTRA+GIVEN+ARG1+ARG2\n*CFOPEN,sum,txt\n*VWRITE,MY_SUM\n(F4.0)`;
    const { outputs, files } = await result.runSnippet({ input, arguments: [100], parameters: { given: 20 } });
    expect(outputs).toEqual({ MY_FAR: 4, MY_TOP: 1, MY_LATER: 3, MY_U: expect.closeTo(1, 9), MY_SUM: 132 });
    expect(Buffer.from(await gusset.files.download(files[0].id)).toString()).toBe("132.\n");

    await expect(result.runSnippet("/SOLU\nD,ALL,ALL\nSOLVE")).rejects.toMatchObject({ code: "snippet_invalid" });

    await model.delete();
    const { output } = await result.runSnippet("SET,1\nCMSEL,S,FAR\nPRNSOL,S\n/COM,%LOAD% %LIST(2)%");
    expect(output).toMatch(/1\.50000E\+01[^]*30 8\n$/);
  });

  it("exports selections as CMBLOCK text that a deck reads back", async () => {
    const { gusset } = await startService();
    const model = await gusset.models.create();
    const [id] = (await model.run(cube() + pulled(1))).results;
    const result = await gusset.results.get(id);
    await result.selections.set("a,b $ /CLEAR", { kind: "node", ids: [7, 1, 2, 3] });
    await model.run(await result.selections.cmblock("a,b $ /CLEAR"));
    expect([...(await model.selections.get("A_B____CLEAR")).ids]).toEqual([1, 2, 3, 7]);
    expect(await model.selections.cmblock("far")).toBe(await result.selections.cmblock("far"));
  });
});

describe("a model's log", () => {
  const stateOf = async (model) => [await model.mesh(), await model.parameters.list(), await model.selections.list()];

  it("replays as a deck, past an input that ends in /EOF", async () => {
    const { gusset } = await startService();
    const [model, copy] = [await gusset.models.create(), await gusset.models.create()];
    await model.run(`${cube()}/EOF\nA=1`);
    await model.parameters.set("B", [1, 2]);
    await model.selections.set("PAIR", { kind: "node", ids: [5, 2] });
    await model.run("/PREP7\nN,100,B(2)");
    await copy.run(await model.log());
    expect(await stateOf(copy)).toEqual(await stateOf(model));
    await model.run("/EXIT");
    await model.run("C=1");
    await expect(model.log()).rejects.toThrow(/after \/EXIT/);
  });

  it("replays as changes, with a typed model, snippets and files", async () => {
    const { gusset } = await startService();
    const attachments = [{ name: "more.dat", content: "/PREP7\nN,9,MY_END" }];
    const model = await gusset.models.create({ definition: bar(), attachments });
    await model.solve({ snippets: [{ at: "afterSolve", input: "MY_END=UX(2)" }] });
    await model.run({ file: "more.dat" });
    await model.parameters.set("B", 3);
    await model.selections.set("ONE", { kind: "node", ids: [9] });
    const copy = await gusset.models.replay(await model.changes(), { attachments });
    expect(await stateOf(copy)).toEqual(await stateOf(model));
    expect(await copy.get("NODE", 9, "LOC", "X")).toBeCloseTo(0.02, 12);

    const read = await gusset.models.create({ files: [{ name: "cube.dat", content: cube() }] });
    await expect(gusset.models.replay(await read.changes())).rejects.toThrow(/reads "cube.dat"/);
  });
});
