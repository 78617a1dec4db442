import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find(existsSync);

/** WebGL in software, and no calls to any other host. */
const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** A suite that gets `openPage`. A test fails if its page throws, logs an error, or asks for anything off loopback. */
export function describeInBrowser(name, suite) {
  if (!executablePath) {
    console.warn(`Skipped "${name}": Chromium is not on PATH.`);
    return describe.skip(`${name} (skipped: Chromium is not on PATH)`, (test) => test("needs Chromium", () => {}));
  }
  describe(name, () => {
    let browser;
    beforeAll(async () => void (browser = await chromium.launch({ executablePath, args: FLAGS })));
    afterAll(() => browser?.close());
    suite(async () => {
      const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
      const faults = [];
      page.setDefaultTimeout(60_000);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on(
        "console",
        (line) => line.type() === "error" && !/status of 4/.test(line.text()) && faults.push(line.text()),
      );
      page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()));
      onTestFinished(async () => {
        await page.close();
        expect(faults).toEqual([]);
      });
      return page;
    });
  });
}
