// The values of an item, as the database, the controls and the selected elements make them.
import { ElementShape, type Field, Scoping } from "../../../core/data/index.js";
import { GussetError, notSupported } from "../../../core/errors.js";
import type { CoordinateSystem } from "../../data/properties.js";
import type { ResultSource } from "../../data/result-source.js";
import { coordinateSystem } from "../../model/coordinates.js";
import { NodalAverager } from "../../post/averaging/nodal-averager.js";
import { elementalMean } from "../../post/averaging/to-elements.js";
import { type ErrorEstimate, estimateError } from "../../post/error-estimate.js";
import { failureIndex } from "../../post/failure.js";
import { component } from "../../post/invariants.js";
import { lineItem } from "../../post/line-items.js";
import { type ReadOptions, readResult, type ResultLocation } from "../../post/read-result.js";
import { type Context, textOf } from "../core/index.js";
import { type Controls, controlsOf } from "./controls.js";
import { type Contents, currentContents, sourceOf } from "./database.js";
import { findItem, type NamedItem } from "./items.js";

/** All that decides the values of an item, as plain data. */
export interface Viewpoint {
  readonly contents: Contents;
  readonly controls: Controls;
  readonly system?: CoordinateSystem;
  /** The selected elements, unless all are. */
  readonly elements?: Int32Array;
}

/** A deck that asks for this many single nodes will ask for more, so the whole field is read and kept. */
const SINGLE_READS = 6;
const KEPT_FIELDS = 24;

export class View {
  readonly source: ResultSource;
  readonly #fields = new Map<string, Field | undefined>();
  readonly #estimates = new Map<string, ErrorEstimate>();
  #singleReads = 0;

  constructor(
    private readonly context: Context,
    readonly viewpoint: Viewpoint,
  ) {
    this.source = sourceOf(context, viewpoint.contents);
  }

  get options(): ReadOptions {
    const { controls, system, elements } = this.viewpoint;
    const { shell, layer, invariantsFirst, poissonRatio, forcePart } = controls;
    return {
      axes: controls.axes === "solution" ? "solution" : (system ?? "global"),
      shellLayer: shell,
      ply: typeof layer === "number" && layer > 0 ? layer : undefined,
      averageOver: elements,
      splitShells: false,
      ...{ invariantsFirst, poissonRatio, forcePart },
    };
  }

  /** Undefined if no selected element or node has the item. */
  field(item: NamedItem, location: ResultLocation, more: ReadOptions = {}): Field | undefined {
    const key = JSON.stringify([item, location, more]);
    if (!this.#fields.has(key)) {
      if (this.#fields.size >= KEPT_FIELDS) this.#fields.clear();
      this.#fields.set(key, this.#read(item, location, more));
    }
    return this.#fields.get(key);
  }

  atNode(item: NamedItem, node: number, more: ReadOptions = {}): number | undefined {
    const isKnown = this.source.mesh().nodeScoping.has(node);
    const isSingle = isKnown && item.kind === "result" && this.#singleReads++ < SINGLE_READS;
    const scoping = new Scoping({ ids: [node] });
    return valueIn(isSingle ? this.#read(item, "Nodal", { ...more, scoping }) : this.field(item, "Nodal", more), node);
  }

  /** A result by DPF's name, with all its components. */
  result(name: string, location: ResultLocation, more: ReadOptions = {}): Field | undefined {
    if (this.viewpoint.controls.layer === "FCMAX" && /stress|strain/.test(name)) {
      throw notSupported("Any result but a failure criterion under LAYER,FCMAX", "Choose a layer by its number.");
    }
    // Line elements would spoil the average at the nodes that they share with solids and shells.
    const beams = location !== "Nodal" || this.#hasOnlyLines();
    try {
      const field = readResult(this.source, name, { ...this.options, beams, location, ...more }).at(0);
      return field.size > 0 ? field : undefined;
    } catch (error) {
      if (error instanceof GussetError && error.code === "result_unavailable" && !error.details.ply) return undefined;
      throw error;
    }
  }

  estimate(physics: "structural" | "thermal"): ErrorEstimate {
    const estimate = this.#estimates.get(physics) ?? estimateError(this.source, physics, this.viewpoint.elements);
    this.#estimates.set(physics, estimate);
    return estimate;
  }

  #hasOnlyLines(): boolean {
    const mesh = this.source.mesh();
    const { elshape } = mesh.properties;
    const isBody = (id: number) =>
      [ElementShape.Solid, ElementShape.Shell].some((shape) => shape === elshape[mesh.elementIndex(id)]);
    return !(this.viewpoint.elements ?? mesh.elementIds).some(isBody);
  }

  #read(item: NamedItem, location: ResultLocation, more: ReadOptions): Field | undefined {
    if (item.kind === "result") {
      const field = this.result(item.name, location, { item: item.sequence, ...more });
      return field && item.component !== undefined ? component(field, item.component) : field;
    }
    const { elements, controls } = this.viewpoint;
    if (item.kind === "line") return lineItem(this.source, item.record, item.sequence, elements);
    if (item.kind === "error") return this.estimate(item.physics)[item.measure];
    const { materials } = this.context.model.properties;
    const options = { ...this.options, ...more, worstPly: controls.layer === "FCMAX" };
    const atCorners = failureIndex(this.source, item.criterion, materials, options);
    if (location !== "Nodal")
      return location === "Elemental" ? elementalMean(atCorners, this.source.mesh()) : atCorners;
    const averager = new NodalAverager(this.source.mesh(), atCorners);
    averager.add(atCorners);
    return averager.finish({ midsideNodes: more.midsideNodes ?? true });
  }
}

