import type { GetItem } from "../core/get-item.js";
import { graphicsItems } from "../graphics/index.js";
import { languageItems } from "../language/items.js";
import { post1Items } from "../post1/index.js";
import { variableItems } from "../post26/index.js";
import { elementItems } from "./elements.js";
import { entityItems } from "./entities.js";
import { geometryItems } from "./geometry.js";
import { modeItems } from "./modes.js";
import { nodeItems } from "./nodes.js";
import { oldFormItems } from "./old-forms.js";
import { propertyItems } from "./properties.js";
import { sectionItems } from "./sections.js";
import { solutionItems } from "./solution.js";

/** The `*GET` table. One line a topic. */
// prettier-ignore
export const GET_ITEMS: readonly (readonly GetItem[])[] = [
  languageItems,
  entityItems,
  nodeItems,
  elementItems,
  geometryItems,
  propertyItems,
  sectionItems,
  solutionItems,
  modeItems,
  oldFormItems,
  post1Items,
  variableItems,
  graphicsItems,
];
