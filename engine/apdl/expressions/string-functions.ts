import { posix } from "node:path";
import { GussetError } from "../../../core/errors.js";
import type { GetFunction } from "../core/get-item.js";
import type { Scalar } from "../core/context.js";
import { nearestInteger } from "../core/fields.js";
import { scalarText } from "../core/substitution.js";
import { numeric } from "./operations.js";

/** Far above MAPDL's 248, and low enough that a text doubled in a loop does not fill the memory. */
const LONGEST_TEXT = 1_000_000;

function checkLength(length: number): void {
  if (length <= LONGEST_TEXT) return;
  throw new GussetError("expression_invalid", {
    message: `The text would have ${length} characters, and the most is ${LONGEST_TEXT}.`,
    remedy: "Check the position, or the loop that lengthens the text.",
  });
}

const define = (name: string, names: string, summary: string, call: (...values: Scalar[]) => Scalar): GetFunction => ({
  name,
  arguments: names.split(","),
  summary: `${summary}.`,
  takesText: true,
  call(_, ...values) {
    const value = call(...values);
    if (typeof value === "string") checkLength(value.length);
    return value;
  },
});

const text = (value: Scalar) => scalarText(value);
const whole = (value: Scalar) => nearestInteger(numeric(value));

function overwrite(base: string, insert: string, position: number): string {
  const before = Math.max(0, position - 1);
  checkLength(before);
  return base.padEnd(before).slice(0, before) + insert + base.slice(before + insert.length);
}

function pathPart(path: string, part: string): string {
  const { dir, base, name, ext } = posix.parse(path.replaceAll("\\", "/"));
  const parts: Record<string, string> = { DIR: dir, FILE: base, NAME: name, EXT: ext.slice(1) };
  return parts[part.toUpperCase()] ?? "";
}

export const stringFunctions = [
  define("VALCHR", "text", "The number that the text spells", (s) => Number(text(s).replace(/d/i, "e"))),
  define("VALOCT", "text", "The number that the text spells in octal", (s) => parseInt(text(s), 8)),
  define("VALHEX", "text", "The number that the text spells in hexadecimal", (s) => parseInt(text(s), 16)),
  define("CHRVAL", "x", "A number as text", text),
  define("CHROCT", "x", "A whole number as octal text", (x) => whole(x).toString(8)),
  define("CHRHEX", "x", "A whole number as hexadecimal text", (x) => whole(x).toString(16).toUpperCase()),
  define("UPCASE", "text", "In upper case", (s) => text(s).toUpperCase()),
  define("LWCASE", "text", "In lower case", (s) => text(s).toLowerCase()),
  define("STRCAT", "first,second", "Two texts joined", (a, b) => text(a) + text(b)),
  define("STRCOMP", "text", "Without any blanks", (s) => text(s).replaceAll(" ", "")),
  define("STRLEFT", "text", "Without leading blanks", (s) => text(s).trimStart()),
  define("STRLENG", "text", "The position of the last character that is not a blank", (s) => text(s).length),
  define(
    "STRPOS",
    "text,part",
    "Where the part starts in the text, or 0",
    (s, part) => text(s).indexOf(text(part)) + 1,
  ),
  define("STRSUB", "text,start,count", "Some characters of the text", (s, start, count) =>
    text(s)
      .slice(Math.max(0, whole(start) - 1))
      .slice(0, whole(count)),
  ),
  define("STRFILL", "text,insert,start", "The text, overwritten from a position", (s, insert, start) =>
    overwrite(text(s), text(insert), whole(start)),
  ),
  define("JOIN", "folder,name,extension", "A path from its parts", (folder, name, extension) =>
    posix.join(text(folder), text(name) + (extension ? `.${text(extension)}` : "")),
  ),
  define("SPLIT", "path,part", "The 'DIR', 'FILE', 'NAME' or 'EXT' of a path", (path, part) =>
    pathPart(text(path), text(part)),
  ),
];