export function valueIn(field: Field | undefined, id: number): number | undefined {
  const value = field?.scoping.has(id) ? field.entityById(id)[0] : NaN;
  return Number.isNaN(value) ? undefined : value;
}

export function viewpointOf(context: Context): Viewpoint {
  const { elements, properties } = context.model;
  const controls = { ...controlsOf(context) };
  const { axes } = controls;
  const system = axes === "solution" || axes === 0 ? undefined : structuredClone(coordinateSystem(properties, axes));
  const isWhole = !elements.usedColumns().selected.includes(0);
  return {
    contents: currentContents(context),
    controls,
    system,
    elements: isWhole ? undefined : elements.selectedIds(),
  };
}

const lastViews = new WeakMap<object, { view: View; settings: string; selected: Uint8Array }>();

/** The view as things stand. It is kept while they do, since decks ask for one node after another. */
export function currentView(context: Context): View {
  const { elements, properties } = context.model;
  const controls = controlsOf(context);
  const limits = [...properties.materials].map(([, { failureLimits }]) => failureLimits);
  const settings = JSON.stringify([controls, properties.coordinateSystems.get(Number(controls.axes)), limits]);
  const selected = elements.columns.selected.subarray(0, elements.count);
  const last = lastViews.get(context.states);
  const isCurrent = last?.view.viewpoint.contents === currentContents(context) && last.settings === settings;
  if (isCurrent && Buffer.compare(last.selected, selected) === 0) return last.view;
  const view = new View(context, viewpointOf(context));
  lastViews.set(context.states, { view, settings, selected: selected.slice() });
  return view;
}

/** The item that two fields of a command name. */
export const itemOf = (context: Context, item: string, comp = ""): NamedItem =>
  findItem(item, item.match(/^([SN]MIS|LS|LEP|LBFE)/) ? comp : textOf(comp, context).toUpperCase(), (text) =>
    context.number(text),
  );

export const headOf = ({ label, comp }: NamedItem) => `${label}${comp}`;

/** MAPDL goes on with 0 here, and so does a run that is not strict, after a warning. */
export function absent(context: Context, item: NamedItem, where: string): number {
  context.tolerate(
    new GussetError("result_unavailable", {
      message: `The database has no ${[item.label, item.comp].filter(Boolean).join(",")} ${where}.`,
      remedy: "Select elements that have it, and check that OUTRES stored it for this set.",
    }),
  );
  return 0;
}
