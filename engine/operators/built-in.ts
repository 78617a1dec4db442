import { RoutineTable } from "../base/routines/routine-table.js";
import { type Operator, OperatorRegistry } from "./framework/index.js";
import { averagingOperators } from "./averaging/index.js";
import { csvOperators } from "./serialization/csv.js";
import { filterOperators } from "./filter/index.js";
import { geoOperators } from "./geo/index.js";
import { invariantOperators } from "./invariant/index.js";
import { logicOperators } from "./logic/index.js";
import { mappingOperators } from "./mapping/index.js";
import { mathOperators } from "./math/index.js";
import { meshOperators } from "./mesh/index.js";
import { metadataOperators } from "./metadata/index.js";
import { minMaxOperators } from "./min-max/index.js";
import { resultOperators } from "./result/index.js";
import { scopingOperators } from "./scoping/index.js";
import { utilityOperators } from "./utility/index.js";

/** One array a category folder. */
export const builtInOperators: readonly Operator[] = [
  // Keep one to a line, in alphabetical order.
  ...averagingOperators,
  ...csvOperators,
  ...filterOperators,
  ...geoOperators,
  ...invariantOperators,
  ...logicOperators,
  ...mappingOperators,
  ...mathOperators,
  ...meshOperators,
  ...metadataOperators,
  ...minMaxOperators,
  ...resultOperators,
  ...scopingOperators,
  ...utilityOperators,
];

export const userOperators = new RoutineTable<Operator>("operator");

/** A new registry of the built-in operators and those of the plugins that are loaded. */
export function createOperatorRegistry(): OperatorRegistry {
  return new OperatorRegistry([...builtInOperators, ...userOperators.all.map(({ part }) => part)]);
}
