import { readFileSync } from "node:fs";
import type { FieldsContainer } from "../../../core/data/index.js";
import { GussetError } from "../../../core/errors.js";
import { writePieces } from "../../formats/vtk/index.js";
import { invalidPinValue } from "../fields/errors.js";
import { atSets } from "../fields/labels.js";
import { type Operator, operator } from "../framework/index.js";
import { prefixed } from "../framework/pins.js";
import { parseCsv } from "./csv-reader.js";
import { csvLines } from "./csv-writer.js";

const CHUNK_CHARACTERS = 1 << 16;

function* inChunks(lines: Iterable<string>): Iterable<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += line;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** A refusal names the file as the user gave it, not by its real path. */
function readCsv(path: string, file: string): FieldsContainer {
  try {
    return parseCsv(readFileSync(path));
  } catch (cause) {
    if (cause instanceof GussetError) throw prefixed(cause, file).at({ file });
    const { code } = cause as NodeJS.ErrnoException;
    if (!code) throw cause;
    throw new GussetError(code === "ENOENT" ? "file_missing" : "file_unreadable", {
      message: `The file "${file}" cannot be read (${code}).`,
      remedy: "Check its name, and upload it if it is not in the working folder. Split one of over 500 MB.",
      details: { file },
      cause,
    });
  }
}

const fieldToCsv = operator({
  name: "serialization.field_to_csv",
  summary: "Writes fields as a table, one line a row.",
  inputs: {
    field_or_fields_container: { pin: 0, type: "fields_container" },
    file_path: { pin: 1, type: "string" },
    storage_type: {
      pin: 2,
      type: "int32",
      default: 0,
      values: [0, 1],
      doc: "1 gives each row of a matrix its own line; such a file cannot be read back.",
    },
  },
  outputs: {},
  run({ field_or_fields_container: container, file_path, storage_type }, { files }) {
    writePieces(files.resolve(file_path, "write"), inChunks(csvLines(container, storage_type === 1)));
    return {};
  },
});

const csvToField = operator({
  name: "serialization.csv_to_field",
  summary: "Reads a file of field_to_csv, or any table with an id column and columns of values.",
  inputs: {
    time_scoping: { pin: 0, type: "scoping", optional: true, doc: "The sets to keep; all by default." },
    data_sources: { pin: 4, type: "data_sources", doc: "One file." },
  },
  outputs: { fields_container: { pin: 0, type: "fields_container" } },
  run({ time_scoping, data_sources }, { files }) {
    if (data_sources.files.length !== 1) {
      throw invalidPinValue("data_sources", `There are ${data_sources.files.length} files.`, "Name exactly one.");
    }
    const [{ path }] = data_sources.files;
    const container = readCsv(files.resolve(path, "read"), path);
    return { fields_container: time_scoping ? atSets(container, time_scoping) : container };
  },
});

export const csvOperators: readonly Operator[] = [fieldToCsv, csvToField];
