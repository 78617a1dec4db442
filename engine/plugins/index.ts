// `gusset/plugin`: all that a plugin imports. All that is exported here is a promise.
export * from "../../core/data/index.js";
export { GussetError } from "../../core/errors.js";
export type { HookEvent, UserHooks } from "../analysis/hooks.js";
export type { LoadPoint, UserLoad } from "../analysis/loads/user-loads.js";
export type { ElementValues, NodalValues, ResultHeader, ResultSet, ResultSource } from "../data/result-source.js";
export type {
  ElementPlace,
  UserElement,
  UserElementResults,
  UserElementState,
  UserOrientation,
  UserThickness,
} from "../elements/user/routines.js";
export { type PlainResult, type PlainSet, resultOf } from "../formats/user/plain-result.js";
export type { UserStream } from "../formats/user/user-streams.js";
export type {
  FrictionPoint,
  InvariantEnergy,
  UserCreep,
  UserFriction,
  UserHyperelasticity,
  UserMaterial,
  UserMaterialPoint,
  UserSwelling,
} from "../materials/user/routines.js";
export type { ElementFacts, ModelView } from "../model/model-view.js";
export { operator as defineOperator } from "../operators/framework/operator.js";
export type { FailurePoint, UserFailureCriterion } from "../post/failure.js";
export { type CommandContext, defineCommand, type UserCommand } from "./commands.js";
export { definePlugin, type Plugin } from "./plugin.js";
