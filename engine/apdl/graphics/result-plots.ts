// POST1's pictures of the model.
import { CATEGORY_COLOURS, DEFAULT_BANDS } from "../../../core/colours.js";
import { Field } from "../../../core/data/index.js";
import { add, norm, scale, symmetricEigen3, type Vector3, vectorAt } from "../../numerics/dense/index.js";
import { sectionsOfResult } from "../../plot/beam-solids.js";
import { type Colouring, drawnElements, meshScene, sizeOf } from "../../plot/mesh-scene.js";
import { hasBeams, instantText, movesTruly } from "../../plot/result-values.js";
import { type ContourOptions, contoursOf } from "../../plot/scene/contours.js";
import type { Arrow } from "../../plot/scene/scene.js";
import { middleOf, nodesUsedBy, type ShownField } from "../../plot/vertex-values.js";
import { quantityText, resultTitle } from "../../plot/wording.js";
import { NodalAverager } from "../../post/averaging/nodal-averager.js";
import { spreadToCorners } from "../../post/averaging/to-elements.js";
import { invalid } from "../commands/model/shared.js";
import { type Context, integer, label, name, raw, unbuilt, unused } from "../core/index.js";
import { lastContours, notePlot } from "../post1/contours.js";
import { contourSettings } from "../post1/controls.js";
import { columnValue, requireColumn } from "../post1/element-table.js";
import { CORNER_ITEMS, itemLabel, type NamedItem, NODAL_ITEMS } from "../post1/items.js";
import { currentView, headOf, type View } from "../post1/view.js";
import { elementsAt, meshLabels } from "./model-plots.js";
import type { ModelPicture } from "./pictures.js";
import { plotCommand } from "./plotting.js";
import { windowOf } from "./settings.js";

function contourOptions(context: Context): ContourOptions {
  const { count, min, step, max, tops } = windowOf(context).contours;
  if (min === undefined || !step) return { bands: count, min, max, tops };
  const bands =
    count ?? (max === undefined ? DEFAULT_BANDS : Math.min(128, Math.max(1, Math.round((max - min) / step))));
  return { bands, min, max: min + bands * step };
}

interface Shown {
  readonly colouring?: Colouring;
  /** KUND: 1 adds the mesh at rest, and 2 its outline. */
  readonly kund?: number;
  /** Whether contact and load elements are drawn in place of the bodies. */
  readonly isOnContact?: boolean;
  readonly note?: string;
}

function resultPicture(context: Context, view: View, { colouring, kund = 0, isOnContact, note }: Shown) {
  const { source, viewpoint } = view;
  const mesh = source.mesh();
  const selected = elementsAt(mesh, viewpoint.elements);
  const bodies = drawnElements(mesh, selected);
  const isBody = new Set(isOnContact && bodies.length < selected.length ? bodies : []);
  const elements = isOnContact ? selected.filter((element) => !isBody.has(element)) : bodies;
  const { showsSections } = contourSettings(context);
  const [displacement, rotation] = ["displacement", hasBeams(mesh) && "nodal_rotation"].map((own) =>
    own ? view.result(own, "Nodal", { axes: "global" }) : undefined,
  );
  const factor = windowOf(context).displacementScale;
  const scene = meshScene({
    mesh,
    elements,
    colouring: colouring && { ...colouring, ...contourOptions(context) },
    deformation: displacement && { displacement, rotation, factor, isTrue: movesTruly(source, {}) },
    sections: showsSections ? sectionsOfResult(source) : undefined,
  });
  const { axes } = viewpoint.controls;
  const notes = [
    instantText(source, {}),
    ...scene.notes,
    ...(note ? [note] : []),
    ...(axes === 0 ? [] : [`Axes: ${axes}`]),
  ];
  const style = { undeformed: kund === 1 ? "mesh" : kund === 2 ? "outline" : "none" } as const;
  return { ...scene, mesh, elements, displacement, notes, style, labels: meshLabels(context, mesh, elements, scene) };
}

