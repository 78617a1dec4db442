// Inputs that the long search has found faults with.
import { expect, it } from "vitest";
import { outcomeOf } from "./outcome.js";
import { MODEL, sessionAfter, settings } from "./sessions.js";
import { TARGETS } from "./targets/index.js";

const afterModel = { run: (input, folder) => sessionAfter(`${MODEL}\n/PREP7`, folder).run(input, settings()) };
const SOLVE = "\n/SOLU\nSOLVE";

it.each([
  ["NDELE,1e300", "node_unknown"],
  ["/RMDIR,.", "path_not_allowed"],
  ["VEXT,ALL,,,1", "geometry_invalid"],
  ["SPH5,,,,1e300", "geometry_invalid"],
  [`SECTYPE,2,SHELL\nSECDATA,1e300${SOLVE}`, "section_invalid"],
  [`${SOLVE}\nSOLVE\n/POST26\nNSOL,3,9,U,X\nFILLDATA,4,,,,1\nRESP,5,4,3,1,0,1e-300`, "model_too_large"],
  [`SECTYPE,3,BEAM,RECT\nSECDATA,1e-100,1e-100${SOLVE}`, "section_invalid"],
  ["W=STRFILL('a','b',1e9)", "expression_invalid"],
  ["*DO,I,1,40\nW=STRCAT(W,W)\n*ENDDO", "expression_invalid"],
  ["*VWRITE,X\n(F999999999.2)", "format_invalid"],
  ["*VWRITE,X\n(999999999X,F5.1)", "format_invalid"],
  ["*VWRITE,X\n(-3H,F5.1)", "format_invalid"],
  ["*VWRITE,X\n(999999999(),F5.1)", "format_invalid"],
  ["*VWRITE,X\n%.999999999F", "format_invalid"],
  [`TYPE,3\nE,4${SOLVE}`, "element_invalid"],
  [`SECTYPE,3,BEAM,RECT\nSECDATA,1,1,1e5,1e5${SOLVE}`, "section_invalid"],
  [`SECTYPE,3,BEAM,RECT\nSECDATA,1e12,1e-3${SOLVE}`, "section_invalid"],
  [`NSUBST,2e9${SOLVE}`, "model_too_large"],
])("%j ends in %s", (input, code) => {
  expect(outcomeOf(afterModel, input, 60_000)).toBe(code);
});

it("names a boolean on what failed commands have left", () => {
  const lines = ["/PREP7", "TORUS,3,3,0.5,1,4", "V,1,1,1,4", "VOVLAP,,ALL"];
  expect(outcomeOf(TARGETS.modelCommands, lines, 60_000)).toBe("geometry_invalid");
});

it("names a .gres index that is malformed under a right checksum", () => {
  expect(outcomeOf(TARGETS.gres, ["letters", [[248058, "x"]]], 60_000)).toBe("result_damaged");
});
