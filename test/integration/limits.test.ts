import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { describe, expect, it, onTestFinished } from "vitest";
import { setEngineLimits } from "../../engine/base/limits.js";
import { gusset as cli, scratchFolder } from "../support/cli.js";
import { cube, pulled } from "../support/cube.js";
import { problemOf, startService } from "../support/service.js";

const ENDLESS = "GO=1\n*DOWHILE,GO\n*ENDDO";

function expectRefusal({ error }, setting) {
  expect(error).toMatchObject({ kind: "limit", details: { setting }, remedy: expect.stringContaining(setting) });
}

describe("limits", () => {
  it("on entities, arrays, nesting and written text name their setting", async () => {
    const { run, model, http } = await startService({
      maxEntities: 100,
      maxArrayValues: 50,
      maxNesting: 8,
      maxWrittenBytes: 1000,
    });
    onTestFinished(() => setEngineLimits({}));
    const decks = [
      ["maxEntities", "/PREP7\n*DO,I,1,101\nN\n*ENDDO"],
      ["maxEntities", "/PREP7\nN,1\nNGEN,1E9,1,1"],
      ["maxEntities", cube(undefined, 10)],
      ["maxArrayValues", "*DIM,A,ARRAY,8,7"],
      ["maxNesting", "*CREATE,deep,mac\n*IF,ARG1,LT,9,THEN\ndeep,ARG1+1\n*ENDIF\n*END\ndeep"],
      ["maxWrittenBytes", "*CFOPEN,out,txt\n*DO,I,1,1E9\n*VWRITE,I\n(F12.1)\n*ENDDO"],
    ];
    const id = await model();
    for (const [setting, deck] of decks) expectRefusal(await run(id, deck), setting);
    expect((await run(id, `*DIM,A,ARRAY,50\n${cube()}${pulled(1)}`)).status).toBe("succeeded");
    const deep = `{"name":"[[[[[[[[[[", "definition":${"[".repeat(100_000)}${"]".repeat(100_000)}}`;
    expectRefusal(
      { error: await problemOf(http.post("/models").type("json").send(deep), 413, "limit_exceeded") },
      "maxNesting",
    );
    await http.post("/models").send({ name: "[[[[[[[[[[" }).expect(201);
  });

  it("on a job's time and memory fail that job alone", async () => {
    const timed = await startService({ threads: true, maxJobSeconds: 3 });
    const id = await timed.model("A=1");
    expectRefusal(await timed.run(id, `A=2\n${ENDLESS}`), "maxJobSeconds");
    expect((await timed.run(id, "B=A")).parameters).toEqual({ B: 1 });

    const { run, model } = await startService({ threads: true, maxJobMemoryBytes: 300e6 });
    const hoarding = "*DO,I,1,1E5\n*DIM,A%I%,ARRAY,1E4\n*VFILL,A%I%,RAMP,1,1\n*ENDDO";
    for (const deck of [hoarding, "*DIM,A,ARRAY,1E8"]) {
      const [failed, sound] = await Promise.all([run(await model(), deck), run(await model(), cube() + pulled(1))]);
      expectRefusal(failed, "maxJobMemoryBytes");
      expect(sound.status).toBe("succeeded");
    }
  });

  it("hold for gusset run, from a flag or the settings file", async () => {
    const cwd = scratchFolder();
    onTestFinished(() => setEngineLimits({}));
    writeFileSync(join(cwd, "deck.dat"), "*DIM,A,ARRAY,10");
    writeFileSync(join(cwd, "gusset.yaml"), "# small\nmaxArrayValues: 9\nport: 80\n");
    const run = (...flags) => cli(["run", "deck.dat", "--config", join(cwd, "gusset.yaml"), ...flags], { cwd });
    expect((await run()).stderr).toContain("--max-array-values");
    expect((await run("--max-array-values", "10")).code).toBe(0);
    for (const [text, message] of [
      ["maxArrayValue: 9", "unknown setting"],
      ["allowPython: 'no'", "cannot give allowPython"],
      ["{", "cannot be read"],
    ]) {
      writeFileSync(join(cwd, "gusset.yaml"), text);
      expect((await run()).stderr).toContain(message);
    }
  });
});

describe("a model's folder", () => {
  it("is all that a deck can reach, whatever the path or link", async () => {
    const { run, model, data } = await startService();
    const [id, outside] = [await model(cube()), scratchFolder()];
    writeFileSync(join(outside, "secret.inp"), "A=1");
    mkdirSync(join(data, "work", id, "sub"));
    symlinkSync(outside, join(data, "work", id, "link"), "junction");
    const paths = [join(outside, "secret"), "../other", "sub/../../other", "..\\other", "link/secret"];
    const commands = [
      "/INPUT,@,inp",
      "*CFOPEN,@,inp",
      "/OUTPUT,@,inp",
      "SAVE,@,db",
      "/COPY,@,inp,,mine,inp",
      "/DELETE,@,inp",
      "CDWRITE,DB,@,cdb",
      "PARSAV,ALL,@,inp",
      "/MKDIR,@",
    ];
    for (const path of paths) {
      for (const command of commands) {
        expect((await run(id, command.replace("@", `'${path}'`))).error?.code, `${command} ${path}`).toBe(
          "path_not_allowed",
        );
      }
    }
    for (const command of ["/SYS,echo", "/SYP,echo", "~EUI,'exec echo'", "/CWD,'..'", "/UPF,'a.py'"]) {
      expect((await run(id, command)).status, command).toBe("failed");
    }
  });
});

describe("logs and metrics", () => {
  it("give each request an id, and count requests, tasks and jobs", async () => {
    const lines = [];
    const { gusset, http, model } = await startService({
      log: pino({ level: "info" }, { write: (line) => lines.push(JSON.parse(line)) }),
    });
    await model("A=1");
    const problem = await problemOf(http.get("/models/none").set("X-Request-Id", "trace-7"), 404, "model_unknown");
    expect(problem.requestId).toBe("trace-7");
    expect((await http.get("/health").set("X-Request-Id", "a b")).get("X-Request-Id")).toMatch(/^[\da-f-]{36}$/);
    expect(lines.find(({ requestId }) => requestId === "trace-7")).toMatchObject({
      ...{ method: "GET", path: "/v1/models/none", operation: "getModel" },
      ...{ status: 404, code: "model_unknown" },
    });
    const { text } = await http
      .get("/metrics")
      .expect(200)
      .expect("Content-Type", /text\/plain/);
    expect(text).toContain('gusset_request_seconds_count{operation="getModel",status="404"} 1\n');
    expect(text).toContain('gusset_task_seconds_count{task="changeModel",outcome="succeeded"} 2\n');
    expect(text).toContain('gusset_jobs{status="succeeded"} 1\n');
    expect(await gusset.metrics()).toContain("process_resident_memory_bytes");
  });
});
