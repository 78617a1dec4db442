// Straight pipes: round beams whose wall also carries pressure. Stresses are in the axes of the beam, except PIPE16's.
import { notSupported } from "../../../core/errors.js";
import { solidMaterial } from "../../materials/solid-material.js";
import { rotateTensor, rotationAboutAxis, symmetricEigen3 } from "../../numerics/dense/index.js";
import type { Element, ElementSetup, ElementType } from "../element-type.js";
import { positiveReal, requireSection } from "../errors.js";
import { PRINTOUT } from "../keyopts.js";
import { crossSectionOf, nodePlaceOf, roundSection, type StressPoint } from "../sections/cross-section.js";
import { Beam, type BeamOptions } from "./beam.js";
import { BEAM_FACES, globalFace } from "./beam-loads.js";
import { type BeamEnd, type BeamReport, memberForces, sectionItems } from "./beam-output.js";
import { AXIAL, type BeamSection, BEND_Y, BEND_Z, SHEAR_Y, SHEAR_Z, TWIST } from "./beam-section.js";
import { sectionTemperatures, valuesAtEnds } from "./beam-temperatures.js";
import { interpolationOf, ORDER, SIX_DOFS } from "./beams.js";
import { cubic } from "./interpolation.js";

interface Wall {
  readonly inner: number;
  readonly outer: number;
  /** The faces of the inside and the outside pressure. */
  readonly faces: readonly [number, number];
  readonly thick: boolean;
  readonly capped: boolean;
}

function pressuresOf({ surfaceLoads, coordinates: x }: Element, { faces }: Wall): number[] {
  const middle = { X: (x[0] + x[3]) / 2, Y: (x[1] + x[4]) / 2, Z: (x[2] + x[5]) / 2 };
  return faces.map((own) => {
    const load = surfaceLoads.find(({ label, face }) => label === "PRES" && face === own);
    const given = load ? (load.values[0] + load.values[1]) / 2 : 0;
    return load?.table?.(middle, given) ?? given;
  });
}

/** The radial and the hoop stress at a radius: Lamé's, or a thin wall's. */
function wallStresses(element: Element, wall: Wall, radius: number): number[] {
  const [{ inner, outer }, [inside, outside]] = [wall, pressuresOf(element, wall)];
  if (!wall.thick) return [0, (inside * inner - outside * outer) / (outer - inner)];
  const mean = (inside * inner ** 2 - outside * outer ** 2) / (outer ** 2 - inner ** 2);
  const spread = inner && ((inside - outside) * ((inner * outer) / radius) ** 2) / (outer ** 2 - inner ** 2);
  return [mean - spread, mean + spread];
}

function capForce(element: Element, wall: Wall): number {
  const [inside, outside] = pressuresOf(element, wall);
  return wall.capped ? Math.PI * (inside * wall.inner ** 2 - outside * wall.outer ** 2) : 0;
}

const THROUGH_WALL = [[0, 1], [2, 3]]; // prettier-ignore

/** KEYOPT(1): the outside and the inside at each end, or else the mean, the top (z) and the side at -y. */
function pipeOptions(setup: ElementSetup, wall: Wall): Pick<BeamOptions, "dofs" | "temperatures" | "wall"> {
  const across = ([mean, top, side]: number[]) => [mean, (mean - side) / wall.outer, (top - mean) / wall.outer];
  const pressureOf = (element: Element) => ({
    endForce: capForce(element, wall),
    lateralStress: wallStresses(element, wall, wall.outer).reduce((a, b) => a + b),
  });
  const temperaturesAt = valuesAtEnds(THROUGH_WALL);
  const stressesAt = (element: Element, radius: number) => {
    const isEven = setup.keyopt(1) || [0, 1].every((end) => new Set(temperaturesAt(element, end)).size === 1);
    if (isEven) return wallStresses(element, wall, radius);
    throw notSupported("A temperature gradient through the wall of a nonlinear pipe", "Model the wall with shells.");
  };
  return {
    dofs: SIX_DOFS,
    temperatures: setup.keyopt(1)
      ? sectionTemperatures([[0, 1, 2], [3, 4, 5]], across) // prettier-ignore
      : sectionTemperatures(THROUGH_WALL, ([outside, inside]) => [(outside + inside) / 2, 0, 0]),
    wall: { faces: wall.faces, pressureOf, stressesAt },
  };
}

