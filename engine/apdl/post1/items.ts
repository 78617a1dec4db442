// POST1's item and component labels, and the results of the result path that they stand for.
import { notSupported } from "../../../core/errors.js";
import { DOFS, ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import { CORNER_RECORD_WIDTHS } from "../../data/result-source.js";
import { FAILURE_CRITERIA, type FailureCriterion, USER_CRITERIA } from "../../post/failure.js";
import { matchLabel } from "../core/index.js";

/** `name` is DPF's. `sequence` is the number of an SMISC or NMISC item. */
export type Item =
  | { readonly kind: "result"; readonly name: string; readonly sequence?: number; readonly component?: number }
  | { readonly kind: "failure"; readonly criterion: FailureCriterion }
  | { readonly kind: "error"; readonly physics: "structural" | "thermal"; readonly measure: "energy" | "deviation" }
  | { readonly kind: "line"; readonly record: LineRecord; readonly sequence: number };

export type LineRecord =
  "stress" | "elastic_strain" | "thermal_strain" | "plastic_strain" | "creep_strain" | "temperature";

/** By component label; "" where there is none. */
type Family = Readonly<Record<string, Item>>;

const result = (name: string, component?: number): Item => ({ kind: "result", name, component });
const scalar = (name: string): Family => ({ "": result(name) });
const named = (names: Record<string, string>): Family =>
  Object.fromEntries(Object.entries(names).map(([label, name]) => [label, result(name)]));

export const AXES = ["X", "Y", "Z"];
export const TENSOR_COMPONENTS = [...AXES, "XY", "YZ", "XZ"];
export const INVARIANTS = ["1", "2", "3", "INT", "EQV"];

const components = (name: string, labels: string[]) =>
  Object.fromEntries(labels.map((label) => [label, `${name}_${label}`]));
const vector = (name: string) => named({ ...components(name, AXES), SUM: `${name}_magnitude` });
const tensor = (name: string, equivalent = `${name}_eqv`) =>
  named({
    ...components(name, TENSOR_COMPONENTS),
    ...Object.fromEntries([1, 2, 3].map((k) => [k, `${name}_principal_${k}`])),
    INT: `${name}_intensity`,
    EQV: equivalent,
  });
const failure = (criterion: FailureCriterion): Item => ({ kind: "failure", criterion });

const OTHER_DOFS = DOFS.filter((dof) => ![...TRANSLATIONS, ...ROTATIONS, "TEMP"].includes(dof));

/** Known at nodes. */
export const NODAL_ITEMS: Readonly<Record<string, Family>> = {
  U: vector("displacement"),
  ROT: vector("nodal_rotation"),
  TEMP: scalar("temperature"),
  // As older decks name them.
  ...Object.fromEntries(AXES.map((axis) => [`U${axis}`, scalar(`displacement_${axis}`)])),
  V: vector("velocity"),
  A: vector("acceleration"),
  OMG: vector("nodal_rotational_velocity"),
  DMG: vector("nodal_rotational_acceleration"),
  ...Object.fromEntries(OTHER_DOFS.map((dof) => [dof, scalar(`dof_${dof}`)])),
};

/** Known at the corners of each element. */
export const CORNER_ITEMS: Readonly<Record<string, Family>> = {
  S: { ...tensor("stress", "stress_von_mises"), MAXF: failure("SMAX"), TWSI: failure("TWSI"), TWSR: failure("TWSR") },
  EPEL: { ...tensor("elastic_strain"), MAXF: failure("EMAX") },
  EPPL: tensor("plastic_strain"),
  EPCR: tensor("creep_strain"),
  EPTH: tensor("thermal_strain"),
  EPTO: tensor("total_strain"),
  EPTT: tensor("total_strain_with_thermal"),
  FAIL: Object.fromEntries([...FAILURE_CRITERIA, ...USER_CRITERIA].map((criterion) => [criterion, failure(criterion)])),
  BFE: named({ TEMP: "structural_temperature" }),
  TG: vector("temperature_grad"),
  TF: vector("heat_flux"),
  EF: vector("electric_field"),
  JC: vector("current_density"),
  NL: named({
    SEPL: "eqv_stress_parameter",
    SRAT: "stress_ratio",
    HPRES: "hydrostatic_pressure",
    EPEQ: "accu_eqv_plastic_strain",
    CREQ: "accu_eqv_creep_strain",
    PLWK: "plastic_strain_energy_density",
  }),
  SVAR: Object.fromEntries(
    Array.from({ length: CORNER_RECORD_WIDTHS.state_variable }, (_, k): [number, Item] => [
      k + 1,
      { kind: "result", name: "state_variable", sequence: k + 1 },
    ]),
  ),
  SEND: named({
    ELASTIC: "elastic_strain_energy_density",
    PLASTIC: "plastic_strain_energy_density",
    CREEP: "creep_strain_energy_density",
  }),
  CONT: named({
    STAT: "contact_status",
    PENE: "contact_penetration",
    PRES: "contact_pressure",
    SFRIC: "contact_friction_stress",
    STOT: "contact_total_stress",
    SLIDE: "contact_sliding_distance",
    GAP: "contact_gap_distance",
    FLUX: "contact_surface_heat_flux",
    CNOS: "num_surface_status_changes",
    FPRS: "contact_fluid_penetration_pressure",
  }),
};

/** What each element applies to its nodes. */
export const FORCE_ITEMS: Readonly<Record<string, Family>> = {
  F: vector("element_nodal_forces"),
  M: vector("element_nodal_moments"),
  HEAT: scalar("element_nodal_heat"),
};

/** One value an element. */
export const WHOLE_ITEMS: Readonly<Record<string, Family>> = {
  VOLU: scalar("elemental_volume"),
  SENE: scalar("stiffness_matrix_energy"),
  TENE: scalar("stiffness_matrix_energy"),
  KENE: scalar("kinetic_energy"),
  AENE: scalar("artificial_hourglass_energy"),
  JHEAT: scalar("joule_heat"),
  CENT: Object.fromEntries(AXES.map((axis, k) => [axis, result("element_centroids", k)])),
  SERR: { "": { kind: "error", physics: "structural", measure: "energy" } },
  SDSG: { "": { kind: "error", physics: "structural", measure: "deviation" } },
  TERR: { "": { kind: "error", physics: "thermal", measure: "energy" } },
  TDSG: { "": { kind: "error", physics: "thermal", measure: "deviation" } },
};

const line =
  (record: LineRecord) =>
  (sequence: number): Item => ({ kind: "line", record, sequence });

/** Their component is a sequence number. */
export const SEQUENCE_ITEMS: Readonly<Record<string, (sequence: number) => Item>> = {
  SMISC: (sequence) => ({ kind: "result", name: "smisc", sequence }),
  NMISC: (sequence) => ({ kind: "result", name: "nmisc", sequence }),
  LS: line("stress"),
  LEPEL: line("elastic_strain"),
  LEPTH: line("thermal_strain"),
  LEPPL: line("plastic_strain"),
  LEPCR: line("creep_strain"),
  LBFE: line("temperature"),
};

const FAMILIES = { ...NODAL_ITEMS, ...CORNER_ITEMS, ...FORCE_ITEMS, ...WHOLE_ITEMS };
const LABELS = [...Object.keys(FAMILIES), ...Object.keys(SEQUENCE_ITEMS)];

/** An item with the labels that named it. */
export type NamedItem = Item & { readonly label: string; readonly comp: string };

export function itemLabel(text: string): string {
  const label = matchLabel(text, LABELS);
  if (label) return label;
  throw notSupported(
    `The result item ${text}`,
    `Use one of: ${LABELS.filter((name) => !/^TE\d/.test(name)).join(", ")}.`,
  );
}

/** `numberOf` evaluates the component where it is a sequence number. */
export function findItem(itemText: string, compText: string, numberOf: (text: string) => number): NamedItem {
  const label = itemLabel(itemText);
  if (label in SEQUENCE_ITEMS) {
    const sequence = Math.round(numberOf(compText || "1"));
    return { ...SEQUENCE_ITEMS[label](sequence), label, comp: String(sequence) };
  }
  const family = FAMILIES[label];
  const comp = "" in family ? "" : matchLabel(compText.replace(/^(\d)\.0*$/, "$1"), Object.keys(family));
  if (comp !== undefined) return { ...family[comp], label, comp };
  throw notSupported(`The component "${compText}" of ${label}`, `Use one of: ${Object.keys(family).join(", ")}.`);
}

/** The components that a listing shows for COMP, PRIN or a blank; otherwise the one that is named. */
export function listedComponents(label: string, comp: string): string[] {
  const own = Object.keys(FAMILIES[label] ?? {});
  if (comp.startsWith("PRIN")) return INVARIANTS;
  if ((comp !== "" && !comp.startsWith("COMP")) || own.length === 0) return [comp];
  return own.includes("XY") ? TENSOR_COMPONENTS : own;
}
