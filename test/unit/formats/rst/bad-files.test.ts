import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { GussetError } from "../../../../core/errors.js";
import { memoryBytes } from "../../../../engine/formats/bytes/byte-source.js";
import { openResult, openResultBytes } from "../../../../engine/formats/open-result.js";
import { withWordEdits, wordEdits } from "../../../fuzz/damage.js";
import { readEveryRecord } from "../../../fuzz/targets/result-files.js";
import { describeShared, sharedPath } from "../../../support/shared.js";
import { encodeRecord, failure, FLAGS, itemsOf, smallRst } from "./build-rst.js";

const NAMED_FAULTS = ["result_damaged", "result_truncated", "result_foreign", "result_layout_unknown", "not_supported"];
const open = (bytes) => openResultBytes([memoryBytes("given.rst", bytes)]);

/** Changes a few words, and counts the reads that end in a named error. */
function countRefusals(good) {
  let refusals = 0;
  for (const edits of fc.sample(wordEdits, { seed: 7, numRuns: 60 })) {
    try {
      readEveryRecord(open(withWordEdits(good, edits)));
    } catch (error) {
      if (!(error instanceof GussetError) || !NAMED_FAULTS.includes(error.code)) throw error;
      refusals++;
    }
  }
  return refusals;
}

describe("a file that is no good result", () => {
  it.each([
    [/empty/, Buffer.alloc(0)],
    [/text/, Buffer.from("/PREP7\r\nET,1,185\r\n")],
    [/LFS/, Buffer.from("version https://git-lfs.github.com/spec/v1\n")],
    [/compressed/, gzipSync(smallRst(0))],
    [/big-endian/, smallRst(0).swap32()],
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
    const good = smallRst(0);
    readEveryRecord(open(good));
    for (let length = 1; length < good.length; length += length < 900 ? 1 : 97) {
      expect(() => open(good.subarray(0, length))).toThrow(failure("result_truncated"));
    }
  });

  it("is called damaged, not cut, for a pointer or a length beyond its end", () => {
    for (const word of [103, 103 + 1 + 16]) {
      const bad = smallRst(0);
      bad.writeInt32LE(1e8, 4 * word);
      expect(() => open(bad)).toThrow(failure("result_damaged"));
    }
  });

  it.each(["bits", "windowed", "grouped"])(
    "with %s records gives an answer or a named error when corrupted",
    (scheme) => {
      expect(countRefusals(smallRst(FLAGS[scheme]))).toBeGreaterThan(0);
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
