export { checkSchema } from "./check-schema.js";
export { defineModel, type ModelDefinition } from "./define.js";
export { isForeignFile, readForeignFile } from "./foreign-files.js";
export { parseDefinition } from "./json-file.js";
export { checkName } from "./names.js";
export { parameterFrom } from "./parameters.js";
export { solvePlannedSteps, solveRemainingSteps, type StepAdjuster } from "./steps.js";
