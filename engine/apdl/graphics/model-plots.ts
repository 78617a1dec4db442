// Pictures of the mesh and of the geometry.
import { sequence } from "../../../core/data/arrays.js";
import { ElementKind, MeshedRegion } from "../../../core/data/index.js";
import { levelSide } from "../../elements/beam/interpolation.js";
import { modelMesh } from "../../elements/topology.js";
import { centreOf } from "../../geometry/measures.js";
import type { Model } from "../../model/model.js";
import { boundaryOf, membersOf, type SolidKind } from "../../model/solid-model.js";
import { cross, norm, normalize, subtract, type Vector3, vectorAt } from "../../numerics/dense/index.js";
import type { Sections } from "../../plot/beam-solids.js";
import { geometryMesh } from "../../plot/geometry-scene.js";
import { drawnElements, type Grouping, meshScene, type MeshScene } from "../../plot/mesh-scene.js";
import type { Label } from "../../plot/scene/scene.js";
import { middleOf, nodesUsedBy } from "../../plot/vertex-values.js";
import { invalid } from "../commands/model/shared.js";
import { type Context, integer, target, type Target, unused } from "../core/index.js";
import { contourSettings } from "../post1/controls.js";
import type { ModelPicture } from "./pictures.js";
import { plotCommand } from "./plotting.js";
import { styleOf } from "./settings.js";

const hasNumbers = (context: Context, label: string) =>
  styleOf(context).numbered.get(label) === true && [0, 2].includes(styleOf(context).numbering);

const hasColours = (context: Context, label: string) =>
  styleOf(context).numbered.get(label) === true && [0, 1].includes(styleOf(context).numbering);

const nothingTo = (what: string) => invalid(`There are no selected ${what} to draw.`, "Define or select some.");

/** The indices of those of the ids that the mesh has. By default, all. */
export function elementsAt(mesh: MeshedRegion, ids: Int32Array = mesh.elementIds): Int32Array {
  const elements = ids.map((id) => mesh.elementIndex(id)).filter((element) => element >= 0);
  if (elements.length === 0) throw nothingTo("elements");
  return elements;
}

/** The numbers of nodes and elements that /PNUM asks for. */
export function meshLabels(
  context: Context,
  mesh: MeshedRegion,
  elements: Int32Array,
  { placeOf }: MeshScene,
): Label[] {
  const isUsed = hasNumbers(context, "NODE") ? nodesUsedBy(mesh, elements) : [];
  return [
    ...[...isUsed].flatMap((used, node) => (used ? { place: placeOf(node), text: String(mesh.nodeIds[node]) } : [])),
    ...Array.from(hasNumbers(context, "ELEM") ? elements : [], (element) => ({
      place: middleOf(mesh, element, placeOf),
      text: String(mesh.elementIds[element]),
    })),
  ];
}

const GROUPINGS = {
  MAT: ["Material", "mat"],
  TYPE: ["Element type", "type"],
  REAL: ["Real constants", "real"],
  SEC: ["Section", "section"],
  ESYS: ["Element axes", "esys"],
};

function groupingOf(context: Context, mesh: MeshedRegion): Grouping | undefined {
  const [, [name, property] = []] = Object.entries(GROUPINGS).find(([label]) => hasColours(context, label)) ?? [];
  return name ? { name, numbers: mesh.properties[property] } : undefined;
}

/** A beam's z axis points to the node that follows its own, if there is one. */
function sectionsOfModel({ elements, nodes, properties }: Model, mesh: MeshedRegion): Sections {
  return {
    properties,
    sideOf(element) {
      const own = mesh.elementNodes(element);
      const [from, to] = Array.from(own, (node) => vectorAt(mesh.coordinates, node));
      const x = normalize(subtract(to, from));
      const toward = elements.nodesAt(elements.rowOf(mesh.elementIds[element]))[own.length];
      const side = toward ? cross(subtract(nodes.positionAt(nodes.require(toward)), from), x) : levelSide(x);
      return norm(side) > 0 ? side : undefined;
    },
  };
}

const EPLOT = plotCommand({
  name: "EPLOT",
  summary: "Draw the selected elements.",
  fields: {},
  make(context) {
    const { model } = context;
    const mesh = modelMesh(model);
    const elements = drawnElements(mesh, elementsAt(mesh, model.elements.selectedIds()));
    const sections = contourSettings(context).showsSections ? sectionsOfModel(model, mesh) : undefined;
    const scene = meshScene({ mesh, elements, sections, grouping: groupingOf(context, mesh) });
    return { ...scene, notes: ["Elements"], labels: meshLabels(context, mesh, elements, scene) };
  },
});

