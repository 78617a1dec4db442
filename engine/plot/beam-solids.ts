/** Beams and pipes with their sections, as bricks to draw. */
import { ElementKind, ElementShape, MeshedRegion, topologyOf } from "../../core/data/index.js";
import { GussetError } from "../../core/errors.js";
import type { Properties, Section } from "../data/properties.js";
import type { ResultSource } from "../data/result-source.js";
import { fromNodes } from "../elements/beam/beam-section.js";
import { beamSection } from "../elements/beam/beams.js";
import { describeElement } from "../data/element-library.js";
import { cellsOf } from "../elements/sections/cross-section.js";
import type { Point } from "../elements/sections/outlines.js";
import { add, cross, dot, normalize, scale, subtract, type Vector3, vectorAt } from "../numerics/dense/index.js";

export interface Sections {
  readonly properties: Properties;
  /** The y axis of the section of the element at an index, if it is known. */
  sideOf(element: number): Vector3 | undefined;
}

export interface BeamSolids {
  readonly mesh: MeshedRegion;
  /** For each of its nodes and elements, the index of the beam's. */
  readonly nodes: readonly number[];
  readonly elements: readonly number[];
}

/** Quadrilaterals on shared points, measured from where the beam's nodes lie. */
interface Profile {
  readonly points: Point[];
  readonly cells: number[][];
}

const ROUND_SECTORS = 20;
/** Beyond this, a section is too small to see. */
const MOST_BEAMS = 3000;

function profileOf(section: Section): Profile | undefined {
  if (!["BEAM", "PIPE"].includes(section.type) || section.subtype === "ASEC") return undefined;
  const beam = beamSection(section);
  const near = 1e-7 * Math.sqrt(beam.shape.area);
  const points: Point[] = [];
  const numberOf = (point: Point) => {
    const own = fromNodes(beam, point);
    const known = points.findIndex((other) => Math.hypot(other[0] - own[0], other[1] - own[1]) < near);
    return known >= 0 ? known : points.push(own) - 1;
  };
  const cells = cellsOf(section, ROUND_SECTORS).map((cell) =>
    [cell(0, 0), cell(1, 0), cell(1, 1), cell(0, 1)].map(numberOf),
  );
  return { points, cells };
}

/** A section that cannot be worked out is drawn as a line. */
function profilesOf({ sections }: Properties): (number: number) => Profile | undefined {
  const known = new Map<number, Profile | undefined>();
  return (number) => {
    try {
      if (!known.has(number)) known.set(number, sections.has(number) ? profileOf(sections.get(number)!) : undefined);
    } catch (error) {
      if (!(error instanceof GussetError)) throw error;
      known.set(number, undefined);
    }
    return known.get(number);
  };
}

/** The older beams take real constants, whatever section number they carry. */
const FIRST_WITH_SECTIONS = 188;

function takesSection({ properties, kinds }: MeshedRegion, element: number): boolean {
  const number = properties.apdl_element_type?.[element] ?? 0;
  const isLine = properties.elshape[element] === ElementShape.Beam && topologyOf(kinds[element]).dimension === 1;
  return isLine && number >= FIRST_WITH_SECTIONS && ["beam", "pipe"].includes(describeElement(number)?.family ?? "");
}

/** Of those among the elements that have a section with a shape. */
export function beamSolids(mesh: MeshedRegion, among: Int32Array, sections: Sections): BeamSolids | undefined {
  const beams = among.filter((element) => takesSection(mesh, element));
  if (beams.length > MOST_BEAMS) return undefined;
  const profileAt = profilesOf(sections.properties);
  const [coordinates, connectivity, nodes, elements]: number[][] = [[], [], [], []];
  for (const element of beams) {
    const [profile, side] = [profileAt(mesh.properties.section?.[element]), sections.sideOf(element)];
    if (!profile || !side) continue;
    const [first, last, middle] = mesh.elementNodes(element);
    const stations = topologyOf(mesh.kinds[element]).isQuadratic && middle >= 0 ? [first, middle, last] : [first, last];
    const places = stations.map((node) => vectorAt(mesh.coordinates, node));
    stations.forEach((node, k) => {
      const x = normalize(subtract(places[k + 1] ?? places[k], places[k - 1] ?? places[k]));
      const z = normalize(cross(x, side));
      const y = cross(z, x);
      const start = nodes.length;
      for (const point of profile.points) {
        coordinates.push(...add(places[k], add(scale(y, point[0]), scale(z, point[1]))));
        nodes.push(node);
      }
      for (const cell of k > 0 ? profile.cells : []) {
        connectivity.push(...cell.map((at) => start - profile.points.length + at), ...cell.map((at) => start + at));
        elements.push(element);
      }
    });
  }
  if (elements.length === 0) return undefined;
  const kinds = elements.map(() => ElementKind.Hex8);
  return { mesh: new MeshedRegion({ coordinates, connectivity, kinds }), nodes, elements };
}

/** With the axes of the stresses that a set stores. Those that do not lie along their beam tell nothing. */
export function sectionsOfResult(source: ResultSource, set = 1): Sections {
  const mesh = source.mesh();
  return {
    properties: source.properties(),
    sideOf(element) {
      const elements = Int32Array.of(element);
      const axes = source.readElements("stress", { set }, elements)?.axes?.values;
      if (!axes?.length) return undefined;
      const [from, to] = Array.from(mesh.elementNodes(element), (node) => vectorAt(mesh.coordinates, node));
      return dot(vectorAt(axes, 0), normalize(subtract(to, from))) > 0.95 ? vectorAt(axes, 1) : undefined;
    },
  };
}
