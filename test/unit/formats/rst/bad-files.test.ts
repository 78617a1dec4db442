import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sequence } from "../../../../core/data/arrays.js";
import { GussetError } from "../../../../core/errors.js";
import { memoryBytes } from "../../../../engine/formats/bytes/byte-source.js";
import { openResult, openResultBytes } from "../../../../engine/formats/open-result.js";
import { describeShared, sharedPath } from "../../../support/shared.js";
import { buildRst, counting, CUBE, encodeRecord, failure, FLAGS, itemsOf } from "./build-rst.js";

/** Set CORRUPTION_RUNS for a longer search. */
const RUNS = Number(process.env.CORRUPTION_RUNS ?? 60);
const NAMED_FAULTS = ["result_damaged", "result_truncated", "result_foreign", "result_layout_unknown", "not_supported"];
const open = (bytes) => openResultBytes([memoryBytes("given.rst", bytes)]);

function readEverything(source) {
  const elements = sequence(source.mesh().elementCount, 0);
  source.properties();
  source.cyclicStages();
  const part = { set: source.sets.length };
  for (const record of source.header.records) {
    if (["solution", "velocity", "acceleration", "reaction"].includes(record)) source.readNodal(record, part);
    else source.readElements(record, part, elements);
  }
}

/** Changes a few words among those that hold something, and counts the reads that end in a named error. */
function countRefusals(good) {
  const words = new Int32Array(Uint8Array.from(good).buffer);
  const used = words.map((_, i) => i).filter((i) => words[i] !== 0 || i < 400);
  const place = fc.oneof(fc.noBias(fc.nat(used.length - 1)), fc.noBias(fc.nat(Math.min(used.length - 1, 1200))));
  const value = fc.oneof(
    fc.integer(),
    fc.integer({ min: -40, max: 300 }),
    fc.constantFrom(0x7fffffff, 0x7ff80000, 0x50000000, 0x08000000, 0),
  );
  let refusals = 0;
  for (const changes of fc.sample(fc.array(fc.tuple(place, value), { minLength: 1, maxLength: 4 }), {
    seed: 7,
    numRuns: RUNS,
  })) {
    const bad = words.slice();
    for (const [at, word] of changes) bad[used[at]] = word;
    try {
      readEverything(open(new Uint8Array(bad.buffer)));
    } catch (error) {
      if (!(error instanceof GussetError) || !NAMED_FAULTS.includes(error.code)) throw error;
      refusals++;
    }
  }
  return refusals;
}

function built(scheme) {
  const source = buildRst({
    scheme,
    types: { 1: { number: 185, corners: 8 }, 2: { number: 181, keyopts: { 8: 1 }, corners: 4 } },
    nodes: CUBE,
    elements: [
      { id: 1, nodes: counting(8) },
      { id: 2, type: 2, nodes: counting(4) },
    ],
    sections: { 1: itemsOf(34, { 2: 2, 6: 1 }) },
    components: [[1, "BASE", [1, -4]]],
    sets: [
      {
        solution: counting(6),
        subset: [2, 3],
        reactions: [[1, 5]],
        elements: [
          { ENS: -48, ENF: -24 },
          { ENS: -96, EUL: counting(14) },
        ],
      },
    ],
  });
  const bytes = Buffer.alloc(source.size);
  source.read(bytes, 0);
  return bytes;
}

describe("a file that is no good result", () => {
  it.each([
    [/empty/, Buffer.alloc(0)],
    [/text/, Buffer.from("/PREP7\r\nET,1,185\r\n")],
    [/LFS/, Buffer.from("version https://git-lfs.github.com/spec/v1\n")],
    [/compressed/, gzipSync(built(0))],
    [/big-endian/, built(0).swap32()],
    [/\.full/, encodeRecord(itemsOf(100, { 1: 4 }), FLAGS.int)],
    [/does not begin/, Buffer.alloc(99, 200)],
  ])("is called foreign: %s", (message, bytes) => {
    expect(() => open(bytes)).toThrow(failure("result_foreign", message));
  });

  it("is named if it is missing, a folder, or one too few", () => {
    expect(() => openResult({ path: `${tmpdir()}/no/such`, name: "mine.rst" })).toThrow(
      failure("file_missing", /mine\.rst/),
    );
    expect(() => openResult(tmpdir())).toThrow(failure("result_foreign", /folder/));
    expect(() => openResult([])).toThrow(failure("result_files_invalid"));
  });

  it("is called cut wherever it is cut", () => {
    const good = built(0);
    readEverything(open(good));
    for (let length = 1; length < good.length; length += length < 900 ? 1 : 97) {
      expect(() => open(good.subarray(0, length))).toThrow(failure("result_truncated"));
    }
  });

  it("is called damaged, not cut, for a pointer or a length beyond its end", () => {
    for (const word of [103, 103 + 1 + 16]) {
      const bad = built(0);
      bad.writeInt32LE(1e8, 4 * word);
      expect(() => open(bad)).toThrow(failure("result_damaged"));
    }
  });

  it.each(["bits", "windowed", "grouped"])(
    "with %s records gives an answer or a named error when corrupted",
    (scheme) => {
      expect(countRefusals(built(FLAGS[scheme]))).toBeGreaterThan(0);
    },
  );
});

describeShared("a corrupted file of MAPDL's", () => {
  it.each([
    "static.rst",
    "vm1.rst",
    "file_cyclic.rst",
    "layered_all_output.rst",
    "mixed_shell_solid_with_contact.rst",
    "post_beam_result_01.rst",
    "thermal_stress_v13.rst",
  ])("%s gives an answer or a named error", (name) => {
    const good = readFileSync(sharedPath("results", name));
    expect(countRefusals(good)).toBeGreaterThan(0);
    for (const length of fc.sample(fc.integer({ min: 1, max: good.length - 2 ** 16 }), { seed: 7, numRuns: 20 })) {
      expect(() => open(good.subarray(0, length))).toThrow(failure("result_truncated"));
    }
  });
});
