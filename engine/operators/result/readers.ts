import { FieldsContainer } from "../../../core/data/index.js";
import type { ResultSource } from "../../data/result-source.js";
import { FORCE_PARTS } from "../../post/read-options.js";
import { availableResults } from "../../post/read-result.js";
import { DPF_RESULTS, type ResultDefinition } from "../../post/results/definitions.js";
import { type Operator, operator, type Pins, sourceOf, type ValuesOf } from "../framework/index.js";
import { type ReaderInputs, readerPins, readWithPins } from "./reader-pins.js";

function summaryOf({ name, quantity, location, isInvariant }: ResultDefinition): string {
  const order = isInvariant && quantity.location !== "Nodal" ? " Components are averaged first." : "";
  return `Reads the ${name.replaceAll("_", " ")}, by default at the location ${location}.${order}`;
}

function reader<const P extends Pins>(
  definition: ResultDefinition,
  ownPins: P,
  read = (source: ResultSource, inputs: ReaderInputs & ValuesOf<P>) => readWithPins(source, definition.name, inputs),
): Operator {
  return operator({
    name: `result.${definition.name}`,
    internal: definition.internal,
    summary: summaryOf(definition),
    inputs: { ...readerPins, ...ownPins } as typeof readerPins,
    outputs: { fields_container: { pin: 0, type: "fields_container" } },
    run: (inputs, context) => ({
      fields_container: read(sourceOf(inputs, context), inputs as ReaderInputs & ValuesOf<P>),
    }),
  });
}

const NO_ZONES = "Only fluid results have zones and phases. Use mesh_scoping.";

const fluidPins = {
  region_scoping: { pin: 25, type: ["scoping", "int32", "vector<int32>"], unsupported: NO_ZONES },
  qualifiers: { pin: 1000, type: "label_space", repeats: true, unsupported: NO_ZONES },
} as const;

const itemPins = {
  item_index: { pin: 10, type: "int32", optional: true, doc: "The sequence number, from 1." },
  num_components: { pin: 11, type: "int32", default: 1, doc: "How many items to read from there on." },
} as const;

const splitPin = {
  pin: 200,
  type: "bool",
  default: false,
  doc: "Adds the labels dof (0 force, 1 moment, 2 heat) and derivative_order (0 static, 1 damping, 2 inertia).",
} as const;

function readForceComponents(source: ResultSource, inputs: ReaderInputs): FieldsContainer {
  const held = availableResults(source).map(({ name }) => name);
  const split = new FieldsContainer();
  ["element_nodal_forces", "element_nodal_moments", "element_nodal_heat"].forEach((name, dof) => {
    if (!held.includes(name)) return;
    FORCE_PARTS.slice(1).forEach((forcePart, derivative_order) => {
      const part = readWithPins(source, name, inputs, { forcePart });
      for (const [labels, field] of part.entries()) split.add({ ...labels, dof, derivative_order }, field);
      split.timeFreqSupport = part.timeFreqSupport;
    });
  });
  return split.size > 0 ? split : readWithPins(source, "element_nodal_forces", inputs);
}

export const readers: readonly Operator[] = DPF_RESULTS.map((definition) => {
  const { name } = definition;
  switch (name) {
    case "velocity":
    case "temperature":
      return reader(definition, fluidPins);
    case "smisc":
    case "nmisc":
      return reader(definition, itemPins, (source, inputs) =>
        readWithPins(source, name, inputs, { item: inputs.item_index, itemCount: inputs.num_components }),
      );
    case "state_variable":
      return reader(definition, { item_index: itemPins.item_index }, (source, inputs) =>
        readWithPins(source, name, inputs, { item: inputs.item_index }),
      );
    case "element_nodal_forces":
      return reader(definition, { split_force_components: splitPin }, (source, inputs) =>
        inputs.split_force_components ? readForceComponents(source, inputs) : readWithPins(source, name, inputs),
      );
    default:
      return reader(definition, {});
  }
});
