// The properties of a beam's or pipe's section, in the section's own y and z.
import { GussetError, notSupported } from "../../../core/errors.js";
import type { Section } from "../../data/properties.js";
import { type Cell, cellsThrough, LEAST_SECTORS, OUTLINES, type Point, ring } from "./outlines.js";
import { analyseSection } from "./saint-venant.js";
import { quarterOf, SectionMesh } from "./section-mesh.js";

export interface StressPoint {
  readonly y: number;
  readonly z: number;
  /** The axial displacement for a unit rate of twist about the shear centre. */
  readonly warping: number;
  /** The shears XY and XZ: as strains for a unit rate of twist, and as stresses for a unit force along y or z. */
  readonly twist: readonly number[];
  readonly shearY: readonly number[];
  readonly shearZ: readonly number[];
}

/** A part of the area, at which a material that is not linear is followed. */
export interface SectionFibre extends Pick<StressPoint, "y" | "z" | "warping" | "twist"> {
  readonly area: number;
  /** Both from 1: its cell of the outline, and which quarter of that it lies in. */
  readonly cell: number;
  readonly depth: number;
}

export interface CrossSection {
  readonly area: number;
  readonly centroid: Point;
  /** About the centroid: ∫ z², ∫ y² and ∫ y z. */
  readonly Iyy: number;
  readonly Izz: number;
  readonly Iyz: number;
  readonly torsion: number;
  readonly warping: number;
  readonly shearCentre: Point;
  /** 2 x 2, the inverse of the shear correction factors. Zero for a beam that does not shear. */
  readonly shearFlexibility: readonly number[];
  /** ∫ y r² and ∫ z r² about the centroid, with which bending stiffens a twist. */
  readonly skew: readonly number[];
  readonly points: readonly StressPoint[];
  /** Undefined for a section without a shape. */
  readonly fibres?: readonly SectionFibre[];
}

export const plainPoint = (y: number, z: number): StressPoint => ({
  y,
  z,
  warping: 0,
  twist: [0, 0],
  shearY: [0, 0],
  shearZ: [0, 0],
});

/** A section that is symmetric about its origin. */
export const centred = (
  given: Pick<CrossSection, "area" | "Iyy" | "Izz" | "torsion" | "points"> & Partial<CrossSection>,
): CrossSection => ({
  ...{ centroid: [0, 0], shearCentre: [0, 0], Iyz: 0, warping: 0, shearFlexibility: [0, 0, 0, 0], skew: [0, 0] },
  ...given,
});

/** Two around each sector, and Gauss's two across each layer of the wall. */
function roundFibres(inner: number, outer: number, sectors: number): SectionFibre[] {
  const layers = Math.ceil((3 * (outer - inner)) / outer);
  const [width, wedge] = [(outer - inner) / layers, Math.PI / sectors];
  return Array.from({ length: 4 * layers * sectors }, (_, k) => {
    const [across, around] = [k % (2 * layers), Math.floor(k / (2 * layers))];
    const r = inner + width * ((across >> 1) + 0.5 + (across % 2 ? 0.5 : -0.5) / Math.sqrt(3));
    const [y, z] = [r * Math.cos(wedge * (around + 0.5)), r * Math.sin(wedge * (around + 0.5))];
    const depth = quarterOf(across < layers ? 0 : 1, around % 2);
    return { y, z, warping: 0, twist: [-z, y], area: (r * wedge * width) / 2, cell: (around >> 1) + 1, depth };
  });
}

/** A bar or tube in closed form. Its points lie around each of `radii` in turn, from the y axis on. */
export function roundSection(inner: number, outer: number, radii: number[], sectors = LEAST_SECTORS): CrossSection {
  const area = Math.PI * (outer ** 2 - inner ** 2);
  const inertia = (Math.PI * (outer ** 4 - inner ** 4)) / 4;
  const ratio = (inner / outer) ** 2;
  const flexibility = 7 / 6 + (10 * ratio) / (3 * (1 + ratio) ** 2);
  const pointAt = (r: number, angle: number): StressPoint => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    // The flexure of a tube: τ = ∇φ with φ = (3 (a² + b²) r + 3 a² b² / r - r³) cos θ / (8 I).
    const [sum, hole] = [3 * (inner ** 2 + outer ** 2), inner && 3 * ((inner * outer) / r) ** 2];
    const [radial, around] = [(sum - hole - 3 * r * r) / (8 * inertia), (sum + hole - r * r) / (8 * inertia)];
    const mixed = (radial - around) * sin * cos;
    const [shearY, shearZ] = [[radial * cos * cos + around * sin * sin, mixed], [mixed, radial * sin * sin + around * cos * cos]]; // prettier-ignore
    return { y: r * cos, z: r * sin, warping: 0, twist: [-r * sin, r * cos], shearY, shearZ };
  };
  const points = radii.flatMap((r) =>
    Array.from({ length: r > 0 ? sectors : 1 }, (_, k) => pointAt(r, (2 * Math.PI * k) / sectors)),
  );
  return centred({
    area,
    Iyy: inertia,
    Izz: inertia,
    torsion: 2 * inertia,
    shearFlexibility: [flexibility, 0, 0, flexibility],
    points,
    fibres: roundFibres(inner, outer, sectors),
  });
}

const fault = (message: string, remedy: string) =>
  new GussetError("section_invalid", { message: `The section ${message}.`, remedy });

const isRound = ({ type, subtype }: Section) => type === "PIPE" || subtype === "CSOLID" || subtype === "CTUBE";