const NPLOT = plotCommand({
  name: "NPLOT",
  summary: "Draw the selected nodes; with KNUM = 1, their numbers too.",
  fields: { knum: integer().or(0) },
  make(context, { knum }) {
    const { nodes } = context.model;
    const ids = [...nodes.selectedIds()];
    if (ids.length === 0) throw nothingTo("nodes");
    const coordinates = ids.flatMap((id) => [...nodes.positionAt(nodes.require(id))]);
    const elements = sequence(ids.length, 0);
    const mesh = new MeshedRegion({ coordinates, connectivity: elements, kinds: ids.map(() => ElementKind.Point1) });
    const numbered = knum === 1 || hasNumbers(context, "NODE") ? ids : [];
    const labels = numbered.map((id, k) => ({ place: vectorAt(coordinates, k), text: String(id) }));
    return { ...meshScene({ mesh, elements }), notes: ["Nodes"], labels, style: { lineWidth: 3 } };
  },
});

const PNUM_LABELS = { keypoint: "KP", line: "LINE", area: "AREA", volume: "VOLU" } as const;

function selectedIn(context: Context, kind: SolidKind, first: Target = "ALL", last?: number, step?: number): number[] {
  const selected = [...context.model.data.geometry[kind]].flatMap(([id, entity]) => (entity.selected ? [id] : []));
  if (typeof first === "number") {
    return selected.filter(
      (id) => first === 0 || (id >= first && id <= (last || first) && (id - first) % (step || 1) === 0),
    );
  }
  if (first === "ALL") return selected;
  const named = new Set(context.model.components.idsOf(first.component, kind));
  return selected.filter((id) => named.has(id));
}

function geometryPicture(context: Context, kind: SolidKind, ids: number[]): ModelPicture {
  const solid = context.model.data.geometry;
  if (ids.length === 0) throw nothingTo(`${kind}s`);
  const drawn = kind === "volume" ? "area" : kind;
  const { mesh, elements, owners } = geometryMesh(solid, drawn, membersOf(solid, kind, ids, drawn));
  const volumeOf = new Map(
    kind === "volume" ? ids.flatMap((id) => boundaryOf(solid, kind, id).map((own) => [own, id] as const)) : [],
  );
  const name = `${kind[0].toUpperCase()}${kind.slice(1)}s`;
  const numbers = owners.map((id) => volumeOf.get(id) ?? id);
  const grouping = hasColours(context, PNUM_LABELS[kind]) ? { name, numbers } : undefined;
  const labels = (Object.keys(PNUM_LABELS) as SolidKind[]).flatMap((own) =>
    (hasNumbers(context, PNUM_LABELS[own]) ? membersOf(solid, kind, ids, own) : []).map((id) => ({
      place: centreOf(solid, own, id) as Vector3,
      text: `${own === "keypoint" ? "" : own[0].toUpperCase()}${id}`,
      isInside: own === "volume",
    })),
  );
  const style = { edges: "outline", lineWidth: kind === "line" ? 3 : 4 } as const;
  return { ...meshScene({ mesh, elements, grouping }), notes: [name], labels, style };
}

const summaryOf = (kind: SolidKind) => `Draw the selected ${kind}s, or a range of them.`;
const [first, count] = [target(), integer()];

const KPLOT = plotCommand({
  name: "KPLOT",
  summary: summaryOf("keypoint"),
  fields: { np1: first, np2: count, ninc: count, lab: unused() },
  make: (context, { np1, np2, ninc }) =>
    geometryPicture(context, "keypoint", selectedIn(context, "keypoint", np1, np2, ninc)),
});

const LPLOT = plotCommand({
  name: "LPLOT",
  summary: summaryOf("line"),
  fields: { nl1: first, nl2: count, ninc: count },
  make: (context, { nl1, nl2, ninc }) => geometryPicture(context, "line", selectedIn(context, "line", nl1, nl2, ninc)),
});

const APLOT = plotCommand({
  name: "APLOT",
  summary: summaryOf("area"),
  fields: { na1: first, na2: count, ninc: count, degen: unused(), scale: unused() },
  make: (context, { na1, na2, ninc }) => geometryPicture(context, "area", selectedIn(context, "area", na1, na2, ninc)),
});

const VPLOT = plotCommand({
  name: "VPLOT",
  summary: summaryOf("volume"),
  fields: { nv1: first, nv2: count, ninc: count, degen: unused(), scale: unused() },
  make: (context, { nv1, nv2, ninc }) =>
    geometryPicture(context, "volume", selectedIn(context, "volume", nv1, nv2, ninc)),
});

export const modelPlots = [EPLOT, NPLOT, KPLOT, LPLOT, APLOT, VPLOT];
