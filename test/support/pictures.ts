import { PNG } from "pngjs";

/** The chunks of a PNG file, as type and data. */
export function chunksOf(bytes) {
  const file = Buffer.from(bytes);
  const chunks = [];
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    chunks.push({
      type: file.toString("latin1", at + 4, at + 8),
      data: file.subarray(at + 8, at + 8 + file.readUInt32BE(at)),
    });
  }
  return chunks;
}

/** A picture as pngjs reads it, with the text that it carries. */
export function pictureOf(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  const texts = chunksOf(bytes).filter(({ type }) => type === "iTXt");
  const at = (x, y) => [...data.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 3)];
  /** The number of pixels that pass a test of red, green and blue, with their bounds. */
  const where = (test) => {
    const found = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (let k = 0; k < width * height; k++) {
      if (!test(data[4 * k], data[4 * k + 1], data[4 * k + 2])) continue;
      const [x, y] = [k % width, Math.floor(k / width)];
      found.count++;
      [found.left, found.right] = [Math.min(found.left, x), Math.max(found.right, x + 1)];
      [found.top, found.bottom] = [Math.min(found.top, y), Math.max(found.bottom, y + 1)];
    }
    return { ...found, width: found.right - found.left, height: found.bottom - found.top };
  };
  return {
    ...{ width, height, at, where },
    ...Object.fromEntries(texts.map(({ data: text }) => text.toString().split("\0\0\0\0\0"))),
    painted: () => where((red, green, blue) => red + green + blue < 720),
    coloured: ([r, g, b]) =>
      where((red, green, blue) => Math.abs(red - r) + Math.abs(green - g) + Math.abs(blue - b) <= 3),
  };
}

/** A plane-stress strip, 4 by 1, in tension: the stress is 100 and UX is x / 100. */
export const STRIP = `/UNITS,MPA
/TITLE,Strip
/PREP7
ET,1,183 $ MP,EX,1,1e4 $ MP,PRXY,1,0
RECTNG,0,4,0,1 $ ESIZE,1 $ AMESH,1
NSEL,S,LOC,X,0 $ D,ALL,ALL $ NSEL,S,LOC,X,4 $ SF,ALL,PRES,-100 $ NSEL,ALL
/SOLU $ SOLVE $ FINISH`;

/** A cantilever 10 long, 1 wide along y and 2 high along z. The tip force of 3 gives a stress of 45 at the root. */
export const CANTILEVER = `/PREP7
ET,1,188,,,3 $ MP,EX,1,1e6 $ MP,PRXY,1,0 $ MP,DENS,1,1
SECTYPE,1,BEAM,RECT $ SECDATA,1,2
K,1 $ K,2,10 $ L,1,2 $ ESIZE,,4 $ LMESH,1
DK,1,ALL $ FK,2,FZ,-3
/SOLU $ SOLVE $ FINISH`;
