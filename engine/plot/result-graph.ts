/** Graphs of a stored result: over its sets, or along a path. */
import { type Field, Scoping } from "../../core/data/index.js";
import { sequence } from "../../core/data/arrays.js";
import { layerCountOf } from "../../core/data/shell-layers.js";
import type { operations } from "../../core/generated/contract.js";
import type { ResultSource } from "../data/result-source.js";
import { add, distance, scale, subtract, vectorAt } from "../numerics/dense/index.js";
import { invalidOption, unavailable } from "../post/errors.js";
import { interpolateField, PointLocator } from "../post/mesh/index.js";
import { meshOf, type ReadOptions } from "../post/read-result.js";
import { hasModes, resolveTimes } from "../post/time-scoping.js";
import { unitOf } from "../../core/units/index.js";
import { findResult } from "../post/results/definitions.js";
import type { Drawing } from "./flat/marks.js";
import { type Curve, drawGraph } from "./graph.js";
import { checkPictureOptions, readingOf } from "./options.js";
import { ifHeld, instantText, isComplex, readScalar, scalarName } from "./result-values.js";
import { resultTitle, withUnit } from "./wording.js";

export type GraphOptions = NonNullable<operations["getResultGraph"]["parameters"]["query"]>;

interface Plotted {
  readonly curves: Curve[];
  readonly across: string;
  readonly unit: string;
  readonly notes: string[];
}

const MOST_CURVES = 16;

/** NaN where there are none. */
const largestOf = (values: readonly number[]) =>
  values.reduce((best, value) => (Math.abs(value) > Math.abs(best) || Number.isNaN(best) ? value : best), NaN);

function boundOf(fields: readonly Field[], sign: 1 | -1): number {
  let bound = -Infinity;
  for (const { data } of fields) for (const value of data) if (sign * value > bound) bound = sign * value;
  return Number.isFinite(bound) ? sign * bound : NaN;
}

/** What each curve takes from a set. */
function pickersOf({ nodes, elements }: GraphOptions): [name: string, pick: (fields: Field[]) => number][] {
  const ids = nodes ?? elements;
  if (!ids) return [["Maximum", (fields) => boundOf(fields, 1)], ["Minimum", (fields) => boundOf(fields, -1)]]; // prettier-ignore
  if (ids.length > MOST_CURVES) throw invalidOption(`${ids.length} curves are too many.`, `Give up to ${MOST_CURVES}.`);
  return ids.map((id) => [
    `${nodes ? "Node" : "Element"} ${id}`,
    (fields) => largestOf(fields.flatMap((field) => (field.scoping.has(id) ? [...field.entityById(id)] : []))),
  ]);
}

function historyOf(source: ResultSource, name: string, options: GraphOptions): Plotted {
  const { nodes, elements, phase } = options;
  const { analysis } = source.header;
  const { isInvariant, quantity } = findResult(name) ?? {};
  const usual = isInvariant || quantity?.nonlinear || name.endsWith("_eqv") ? "real" : "amplitude";
  const complex = options.complex ?? (isComplex(source) && phase === undefined ? usual : undefined);
  const ids = nodes ?? elements;
  const location = ids && (nodes ? "Nodal" : "Elemental");
  const reading = { ...readingOf({ sets: "all", ...options, complex }), location } satisfies ReadOptions;
  const scoping = ids && new Scoping({ location, ids: [...new Set(ids)] });
  const { instants, support } = resolveTimes(source, reading);
  const sets = instants.map(({ shares }) => shares[0].set);
  const pickers = pickersOf(options);
  let unit = "";
  // A set at a time, so that the envelope of a long analysis needs no more memory than one of them.
  const rows = sets.map(({ id }) => {
    const { fields = [] } = ifHeld(() => readScalar(source, name, { ...reading, scoping, sets: [id] })) ?? {};
    unit ||= fields[0]?.unit ?? "";
    return pickers.map(([, pick]) => pick(fields));
  });
  const curves = pickers.map(([label], k) => {
    const held = sets.flatMap((set, at) => (Number.isNaN(rows[at][k]) ? [] : [{ set, value: rows[at][k] }]));
    if (held.length === 0)
      throw unavailable(`${ids ? label : "The result"} has no ${name}.`, "Check the name, the ids and OUTRES.");
    const x = held.map(({ set }) => (hasModes(source.header) ? set.id : set.time));
    return { name: label, x, y: held.map(({ value }) => value) };
  });
  const across = analysis === "harmonic" ? "Frequency (Hz)" : withUnit("Time", support.unit);
  const notes = complex ? [`Complex: ${complex}`] : phase === undefined ? [] : [`Phase ${phase}°`];
  return { curves, unit, notes, across: hasModes(source.header) ? "Mode" : across };
}

