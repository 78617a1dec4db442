import { GussetError } from "../errors.js";
import { Collection } from "./collection.js";
import { DataTree, type DataTreeObject } from "./data-tree.js";
import { GenericDataContainer } from "./generic-data-container.js";
import { Double, Int32 } from "./numbers.js";
import { pinTypeOf, type PinValue, type ValuePinType } from "./pin-values.js";
import {
  built,
  childPath,
  type Codec,
  dictionaryOf,
  flag,
  integer,
  integers,
  isRecord,
  listOf,
  malformed,
  oneOf,
  real,
  reals,
  record,
  text,
} from "./wire/codec.js";
import {
  entriesOf,
  fieldsContainerJson,
  filled,
  labels,
  labelSpaceJson,
  meshesContainerJson,
  propertyFieldsContainerJson,
  scopingsContainerJson,
} from "./wire/collections.js";
import { customTypeFieldJson, fieldJson, propertyFieldJson, scopingJson, stringFieldJson } from "./wire/fields.js";
import { cyclicSupportJson, dataSourcesJson, meshJson, resultInfoJson, timeFreqSupportJson } from "./wire/supports.js";

// Pin values as plain JSON. Where the type is known, use its codec: `fieldsContainerJson.encode(container)`.
export { fieldJson, fieldsContainerJson, meshJson, resultInfoJson, scopingJson, timeFreqSupportJson };

/** Open files cannot travel. */
export type WireType = Exclude<ValuePinType, "streams_container">;

export interface TaggedValue {
  readonly type: WireType;
  readonly value: unknown;
}

/** Simple values may go without a tag, and then take the type that their pin asks for. */
export type WireValue = TaggedValue | boolean | number | string | readonly number[] | readonly string[];

const tagged: Codec<PinValue, TaggedValue> = { encode: toWire, decode: fromWire };

const isSimple = (json: unknown) =>
  ["boolean", "number", "string"].includes(typeof json) || (Array.isArray(json) && pinTypeOf(json) !== undefined);

function checkTree(json: unknown, path: string): DataTreeObject {
  if (!isRecord(json)) throw malformed(path, "a number, text, a list of either, true, false or an object of those");
  for (const [name, value] of Object.entries(json)) if (!isSimple(value)) checkTree(value, childPath(path, name));
  return json as DataTreeObject;
}

const CODECS: Record<
  WireType,
  { encode(value: never, typed?: boolean): unknown; decode(json: unknown, path: string): PinValue }
> = {
  bool: flag,
  string: text,
  int32: { encode: (value: number) => value, decode: (json, path) => new Int32(integer.decode(json, path)) },
  double: { encode: real.encode, decode: (json, path) => new Double(real.decode(json, path)) },
  "vector<int32>": integers,
  "vector<double>": reals,
  "vector<string>": listOf(text),
  "umap<int32,int32>": built(
    record({ keys: integers, values: integers }),
    ({ keys, values }) => {
      if (keys.length !== values.length) throw malformed("values", "as long as keys");
      return new Map(Array.from(keys, (key, i) => [key, values[i]]));
    },
    (map) => ({ keys: Int32Array.from(map.keys()), values: Int32Array.from(map.values()) }),
  ),
  label_space: labelSpaceJson,
  scoping: scopingJson,
  field: fieldJson,
  property_field: propertyFieldJson,
  string_field: stringFieldJson,
  custom_type_field: customTypeFieldJson,
  fields_container: fieldsContainerJson,
  property_fields_container: propertyFieldsContainerJson,
  scopings_container: scopingsContainerJson,
  meshes_container: meshesContainerJson,
  collection: built(
    record({ entries: entriesOf(tagged) }, { labels }),
    ({ labels, entries }) => filled(Collection<PinValue>, labels, entries),
    (collection) => ({ labels: collection.labels, entries: collection.entries() }),
  ),
  meshed_region: meshJson,
  time_freq_support: timeFreqSupportJson,
  cyclic_support: cyclicSupportJson,
  result_info: resultInfoJson,
  data_sources: dataSourcesJson,
  data_tree: { encode: (tree: DataTree) => tree.toJSON(), decode: (json, path) => new DataTree(checkTree(json, path)) },
  generic_data_container: built(
    dictionaryOf<PinValue, WireValue>({
      encode: (value, typed) => (isSimple(value) ? (value as WireValue) : toWire(value, typed)),
      decode: fromWire,
    }),
    (properties) => new GenericDataContainer(properties),
    (container) => Object.fromEntries(container.entries()),
  ),
};

export const WIRE_TYPES = Object.keys(CODECS) as readonly WireType[];

/** Any pin value as `{type, value}`. */
export function toWire(value: PinValue, typed = false): TaggedValue {
  const type = pinTypeOf(value);
  if (type === undefined || type === "streams_container") {
    throw new GussetError("value_not_sendable", {
      message: `${type ? "Open streams" : "This value"} cannot be written as JSON.`,
      remedy: "Keep it on the server, and pass it on by reference.",
    });
  }
  const plain = value instanceof Int32 || value instanceof Double ? value.value : value;
  return { type, value: CODECS[type].encode(plain as never, typed) };
}

/** The value of a `WireValue`, which is checked throughout. A refusal names the place, starting from `path`. */
export function fromWire(json: unknown, path = ""): PinValue {
  if (isSimple(json)) return json as PinValue;
  if (!isRecord(json) || Object.keys(json).sort().join() !== "type,value") {
    throw malformed(path, 'a number, text, a list of either, true, false or {"type": ..., "value": ...}');
  }
  const type = oneOf(WIRE_TYPES).decode(json.type, childPath(path, "type"));
  return CODECS[type].decode(json.value, childPath(path, "value"));
}
