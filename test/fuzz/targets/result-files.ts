import { readFileSync } from "node:fs";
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

/** Much of a .gres file is JSON, which stays readable where one letter or digit is changed. */
const letterEdits = fc.array(fc.tuple(fc.noBias(fc.nat(1e6)), pick(..."0129x-")), { minLength: 1, maxLength: 2 });

function withLetterEdits(good, edits) {
  const bytes = Uint8Array.from(good);
  const places = [...good.toString("latin1").matchAll(/(?<=["[,:])\w/g)];
  for (const [at, letter] of edits) bytes[places[at % places.length].index] = letter.charCodeAt(0);
  return bytes;
}

export const gres = {
  input: fc.oneof(fc.tuple(fc.constant("words"), wordEdits), fc.tuple(fc.constant("letters"), letterEdits)),
  run: ([form, edits]) => readAll((form === "words" ? withWordEdits : withLetterEdits)(solvedFile(), edits)),
};
