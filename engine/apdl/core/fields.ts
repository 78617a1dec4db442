import { GussetError, notSupported } from "../../../core/errors.js";
import { FIXED_IN_PLACE, type LoadValue } from "../../model/load-table.js";
import type { Context, Scalar } from "./context.js";
import { isQuoted, matchLabel, unquote } from "./labels.js";

export type FieldKind =
  "number" | "integer" | "label" | "name" | "text" | "file" | "scalar" | "load" | "target" | "raw" | "unused";

/** What a reference page or a typed SDK method needs to know of a field. */
export interface FieldDescription {
  readonly kind: FieldKind;
  /** The labels that are built. A field of another kind may take these as well. */
  readonly labels?: readonly string[];
  readonly default?: unknown;
  readonly required?: boolean;
  /** How many fields in a row it stands for, where it is repeated. */
  readonly count?: number;
}

/** Parses one field of a command. It is `undefined` when blank, unless `or` or `required` says otherwise. */
export class Field<T> {
  readonly description: FieldDescription;
  /** Reads the field that starts at `index`. The texts are trimmed. */
  readonly read: (texts: readonly string[], index: number, context: Context) => T;

  constructor(description: FieldDescription, read: Field<T>["read"]) {
    this.description = description;
    this.read = read;
  }

  /** For a field whose meaning hangs on another: declare it `raw()`, then parse it with this. */
  parse(text: string | undefined, context: Context): T {
    return this.read([text ?? ""], 0, context);
  }

  or<const D extends T>(fallback: D): Field<NonNullable<T>> {
    return new Field(
      { ...this.description, default: fallback },
      (texts, index, context) => (this.read(texts, index, context) ?? fallback) as NonNullable<T>,
    );
  }

  required(): Field<NonNullable<T>> {
    return new Field({ ...this.description, required: true }, (texts, index, context) => {
      const value = this.read(texts, index, context);
      if (value !== undefined && value !== null) return value;
      throw new GussetError("field_missing", { message: "A value is needed.", remedy: "Fill the field in." });
    });
  }
}

/** A field type of your own. `parse` is never given a blank. */
export function field<T>(description: FieldDescription, parse: (text: string, context: Context) => T) {
  return new Field<T | undefined>(description, (texts, index, context) =>
    texts[index] ? parse(texts[index], context) : undefined,
  );
}

/** Text as typed, without its quotes, or else the character parameter or array entry that it names. */
export function textOf(text: string, context: Context): string {
  if (isQuoted(text)) return unquote(text);
  const [, head, subscripts] = /^(\w+)\s*(\(.*\))?$/.exec(text.toUpperCase()) ?? [];
  if (!head) return text;
  const parameter = context.parameter(head);
  if (typeof parameter === "string" && !subscripts) return context.useParameter(head) as string;
  const isTextArray = typeof parameter === "object" && (parameter.type === "char" || parameter.type === "string");
  const isCall = subscripts && (isTextArray || context.vocabulary.functions.has(head));
  const value = isCall ? context.evaluate(text) : text;
  return typeof value === "string" ? value : text;
}

function findLabel<L extends string>(text: string, labels: readonly L[], context: Context): L | undefined {
  const upper = text.toUpperCase();
  if (labels.includes(upper as L)) return upper as L;
  return matchLabel(textOf(text, context).trim().toUpperCase(), labels);
}

function labelOf<L extends string>(text: string, labels: readonly L[], context: Context): L {
  const found = findLabel(text, labels, context);
  if (found !== undefined) return found;
  const given = textOf(text, context).toUpperCase();
  throw notSupported(`The label ${given}`, `Use one of: ${labels.join(", ")}.`, { label: given });
}

/** Rounds halves away from zero, as Fortran's NINT does. */
export const nearestInteger = (value: number) => (value < 0 ? 0 - Math.round(-value) : Math.round(value));

export const number = () => field({ kind: "number" }, (text, context) => context.number(text));

export const integer = () => field({ kind: "integer" }, (text, context) => nearestInteger(context.number(text)));

/** One of the labels that are built, which may be cut to four letters. Any other is refused. */
export const label = <const L extends string>(...labels: L[]) =>
  field({ kind: "label", labels }, (text, context) => labelOf(text, labels, context));

