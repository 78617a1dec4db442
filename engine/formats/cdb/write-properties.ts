// The commands that define a model's properties and parameters again. Numbers keep every digit.
import {
  type CoordinateSystem,
  type Material,
  type Properties,
  type Section,
  type UserElementForm,
} from "../../data/properties.js";
import { USER_SHAPES } from "../../data/user-element.js";
import type { TableArray } from "../../model/parameters.js";

type Field = string | number | undefined;

/** NaN is a blank. */
export const line = (...fields: Field[]) =>
  fields
    .map((field) => (Number.isNaN(field) ? "" : (field ?? "")))
    .join()
    .replace(/,+$/, "");

/** One line for every `width` values, each told where its values start, from 1. */
export function inLines<T>(
  values: readonly T[],
  width: number,
  lineOf: (some: T[], start: number) => string,
): string[] {
  return Array.from({ length: Math.ceil(values.length / width) }, (_, k) =>
    lineOf(values.slice(k * width, (k + 1) * width), k * width + 1),
  );
}

const sorted = <T>(table: ReadonlyMap<number, T>) => [...table].sort(([a], [b]) => a - b);

export function materialLines(number: number | string, { properties, tables, failureLimits = {} }: Material): string[] {
  const curves = Object.entries(properties).flatMap(([label, { temperatures, values }]) => [
    ...inLines(temperatures, 3, (some, start) => line("MPTEMP", "UNBL", temperatures.length, start, ...some)),
    ...inLines(values, 3, (some, start) => line("MPDATA", "UNBL", values.length, label, number, start, ...some)),
  ]);
  const tableLines = tables.flatMap(({ label, option, terms, rows }) => [
    line("TB", label, number, rows.length, terms, option),
    ...rows.flatMap(({ temperature, constants, points }) => [
      line("TBTEMP", temperature),
      ...inLines(constants, 6, (some, start) => line("TBDATA", start, ...some)),
      ...points.map((point) => line("TBPT", "DEFI", ...point)),
    ]),
  ]);
  const limits = Object.entries(failureLimits).flatMap(([key, { temperatures, values }]) => [
    line("FC", number, "TEMP", undefined, ...temperatures),
    line("FC", number, ...key.split("."), ...values),
  ]);
  return [...curves, ...(curves.length > 0 ? ["MPTEMP"] : []), ...tableLines, ...limits];
}

function sectionLines(
  number: number,
  { type, subtype, name, refinement, data, layers, offset, controls, tightening }: Section,
): string[] {
  return [
    line("SECTYPE", number, type, subtype, name.replace(/\W/g, "_"), refinement),
    ...inLines(data, type === "TAPER" ? 4 : data.length || 1, (some) => line("SECDATA", ...some)),
    ...layers.map(({ thickness, material, angle, points }) => line("SECDATA", thickness, material, angle, points)),
    ...(offset ? [line("SECOFFSET", offset.location, ...offset.values)] : []),
    ...(controls ? [line("SECCONTROL", ...controls)] : []),
    ...(tightening?.stages ?? []).map(({ isForce, value, applied, locked }, k) =>
      line(
        "SLOAD",
        number,
        `PL${k + 1}`,
        k ? "" : tightening!.before,
        isForce ? "FORC" : "DISP",
        value,
        applied,
        locked,
      ),
    ),
  ];
}

const FIRST_LOCAL_SYSTEM = 11;
const SYSTEM_KINDS: CoordinateSystem["kind"][] = ["cartesian", "cylindrical", "spherical", "toroidal"];

function systemLines(number: number, { kind, origin, angles, parameters, fullTurn }: CoordinateSystem): string[] {
  const parts = number < FIRST_LOCAL_SYSTEM ? [] : Object.entries({ LOC: origin, ANG: angles, PRM: parameters });
  return [
    ...parts.map(([part, values]) => line("LOCAL", "UNBL", part, number, SYSTEM_KINDS.indexOf(kind), ...values)),
    ...(fullTurn ? [line("CSCIR", number, ...fullTurn.map(Number))] : []),
  ];
}

function userElementLines(type: number, form: UserElementForm): string[] {
  const { nodeCount, dimension, shape, savedCount, pointCount, planeStress, dofs = [] } = form;
  const material = pointCount ? [1, pointCount, planeStress ? 0 : 3] : [];
  const shapeLabel = Object.entries(USER_SHAPES).find(([, own]) => own === shape)?.[0];
  return [
    line("TYPE", type),
    line("USRELEM", nodeCount, dimension, shapeLabel, undefined, savedCount, undefined, ...material),
    ...inLines([...dofs], 10, (some) => line("USRDOF", "DEFINE", ...some)),
  ];
}

export function propertyLines({
  elementTypes,
  realSets,
  materials,
  sections,
  coordinateSystems,
}: Properties): string[] {
  return [
    ...sorted(elementTypes).flatMap(([type, { number, keyopts, user }]) => [
      line("ET", type, user?.routine ?? number),
      ...(user ? userElementLines(type, user) : []),
      ...Object.entries(keyopts).map(([key, value]) => line("KEYOPT", type, key, value)),
    ]),
    ...sorted(realSets).flatMap(([set, values]) => [
      line("R", set, ...values.slice(0, 6)),
      ...inLines(values.slice(6), 6, (some) => line("RMORE", ...some)),
    ]),
    ...sorted(materials).flatMap(([number, material]) => materialLines(number, material)),
    ...sorted(sections).flatMap(([number, section]) => sectionLines(number, section)),
    ...sorted(coordinateSystems).flatMap(([number, system]) => systemLines(number, system)),
    "CSYS,0",
  ];
}

export function tableLines(
  name: string,
  { extents: given, axes, values, variables, coordinateSystem }: TableArray,
): string[] {
  const extents = [0, 1, 2].map((d) => given[d] ?? 1).concat(given.slice(3));
  const subscriptsOf = (offset: number) =>
    extents.map((extent, d) => 1 + (Math.floor(offset / extents.slice(0, d).reduce((a, b) => a * b, 1)) % extent));
  const firstOf = (d: number, position: number) => extents.map((_, own) => (own === d ? position : 1));
  return [
    line(
      "*DIM",
      name,
      extents.length > 3 ? `TAB${extents.length}` : "TABLE",
      ...extents,
      ...extents.map((_, d) => variables[d]),
      coordinateSystem,
    ),
    ...axes.flatMap((axis, d) =>
      inLines([...axis], 10, (some, start) => line("*TAXIS", `${name}(${firstOf(d, start)})`, d + 1, ...some)),
    ),
    ...Array.from(values, (value, offset) => line("*SET", `${name}(${subscriptsOf(offset)})`, value)),
  ];
}
