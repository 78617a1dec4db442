// The range of the last contour plot. A plot costs nothing until its range is asked for.
import { ElementShape, type Field, Scoping, topologyOf } from "../../../core/data/index.js";
import { sequence } from "../../../core/data/arrays.js";
import { notSupported } from "../../../core/errors.js";
import { facesOf } from "../../elements/topology.js";
import { outerFaces } from "../../model/surfaces.js";
import type { ShownField } from "../../plot/vertex-values.js";
import { filterEntities } from "../../post/field-builder.js";
import { rowOf } from "../../post/mesh/entities.js";
import type { ReadOptions } from "../../post/read-result.js";
import { invalid } from "../commands/model/shared.js";
import { type Context, defineState, getItem } from "../core/index.js";
import { contourSettings } from "./controls.js";
import { CORNER_ITEMS, type NamedItem, NODAL_ITEMS, SEQUENCE_ITEMS, WHOLE_ITEMS } from "./items.js";
import { absent, itemOf, valueIn, View, type Viewpoint, viewpointOf } from "./view.js";

interface Plot {
  readonly averaged: boolean;
  readonly item: string;
  readonly comp: string;
  readonly viewpoint: Viewpoint;
  readonly settings: ReturnType<typeof contourSettings>;
}

const lastPlot = defineState<{ plot?: Plot }>("post1.lastPlot", () => ({}));

/** Notes what a contour plot is of, and no more. */
export function notePlot(context: Context, averaged: boolean, item: string, comp: string): void {
  const settings = structuredClone(contourSettings(context));
  lastPlot(context).plot = { averaged, item, comp, viewpoint: viewpointOf(context), settings };
}

/** PowerGraphics averages within each material, over the elements at the surface, and shows the surface alone. */
function surfaceFields(context: Context, view: View, item: NamedItem, { settings }: Plot): ShownField[] {
  const { elements } = context.model;
  const faces = outerFaces(context.model, facesOf, () => true, { solid: 2 });
  const shown = new Set(faces.flatMap(({ corners }) => corners));
  const atSurface = new Set(faces.map(({ row }) => elements.columns.ids[row]));
  const mesh = view.source.mesh();
  const groups = new Map<string, number[]>();
  for (const id of view.viewpoint.elements ?? mesh.elementIds) {
    const element = mesh.elementIndex(id);
    const nodes = mesh.elementNodes(element);
    const isSolid = topologyOf(mesh.kinds[element]).dimension === 3;
    if (!isSolid) for (const node of nodes) shown.add(mesh.nodeIds[node]);
    if (isSolid && !atSurface.has(id) && !settings.interior) continue;
    const key = settings.boundaries.map((attribute) => mesh.properties[attribute][element]).join();
    if (!groups.get(key)?.push(id)) groups.set(key, [id]);
  }
  return [...groups.values()].flatMap((averageOver) => {
    const field = view.field(item, "Nodal", { averageOver, shellLayer: "top_bottom", midsideNodes: false });
    const members = new Set(averageOver);
    const covers = (element: number) => members.has(mesh.elementIds[element]);
    return field ? { field: filterEntities(field, (id) => shown.has(id)), covers } : [];
  });
}

/** The item at every point of the sections of the selected beams and pipes. */
export function sectionFields(view: View, item: NamedItem): Field[] {
  const mesh = view.source.mesh();
  const isLine = (id: number) => mesh.properties.elshape[mesh.elementIndex(id)] === ElementShape.Beam;
  const averageOver = [...(view.viewpoint.elements ?? mesh.elementIds)].filter(isLine);
  const stored = view.source.readElements(
    "stress",
    { set: 1 },
    Int32Array.from(averageOver, (id) => mesh.elementIndex(id)),
  );
  const points = averageOver.length > 0 ? (stored?.plies?.reduce((a, b) => Math.max(a, b), 1) ?? 1) : 0;
  return [...sequence(points, 1)].flatMap((ply) => view.field(item, "ElementalNodal", { averageOver, ply }) ?? []);
}

const onElements = ({ viewpoint: { elements: ids } }: View): ReadOptions => ({
  scoping: ids && new Scoping({ location: "Elemental", ids }),
});

const whole = (...fields: (Field | undefined)[]): ShownField[] => fields.flatMap((field) => (field ? { field } : []));

function plottedFields(context: Context, view: View, plot: Plot, item: NamedItem): ShownField[] {
  if (item.label in NODAL_ITEMS) return whole(view.field(item, "Nodal", onElements(view)));
  if (item.label in { ...WHOLE_ITEMS, ...SEQUENCE_ITEMS }) return whole(view.field(item, "Elemental"));
  const { power, showsSections } = plot.settings;
  const sections = showsSections && item.label in CORNER_ITEMS ? sectionFields(view, item) : [];
  const faces: ReadOptions = power ? { shellLayer: "top_bottom" } : {};
  if (!plot.averaged)
    return whole(...sections, view.field(item, "ElementalNodal", { ...faces, ...(showsSections && { beams: false }) }));
  return power
    ? [...whole(...sections), ...surfaceFields(context, view, item, plot)]
    : whole(...sections, view.field(item, "Nodal"));
}

/** The values of the last contour plot, as things stood then. */
export function lastContours(context: Context) {
  const { plot } = lastPlot(context);
  if (!plot) throw invalid("No contour has been plotted.", "Give PLNSOL or PLESOL first.");
  const item = itemOf(context, plot.item, plot.comp);
  const view = new View(context, plot.viewpoint);
  return { view, item, fields: plottedFields(context, view, plot, item) };
}

/** The error bound of stresses, as SMXB and SMNB show it: the nodal value, widened by the deviation of its elements. */
function boundedValues(view: View, { field }: ShownField, sign: number): Float64Array {
  const mesh = view.source.mesh();
  const { deviation } = view.estimate("structural");
  const deviationAt = (node: number) => {
    const around = Array.from(rowOf(mesh.nodeElements, node), (element) =>
      valueIn(deviation, mesh.elementIds[element]),
    );
    const known = around.filter((value) => value !== undefined);
    return Math.sqrt(known.reduce((sum, value) => sum + value ** 2, 0) / (known.length || 1));
  };
  return Float64Array.from(field.ids, (id, k) => field.entity(k)[0] + sign * deviationAt(mesh.nodeIndex(id)));
}

export const contourItems = [
  getItem({
    entity: "PLNSOL",
    items: ["MAX", "MIN", "BMAX", "BMIN"],
    summary: "The extremes of the last PLNSOL or PLESOL; with B, those of nodal stress widened by its error estimate.",
    fields: {},
    get(context, { item1 }) {
      const { view, item, fields } = lastContours(context);
      const isBound = item1.startsWith("B");
      if (isBound && (item.label !== "S" || fields.some(({ field, covers }) => covers || field.location !== "Nodal"))) {
        throw notSupported(`${item1} of this plot`, "Ask for it after PLNSOL,S under /GRAPHICS,FULL.");
      }
      const sign = item1.endsWith("MAX") ? 1 : -1;
      let extreme = -Infinity;
      for (const shown of fields) {
        const values = isBound ? boundedValues(view, shown, sign) : shown.field.data;
        for (const value of values) if (sign * value > extreme) extreme = sign * value;
      }
      return extreme === -Infinity ? absent(context, item, "to plot") : sign * extreme;
    },
  }),
];
