// The results of material points, as rows that can be averaged or spread, and their way into the corner records.
import { CORNER_RECORD_WIDTHS, type CornerRecord, ENERGY_ITEMS } from "../../data/result-source.js";
import type { MaterialLaw, PointReport } from "../../materials/laws/law.js";
import type { MaterialPoint } from "../../materials/material-point.js";
import { equivalentStrain } from "../../materials/solid-material.js";
import { rotateTensor } from "../../numerics/dense/index.js";
import type { ElementOutput } from "../element-type.js";

/** Where each part of a row starts. Those before PLASTIC may be extrapolated. State variables follow ROW. */
export const [STRESS, ELASTIC, THERMAL, PLASTIC, CREEP, STATE, POISSON, ROW] = [0, 6, 12, 18, 24, 30, 40, 41];

const STRAINS = { elastic_strain: ELASTIC, thermal_strain: THERMAL, plastic_strain: PLASTIC, creep_strain: CREEP };
const PLASTIC_WORK = ENERGY_ITEMS.indexOf("plastic_work");

/** The point as it last responded, in its material's axes. `stress` is the true stress in those axes. */
export function rowOf(
  point: MaterialPoint,
  report: PointReport,
  stress: Float64Array = point.update.stress,
): Float64Array {
  const { plasticStrain, creepStrain } = report;
  const elastic = point.update.strain.map((strain, r) => strain - plasticStrain[r] - creepStrain[r]);
  const meanStress = (stress[0] + stress[1] + stress[2]) / 3;
  return Float64Array.of(
    ...[...stress, ...elastic, ...point.thermalStrain, ...plasticStrain, ...creepStrain],
    ...[report.yieldStress, report.stressRatio, meanStress, report.accumulatedPlastic, report.accumulatedCreep],
    ...[report.plasticWork, report.creepWork, report.elasticEnergy, 0, 0, point.elasticity.poissonsRatio],
    ...(report.stateVariables ?? []),
  );
}

export function turnRow(R: Float64Array, row: Float64Array): void {
  for (let start = STRESS; start < STATE; start += 6) rotateTensor(R, row, start, start > STRESS);
}

/** As in MAPDL, the strain energy includes the work of plasticity and creep. */
export function addEnergies({ energy }: ElementOutput, report: PointReport, volume: number, growth = 1): void {
  energy[0] += volume * growth;
  energy[1] += volume * (report.elasticEnergy + report.plasticWork + report.creepWork);
  energy[PLASTIC_WORK] += volume * report.plasticWork;
}

/** By default, MAPDL copies the values of an element that has flowed instead of extrapolating them. */
export const mayExtrapolate = (output: ElementOutput, rows: readonly Float64Array[]): boolean =>
  output.extrapolate && (output.extrapolateFlowing || rows.every((row) => !row[STATE + 3] && !row[STATE + 4]));

export function meanRow(rows: readonly Float64Array[], weights: ArrayLike<number>): Float64Array {
  const total = rows.reduce((sum, _, q) => sum + weights[q], 0);
  return rows[0].map((_, item) => rows.reduce((sum, row, q) => sum + weights[q] * row[item], 0) / total);
}

/** Rows in the order of the records: ply, corner, surface. */
export function writeRows(
  output: ElementOutput,
  rows: readonly Float64Array[],
  laws: readonly (MaterialLaw | undefined)[],
  [plies, surfaces]: readonly number[],
  equivalentOf = (row: Float64Array, start: number) =>
    equivalentStrain(row, start, start < PLASTIC ? row[POISSON] : 0.5),
): void {
  const write = (record: CornerRecord, width: number, fill: (row: Float64Array) => ArrayLike<number>) => {
    if (!output.wants(record)) return;
    const values = output.corners(record, plies, surfaces);
    rows.forEach((row, k) => values.set(fill(row), k * width));
  };
  write("stress", 6, (row) => row.subarray(STRESS, ELASTIC));
  for (const [record, start] of Object.entries(STRAINS) as [CornerRecord, number][]) {
    if (start === PLASTIC && !laws.some((law) => law?.yields)) continue;
    if (start === CREEP && !laws.some((law) => law?.creeps)) continue;
    write(record, 7, (row) => [...row.subarray(start, start + 6), equivalentOf(row, start)]);
  }
  if (laws.some(Boolean)) write("nonlinear", POISSON - STATE, (row) => row.subarray(STATE, POISSON));
  if (rows.some(({ length }) => length > ROW)) {
    write("state_variable", CORNER_RECORD_WIDTHS.state_variable, (row) => row.subarray(ROW));
  }
}
