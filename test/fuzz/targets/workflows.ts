import fc from "fast-check";
import { StreamsContainer } from "../../../engine/data/streams.js";
import { toWire } from "../../../core/data/wire.js";
import { Workspace } from "../../../engine/base/workspace.js";
import { memoryBytes } from "../../../engine/formats/bytes/byte-source.js";
import { openResultBytes } from "../../../engine/formats/open-result.js";
import { createOperatorRegistry } from "../../../engine/operators/built-in.js";
import { runWorkflow } from "../../../engine/operators/workflow/index.js";
import { jsonEdits, pick, withJsonEdits } from "../damage.js";
import { lazy } from "../outcome.js";
import { solvedFile } from "./result-files.js";

const registry = createOperatorRegistry();
const streams = lazy(() => StreamsContainer.of(openResultBytes([memoryBytes("solved", solvedFile())])));

const field = (value) => ({ type: "field", value });
const scoping = (location, ids) => ({ type: "scoping", value: { location, ids } });
const INTEGERS = [0, 1, 1, 2, 3, -1, 99, 2 ** 31 - 1];

const solved = { streams_container: { input: "source" } };
const onMesh = { mesh: { from: "mesh" } };

/** Operators that read the solved result, for other operators to take from. */
const READERS = {
  u: { operator: "result.displacement", inputs: solved },
  s: { operator: "result.stress", inputs: solved },
  mesh: { operator: "mesh.mesh_provider", inputs: solved },
  times: { operator: "metadata.time_freq_provider", inputs: solved },
  meshes: { operator: "mesh.split_mesh", inputs: { ...onMesh, property: "mat" } },
  scopings: { operator: "scoping.split_on_property_type", inputs: onMesh },
};
const tagged = (type, values) => values.map((value) => ({ type, value }));

const SOURCES = {
  bool: [true, false],
  int32: tagged("int32", INTEGERS),
  double: tagged("double", [...INTEGERS, 0.5, 1e300]),
  string: ["", "Nodal", "Elemental", "ElementalNodal", "time", "mat", "ROOT", "mm", "out.csv", "constructor"],
  "vector<int32>": tagged("vector<int32>", [[], [1], [2, 1, 1], [-1, 99]]),
  "vector<double>": tagged("vector<double>", [[], [0.5], [0, 0, 0], [1.5, 2, 3]]),
  field: [
    field({ data: [] }),
    field({ ids: [1, 2], data: [1, -2] }),
    field({ componentCount: 3, ids: [5, 99], data: [0, 0, 0, 0.5, 0.5, 0.5] }),
    field({ componentCount: 6, location: "Elemental", ids: [1], data: [1, 2, 3, 4, 5, 6] }),
    field({ location: "ElementalNodal", ids: [1, 2], offsets: [0, 1, 3], data: [1, 2, 3] }),
  ],
  scoping: [scoping("Nodal", [1, 5, 99]), scoping("Elemental", [1, 3]), scoping("Nodal", [])],
  fields_container: [{ from: "u" }, { from: "s" }],
  meshed_region: [{ from: "mesh" }],
  meshes_container: [{ from: "meshes" }],
  scopings_container: [{ from: "scopings" }],
  property_field: tagged("property_field", [{ ids: [1, 2], data: [1, 2] }]),
  label_space: tagged("label_space", [{ time: 1 }, { mat: 9 }]),
  time_freq_support: [{ from: "times" }],
  streams_container: [{ result: "solved" }],
};
const anySource = pick(...Object.values(SOURCES).flat());

function inputsFor({ inputs }) {
  const entries = inputs
    .filter(({ unsupported }) => !unsupported)
    .map(({ name, types, optional, repeats, values }) => {
      const fitting = values ?? types.flatMap((type) => SOURCES[type] ?? []);
      const source =
        fitting.length > 0
          ? pick(...fitting)
          : optional || types.includes("data_sources")
            ? fc.constant(undefined)
            : anySource;
      const isWanted = !optional || types.includes("streams_container");
      return [
        repeats ? `${name}1` : name,
        isWanted ? source : fc.oneof({ weight: 1 + (inputs.length >> 1), arbitrary: fc.constant(undefined) }, source),
      ];
    });
  return fc.record(Object.fromEntries(entries));
}

function workflowOf(operator, inputs) {
  const linksIn = (own) =>
    Object.values(own).flatMap((source) =>
      source?.from ? [source.from, ...linksIn(READERS[source.from].inputs)] : [],
    );
  const readers = linksIn(inputs).map((id) => [id, READERS[id]]);
  return {
    inputs: readers.length > 0 ? { source: { default: { result: "solved" } } } : {},
    operators: { ...Object.fromEntries(readers), it: { operator, inputs } },
    outputs: { out: { from: "it" } },
  };
}

const graph = pick(...registry.list()).chain(({ specification }) =>
  inputsFor(specification).map((inputs) => workflowOf(specification.name, inputs)),
);

/** Any operator on inputs of the types that it takes, in a workflow whose JSON may be spoilt anywhere. */
export const workflows = {
  input: fc
    .tuple(graph, fc.oneof(fc.constant([]), jsonEdits))
    .map(([workflow, edits]) => withJsonEdits(workflow, edits)),
  run(workflow, folder) {
    const workspace = new Workspace(folder, { confined: true });
    const values = runWorkflow(workflow, {
      registry,
      resolve: streams,
      files: { resolve: (path) => workspace.resolve(path) },
    });
    for (const value of Object.values(values)) toWire(value, true);
  },
};
