import { decks, formats, geometryCommands, language, modelCommands, postCommands } from "./apdl.js";
import { abaqus, cdb, gmsh, studyTables } from "./model-files.js";
import { gres, rst } from "./result-files.js";
import { workflows } from "./workflows.js";

/** Each has `input`, a fast-check arbitrary of plain data, and `run(input, folder)`. */
export const TARGETS = {
  language,
  decks,
  modelCommands,
  geometryCommands,
  postCommands,
  formats,
  cdb,
  rst,
  gres,
  gmsh,
  abaqus,
  workflows,
  studyTables,
};
