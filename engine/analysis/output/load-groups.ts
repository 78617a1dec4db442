/** The loads of a step in a few lines, for its result to keep. */
import { FORCE_OF_DOF } from "../../data/dofs.js";
import type { LoadGroup, LoadKind } from "../../data/loading.js";
import { facesOf } from "../../elements/topology.js";
import { isBeam } from "../../model/element-forms.js";
import type { LoadTable, LoadValue } from "../../model/load-table.js";
import type { GlobalLoads, Inertia, Loads } from "../../model/loads.js";
import type { Model } from "../../model/model.js";

/** With more different values than this, the loads of a label are one group. */
const MOST_VALUES = 6;
const LISTED_IDS = 5;

interface Gathered {
  least: number;
  most: number;
  table?: string;
  ids: Set<number>;
}

function gather(groups: Map<string, Gathered>, key: string, id: number, values: Float64Array, table?: string): void {
  const group = groups.get(key) ?? { least: Infinity, most: -Infinity, table, ids: new Set<number>() };
  groups.set(key, group);
  group.ids.add(id);
  for (const value of values) {
    group.least = Math.min(group.least, value);
    group.most = Math.max(group.most, value);
  }
}

function groupsOfTable(kind: LoadKind, loads: LoadTable, valuesAt = (row: number) => loads.valuesAt(row)): LoadGroup[] {
  const isNodal = kind === "constraint" || kind === "force";
  const families = new Map<string, { label: string; part?: string; rows: number[] }>();
  for (let row = 0; row < loads.count; row++) {
    const label = loads.labelAt(row);
    const part = isNodal && loads.columns.slot[row] === 1 ? "imaginary" : undefined;
    if (part && !loads.tableAt(row) && loads.valuesAt(row)[0] === 0) continue;
    const key = `${label} ${part}`;
    if (!families.get(key)?.rows.push(row)) families.set(key, { label, part, rows: [row] });
  }
  return [...families.values()].flatMap(({ label, part, rows }) => {
    const isVaried = new Set(rows.map((row) => loads.valuesAt(row)[0])).size > MOST_VALUES;
    const groups = new Map<string, Gathered>();
    for (const row of rows) {
      const [table, values] = [loads.tableAt(row), valuesAt(row)];
      gather(groups, table ?? (isVaried ? "" : String(values[0])), loads.columns.ids[row], values, table);
    }
    return Array.from(groups.values(), ({ least, most, table, ids }): LoadGroup => {
      const named = { kind, label: kind === "force" ? (FORCE_OF_DOF.get(label) ?? label) : label, part };
      return { ...named, values: table ?? [least, most], count: ids.size, ids: [...ids].slice(0, LISTED_IDS) };
    });
  });
}

/** A row of surface loads has room for four corners, and on a beam it ends with two offsets. */
function cornerValues(model: Model, { surface }: Loads, row: number): Float64Array {
  const values = surface.valuesAt(row);
  const element = model.elements.rowOf(surface.columns.ids[row]);
  if (element < 0 || values.every((value) => value === values[0])) return values;
  if (isBeam(model, element)) return values.subarray(0, values[3] === -1 ? 1 : 2);
  const face = facesOf(model, element).find(({ number }) => number === surface.columns.slot[row]);
  return Float64Array.from(face?.valueIndices ?? [0], (index) => values[index]);
}

const INERTIA_LABELS: Record<keyof Inertia, string> = {
  acceleration: "ACEL",
  angularVelocity: "OMEGA",
  angularAcceleration: "DOMEGA",
  frameAngularVelocity: "CGOMGA",
  frameAngularAcceleration: "DCGOMG",
  frameOrigin: "CGLOC",
};

function globalGroups({ inertia, componentInertia, uniform, referenceTemperature }: GlobalLoads): LoadGroup[] {
  const groupOf = (label: string, value: LoadValue, part?: string): LoadGroup => {
    const values = typeof value === "number" ? ([value, value] as const) : value.table;
    return { kind: "global", label, part, values, count: 0, ids: [] };
  };
  const ofVector = (label: string, vector: readonly LoadValue[], on = "") =>
    vector.flatMap((value, k) => (value === 0 ? [] : [groupOf(label, value, "XYZ"[k] + on)]));
  return [
    ...Object.entries(INERTIA_LABELS).flatMap(([name, label]) => ofVector(label, inertia[name as keyof Inertia])),
    ...componentInertia.flatMap(({ component, kind, vector }) =>
      ofVector(INERTIA_LABELS[kind], vector, ` on ${component}`),
    ),
    ...Object.entries(uniform).map(([label, value]) => groupOf(label, value)),
    ...(referenceTemperature === 0 ? [] : [groupOf("TREF", referenceTemperature)]),
  ];
}

export const loadGroupsOf = (model: Model, loads: Loads): LoadGroup[] => [
  ...groupsOfTable("constraint", loads.constraints),
  ...groupsOfTable("force", loads.forces),
  ...groupsOfTable("surface", loads.surface, (row) => cornerValues(model, loads, row)),
  ...groupsOfTable("nodeBody", loads.nodeBody),
  ...groupsOfTable("elementBody", loads.elementBody),
  ...globalGroups(loads.global),
];
