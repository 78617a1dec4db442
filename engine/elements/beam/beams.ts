import { ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import { notSupported } from "../../../core/errors.js";
import type { Section } from "../../data/properties.js";
import { dot, subtract } from "../../numerics/dense/index.js";
import { line2 } from "../../shapes/index.js";
import type { ElementSetup, ElementType, Keyopt } from "../element-type.js";
import { invalidSection, positiveReal, requireSection } from "../errors.js";
import { PRINTOUT } from "../keyopts.js";
import { centred, crossSectionOf, nodePlaceOf, plainPoint } from "../sections/cross-section.js";
import { Beam, type BeamOptions } from "./beam.js";
import { BEAM_FACES } from "./beam-loads.js";
import { type BeamReport, memberForces, sectionItems } from "./beam-output.js";
import type { BeamSection } from "./beam-section.js";
import { sectionTemperatures, unitOffsetTemperatures } from "./beam-temperatures.js";
import { cubic, type Interpolation, isoparametric } from "./interpolation.js";

export const SIX_DOFS = [...TRANSLATIONS, ...ROTATIONS];

export const ORDER = { meaning: "0 linear; 2 or 3 exact at the nodes, with a cubic deflection", values: [0, 2, 3] };

/** A three-node element has the order of its shape. */
export function interpolationOf(
  { shape, keyopt }: ElementSetup,
  orientationNode: number,
  warps = false,
): Interpolation {
  const orientation = { position: orientationNode };
  return shape === line2 && keyopt(3) > 0
    ? cubic(orientation, { shears: [true, true], warps })
    : isoparametric(shape!, orientation);
}

export function beamSection(section: Section): BeamSection {
  const shape = crossSectionOf(section);
  const [shearZ, , shearY, addedMass] = section.controls ?? [];
  return { shape, nodePlace: nodePlaceOf(section, shape), shearStiffness: [shearY, shearZ], addedMass: addedMass || 0 };
}

/** A taper's dimensions vary linearly between those of two sections, along the line between their places. */
function tapered(setup: ElementSetup, { data }: Section): BeamOptions["sectionAt"] {
  const [first, second] = [data[0], data[4]].map((id) => setup.sectionNumbered(id));
  const [start, span] = [data.slice(1, 4), subtract(data.slice(5, 8), data.slice(1, 4))];
  if (first?.type !== "BEAM" || second?.type !== "BEAM" || first.subtype !== second.subtype || !(dot(span, span) > 0)) {
    throw invalidSection(
      setup,
      "does not taper between two beam sections of one shape",
      "Give each, with its place, on a SECDATA.",
    );
  }
  return (place = start) => {
    const share = dot(subtract(place, start), span) / dot(span, span);
    const mix = (from: number[] = [], to: number[] = []) =>
      from.map((value, k) => value + share * ((to[k] ?? value) - value));
    const offset = first.offset && { ...first.offset, values: mix(first.offset.values, second.offset?.values) };
    return beamSection({
      ...first,
      data: mix(first.data, second.data),
      controls: mix(first.controls, second.controls),
      offset,
    });
  };
}

const dofsOf = (keyopt: Keyopt) => (keyopt(1) ? [...SIX_DOFS, "WARP"] : SIX_DOFS);

function sectionBeam(setup: ElementSetup, orientationNode: number): Beam {
  const section = requireSection(setup, "BEAM", "TAPER");
  const even = section.type === "BEAM" ? beamSection(section) : undefined;
  const shears = { torsion: setup.keyopt(4) !== 1, flexure: setup.keyopt(4) > 0 };
  return new Beam(setup, {
    dofs: dofsOf(setup.keyopt),
    interpolation: interpolationOf(setup, orientationNode, setup.keyopt(1) === 1),
    sectionAt: even ? () => even : tapered(setup, section),
    temperatures: unitOffsetTemperatures(),
    keepsVolume: !setup.keyopt(2),
    report: { shears, items: (ends) => ({ smisc: sectionItems(ends) }) },
  });
}

const sectionBeamType = (number: number, summary: string, keyopts: ElementType["keyopts"]): ElementType => ({
  number,
  summary: `${summary}, with a BEAM or TAPER section. SMISC at I: 1-6 Fx, My, Mz, TQ, SFz, SFy, 7-12 their strains, 13 area; at J from 14; 27-30 warping; 31-40 direct and bending stresses; 41-50 their strains; 51-56 temperatures.`,
  keyopts: {
    1: { meaning: "1 adds the warping unknown", values: [0, 1] },
    2: { meaning: "1 keeps the section under large stretch", values: [0, 1] },
    4: { meaning: "shear stresses of 0 torsion, 1 flexure, 2 both", values: [0, 1, 2] },
    ...{ 6: PRINTOUT, 7: PRINTOUT, 9: PRINTOUT },
    ...keyopts,
  },
  dofs: dofsOf,
  extent: ({ section }) => ({ size: section?.type === "BEAM" ? crossSectionOf(section).area : NaN }),
  formulate: (setup) => sectionBeam(setup, number === 188 ? 2 : 3),
});

/** NMISC has the largest and the smallest stress at each end. */
const LEGACY_REPORT: BeamReport = {
  shears: { torsion: false, flexure: false },
  items: (ends, stresses) => ({
    smisc: memberForces(ends),
    nmisc: stresses.flatMap((atEnd) =>
      [Math.max, Math.min].map((extreme) => extreme(...atEnd.map(([axial]) => axial))),
    ),
  }),
};

/** A depth of zero gives no gradient. */
const gradient = (difference: number, depth: number) => (depth ? difference / depth : 0);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

function beam3(setup: ElementSetup): Beam {
  const [area, Izz] = [positiveReal(setup, 1, "area"), positiveReal(setup, 2, "moment of inertia")];
  const [height, shear, addedMass] = [3, 4, 6].map(setup.real);
  const points = [1, -1].map((side) => plainPoint((side * height) / 2, 0));
  const shape = centred({ area, Izz, Iyy: Izz, torsion: Izz, shearFlexibility: [shear, 0, 0, 0], points });
  const section: BeamSection = { shape, nodePlace: [0, 0], addedMass };
  return new Beam(setup, {
    dofs: ["UX", "UY", "ROTZ"],
    interpolation: cubic({ position: -1 }, { shears: [shear > 0, false], warps: false }),
    sectionAt: () => section,
    temperatures: sectionTemperatures([[0, 1], [3, 2]], ([bottom, top]) => [mean([bottom, top]), gradient(top - bottom, height), 0]), // prettier-ignore
    faces: Object.fromEntries(BEAM_FACES.slice(1).map((face, k) => [k + 1, face])),
    report: LEGACY_REPORT,
    initialStrain: setup.preload(5),
  });
}

function beam4(setup: ElementSetup): Beam {
  const [area, Izz, Iyy] = ["area", "moment of inertia IZZ", "moment of inertia IYY"].map((meaning, k) =>
    positiveReal(setup, k + 1, meaning),
  );
  const [depth, width, roll, torsion, shearY, shearZ, spin, addedMass] = [4, 5, 6, 8, 9, 10, 11, 12].map(setup.real);
  if (spin) throw notSupported("BEAM4 with a SPIN", "Set real constant 11 to 0.");
  const points = [1, -1].flatMap((y) => [1, -1].map((z) => plainPoint((y * width) / 2, (z * depth) / 2)));
  const shape = centred({
    area,
    Izz,
    Iyy,
    torsion: torsion || Iyy + Izz,
    shearFlexibility: [shearY, 0, 0, shearZ],
    points,
  });
  const section: BeamSection = { shape, nodePlace: [0, 0], addedMass };
  // The corners run from (-y, -z) by +y to (-y, +z).
  const fieldOf = ([a, b, c, d]: number[]) => [
    mean([a, b, c, d]),
    gradient((b + c - a - d) / 2, width),
    gradient((c + d - a - b) / 2, depth),
  ];
  return new Beam(setup, {
    dofs: SIX_DOFS,
    interpolation: cubic({ position: 2, roll }, { shears: [shearY > 0, shearZ > 0], warps: false }),
    sectionAt: () => section,
    temperatures: sectionTemperatures([[0, 1, 2, 3], [4, 5, 6, 7]], fieldOf), // prettier-ignore
    report: LEGACY_REPORT,
    initialStrain: setup.preload(7),
  });
}

export const BEAMS: ElementType[] = [
  sectionBeamType(188, "Two-node beam", { 3: ORDER }),
  sectionBeamType(189, "Three-node beam", {}),
  {
    number: 3,
    summary:
      "Legacy beam in the plane. Real constants: AREA, IZZ, HEIGHT, SHEARZ, ISTRN, ADDMAS. SMISC 1-12 member forces; NMISC 1-4 extreme stresses.",
    keyopts: { 6: PRINTOUT },
    dofs: () => ["UX", "UY", "ROTZ"],
    extent: ({ real }) => ({ size: real(1) }),
    formulate: beam3,
  },
  {
    number: 4,
    summary:
      "Legacy beam in space. Real constants: AREA, IZZ, IYY, TKZ, TKY, THETA, ISTRN, IXX, SHEARZ, SHEARY, and as 12 ADDMAS. Items as BEAM3.",
    keyopts: { 2: { meaning: "1 asks for a consistent tangent, as is always used", values: [0, 1] }, 6: PRINTOUT },
    dofs: () => SIX_DOFS,
    extent: ({ real }) => ({ size: real(1) }),
    formulate: beam4,
  },
];
