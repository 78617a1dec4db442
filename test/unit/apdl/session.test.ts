import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { command, defineState, number } from "../../../engine/apdl/core/index.js";
import { openSession } from "../../support/apdl.js";

const counter = defineState("counter", () => ({ total: 0 }));
const probes = {
  commands: [
    command({
      name: "TALLY",
      summary: "",
      processors: ["PREP7"],
      fields: { amount: number().or(0) },
      run: (context, { amount }) => context.assign("total", (counter(context).total += amount)),
    }),
    command({ name: "CRUNCH", summary: "", solves: true, fields: {}, run: (context) => context.assign("solved", 1) }),
  ],
};

describe("commands that cannot be honoured", () => {
  it("refuses real ones that are not built, strict or not", () => {
    for (const input of ["edload", "/sys,ls", "/aux2"]) {
      expect(openSession().failure(input, { strict: false }).code).toBe("not_supported");
    }
  });

  it("accepts those that only style a screen", () => {
    expect(openSession().run("/view,1,1,1,1\n/PBC,all,,1\n/rep\nx=1").value("x")).toBe(1);
  });

  it("fails on what MAPDL ignores only when strict", () => {
    const deck = openSession({ entries: probes });
    expect(deck.failure("nonsense").code).toBe("command_unknown");
    expect(deck.failure("tally")).toMatchObject({ code: "command_wrong_processor", remedy: "Give /PREP7 first." });
    expect(deck.run("nonsense\ntally\nx=1", { strict: false }).warnings).toHaveLength(2);
  });
});

describe("read mode", () => {
  const read = (input) => openSession({ entries: probes }).run(input, { mode: "read", name: "a.cdb" });

  it("lists what is not built, and neither solves nor post-processes", () => {
    const deck = read("/prep7\nedload\nedload\ncrunch\n/post1\nedplot\n*get,u,edcv,1\n/prep7\ntally,2");
    expect(deck.session.model.data.unsupported).toEqual([
      { message: "The command EDLOAD is not supported.", file: "a.cdb", line: 2 },
    ]);
    expect([deck.value("solved"), deck.value("total")]).toEqual([undefined, 2]);
  });

  it("never builds on a value that would have come from results", () => {
    const deck = read("u=1\ncrunch\n*get,u,edcv,1\nv=2*u\n/prep7\ntally,v\n*if,v,gt,0,then\nw=1\n*endif\nw=2");
    expect(deck.session.model.data.unsupported).toMatchObject([{ line: 6 }]);
    expect([deck.value("total"), deck.value("w")]).toEqual([undefined, undefined]);
  });
});

describe("the database", () => {
  it("is saved, cleared and resumed with the state of its topics", () => {
    const deck = openSession({ entries: probes }).run("/filname,job\n/prep7\ntally,2\nsave\nfini\n/clear,nostart");
    expect(deck.value("total")).toBeUndefined();
    expect(deck.run("/prep7\ntally,1").value("total")).toBe(1);
    expect(deck.run("x=1\nresume,job,db\ntally,3").value("total")).toBe(5);
    expect(deck.value("x")).toBeUndefined();
    expect(deck.run("x=1\nresume,,,,1").value("x")).toBe(1);
  });

  it("refuses a database of another program", () => {
    expect(openSession({ files: { "file.db": "d\0\0\0" } }).failure("resume").code).toBe("not_supported");
  });

  it("keeps every kind of parameter exactly through PARSAV and PARRES", () => {
    const deck = openSession().run(`x=1/3 $ c='a b' $ *dim,a,arr4,2,1,1,2 $ a(2,1,1,2)=1e-40
      *dim,t,table,2,2,,time,x,,12 $ t(1,0)=0,1 $ t(0,2)=5,6,7
      *dim,s,string,16,2 $ s(1,2)='some, text' $ *dim,w,char,2 $ w(2)='z'`);
    const before = structuredClone(deck.session.model.parameters);
    deck.run("parsav,all\n/clear\nother=1\nparres");
    expect(deck.session.model.parameters).toEqual(before);
  });

  it("deletes and lists parameters", () => {
    const deck = openSession().run(
      "a=1 $ b=2 $ _c=3 $ d_=4 $ a= $ *del,,prm_ $ *dim,v,,3 $ v(2)=7 $ *stat $ *stat,v,2,2",
    );
    expect(deck.output).toMatch(/ B +2 +SCALAR\n V +ARRAY 3 x 1 x 1\n[^]*\n +2 +1 +1 +7\n$/);
    expect([...deck.run("*del,all").session.model.parameters.keys()]).toEqual(["_C"]);
  });

  it("reports the scalars set since it was last asked", () => {
    const deck = openSession().run("a=1\nb='x'\n*dim,c");
    expect(deck.session.takeChanges()).toEqual({
      parameters: new Map(Object.entries({ A: 1, B: "x" })),
      results: [],
      snippets: [],
    });
    expect([...deck.run("a=1").session.takeChanges().parameters.keys()]).toEqual(["A"]);
  });

  it("stops at /EXIT, also from a macro", () => {
    const deck = openSession({ files: { "quit.mac": "/exit" } }).run("quit\nx=1");
    expect([deck.value("x"), existsSync(join(deck.folder, "file.db"))]).toEqual([undefined, true]);
  });
});

describe("files", () => {
  it("are copied, renamed, deleted and asked about", () => {
    const deck = openSession({ files: { "a.txt": "1\n2\n" } }).run(`
      /copy,a,txt,,b $ /rename,b,txt,,c,dat $ /delete,a,txt $ /delete,a,txt
      /inquire,gone,exist,a,txt $ /inquire,n,lines,c,dat $ /inquire,job,jobname $ /copy,c,dat,,job(1)`);
    expect([deck.value("gone"), deck.value("n"), deck.file("file.dat")]).toEqual([0, 2, "1\n2\n"]);
  });

  const CLEAN = "! Température\nx=-1D-3\nc='é'\n*do,i,1,2\n x=x*2\n*enddo";
  const curly = CLEAN.replace("'é'", "‘é’").replace("-1", "–1").replaceAll(" ", "\u00a0");
  it.each([
    ["CRLF and a mark", Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}\r\n`)],
    ["CR and tabs", Buffer.from(CLEAN.replaceAll("\n", "\r").replaceAll(",", "\t,\t"))],
    ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["UTF-16 big-endian with no mark", Buffer.from(CLEAN, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(CLEAN.replace("'é'", "\x91é\x92"), "latin1")],
    ["a web page's punctuation", Buffer.from(curly)],
  ])("read the same with %s", (_, bytes) => {
    const deck = openSession().run(bytes, { name: "deck" });
    expect([deck.value("x"), deck.value("c")]).toEqual([-0.004, "é"]);
  });
});