function pointsAlong(path: readonly number[], divisions: number) {
  if (path.length < 6 || path.length % 3 !== 0) {
    throw invalidOption(`${path.length} numbers are not a path.`, "Give x, y and z of two or more points.");
  }
  const points = path.slice(0, 3);
  const lengths = [0];
  for (let leg = 1; 3 * leg < path.length; leg++) {
    const [from, to, before] = [vectorAt(path, leg - 1), vectorAt(path, leg), lengths.at(-1)!];
    for (let k = 1; k <= divisions; k++) {
      points.push(...add(from, scale(subtract(to, from), k / divisions)));
      lengths.push(before + (distance(from, to) * k) / divisions);
    }
  }
  return { points: Float64Array.from(points), lengths };
}

/** How far outside an element a point may lie, as a share of its size: a curved border lies outside its chords. */
const PATH_TOLERANCE = 0.02;

function pathOf(source: ResultSource, name: string, options: GraphOptions): Plotted {
  const reading = readingOf(options);
  if (resolveTimes(source, reading).instants.length > 1) throw invalidOption("A path shows one set.", "Give one.");
  const { points, lengths } = pointsAlong(options.path!, options.divisions ?? 100);
  const mesh = meshOf(source, reading);
  const located = new PointLocator(mesh, { tolerance: PATH_TOLERANCE }).locate(points);
  const fields = readScalar(source, name, reading);
  const samples = fields.fields.map((field) => interpolateField(mesh, field, located, sequence(lengths.length, 1)));
  const hasSides = samples.some((field) => field.size > 0 && layerCountOf(field.shellLayers) > 1);
  const curves = (hasSides ? ["Top", "Bottom"] : [""]).map((label) => ({
    name: label,
    x: lengths,
    y: lengths.map((_, k) => {
      const layers = samples.find((field) => field.scoping.has(k + 1))?.entityById(k + 1);
      return layers?.at(label === "Top" ? -1 : 0) ?? NaN;
    }),
  }));
  if (curves[0].y.every(Number.isNaN)) {
    throw invalidOption("No point of the path lies in an element that has the result.", "Move it into the model.");
  }
  const across = withUnit("Distance along the path", unitOf("length", source.header.unitSystem));
  return { curves, across, unit: fields.at(0).unit, notes: [instantText(source, reading)] };
}

export function resultGraph(source: ResultSource, given: string, options: GraphOptions = {}): Drawing {
  checkPictureOptions(options);
  const { width = 900, height = 540, title = source.header.title, min, max, logX, logY, path, selection } = options;
  if ([path, options.nodes, options.elements].filter(Boolean).length > 1) {
    throw invalidOption("A graph is of nodes, of elements or of a path.", "Give only one of them.");
  }
  if (!path && options.times !== undefined) {
    throw invalidOption("A history is not taken at one time.", "Leave the time out, or give a path.");
  }
  const name = scalarName(given);
  const { curves, across, unit, notes } = (path ? pathOf : historyOf)(source, name, options);
  const all = [...notes, ...(selection === undefined ? [] : [`Selection ${selection}`])];
  const y = { label: withUnit(resultTitle(name), unit), min, max, log: logY };
  const heading = { title: title.trim() || resultTitle(name), notes: [all.join("  ·  ")] };
  return drawGraph({ ...heading, curves, x: { label: across, log: logX }, y }, { width, height });
}