/** Adds the stresses of pressure and of a gradient through the wall. With `polar`, Y stays radial and Z the hoop. */
function amendment(setup: ElementSetup, wall: Wall, polar: boolean): NonNullable<BeamReport["amend"]> {
  const [expand] = solidMaterial(setup.material).expansion;
  const temperaturesAt = valuesAtEnds(THROUGH_WALL);
  return (stress: Float64Array, { y, z }: StressPoint, end: BeamEnd, element: Element, index: number) => {
    const radius = Math.hypot(y, z);
    const [outside, inside] = setup.keyopt(1) ? [0, 0] : temperaturesAt(element, index);
    const depth = (radius - wall.inner) / (wall.outer - wall.inner) - 0.5;
    const thermal = (-end.moduli.E * (expand(outside) - expand(inside)) * depth) / (1 - end.poissonsRatio);
    const [radial, hoop] = wallStresses(element, wall, radius);
    const turn = (sign: number) =>
      rotateTensor(rotationAboutAxis([1, 0, 0], (sign * Math.atan2(z, y) * 180) / Math.PI), stress);
    turn(-1);
    [thermal, radial, hoop + thermal].forEach((value, k) => (stress[k] += value));
    if (!polar) turn(1);
  };
}

function sectionPipe(setup: ElementSetup, orientationNode: number): Beam {
  const section = requireSection(setup, "PIPE");
  const shape = crossSectionOf(section);
  const [diameter, thickness, , inside, , fluid, insulation, insulationThickness = 0] = section.data;
  if (inside) throw notSupported("A pipe section with another inside it", "Leave field 4 of SECDATA blank.");
  const outer = diameter / 2;
  const wall: Wall = {
    inner: thickness ? outer - thickness : 0,
    outer,
    faces: [1, 2],
    thick: setup.keyopt(4) === 2,
    capped: !setup.keyopt(6),
  };
  const densityOf = (id = 0) => (id ? setup.materialNumbered(id).densityAt(0) : 0);
  const carried =
    Math.PI *
    (densityOf(fluid) * wall.inner ** 2 + densityOf(insulation) * ((outer + insulationThickness) ** 2 - outer ** 2));
  const own: BeamSection = {
    shape,
    nodePlace: nodePlaceOf(section, shape),
    addedMass: (section.controls?.[0] || 0) + carried,
  };
  const shears = { torsion: setup.keyopt(8) !== 1, flexure: setup.keyopt(8) !== 0 };
  return new Beam(setup, {
    ...pipeOptions(setup, wall),
    interpolation: interpolationOf(setup, orientationNode),
    keepsVolume: true,
    sectionAt: () => own,
    faces: Object.fromEntries(BEAM_FACES.map((face, k) => [k + 4, face])),
    report: { shears, amend: amendment(setup, wall, false), items: (ends) => ({ smisc: sectionItems(ends) }) },
  });
}

