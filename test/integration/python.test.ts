import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { Field, operator } from "../../sdk/index.js";
import { gusset as cli, folderWith } from "../support/cli.js";
import { cube, pulled } from "../support/cube.js";
import { startService } from "../support/service.js";

const hasPython = spawnSync("python3", ["-V"]).status === 0;
if (!hasPython) console.warn("Skipped the tests of Python: python3 is not on PATH.");

const block = (code) => `*PYTHON\n${code}\n*ENDPY\n`;

async function python(options = {}) {
  const service = await startService({ allowPython: true, ...options });
  const job = async (input) => service.run(await service.model(), input);
  const output = async (input) => {
    const ended = await job(input);
    expect(ended.error).toBeUndefined();
    return ended.output;
  };
  return { ...service, job, output };
}

/** One that has ended and not been reaped counts as gone. */
const isRunning = (pid) =>
  /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout.trim());

it("is off by default, and says how to switch it on", async () => {
  const { run, model } = await startService();
  const { error } = await run(await model(), block("print(1)"));
  expect(error).toMatchObject({ code: "python_not_allowed", remedy: expect.stringContaining("--allow-python") });
  await expect(startService({ plugins: [resolve("examples/plugins/clipping.py")] })).rejects.toThrow(/Python is off/);
  process.env.GUSSET_ALLOW_PYTHON = "0";
  const ran = await cli(["run", "examples/python-truss.dat"]).finally(() => delete process.env.GUSSET_ALLOW_PYTHON);
  expect(ran.stderr).toContain("python_not_allowed");
});

