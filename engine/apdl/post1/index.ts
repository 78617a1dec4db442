import type { Command } from "../core/index.js";
import { contourItems } from "./contours.js";
import { controlCommands, controlItems } from "./controls.js";
import { editingCommands, editingVectorItems } from "./editing.js";
import { elementTableCommands, elementTableItems } from "./element-table.js";
import { energyCommands, energyItems } from "./energies.js";
import { forceCommands, forceItems } from "./forces.js";
import { linearizationCommands, linearizationItems } from "./linearization.js";
import { listingCommands } from "./listings.js";
import { loadCaseCommands } from "./load-cases.js";
import { assuranceCommands, assuranceItems } from "./modal-assurance.js";
import { pathDataCommands, pathItems } from "./path-data.js";
import { pathStorageCommands } from "./path-storage.js";
import { pathCommands } from "./paths.js";
import { RESET } from "./reset.js";
import { resultItems } from "./result-items.js";
import { safetyCommands } from "./safety-factors.js";
import { sectionResultItems } from "./section-results.js";
import { setCommands, setItems } from "./sets.js";
import { sortCommands, sortItems } from "./sorting.js";
import { submodelCommands } from "./submodelling.js";
import { surfaceCommands } from "./surfaces.js";
import { tableArithmeticCommands } from "./table-arithmetic.js";

export { solvedSets } from "./database.js";
export { resultFunctions } from "./result-items.js";

export const POST1_COMMANDS: Record<string, readonly Command[]> = {
  "POST1: reading results": [...setCommands, ...controlCommands, RESET, ...editingCommands],
  "POST1: listings and sums": [...listingCommands, ...forceCommands, ...sortCommands, ...energyCommands],
  "POST1: the element table": [...elementTableCommands, ...tableArithmeticCommands, ...safetyCommands],
  "POST1: paths and surfaces": [
    ...pathCommands,
    ...pathDataCommands,
    ...pathStorageCommands,
    ...linearizationCommands,
    ...surfaceCommands,
  ],
  "POST1: load cases and comparisons": [...loadCaseCommands, ...assuranceCommands],
  "POST1: submodelling": submodelCommands,
};

export const post1Items = [
  ...setItems,
  ...controlItems,
  ...resultItems,
  ...forceItems,
  ...elementTableItems,
  ...sortItems,
  ...energyItems,
  ...contourItems,
  ...pathItems,
  ...linearizationItems,
  ...assuranceItems,
  ...sectionResultItems,
];

export const post1VectorItems = editingVectorItems;
