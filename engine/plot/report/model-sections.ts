/** The parts of a report that say what was solved. */
import { findUnitSystem, type Quantity, unitOf } from "../../../core/units/index.js";
import type { LoadGroup, LoadKind } from "../../data/loading.js";
import type { Material, Section, TemperatureCurve } from "../../data/properties.js";
import type { ResultSet, ResultSource } from "../../data/result-source.js";
import { describeElement } from "../../data/element-library.js";
import { sectionsOfResult } from "../beam-solids.js";
import type { Content } from "../markup.js";
import { drawnElements, meshScene } from "../mesh-scene.js";
import { cameraFor, type ImageOptions } from "../result-image.js";
import { hasBeams } from "../result-values.js";
import { extentsAlong, MODEL_AXES } from "../scene/camera.js";
import { Stage } from "../scene/render.js";
import { numberText, unitText } from "../wording.js";
import { counted, facts, figure, longTable, note, section, subheading } from "./html.js";

const unitIn = ({ header }: ResultSource, quantity?: Quantity) =>
  quantity ? unitText(unitOf(quantity, header.unitSystem)) : "";

function tally(keys: ArrayLike<number> = []): [key: number, count: number][] {
  const counts = new Map<number, number>();
  for (let k = 0; k < keys.length; k++) counts.set(keys[k], (counts.get(keys[k]) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b);
}

function modelPicture(source: ResultSource, view: ImageOptions): Content {
  const mesh = source.mesh();
  const elements = drawnElements(mesh);
  const { mat } = mesh.properties;
  const grouping =
    new Set(elements.map((element) => mat?.[element])).size > 1 ? { name: "Material", numbers: mat } : undefined;
  const scene = meshScene({ mesh, elements, grouping, sections: sectionsOfResult(source) });
  const stage = new Stage({ ...scene, title: "" }, { width: 1400, height: 800, camera: cameraFor(scene, view) });
  return figure("image/png", stage.png(), "The mesh");
}

function sectionText({ type, subtype, data, layers }: Section): string[] {
  const sizes = layers.length > 0 ? layers.map(({ thickness }) => thickness) : data;
  const words = Array.from(sizes, (size) => numberText(size || 0)).join(", ");
  return [`${type} ${subtype}`, layers.length > 0 ? `thickness ${words}` : words];
}

export function modelSection(source: ResultSource, view: ImageOptions): Content {
  const { header } = source;
  const mesh = source.mesh();
  const { elementTypes, sections, realSets } = source.properties();
  const size = extentsAlong(MODEL_AXES, [mesh.coordinates]).map(([low, high]) => numberText(high - low, 4));
  const units = (["length", "force", "stress", "time", "temperature"] as const).map((own) => unitIn(source, own));
  const types = tally(mesh.properties.type).map(([type, count]) => {
    const { number = 0, keyopts = {} } = elementTypes.get(type) ?? {};
    const options = Object.entries(keyopts).flatMap(([key, value]) => (value ? [`KEYOPT(${key}) = ${value}`] : []));
    return [type, describeElement(number)?.name ?? number, options.join(", "), count.toLocaleString("en")];
  });
  const shapes = [...sections].map(([number, own]) => [`Section ${number} ${own.name}`, ...sectionText(own)]);
  const constants = [...realSets]
    .filter(([, values]) => values.some(Boolean))
    .map(([number, values]) => {
      const given = Array.from(values).flatMap((value, k) => (value ? [`R${k + 1} = ${numberText(value)}`] : []));
      return [`Real constants ${number}`, "", given.join(", ")];
    });
  return section(
    "Model",
    facts({
      Analysis: `${header.analysis}, ${counted(source.sets.length, "result set")}`,
      "Job name": header.jobName,
      "Solved by": header.producer,
      Units: findUnitSystem(header.unitSystem) ? `${header.unitSystem}: ${units.join(", ")}` : "not declared",
      Mesh: `${counted(mesh.nodeCount, "node")}, ${counted(mesh.elementCount, "element")}`,
      "Size in X, Y and Z": `${size.join(" × ")} ${unitIn(source, "length")}`,
      "Degrees of freedom": header.dofs.join(", "),
      "Cyclic sectors": source.cyclicStages().map(({ sectorCount }) => sectorCount).join(", "), // prettier-ignore
      "Named selections": mesh.selections.names.join(", "),
    }),
    modelPicture(source, view),
    longTable(["Type", "Element", "Options", "#Count"], types),
    shapes.length + constants.length > 0 && longTable(["Properties", "Kind", "Values"], [...shapes, ...constants]),
  );
}

/** By the start of a label. */
const MEANINGS: readonly [label: RegExp, words: string, quantity?: Quantity][] = [
  [/^E[XYZ]$/, "Young's modulus", "stress"],
  [/^G[XYZ]{2}$/, "Shear modulus", "stress"],
  [/^(PR|NU)[XYZ]{2}$/, "Poisson's ratio"],
  [/^DENS$/, "Density", "density"],
  [/^(ALP|CTE)[XYZ]$/, "Thermal expansion"],
  [/^K(XX|YY|ZZ)$/, "Conductivity"],
  [/^C$/, "Specific heat"],
  [/^MU$/, "Friction"],
  [/^(REFT|TREF)$/, "Reference temperature", "temperature"],
  [/^U[XYZ]$/, "Displacement", "length"],
  [/^ROT[XYZ]$/, "Rotation", "angle"],
  [/^F[XYZ]$/, "Force", "force"],
  [/^M[XYZ]$/, "Moment", "moment"],
  [/^TEMP$/, "Temperature", "temperature"],
  [/^HEAT$/, "Heat flow", "power"],
  [/^PRES$/, "Pressure", "stress"],
  [/^PRES2$/, "Imaginary pressure", "stress"],
  [/^CONV$/, "Film coefficient"],
  [/^CONV2$/, "Bulk temperature", "temperature"],
  [/^HFLUX?$/, "Heat flux", "heatFlux"],
  [/^HGEN$/, "Heat generation"],
  [/^ACEL$/, "Acceleration", "acceleration"],
  [/^(OMEGA|CGOMGA)$/, "Angular velocity", "angularVelocity"],
  [/^(DOMEGA|DCGOMG)$/, "Angular acceleration", "angularAcceleration"],
];

function meaningOf(source: ResultSource, label: string): { name: string; unit: string } {
  const [, words, quantity] = MEANINGS.find(([pattern]) => pattern.test(label)) ?? [];
  // On a beam, a pressure is a force for each length.
  const isOfOneUnit = !(label.startsWith("PRES") && hasBeams(source.mesh()));
  return {
    name: words ? `${words} ${label.replace(/2$/, "")}` : label,
    unit: isOfOneUnit ? unitIn(source, quantity) : "",
  };
}

const curveText = ({ temperatures, values }: TemperatureCurve) =>
  values.length === 1
    ? numberText(values[0], 6)
    : Array.from(values, (value, k) => `${numberText(value, 6)} at ${numberText(temperatures[k])}°`).join("; ");

function materialRows(source: ResultSource, { properties, tables }: Material): Content[][] {
  const listed = (values: readonly number[]) => Array.from(values, (value) => numberText(value || 0, 6)).join(", ");
  return [
    ...Object.entries(properties).map(([label, curve]) => {
      const { name, unit } = meaningOf(source, label);
      return [name, curveText(curve), unit];
    }),
    ...tables.flatMap(({ label, option, rows }) =>
      rows.map(({ temperature, constants, points }) => [
        `Table ${label} ${option}${rows.length > 1 ? ` at ${numberText(temperature)}°` : ""}`,
        [listed(constants), ...points.map((point) => `(${listed(point)})`)].join(" "),
        "",
      ]),
    ),
  ];
}

export function materialSection(source: ResultSource): Content {
  const { materials } = source.properties();
  const used = tally(source.mesh().properties.mat);
  const counts = new Map(used);
  const parts = [...materials].map(([number, material]) => {
    const use = counts.has(number) ? ` (${counted(counts.get(number)!, "element")})` : "";
    return [
      subheading(`Material ${number}${material.name ? `: ${material.name}` : ""}${use}`),
      longTable(["Property", "Value", "Unit"], materialRows(source, material)),
    ];
  });
  return section("Materials", parts.length > 0 ? parts : note("The result holds no materials."));
}

const KINDS: Record<LoadKind, [name: string, entity: string]> = {
  constraint: ["Constraint", "node"],
  force: ["Nodal load", "node"],
  surface: ["Surface load", "element"],
  nodeBody: ["Body load", "node"],
  elementBody: ["Body load", "element"],
  global: ["Global", ""],
};

function loadRow(source: ResultSource, { kind, label, part, values, count, ids }: LoadGroup): Content[] {
  const [kindName, entity] = KINDS[kind];
  const { name, unit } = meaningOf(source, label);
  const range =
    typeof values === "string" ? `table ${values}` : [...new Set(values)].map((own) => numberText(own)).join(" to ");
  const members = count > ids.length ? counted(count, entity) : `${entity}${count > 1 ? "s" : ""} ${ids.join(", ")}`;
  return [kindName, part ? `${name}, ${part}` : name, range, unit, entity && members];
}

export function loadSection(source: ResultSource, { id, step }: ResultSet): Content {
  const described = source.sets.findLast((set) => set.id <= id && set.step === step && source.loading?.(set.id)?.loads);
  const loads = described && source.loading!(described.id)!.loads;
  if (!loads) return section("Loads", note("Loads are listed only for results that Gusset solved."));
  if (loads.length === 0) return section("Loads", note(`Load step ${step} has no loads and no constraints.`));
  return section(
    "Loads",
    note(`As given for the end of load step ${step}. Nodal values are in nodal axes, and those of one node each.`),
    longTable(["Kind", "What", "#Value", "Unit", "On"], loads.map((group) => loadRow(source, group))), // prettier-ignore
  );
}
