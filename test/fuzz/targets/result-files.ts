import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { sequence } from "../../../core/data/arrays.js";
import { memoryBytes } from "../../../engine/formats/bytes/byte-source.js";
import { openResultBytes } from "../../../engine/formats/open-result.js";
import { FileResultStore } from "../../../engine/formats/store/index.js";
import { availableResults, meshOf, readResult } from "../../../engine/post/read-result.js";
import { FLAGS, smallRst } from "../../unit/formats/rst/build-rst.js";
import { pick, withWordEdits, wordEdits } from "../damage.js";
import { isNamed, lazy } from "../outcome.js";
import { inFolder, MODEL, sessionAfter } from "../sessions.js";

export function readEveryRecord(source) {
  const elements = sequence(source.mesh().elementCount, 0);
  source.properties();
  source.cyclicStages();
  const part = { set: source.sets.length };
  for (const record of source.header.records) {
    if (["solution", "velocity", "acceleration", "reaction"].includes(record)) source.readNodal(record, part);
    else source.readElements(record, part, elements);
  }
}

function readAll(bytes) {
  const source = openResultBytes([memoryBytes("given", bytes)]);
  readEveryRecord(source);
  meshOf(source, {});
  for (const { name } of availableResults(source)) {
    try {
      readResult(source, name, { location: "Nodal" });
    } catch (error) {
      if (!isNamed(error)) throw error;
    }
  }
}

export const rst = {
  input: fc.tuple(pick("double", "zlib", "bits", "windowed", "grouped"), wordEdits),
  run: ([scheme, edits]) => readAll(withWordEdits(smallRst(FLAGS[scheme]), edits)),
};

export const solvedFile = lazy(() =>
  inFolder((folder) => {
    const store = new FileResultStore(folder);
    const { results } = sessionAfter(`${MODEL}\n/SOLU\nSOLVE\nF,9,FX,20\nSOLVE`, folder, store).takeChanges();
    return readFileSync(store.pathOf(results[0]));
  }),
);

const letterEdits = fc.array(fc.tuple(fc.noBias(fc.nat(1e6)), pick(..."0129x-")), { minLength: 1, maxLength: 2 });

/** Changes letters and digits in the indexes of a .gres file, and mends their checksums, which would catch that. */
function withLetterEdits(good, edits) {
  const bytes = Buffer.from(good);
  const blocks = [];
  for (let at = 16; at < bytes.length;) {
    const start = at + 24 + Number(bytes.readBigUInt64LE(at));
    const index = bytes.subarray(start, start + bytes.readUInt32LE(at + 8));
    blocks.push({ head: bytes.subarray(at, at + 24), index });
    at = start + 8 * Math.ceil(index.length / 8);
  }
  for (const [at, letter] of edits) {
    const { head, index } = blocks[at % blocks.length];
    const places = [...index.toString("latin1").matchAll(/(?<=["[,:])\w/g)];
    index[places[(at >> 4) % places.length].index] = letter.charCodeAt(0);
    head.writeUInt32LE(crc32(index), 12);
    head.writeUInt32LE(crc32(head.subarray(0, 20)), 20);
  }
  return bytes;
}

export const gres = {
  input: fc.oneof(fc.tuple(fc.constant("words"), wordEdits), fc.tuple(fc.constant("letters"), letterEdits)),
  run: ([form, edits]) => readAll((form === "words" ? withWordEdits : withLetterEdits)(solvedFile(), edits)),
};
