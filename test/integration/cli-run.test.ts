import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import manifest from "../../package.json";
import { gusset, scratchFolder } from "../support/cli.js";

function runDeck(text, flags = [], options = {}) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "my deck.dat"), text);
  return gusset(["run", ...flags, "my deck.dat"], { cwd, ...options });
}

describe("gusset", () => {
  it("gives its version and help, and exits with 2 on wrong arguments", async () => {
    expect(await gusset(["--version"])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
    expect((await gusset(["--help"])).stdout).toContain("run [options] <deck>");
    expect(await gusset(["run"])).toMatchObject({ code: 2, stderr: expect.stringContaining("deck") });
  });

  it("refuses a limit of the service for a worker", async () => {
    const { code, stderr } = await gusset(["worker", "--max-upload-bytes", "1"]);
    expect([code, stderr]).toEqual([2, expect.stringContaining("--max-upload-bytes")]);
  });
});

describe("gusset run", () => {
  it("warns of an unknown command, and stops at it with --strict", async () => {
    const deck = "A=1\nNOSUCHTHING,1\n";
    expect(await runDeck(deck)).toMatchObject({ code: 0, stderr: expect.stringMatching(/^warning: .*line 2/) });
    const strict = await runDeck(deck, ["--strict"]);
    expect(strict).toMatchObject({ code: 1, stderr: expect.stringContaining("at my deck.dat, line 2") });
  });

  it("names a deck that is missing", async () => {
    const { code, stderr } = await gusset(["run", "absent.dat"], { cwd: scratchFolder() });
    expect(code).toBe(1);
    expect(stderr).toContain('"absent.dat" cannot be read: there is no such file');
  });

  it("shows progress on a terminal only, and clears it", async () => {
    const deck = "A=1\n".repeat(20_000);
    const { stderr } = await runDeck(deck, [], { isTTY: true });
    expect(stderr).toContain("running commands");
    expect(stderr.endsWith("\r\x1b[K")).toBe(true);
    expect((await runDeck(deck)).stderr).toBe("");
  });
});

describe("gusset run of a typed model", () => {
  const MESH = [
    "*NODE",
    ...["0,0,0", "2,0,0", "2,1,0", "0,1,0", "0,0,1", "2,0,1", "2,1,1", "0,1,1"].map((at, i) => `${i + 1},${at}`),
    "*ELEMENT, TYPE=C3D8, ELSET=BODY",
    "1,1,2,3,4,5,6,7,8",
    "*NSET, NSET=ROOT",
    "1,4,5,8",
    "*NSET, NSET=TIP",
    "2,3,6,7",
  ].join("\n");
  const MODEL = {
    materials: [{ name: "soft", youngsModulus: 1000, poissonsRatio: 0 }],
    mesh: { file: "bar.inp", parts: [{ group: "BODY", material: "soft" }] },
    constraints: [{ nodes: "ROOT" }],
    loads: [{ kind: "surfaceForce", nodes: "TIP", force: [30, 0, 0] }],
  };

  function folderWith(model) {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "bar.inp"), MESH);
    writeFileSync(join(cwd, "bar.json"), model);
    return cwd;
  }

  it("solves a file with a byte-order mark, and stretches the bar by F L / E A", async () => {
    const cwd = folderWith(`\ufeff${JSON.stringify(MODEL)}`);
    expect(await gusset(["run", "bar.json"], { cwd })).toMatchObject({ code: 0, stderr: "" });
    const { stdout } = await gusset(
      ["eval", join(cwd, "file.gres"), "displacement_X", "--nodes", "7", "--format", "csv"],
      {
        cwd,
      },
    );
    expect(Number(stdout.trim().split(",").at(-1))).toBeCloseTo(0.06, 12);
  });

  it.each([
    ['{\n"materials": [],\n}', "at bar.json, line 3: The file is not JSON"],
    [JSON.stringify({ ...MODEL, lodes: [] }), "definition.lodes: is not a known property"],
  ])("names the fault in %j", async (model, message) => {
    const run = await gusset(["run", "bar.json"], { cwd: folderWith(model) });
    expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  });

  it("does not take a deck that writes a mesh file for one", async () => {
    const run = await runDeck("*VWRITE,7\n*NODE, NSET=N%I\n");
    expect(run).toMatchObject({ code: 0, stdout: expect.stringContaining("*NODE, NSET=N7") });
  });

  it("does not take a mesh file for a deck", async () => {
    const run = await gusset(["run", "bar.inp"], { cwd: folderWith("") });
    expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining("not_a_deck") });
  });
});
