import { fitted } from "./flat/font.js";
import { type Mark, type Size, SOFT_INK, text } from "./flat/marks.js";

/** The words at the top of a picture. Blank lines take no room. */
export interface Heading {
  readonly title: string;
  readonly notes: readonly string[];
}

const MARGIN = 24;

export function headingOf({ title, notes }: Heading, { width }: Size, scale: number) {
  const lines = [
    { words: title, style: { size: 20 * scale, bold: true } },
    ...notes.map((words) => ({ words, style: { size: 13.5 * scale, colour: SOFT_INK } })),
  ];
  const margin = MARGIN * scale;
  const marks: Mark[] = [];
  let bottom = 0.75 * margin;
  for (const { words, style } of lines.filter((line) => line.words.trim())) {
    marks.push(text([margin, bottom + 0.72 * style.size], fitted(words, style, width - 2 * margin), style));
    bottom += 1.45 * style.size;
  }
  return { marks, bottom: bottom + 6 * scale };
}
