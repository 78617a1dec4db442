import { GussetError } from "../../errors.js";
import { isInt32 } from "../pin-values.js";

/** Turns one kind of value into JSON and back. `decode` checks what it is given; `path` names it in a refusal. */
export interface Codec<Value, Json> {
  /** With `typed`, typed arrays stay as they are, for a writer that takes them. `decode` takes them too. */
  encode(value: Value, typed?: boolean): Json;
  decode(json: unknown, path?: string): Value;
}

type AnyCodec = { encode(value: never, typed?: boolean): unknown; decode(json: unknown, path?: string): unknown };
export type JsonOf<C extends AnyCodec> = ReturnType<C["encode"]>;
type ValueOf<C extends AnyCodec> = ReturnType<C["decode"]>;

export function malformed(path: string, expected: string): GussetError {
  return new GussetError("value_invalid", {
    message: `${path || "The value"} must be ${expected}.`,
    remedy: "Correct it to the JSON form that docs/data-model.md gives for its type.",
    details: { path },
  });
}

export const isRecord = (json: unknown): json is Record<string, unknown> =>
  typeof json === "object" && json !== null && !Array.isArray(json) && !ArrayBuffer.isView(json);

export const childPath = (path: string, key: string) => (path ? `${path}.${key}` : key);

function checked<T>(expected: string, fits: (json: unknown) => boolean): Codec<T, T> {
  return {
    encode: (value) => value,
    decode(json, path = "") {
      if (!fits(json)) throw malformed(path, expected);
      return json as T;
    },
  };
}

export const flag = checked<boolean>("true or false", (json) => typeof json === "boolean");
export const text = checked<string>("text", (json) => typeof json === "string");
export const integer = checked<number>("a 32-bit integer", isInt32);
export const oneOf = <T extends string>(words: readonly T[]) =>
  checked<T>(`one of ${words.join(", ")}`, (json) => words.includes(json as T));

/** JSON has neither NaN nor infinity: both are sent as null, which reads as NaN. */
export const real: Codec<number, number | null> = {
  encode: (value) => (Number.isFinite(value) ? value : null),
  decode(json, path = "") {
    if (json !== null && typeof json !== "number") throw malformed(path, "a number or null");
    return json ?? NaN;
  },
};

function numbers<Values extends Int32Array | Float64Array, Json>(
  Type: new (length: number) => Values,
  item: Codec<number, Json>,
  isPlain: (json: unknown) => json is number,
): Codec<Values, Json[]> {
  return {
    encode(values, typed) {
      if (typed) return values as unknown as Json[];
      const json = new Array<Json>(values.length);
      for (let i = 0; i < values.length; i++) json[i] = item.encode(values[i]);
      return json;
    },
    decode(json, path = "") {
      if (json instanceof Type) return json;
      if (!Array.isArray(json)) throw malformed(path, "a flat list of numbers");
      const values = new Type(json.length);
      for (let i = 0; i < json.length; i++) {
        values[i] = isPlain(json[i]) ? json[i] : item.decode(json[i], `${path}[${i}]`);
      }
      return values;
    },
  };
}

export const integers = numbers<Int32Array, number>(Int32Array, integer, isInt32);
export const reals = numbers<Float64Array, number | null>(Float64Array, real, (json) => typeof json === "number");

export function listOf<Value, Json>(item: Codec<Value, Json>): Codec<readonly Value[], Json[]> {
  return {
    encode: (values, typed) => values.map((value) => item.encode(value, typed)),
    decode(json, path = "") {
      if (!Array.isArray(json)) throw malformed(path, "a list");
      return json.map((entry, i) => item.decode(entry, `${path}[${i}]`));
    },
  };
}

export function dictionaryOf<Value, Json>(
  item: Codec<Value, Json>,
): Codec<Readonly<Record<string, Value>>, Record<string, Json>> {
  return {
    encode: (values, typed) =>
      Object.fromEntries(Object.entries(values).map(([key, value]) => [key, item.encode(value, typed)])),
    decode(json, path = "") {
      if (!isRecord(json)) throw malformed(path, "an object");
      const entries = Object.entries(json).map(([key, entry]) => [key, item.decode(entry, childPath(path, key))]);
      return Object.fromEntries(entries);
    },
  };
}

type Members = Readonly<Record<string, AnyCodec>>;
type Values<M extends Members> = { [K in keyof M]: ValueOf<M[K]> };
type Jsons<M extends Members> = { [K in keyof M]: JsonOf<M[K]> };

/** An object with required and optional members. Any other member is refused, since it may be a misspelling. */
export function record<Required extends Members, Optional extends Members = Record<never, never>>(
  required: Required,
  optional?: Optional,
): Codec<Values<Required> & Partial<Values<Optional>>, Jsons<Required> & Partial<Jsons<Optional>>> {
  const members: Members = { ...required, ...optional };
  const names = Object.keys(members);
  return {
    encode(value: Record<string, unknown>, typed?: boolean) {
      const present = names.filter((name) => value[name] !== undefined);
      return Object.fromEntries(
        present.map((name) => [name, members[name].encode(value[name] as never, typed)]),
      ) as never;
    },
    decode(json, path = "") {
      if (!isRecord(json)) throw malformed(path, "an object");
      const unknown = Object.keys(json).find((name) => !names.includes(name));
      if (unknown !== undefined) throw malformed(path, `without "${unknown}": its members are ${names.join(", ")}`);
      const wanted = names.filter((name) => name in required || json[name] !== undefined);
      const entries = wanted.map((name) => [name, members[name].decode(json[name], childPath(path, name))]);
      return Object.fromEntries(entries);
    },
  };
}

/** A codec for a class, from that of its parts. A refusal by `build` gains the path. */
export function built<Value, Parts, Json>(
  parts: Codec<Parts, Json>,
  build: (parts: Parts) => Value,
  split: (value: Value) => NoInfer<Parts>,
): Codec<Value, Json> {
  return {
    encode: (value, typed) => parts.encode(split(value), typed),
    decode(json, path = "") {
      const decoded = parts.decode(json, path);
      try {
        return build(decoded);
      } catch (error) {
        throw error instanceof GussetError ? error.at({ path }) : error;
      }
    },
  };
}

/** For a class that holds its constructor's arguments under the same names. */
export function instanceOf<Parts, Value extends Parts, Json>(
  Type: new (parts: NoInfer<Parts>) => Value,
  parts: Codec<Parts, Json>,
): Codec<Value, Json> {
  return built<Value, Parts, Json>(
    parts,
    (decoded) => new Type(decoded),
    (value) => value,
  );
}
