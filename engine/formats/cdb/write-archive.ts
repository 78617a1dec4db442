// A model's selected mesh, with its properties and loads, as an archive that MAPDL can read too.
import type { AnalysisType } from "../../data/result-source.js";
import { Life } from "../../model/elements.js";
import { TABULAR } from "../../model/real-constants.js";
import type { Model } from "../../model/model.js";
import { highestKey } from "../../model/renumbering.js";
import { loadLines, loadTableNames } from "./write-loads.js";
import { analysisLines, stepLines } from "./write-settings.js";
import { inLines, line, propertyLines, tableLines } from "./write-properties.js";

const integers = (values: Iterable<number>) => Array.from(values, (value) => String(value).padStart(11)).join("");

/** With 17 digits and a three-digit exponent. */
const real = (value: number) =>
  value
    .toExponential(16)
    .replace(/e([-+])(\d+)/, (_, sign: string, digits: string) => `E${sign}${digits.padStart(3, "0")}`)
    .padStart(25);

function* nodeLines({ nodes }: Model): Generator<string> {
  const rows = nodes.selectedRows();
  if (rows.length === 0) return;
  yield* [line("NBLOCK", 6, "SOLID", nodes.maxId, rows.length), "(3i11,6e25.16e3)"];
  for (const row of rows) {
    const values = [...nodes.positionAt(row), ...(nodes.isRotated(row) ? nodes.anglesAt(row) : [])];
    yield integers([nodes.columns.ids[row], 0, 0]) + values.map(real).join("");
  }
  yield "N,UNBL,LOC,-1,";
}

function* elementLines({ elements }: Model): Generator<string> {
  const rows = elements.selectedRows();
  if (rows.length === 0) return;
  yield* [line("EBLOCK", 19, "SOLID", elements.maxId, rows.length), "(19i11)"];
  for (const row of rows) {
    const { mat, type, real: realSet, section, esys, shapeKey } = elements.attributesAt(row);
    const nodes = elements.nodesAt(row);
    yield* inLines(
      [mat, type, realSet, section, esys, 0, 0, shapeKey, nodes.length, 0, elements.columns.ids[row], ...nodes],
      19,
      integers,
    );
  }
  yield integers([-1]);
}

/** A run of numbers is its first, and its last negated. */
function inRanges(ids: Int32Array): number[] {
  return [...ids].flatMap((id, k) => (ids[k - 1] !== id - 1 ? [id] : ids[k + 1] === id + 1 ? [] : [-id]));
}

/** The ids must rise. */
export function componentBlock(name: string, kind: "node" | "element", ids: Int32Array): string[] {
  const entries = inRanges(ids);
  const head = line("CMBLOCK", name, kind === "node" ? "NODE" : "ELEM", entries.length);
  return [head, "(8i11)", ...inLines(entries, 8, integers)];
}

/** Components of nodes and elements, and the assemblies of those. */
export function componentLines({ components, nodes, elements }: Model, selectedOnly = false): string[] {
  const written = new Set<string>();
  const linesOf = (name: string): string[] => {
    const entry = components.require(name);
    if (written.has(name) || !["node", "element", "assembly"].includes(entry.kind)) return [];
    written.add(name);
    if (entry.kind === "assembly") {
      const before = entry.members.flatMap(linesOf);
      const members = entry.members.filter((member) => written.has(member));
      return [
        ...before,
        ...inLines(members, 7, (some, start) =>
          start === 1 ? line("CMGRP", name, ...some) : line("CMEDIT", name, "ADD", ...some),
        ),
      ];
    }
    const table = entry.kind === "node" ? nodes : elements;
    const ids = entry.ids.filter((id) => !selectedOnly || table.isSelected(id));
    return componentBlock(name, entry.kind as "node" | "element", ids);
  };
  return [...components.entries.keys()].flatMap(linesOf);
}

export function constraintLines({ data, nodes }: Model): string[] {
  const couplings = [...data.couplings].filter(([, set]) => set.nodes.every((node) => nodes.isSelected(node)));
  const equations = [...data.equations].filter(([, { terms }]) => terms.every(({ node }) => nodes.isSelected(node)));
  return [
    ...couplings.flatMap(([set, { dof, nodes: members }]) =>
      inLines(members, 16, (some) => line("CP", set, dof, ...some)),
    ),
    ...equations.flatMap(([set, { constant, terms }]) =>
      inLines(terms, 3, (some) =>
        line("CE", set, constant, ...some.flatMap(({ node, dof, coefficient }) => [node, dof, coefficient])),
      ),
    ),
  ];
}

