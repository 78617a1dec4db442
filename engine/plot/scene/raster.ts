/** Triangles and lines in depth, painted on samples that are finer than the picture's pixels. */
import { type Colour, NO_VALUE_COLOUR } from "../../../core/colours.js";
import type { Canvas } from "../flat/canvas.js";
import type { Rectangle } from "../flat/marks.js";
import type { Contours } from "./contours.js";

/** What is known of a vertex on the screen. Z grows toward the viewer, and a value may be NaN. */
export const X = 0;
export const Y = 1;
export const Z = 2;
export const LIGHT = 3;
export const VALUE = 4;
export const STRIDE = 5;

export interface Pen {
  /** In pixels. */
  readonly width: number;
  /** Without one, it draws a lit tube in the colours of the contours. */
  readonly colour?: Colour;
  readonly opacity?: number;
}

const BELOW_RANGE: Colour = [226, 228, 232];
const ABOVE_RANGE: Colour = [112, 116, 124];
export const OUTSIDE_COLOURS = [BELOW_RANGE, ABOVE_RANGE];

/** Above this, a face is seen nearly edge on, and is pushed back no further. */
const STEEPEST = 6;

/** Red, green and blue lie ten bits apart in one integer, so that four samples can be added at once. */
const packed = (red: number, green: number, blue: number) => red | (green << 10) | (blue << 20);

function lit(colour: number, light: number): number {
  const channel = (shift: number) => Math.min(255, light * ((colour >> shift) & 255) + 0.5);
  return packed(channel(0), channel(10), channel(20));
}

function mixed(under: number, [red, green, blue]: Colour, cover: number): number {
  const channel = (shift: number, over: number) => (1 - cover) * ((under >> shift) & 255) + cover * over + 0.5;
  return packed(channel(0, red), channel(10, green), channel(20, blue));
}

export class Raster {
  readonly density: number;
  readonly #width: number;
  readonly #height: number;
  readonly #colours: Int32Array;
  readonly #depths: Float32Array;
  readonly #levels: Float64Array;
  /** Of each band, then of no value, below the range and above it. */
  readonly #inks: Colour[];
  readonly #palette: Int32Array;

  constructor(
    private readonly window: Rectangle,
    private readonly contours: Contours,
  ) {
    this.density = window.width * window.height > 4e6 ? 1 : 2;
    this.#width = this.density * window.width;
    this.#height = this.density * window.height;
    this.#colours = new Int32Array(this.#width * this.#height).fill(packed(255, 255, 255));
    this.#depths = new Float32Array(this.#width * this.#height).fill(-Infinity);
    this.#levels = Float64Array.from(contours.levels);
    this.#inks = [...contours.colours, NO_VALUE_COLOUR, ...OUTSIDE_COLOURS];
    this.#palette = Int32Array.from(this.#inks, (colour) => packed(...colour));
  }

