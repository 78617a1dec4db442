// Operators for a Python block. They find a deck's solves under the names that MAPDL's result files would have.
import { DataSources } from "../../../core/data/index.js";
import { fromWire } from "../../../core/data/wire.js";
import { StreamsContainer, StreamsPool } from "../../data/streams.js";
import { openResult } from "../../formats/open-result.js";
import { createOperatorRegistry } from "../../operators/built-in.js";
import type { OperatorContext } from "../../operators/framework/index.js";
import { type DeclaredOperator, pythonOperator } from "../../operators/python/custom-operators.js";
import { dpfRequests, forPython } from "../../operators/python/dpf-requests.js";
import { type ReadOptions, readResult } from "../../post/read-result.js";
import type { Interpreter } from "../core/interpreter.js";
import { currentContents, currentOrigin, findOrigin, openOrigin, sourceOf } from "../post1/database.js";

/** Stands for the result that SET reads. */
const CURRENT = "<current result>";

export function resultRequests(context: Interpreter) {
  const pool = new StreamsPool(openResult);
  const registry = createOperatorRegistry();
  const solveNamed = (path: string) => {
    const origin = path === CURRENT ? currentOrigin(context) : findOrigin(context, path);
    return origin && (path === CURRENT || "solve" in origin) ? origin : undefined;
  };
  const surroundings: OperatorContext = {
    files: {
      resolve: (path, access) => (access === "read" && solveNamed(path) ? path : context.workspace.resolve(path)),
    },
    streams: {
      open(dataSources) {
        const origin = dataSources.resultPaths.length === 1 ? solveNamed(dataSources.resultPaths[0]) : undefined;
        return origin
          ? new StreamsContainer({ dataSources }).addStream(openOrigin(context, origin))
          : pool.open(dataSources);
      },
    },
  };
  const requests = {
    ...dpfRequests(surroundings, registry),
    currentResult: () => forPython(DataSources.of(CURRENT)),
    /** For `dpf.load_library` in a block. */
    addOperator(declared: DeclaredOperator) {
      if (!registry.find(declared.name)) registry.add(pythonOperator(declared));
    },
    /** The step and the substep of each set. */
    sets: () => openOrigin(context, currentOrigin(context)).sets.map(({ step, substep }) => [step, substep]),
    /** At the nodes. Sets count from 1. */
    readSet({ name, set }: { name: string; set: number }) {
      const options = { sets: [set], location: "Nodal", shellLayer: "top", splitShells: false } as const;
      return forPython(readResult(openOrigin(context, currentOrigin(context)), name, options).at(0));
    },
    /** Of the set that POST1 holds. */
    readResult({ name, options, scoping }: { name: string; options: ReadOptions; scoping: unknown }) {
      const source = sourceOf(context, currentContents(context));
      const scoped = { ...options, scoping: fromWire(scoping) as ReadOptions["scoping"], splitShells: false };
      return forPython(readResult(source, name, scoped).at(0));
    },
  };
  return { requests, release: () => pool.releaseHandles() };
}
