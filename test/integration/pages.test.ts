import express from "express";
import supertest from "supertest";
import { describe, expect, it } from "vitest";
import { problemOf, startService } from "../support/service.js";

const PATHS = ["/", "/embed", "/docs", "/openapi.yaml", "/assets/viewer.js"];

describe("the pages", () => {
  it("need no token, but a known Host, and may be framed only by allowed origins", async () => {
    const { url } = await startService({
      token: "t",
      allowedHosts: ["fea.test"],
      allowedOrigins: ["https://app.test"],
    });
    for (const path of PATHS) {
      const { headers } = await supertest(url).get(path).set("Host", "fea.test").expect(200);
      expect(headers["content-security-policy"]).toMatch(
        /^default-src 'self';.*frame-ancestors 'self' https:\/\/app.test$/,
      );
      await problemOf(supertest(url).get(path).set("Host", "other.test"), 403, "host_not_allowed");
    }
    await supertest(url).get("/docs/").expect(302).expect("Location", "../docs");
  });

  it.each([
    [undefined, "the host's"],
    [true, "<title>Gusset</title>"],
  ])("at the root of a host's app, with pages: %s, give %s", async (pages, text) => {
    const { app } = await startService({ pages });
    const host = express()
      .use(app)
      .get("/", (_request, response) => response.send("the host's"));
    expect((await supertest(host).get("/").expect(200)).text).toContain(text);
  });

  it("can list the newest first", async () => {
    const { model, get } = await startService();
    const ids = [await model(), await model(), await model()];
    const first = await get("/models?order=newest&limit=2");
    const rest = await get(`/models?order=newest&cursor=${first.nextCursor}`);
    expect([...first.items, ...rest.items].map(({ id }) => id)).toEqual(ids.toReversed());
  });
});
