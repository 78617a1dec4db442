import type { Element, ElementSetup } from "../element-type.js";

/** A BFE with one value gives it to every node. */
function complete(values: Float64Array): void {
  if (values.subarray(1).every(Number.isNaN)) values.fill(values[0]);
}

/** At each node of a plugin's element. One with no shape has no corners, so each of its nodes is a location. */
export function bodyLoadAtNodes(element: Element, { positions, topology }: ElementSetup, label: string): Float64Array {
  const values = new Float64Array(positions.length);
  const hasShape = topology.nodeCount === positions.length;
  element.bodyLoad(label, values, hasShape ? undefined : { nodes: [...positions.keys()], complete });
  return values;
}
