import { describe, expect, it } from "vitest";
import { GussetError } from "../../../core/errors.js";
import { openSession } from "../../support/apdl.js";

const DECKS = {
  "nested loops": ["s=0\n*do,i,1,3\n*do,j,i,1,-1\ns=s+j\n*enddo\n*enddo", 10],
  "a loop on one line": ["s=0 $ *do,x,0,0.3,0.1 $ s=s+1 $ *enddo", 4],
  "a loop with no pass": ["s=1\n*do,i,2,1\n*do,j,1,2\ns=9\n*enddo\n*enddo\ns=s+1", 2],
  "*DOWHILE": ["s=0\nn=4\n*dowhile,n\ns=s+n\nn=n-1\n*enddo", 10],
  "*CYCLE and *EXIT": ["s=0\n*do,i,1,9\n*if,i,eq,2,cycle\n*if,i,gt,4,then\n*exit\n*endif\ns=s+i\n*enddo\ns=s*10+i", 85],
  branches: [
    `s=0
    *do,i,1,4
      *if,i,eq,1,then
        s=s+1
      *elseif,i,eq,2,or,i,eq,3
        *if,i,eq,3,and,s,abgt,-5,then
          s=s+100
        *else
          s=s+10
        *endif
      *elseif,1/(i-1),le,0
        s=-1
      *else
        s=s+1000
      *endif
    *enddo`,
    1111,
  ],
  "text and near-equal numbers": ["s=0\n*if,'a',lt,'b',xor,0.1+0.2,ne,0.3,then\ns=1\n*endif", 1],
  "jumps out of blocks": [
    "s=0\n:again\ns=s+1\n*if,s,lt,3,then\n*go,:again\n*endif\n*do,i,1,5\n*if,i,eq,2,:out\n*enddo\ns=0\n:OUT\ns=s*i",
    6,
  ],
  "raw lines in a skipped branch": ["s=1\n*if,s,eq,0,then\n*vwrite\n*endif\n*endif\ns=2", 2],
  "*REPEAT": ["*create,add,mac\ns=s+arg1*arg2\n*end\ns=0\nadd,1,10\n*repeat,3,1", 60],
  "local arguments": [
    `*create,fact,mac
    ar20=arg1
    *if,arg1,le,1,then
      s=1+arg2
      *return
    *endif
    fact,arg1-1
    s=s*ar20
    *end
    arg2=7
    fact,5
    s=s+arg2`,
    127,
  ],
};

describe.each(Object.entries(DECKS))("%s", (_, [input, expected]) => {
  it("runs whole", () => expect(openSession().run(input, { name: "deck" }).value("s")).toBe(expected));

  it("runs the same line by line, stored and opened again after each", () => {
    const deck = openSession();
    for (const line of input.split("\n")) deck.run(line).reopen();
    expect(deck.run("done=s").value("done")).toBe(expected);
  });
});

describe("macros and files", () => {
  it("reads from a label or a line, up to /EOF", () => {
    const files = { "My Deck.inp": "s=s+1\n:two\ns=s+10\n/eof\ns=s+100" };
    const deck = openSession({ files }).run("s=0\n/input,'my deck',inp\n/inp,my deck.inp,,,:two\n/inp,my deck,inp,,4");
    expect(deck.value("s")).toBe(121);
  });

  it("uses libraries, search folders and abbreviations", () => {
    const deck = openSession({ files: { lib: "one\ns=arg1\n/eof\ntwo\ns=s*2\n/eof" } }).run(`
      *ulib,lib $ *use,one,3 $ *abbr,twice,*use,two
      abbsav $ *abbr,twice $ abbres $ twice
      /mkdir,more $ /psearch,more
      *create,more/inc,mac
      s=s+1
      *end
      inc`);
    expect(deck.value("s")).toBe(7);
    expect(deck.run("*abbr,put,*use,one\nput,s+2").value("s")).toBe(9);
  });

  it("names the file, the line and the callers of a fault", () => {
    const files = { "outer.mac": "! first\ninner", "inner.mac": "\n\nx=1+" };
    expect(openSession({ files }).failure("outer", { name: "main.inp" }).details).toMatchObject({
      file: "inner.mac",
      line: 3,
      calledFrom: [
        { file: "outer.mac", line: 2 },
        { file: "main.inp", line: 1 },
      ],
    });
  });

  it.each([
    ["*do,i,1,2\nx=1", "block_unclosed"],
    ["*if,1,eq,2,then", "block_unclosed"],
    ["*create,a", "block_unclosed"],
    ["*enddo", "block_unopened"],
    ["*else", "block_unopened"],
    ["*go,:nowhere", "label_unknown"],
    ["*if,1,eq,1", "condition_invalid"],
    ["*create,self,mac\nself\n*end\nself", "macro_too_deep"],
    ["/input,missing", "file_missing"],
    ["/input,../outside", "path_not_allowed"],
    ["*msg,error,3\nToo few: %i", "deck_error"],
  ])("%j fails with %s", (input, code) => expect(openSession().failure(input, { whole: true }).code).toBe(code));

  it("lets the monitor cancel an endless loop", () => {
    const cancelled = new GussetError("job_cancelled", { kind: "cancelled", message: "", remedy: "" });
    const progress = () => {
      throw cancelled;
    };
    for (const input of ["n=1\n*dowhile,n\n*enddo", ":a\n*go,:a", "x=(1:1e15)"]) {
      expect(openSession().failure(input, { monitor: { progress, warn() {} } }).kind).toBe("cancelled");
    }
  });
});
