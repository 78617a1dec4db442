import type { UserHooks } from "../analysis/hooks.js";
import type { UserLoad, UserLoadName } from "../analysis/loads/user-loads.js";
import type { UserElement, UserOrientation, UserThickness } from "../elements/user/routines.js";
import type { UserStream } from "../formats/user/user-streams.js";
import type {
  UserCreep,
  UserFriction,
  UserHyperelasticity,
  UserMaterial,
  UserSwelling,
} from "../materials/user/routines.js";
import type { Operator } from "../operators/framework/operator.js";
import type { UserFailureCriterion } from "../post/failure.js";
import type { UserCommand } from "./commands.js";

/** The default export of a plugin's module. Every function in it is synchronous. */
export interface Plugin {
  readonly name: string;
  readonly operators?: readonly Operator[];
  readonly streams?: readonly UserStream[];
  readonly commands?: readonly UserCommand[];
  readonly elements?: readonly UserElement[];
  readonly materials?: readonly UserMaterial[];
  readonly creep?: readonly UserCreep[];
  readonly swelling?: readonly UserSwelling[];
  readonly hyperelasticity?: readonly UserHyperelasticity[];
  readonly friction?: readonly UserFriction[];
  readonly failureCriteria?: readonly UserFailureCriterion[];
  /** These four act only where USRCAL switches them on. */
  readonly loads?: { readonly [Name in UserLoadName]?: UserLoad };
  readonly orientation?: UserOrientation;
  readonly thickness?: UserThickness;
  readonly hooks?: UserHooks;
}

/** Gives the plugin back as it is, and its functions their types. */
export const definePlugin = (plugin: Plugin): Plugin => plugin;