describe.skipIf(!hasPython)("*PYTHON", () => {
  it("runs the example", async () => {
    const { parameters, output } = await (await python()).job(readFileSync("examples/python-truss.dat", "utf8"));
    // P L / (2 E A sin²θ)
    expect(parameters.SAG).toBeCloseTo((1000 * 500) / (2 * 200e3 * 100 * 0.8 ** 2), 12);
    expect(output).toContain("The top sinks by 0.019531 mm.\n");
  });

  it("has PyMAPDL's names, keywords and return values", async () => {
    const code = `
      mapdl.prep7()
      corners = [mapdl.k(x=x, y=y) for x, y in [(0, 0), (3, 0), (3, 4)]]
      print(corners, mapdl.k(9, 1, 1, 1), mapdl.l(1, 2), mapdl.l(p1=2, p2=1), mapdl.a(*corners), mapdl.kdist(1, 3, mute=True)[0])
      print(mapdl.blc4(5, 5, 1, 1), mapdl.blc4(7, 7, 1, 1, 1), mapdl.et("", 185), mapdl.n(7), mapdl.n("", 1))
      mapdl.view(1, xv=1)
      print([int(node) for node in mapdl.nsel(type_="S", item="NODE", vmin=8)], mapdl.mesh.n_node)
      print(mapdl.get("count", "KP", 0, "COUNT"), mapdl.get_value(entity="NODE", entnum=8, item1="LOC", it1num="X"))
      mapdl.starset("a", 2)
      with mapdl.non_interactive:
          mapdl.vwrite("a")
          mapdl.run("(F4.1)")
      print(repr(mapdl.run("/COM,hi", mute=True)), mapdl.last_response.strip(), mapdl.queries.kx(3))
      mapdl.slashsolu()
      print(mapdl.parameters.routine)`;
    expect((await (await python()).output(block(code))).split("\n")).toEqual([
      ...["[1, 2, 3] 9 1 1 1 5", "2 1 1 7 8", "[8] 1", "16.0 1.0", " 2.0", "None hi 3", "SOLUTION", ""],
    ]);
  });

  it("shares parameters with the deck, and keeps variables from block to block", async () => {
    const input = `A=2 $ *DIM,M,ARRAY,2,2 $ M(1,2)=5
      ${block(`total = 0\nmapdl.parameters["grid"] = [[1, 2, 3], [4, 5, 6]]\nmapdl.parameters["word"] = "bolt"`)}
      *DO,I,1,3\n${block('total += mapdl.parameters["I"] * mapdl.parameters["a"]  # $ and ! are Python here')}*ENDDO
      *IF,A,EQ,0,THEN\n${block("*ENDIF")}*ENDIF
      ${block(`mapdl.load_table("ramp", [[0, 0], [2, 10]], "TIME")\nprint(total, float(mapdl.parameters["M"][0][1]), "Z" in mapdl.parameters)`)}
      B=GRID(2,1) $ C=RAMP(1)`;
    const { output, parameters } = await (await python()).job(input);
    expect(output).toBe("12.0 5.0 False\n");
    expect(parameters).toMatchObject({ WORD: "bolt", B: 4, C: 5 });
  });

  it("reads the current result through dpf and post_processing", async () => {
    const code = `
      model = dpf.Model(mapdl.result_file)
      stress = dpf.operators.result.stress(data_sources=dpf.DataSources("file.rst"), requested_location="Nodal")
      peak = dpf.operators.min_max.min_max_fc(dpf.operators.invariant.von_mises_eqv_fc(stress))
      print(round(peak.outputs.field_max().data[0], 6), model.metadata.meshed_region.nodes.n_nodes)
      far = model.results.displacement.on_all_time_freqs.on_named_selection("far").eval()
      print(len(far), len(far[1].scoping), round(far[0].data[0][0] * 200e3, 6))
      mapdl.post1()
      mapdl.set(1)
      print(round(max(mapdl.post_processing.nodal_eqv_stress()), 6), sum(mapdl.get_array("NODE", item1="LOC", it1num="X")))`;
    const output = await (await python()).output(`${cube()}${pulled(30)}${pulled(60)}${block(code)}`);
    expect(output).toContain("60.0 8\n2 4 30.0\n");
    expect(output).toContain("30.0 4.0\n");
  });

  it.each(["", "import sys; sys.modules['numpy'] = None"])("runs a PyMAPDL script, after: %s", (start) => {
    const code = `
\tfrom ansys.mapdl.core import launch_mapdl
# A comment need not keep to the margin.
\tsession = launch_mapdl(override=True)
\tnodes, stresses = session.result.principal_nodal_stress(0)
\tprint(len(nodes), [round(abs(float(value))) for value in stresses[0]], round(session.result.nodal_stress((2, 1))[1][0][0]))
\tsession.parameters["flag"], session.parameters["words"] = True, ["ab", "cd"]
\tsession.run("/COM,%FLAG+1% %WORDS(2)%")
\tprint(len(session.nsel("S", "NODE", vmin=[2, 7], mute=True)), [int(node) for node in session.get_array("NODE", item1="NLIST")])
\tfield = dpf.fields_factory.create_3d_vector_field(2)
\tfield.append([3, 4, 0], 9), field.append([0, 0, 2], 4)
\tscale = dpf.operators.math.scale(field, 1.0)
\tscale.inputs.ponderation = 10.0
\tprint(float(dpf.operators.math.norm(scale).eval().get_entity_data_by_id(9)[0]))`;
    const deck = `\uFEFF${cube()}${pulled(30)}${pulled(60)}${block(code)}`.replaceAll("\n", "\r\n");
    const folder = folderWith({ "deck.dat": deck, "site/sitecustomize.py": start });
    const env = { ...process.env, PYTHONPATH: join(folder, "site") };
    const command = [resolve("bin/gusset.js"), "run", "deck.dat", "--allow-python"];
    const { stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, env, encoding: "utf8" });
    expect(stdout, stderr).toContain("8 [30, 0, 0, 30, 30] 60\n 2 cd\n2 [2, 7]\n50.0\n");
  });

  it("keeps apart packages whose modules have the same names, and finds their dependencies", async () => {
    const operatorOf = (name) => readFileSync("examples/plugins/clipping.py", "utf8").replace('"clip"', name);
    const site = "<CUSTOM_SITE>$(THIS_XML_FOLDER)/assets</CUSTOM_SITE>";
    const folder = folderWith({
      "a/__init__.py": "from loader import load_operators",
      "a/loader.py": operatorOf('"first"'),
      "b/__init__.py": "from loader import load_operators",
      "b/loader.py": `import needed\n${operatorOf("needed.NAME")}`,
      "b.xml": `<Environment><Windows>${site}</Windows><Linux>${site}</Linux></Environment>`,
      "assets/needed.py": 'NAME = "second"',
    });
    const loads = ["a", "b"].map((name) => `dpf.load_library(${JSON.stringify(join(folder, name))}, "py_any")\n`);
    const code = `${loads.join("")}print(dpf.Operator("first").name, dpf.Operator("second").name)`;
    expect(await (await python()).output(block(code))).toBe("first second\n");
  });

  it("fails the deck with both line numbers", async () => {
    const { job, output } = await python();
    const raised = await job(`A=1\n${block("def share(n):\n    return 1 / n")}B=2\n${block("share(0)")}`);
    expect(raised.error).toMatchObject({ code: "python_failed", details: { line: 4, pythonLine: 2 } });
    expect(raised.error.message).toMatch(/Line 2 of the Python block, which is line 4 .* ZeroDivisionError/);
    expect((await job(block("x = 1\nif x"))).error.details).toMatchObject({ line: 3, pythonLine: 2 });
    expect((await job(block("\nmapdl.k(1)"))).error).toMatchObject({
      code: "command_wrong_processor",
      details: { line: 3 },
    });
    expect((await job(block("mapdl.n(q=1)"))).error.message).toContain("N has no field 'q'");
    expect((await job(block("import os\nos._exit(7)"))).error.message).toContain("with the code 7");
    expect(await output(block("try:\n  mapdl.k(1)\nexcept RuntimeError as error:\n  print(error.code)"))).toBe(
      "command_wrong_processor\n",
    );
  });

  it("ends the child with its job, also when that is cancelled inside C", async () => {
    const { gusset, output } = await python({ threads: true });
    const ownId = "import os\nprint(os.getpid())";
    expect(isRunning(Number(await output(block(ownId))))).toBe(false);
    const job = await (await gusset.models.create()).submit(block(`${ownId}\n9 ** 9 ** 9`));
    await expect.poll(async () => (await gusset.jobs.get(job.id)).output, { timeout: 60_000 }).toMatch(/\n/);
    const pid = Number((await gusset.jobs.get(job.id)).output);
    expect(isRunning(pid)).toBe(true);
    expect((await gusset.jobs.cancel(job.id)).status).toBe("cancelled");
    await expect.poll(() => isRunning(pid), { timeout: 60_000 }).toBe(false);
  });

  it("loads operators written in Python, for the service and for a block", async () => {
    const path = resolve("examples/plugins/clipping.py");
    const { gusset, output } = await python({ plugins: [path] });
    const field = new Field({ ids: [4, 9], data: [0.5, 3], unit: "m" });
    const { usual, given } = await gusset.evaluate({
      usual: operator("clip", { field }),
      given: operator("clip", { field, ceiling: 2 }),
    });
    expect([[...usual.data], [...given.data], [...given.ids], given.unit]).toEqual([[0.5, 1], [0.5, 2], [4, 9], "m"]); // prettier-ignore
    const vectors = new Field({ componentCount: 3, data: [1, 2, 3] });
    await expect(gusset.operators.run("clip", { field: vectors })).rejects.toThrow(
      /plugin "clipping": Python raised .* at clipping.py:\d+/,
    );
    const code = `dpf.load_library(${JSON.stringify(resolve(path, ".."))}, "py_clipping", "load_operators")
clip = dpf.Operator("clip")
clip.connect(0, dpf.fields_factory.field_from_array([7.0]))
print(clip.eval().data[0])`;
    expect(await output(block(code))).toBe("1.0\n");
  });
});
