/** The scene of a mesh, with or without results on it. */
import { CATEGORY_COLOURS, type Colour } from "../../core/colours.js";
import { sequence } from "../../core/data/arrays.js";
import { ElementShape, type Field, type MeshedRegion } from "../../core/data/index.js";
import { layerCountOf } from "../../core/data/shell-layers.js";
import { quaternionOf, turned } from "../numerics/dense/finite-rotation.js";
import { add, scale, subtract, type Vector3, vectorAt } from "../numerics/dense/index.js";
import { unavailable } from "../post/errors.js";
import { type BeamSolids, beamSolids, type Sections } from "./beam-solids.js";
import { extentsAlong, MODEL_AXES } from "./scene/camera.js";
import { type ContourOptions, contoursOf } from "./scene/contours.js";
import type { Body, Scene } from "./scene/scene.js";
import { positionsOf, type Surface, surfaceOf } from "./surface.js";
import { extremesOf, nodesUsedBy, type ShownField, vectorsByNode, vertexValues } from "./vertex-values.js";
import { numberText } from "./wording.js";

export interface Movement {
  readonly displacement: Field;
  /** It turns the sections of beams. */
  readonly rotation?: Field;
}

export interface Deformation extends Movement {
  /** A quarter of a cycle later, where the set is complex. */
  readonly later?: Movement;
  /** By default the largest displacement is drawn as a twentieth of the model's size. */
  readonly factor?: number;
  /** Whether a displacement that is larger than that is drawn as it is. */
  readonly isTrue?: boolean;
}

export interface Colouring extends ContourOptions {
  readonly name: string;
  readonly fields: readonly ShownField[];
}

/** A colour for each number, such as that of a material. */
export interface Grouping {
  readonly name: string;
  /** By element index. */
  readonly numbers: ArrayLike<number>;
}

export interface Subject {
  readonly mesh: MeshedRegion;
  /** Indices. */
  readonly elements: Int32Array;
  readonly colouring?: Colouring;
  readonly grouping?: Grouping;
  readonly deformation?: Deformation;
  readonly sections?: Sections;
}

export interface MeshScene extends Omit<Scene, "title"> {
  /** What displacements were multiplied by; 0 if there are none. */
  readonly factor: number;
  /** Where the node at an index is drawn. */
  placeOf(node: number): Vector3;
}

const { Contact, Load, Skin, MultiPointConstraint, Pretension } = ElementShape;
const AUXILIARY: readonly number[] = [Contact, Load, Skin, MultiPointConstraint, Pretension];

/** Contact and load elements would hide the parts that they lie on, so they are drawn only where they are all. */
export function drawnElements(mesh: MeshedRegion, among = sequence(mesh.elementCount, 0)): Int32Array {
  const bodies = among.filter((element) => !AUXILIARY.includes(mesh.properties.elshape[element]));
  return bodies.length > 0 ? bodies : among;
}

export const sizeOf = (clouds: readonly ArrayLike<number>[]): number =>
  Math.max(...extentsAlong(MODEL_AXES, clouds).map(([low, high]) => high - low));

/** Displacements and rotations by node index. */
function byNode(mesh: MeshedRegion, { displacement, rotation }: Movement) {
  return { moves: vectorsByNode(mesh, displacement), turns: rotation && vectorsByNode(mesh, rotation) };
}

type NodalMovement = ReturnType<typeof byNode>;

function longestOf(vectorSets: readonly (Float64Array | undefined)[], isDrawn: Uint8Array): number {
  let largest = 0;
  for (const vectors of vectorSets) {
    for (let node = 0; vectors && node < isDrawn.length; node++) {
      const squared = vectors[3 * node] ** 2 + vectors[3 * node + 1] ** 2 + vectors[3 * node + 2] ** 2;
      if (isDrawn[node] && squared > largest) largest = squared;
    }
  }
  return Math.sqrt(largest);
}

/** In radians. It sets the factor where a beam only twists, and its nodes move by rounding error alone. */
const MOST_TURN = 0.8;

function fittingFactor(movements: readonly NodalMovement[], isDrawn: Uint8Array, size: number, isTrue = false) {
  const [move, turn] = (["moves", "turns"] as const).map((kind) =>
    longestOf(
      movements.map((own) => own[kind]),
      isDrawn,
    ),
  );
  const factor = Number(Math.min((0.05 * size) / move, MOST_TURN / turn).toPrecision(2));
  return factor > 0 && factor < 1e15 ? Math.max(factor, isTrue ? 1 : 0) : 1;
}

/** `source` names the nodes and elements of the mesh that has the results. */
interface Part extends Pick<Body, "surface" | "positions" | "centreLines"> {
  readonly source: Surface;
}

