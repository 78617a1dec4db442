// One APDL command as a call of the SDK.
import type { NamedField } from "../../engine/apdl/core/field-list.js";
import { splitFields } from "../../engine/apdl/core/statement.js";
import type { Vocabulary } from "../../engine/apdl/core/vocabulary.js";
import { commandLine } from "../../sdk/apdl-fields.js";
import { COMMAND_FIELDS } from "../../sdk/generated/commands.js";
import type { Step } from "./outline.js";

/** ARG1 to AR99 as names: outside quotes, or between percent signs. */
export const LOCAL_NAME = /(?<![\w.])(?:ARG[1-9]|AR[1-9]\d)(?![\w.])/gi;

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const METHODS = new Map(Object.entries(COMMAND_FIELDS).map(([method, fields]) => [fields.split(" ")[0], method]));

/** Writes APDL text as TypeScript. In a macro, its own parameters become the variables that name them. */
export class Wording {
  constructor(private readonly isMacro: boolean) {}

  /** In prose, a name counts only between percent signs. */
  text(text: string, isProse = false): string {
    const escaped = (part: string) => part.replace(/[`\\]|\$\{/g, "\\$&");
    const parts = this.isMacro ? text.split(isProse ? /(%[^%]*%)/ : /('[^'%]*')/) : [];
    const isCode = (k: number) => k % 2 === Number(isProse);
    const named = (part: string) => escaped(part).replace(LOCAL_NAME, (name) => `\${${name.toLowerCase()}}`);
    const template = parts.map((part, k) => (isCode(k) ? named(part) : escaped(part))).join("");
    if (!this.isMacro || template === escaped(text)) return JSON.stringify(text);
    return /^\$\{(\w+)\}$/.exec(template)?.[1] ?? `\`${template}\``;
  }

  value(field: string | undefined, blank = "undefined"): string {
    if (!field) return blank;
    if (!NUMBER.test(field) || !Number.isFinite(Number(field))) return this.text(field);
    return /^[-+]?0\d|^\+|\.(e|$)|^-?\./i.test(field) ? String(Number(field)) : field.toLowerCase();
  }

  /** The step as it was typed. */
  raw({ name, statement, block }: Step): string[] {
    const isProse = /^(\/COM|C\*\*\*|\/TITLE|\/STITLE)$/.test(name);
    return [this.text(statement.text, isProse), ...block.map((line) => JSON.stringify(line))];
  }
}

/** Undefined where the method's type has no room for the field as it was typed. */
function argumentOf(field: string, { kind, labels = [] }: NamedField, wording: Wording): string | undefined {
  if (!field) return "undefined";
  if (kind === "text" || kind === "file") return wording.text(field, kind === "text");
  // As a number, a name such as 1E3 or 007 would be spelled otherwise.
  const keepsSpelling = (kind === "name" || kind === "raw") && String(Number(field)) !== field;
  if (kind !== "label") return keepsSpelling ? wording.text(field) : wording.value(field);
  const label = field.toUpperCase();
  if (!labels.includes(label)) return undefined;
  return /^\d+$/.test(label) ? label : JSON.stringify(label);
}

function isAccepted(specification: string, fields: readonly string[]): boolean {
  const given = fields.map((field) => field || undefined);
  try {
    return Boolean(commandLine(specification, given));
  } catch {
    return false;
  }
}

function typedCall(step: Step, vocabulary: Vocabulary, wording: Wording): string | undefined {
  const { name, statement, block } = step;
  const [method, entry] = [METHODS.get(name), vocabulary.commands.get(name)?.at(-1)];
  // A macro file may go by what is also the start of a command's name.
  if (!method || !entry || block.length > 0 || !name.startsWith(statement.name)) return undefined;
  const all = entry.textField === undefined ? statement.fields : splitFields(statement.rest, entry.textField + 1);
  const fields = all.slice(0, all.findLastIndex(Boolean) + 1);
  if (!isAccepted(COMMAND_FIELDS[method], fields)) return undefined;
  if (name === "*SET" && fields.length > 1) {
    return `assign(${[wording.text(fields[0]), ...fields.slice(1).map((field) => wording.value(field))].join(", ")})`;
  }
  const slots = entry.fields.flatMap((field) => Array<NamedField>(field.count ?? 1).fill(field));
  const given = fields.map((field, k) => argumentOf(field, slots[k], wording));
  if (given.includes(undefined)) return undefined;
  const gap = given.indexOf("undefined");
  const later = gap < 0 ? [] : [...given.keys()].filter((k) => k > gap && fields[k]);
  if (gap < 0 || later.some((k) => slots[k].count || slots[k].kind === "unused"))
    return `${method}(${given.join(", ")})`;
  const byName = `{ ${later.map((k) => `${slots[k].name}: ${given[k]}`).join(", ")} }`;
  return `${method}(${[...given.slice(0, gap), byName].join(", ")})`;
}

/** The lines of a call of `raw`. A long block of data is one list, since a call takes only so many arguments. */
export function rawCall(texts: readonly string[]): string[] {
  if (texts.length <= 2) return [`apdl.raw(${texts.join(", ")});`];
  return ["apdl.raw([", ...texts.map((text) => `  ${text},`), '].join("\\n"));'];
}

export function callOf(step: Step, vocabulary: Vocabulary, wording: Wording): string[] {
  const call = typedCall(step, vocabulary, wording);
  return call ? [`apdl.${call};`] : rawCall(wording.raw(step));
}
