import { DOFS, ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import { type CornerRecord, ENERGY_ITEMS } from "../../data/result-source.js";
import { cornerReader, stateVariableReader, strainReader } from "../reading/corners.js";
import { itemReader, nodalForceReader, sequenceReader } from "../reading/element-items.js";
import { centroidReader, massReader, thicknessReader } from "../reading/element-properties.js";
import { nodalReader, nodeAnglesReader } from "../reading/nodal.js";
import type { Quantity, Reader } from "../reading/reading.js";

const define = (name: string, internal: string, dimension: Quantity["dimension"], reader: Reader): Quantity => ({
  name,
  internal,
  dimension,
  ...reader,
});

const nonlinear = (reader: Reader): Reader => ({ ...reader, nonlinear: true });
const steady = (reader: Reader): Reader => ({ ...reader, steady: true });
const contact = (item: number) => nonlinear(cornerReader("contact", "scalar", item));
const state = (item: number) => nonlinear(cornerReader("nonlinear", "scalar", item));
const energy = (item: (typeof ENERGY_ITEMS)[number]) => nonlinear(itemReader("energy", ENERGY_ITEMS.indexOf(item)));

function strain(name: string, internal: string, ...records: CornerRecord[]): Quantity[] {
  return [
    define(name, internal, "dimensionless", strainReader(records, "tensor")),
    define(`${name}_eqv`, `${internal}_EQV`, "dimensionless", strainReader(records, "equivalent")),
  ];
}

const MECHANICAL: CornerRecord[] = ["elastic_strain", "plastic_strain", "creep_strain"];

export const QUANTITIES: readonly Quantity[] = [
  define("displacement", "U", "length", nodalReader("solution", TRANSLATIONS)),
  define("nodal_rotation", "ROT", "angle", nodalReader("solution", ROTATIONS)),
  define("velocity", "V", "velocity", nodalReader("velocity", TRANSLATIONS)),
  define("acceleration", "A", "acceleration", nodalReader("acceleration", TRANSLATIONS)),
  define("nodal_rotational_velocity", "OMG", "angularVelocity", nodalReader("velocity", ROTATIONS)),
  define("nodal_rotational_acceleration", "DMG", "angularAcceleration", nodalReader("acceleration", ROTATIONS)),
  define("temperature", "TEMP", "temperature", nodalReader("solution", ["TEMP"])),
  define("electric_potential", "VOLT", "voltage", nodalReader("solution", ["VOLT"])),
  define("pressure", "P", "stress", nodalReader("solution", ["PRES"])),
  define("reaction_force", "RF", "force", nodalReader("reaction", TRANSLATIONS)),
  define("reaction_moment", "RM", "moment", nodalReader("reaction", ROTATIONS)),
  define("reaction_heat", "RF_Heat", "power", nodalReader("reaction", ["TEMP"])),
  define("node_orientations", "EUL_NOD", undefined, nodeAnglesReader),

  define("stress", "S", "stress", cornerReader("stress", "stress")),
  ...strain("elastic_strain", "EPEL", "elastic_strain"),
  ...strain("plastic_strain", "EPPL", "plastic_strain"),
  ...strain("creep_strain", "EPCR", "creep_strain"),
  ...strain("thermal_strain", "ETH", "thermal_strain"),
  ...strain("total_strain", "EL", ...MECHANICAL),
  ...strain("total_strain_with_thermal", "EPTT", ...MECHANICAL, "thermal_strain"),
  define("structural_temperature", "BFE", "temperature", steady(cornerReader("temperature", "scalar"))),
  define("temperature_grad", "TG", "temperatureGradient", cornerReader("temperature_gradient", "vector")),
  define("heat_flux", "TF", "heatFlux", cornerReader("heat_flux", "vector")),
  define("electric_field", "EF", "electricField", cornerReader("electric_field", "vector")),
  define("current_density", "ECD", "currentDensity", cornerReader("current_density", "vector")),

  define("eqv_stress_parameter", "ENL_SEPL", "stress", state(0)),
  define("stress_ratio", "ENL_SRAT", "dimensionless", state(1)),
  define("hydrostatic_pressure", "ENL_HPRES", "stress", state(2)),
  define("accu_eqv_plastic_strain", "ENL_EPEQ", "dimensionless", state(3)),
  define("accu_eqv_creep_strain", "ENL_CREQ", "dimensionless", state(4)),
  define("plastic_strain_energy_density", "ENL_PLWK", "energyDensity", state(5)),
  define("creep_strain_energy_density", "ENL_CRWK", "energyDensity", state(6)),
  define("elastic_strain_energy_density", "ENL_ELENG", "energyDensity", state(7)),
  define("state_variable", "ESV", undefined, nonlinear(stateVariableReader)),

  define("contact_status", "ECT_STAT", "dimensionless", contact(0)),
  define("contact_penetration", "ECT_PENE", "length", contact(1)),
  define("contact_pressure", "ECT_PRES", "stress", contact(2)),
  define("contact_friction_stress", "ECT_SFRIC", "stress", contact(3)),
  define("contact_total_stress", "ECT_STOT", "stress", contact(4)),
  define("contact_sliding_distance", "ECT_SLIDE", "length", contact(5)),
  define("contact_gap_distance", "ECT_GAP", "length", contact(6)),
  define("contact_surface_heat_flux", "ECT_FLUX", "heatFlux", contact(7)),
  define("num_surface_status_changes", "ECT_CNOS", "dimensionless", contact(8)),
  define("contact_fluid_penetration_pressure", "ECT_FRES", "stress", contact(9)),

  define("element_nodal_forces", "ENF", "force", nodalForceReader(TRANSLATIONS)),
  define("element_nodal_moments", "ENF_Moment", "moment", nodalForceReader(ROTATIONS)),
  define("element_nodal_heat", "ENF_Heat", "power", nodalForceReader(["TEMP"])),

  define("elemental_volume", "ENG_VOL", "volume", steady(itemReader("energy"))),
  define("stiffness_matrix_energy", "ENG_SE", "energy", energy("strain")),
  define("artificial_hourglass_energy", "ENG_AHO", "energy", energy("hourglass")),
  define("kinetic_energy", "ENG_KE", "energy", energy("kinetic")),
  define("plastic_work", "ENG_PLWK", "energy", energy("plastic_work")),
  define("co_energy", "ENG_CO", "energy", energy("co_energy")),
  define("incremental_energy", "ENG_INC", "energy", energy("incremental")),
  define("thermal_dissipation_energy", "ENG_TH", "energy", energy("thermal_dissipation")),
  define("joule_heat", "EHC", undefined, nonlinear(itemReader("joule_heat"))),
  define("element_orientations", "EUL", undefined, steady(itemReader("orientation", 0, 3))),
  define("smisc", "SMISC", undefined, sequenceReader("smisc")),
  define("nmisc", "NMISC", undefined, nonlinear(sequenceReader("nmisc"))),
  define("elemental_mass", "ElementalMass", "mass", massReader),
  define("element_centroids", "centroids", "length", centroidReader),
  define("thickness", "thickness", "length", thicknessReader),
];

const NAMED_DOFS: readonly string[] = [...TRANSLATIONS, ...ROTATIONS, "TEMP"];

/** `dof_WARP`, `reaction_VOLT` and so on, for the DOFs that DPF has no names for. */
export const DOF_QUANTITIES: readonly Quantity[] = DOFS.filter((dof) => !NAMED_DOFS.includes(dof)).flatMap((dof) => [
  define(`dof_${dof}`, dof, undefined, nodalReader("solution", [dof])),
  define(`reaction_${dof}`, `RF_${dof}`, undefined, nodalReader("reaction", [dof])),
]);
