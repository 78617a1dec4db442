import {
  type Collection,
  Double,
  type Field,
  FieldsContainer,
  Int32,
  type PinType,
  pinTypeOf,
  type PinValue,
  type ValuePinType,
} from "../../../core/data/index.js";
import { GussetError } from "../../../core/errors.js";
import type { PinSpecification } from "../../../core/operators/specification.js";

type Conversion = readonly [from: ValuePinType, to: ValuePinType, convert: (value: never) => PinValue];

function onlyEntry(container: Collection<PinValue>): PinValue {
  if (container.size === 1) return container.at(0);
  throw new GussetError("pin_wrong_type", {
    message: `The pin takes a container only if it has one entry, and this one has ${container.size}.`,
    remedy: "Use the operator's _fc form, or pick one entry first, as utility.extract_field does.",
  });
}

function toFlag(value: number): boolean {
  if (value === 0 || value === 1) return value === 1;
  throw new GussetError("pin_wrong_type", { message: `${value} is not a bool.`, remedy: "Give true or false." });
}

/** What a pin takes besides its own types. The first that fits is used. */
const CONVERSIONS: readonly Conversion[] = [
  ["int32", "double", (value: number) => value],
  ["int32", "vector<int32>", (value: number) => Int32Array.of(value)],
  ["int32", "vector<double>", (value: number) => Float64Array.of(value)],
  ["int32", "bool", toFlag],
  ["bool", "int32", (value: boolean) => Number(value)],
  ["double", "vector<double>", (value: number) => Float64Array.of(value)],
  ["string", "vector<string>", (value: string) => [value]],
  ["vector<int32>", "vector<double>", (values: Int32Array) => Float64Array.from(values)],
  ["field", "fields_container", (field: Field) => FieldsContainer.overTime([field])],
  ["fields_container", "field", onlyEntry],
  ["property_fields_container", "property_field", onlyEntry],
  ["scopings_container", "scoping", onlyEntry],
  ["meshes_container", "meshed_region", onlyEntry],
];

const conversionTo = (types: readonly PinType[], type: PinType) =>
  CONVERSIONS.find(([from, to]) => from === type && types.includes(to));

/** Whether a value of this type can go on a pin, perhaps by conversion. */
export function acceptsType({ types }: Pick<PinSpecification, "types">, type: PinType): boolean {
  return type === "any" || types.includes("any") || types.includes(type) || conversionTo(types, type) !== undefined;
}

export function wrongType({ types }: PinSpecification, given: string): GussetError {
  return new GussetError("pin_wrong_type", {
    message: `The pin takes ${types.join(" or ")}, not ${given}.`,
    remedy: "Connect a value of a type that the pin takes.",
    details: { expected: types, given },
  });
}

/** Bare whole numbers could be set ids or times, and guessing would give a wrong answer in silence. */
function refuseAmbiguous(value: unknown, type: ValuePinType, types: readonly PinType[]): void {
  const isBare = typeof value === "number" || Array.isArray(value);
  const rival = type === "int32" ? "double" : "vector<double>";
  if (!isBare || !type.includes("int32") || !types.includes(type) || !types.includes(rival)) return;
  const json = JSON.stringify(value);
  const inCode = type === "int32" ? `int32(${json}) or double(${json})` : "an Int32Array or a Float64Array";
  throw new GussetError("number_ambiguous", {
    message: `${json} could be ${type} (set ids) or ${rival} (times), and the pin tells them apart.`,
    remedy: `In JSON write {"type": "${type}", "value": ${json}} or the same with "${rival}". In code give ${inCode}.`,
  });
}

function unwrap(value: PinValue, type: ValuePinType): PinValue {
  if (value instanceof Int32 || value instanceof Double) return value.value;
  if (!Array.isArray(value) || type === "vector<string>") return value;
  return type === "vector<int32>" ? Int32Array.from(value) : Float64Array.from(value);
}

/** The value as `run` expects it on this pin. */
export function convertForPin(value: PinValue, pin: PinSpecification): PinValue {
  const { types } = pin;
  const type = pinTypeOf(value);
  if (type === undefined) throw wrongType(pin, "this value");
  if (types.includes("any")) return value;
  if (Array.isArray(value) && value.length === 0 && types.includes("vector<string>")) return value;
  refuseAmbiguous(value, type, types);
  if (value instanceof Int32 && types.includes("int32") && types.includes("double")) return value;
  const plain = unwrap(value, type);
  if (types.includes(type)) return plain;
  const conversion = conversionTo(types, type);
  if (!conversion) throw wrongType(pin, type);
  return conversion[2](plain as never);
}

/** Marks a number from an output pin with its type, so that the next pin cannot mistake it. */
export function tagNumber(value: PinValue, { types }: PinSpecification): PinValue {
  if (typeof value !== "number") return value;
  if (types.includes("double")) return new Double(value);
  return types.includes("int32") ? new Int32(value) : value;
}
