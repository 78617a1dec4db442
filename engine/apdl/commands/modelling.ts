import type { Command } from "../core/command.js";
import { blockCommands } from "./archive/blocks.js";
import { archiveFileCommands } from "./archive/files.js";
import { CEINTF } from "./model/interfaces.js";
import { stepFileCommands } from "./solution/step-files.js";
import { bodyLoadCommands } from "./loads/body.js";
import { inertiaCommands } from "./loads/inertia.js";
import { nodalLoadCommands } from "./loads/nodal.js";
import { surfaceLoadCommands } from "./loads/surface.js";
import { componentCommands } from "./model/components.js";
import { coordinateCommands } from "./model/coordinate-systems.js";
import { elementTypeCommands } from "./model/element-types.js";
import { elementCommands } from "./model/elements.js";
import { modelListingCommands } from "./model/listings.js";
import { materialTableCommands } from "./model/material-tables.js";
import { materialCommands } from "./model/materials.js";
import { meshedSectionCommands } from "./model/meshed-sections.js";
import { userRoutineCommands } from "./model/user-routines.js";
import { nodeCommands } from "./model/nodes.js";
import { numberingCommands } from "./model/numbering.js";
import { sectionCommands } from "./model/sections.js";
import { relatedSelectCommands } from "./model/selecting-related.js";
import { selectCommands } from "./model/selecting.js";
import { SOLID_COMMANDS } from "./solid/index.js";
import { initialConditionCommands } from "./loads/initial.js";
import { INISTATE } from "./loads/initial-state.js";
import { movingCommands } from "./loads/moved-nodes.js";
import { nonlinearCommands } from "./solution/nonlinear-options.js";
import { pretensionCommands } from "./model/pretension.js";
import { transferCommands } from "./loads/transfer.js";
import { couplingCommands } from "./model/couplings.js";
import { equationCommands } from "./model/equations.js";
import { dynamicCommands } from "./solution/dynamic-options.js";
import { eigenCommands } from "./solution/eigen-options.js";
import { spectrumCommands } from "./solution/spectrum-options.js";
import { steppingCommands } from "./solution/stepping.js";
import { optionCommands } from "./solution/options.js";
import { stepCommands } from "./solution/steps.js";

/** The topics that build, load and solve a model. */
export const MODELLING_COMMANDS: Record<string, readonly Command[]> = {
  "Coordinate systems and the working plane": coordinateCommands,
  "Element types, real constants and sections": [...elementTypeCommands, ...sectionCommands, ...meshedSectionCommands],
  "User routines": userRoutineCommands,
  Materials: [...materialCommands, ...materialTableCommands],
  "Nodes and elements": [...nodeCommands, ...elementCommands, ...numberingCommands],
  ...SOLID_COMMANDS,
  "Selection and components": [...selectCommands, ...relatedSelectCommands, ...componentCommands],
  "Coupling and constraint equations": [...couplingCommands, ...equationCommands, CEINTF],
  Bolts: pretensionCommands,
  Loads: [...nodalLoadCommands, ...surfaceLoadCommands, ...bodyLoadCommands, ...inertiaCommands],
  "Initial conditions and loads from results": [...initialConditionCommands, ...transferCommands],
  Solution: [...stepCommands, ...steppingCommands, ...stepFileCommands, ...optionCommands],
  "Nonlinear structures": [...nonlinearCommands, INISTATE, ...movingCommands],
  "Modes, dynamics and spectra": [...eigenCommands, ...dynamicCommands, ...spectrumCommands],
  "Listings of the model": modelListingCommands,
  Archives: [...archiveFileCommands, ...blockCommands],
};