function radiiOf({ type, subtype, data: [first = 0, second = 0] }: Section): [inner: number, outer: number] {
  if (type === "PIPE") return [second ? first / 2 - second : 0, first / 2];
  return subtype === "CTUBE" ? [first, second] : [0, first];
}

function round(section: Section): CrossSection {
  const { subtype, data } = section;
  const [inner, outer] = radiiOf(section);
  if (!(inner >= -1e-12 * outer && outer > inner))
    throw fault("has no wall between its radii", "Correct its dimensions with SECDATA.");
  const sectors = Math.max(LEAST_SECTORS, data[subtype === "CSOLID" ? 1 : 2] || 0);
  return roundSection(Math.max(inner, 0), outer, [Math.max(inner, 0), outer], sectors);
}

/** ASEC: the user's own properties. Stresses are taken at the corners of its thicknesses. */
function arbitrary({ data }: Section): CrossSection {
  const [area, Iyy, Iyz, Izz, warping, torsion, cy, cz, sy, sz, depth, width, factorZ, factorY] = Array.from(
    { length: 14 },
    (_, k) => data[k] || 0,
  );
  if (!(area > 0 && Iyy * Izz > Iyz ** 2 && Iyy > 0 && torsion > 0)) {
    throw fault(
      "lacks a positive area, moments of inertia or torsion constant",
      "Give A, Iyy, Iyz, Izz, Iw and J with SECDATA.",
    );
  }
  const points = [-1, 1].flatMap((up) =>
    [-1, 1].map((across) => plainPoint(cy + (across * width) / 2, cz + (up * depth) / 2)),
  );
  const shearFlexibility = [1 / (factorY || 1), 0, 0, 1 / (factorZ || 1)];
  return centred({
    area,
    Iyy,
    Izz,
    Iyz,
    warping,
    torsion,
    centroid: [cy, cz],
    shearCentre: [sy, sz],
    shearFlexibility,
    points,
  });
}

/** The mesh has about this many cells, which keeps the torsion constant within half a per cent. */
const CELL_COUNT = 64;
/** An outline of up to this many cells has sixteen fibres in each, and any other four. */
const MOST_DIVIDED = 16;

function analysed(cells: Cell[], remedy: string): CrossSection {
  if (cells.length === 0) throw fault("has no area", remedy);
  const section = analyseSection(new SectionMesh(cells, Math.max(1, Math.round(Math.sqrt(CELL_COUNT / cells.length)))));
  if (!section) throw fault("is inside out or in pieces", remedy);
  let fibres: SectionFibre[] | undefined;
  return Object.defineProperty(section, "fibres", { get: () => (fibres ??= meshedFibres(cells, section.torsion)) });
}

/** On a coarser mesh, with their shears scaled to give the section's torsion constant. */
function meshedFibres(cells: Cell[], torsion: number): SectionFibre[] {
  const coarse = analyseSection(new SectionMesh(cells, cells.length > MOST_DIVIDED ? 1 : 2, true))!.fibres!;
  const own = coarse.reduce((sum, { area, twist }) => sum + area * (twist[0] ** 2 + twist[1] ** 2), 0);
  return coarse.map((fibre) => ({ ...fibre, twist: fibre.twist.map((shear) => shear * Math.sqrt(torsion / own)) }));
}

function meshed({ subtype, data, cells }: Section): CrossSection {
  if (subtype === "MESH") {
    if (!cells) throw fault("has no cells", "Read them with SECREAD.");
    return analysed(cellsThrough(cells), "Mesh it as one piece, with its areas glued.");
  }
  const outline = OUTLINES[subtype];
  if (!outline)
    throw notSupported(
      `A beam section of the shape "${subtype}"`,
      `Use ASEC or one of: ${Object.keys(OUTLINES).join(", ")}.`,
    );
  const remedy = `Give ${outline.dimensions.join(", ")} with SECDATA.`;
  const isSigned = (name: string) => subtype === "QUAD" || (name === "W2" && (subtype === "L" || subtype === "T"));
  const lacking = outline.dimensions.find((name, k) => !isSigned(name) && !(data[k] > 0));
  if (lacking) throw fault(`has no positive ${lacking}`, remedy);
  return analysed(outline.cells(data), remedy);
}

/** The shape of a section that `crossSectionOf` accepts, to draw it. ASEC has none. */
export function cellsOf(section: Section, sectors: number): Cell[] {
  if (isRound(section)) return ring(...radiiOf(section), sectors, 1);
  return section.cells ? cellsThrough(section.cells) : (OUTLINES[section.subtype]?.cells(section.data) ?? []);
}

const known = new Map<string, CrossSection>();
const MOST_KNOWN = 1000;

export function crossSectionOf(section: Section): CrossSection {
  const { subtype, data } = section;
  if (isRound(section)) return round(section);
  if (subtype === "ASEC") return arbitrary(section);
  const key = `${subtype} ${section.cells ?? data}`;
  if (known.size >= MOST_KNOWN) known.clear();
  if (!known.has(key)) known.set(key, meshed(section));
  return known.get(key)!;
}

/** Where the nodes lie in the section. */
export function nodePlaceOf({ offset }: Section, { centroid, shearCentre }: CrossSection): Point {
  const places: Record<string, Point | undefined> = {
    CENT: centroid,
    SHRC: shearCentre,
    ORIGIN: [0, 0],
    USER: [offset?.values[0] ?? 0, offset?.values[1] ?? 0],
  };
  const place = places[offset?.location ?? "CENT"];
  if (place) return place;
  throw fault(`has the offset ${offset?.location}`, "Use CENT, SHRC, ORIGIN or USER.");
}
