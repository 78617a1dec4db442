// A result's skin as a glTF scene. A texture holds the bands, so that their borders stay sharp.
import { PNG } from "pngjs";
import { bandColours, hexOf, NO_VALUE_COLOUR } from "../../core/colours.js";
import type { SkinValues } from "../../core/skin.js";
import { convertValues } from "../../core/units/index.js";
import type { ResultSource } from "../data/result-source.js";
import { contoursOf } from "../plot/scene/contours.js";
import { invalidOption } from "../post/errors.js";
import { findResult } from "../post/results/definitions.js";
import type { ExportOptions } from "./contents.js";
import { GlbWriter } from "./glb.js";
import { onlySet } from "./paraview.js";
import { Part } from "./skin/part.js";
import type { FrameOptions } from "./skin/spread.js";
import { skinValues } from "./skin/values.js";

export interface GltfOptions extends ExportOptions {
  /** The factor on displacements; 0 by default. */
  readonly deformation?: number;
}

const USUAL_FIELDS = ["stress_von_mises", "displacement_magnitude", "temperature", "electric_potential"];
const MODES = { points: 0, lines: 1, triangles: 4 };
const NEAREST = 9728;
const CLAMP = 33071;

function frameOptionsOf(source: ResultSource, options: GltfOptions): FrameOptions {
  const { fields = [], location, shear, selection, cyclic, ply, phase, shellLayer } = options;
  if (fields.length > 1 || location || shear) {
    throw invalidOption(
      "A glb file shows one scalar, as the viewer does.",
      "Give one field, and no location or shear.",
    );
  }
  const field = fields[0] ?? USUAL_FIELDS.find((name) => findResult(name)?.quantity.isIn(source.header));
  return { field, set: onlySet(source, options, "glb"), selection, cyclic, ply, phase, shellLayer };
}

/** The texture's upper row has the bands, and its lower row the colour of no value. */
function paint(writer: GlbWriter, { values, minimum, maximum }: SkinValues) {
  if (!values || !minimum || !maximum) return undefined;
  const { levels } = contoursOf(minimum.value, maximum.value);
  const colours = bandColours(levels.length - 1);
  const image = new PNG({ width: colours.length, height: 2 });
  [...colours, ...colours.map(() => NO_VALUE_COLOUR)].forEach((colour, pixel) =>
    image.data.set([...colour, 255], 4 * pixel),
  );
  const places = new Float32Array(2 * values.length);
  values.forEach((value, vertex) => {
    places[2 * vertex] = (value - minimum.value) / (maximum.value - minimum.value || 1) || 0;
    places[2 * vertex + 1] = Number.isNaN(value) ? 1 : 0.49;
  });
  return {
    attributes: { TEXCOORD_0: writer.addArray(places, 2), _VALUE: writer.addArray(values.map((value) => value || 0)) },
    legend: { levels, colours: colours.map(hexOf) },
    texture: {
      images: [{ bufferView: writer.addBytes(PNG.sync.write(image)), mimeType: "image/png" }],
      samplers: [{ magFilter: NEAREST, minFilter: NEAREST, wrapS: CLAMP, wrapT: CLAMP }],
      textures: [{ source: 0, sampler: 0 }],
    },
  };
}

export function glbFile(source: ResultSource, options: GltfOptions): Uint8Array<ArrayBuffer> {
  const { deformation = 0 } = options;
  const reading = frameOptionsOf(source, options);
  const part = Part.of(source, reading);
  const skin = part.skin(source.header.unitSystem);
  if (skin.triangles.length + skin.lines.length + skin.points.length === 0 || skin.marked.length > 0) {
    throw invalidOption("There are no elements to draw.", "Choose a result or a selection that has elements.");
  }
  const frame = skinValues(source, part, reading);
  const writer = new GlbWriter();
  const POSITION = writer.addArray(
    skin.positions.map((x, k) => x + deformation * (frame.displacements?.[k] ?? 0)),
    3,
  );
  const painted = paint(writer, frame);
  const primitive = (indices: Uint32Array, mode: number, material: number) => {
    const attributes = { POSITION, ...(material === 0 && painted?.attributes) };
    return indices.length > 0 ? [{ attributes, indices: writer.addArray(indices), mode, material }] : [];
  };
  const primitives = [
    ...primitive(skin.triangles, MODES.triangles, 0),
    ...primitive(skin.lines, MODES.lines, 0),
    ...primitive(skin.points, MODES.points, 0),
    ...primitive(skin.outline, MODES.lines, 1),
  ];
  // glTF's lengths are metres.
  const [metres] = skin.unit === "" ? [1] : convertValues(Float64Array.of(1), skin.unit, "m");
  const { set, phase, unit, shellLayer } = frame;
  const extras = { field: reading.field, set, phase, unit, shellLayer, deformation, ...painted?.legend };
  const translation = skin.origin.map((x) => x * metres);
  const surface = { metallicFactor: 0, roughnessFactor: 0.9, ...(painted && { baseColorTexture: { index: 0 } }) };
  return writer.finish({
    asset: { version: "2.0", generator: "Gusset" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ name: source.header.title, mesh: 0, translation, scale: [metres, metres, metres], extras }],
    meshes: [{ primitives }],
    materials: [
      { name: "contours", doubleSided: true, pbrMetallicRoughness: surface },
      { name: "outline", pbrMetallicRoughness: { baseColorFactor: [0.02, 0.02, 0.02, 1], metallicFactor: 0 } },
    ],
    ...painted?.texture,
  });
}