  #bandOf(value: number): number {
    const levels = this.#levels;
    const count = levels.length - 1;
    if (Number.isNaN(value)) return count;
    if (value < this.contours.floor) return count + 1;
    if (value > this.contours.ceiling) return count + 2;
    let band = 0;
    while (band + 1 < count && value >= levels[band + 1]) band++;
    return band;
  }

  colourOf(value: number): Colour {
    return this.#inks[this.#bandOf(value)];
  }

  triangles(vertices: Float64Array, corners: ArrayLike<number>): void {
    for (let at = 0; at < corners.length; at += 3) {
      this.#triangle(vertices, STRIDE * corners[at], STRIDE * corners[at + 1], STRIDE * corners[at + 2]);
    }
  }

  /** With s and t the shares of b and c, which are linear in x and y, the triangle is s, t ≥ 0 and s + t ≤ 1. */
  #triangle(v: Float64Array, a: number, b: number, c: number): void {
    const bx = v[b + X] - v[a + X];
    const by = v[b + Y] - v[a + Y];
    const cx = v[c + X] - v[a + X];
    const cy = v[c + Y] - v[a + Y];
    const area = bx * cy - by * cx;
    if (!(Math.abs(area) > 1e-9)) return;
    const bz = v[b + Z] - v[a + Z];
    const cz = v[c + Z] - v[a + Z];
    // Faces stand back by the rise across a line's width, so that the lines on them show.
    const slope = (Math.abs(bz * cy - cz * by) + Math.abs(cz * bx - bz * cx)) / Math.abs(area);
    const az = v[a + Z] - this.density * (0.25 + Math.min(slope, STEEPEST));
    const left = Math.max(0, Math.round(v[a + X] + Math.min(0, bx, cx) - 1e-6));
    const right = Math.min(this.#width, Math.round(v[a + X] + Math.max(0, bx, cx) + 1e-6));
    const top = Math.max(0, Math.round(v[a + Y] + Math.min(0, by, cy) - 1e-6));
    const bottom = Math.min(this.#height, Math.round(v[a + Y] + Math.max(0, by, cy) + 1e-6));
    const bValue = v[b + VALUE] - v[a + VALUE];
    const cValue = v[c + VALUE] - v[a + VALUE];
    const band = this.#bandOf(v[a + VALUE]);
    const isOfOneBand = band === this.#bandOf(v[b + VALUE]) && band === this.#bandOf(v[c + VALUE]);
    const bLight = v[b + LIGHT] - v[a + LIGHT];
    const cLight = v[c + LIGHT] - v[a + LIGHT];
    // Most triangles are of one colour, which is then worked out once.
    const isEven = isOfOneBand && Math.abs(bLight) + Math.abs(cLight) < 0.004;
    const even = lit(this.#palette[band], v[a + LIGHT]);
    const depths = this.#depths;
    const colours = this.#colours;
    const sRate = cy / area;
    const tRate = -by / area;
    for (let row = top; row < bottom; row++) {
      const x = left + 0.5 - v[a + X];
      const y = row + 0.5 - v[a + Y];
      let s = (x * cy - y * cx) / area;
      let t = (y * bx - x * by) / area;
      const end = row * this.#width + right;
      for (let sample = end - right + left; sample < end; sample++, s += sRate, t += tRate) {
        if (s < -1e-7 || t < -1e-7 || s + t > 1 + 1e-7) continue;
        const depth = az + s * bz + t * cz;
        if (depth <= depths[sample]) continue;
        depths[sample] = depth;
        if (isEven) colours[sample] = even;
        else {
          const own = isOfOneBand ? band : this.#bandOf(v[a + VALUE] + s * bValue + t * cValue);
          colours[sample] = lit(this.#palette[own], v[a + LIGHT] + s * bLight + t * cLight);
        }
      }
    }
  }

  /** Two vertices a line. The same one twice gives a dot. */
  lines(vertices: Float64Array, ends: ArrayLike<number>, pen: Pen): void {
    for (let at = 0; at < ends.length; at += 2) this.#line(vertices, STRIDE * ends[at], STRIDE * ends[at + 1], pen);
  }

  #line(v: Float64Array, a: number, b: number, { width, colour, opacity = 1 }: Pen): void {
    const dx = v[b + X] - v[a + X];
    const dy = v[b + Y] - v[a + Y];
    const radius = (this.density * width) / 2;
    const reach = radius + 0.5;
    const lengthSquared = dx * dx + dy * dy;
    const halfRow = dy === 0 ? Infinity : (reach * Math.sqrt(lengthSquared)) / Math.abs(dy);
    const bottom = Math.min(this.#height, Math.round(v[a + Y] + Math.max(0, dy) + reach));
    for (let row = Math.max(0, Math.round(v[a + Y] + Math.min(0, dy) - reach)); row < bottom; row++) {
      const y = row + 0.5 - v[a + Y];
      const middle = dy === 0 ? 0 : (y * dx) / dy;
      const left = Math.max(0, Math.round(v[a + X] + Math.max(Math.min(0, dx) - reach, middle - halfRow)));
      const right = Math.min(this.#width, Math.round(v[a + X] + Math.min(Math.max(0, dx) + reach, middle + halfRow)));
      for (let column = left; column < right; column++) {
        const x = column + 0.5 - v[a + X];
        const along = lengthSquared > 0 ? (x * dx + y * dy) / lengthSquared : 0;
        const t = Math.min(1, Math.max(0, along));
        const offset = Math.sqrt((x - t * dx) ** 2 + (y - t * dy) ** 2);
        const sample = row * this.#width + column;
        const depth = v[a + Z] + t * (v[b + Z] - v[a + Z]);
        if (colour) {
          // Square ends, or the segments of one edge would darken each other where they meet.
          if (offset >= reach || along !== t || depth < this.#depths[sample]) continue;
          const cover = opacity * Math.min(1, reach - offset);
          this.#colours[sample] = mixed(this.#colours[sample], colour, cover);
        } else if (offset < radius) {
          const bulge = Math.sqrt(1 - (offset / radius) ** 2);
          if (depth + radius * bulge <= this.#depths[sample]) continue;
          const value = v[a + VALUE] + t * (v[b + VALUE] - v[a + VALUE]);
          this.#depths[sample] = depth + radius * bulge;
          this.#colours[sample] = lit(this.#palette[this.#bandOf(value)], 0.55 + 0.45 * bulge);
        }
      }
    }
  }

  /** Whether a point is in the window, and hidden by no more than `slack`. All are in pixels. */
  shows(x: number, y: number, z: number, slack: number): boolean {
    const [column, row] = [Math.floor(this.density * x), Math.floor(this.density * y)];
    if (!(column >= 0 && row >= 0 && column < this.#width && row < this.#height)) return false;
    return this.#depths[row * this.#width + column] <= this.density * (z + slack);
  }

  /** Each pixel is the mean of its samples. */
  copyTo({ pixels, width }: Canvas): void {
    const { density, window } = this;
    const colours = this.#colours;
    const across = density - 1;
    const down = this.#width * across;
    for (let row = 0; row < window.height; row++) {
      let to = 3 * ((window.top + row) * width + window.left);
      const end = (density * row + 1) * this.#width;
      for (let from = end - this.#width; from < end; from += density) {
        const sum = colours[from] + colours[from + across] + colours[from + down] + colours[from + across + down];
        pixels[to++] = (sum >> 2) & 255;
        pixels[to++] = (sum >> 12) & 255;
        pixels[to++] = sum >> 22;
      }
    }
  }
}
