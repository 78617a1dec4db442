import { inflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { bandColours } from "../../../core/colours.js";
import { LocalModel, LocalResult } from "../../../engine/index.js";
import { Canvas } from "../../../engine/plot/flat/canvas.js";
import { arc, area, text } from "../../../engine/plot/flat/marks.js";
import { axisOf } from "../../../engine/plot/graph-axis.js";
import { OUTSIDE_COLOURS } from "../../../engine/plot/scene/raster.js";
import { numberText, scaleTexts } from "../../../engine/plot/wording.js";
import { CANTILEVER, chunksOf, pictureOf, STRIP } from "../../support/pictures.js";
import { describeShared, sharedPath } from "../../support/shared.js";

const solved = (deck) => new LocalModel().run(deck).result();
const BARE = { width: 400, height: 300, legend: false, markers: false, edges: "none", deformation: 0 };
const [LOW, HIGH] = bandColours(2);
const isContour = (red, green, blue) => blue > red + 30 && green < 90 && red > 35;
const strip = solved(STRIP);

describe("flat marks", () => {
  const inkOf = (mark) =>
    new Canvas({ width: 60, height: 60 }).paint([mark]).pixels.reduce((sum, value) => sum + (255 - value) / 765, 0);

  it("cover as many pixels as their area, and are cut at the border", () => {
    const triangle = [[3.3, 4.1], [43.3, 4.1], [20, 34.1]]; // prettier-ignore
    expect(inkOf(area(triangle, [0, 0, 0])) / 600).toBeCloseTo(1, 2);
    expect(inkOf(area(arc([0, 60], 40), [0, 0, 0])) / (400 * Math.PI)).toBeCloseTo(1, 2);
  });

  it("have letters beyond Latin, and a question mark for those that the typeface lacks", () => {
    const ink = (words) => inkOf(text([5, 30], words, { size: 30 }));
    expect(new Set(["σ", "Ж", "ő", "?"].map(ink)).size).toBe(4);
    expect(ink("応")).toBe(ink("?"));
  });
});

it("writes numbers as engineers do, and picks round ticks", () => {
  expect([44854321, -0.000012, 341653.2, 0.25].map((value) => numberText(value))).toEqual([
    "44.854e6",
    "-12e-6",
    "341653",
    "0.25",
  ]);
  expect(scaleTexts([-1e-20, 5e6, 1e7], 3)).toEqual(["0", "5.00e6", "10.00e6"]);
  const labelsOf = (axis, values) => axisOf(axis, [values], 5).ticks.map(({ label }) => label);
  expect(labelsOf({}, [0.3, 9.2])).toEqual(["0", "2", "4", "6", "8", "10"]);
  expect(labelsOf({ log: true }, [0, 2, 700])).toEqual(["1", "10", "100", "1000"]);
  expect(labelsOf({ min: 3, max: 0, divisions: 2 }, [1])).toEqual(["0", "1.50", "3.00"]);
});

describe("a contour plot", () => {
  it("changes band where the field passes each level", () => {
    const picture = pictureOf(strip.image("displacement_X", { ...BARE, bands: 4 }));
    const bands = bandColours(4).map(picture.coloured);
    // The strip spans nine tenths of the width, so each band is a square of 90 pixels.
    bands.forEach(({ left, width, height }, k) => {
      for (const error of [left - 20 - 90 * k, width - 90, height - 90]) expect(Math.abs(error)).toBeLessThanOrEqual(1);
    });
    expect(picture.Description).toContain("Displacement, X: 0 mm to 0.04 mm");
  });

  it("greys what is outside a given range, and has one band for a uniform field", () => {
    const picture = pictureOf(strip.image("displacement", { ...BARE, bands: 2, min: 10, max: 30, unit: "um" }));
    const starts = [LOW, HIGH].map((colour) => picture.coloured(colour));
    expect(starts.map(({ left }) => left)).toEqual([110, 200]);
    expect([50, 350].map((x) => picture.at(x, starts[0].top + 20))).toEqual(OUTSIDE_COLOURS);
    expect(pictureOf(strip.image("stress", BARE)).coloured(bandColours(1)[0]).width).toBe(360);
  });

  it("magnifies the deformation, by default to a twentieth of the size", () => {
    const aspect = (deformation) => {
      const picture = pictureOf(strip.image("stress", { ...BARE, deformation }));
      const { width, height } = picture.coloured(bandColours(1)[0]);
      return width / height;
    };
    expect(aspect(50)).toBeCloseTo(6, 0);
    expect(pictureOf(strip.image("stress", { ...BARE, deformation: undefined })).Description).toContain("× 5\n");
  });

  it("follows the parabola of a quadratic side", () => {
    const bulging = solved(`/PREP7 $ ET,1,183 $ MP,EX,1,1 $ MP,PRXY,1,0
      N,1 $ N,2,2 $ N,3,2,1 $ N,4,0,1 $ N,5,1 $ N,6,2,.5 $ N,7,1,1.6 $ N,8,0,.5 $ E,1,2,3,4,5,6,7,8
      D,ALL,ALL $ /SOLU $ SOLVE`);
    const { count, width } = pictureOf(bulging.image("displacement", BARE)).coloured(bandColours(1)[0]);
    // Archimedes: two thirds of base times height, where a chord through the midside node would give half.
    expect(count / (width / 2) ** 2).toBeCloseTo(2 + (2 / 3) * 2 * 0.6, 1);
  });

  it("shows each face of a shell from its own side", () => {
    const plate = solved(`/PREP7 $ ET,1,181 $ MP,EX,1,1e6 $ MP,PRXY,1,0 $ SECTYPE,1,SHELL $ SECDATA,.1
      N,1 $ N,2,2 $ N,3,2,1 $ N,4,0,1 $ E,1,2,3,4 $ D,1,ALL $ D,4,ALL $ F,2,MY,.5 $ F,3,MY,.5 $ /SOLU $ SOLVE`);
    const from = (view) => pictureOf(plate.image("stress_X", { ...BARE, bands: 2, view }));
    expect([from("front").at(200, 170), from("back").at(200, 170)]).toEqual([HIGH, LOW]);
    expect(from("front").Description).toContain("Stress, X: -600 to 600");
  });

  it("hides what is behind, and finds an extreme that is inside", () => {
    const cube = solved(`/PREP7 $ ET,1,70 $ MP,KXX,1,1 $ BLOCK,0,2,0,2,0,2 $ ESIZE,1 $ VMESH,1
      D,ALL,TEMP,0 $ NSEL,S,LOC,Z,2 $ D,ALL,TEMP,8 $ NSEL,ALL $ D,NODE(1,1,1),TEMP,10 $ /SOLU $ SOLVE`);
    const from = (view) => pictureOf(cube.image("temperature", { ...BARE, bands: 2, view }));
    expect([from("0,0,1").at(200, 170), from("0,0,-1").at(200, 170)]).toEqual([HIGH, LOW]);
    expect(from("iso").Description).toContain("0 to 10");
  });

  it("gives a beam its section, and the stress of its worst point", () => {
    const beam = solved(CANTILEVER);
    const seen = (view, more = {}) =>
      pictureOf(beam.image("stress", { ...BARE, min: 0, max: 1e6, up: "z", view, ...more }));
    expect(seen("front").coloured(LOW)).toMatchObject({ width: 360, height: expect.closeTo(72, -0.5) });
    expect(seen("top").coloured(LOW).height).toBeCloseTo(36, -0.5);
    expect(seen("front", { sections: false }).where(isContour).height).toBeLessThan(8);
    expect(seen("front").Description).toMatch(/ to 45$/);
  });

  it("scales a pure twist by its angle", () => {
    const shaft = solved(CANTILEVER.replace("FK,2,FZ,-3", "DK,2,ROTX,.01"));
    expect(pictureOf(shaft.image("stress", { ...BARE, deformation: undefined })).Description).toContain("× 80 ");
  });

  it("swings a mode through rest to its mirror image, as APNG", () => {
    const modes = solved(`${CANTILEVER}\n/SOLU $ ANTYPE,MODAL $ MODOPT,LANB,2 $ MXPAND,2 $ SOLVE`);
    const chunks = chunksOf(modes.image("displacement", { ...BARE, deformation: undefined, frames: 4, view: "front" }));
    expect(chunks.find(({ type }) => type === "acTL").data.readUInt32BE(0)).toBe(4);
    const numbered = chunks.filter(({ type }) => type === "fcTL" || type === "fdAT");
    expect(numbered.map(({ data }) => data.readUInt32BE(0))).toEqual([0, 1, 2, 3, 4, 5, 6]);
    const frames = chunks.filter(({ type }) => /DAT|dAT/.test(type));
    const tips = frames.map(({ type, data }) => {
      const rows = inflateSync(data.subarray(type === "IDAT" ? 0 : 4));
      const painted = [...Array(240).keys()].filter((y) => rows[(y + 60) * 1201 + 1 + 3 * 376 + 2] < 200);
      return (painted[0] + painted.at(-1)) / 2;
    });
    expect(tips[1]).toBe(tips[3]);
    expect(Math.abs(tips[0] + tips[2] - 2 * tips[1])).toBeLessThanOrEqual(1);
    expect(Math.abs(tips[0] - tips[1])).toBeCloseTo(360 / 20, -0.6);
  });

  it.each([
    [{ view: "sideways" }, "not a view"],
    [{ view: "0,0,0" }, "no direction"],
    [{ width: 50 }, "from 200 to 4000"],
    [{ min: 2, max: 1 }, "below the maximum"],
    [{ frames: 4, deformation: 0 }, "no deformation"],
    [{ frames: 100, width: 4000 }, "too many pixels"],
    [{ sets: "1,1" }, "one set"],
  ])("refuses %j", (options, words) => {
    expect(() => strip.image("stress", options)).toThrow(
      expect.toSatisfy((error) => `${error.message} ${error.remedy}`.includes(words)),
    );
  });
});

describe("a graph", () => {
  /** The points of each curve, as shares of the frame. */
  function curvesOf(svg) {
    const lines = [...svg.matchAll(/<polyline points="([^"]+)" fill="none" stroke="(\S+)" stroke-width="(\S+)"/g)];
    const pointsOf = ([, points]) => points.split(" ").map((point) => point.split(",").map(Number));
    const [[left, top], [, bottom], [right]] = pointsOf(lines.find((line) => line[2] === "#606976"));
    const share = ([x, y]) =>
      [(x - left) / (right - left), (bottom - y) / (bottom - top)].map((own) => +own.toFixed(3));
    return lines.filter((line) => line[3] === "2").map((line) => pointsOf(line).map(share));
  }

  it("follows a path, and is cut at the range", () => {
    const path = { path: [0, 0.5, 0, 4, 0.5, 0], divisions: 2 };
    expect(curvesOf(strip.graph("displacement_X", path))).toEqual([[[0, 0], [0.5, 0.5], [1, 1]]]); // prettier-ignore
    expect(curvesOf(strip.graph("displacement_X", { ...path, max: 0.01 }))).toEqual([[[0, 0], [0.25, 1]]]); // prettier-ignore
    expect(() => strip.graph("stress", { path: [9, 9, 9, 10, 9, 9] })).toThrow("No point of the path");
  });

  it("follows a node, or the extremes, through the sets", () => {
    const steps = solved(CANTILEVER.replace("FINISH", "FK,2,FZ,-6 $ SOLVE $ FK,2,FZ,-1.5 $ SOLVE"));
    const history = [[0, 0.45], [0.5, 0.9], [1, 0.225]]; // prettier-ignore
    expect(curvesOf(steps.graph("stress", { nodes: [1], min: 0, max: 100 }))).toEqual([history]);
    expect(curvesOf(steps.graph("stress", { min: 0, max: 100 }))[0]).toEqual(history);
  });
});

describeShared("Ansys files", () => {
  it.each([
    ["mixed_shell_solid_with_contact.rst", "stress", {}],
    ["two_cubes_contact.rst", "contact_pressure", {}],
    ["file_cyclic.rst", "displacement", { cyclic: "expand" }],
    ["complex.rst", "displacement", { frames: 2, deformation: undefined }],
  ])("%s is drawn with the range of its %s", (file, name, options) => {
    const result = LocalResult.open(sharedPath("results", file));
    const picture = pictureOf(result.image(name, { ...BARE, ...options }));
    const scalar = { stress: "stress_von_mises", displacement: "displacement_magnitude" }[name] ?? name;
    const how = {
      cyclic: options.cyclic,
      location: "Nodal",
      complex: options.frames && "real",
      shellLayer: "top_bottom",
    };
    const most = Math.max(...result.field(scalar, how).fields.flatMap(({ data }) => [...data]));
    expect(picture.Description).toContain(`to ${numberText(most)}`);
    expect(picture.painted().count).toBeGreaterThan(5000);
  });
});
