import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { bandColours, CATEGORY_COLOURS } from "../../../core/colours.js";
import { expectValues, solved } from "../../support/apdl.js";
import { CANTILEVER, pictureOf, STRIP } from "../../support/pictures.js";

const BARE = "/SHOW,PNG\n/GFILE,300\n/TRIAD,OFF\n/PLOPTS,TITLE,OFF\n/PLOPTS,INFO,OFF\n/PLOPTS,MINM,OFF\n/DSCALE,,OFF";
const filesOf = (deck) => readdirSync(deck.folder).filter((name) => name.endsWith(".png"));

/** The last picture that the commands write. */
function drawn(deck, commands) {
  const before = filesOf(deck).length;
  deck.run(commands);
  expect(deck.warnings).toEqual([]);
  expect(filesOf(deck).length).toBeGreaterThan(before);
  return pictureOf(readFileSync(join(deck.folder, filesOf(deck).at(-1))));
}

const aspectOf = (picture) => picture.painted().width / picture.painted().height;

describe("plot commands", () => {
  it("write numbered files only under /SHOW or when the request asks", () => {
    const deck = solved(`${STRIP}\n/GFILE,256\n/POST1\nPLNSOL,U,X\nEPLOT`);
    expect(filesOf(deck)).toEqual([]);
    deck.run("/REPLOT", { pictures: true });
    deck.reopen().run("/SHOW,,JPEG\nPLDISP\n/SHOW,CLOSE\nNPLOT");
    expect(filesOf(deck)).toEqual(["file000.png", "file001.png"]);
    expect(deck.output).toContain("WRITTEN TO FILE file001.png");
    expect(pictureOf(readFileSync(join(deck.folder, "file001.png")))).toMatchObject({
      height: 256,
      Title: "Strip",
      Description: expect.stringContaining("Largest displacement 0.04 mm"),
    });
  });

  it("never fail a strict run, and warn only where something would be drawn", () => {
    const faults =
      "/VIEW,1,NOWHERE\n/VUP,1,Q\n/CVAL,,3,2\n/DIST,1,2,3,4,5\nPLVAR,7\nPLETAB,NONE\nAPLOT\n*VPLOT,,NONE(1)";
    const deck = solved(faults);
    expect(deck.warnings).toEqual([]);
    deck.run(`/SHOW,PNG\n${faults}`);
    expect(deck.warnings).toHaveLength(8);
    expect(deck.warnings[1]).toMatch(/line 3: \/VUP is passed over.*Use one of/);
  });

  it("honour the view", () => {
    const deck = solved(`${STRIP}\n${BARE}`);
    const middleOf = ({ left, right }) => (left + right) / 2;
    expect(aspectOf(drawn(deck, "EPLOT"))).toBeCloseTo(4, 0);
    expect(aspectOf(drawn(deck, "/VIEW,1,SQRT(3),0,1\n/REPLOT"))).toBeCloseTo(2, 1);
    expect(aspectOf(drawn(deck, "/VIEW\n/VUP,1,X\n/REPLOT"))).toBeCloseTo(0.25, 1);
    // Turned anticlockwise, the free end is at the top.
    const turned = drawn(deck, "/RESET\n" + BARE + "\n/ANGLE,1,45\n/ANGLE,1,45,ZS,1\n/POST1\nPLNSOL,U,X");
    expect(turned.coloured(bandColours()[8]).bottom).toBeLessThan(turned.coloured(bandColours()[0]).top);
    const far = drawn(deck, "/RESET\n" + BARE + "\n/FOCUS,1,0,.5\n/DIST,1,8\n/DIST,1,.5,1\nEPLOT").painted();
    expect(far.left).toBeCloseTo(200, -0.5);
    expect(far.width / 283).toBeCloseTo(0.5, 1);
    expect(middleOf(drawn(deck, "/AUTO\n/REPLOT\n/USER\nESEL,S,CENT,X,0,2\nEPLOT").painted())).toBeCloseTo(110, -0.5);
  });

  it("honour contour levels and the displacement scale", () => {
    const deck = solved(`${STRIP}\n${BARE}\n/GLINE,,-1\n/POST1`);
    const widths = (picture) => bandColours(2).map((colour) => picture.coloured(colour).width);
    const near = (...values) => values.map((value) => expect.closeTo(value, -0.5));
    expect(widths(drawn(deck, "/CONTOUR,,2,0,,.02\nPLNSOL,U,X"))).toEqual(near(90, 90));
    expect(widths(drawn(deck, "/CONTOUR,,,0,.02,.04\n/REPLOT"))).toEqual(near(180, 180));
    expect(widths(drawn(deck, "/CVAL,,.01,.04\nPLESOL,U,X"))).toEqual(near(90, 270));
    expect(drawn(deck, "/CVAL\nETABLE,A,U,X\nPLETAB,A").Description).toBe("A: 0.005 to 0.035");
    expect(drawn(deck, "PLETAB,A,AVG").Description).toBe("A: 0.005 to 0.035");
    expect(aspectOf(drawn(deck, "/DSCALE,,50\nPLDISP,1"))).toBeCloseTo(6, 0);
  });

  it("draw geometry, nodes and sections in their proportions", () => {
    const deck = solved(`${BARE}\n/PREP7\nCYLIND,0,1,0,3\n/PNUM,VOLU,1\n/NUMBER,1`);
    const disc = drawn(deck, "VPLOT").painted();
    expect(disc.count / disc.width ** 2).toBeCloseTo(Math.PI / 4, 1);
    deck.run("/VIEW,,1,0,0");
    for (const plot of ["APLOT,ALL", "LPLOT"]) expect(aspectOf(drawn(deck, plot))).toBeCloseTo(1.5, 1);
    expect(aspectOf(drawn(deck, "/VIEW\nKPLOT"))).toBeCloseTo(1, 1);
    const beam = solved(`${CANTILEVER}\n${BARE}\n/ESHAPE,1\n/VIEW,,0,-1,0\n/VUP,,Z`);
    expect(aspectOf(drawn(beam, "EPLOT"))).toBeCloseTo(5, 0);
    expect(drawn(beam, "NPLOT,1").painted().count).toBeGreaterThan(drawn(beam, "NPLOT").painted().count);
  });

  it("draw vectors, and principal stresses along the pull", () => {
    const deck = solved(`${STRIP}\n${BARE}\n/POST1\nESEL,S,,,1`);
    const first = drawn(deck, "/VSCALE,,4\nPLVECT,S").coloured(CATEGORY_COLOURS[0]);
    expect(first.width / 255).toBeCloseTo(4 * 0.12, 1);
    expect(first.height).toBeLessThan(8);
    expect(drawn(deck, "ESEL,ALL\n/VSCALE\nPLVECT,U").coloured(bandColours()[8]).left).toBeGreaterThan(300);
  });

  it("put annotations where they are told", () => {
    const deck = solved(`${STRIP}\n${BARE}\n/PSPEC,12,1\n/PCIRCLE,0,.6,.2\n/TLABEL,0,-.9,Note\n/LINE,0,0,1,1`);
    const red = [0xe0, 0x10, 0x10];
    expect(drawn(deck, "EPLOT").coloured(red)).toMatchObject({
      left: expect.closeTo(120, -0.5),
      top: expect.closeTo(30, -0.5),
    });
    expect(drawn(deck, "/ANNOT,DELE\n/REPLOT").coloured(red).count).toBe(0);
  });

  it("graph arrays, paths and variables within the ranges of the axes", () => {
    const deck = solved(`${STRIP.replace("FINISH", "TIME,3 $ SOLVE $ FINISH")}\n${BARE}`);
    const curveOf = (commands) => drawn(deck, commands).coloured(CATEGORY_COLOURS[0]);
    deck.run("*DIM,A,,3,2\nA(1,1)=0,1,2\nA(1,2)=0,5,10\n/GCOLUMN,1,' '");
    const whole = curveOf("*VPLOT,A(1,1),A(1,2)");
    expect(curveOf("/XRANGE,0,4\n/REPLOT").width / whole.width).toBeCloseTo(0.5, 1);
    deck.run("/POST1\nPATH,P,2\nPPATH,1,,0,.5\nPPATH,2,,3,.5\nPDEF,UX,U,X");
    expect(curveOf("/YRANGE,0,10\nPLPATH,UX").width / whole.width).toBeCloseTo(0.75, 1);
    expect(curveOf("/POST26\nNSOL,2,2,U,X\nPLVAR,2").right).toBe(curveOf("PLPATH,UX").right);
    // The graph stored nothing, so the range of times still counts.
    expectValues(deck.run("TIMERANGE,2,4"), { "VARI,0,NSETS": 1 });
  });

  it("answer *GET without drawing", () => {
    const deck = solved(`${STRIP}\n/POST1\nPLNSOL,U,X`);
    expectValues(deck, {
      ...{ "GRAPH,1,DSCALE,DMULT": 5, "GRAPH,1,FOCUS,X": 2.1, "GRAPH,1,MODE": 1, "GRAPH,2,ACTIVE": 0 },
      ...{ "GRAPH,1,CONTOUR,VINC": 0.04 / 9, "GRAPH,1,CONTOUR,NCONT": 9, "GRAPH,1,VIEW,Z": 1 },
    });
    deck.run("/VIEW,ALL,1,2,3\n/DIST,1,7\n/ANGLE,1,30\n/CONTOUR,1,4,2,,10\n/TYPE,1,HIDP\n/RATIO,1,2\n/SHRINK,.2");
    deck.run("/WINDOW,2,0,1,-1,.5\n/PLOPTS,MINM,OFF\n/EDGE,1,1\n/NOERASE\nPLNSOL,S,X");
    expectValues(deck, {
      ...{ "GRAPH,3,VIEW,Y": 2, "GRAPH,1,DIST": 7, "GRAPH,1,ANGLE": 30, "GRAPH,1,MODE": 0, "GRAPH,1,TYPE": 4 },
      ...{ "GRAPH,1,CONTOUR,VINC": 2, "GRAPH,1,RATIO,X": 2, "GRAPH,0,SHRINK": 0.2, "GRAPH,2,RANGE,YMAX": 0.5 },
      ...{ "GRAPH,0,PLOPTS,MINM": 0, "GRAPH,1,EDGE": 1, "GRAPH,0,ERASE": 0, "PLNSOL,0,BMAX": 100 },
    });
    expect(filesOf(deck)).toEqual([]);
  });
});