/** A label or number that maps to a value: `choice({ STATIC: "static", 0: "static" })`. */
export function choice<const V>(options: Readonly<Record<string, V>>): Field<V | undefined> {
  const labels = Object.keys(options);
  return field({ kind: "label", labels }, (text, context) => {
    const found = findLabel(text, labels, context);
    if (found !== undefined) return options[found];
    const isNumeric = /^[-+.\d]|\(/.test(text) || typeof context.parameter(text.toUpperCase()) === "number";
    return options[labelOf(isNumeric ? String(context.evaluate(text)) : text, labels, context)];
  });
}

export const onOff = () => choice<boolean>({ ON: true, YES: true, 1: true, OFF: false, NO: false, 0: false });

/** One of the labels, or else a number. */
export const numberOr = <const L extends string>(...labels: L[]) =>
  field<number | L>({ kind: "number", labels }, (text, context) => {
    const upper = text.toUpperCase();
    const isNumber = !labels.includes(upper as L) && typeof context.parameter(upper) === "number";
    return (isNumber ? undefined : findLabel(text, labels, context)) ?? context.number(text);
  });

/** A name or a free label, in upper case. A character parameter stands for its value. */
export const name = () => field({ kind: "name" }, (text, context) => textOf(text, context).trim().toUpperCase());

/** A file name or extension, in its own case. See `fileNameOf`. */
export const fileName = () => field({ kind: "file" }, (text, context) => textOf(text, context).trim());

/** The rest of the line, commas and all. It must be the last field. */
export const text = () => field({ kind: "text" }, (rest) => rest);

/** The field as typed: the name of a parameter to set, or something for `Field.parse`. */
export const raw = () => field({ kind: "raw" }, (typed) => typed);

/** A number or a character value. */
export const scalar = () => field<Scalar>({ kind: "scalar" }, (typed, context) => context.evaluate(typed));

/** A number, or `%name%` of a table. */
export const numberOrTable = () =>
  field<LoadValue>({ kind: "load" }, (typed, context) => {
    if (typed[0] !== "%" || !typed.endsWith("%")) return context.number(typed);
    const table = typed.slice(1, -1).trim().toUpperCase();
    if (table === FIXED_IN_PLACE) return { table };
    const parameter = context.parameter(table);
    if (typeof parameter === "object" && parameter.type === "table") return { table };
    throw new GussetError("table_unknown", {
      message: `There is no table ${table}.`,
      remedy: `Define it first with *DIM,${table},TABLE.`,
    });
  });

/** One entity, every selected one, or those of a component or assembly. */
export type Target = number | "ALL" | { readonly component: string };

export const target = () =>
  field<Target>({ kind: "target", labels: ["ALL"] }, (typed, context) => {
    if (typed[0] <= "9" && typed[0] >= "0") return nearestInteger(context.number(typed));
    const given = textOf(typed, context).trim().toUpperCase();
    if (given === "ALL") return given;
    if (context.model.components.find(given)) return { component: given };
    const isUndefined = /^[A-Z_][\w.]*$/.test(given) && context.parameter(given) === undefined;
    if (!isUndefined) return nearestInteger(context.number(typed));
    if (given === "P" || given === "P51X") throw notSupported("Graphical picking", "Select the entities and use ALL.");
    context.model.components.require(given);
    return { component: given };
  });

/** A field that MAPDL does not use, or that cannot change an answer. Whatever it holds is passed over. */
export const unused = () => new Field({ kind: "unused" }, () => undefined);

/** An option that is not built: anything but a blank, 0 or one of the harmless values is refused. */
export const unbuilt = (...harmless: string[]) =>
  field({ kind: "unused" }, (typed) => {
    if (Number(typed) === 0 || matchLabel(typed.toUpperCase(), harmless)) return undefined;
    throw notSupported(`The value ${typed}`, "Leave the field blank.");
  });

/** Up to `count` fields in a row. The list ends at the last one that is filled. */
export function repeated<T>(item: Field<T>, count: number): Field<T[]> {
  return new Field({ ...item.description, count }, (texts, index, context) => {
    let end = Math.min(texts.length, index + count);
    while (end > index && !texts[end - 1]) end--;
    const values: T[] = [];
    for (let at = index; at < end; at++) values.push(item.read(texts, at, context));
    return values;
  });
}

/** Joins the Fname and Ext fields. A blank name is the job name; a name with its own extension takes no default. */
export function fileNameOf(context: Context, fname?: string, ext?: string, defaultExt?: string): string {
  const stem = fname || context.model.data.jobName;
  const extension = ext || (fname && /\.[^./\\]+$/.test(fname) ? undefined : defaultExt);
  return extension ? `${stem}.${extension}` : stem;
}
