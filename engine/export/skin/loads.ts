// A model's constraints and loads as places and directions, to draw symbols at.
import type { LoadGroup } from "../../../core/skin.js";
import { type Quantity, unitOf } from "../../../core/units/systems.js";
import { solidLoadsOf, transferSolidLoads } from "../../analysis/loads/solid-loads.js";
import { FORCE_OF_DOF, isTemperature, ROTATIONS, TRANSLATIONS } from "../../data/dofs.js";
import { type ElementFace, facesOf } from "../../elements/topology.js";
import { familyOf, shapeAt, typeAt } from "../../model/element-forms.js";
import { nodalAxes } from "../../model/equations.js";
import type { LoadTable } from "../../model/load-table.js";
import { Model } from "../../model/model.js";
import { positionOf } from "../../model/node-generation.js";
import { add, cross, dot, norm, normalize, scale, subtract, type Vector3 } from "../../numerics/dense/vector3.js";

const MOTIONS: readonly string[] = [...TRANSLATIONS, ...ROTATIONS];

interface Place {
  readonly node: number;
  readonly position: ArrayLike<number>;
  readonly direction?: Vector3;
  /** A table's name stands for its values. */
  readonly values: readonly number[] | string;
}

type Heading = Pick<LoadGroup, "kind" | "label" | "isRotation"> & { readonly quantity?: Quantity };

type Note = (heading: Heading, place: Place) => void;

const valuesOf = (table: LoadTable, row: number, indices: readonly number[] = [0]) =>
  table.tableAt(row) ?? indices.map((index) => table.valuesAt(row)[index]);

const signOf = (values: Place["values"]) =>
  typeof values !== "string" && values.reduce((a, b) => a + b, 0) < 0 ? -1 : 1;

const isNothing = (values: Place["values"]) => typeof values !== "string" && values.every((value) => value === 0);

const centreOf = (model: Model, nodes: readonly number[]) =>
  scale(
    nodes.reduce<Vector3>((sum, node) => add(sum, positionOf(model, node)), [0, 0, 0]),
    1 / nodes.length,
  );

function noteNodal(model: Model, kind: "constraint" | "force", note: Note): void {
  const isForce = kind === "force";
  const table = isForce ? model.loads.forces : model.loads.constraints;
  for (let row = 0; row < table.count; row++) {
    const [node, dof, values] = [table.columns.ids[row], table.labelAt(row), valuesOf(table, row)];
    const isImaginary = table.columns.slot[row] === 1;
    if ((isForce || isImaginary) && isNothing(values)) continue;
    const motion = MOTIONS.indexOf(dof);
    const isRotation = motion >= 3;
    const [held, applied]: Quantity[] =
      motion < 0 ? ["temperature", "power"] : isRotation ? ["angle", "moment"] : ["length", "force"];
    const quantity = motion >= 0 || isTemperature(dof) ? (isForce ? applied : held) : undefined;
    const label = `${isForce ? (FORCE_OF_DOF.get(dof) ?? dof) : dof}${isImaginary ? " (imaginary)" : ""}`;
    const direction = motion < 0 ? undefined : scale(nodalAxes(model, node)[motion % 3], signOf(values));
    note({ kind, label, isRotation, quantity }, { node, position: positionOf(model, node), direction, values });
  }
}

/** The way that a positive pressure pushes. That on a beam, and a traction, depend on the element's own axes. */
function pushOn(model: Model, row: number, { number, corners }: ElementFace): Vector3 | undefined {
  const type = typeAt(model, row);
  const family = familyOf(type);
  const at = corners.map((node) => positionOf(model, node));
  if (corners.length === 2) {
    if (family !== "plane" && family !== "shell") return undefined;
    const along = normalize(subtract(at[1], at[0]));
    const inward = subtract(centreOf(model, shapeAt(model, row).corners), at[0]);
    return normalize(subtract(inward, scale(along, dot(inward, along))));
  }
  if (family === "surface" && type.keyopts[2]) return undefined;
  const normal = normalize(cross(subtract(at[2], at[0]), subtract(at[at.length - 1], at[1])));
  return family === "shell" && number === 1 ? normal : scale(normal, -1);
}

const SURFACE_QUANTITIES: Readonly<Record<string, Quantity>> = { HFLUX: "heatFlux", CONV2: "temperature" };
const SURFACE_LABELS: Readonly<Record<string, string>> = {
  CONV2: "CONV (bulk temperature)",
  PRES2: "PRES (imaginary)",
};

