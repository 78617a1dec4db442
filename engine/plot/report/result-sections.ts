/** The parts of a report that give numbers. */
import type { Schemas } from "../../../core/contract.js";
import type { Field } from "../../../core/data/index.js";
import { layerCountOf } from "../../../core/data/shell-layers.js";
import { unitOf } from "../../../core/units/index.js";
import { isTemperature } from "../../data/dofs.js";
import type { Resultant } from "../../data/loading.js";
import type { ResultSet, ResultSource } from "../../data/result-source.js";
import { availableResults } from "../../post/read-result.js";
import { resultantOf } from "../../post/resultant.js";
import type { Content } from "../markup.js";
import { drawnElements } from "../mesh-scene.js";
import { ifHeld, instantText, readScalar, scalarName, shownFields } from "../result-values.js";
import { extremesOf } from "../vertex-values.js";
import { numberText, resultTitle, unitText, withUnit } from "../wording.js";
import { counted, longTable, note, section, subheading, table } from "./html.js";
import { sequence } from "../../../core/data/arrays.js";

/** What is below this share of the loads is rounding error. */
const NOISE = 1e-9;

function balanceRows(source: ResultSource, reaction: Resultant, applied?: Resultant): Content[][] {
  const { dofs, unitSystem } = source.header;
  const moves = dofs.some((dof) => /^(U|ROT)[XYZ]$/.test(dof));
  const reach = source.mesh().coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const sizeOf = (values: readonly number[] = []) => Math.hypot(...values);
  const force = Math.max(...[reaction, applied].map((own) => sizeOf(own?.force) + sizeOf(own?.moment) / reach));
  const row = (name: string, unit: string, size: number, own: number, load?: number) => {
    const text = (value: number) => numberText(Math.abs(value) > NOISE * size ? value : 0, 6);
    return [name, ...(load === undefined ? [text(own)] : [text(load), text(own), text(load + own)]), unitText(unit)];
  };
  const vectorRows = (kind: "force" | "moment", size: number) =>
    [..."XYZ"].map((axis, k) =>
      row(`${resultTitle(kind)} ${axis}`, unitOf(kind, unitSystem), size, reaction[kind]![k], applied?.[kind]![k]),
    );
  return [
    ...(moves ? vectorRows("force", force) : []),
    ...(moves && applied?.moment ? vectorRows("moment", force * reach) : []),
    ...(dofs.some(isTemperature)
      ? [row("Heat flow", unitOf("power", unitSystem), Math.abs(reaction.heat), reaction.heat, applied?.heat)]
      : []),
  ];
}

export function balanceSection(source: ResultSource, { id }: ResultSet): Content {
  if (!["static", "transient"].includes(source.header.analysis)) return undefined;
  const reactions = source.readNodal("reaction", { set: id });
  const applied = source.loading?.(id)?.applied;
  if (!reactions) return section("Reaction balance", note("The set holds no reactions."));
  const rows = balanceRows(source, resultantOf(reactions, source.mesh(), source.nodalAngles()), applied);
  if (!applied) {
    const why = note("The result does not hold the applied loads, so only the reactions are added up, in global axes.");
    return section("Reaction balance", table(["Sum", "#Reactions", "Unit"], rows), why);
  }
  return section(
    "Reaction balance",
    table(["Sum", "#Applied", "#Reactions", "#Left over", "Unit"], rows),
    note(
      "In global axes, with moments about the origin. In equilibrium nothing is left over, except what inertia, " +
        "damping, stored heat, foundations, couplings or the hoop stress of an axisymmetric model take up.",
    ),
  );
}

const EXTREMES = [
  ...["magnitude", "X", "Y", "Z"].map((part) => `displacement_${part}`),
  ...["von_mises", "principal_1", "principal_3"].map((part) => `stress_${part}`),
  "plastic_strain_eqv",
  "contact_pressure",
  "temperature",
  "heat_flux_magnitude",
  "electric_potential",
];

export function heldOf(source: ResultSource, names: readonly string[]): string[] {
  const held = new Set(availableResults(source, { derived: true }).map(({ name }) => name));
  return names.filter((name) => held.has(name));
}

