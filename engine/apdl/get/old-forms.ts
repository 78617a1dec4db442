// The forms of *GET from before it had entities, which macros still use.
import { getItem, integer } from "../core/index.js";
import { getValue } from "../language/assignment.js";

const ACTIVE_ITEMS: Record<string, string[]> = { CSYS: ["CSYS"], FREQ: ["SET", "FREQ"] };

export const oldFormItems = [
  getItem({
    entity: ["NX", "NY", "NZ", "KX", "KY", "KZ"],
    items: [""],
    summary: "As the get function of that name.",
    fields: { entnum: integer().required() },
    get: (context, { entity, entnum }) => context.evaluate(`${entity}(${entnum})`),
  }),
  getItem({
    entity: Object.keys(ACTIVE_ITEMS),
    items: [""],
    summary: "The active coordinate system, and the frequency of the set that was read.",
    fields: {},
    get: (context, { entity }) => getValue(context, ["ACTIVE", "0", ...ACTIVE_ITEMS[entity]]),
  }),
];
