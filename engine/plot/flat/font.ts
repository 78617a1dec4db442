/** Letters from the Inter typeface, which comes with the package, so pictures are the same on every machine. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as OpenType from "opentype.js";
import type { Point2, TextStyle } from "./marks.js";

/** In units of the font size, with y downward from the baseline. */
export interface Letter {
  readonly advance: number;
  readonly loops: readonly (readonly Point2[])[];
}

/** Each is read only when the ones before it lack a letter. */
const SUBSETS = ["latin", "latin-ext", "greek", "cyrillic", "cyrillic-ext", "vietnamese"];
const CURVE_STEPS = 5;

const fonts = new Map<string, OpenType.Font>();
const letters = new Map<string, Letter>();

function fontOf(subset: string, bold: boolean): OpenType.Font {
  const name = `@fontsource/inter/files/inter-${subset}-${bold ? 600 : 400}-normal.woff`;
  if (!fonts.has(name)) {
    const require = createRequire(import.meta.url);
    const { parse } = require("opentype.js") as typeof OpenType;
    fonts.set(name, parse(new Uint8Array(readFileSync(require.resolve(name))).buffer));
  }
  return fonts.get(name)!;
}

/** TrueType outlines have only lines and parabolas. */
function loopsOf(glyph: OpenType.Glyph, unitsPerEm: number): Point2[][] {
  const loops: Point2[][] = [];
  const scaled = (x: number, y: number): Point2 => [x / unitsPerEm, -y / unitsPerEm];
  for (const command of glyph.path.commands) {
    if (command.type === "Z") continue;
    if (command.type === "M") loops.push([]);
    const loop = loops[loops.length - 1];
    const end = scaled(command.x, command.y);
    if (command.type === "Q") {
      const [start, control] = [loop[loop.length - 1], scaled(command.x1, command.y1)];
      for (let step = 1; step < CURVE_STEPS; step++) {
        const t = step / CURVE_STEPS;
        const along = (k: number) => (1 - t) ** 2 * start[k] + 2 * t * (1 - t) * control[k] + t * t * end[k];
        loop.push([along(0), along(1)]);
      }
    }
    loop.push(end);
  }
  return loops;
}

function findLetter(character: string, bold: boolean): Letter {
  const subset = SUBSETS.find((name) => fontOf(name, bold).charToGlyphIndex(character) > 0);
  if (!subset) return letterOf("?", bold);
  const font = fontOf(subset, bold);
  const glyph = font.charToGlyph(character);
  return { advance: (glyph.advanceWidth ?? 0) / font.unitsPerEm, loops: loopsOf(glyph, font.unitsPerEm) };
}

function letterOf(character: string, bold: boolean): Letter {
  const key = `${bold} ${character}`;
  if (!letters.has(key)) letters.set(key, findLetter(character, bold));
  return letters.get(key)!;
}

export const lettersOf = (text: string, bold = false): Letter[] =>
  Array.from(text.normalize("NFC").replace(/\p{Cc}/gu, " "), (character) => letterOf(character, bold));

export const textWidth = (text: string, { size, bold }: TextStyle): number =>
  size * lettersOf(text, bold).reduce((total, { advance }) => total + advance, 0);

/** The text, cut short with an ellipsis if it is wider than `room`. */
export function fitted(text: string, style: TextStyle, room: number): string {
  if (textWidth(text, style) <= room) return text;
  let kept = "";
  let used = textWidth("…", style);
  for (const character of text) {
    used += textWidth(character, style);
    if (used > room) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}
