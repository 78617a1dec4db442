import { readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { LocalModel } from "../../engine/index.js";
import { gusset as cli, scratchFolder } from "../support/cli.js";
import { CANTILEVER, pictureOf, STRIP } from "../support/pictures.js";
import { asBytes, problemOf, startService } from "../support/service.js";

const MARKUP = `</title><script>alert("&")</script>`;
const SMALL = { width: 300, height: 200 };

/** The cells of the report's first row that starts with the given ones. */
function rowOf(html, ...start) {
  const rows = [...html.matchAll(/<tr>(.*?)<\/tr>/g)].map(([, row]) =>
    [...row.matchAll(/>([^<]*)<\/t[dh]>/g)].map(([, cell]) => cell),
  );
  return rows.find((cells) => start.every((cell, k) => cells[k] === cell))?.slice(start.length);
}

const reportOn = (deck) => new LocalModel().run(deck).result().report({ pictures: [], graphs: [] });

describe("pictures over HTTP", () => {
  it("are PNG and SVG in which a title stays text", async () => {
    const { gusset, http } = await startService();
    const result = await gusset.solve({ input: STRIP });
    const fields = `/results/${result.id}/fields`;
    const { body } = await http
      .get(`${fields}/stress_von_mises/image`)
      .parse(asBytes)
      .expect("Content-Type", "image/png");
    expect(pictureOf(body)).toMatchObject({ width: 1000, height: 700, Title: "Strip" });
    expect(pictureOf(body).Description).toContain("100 MPa to 100 MPa");

    const image = await result.image("displacement", {
      ...SMALL,
      view: [1, -1, 2],
      focus: [2, 0, 0],
      title: `${MARKUP} #1+2`,
    });
    expect(pictureOf(image)).toMatchObject({ ...SMALL, Title: `${MARKUP} #1+2` });
    const svg = await result.graph("displacement_X", { path: [[0, 0, 0], [4, 0, 0]], title: `${MARKUP}\u0001` }); // prettier-ignore
    expect(svg).toContain("Distance along the path (mm)");
    expect(svg).toContain("<title>&#60;/title&#62;&#60;script&#62;alert(&#34;&#38;&#34;)&#60;/script&#62; </title>");
    const graph = await http.get(`${fields}/stress/graph`).query(SMALL).accept("image/png").parse(asBytes);
    expect(pictureOf(graph.body)).toMatchObject(SMALL);

    await problemOf(http.get(`${fields}/stress/image?width=1`), 400, "request_invalid");
    await problemOf(http.get(`${fields}/strife/image`), 404, "field_unknown");
  });

  it("are files of a job or a snippet that asks for them", async () => {
    const { gusset, model, run } = await startService();
    const job = await run(await model(), `${STRIP}\n/GFILE,256\nEPLOT`, { pictures: true });
    expect(job.files).toContain("file000.png");
    const result = await gusset.results.get(job.results[0]);
    const { files } = await result.runSnippet({ input: "/GFILE,256\nPLNSOL,S,X", pictures: true });
    expect(files.map(({ name }) => name)).toEqual(["file000.png"]);
  });
});

describe("the report", () => {
  it("has the model, loads, balance, extremes, warnings, and what was chosen", async () => {
    const { gusset, http } = await startService();
    const result = await gusset.solve({
      input: `NO_SUCH_COMMAND\n${STRIP.replace("Strip", MARKUP)}`,
      allowIgnore: true,
    });
    await result.selections.set("<i>", { kind: "node", ids: [2] });
    const html = await result.report({
      pictures: [{ field: "stress_X", title: MARKUP }],
      tables: [{ field: "displacement_X", selection: "<i>" }],
      listings: [{ title: MARKUP, input: `/COM,${MARKUP}\nPRRSOL` }],
    });
    expect(html).not.toMatch(/<script|<i>|(src|href)="(?!data:)/i);
    expect(html).toMatch(/<li>[^<]*NO_SUCH_COMMAND/);
    expect(rowOf(html, "Young&#39;s modulus EX")).toEqual(["10000", "MPa"]);
    expect(rowOf(html, "Surface load", "Pressure PRES")[0]).toBe("-100");
    expect(rowOf(html, "Force X")).toEqual(["100", "-100", "0", "N"]);
    expect(rowOf(html, "Moment Z").slice(0, 3)).toEqual(["-50", "50", "0"]);
    expect(rowOf(html, "Displacement, X")[3]).toBe("0.04");
    expect(rowOf(html, "2")).toEqual(["4", "0", "0", "0.04"]);
    expect(html).toMatch(/<pre>[^<]*TOTAL +-1\.00000E\+02/);
    expect(html.match(/<img/g)).toHaveLength(2);

    const usual = await http.get(`/results/${result.id}/report`).expect("Content-Type", /text\/html/);
    expect(usual.headers["content-security-policy"]).toContain("default-src 'none'");
    expect(usual.text.match(/<img/g)).toHaveLength(3);
    await problemOf(http.post(`/results/${result.id}/report`).send({ set: 7 }), 422, "set_unknown");
  });

  it("balances weight and a force in turned nodal axes", () => {
    const html = reportOn(CANTILEVER.replace("FK,2,FZ,-3", "ACEL,,,2 $ NMODIF,2,,,,90 $ F,2,FX,7"));
    expect(rowOf(html, "Force Y").slice(0, 3)).toEqual(["7", "-7", "0"]);
    expect(rowOf(html, "Force Z").slice(0, 3)).toEqual(["-40", "40", "0"]);
    expect(rowOf(html, "Moment Y").slice(0, 3)).toEqual(["200", "-200", "0"]);
    expect(rowOf(html, "Global", "Acceleration ACEL, Z")[0]).toBe("2");
    expect(rowOf(html, "Nodal load", "Force FX")).toEqual(["7", "", "node 2"]);
  });

  it("balances the heat that convection brings", () => {
    // A wall and a film of unit resistance each, between 100 and 20 degrees.
    const html = reportOn(`/PREP7 $ ET,1,55 $ MP,KXX,1,1 $ N,1 $ N,2,1 $ N,3,1,1 $ N,4,0,1 $ E,1,2,3,4
      D,1,TEMP,20,,4,3 $ SFE,1,2,CONV,1,1 $ SFE,1,2,CONV,2,100 $ /SOLU $ SOLVE`);
    expect(rowOf(html, "Heat flow").slice(0, 3)).toEqual(["40", "-40", "0"]);
  });

  it("lists modes", () => {
    const html =
      reportOn(`/PREP7 $ ET,1,14,,1 $ ET,2,21,,,2 $ R,1,8 $ R,2,2 $ N,1 $ N,2,1 $ E,1,2 $ TYPE,2 $ REAL,2 $ E,2
      D,1,ALL $ D,2,UY $ D,2,UZ $ /SOLU $ ANTYPE,MODAL $ MODOPT,LANB,1 $ MXPAND,1 $ SOLVE`);
    expect(rowOf(html, "1", (1 / Math.PI).toFixed(5))).toEqual(["2", "0", "0"]);
  });
});

it("the command line plots, graphs and reports", async () => {
  const cwd = scratchFolder();
  const run = (...args) => cli(args, { cwd });
  const read = (name) => readFileSync(join(cwd, name));
  await writeFile(join(cwd, "strip.dat"), `${STRIP}\n/GFILE,256\nEPLOT`);
  await run("run", "strip.dat", "--pictures");
  expect(pictureOf(read("file000.png")).height).toBe(256);
  expect(await run("plot", "file.gres", "stress", "--size", "300x200", "--no-legend")).toMatchObject({
    stdout: "file-stress.png\n",
  });
  expect(pictureOf(read("file-stress.png"))).toMatchObject(SMALL);
  expect((await run("graph", "file.gres", "displacement", "--nodes", "2", "-o", "-")).stdout).toContain(">Node 2<");
  await run("report", "file.gres", "--picture", "stress", "--table", "stress_X", "--listing", "PRNSOL,U,X");
  expect(rowOf(read("file.html").toString(), "Force X")).toEqual(["100", "-100", "0", "N"]);
  for (const output of ["file.gres", "nowhere/a.png"]) {
    expect((await run("plot", "file.gres", "stress", "--size", "200x200", "-o", output)).stderr).toContain(
      "cannot be written",
    );
  }
});
