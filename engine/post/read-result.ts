import { ElementShape, Field, FieldsContainer, type LabelSpace, Scoping } from "../../core/data/index.js";
import { GussetError } from "../../core/errors.js";
import { convertValues } from "../../core/units/index.js";
import type { ResultSource } from "../data/result-source.js";
import { coordinateSystem } from "../model/coordinates.js";
import { checkOptions } from "./check-options.js";
import { readParts } from "./complex-parts.js";
import { cyclicView } from "./cyclic/view.js";
import { invalidOption, unavailable } from "./errors.js";
import { withTensorShear } from "./invariants.js";
import { readTarget, type Request, skipsBeams, type Target, targetsOf } from "./locate.js";
import { indicesOf, narrow, resolveScopes } from "./mesh-scope.js";
import { availableResults, unitOfQuantity } from "./metadata.js";
import type { ReadOptions } from "./read-options.js";
import { poissonRatioOf } from "./reading/element-properties.js";
import { findResult, type ResultDefinition } from "./results/definitions.js";
import { resolveTimes } from "./time-scoping.js";

export { availableResults, resultInfoOf } from "./metadata.js";
export type { CyclicMode, ReadOptions, ResultLocation, TimeScoping } from "./read-options.js";
export { timeFreqSupportOf } from "./time-scoping.js";
export { meshOf } from "./cyclic/view.js";

function listHeld(source: ResultSource): string {
  const names = availableResults(source).map(({ name }) => name);
  return `It holds: ${names.join(", ")}. Add a suffix such as _X, _principal_1 or _von_mises for a scalar.`;
}

function definitionOf(source: ResultSource, name: string): ResultDefinition {
  const definition = findResult(name);
  if (definition) return definition;
  throw new GussetError("field_unknown", {
    kind: "not_found",
    message: `There is no result named "${name}".`,
    remedy: listHeld(source),
    details: { result: name },
  });
}

/** What one row of the quantity is, before anything is derived from it. */
function describe({ quantity }: ResultDefinition, source: ResultSource, options: ReadOptions) {
  const stored = unitOfQuantity(quantity, source.header);
  const { unit = stored } = options;
  if (unit !== stored && stored === "") {
    throw invalidOption(`${quantity.name} has no known unit to convert to ${unit}.`, "Leave the unit out.");
  }
  return (field: Field): Field => {
    const data = unit === stored ? field.data : convertValues(field.data, stored, unit);
    const described = field.with({ data, unit, isStrain: quantity.form === "strain" });
    return options.shear === "tensor" ? withTensorShear(described) : described;
  };
}

function requestOf(definition: ResultDefinition, source: ResultSource, options: ReadOptions): Request {
  const { quantity, derive = (field: Field) => field } = definition;
  const { axes = "global", location = definition.location, invariantsFirst } = options;
  const given = typeof axes === "number" && axes !== 0 ? coordinateSystem(source.properties(), axes) : axes;
  const described = describe(definition, source, options);
  // A component can be picked before averaging, which leaves less to average.
  const deriveFirst = invariantsFirst || !definition.isInvariant;
  return {
    quantity,
    location,
    system: typeof given === "object" && quantity.form !== "scalar" ? given : undefined,
    before: (field) => (deriveFirst ? derive(described(field)) : described(field)),
    after: (field) => (deriveFirst ? field : derive(field)),
  };
}

/** The ν for an equivalent strain, if all the elements share one. */
function sharedPoissonRatio(source: ResultSource, { quantity }: Request, { indices }: Target): number | undefined {
  const { mat, elshape } = source.mesh().properties;
  const materials = new Set<number>();
  for (const element of indices) if (elshape[element] !== ElementShape.Contact) materials.add(mat?.[element]);
  const ratios = new Set([...materials].map((material) => quantity.poissonRatio ?? poissonRatioOf(source, material)));
  const [ratio] = ratios;
  return ratios.size === 1 && !Number.isNaN(ratio) ? ratio : undefined;
}

/** Called when nothing was found anywhere on the mesh. */
function nothingFound(source: ResultSource, { name, quantity }: ResultDefinition, options: ReadOptions) {
  if (!quantity.isIn(source.header)) return unavailable(`The result has no ${name}.`, listHeld(source));
  const hasBeams = source.mesh().properties.elshape.includes(ElementShape.Beam);
  const remedies = [
    "Choose a set that has it, or solve with that output on (OUTRES).",
    skipsBeams(quantity, options) && hasBeams && "Line elements are read only if beams is true.",
    options.ply !== undefined && `Check that there is a ply ${options.ply}.`,
  ];
  return unavailable(`The sets that were read have no ${name}.`, remedies.filter(Boolean).join(" "));
}

/**
 * Reads a result by DPF's name. Labels are `time`, then `complex`, those of a container of scopings, `stage`,
 * `base_sector` and `elshape` where they apply. docs/results.md has the conventions.
 */
export function readResult(stored: ResultSource, name: string, given: ReadOptions = {}): FieldsContainer {
  checkOptions(given);
  const definition = definitionOf(stored, name);
  const { source, options, sectors, widen } = cyclicView(stored, definition, given);
  const { instants, support } = resolveTimes(source, options);
  const mesh = source.mesh();
  const request = requestOf(definition, source, options);
  const averageOver = options.averageOver && widen(new Scoping({ location: "Elemental", ids: options.averageOver }));
  const counted = averageOver && indicesOf(averageOver.ids, mesh.elementScoping);
  const scopes = resolveScopes(mesh, options, widen).flatMap((scope) => sectors.map((part) => narrow(scope, part)));
  const targets = scopes.flatMap((scope) => targetsOf(mesh, request, options, scope, counted));
  const isComplex = instants.some(({ shares }) => shares.some(({ set }) => set.complex));

  const entries: [LabelSpace, Field][] = [];
  let isStored = targets.length === 0 && definition.quantity.isIn(source.header);
  for (const instant of instants) {
    for (const target of targets) {
      const parts = readParts(definition, options, instant, isComplex, (terms) =>
        readTarget({ source, mesh, terms, options }, request, target),
      );
      for (const { labels, field } of parts) {
        isStored ||= field !== undefined;
        if (!field?.size) continue;
        const poissonRatio = field.isStrain ? sharedPoissonRatio(source, request, target) : undefined;
        const named = field.with({ name: definition.name, support: mesh, poissonRatio });
        entries.push([{ time: instant.label, ...labels, ...target.labels }, named]);
      }
    }
  }
  const isScoped = options.scoping || options.selection !== undefined || counted;
  if (!isStored || (entries.length === 0 && !isScoped)) throw nothingFound(source, definition, options);
  if (entries.length > 0) return new FieldsContainer({ entries, timeFreqSupport: support });

  const { componentCount } = definition.quantity;
  const empty = request.after(request.before(new Field({ location: request.location, componentCount })));
  const field = empty.with({ name: definition.name, support: mesh });
  return new FieldsContainer({
    entries: instants.map(({ label }) => [{ time: label }, field]),
    timeFreqSupport: support,
  });
}
