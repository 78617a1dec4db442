/** PNG files, still or animated (APNG), which pngjs cannot write. */
import { crc32, deflateSync } from "node:zlib";
import { Canvas } from "./canvas.js";
import type { Drawing } from "./marks.js";

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const EIGHT_BIT_RGB = Buffer.from([8, 2, 0, 0, 0]);

function integers(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, k) => bytes.writeUInt32BE(value, 4 * k));
  return bytes;
}

function chunk(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([integers(body.length - 4), body, integers(crc32(body))]);
}

/** Rows are not filtered: flat colours pack as well without, and sooner. */
function packed({ width, height, pixels }: Canvas): Buffer {
  const rowLength = 3 * width;
  const rows = new Uint8Array(height * (rowLength + 1));
  for (let row = 0; row < height; row++) {
    rows.set(pixels.subarray(row * rowLength, (row + 1) * rowLength), row * (rowLength + 1) + 1);
  }
  return deflateSync(rows, { level: 3 });
}

export interface PngOptions {
  /** Text to keep in the file, by keyword, such as Title and Description. */
  readonly texts?: Readonly<Record<string, string>>;
  /** More than one makes an animation that repeats. */
  readonly frames?: number;
  readonly secondsALoop?: number;
}

/** `draw` gives each frame in turn, so that only one is ever held unpacked. */
export function encodePng(draw: (frame: number) => Canvas, options: PngOptions = {}): Uint8Array<ArrayBuffer> {
  const { texts = {}, frames = 1, secondsALoop = 1.5 } = options;
  const first = draw(0);
  const { width, height } = first;
  const chunks = [SIGNATURE, chunk("IHDR", integers(width, height), EIGHT_BIT_RGB)];
  for (const [keyword, text] of Object.entries(texts)) {
    chunks.push(chunk("iTXt", Buffer.from(`${keyword}\0\0\0\0\0${text.replaceAll("\0", " ")}`)));
  }
  const milliseconds = Math.round((1000 * secondsALoop) / frames);
  const control = (sequence: number) =>
    chunk("fcTL", integers(sequence, width, height, 0, 0, milliseconds * 0x10000 + 1000), Buffer.alloc(2));
  if (frames > 1) chunks.push(chunk("acTL", integers(frames, 0)), control(0));
  chunks.push(chunk("IDAT", packed(first)));
  for (let frame = 1; frame < frames; frame++) {
    chunks.push(control(2 * frame - 1), chunk("fdAT", integers(2 * frame), packed(draw(frame))));
  }
  return new Uint8Array(Buffer.concat([...chunks, chunk("IEND")]));
}

export const pngOf = (drawing: Drawing): Uint8Array<ArrayBuffer> =>
  encodePng(() => new Canvas(drawing).paint(drawing.marks), { texts: { Title: drawing.title } });
