/** The contour plot of a stored result. */
import { ElementShape, type MeshedRegion } from "../../core/data/index.js";
import type { operations } from "../../core/generated/contract.js";
import type { ResultSource } from "../data/result-source.js";
import { invalidOption } from "../post/errors.js";
import { indicesWhere } from "../post/mesh/entities.js";
import { meshOf, type ReadOptions } from "../post/read-result.js";
import { hasModes, resolveTimes } from "../post/time-scoping.js";
import { sectionsOfResult } from "./beam-solids.js";
import { type Deformation, drawnElements, type MeshScene, meshScene, type Movement } from "./mesh-scene.js";
import { checkPictureOptions, readingOf } from "./options.js";
import {
  hasBeams,
  instantText,
  isComplex,
  movesTruly,
  nodalField,
  readScalar,
  scalarName,
  shownFields,
} from "./result-values.js";
import { axesOfView, type Camera, extentsAlong, MODEL_AXES } from "./scene/camera.js";
import { type Pose, Stage } from "./scene/render.js";
import { resultTitle } from "./wording.js";

export type ImageOptions = NonNullable<operations["getResultImage"]["parameters"]["query"]>;

const MOST_ANIMATED_PIXELS = 6e7;

/** A model that stays in the x-y plane is seen from the front. */
export function cameraFor({ bodies }: MeshScene, { view, up, zoom, focus }: ImageOptions): Camera {
  const isFlat = (clouds: ArrayLike<number>[]) => {
    const [x, y, z] = extentsAlong(MODEL_AXES, clouds).map(([low, high]) => high - low);
    return z <= 1e-6 * Math.max(x, y);
  };
  const isPlane = isFlat(bodies.map((body) => body.positions)) && isFlat(bodies.map((body) => body.motion ?? []));
  const axes = axesOfView(view ?? (isPlane ? "0,0,1" : "oblique"), up);
  return { axes, zoom, focus: focus && [focus[0], focus[1], focus[2]] };
}

function deformationOf(source: ResultSource, reading: ReadOptions, options: ImageOptions): Deformation | undefined {
  const { sets, times, cyclic } = reading;
  if (options.deformation === 0) return undefined;
  const phase = options.phase ?? (options.complex === "imaginary" ? -90 : isComplex(source) ? 0 : undefined);
  const at = (phase?: number): Movement | undefined => {
    const read = (name: string) => nodalField(source, name, { sets, times, cyclic, phase });
    const displacement = read("displacement");
    return displacement && { displacement, rotation: hasBeams(source.mesh()) ? read("nodal_rotation") : undefined };
  };
  const now = at(phase);
  const later = isComplex(source) && options.frames ? at((phase ?? 0) + 90) : undefined;
  return now && { ...now, later, factor: options.deformation, isTrue: movesTruly(source, reading) };
}

/** A selection of nodes leaves the model whole, and grey outside it. Contact results are on the contact elements. */
function elementsOf(mesh: MeshedRegion, shapes: readonly (number | undefined)[], selection?: string): Int32Array {
  const scoping = selection === undefined ? undefined : mesh.selections.get(selection);
  const isOnContact = shapes.every((shape) => shape === ElementShape.Contact);
  const isWanted = (element: number) =>
    (scoping?.location !== "Elemental" || scoping.has(mesh.elementIds[element])) &&
    (!isOnContact || mesh.properties.elshape[element] === ElementShape.Contact);
  return drawnElements(mesh, indicesWhere(mesh.elementCount, isWanted));
}

/** A vibration swings both ways. Anything else grows from rest and goes back. */
function posesOf({ header }: ResultSource, frames: number): Pose[] {
  const swings = hasModes(header) || header.analysis === "harmonic";
  return Array.from({ length: frames }, (_, frame) => {
    const angle = (2 * Math.PI * frame) / frames;
    return swings ? [Math.cos(angle), Math.sin(angle)] : [(1 + Math.cos(angle)) / 2, 0];
  });
}

function notesOf(
  source: ResultSource,
  reading: ReadOptions,
  scene: MeshScene,
  options: ImageOptions,
  hasBeamValues: boolean,
) {
  const { complex, phase, shellLayer, selection, axes = "global", frames, location, ply } = options;
  const hasSides = scene.bodies.some(({ backValues }) => backValues);
  return [
    instantText(source, reading),
    complex ? `Complex: ${complex}` : (isComplex(source) || phase !== undefined) && `Phase ${phase ?? 0}°`,
    ...scene.notes,
    shellLayer ? `Shell ${shellLayer}` : hasSides && "Both faces of shells",
    ply === undefined ? hasBeamValues && "Worst point of each beam section" : `Ply ${ply}`,
    location === "ElementalNodal" && "Not averaged",
    axes !== "global" && `Axes: ${axes}`,
    selection !== undefined && `Selection ${selection}`,
    frames !== undefined && "Colours of the first frame",
  ].filter((note) => note !== false);
}

/** A PNG file, which is animated if `frames` is given. docs/pictures.md explains the options. */
export function resultImage(source: ResultSource, given: string, options: ImageOptions = {}): Uint8Array<ArrayBuffer> {
  checkPictureOptions(options);
  const { width = 1000, height = 700, frames = 1, edges, undeformed, title = source.header.title } = options;
  if (width * height * frames > MOST_ANIMATED_PIXELS) {
    throw invalidOption(
      `${frames} frames of ${width} by ${height} are too many pixels.`,
      "Use fewer or smaller frames.",
    );
  }
  const name = scalarName(given);
  const reading = readingOf(options);
  const { instants } = resolveTimes(source, reading);
  if (instants.length > 1) throw invalidOption("A picture shows one set.", "Give one set or one time.");
  const mesh = meshOf(source, reading);
  const fields = shownFields(readScalar(source, name, reading, true), mesh);
  const shapes = fields.map(({ shape }) => shape);
  const deformation = deformationOf(source, reading, options);
  if (frames > 1 && !deformation) {
    throw invalidOption("There is no deformation to animate.", "Leave the frames out, or choose a set that moves.");
  }
  const hasSections = options.sections !== false && mesh === source.mesh() && hasBeams(mesh);
  const { min, max, bands, palette } = options;
  const scene = meshScene({
    mesh,
    elements: elementsOf(mesh, shapes, options.selection),
    colouring: { name: resultTitle(name), fields, min, max, bands, palette },
    deformation,
    sections: hasSections ? sectionsOfResult(source, instants[0].shares[0].set.id) : undefined,
  });
  const hasBeamValues = shapes.includes(ElementShape.Beam) && /stress|strain/.test(name);
  const heading = {
    title: title.trim() || resultTitle(name),
    notes: [notesOf(source, reading, scene, options, hasBeamValues).join("  ·  ")],
  };
  const { legend, markers } = options;
  const shot = { width, height, edges, legend, markers, camera: cameraFor(scene, options) };
  const ghost = undeformed ? "outline" : "none";
  return new Stage({ ...scene, ...heading }, { ...shot, undeformed: ghost }, posesOf(source, frames)).png();
}
