/** Paints marks on pixels, with smooth edges. */
import type { Colour } from "../../../core/colours.js";
import { lettersOf, textWidth } from "./font.js";
import { CAPITAL_HEIGHT, type Mark, type Point2, type Size, type TextMark } from "./marks.js";

type Loop = readonly Point2[];

/** Scan lines in each row of pixels. Across a row, coverage is exact. */
const SCANS = 8;

/** A rectangle for each segment, all wound the same way and a little too long, so that joints are closed. */
function strokeLoops(points: Loop, width: number): Loop[] {
  return points.slice(1).map(([x1, y1], k) => {
    const [x0, y0] = points[k];
    const share = width / 2 / (Math.hypot(x1 - x0, y1 - y0) || 1);
    const [dx, dy] = [share * (x1 - x0), share * (y1 - y0)];
    const extra = points.length > 2 ? 0.25 : 0;
    return [
      [x0 - extra * dx + dy, y0 - extra * dy - dx],
      [x1 + extra * dx + dy, y1 + extra * dy - dx],
      [x1 + extra * dx - dy, y1 + extra * dy + dx],
      [x0 - extra * dx - dy, y0 - extra * dy + dx],
    ];
  });
}

function textLoops(mark: TextMark): Loop[] {
  const { at, size, anchor = "start", angle = 0 } = mark;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  // A baseline on the edge of a pixel keeps small letters sharp.
  const baseline = Math.round(at[1] + (CAPITAL_HEIGHT * size) / 2) - at[1];
  let pen = -textWidth(mark.text, mark) * { start: 0, middle: 0.5, end: 1 }[anchor];
  return lettersOf(mark.text, mark.bold).flatMap(({ advance, loops }) => {
    const start = pen;
    pen += advance * size;
    const place = ([x, y]: Point2): Point2 => {
      const [along, down] = [start + size * x, baseline + size * y];
      return [at[0] + along * cos + down * sin, at[1] - along * sin + down * cos];
    };
    return loops.map((loop) => loop.map(place));
  });
}

export class Canvas implements Size {
  readonly width: number;
  readonly height: number;
  /** Red, green and blue, row by row. White at first. */
  readonly pixels: Uint8ClampedArray;

  constructor({ width, height }: Size) {
    this.width = width;
    this.height = height;
    this.pixels = new Uint8ClampedArray(3 * width * height).fill(255);
  }

  paint(marks: readonly Mark[]): this {
    for (const mark of marks) {
      if (mark.kind === "area") this.#fill([mark.points], mark.colour);
      else this.#fill(mark.kind === "line" ? strokeLoops(mark.points, mark.width) : textLoops(mark), mark.colour);
    }
    return this;
  }

  /** The whole pixels that the loops reach, within the canvas. */
  #boundsOf(loops: readonly Loop[]) {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const loop of loops) {
      for (const point of loop) {
        left = Math.min(left, point[0]);
        right = Math.max(right, point[0]);
        top = Math.min(top, point[1]);
        bottom = Math.max(bottom, point[1]);
      }
    }
    [left, top] = [Math.max(0, Math.floor(left)), Math.max(0, Math.floor(top))];
    const columns = Math.min(this.width, Math.ceil(right)) - left;
    return { left, top, columns, rows: Math.min(this.height, Math.ceil(bottom)) - top };
  }

  /** Each side adds its winding where it crosses a scan line; the running sum along a row is the coverage. */
  #fill(loops: readonly Loop[], colour: Colour): void {
    const { left, top, columns, rows } = this.#boundsOf(loops);
    if (!(columns > 0 && rows > 0)) return;
    const stride = columns + 2;
    const changes = new Float32Array(stride * rows);
    for (const loop of loops) {
      loop.forEach((to, k) => {
        const from = loop[(k || loop.length) - 1];
        const [y0, y1] = [(from[1] - top) * SCANS, (to[1] - top) * SCANS];
        const winding = (y1 > y0 ? 1 : -1) / SCANS;
        const end = Math.min(rows * SCANS, Math.round(Math.max(y0, y1)));
        for (let scan = Math.max(0, Math.round(Math.min(y0, y1))); scan < end; scan++) {
          const crossing = from[0] - left + ((scan + 0.5 - y0) / (y1 - y0)) * (to[0] - from[0]);
          const x = Math.min(columns, Math.max(0, crossing));
          const at = Math.floor(scan / SCANS) * stride + Math.floor(x);
          changes[at] += winding * (1 - (x % 1));
          changes[at + 1] += winding * (x % 1);
        }
      });
    }
    const { pixels, width } = this;
    for (let row = 0; row < rows; row++) {
      let sum = 0;
      for (let column = 0; column < columns; column++) {
        sum += changes[row * stride + column];
        const coverage = Math.min(1, Math.abs(sum));
        if (coverage < 0.004) continue;
        const at = 3 * ((top + row) * width + left + column);
        for (let k = 0; k < 3; k++) pixels[at + k] += coverage * (colour[k] - pixels[at + k]);
      }
    }
  }
}
