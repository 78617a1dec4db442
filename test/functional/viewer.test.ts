import { once } from "node:events";
import { readFileSync } from "node:fs";
import express from "express";
import { PNG } from "pngjs";
import { expect, it, onTestFinished } from "vitest";
import { BAR, barResultFile } from "../support/bar.js";
import { describeInBrowser } from "../support/browser.js";
import { startService } from "../support/service.js";

const TITLE = "<img src=x onerror=alert(1)> & bar";

const openFile = (page, name, content) =>
  page.setInputFiles("input[type=file]", { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
const drop = (page, name, text) =>
  page.evaluate(
    (file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.text], file.name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    { name, text },
  );
const settled = (page) => page.locator(".view[aria-busy=false]").waitFor();
const expectText = (locator) =>
  expect.poll(() => locator.allInnerTexts().then((all) => all.join("\n")), { timeout: 60_000 });

async function choose(page, name, label) {
  await page.getByLabel(name, { exact: true }).selectOption({ label });
  await settled(page);
}

/** The page's pixel at a label's point, moved by some pixels. */
async function pixelBeside(page, label, dx, dy) {
  const { x, y } = await page.locator(label).evaluate((element) => element.getBoundingClientRect().toJSON());
  const { data } = PNG.sync.read(await page.screenshot({ clip: { x: x + dx, y: y + dy, width: 1, height: 1 } }));
  return [...data.subarray(0, 3)];
}

describeInBrowser("the viewer", (openPage) => {
  it("runs an uploaded deck, changes the result, and probes what theory gives", async () => {
    const { url } = await startService();
    const page = await openPage();
    await page.goto(url);
    await openFile(page, "bar.dat", `/TITLE,${TITLE}\n/UNITS,MPA\n${BAR}\n/SOLU\nSOLVE`);
    await settled(page);
    await expectText(page.locator(".caption")).toContain(TITLE);
    await expectText(page.locator(".label.max")).toContain("Max 40 MPa");
    await expectText(page.getByRole("region", { name: "Jobs" })).toContain("Succeeded");

    await choose(page, "Quantity", "Displacement");
    await choose(page, "Component", "X");
    const canvas = page.getByRole("application");
    await canvas.press("x");
    await canvas.press("Enter");
    // Seen from +x, the middle of the view is the pulled end, which moves by F L / (E A).
    await expectText(page.locator(".label.probe")).toMatch(/^0\.08 mm\nnode 2[1-4], element 2/);

    // The end has the top band: viridis ends in yellow.
    await canvas.press("z");
    await page.getByLabel("Node", { exact: true }).fill("23");
    await page.keyboard.press("Enter");
    await expectText(page.locator(".label.probe")).toContain("node 23");
    const [red, green, blue] = await pixelBeside(page, ".label.probe", -20, 60);
    expect([red > 220, green > 200, blue < 80]).toEqual([true, true, true]);

    // A click near the middle of the top edge finds the node at x = 1.
    const end = await page.locator(".label.probe").evaluate((element) => element.getBoundingClientRect().toJSON());
    const root = await page.locator(".label.min").evaluate((element) => element.getBoundingClientRect().toJSON());
    await page.mouse.click((end.x + root.x) / 2 + 10, end.y + 20);
    await expectText(page.locator(".label.probe")).toMatch(/^0\.04 mm\nnode 13/);

    await page.mouse.down();
    await page.mouse.move(end.x, end.y + 80, { steps: 2 });
    await page.mouse.up();
    await page.waitForURL(/view=[-\d.]+,[-\d.]+,[-\d.]+/);

    await page.getByLabel("Constraints and loads").check();
    await expectText(page.locator(".load-key")).toContain("FX: 10 N (4 nodes)");
    for (const name of ["Vectors", "Isosurfaces"]) await page.getByLabel(name).check();
    await choose(page, "Section", "Keep low Y");
    await page.reload();
    await expectText(page.locator(".label.probe")).toContain("0.04 mm");
    expect(await page.locator(".problem").count()).toBe(0);

    const saved = async (name) => {
      const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
      return readFileSync(await download.path(), "latin1");
    };
    expect(await saved("CSV")).toContain("displacement_X [mm]");
    expect(await saved("Picture")).toMatch(/^\x89PNG/);
    expect(await saved("Report")).toMatch(/^<!doctype html>/i);
  });

  it("explains a deck that fails, cancels one that never ends, and solves an archive on request", async () => {
    const { url } = await startService({ threads: true });
    const page = await openPage();
    await page.goto(url);
    await openFile(page, "bad.dat", "/PREP7\nET,1,SOLID185\nE,1,2,3,4,5,6,7,8");
    await expectText(page.getByRole("alert")).toContain("line 3");
    await drop(page, "endless.dat", "GO=1\n*DOWHILE,GO\n*ENDDO");
    await page.getByRole("button", { name: "Cancel" }).click();
    await expectText(page.locator(".sheet [role=status]")).toBe("Cancelled");
    await openFile(page, "bar.cdb", BAR);
    await expectText(page.locator(".load-key")).toContain("UX: 0 (4 nodes)");
    await page.getByRole("button", { name: "Solve" }).click();
    await expectText(page.locator(".label.max")).toContain("Max 40");
    await page.goto(`${page.url()}?field=nonsense&selection=NONE`);
    await page.getByRole("button", { name: "Undo the change" }).click();
    await expectText(page.getByRole("alert")).toBe("");
  });

  it("works behind a token and under a path, with histories, animation, a frame and the API reference", async () => {
    const token = "s3cret+/=";
    const { app } = await startService({ token });
    const host = express().use("/fea", app);
    host.get("/", (_request, response) =>
      response.send("<link rel=icon href=data:,><iframe width=800 height=500></iframe>"),
    );
    const server = host.listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${server.address().port}`;

    const page = await openPage();
    await page.goto(`${url}/fea`);
    await page.getByLabel("token").fill("wrong");
    await page.keyboard.press("Enter");
    await expectText(page.getByRole("alert")).toContain("did not accept");
    await page.getByLabel("token").fill(token);
    await page.keyboard.press("Enter");
    await openFile(page, "bar.gres", barResultFile().bytes);
    await settled(page);
    await page.getByLabel("Node", { exact: true }).fill("21");
    await page.keyboard.press("Enter");
    await expect
      .poll(() => page.locator(".history circle title").allTextContents(), { timeout: 60_000 })
      .toEqual(["1: 300 Pa", "2: 600 Pa"]);
    await choose(page, "Animate", "Through the sets");
    for (const set of ["Set 1", "Set 2"]) await page.locator(".caption", { hasText: set }).waitFor();
    await expectText(page.locator(".legend")).toMatch(/^Pa\s+600\s[^]*\s100$/);
    const [, id] = /results\/([\w-]+)/.exec(page.url());

    const other = await openPage();
    await page.goto(`${url}/fea/docs`);
    await page.getByText("Read a result's skin").waitFor();
    await other.goto(url);
    await other.evaluate((source) => {
      addEventListener("message", ({ data }) => (document.title = `${data.type} ${data.value}`));
      document.querySelector("iframe").src = source;
    }, `${url}/fea/embed#/results/${id}?field=stress_X&set=1&view=-x&token=${token}`);
    const frame = other.frameLocator("iframe");
    await settled(frame);
    await frame.getByRole("application").press("Enter");
    await expect.poll(() => other.title(), { timeout: 60_000 }).toBe("gusset:probe 100");
    expect(other.frames()[1].url()).not.toContain("s3cret");
  });
});