/** They move what a model already has out of the way of the archive's numbers. */
function offsetLines({ nodes, elements, properties, data }: Model): string[] {
  const { materials, realSets, elementTypes, sections, coordinateSystems } = properties;
  const tables = {
    MAT: materials,
    REAL: realSets,
    TYPE: elementTypes,
    SECN: sections,
    CP: data.couplings,
    CE: data.equations,
  };
  const highest = [
    ["NODE", nodes.maxId],
    ["ELEM", elements.maxId],
    ...Object.entries(tables).map(([label, table]) => [label, highestKey(table)]),
  ];
  if (highestKey(coordinateSystems) > 10) highest.push(["CSYS", highestKey(coordinateSystems)]);
  return highest.filter(([, offset]) => offset).map((fields) => line("NUMOFF", ...fields));
}

const ANALYSIS_LABELS: Record<AnalysisType, string> = {
  static: "STATIC",
  buckling: "BUCKLE",
  modal: "MODAL",
  harmonic: "HARMIC",
  transient: "TRANS",
  substructure: "SUBSTR",
  spectrum: "SPECTR",
};

/** The tables that loads name, and those that their variables name in turn. */
function* neededTables(model: Model, names: Set<string>): Generator<string> {
  for (const name of names) {
    const table = model.parameters.get(name);
    if (typeof table !== "object" || table.type !== "table") continue;
    for (const variable of table.variables) names.add(variable);
    yield* tableLines(name, table);
  }
}

function* tabularConstants(model: Model): Generator<string> {
  for (const [place, name] of Object.entries(model.data.realTables ?? {})) {
    const [set, position] = place.split(",").map(Number);
    if (model.properties.realSets.get(set)?.[position - 1] !== TABULAR) continue;
    yield* [...neededTables(model, new Set([name])), line("RMODIF", set, position, `%${name}%`)];
  }
}

/** Which of the selected elements are dead, and what they start from. */
function* stateLines({ elements, initialState }: Model): Generator<string> {
  let settings: string[] = [];
  for (const row of elements.selectedRows()) {
    const id = elements.columns.ids[row];
    if (elements.columns.life[row] === Life.dead) yield line("EKILL", id);
    for (const { point, layer, depth, material, kind, system, values } of initialState.entriesOf(id)) {
      const own = Object.entries({ DTYP: kind, CSYS: system, MAT: material }).map((pair) =>
        line("INISTATE", "SET", ...pair),
      );
      yield* own.filter((setting) => !settings.includes(setting));
      yield line("INISTATE", "DEFINE", id, point, layer, depth, ...Array.from(values));
      settings = own;
    }
  }
  if (settings.length > 0) yield* ["DTYP", "CSYS", "MAT"].map((name) => line("INISTATE", "SET", name));
}

export type ArchivePart = "mesh" | "materials" | "loads";

export function* archiveLines(model: Model, parts: readonly ArchivePart[]): Generator<string> {
  const { title, unitSystem, analysis } = model.data;
  yield* [
    "/COM,Archive written by Gusset",
    "/PREP7",
    `/TITLE,${title.replace(/[\r\n$!%]/g, " ")}`,
    line("/UNITS", unitSystem ?? "USER"),
  ];
  const { materials } = model.properties;
  const nothing = { elementTypes: new Map(), realSets: new Map(), sections: new Map(), coordinateSystems: new Map() };
  if (parts.includes("mesh")) yield* offsetLines(model);
  yield* propertyLines({
    ...(parts.includes("mesh") ? model.properties : nothing),
    materials: parts.includes("materials") ? materials : new Map(),
  });
  if (parts.includes("mesh")) {
    yield* tabularConstants(model);
    for (const lines of [nodeLines(model), elementLines(model), componentLines(model, true), constraintLines(model)])
      yield* lines;
  }
  if (parts.includes("loads")) {
    yield line("ANTYPE", ANALYSIS_LABELS[analysis.type]);
    if (analysis.choosesTechnology) yield "ETCONTROL,SET";
    for (const name of model.data.userRoutines ?? []) yield line("USRCAL", name);
    yield* analysisLines(analysis);
    for (const lines of [
      neededTables(model, loadTableNames(model)),
      stepLines(analysis.step),
      loadLines(model, true),
      stateLines(model),
    ])
      yield* lines;
  }
  yield "FINISH";
}
