/** What is drawn flat over a model: its legend, its axes and the tags on its extremes. */
import type { Colour } from "../../../core/colours.js";
import { fitted, textWidth } from "../flat/font.js";
import {
  arc,
  area,
  arrow,
  cornersOf,
  INK,
  line,
  type Mark,
  PAPER,
  type Point2,
  type Rectangle,
  SOFT_INK,
  text,
} from "../flat/marks.js";
import { numberText, scaleTexts, unitText } from "../wording.js";
import type { ScreenAxes } from "./camera.js";
import type { Contours } from "./contours.js";
import { OUTSIDE_COLOURS } from "./raster.js";
import type { Extreme, Legend } from "./scene.js";

const LEGEND_WIDTH = 150;

/** The name over two lines, where it has a comma, and the unit. */
function legendHeads({ name, unit }: Legend, scale: number) {
  const [first, ...rest] = name.split(", ");
  const lines = [
    { words: first, style: { size: 14 * scale, bold: true } },
    { words: rest.join(", "), style: { size: 13 * scale } },
    { words: unitText(unit ?? ""), style: { size: 13 * scale, colour: SOFT_INK } },
  ];
  return lines.filter(({ words }) => words);
}

export const legendWidth = (legend: Legend, scale: number): number =>
  Math.max(LEGEND_WIDTH * scale, ...legendHeads(legend, scale).map(({ words, style }) => textWidth(words, style) + 24));

function bandMarks({ levels, colours, floor, ceiling }: Contours, { names }: Legend, bar: Rectangle, scale: number) {
  const step = bar.height / colours.length;
  const heightAt = (level: number) => Math.round(bar.top + bar.height - level * step);
  const marks = colours.map((colour, k) =>
    area(cornersOf({ ...bar, top: heightAt(k + 1), height: heightAt(k) - heightAt(k + 1) }), colour),
  );
  [floor, ceiling].forEach((limit, end) => {
    if (!Number.isFinite(limit)) return;
    const y = heightAt(end * colours.length);
    const tip: Point2 = [bar.left + bar.width / 2, y + (end ? -12 : 12) * scale];
    marks.push(area([[bar.left, y], tip, [bar.left + bar.width, y]], OUTSIDE_COLOURS[end]));
  });
  const isUniform = !names && colours.length === 1 && numberText(levels[0]) === numberText(levels[1]);
  const labels = names ?? (isUniform ? [numberText(levels[0])] : scaleTexts(levels, 3));
  const every = Math.ceil((15 * scale) / step);
  labels.forEach((label, k) => {
    const y = heightAt(names || isUniform ? k + 0.5 : k);
    if (k % every === 0) marks.push(text([bar.left + bar.width + 8 * scale, y], label, { size: 12.5 * scale }));
  });
  return marks;
}

export function legendMarks(legend: Legend, contours: Contours, room: Rectangle, scale: number): Mark[] {
  const marks: Mark[] = [];
  const left = Math.round(room.left);
  let y = room.top + 10 * scale;
  const write = (words: string, style: Parameters<typeof text>[2]) => {
    marks.push(text([left, y], fitted(words, style, room.width), style));
    y += 1.4 * style.size;
  };
  for (const { words, style } of legendHeads(legend, scale)) write(words, style);

  const top = y + 12 * scale;
  const most = Math.max(10, room.top + room.height - top - 105 * scale);
  const height = Math.min(most, 330 * scale, 34 * scale * contours.colours.length);
  marks.push(...bandMarks(contours, legend, { left, top, width: Math.round(22 * scale), height }, scale));
  y = top + height + 32 * scale;

  const writeExtreme = (word: string, extreme?: Extreme) => {
    if (!extreme) return;
    write(`${word} ${numberText(extreme.value)}`, { size: 13 * scale, bold: true });
    write(extreme.owner, { size: 12 * scale, colour: SOFT_INK });
    y += 5 * scale;
  };
  writeExtreme("Max", legend.max);
  writeExtreme("Min", legend.min);
  return marks;
}

const AXIS_COLOURS: Colour[] = [[200, 70, 30], [0, 135, 95], [0, 105, 180]]; // prettier-ignore

export function triadMarks([right, up, toward]: ScreenAxes, [x, y]: Point2, scale: number): Mark[] {
  const farthestFirst = [0, 1, 2].sort((a, b) => toward[a] - toward[b]);
  return farthestFirst.flatMap((k) => {
    const seen = Math.hypot(right[k], up[k]);
    if (seen < 0.05) return [];
    const at = (length: number): Point2 => [x + length * scale * right[k], y - length * scale * up[k]];
    const colour = AXIS_COLOURS[k];
    const name = text(at(32 + 9 / seen), "XYZ"[k], { size: 12 * scale, bold: true, anchor: "middle", colour });
    return [...arrow([x, y], at(32), colour, 1.7 * scale), name];
  });
}

/** A tag on a leader, toward the outside of the window. The dot is hollow where the place is hidden. */
export function tagMarks(word: "Max" | "Min", at: Point2, isSeen: boolean, window: Rectangle, scale: number): Mark[] {
  const style = { size: 11.5 * scale, bold: true, anchor: "middle", colour: PAPER } as const;
  const [width, height] = [textWidth(word, style) + 12 * scale, 18 * scale];
  const within = (value: number, from: number, length: number, size: number) =>
    Math.min(from + length - size / 2, Math.max(from + size / 2, value));
  const side = at[0] < window.left + window.width / 2 ? -1 : 1;
  const x = within(at[0] + side * 26 * scale, window.left, window.width, width);
  const y = within(at[1] + (word === "Max" ? -26 : 26) * scale, window.top, window.height, height);
  const colour = word === "Max" ? INK : SOFT_INK;
  return [
    line([at, [x, y]], PAPER, 3 * scale),
    area(arc(at, 4.5 * scale), PAPER),
    line([at, [x, y]], colour, 1.2 * scale),
    area(arc(at, 3.3 * scale), colour),
    ...(isSeen ? [] : [area(arc(at, 2 * scale), PAPER)]),
    area(cornersOf({ left: x - width / 2, top: y - height / 2, width, height }), colour),
    text([x, y], word, style),
  ];
}