/** S1, S2, S3, the intensity and the equivalent stress. */
function invariantsOf(stress: Float64Array): number[] {
  const values = new Float64Array(3);
  symmetricEigen3(stress, 0, values);
  const [a, b, c] = values;
  return [a, b, c, a - c, Math.sqrt(((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2)];
}

function pipe16Report(setup: ElementSetup, wall: Wall): BeamReport {
  const intensification = [setup.real(3) || 1, setup.real(4) || 1];
  const amend = amendment(setup, wall, true);
  const flexibility = setup.real(5) || 1;
  const bendingOf = ({ resultants, section }: BeamEnd, index: number) =>
    (intensification[index] * Math.hypot(resultants[BEND_Y], resultants[BEND_Z]) * wall.outer) /
    (section.shape.Iyy * flexibility);
  return {
    shears: { torsion: true, flexure: true },
    amend(stress, point, end, element, index) {
      const direct = end.resultants[AXIAL] / end.section.shape.area;
      stress[0] = direct + ((stress[0] - direct) * intensification[index]) / flexibility;
      amend(stress, point, end, element, index);
    },
    items(ends, stresses, element) {
      const { area, torsion } = ends[0].section.shape;
      const invariants = stresses.flat().map(invariantsOf);
      const extreme = (k: number, pick = Math.max) => pick(...invariants.map((values) => values[k]));
      const forces = memberForces(ends).map((force, k) => (k % 6 === AXIAL ? force - capForce(element, wall) : force));
      return {
        smisc: [
          ...forces,
          ...ends.flatMap(({ resultants }) => [resultants[AXIAL] / area, (resultants[TWIST] * wall.outer) / torsion]),
        ],
        nmisc: [
          ...[...invariants.flat(), NaN, NaN, NaN, NaN, NaN, extreme(0), extreme(2, Math.min), extreme(3), extreme(4)],
          ...ends.flatMap((end, index) => [
            bendingOf(end, index),
            (2 * Math.hypot(end.resultants[SHEAR_Y], end.resultants[SHEAR_Z])) / area,
          ]),
        ],
      };
    },
  };
}

function pipe16(setup: ElementSetup): Beam {
  const outer = positiveReal(setup, 1, "outer diameter") / 2;
  const inner = Math.max(0, outer - positiveReal(setup, 2, "wall thickness"));
  const [flexibility, fluid, insulation, insulationThickness, corrosion, insulationArea, wallMass, axial, spin] = [
    5, 6, 7, 8, 9, 10, 11, 12, 13,
  ].map(setup.real);
  if (corrosion || insulationArea || axial || spin)
    throw notSupported("PIPE16 with TKCORR, AREAIN, STIFF or SPIN", "Set them to 0.");
  const wall: Wall = { inner, outer, faces: [1, 5], thick: true, capped: true };
  const round = roundSection(inner, outer, [outer]);
  const bending = round.Iyy / (flexibility || 1);
  const addedMass = Math.PI * (fluid * inner ** 2 + insulation * ((outer + insulationThickness) ** 2 - outer ** 2));
  const section: BeamSection = {
    shape: { ...round, Iyy: bending, Izz: bending, shearFlexibility: [2, 0, 0, 2], fibres: undefined },
    nodePlace: [0, 0],
    addedMass,
    wallMass,
  };
  return new Beam(setup, {
    ...pipeOptions(setup, wall),
    interpolation: cubic({ position: 2 }, { shears: [true, true], warps: false }),
    sectionAt: () => section,
    faces: { 2: globalFace(0), 3: globalFace(1), 4: globalFace(2) },
    report: pipe16Report(setup, wall),
  });
}

const GRADIENT = { meaning: "temperatures vary 0 through the wall, 1 across the diameter", values: [0, 1] };

const sectionPipeType = (number: number, summary: string, keyopts: ElementType["keyopts"]): ElementType => ({
  number,
  summary: `${summary}, with a PIPE section. Faces: 1 inside, 2 outside, 4-8 as a beam's. SMISC as BEAM188.`,
  keyopts: {
    1: GRADIENT,
    4: { meaning: "the hoop stress of 0 or 1 a thin wall, 2 a thick one", values: [0, 1, 2] },
    6: { meaning: "1 leaves out the pressure on its ends", values: [0, 1] },
    8: { meaning: "shear stresses of 0 torsion, 1 flexure, 2 both", values: [0, 1, 2] },
    ...{ 7: PRINTOUT, 9: PRINTOUT },
    ...keyopts,
  },
  dofs: () => SIX_DOFS,
  extent: ({ section }) => ({ size: section ? crossSectionOf(section).area : NaN }),
  formulate: (setup) => sectionPipe(setup, number === 288 ? 2 : 3),
});

export const PIPES: ElementType[] = [
  sectionPipeType(288, "Two-node pipe", { 3: ORDER }),
  sectionPipeType(289, "Three-node pipe", {}),
  {
    number: 16,
    summary:
      "Legacy straight pipe. Real constants: OD, TKWALL, SIFI, SIFJ, FLEX, DENSFL, DENSIN, TKIN, and as 11 MWALL. Faces: 1 inside, 2-4 global X, Y, Z, 5 outside. SMISC 1-12 member forces, 13-16 SDIR and ST; NMISC 1-80 invariants, 86-89 their extremes, 90-93 SBEND and SSF.",
    keyopts: { 1: GRADIENT, 4: PRINTOUT, 6: PRINTOUT },
    dofs: () => SIX_DOFS,
    extent: ({ real }) => ({ size: Math.PI * real(2) * (real(1) - real(2)) }),
    formulate: pipe16,
  },
];