function plainPart(mesh: MeshedRegion, elements: ArrayLike<number>): Part {
  const surface = surfaceOf(mesh, { elements });
  return { surface, source: surface, positions: positionsOf(surface, mesh) };
}

function partOfSolids({ mesh, nodes, elements }: BeamSolids): Part {
  const surface = surfaceOf(mesh);
  const vertexNodes = surface.vertexNodes.map((node) => nodes[node]);
  const vertexElements = surface.vertexElements.map((element) => elements[element]);
  return { surface, source: { ...surface, vertexNodes, vertexElements }, positions: positionsOf(surface, mesh) };
}

function partsOf({ mesh, elements, sections }: Subject): Part[] {
  const solids = sections && beamSolids(mesh, elements, sections);
  if (!solids) return [plainPart(mesh, elements)];
  const beams = new Set(solids.elements);
  const rest = elements.filter((element) => !beams.has(element));
  return [plainPart(mesh, rest), { ...partOfSolids(solids), centreLines: plainPart(mesh, [...beams]) }];
}

function motionOf(part: Part, mesh: MeshedRegion, { moves, turns }: NodalMovement, factor: number): Float64Array {
  const motion = new Float64Array(part.positions.length);
  part.source.vertexNodes.forEach((node, vertex) => {
    for (let k = 0; k < 3; k++) motion[3 * vertex + k] = factor * moves[3 * node + k];
    if (!turns || part.source === part.surface) return;
    const arm = subtract(vectorAt(part.positions, vertex), vectorAt(mesh.coordinates, node));
    const swing = subtract(turned(quaternionOf(scale(vectorAt(turns, node), factor)), arm), arm);
    motion.set(add(vectorAt(motion, vertex), swing), 3 * vertex);
  });
  return motion;
}

function colouredBy({ mesh, elements }: Subject, colouring: Colouring, placeOf: MeshScene["placeOf"]) {
  const { name, fields } = colouring;
  const extremes = extremesOf(mesh, elements, fields, placeOf);
  if (!extremes) throw unavailable(`The elements that are drawn have no ${name}.`, "Select others, or another result.");
  const hasSides = fields.some(({ field }) => layerCountOf(field.shellLayers) > 1);
  return {
    contours: contoursOf(extremes.min.value, extremes.max.value, colouring),
    legend: { name, unit: fields[0].field.unit, ...extremes },
    paint: ({ source }: Part) => ({
      values: vertexValues(source, mesh, fields),
      backValues: hasSides ? vertexValues(source, mesh, fields, "bottom") : undefined,
    }),
  };
}

const paler = (colour: Colour): Colour => {
  const mix = (k: number) => Math.round(0.6 * colour[k] + 0.4 * 255);
  return [mix(0), mix(1), mix(2)];
};

function groupedBy({ elements }: Subject, { name, numbers }: Grouping) {
  const used = [...new Set(elements.map((element) => numbers[element]))].sort((a, b) => a - b);
  const places = new Map(used.map((number, place) => [number, place]));
  const colours = used.map((_, place) => paler(CATEGORY_COLOURS[place % CATEGORY_COLOURS.length]));
  const levels = Array.from({ length: used.length + 1 }, (_, place) => place - 0.5);
  return {
    contours: { levels, colours, floor: -Infinity, ceiling: Infinity },
    legend: used.length <= CATEGORY_COLOURS.length ? { name, names: used.map(String) } : undefined,
    paint: ({ source }: Part) => ({
      values: Float64Array.from(source.vertexElements, (element) => places.get(numbers[element])!),
    }),
  };
}

export function meshScene(subject: Subject): MeshScene {
  const { mesh, elements, colouring, grouping, deformation } = subject;
  const parts = partsOf(subject);
  const movements = [deformation, deformation?.later].flatMap((own) => (own ? [byNode(mesh, own)] : []));
  const size = sizeOf(parts.map(({ positions }) => positions));
  const factor = deformation
    ? (deformation.factor ?? fittingFactor(movements, nodesUsedBy(mesh, elements), size, deformation.isTrue))
    : 0;
  const placeOf = (node: number) =>
    add(vectorAt(mesh.coordinates, node), factor ? scale(vectorAt(movements[0].moves, node), factor) : [0, 0, 0]);

  const colours = colouring ? colouredBy(subject, colouring, placeOf) : grouping && groupedBy(subject, grouping);
  const bodies = parts.map((part): Body => {
    const [motion, laterMotion] = factor ? movements.map((own) => motionOf(part, mesh, own, factor)) : [];
    return { ...part, motion, laterMotion, ...colours?.paint(part) };
  });
  const notes = factor ? [factor === 1 ? "Deformation to scale" : `Deformation × ${numberText(factor)}`] : [];
  return { bodies, contours: colours?.contours, legend: colours?.legend, notes, factor, placeOf };
}
