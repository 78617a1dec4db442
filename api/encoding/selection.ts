import type { Format, Schemas } from "../../core/contract.js";
import { notSupported } from "../../core/errors.js";
import { componentBlock } from "../../engine/formats/cdb/write-archive.js";
import { encode, Encoded, textChunks } from "./encoded.js";

type Selection = Schemas["SelectionSummary"] & { readonly ids: Int32Array };

/** A name from a file or a host may be any text, and must stay one field of the command. */
const componentName = (name: string) =>
  name
    .toUpperCase()
    .replace(/\W/g, "_")
    .replace(/^(?=\d)/, "N");

/** As plain text, it is a CMBLOCK. */
export async function encodeSelection(selection: Selection, format: Format): Promise<Encoded> {
  if (format !== "text") return encode(format, selection);
  const { name, kind, ids } = selection;
  if (kind !== "node" && kind !== "element") {
    throw notSupported(`A CMBLOCK of the kind ${kind}`, "Select its nodes or elements, and name those.");
  }
  const lines = componentBlock(componentName(name), kind, ids.slice().sort());
  return new Encoded(format, textChunks(lines.map((line) => `${line}\n`)));
}
