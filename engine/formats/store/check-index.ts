// A checksum shows that an index is as its writer left it. This shows that it was a sound one.
import { isRecord } from "../../../core/data/wire/codec.js";
import type { BlockIndex, Extent, StoredNodal } from "./layout.js";

type Test = (json: unknown) => boolean;

const isCount: Test = (json) => Number.isSafeInteger(json) && (json as number) >= 0;
/** JSON writes NaN as null. */
const isNumber: Test = (json) => json === null || typeof json === "number";
const isText: Test = (json) => typeof json === "string";
const listOf =
  (test: Test): Test =>
  (json) =>
    Array.isArray(json) && json.every(test);
const optional =
  (test: Test): Test =>
  (json) =>
    json === undefined || test(json);
const eachOf =
  (test: Test): Test =>
  (json) =>
    isRecord(json) && Object.values(json).every(test);
const having =
  (members: Record<string, Test>): Test =>
  (json) =>
    isRecord(json) && Object.entries(members).every(([name, test]) => test(json[name]));

const isDofs = listOf(isText);
const hasRowForEachNode = ({ dofs, nodes, values }: StoredNodal) => values[1] === 2 * nodes[1] * dofs.length;

/** Whether it has the form of an index, with every array inside a file of that size. */
export function isBlockIndex(json: unknown, fileSize: number): json is BlockIndex {
  const arrayOf =
    (itemBytes: number): Test =>
    (extent) => {
      if (!listOf(isCount)(extent)) return false;
      const [position, length] = extent as Extent;
      return position + length <= fileSize && length % itemBytes === 0;
    };
  const bundle = listOf((part) => Array.isArray(part) && isText(part[0]) && arrayOf(1)(part[1]));
  const runs = { offsets: arrayOf(4), values: arrayOf(8) };
  const nodal = having({ dofs: isDofs, nodes: arrayOf(4), values: arrayOf(8) });
  const part = having({
    nodal: eachOf((stored) => nodal(stored) && hasRowForEachNode(stored as StoredNodal)),
    elements: eachOf(
      having({ ...runs, plies: optional(arrayOf(2)), surfaces: optional(arrayOf(1)), axes: optional(having(runs)) }),
    ),
  });
  const header = having({ analysis: isText, title: isText, dofs: isDofs, nodeCount: isCount, elementCount: isCount });
  const forms: Record<BlockIndex["block"], Test> = {
    model: having({ header, mesh: bundle, nodalAngles: optional(arrayOf(24)), properties: bundle }),
    state: having({ parameters: bundle, arrays: optional(bundle), selections: bundle }),
    set: having({
      set: having({ time: isNumber, step: isNumber, substep: isNumber }),
      real: part,
      imaginary: optional(part),
    }),
  };
  return Object.entries(forms).some(([block, test]) => isRecord(json) && json.block === block && test(json));
}
