import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { describeType, elementNumberOf } from "../data/element-library.js";
import type { ElementTypeDefinition } from "../data/properties.js";
import { requireElementType } from "../elements/catalogue.js";
import { userDefinitionNamed, withUserForm } from "../elements/user/user-type.js";
import { fullTopology } from "../model/element-forms.js";
import type { ElementAttributes } from "../model/elements.js";
import type { Model } from "../model/model.js";
import { highestKey } from "../model/renumbering.js";
import { addSelection } from "./entities.js";
import type { Names, NameTable } from "./names.js";
import { atPath, invalidDefinition } from "./paths.js";

type Block = Schemas["ElementBlock"];

/** How many entities a flat list holds, which must also be the number of their ids. */
function countOf(list: readonly number[], width: number, ids: readonly number[] | undefined, path: string): number {
  const count = list.length / width;
  if (!Number.isInteger(count)) {
    throw invalidDefinition(`${list.length} values do not make rows of ${width}.`, `Give ${width} for each.`, path);
  }
  if (!ids || ids.length === count) return count;
  throw invalidDefinition(`There are ${ids.length} ids for ${count} rows of ${width}.`, "Give one id a row.", path);
}

const repeatedId = (noun: string, id: number, path: string) =>
  invalidDefinition(`There are two ${noun}s with the id ${id}.`, `Give each ${noun} an id of its own.`, path);

export function defineNodes({ nodes }: Model, given: NonNullable<Schemas["ModelDefinition"]["nodes"]>, path: string) {
  const { ids, coordinates } = given;
  const count = countOf(coordinates, 3, ids, `${path}.coordinates`);
  for (let k = 0; k < count; k++) {
    const id = ids?.[k] ?? k + 1;
    if (nodes.rowOf(id) >= 0) throw repeatedId("node", id, `${path}.ids[${k}]`);
    nodes.set(id, coordinates[3 * k], coordinates[3 * k + 1], coordinates[3 * k + 2]);
  }
}

type Properties = Pick<Block, "type" | "keyopts" | "material" | "section" | "realConstants" | "coordinateSystem">;

function typeOf({ type, keyopts = {} }: Properties): ElementTypeDefinition {
  const ofPlugin = userDefinitionNamed(type);
  const number = ofPlugin?.number ?? elementNumberOf(type.toUpperCase());
  if (!number) {
    throw new GussetError("element_type_unknown", {
      message: `There is no element type "${type}".`,
      remedy: "Use a name from docs/reference/elements.md, such as SOLID186.",
    });
  }
  const wrong = Object.keys(keyopts).find((key) => !/^[1-9]\d?$/.test(key));
  if (wrong !== undefined) throw invalidDefinition(`"${wrong}" is not the number of a KEYOPT.`, 'Write { "2": 1 }.');
  const definition = withUserForm({ ...ofPlugin, number, keyopts: { ...keyopts } });
  requireElementType(definition);
  return definition;
}

/** A property that is not named is number 0, which no table has: an element that needs it then says so. */
export function attributesOf(
  model: Model,
  block: Properties,
  names: Names | undefined,
  path: string,
): ElementAttributes {
  const { properties } = model;
  const numberOf = (table: NameTable, key: "material" | "section" | "coordinateSystem") =>
    block[key] === undefined ? 0 : atPath(`${path}.${key}`, () => table.numberOf(block[key]!));
  const type = highestKey(properties.elementTypes) + 1;
  properties.elementTypes.set(type, typeOf(block));
  if (!names) return { ...model.data.active.attributes, type };
  if (block.realConstants) properties.realSets.set(type, [...block.realConstants]);
  return {
    type,
    real: type,
    mat: numberOf(names.materials, "material"),
    section: numberOf(names.sections, "section"),
    esys: numberOf(names.coordinateSystems, "coordinateSystem"),
  };
}

function widthOf({ nodesPerElement, type }: Block, definition: ElementTypeDefinition, path: string): number {
  const { nodeCount, cornerCount } = fullTopology(definition);
  const most = describeType(definition)?.nodeCount || nodeCount;
  const width = nodesPerElement ?? definition.user?.nodeCount ?? nodeCount;
  if (width >= cornerCount && width <= most) return width;
  const remedy = `Give from ${cornerCount} to ${most}, and repeat nodes to collapse its shape.`;
  throw invalidDefinition(`${type} cannot have ${width} nodes.`, remedy, `${path}.nodesPerElement`);
}

export function defineElements(model: Model, block: Block, names: Names, path: string): void {
  const attributes = attributesOf(model, block, names, path);
  const width = widthOf(block, model.properties.elementTypes.get(attributes.type)!, path);
  const count = countOf(block.connectivity, width, block.ids, `${path}.connectivity`);
  const first = model.nextId("element");
  const ids = block.ids ?? Array.from({ length: count }, (_, k) => first + k);
  ids.forEach((id, k) => {
    if (model.elements.rowOf(id) >= 0) throw repeatedId("element", id, `${path}.ids[${k}]`);
    const nodes = block.connectivity.slice(k * width, (k + 1) * width);
    const unknown = nodes.findIndex((node) => node !== 0 && model.nodes.rowOf(node) < 0);
    if (unknown < 0) model.addElement(id, attributes, nodes);
    else atPath(`${path}.connectivity[${k * width + unknown}]`, () => model.addElement(id, attributes, nodes));
  });
  if (block.name !== undefined) atPath(`${path}.name`, () => addSelection(model, block.name!, "element", ids));
}