export function extremeSection(source: ResultSource, { id, complex }: ResultSet): Content {
  const mesh = source.mesh();
  const [bodies, all] = [drawnElements(mesh), sequence(mesh.elementCount, 0)];
  const isSolved = (name: string) => !/_[XYZ]$/.test(name) || source.header.dofs.includes(`U${name.at(-1)}`);
  const rows = heldOf(source, EXTREMES.filter(isSolved)).flatMap((name) => {
    const fields = ifHeld(() => readScalar(source, name, { sets: [id] }));
    const found = fields && extremesOf(mesh, name.startsWith("contact") ? all : bodies, shownFields(fields, mesh));
    if (!found) return [];
    const ends = [found.min, found.max].flatMap(({ value, owner }) => [numberText(value), owner]);
    return [[resultTitle(name), unitText(fields.at(0).unit), ...ends]];
  });
  const method =
    "Results of elements are averaged at the nodes, on each face of shells. Beams give their worst point, not averaged.";
  return section(
    "Extremes",
    table(["Result", "Unit", "#Minimum", "At", "#Maximum", "At"], rows),
    note(`${method}${complex ? " They are the real parts, at phase 0." : ""}`),
  );
}

export function modeSection({ header, sets }: ResultSource): Content {
  if (header.analysis !== "modal" && header.analysis !== "buckling") return undefined;
  const axes = sets.some(({ effectiveMass }) => effectiveMass) ? [..."XYZ"] : [];
  const masses = axes.map((axis) => withUnit(`#Effective mass ${axis}`, unitOf("mass", header.unitSystem)));
  const largest = Math.max(...sets.flatMap(({ effectiveMass = [] }) => effectiveMass.slice(0, 3)));
  const rows = sets.map(({ id, time, effectiveMass = [] }) => [
    id,
    numberText(time, 6),
    ...axes.map((_, k) => numberText(effectiveMass[k] < NOISE * largest ? 0 : effectiveMass[k], 4)),
  ]);
  const value = header.analysis === "modal" ? "#Frequency (Hz)" : "#Load factor";
  return section("Modes", longTable(["Set", value, ...masses], rows, 200));
}

/** The value of greatest size at each node or element. */
function worstValues(fields: readonly Field[]): Map<number, number> {
  const worst = new Map<number, number>();
  for (const field of fields) {
    field.ids.forEach((id, entity) => {
      for (const value of field.entity(entity))
        if (Math.abs(value) >= Math.abs(worst.get(id) ?? 0)) worst.set(id, value);
    });
  }
  return worst;
}

export function chosenTable(source: ResultSource, wanted: Schemas["ReportTable"], usualSet: number): Content {
  const { field, title, set = usualSet, limit = 20, ...options } = wanted;
  const name = scalarName(field);
  const { fields } = readScalar(source, name, { ...options, sets: [set] });
  const mesh = source.mesh();
  const isNodal = fields[0].location === "Nodal";
  const entity = isNodal ? "node" : "element";
  const values = [...worstValues(fields)].sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
  const placeOf = (id: number) => mesh.coordinates.subarray(3 * mesh.nodeIndex(id), 3 * mesh.nodeIndex(id) + 3);
  const rows = values.slice(0, limit).map(([id, value]) => {
    return [id, ...Array.from(isNodal ? placeOf(id) : [], (along) => numberText(along)), numberText(value, 6)];
  });
  const heads = [
    resultTitle(entity),
    ...(isNodal ? ["#X", "#Y", "#Z"] : []),
    `#${withUnit(resultTitle(name), fields[0].unit)}`,
  ];
  const scope = `${counted(values.length, entity)}${options.selection === undefined ? "" : ` of ${options.selection}`}`;
  const faces = fields.some(({ shellLayers }) => layerCountOf(shellLayers) > 1) ? ", on either face of shells" : "";
  return [
    subheading(title ?? resultTitle(name)),
    table(heads, rows),
    note(`${instantText(source, { sets: [set] })}. The ${rows.length} of greatest size among ${scope}${faces}.`),
  ];
}
