import type { Command } from "../core/index.js";
import { annotationCommands } from "./annotation-commands.js";
import { axisCommands } from "./axis-commands.js";
import { graphPlots } from "./graph-plots.js";
import { modelPlots } from "./model-plots.js";
import { notedCommands } from "./noted-commands.js";
import { resultPlots } from "./result-plots.js";
import { deviceCommands, styleCommands } from "./style-commands.js";
import { viewCommands } from "./view-commands.js";

export { graphicsItems } from "./items.js";

export const GRAPHICS_COMMANDS: Record<string, readonly Command[]> = {
  Plots: [...deviceCommands, ...modelPlots, ...resultPlots, ...graphPlots],
  "The style of plots": [...viewCommands, ...styleCommands, ...axisCommands, ...annotationCommands, ...notedCommands],
};
