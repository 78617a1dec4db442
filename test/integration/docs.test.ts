import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { LocalModel } from "../../engine/index.js";
import { scratchFolder } from "../support/cli.js";

/** Runs the nth JavaScript example of a page, against the built package. */
function runExample(page, index = 0) {
  const [, example] = [...readFileSync(page, "utf8").matchAll(/```js\n([^]*?)```/g)][index];
  return promisify(execFile)(process.execPath, ["--input-type=module", "-e", example]);
}

it("runs the README's example against a real sidecar", async () => {
  // A cube under a uniaxial pressure of 50.
  expect((await runExample("README.md")).stdout).toBe("50.0 MPa\n");
});

it("runs the first example of docs/sdk.md against a real sidecar", async () => {
  const { stdout, stderr } = await runExample("docs/sdk.md");
  // Beam theory: q L^4 / (8 E I) = 1.444 mm.
  for (const name of ["tip", "largest"]) {
    expect(Number(new RegExp(`${name}: (\\S+) mm`).exec(stdout)[1]) / 1.444).toBeCloseTo(1, 1.7);
  }
  // 4 x 2 faces of 8 nodes: 15 corners and 22 midsides.
  expect(stdout).toContain("37 nodes at the root");
  expect(stderr).toContain("factoring");
});

it("runs the library's example of docs/sdk.md", async () => {
  expect(Number((await runExample("docs/sdk.md", 1)).stdout) / 1.444).toBeCloseTo(1, 1.7);
});

it("solves the example of docs/nonlinear.md", () => {
  const [, json] = /```json\n([^]*?)```/.exec(readFileSync("docs/nonlinear.md", "utf8"));
  const result = new LocalModel({ definition: JSON.parse(json), folder: scratchFolder() }).solve();
  expect(result.displacement().at(0).entityById(2)[0]).toBeCloseTo((1000 * (300 - 250)) / 2000, 4);
});

it("solves the example of docs/typed-models.md", () => {
  const [, json] = /```json\n([^]*?)```/.exec(readFileSync("docs/typed-models.md", "utf8"));
  const result = new LocalModel({ definition: JSON.parse(json) }).solve();
  const [, , drop] = result.displacement({ selection: "TIP" }).at(0).data;
  // F L³ / 3 E I; shear adds 0.1 %.
  expect(drop / ((-100 * 1000 ** 3) / (3 * 200000 * ((20 * 40 ** 3) / 12)))).toBeCloseTo(1, 2);
});

it("runs the deck of the guide for APDL users", () => {
  const [, deck, printed] = /```apdl\n([^]*?)```[^]*```text\n([^]*?)```/.exec(
    readFileSync("docs/for-apdl-users.md", "utf8"),
  );
  let output = "";
  new LocalModel({ folder: scratchFolder() }).run(deck, { onOutput: (text) => (output += text) });
  expect(output).toContain(printed);
});

it("runs the example of the guide for DPF users", async () => {
  // Beam theory gives 1.444 mm.
  expect((await runExample("docs/for-dpf-users.md")).stdout).toBe("1.4 mm\n");
});

it("has no link to a page, file or heading that is not there", () => {
  const anchorsOf = (page) =>
    [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const pages = ["README.md", ...readdirSync("docs").map((name) => join("docs", name))].filter((name) =>
    name.endsWith(".md"),
  );
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!http)([^)#\s]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [`${page}: ${link}`];
      },
    ),
  );
  expect(broken).toEqual([]);
});
