// Every release must open the data folder of each earlier format, whole. The values are those of theory.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { FORMAT_VERSION } from "../../db/migrations.js";
import { collect } from "../../sdk/transport.js";
import { scratchFolder } from "../support/cli.js";
import { startService } from "../support/service.js";

const FOLDERS = readdirSync("test/fixtures").filter((name) => /^data-\d+$/.test(name));
/** The cube's plastic strain after a stress of 300, and its elastic strain then. */
const [PLASTIC, ELASTIC] = [(300 - 250) / 2000, 300 / 2e5];

it("has a folder of the present format", () => {
  expect(FOLDERS).toContain(`data-${FORMAT_VERSION}`);
});

describe.each(FOLDERS)("the folder %s", (folder) => {
  async function opened() {
    const data = scratchFolder();
    cpSync(join("test/fixtures", folder), data, { recursive: true });
    const { gusset } = await startService({ data });
    const models = Object.fromEntries((await collect(gusset.models.list())).map((model) => [model.info.name, model]));
    return { gusset, ...models };
  }

  it("gives its models, which go on from where they were", async () => {
    const { gusset, cube, bar } = await opened();
    expect((await cube.run("SF,FAR,PRES,0\nSOLVE\nLEFT=UX(TIP)")).parameters.LEFT).toBeCloseTo(PLASTIC, 7);
    expect((await cube.run("FINISH\nRESUME,unloaded,db\n*GET,VOLUMES,VOLU,0,COUNT")).parameters.VOLUMES).toBe(1);
    expect(Buffer.from(await cube.files.download("note.txt")).toString()).toBe("kept");
    expect((await bar.solve()).job.snippets[0].outputs.MY_END).toBeCloseTo(0.01, 12);
    const replayed = await gusset.models.replay(await bar.changes());
    expect(replayed.info.nodeCount).toBe(2);
  });

  it("gives its results, values and workflows", async () => {
    const { gusset } = await opened();
    const results = await collect(gusset.results.list());
    expect(results.map(({ info }) => info.name)).toEqual([undefined, "uploaded"]);
    for (const result of results) {
      const { outputs } = await result.runSnippet("MY_END=UX(TIP)\nMY_LOAD=LOADS(1)");
      expect(outputs).toEqual({ MY_END: expect.closeTo(PLASTIC + ELASTIC, 7), MY_LOAD: 100 });
      expect((await gusset.workflows.run("lengths", { result })).outputs.lengths.at(0).size).toBe(8);
    }
    expect((await results[0].selections.get("corner")).ids).toHaveLength(1);
    const [kept] = await collect(gusset.values.list());
    expect((await gusset.values.get(kept.id)).at(0).data[0]).toBeCloseTo(300, 4);
    const [upload] = await collect(gusset.files.list());
    expect(await gusset.files.download(upload.id)).toHaveLength(upload.size);
  });

  it("gives its study and its jobs, and runs the one that was queued", async () => {
    const { gusset, counter } = await opened();
    const [study] = await collect(gusset.studies.list());
    expect((await collect(gusset.studies.rows(study.id))).map(({ outputs }) => outputs.MY_SQUARE)).toEqual([4, 9]);
    const [interrupted, queued] = await collect(gusset.jobs.list({ modelId: counter.id }));
    expect(interrupted.error.code).toBe("job_interrupted");
    expect((await gusset.jobs.wait(queued.id)).parameters).toEqual({ ANSWER: 42 });
  });
});
