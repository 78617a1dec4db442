import { arrayCommands } from "../arrays/index.js";
import type { Command } from "../core/command.js";
import { GRAPHICS_COMMANDS } from "../graphics/index.js";
import { languageCommands, sessionCommands } from "../language/index.js";
import { POST1_COMMANDS } from "../post1/index.js";
import { POST26_COMMANDS } from "../post26/index.js";
import { pythonCommands } from "../python/block.js";
import { MODELLING_COMMANDS } from "./modelling.js";

/** The command table. One line a topic; its title heads that part of the reference page. */
// prettier-ignore
export const COMMANDS: Record<string, readonly Command[]> = {
  "Session and files": sessionCommands,
  "The language": languageCommands,
  Python: pythonCommands,
  "Arrays and tables": arrayCommands,
  ...MODELLING_COMMANDS,
  ...POST1_COMMANDS,
  ...POST26_COMMANDS,
  ...GRAPHICS_COMMANDS,
};