const titleOf = (item: NamedItem) =>
  item.kind === "result" && item.sequence === undefined && item.component === undefined
    ? resultTitle(item.name)
    : headOf(item);

const NODAL_FIELDS = { fileid: unused(), avg: unused(), datakey: unused() };

const contourPlot = (commandName: string, averaged: boolean) =>
  plotCommand({
    name: commandName,
    summary: `Draw a result${averaged ? " averaged at nodes" : " element by element"}. \`*GET,,PLNSOL\` gives its range.`,
    fields: {
      item: name().or("U"),
      comp: raw().or(""),
      kund: raw(),
      fact: unused(),
      ...(averaged ? NODAL_FIELDS : { avg: unused() }),
    },
    note: (context, { item, comp }) => notePlot(context, averaged, item, comp),
    make(context, { kund }) {
      const { view, item, fields } = lastContours(context);
      return resultPicture(context, view, {
        colouring: { name: titleOf(item), fields },
        kund: integer().parse(kund, context),
        isOnContact: item.label === "CONT",
        note: averaged ? undefined : "Not averaged",
      });
    },
  });

const PLDISP = plotCommand({
  name: "PLDISP",
  summary: "Draw the deformed shape; with KUND 1 or 2, over the mesh or the outline at rest.",
  fields: { kund: integer().or(0) },
  make(context, { kund }) {
    const picture = resultPicture(context, currentView(context), { kund });
    const { mesh, elements, displacement, notes } = picture;
    if (!displacement) return picture;
    const isUsed = nodesUsedBy(mesh, elements);
    const sizes = Array.from(displacement.ids, (id, k) =>
      isUsed[mesh.nodeIndex(id)] ? norm(displacement.entity(k)) : 0,
    );
    const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
    return { ...picture, notes: [...notes, `Largest displacement ${quantityText(largest, displacement.unit)}`] };
  },
});

const PLETAB = plotCommand({
  name: "PLETAB",
  summary: "Draw a column of the element table; with AVG, averaged at the nodes.",
  fields: { itlab: name().required(), avglab: label("NOAV", "AVG").or("NOAV") },
  make(context, { itlab, avglab }) {
    const view = currentView(context);
    const mesh = view.source.mesh();
    const column = requireColumn(context, itlab);
    const ids = drawnElements(mesh, elementsAt(mesh, view.viewpoint.elements)).map((own) => mesh.elementIds[own]);
    const field = new Field({ location: "Elemental", ids, data: Array.from(ids, (id) => columnValue(column, id)) });
    const averaged = (): ShownField => {
      const atCorners = spreadToCorners(field, mesh);
      const averager = new NodalAverager(mesh, atCorners);
      averager.add(atCorners);
      return { field: averager.finish({ midsideNodes: true }) };
    };
    return resultPicture(context, view, {
      colouring: { name: itlab, fields: [avglab === "AVG" ? averaged() : { field }] },
    });
  },
});

/** More would hide each other, so only every so many are drawn. */
const MOST_ARROWS = 3000;

interface Sample {
  readonly place: Vector3;
  /** One for a vector; for a tensor its principal directions, each as long as its value. */
  readonly vectors: { readonly along: Vector3; readonly value: number }[];
}

/** Shear strains are engineering strains. */
function principalVectors(row: Float64Array, isStrain: boolean): Sample["vectors"] {
  const tensor = row.slice(0, 6).map((value, k) => (isStrain && k >= 3 ? value / 2 : value));
  const [values, directions] = [new Float64Array(3), new Float64Array(9)];
  symmetricEigen3(tensor, 0, values, directions);
  return [0, 1, 2].map((k) => ({ along: vectorAt(directions, k), value: values[k] }));
}

