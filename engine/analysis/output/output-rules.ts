import type { ElementRecord, NodalRecord } from "../../data/result-source.js";
import type { OutputRule } from "../../model/settings.js";

export type RecordName = NodalRecord | ElementRecord;

/** The records of each OUTRES item. */
const RECORDS: Record<string, RecordName[]> = {
  NSOL: ["solution"],
  RSOL: ["reaction"],
  V: ["velocity"],
  A: ["acceleration"],
  NLOA: ["nodal_forces"],
  STRS: ["stress"],
  EPEL: ["elastic_strain"],
  EPTH: ["thermal_strain"],
  EPPL: ["plastic_strain"],
  EPCR: ["creep_strain"],
  NLDA: ["nonlinear"],
  SVAR: ["state_variable"],
  CONT: ["contact"],
  ETMP: ["temperature"],
  FGRA: ["temperature_gradient", "electric_field"],
  FFLU: ["heat_flux"],
  VENG: ["energy"],
  MISC: ["smisc", "nmisc"],
};
const ALL = Object.values(RECORDS).flat();
const NODAL: RecordName[] = ["solution", "reaction", "velocity", "acceleration"];
RECORDS.ALL = ALL;
RECORDS.ESOL = ALL.filter((record) => !NODAL.includes(record));
RECORDS.BASI = ["NSOL", "RSOL", "NLOA", "STRS", "FGRA", "FFLU"].flatMap((item) => RECORDS[item]);

export const ALL_RECORDS: ReadonlySet<RecordName> = new Set(ALL);

/** A substep, which runs between two fractions of its step. */
export interface Moment {
  readonly substep: number;
  readonly from: number;
  readonly to: number;
  readonly time: number;
}

export function isDue({ frequency, times }: Omit<OutputRule, "item">, { substep, from, to, time }: Moment): boolean {
  if (times) return to === 1 || times.some((own) => Math.abs(own - time) <= 1e-9 * Math.abs(time));
  if (typeof frequency !== "number") return frequency === "all" || (frequency === "last" && to === 1);
  if (frequency >= 0) return to === 1 || substep % frequency === 0;
  return Math.floor(-frequency * to + 1e-9) > Math.floor(-frequency * from + 1e-9);
}

/**
 * What is stored at a substep. A rule for a component stores its records for the whole model. The last substep always
 * keeps its nodal solution. Without rules only the last is stored, or with `byDefault` every one.
 */
export function recordsDue(rules: readonly OutputRule[], moment: Moment, byDefault = false): Set<RecordName> {
  const due = new Set(moment.to === 1 || byDefault ? ALL : []);
  for (const rule of rules) {
    for (const record of RECORDS[rule.item.slice(0, 4)] ?? []) {
      if (isDue(rule, moment)) due.add(record);
      else if (!rule.component) due.delete(record);
    }
  }
  if (moment.to === 1) due.add("solution");
  return due;
}