function noteSurfaces(model: Model, note: Note): void {
  const table = model.loads.surface;
  for (let load = 0; load < table.count; load++) {
    const row = model.elements.rowOf(table.columns.ids[load]);
    const face = facesOf(model, row).find(({ number }) => number === table.columns.slot[load]);
    const { corners } = face ?? shapeAt(model, row);
    const label = table.labelAt(load);
    const values = valuesOf(table, load, face?.valueIndices ?? (corners.length === 2 ? [0, 1] : [0, 1, 2, 3]));
    const isPressure = label.startsWith("PRES");
    if (isPressure && isNothing(values)) continue;
    const isLine = corners.length === 2 && !["plane", "surface"].includes(familyOf(typeAt(model, row)));
    const pressure = isLine ? "forcePerLength" : "stress";
    const push = isPressure && face ? pushOn(model, row, face) : undefined;
    note(
      {
        kind: "surface",
        label: SURFACE_LABELS[label] ?? label,
        isRotation: false,
        quantity: isPressure ? pressure : SURFACE_QUANTITIES[label],
      },
      { node: corners[0], position: centreOf(model, corners), direction: push && scale(push, signOf(values)), values },
    );
  }
}

function noteBodies(model: Model, note: Note): void {
  const { nodeBody, elementBody } = model.loads;
  for (const table of [nodeBody, elementBody]) {
    for (let row = 0; row < table.count; row++) {
      const [id, label] = [table.columns.ids[row], table.labelAt(row)];
      const nodes = table === nodeBody ? [id] : shapeAt(model, model.elements.rowOf(id)).corners;
      const heading = {
        kind: "body",
        label,
        isRotation: false,
        quantity: label === "TEMP" ? "temperature" : undefined,
      } as const;
      note(heading, { node: nodes[0], position: centreOf(model, nodes), values: valuesOf(table, row) });
    }
  }
}

/** The arrow of ACEL points the way that weight acts, which is against the acceleration. */
function noteInertia(model: Model, note: Note): void {
  const { inertia, componentInertia } = model.loads.global;
  const LABELS = { acceleration: "ACEL", angularVelocity: "OMEGA", angularAcceleration: "DOMEGA" };
  const kinds = Object.keys(LABELS) as (keyof typeof LABELS)[];
  const frameOrigin = inertia.frameOrigin.map((part) => Number(part) || 0);
  const all = [
    ...kinds.map((kind) => ({ kind, label: LABELS[kind], vector: inertia[kind], origin: [0, 0, 0] })),
    { kind: kinds[1], label: "CGOMGA", vector: inertia.frameAngularVelocity, origin: frameOrigin },
    { kind: kinds[2], label: "DCGOMG", vector: inertia.frameAngularAcceleration, origin: frameOrigin },
    ...componentInertia.map((load) => ({ ...load, label: `CM${LABELS[load.kind]} on ${load.component}` })),
  ];
  for (const { kind, label, vector, origin } of all) {
    const table = vector.find((part) => typeof part !== "number");
    const numbers = vector.map((part) => (typeof part === "number" ? part : 0));
    if (!table && norm(numbers) === 0) continue;
    const isRotation = kind !== "acceleration";
    const direction = table ? undefined : scale(normalize(numbers), isRotation ? 1 : -1);
    const place = { node: 0, position: origin, direction, values: table?.table ?? [norm(numbers)] };
    note({ kind: "inertia", label, isRotation, quantity: kind }, place);
  }
}

function groupOf({ quantity, ...heading }: Heading, places: readonly Place[], unitSystem?: string): LoadGroup {
  const numbers = places.flatMap(({ values }) => (typeof values === "string" ? [] : values));
  const tables = new Set(places.flatMap(({ values }) => (typeof values === "string" ? [values] : [])));
  return {
    ...heading,
    unit: quantity ? unitOf(quantity, unitSystem) : "",
    range: numbers.length === 0 ? [] : [Math.min, Math.max].map((pick) => numbers.reduce((a, b) => pick(a, b))),
    tables: [...tables],
    nodes: Int32Array.from(places, ({ node }) => node),
    positions: Float64Array.from(places.flatMap(({ position }) => Array.from(position))),
    directions: places[0].direction && Float32Array.from(places.flatMap(({ direction }) => direction ?? [])),
  };
}

/** Loads on keypoints, lines, areas and volumes are given as a solve would put them on the mesh. */
export function loadGroups(given: Model): LoadGroup[] {
  const model = solidLoadsOf(given).length > 0 ? new Model(structuredClone(given.save())) : given;
  if (model !== given) transferSolidLoads(model);
  const groups = new Map<string, [Heading, Place[]]>();
  const note: Note = (heading, place) => {
    const key = [heading.kind, heading.label, heading.quantity, place.direction === undefined].join();
    const group = groups.get(key) ?? [heading, []];
    groups.set(key, group);
    group[1].push(place);
  };
  noteNodal(model, "constraint", note);
  noteNodal(model, "force", note);
  noteSurfaces(model, note);
  noteBodies(model, note);
  noteInertia(model, note);
  return Array.from(groups.values(), ([heading, places]) => groupOf(heading, places, model.data.unitSystem));
}