function arrowsOf(context: Context, samples: readonly Sample[], length: number): Arrow[] {
  const { arrowScale, uniformArrows } = windowOf(context);
  const largest = Math.max(...samples.flatMap(({ vectors }) => vectors.map(({ value }) => Math.abs(value))));
  return samples.flatMap(({ place, vectors }) =>
    vectors.flatMap(({ along, value }, k) => {
      if (!(Math.abs(value) > 1e-6 * largest)) return [];
      const reach = arrowScale * length * (uniformArrows ? 1 : Math.abs(value) / largest);
      if (vectors.length === 1) return [{ from: place, to: add(place, scale(along, reach)), value }];
      // Outward for tension, and inward for compression.
      return [-0.5, 0.5].map((side) => {
        const end = add(place, scale(along, side * reach));
        return { from: value > 0 ? place : end, to: value > 0 ? end : place, value, colour: CATEGORY_COLOURS[k] };
      });
    }),
  );
}

const PLVECT = plotCommand({
  name: "PLVECT",
  summary: "Draw a vector result as arrows, or a stress or strain by its principal directions.",
  fields: {
    ...{ item: name().or("U"), lab2: unbuilt(), lab3: unbuilt(), labp: unused(), mode: unused() },
    ...{ loc: label("ELEM", "NODE").or("ELEM"), edge: name().or("OFF"), kund: unused() },
  },
  make(context, { item, loc, edge }): ModelPicture {
    const own = itemLabel(item);
    const x = (NODAL_ITEMS[own] ?? CORNER_ITEMS[own])?.X;
    const result = x?.kind === "result" ? x.name.replace(/_X$/, "") : undefined;
    const view = currentView(context);
    const location = own in NODAL_ITEMS || loc === "NODE" ? "Nodal" : "Elemental";
    const field = result && view.result(result, location, { axes: "global", beams: false });
    if (!result || !field)
      throw invalid(`The database has no vector or tensor ${own}.`, "Choose one such as U, S or TF.");

    const picture = resultPicture(context, view, {});
    const { mesh, elements, placeOf } = picture;
    const isUsed = nodesUsedBy(mesh, elements);
    const entities = [...field.ids.keys()].filter((k) => location !== "Nodal" || isUsed[mesh.nodeIndex(field.ids[k])]);
    const isVector = field.componentCount === 3;
    const stride = Math.ceil(((isVector ? 1 : 3) * entities.length) / MOST_ARROWS);
    const samples = entities
      .filter((_, k) => k % stride === 0)
      .map((k): Sample => {
        const [id, row] = [field.ids[k], field.entity(k)];
        const place =
          location === "Nodal" ? placeOf(mesh.nodeIndex(id)) : middleOf(mesh, mesh.elementIndex(id), placeOf);
        const vector = { along: scale(vectorAt(row, 0), 1 / norm(row)), value: norm(row) };
        return { place, vectors: isVector ? [vector] : principalVectors(row, field.isStrain) };
      });
    const size = sizeOf(picture.bodies.map(({ positions }) => positions));
    const arrows = arrowsOf(context, samples, size * Math.min(0.12, 1.5 / Math.sqrt(samples.length)));
    const style = { wireframe: true, edges: edge === "ON" ? "mesh" : "outline", lineWidth: 2 } as const;
    const title = resultTitle(result);
    if (!isVector) {
      const contours = { ...contoursOf(0, 3, { bands: 3 }), colours: CATEGORY_COLOURS.slice(0, 3).reverse() };
      return {
        ...picture,
        arrows,
        style,
        contours,
        legend: { name: `${title}, principal`, names: ["Third", "Second", "First"] },
      };
    }
    const sizes = entities.map((k) => norm(field.entity(k))).sort((a, b) => a - b);
    const contours = contoursOf(sizes[0], sizes.at(-1)!, contourOptions(context));
    return { ...picture, arrows, style, contours, legend: { name: `${title}, magnitude`, unit: field.unit } };
  },
});

export const resultPlots = [contourPlot("PLNSOL", true), contourPlot("PLESOL", false), PLDISP, PLETAB, PLVECT];
