// Failure criteria, in the axes of each ply. An index of 1 is failure.
import type { Field } from "../../core/data/index.js";
import { GussetError, notSupported } from "../../core/errors.js";
import { RoutineTable } from "../base/routines/routine-table.js";
import type { Material } from "../data/properties.js";
import type { ResultSource } from "../data/result-source.js";
import { FieldBuilder } from "./field-builder.js";
import { type ReadOptions, readResult } from "./read-result.js";
import { constantOf, layersOf } from "./reading/element-properties.js";

export const FAILURE_CRITERIA = ["MAX", "SMAX", "EMAX", "TWSI", "TWSR"] as const;
export const USER_CRITERIA = ["USR1", "USR2", "USR3", "USR4", "USR5", "USR6", "USR7", "USR8", "USR9"] as const;
type BuiltInCriterion = (typeof FAILURE_CRITERIA)[number];
export type FailureCriterion = BuiltInCriterion | (typeof USER_CRITERIA)[number];

/** One corner of one ply, in the ply's axes. */
export interface FailurePoint {
  readonly stress: Float64Array;
  readonly elasticStrain: Float64Array;
  readonly material: number;
  /** Those of FC, by kind and label, such as `S.XTEN`. */
  readonly limits: Readonly<Record<string, number | undefined>>;
}

export interface UserFailureCriterion {
  /** The component of POST1's item FAIL that gives it. */
  readonly name: (typeof USER_CRITERIA)[number];
  index(point: FailurePoint): number;
}

export const userCriteria = new RoutineTable<UserFailureCriterion>("failure criterion");

/** Infinite where none is given. Those in compression are negative. */
interface Limits {
  readonly tension: number[];
  readonly compression: number[];
  readonly shear: number[];
  readonly coupling: number[];
}

const PLANES = ["XY", "YZ", "XZ"];
const AXES_OF_PLANE = [[0, 1], [1, 2], [0, 2]]; // prettier-ignore

function limitsOf(material: Material | undefined, kind: "S" | "EPEL"): Limits | undefined {
  const given = material?.failureLimits ?? {};
  if (!Object.keys(given).some((key) => key.startsWith(`${kind}.`))) return undefined;
  const limit = (label: string) => {
    const value = constantOf(given[`${kind}.${label}`]);
    if (Number.isNaN(value)) throw notSupported("A failure limit that varies with temperature", "Give one value.");
    return value;
  };
  const tension = ["X", "Y", "Z"].map((axis) => limit(`${axis}TEN`) || Infinity);
  return {
    tension,
    compression: ["X", "Y", "Z"].map((axis, k) => -Math.abs(limit(`${axis}CMP`) || tension[k])),
    shear: PLANES.map((plane) => limit(plane) || Infinity),
    coupling: PLANES.map((plane) => limit(`${plane}CP`) ?? -1),
  };
}

type Index = (tensor: Float64Array, limits: Limits) => number;

const largestShare: Index = (tensor, { tension, compression, shear }) =>
  Math.max(
    ...[0, 1, 2].flatMap((k) => [
      tensor[k] / tension[k],
      tensor[k] / compression[k],
      Math.abs(tensor[3 + k]) / shear[k],
    ]),
  );

/** The quadratic and the linear part of Tsai and Wu's polynomial. */
function tsaiWuParts(stress: Float64Array, { tension, compression, shear, coupling }: Limits): [number, number] {
  const product = tension.map((limit, k) => -limit * compression[k]);
  let [quadratic, linear] = [0, 0];
  AXES_OF_PLANE.forEach(([i, j], k) => {
    quadratic += stress[k] ** 2 / product[k] + (stress[3 + k] / shear[k]) ** 2;
    quadratic += (coupling[k] * stress[i] * stress[j]) / Math.sqrt(product[i] * product[j]);
    linear += (1 / tension[k] + 1 / compression[k]) * stress[k];
  });
  return [quadratic, linear];
}

const INDICES: Record<Exclude<BuiltInCriterion, "MAX">, { kind: "S" | "EPEL"; index: Index }> = {
  SMAX: { kind: "S", index: largestShare },
  EMAX: { kind: "EPEL", index: largestShare },
  TWSI: { kind: "S", index: (stress, limits) => tsaiWuParts(stress, limits).reduce((a, b) => a + b) },
  TWSR: {
    kind: "S",
    // 1 / R, where A R² + B R = 1.
    index(stress, limits) {
      const [A, B] = tsaiWuParts(stress, limits);
      return (B + Math.sqrt(B * B + 4 * A)) / 2;
    },
  },
};

export interface FailureOptions extends ReadOptions {
  /** Takes the highest index of all plies. */
  readonly worstPly?: boolean;
}

/** The material at a corner's row of values, as `pickCorners` chose the ply. */
function materialAt(source: ResultSource, element: number, isUpper: boolean, { ply }: ReadOptions): number {
  const mesh = source.mesh();
  const layers = layersOf(source, mesh, element);
  return layers.at(ply ? ply - 1 : isUpper ? -1 : 0)?.material || mesh.properties.mat[element];
}

/** A criterion's way to the index, for each material that it applies to. */
interface Judge {
  readonly needs: readonly ("stress" | "elastic_strain")[];
  forMaterial(number: number): ((tensors: Float64Array[]) => number) | undefined;
}

function judgesOf(criterion: FailureCriterion, materials: ReadonlyMap<number, Material>): Judge[] {
  if (criterion.startsWith("USR")) return [userJudge(criterion, materials)];
  const chosen = criterion === "MAX" ? Object.values(INDICES) : [INDICES[criterion as keyof typeof INDICES]];
  return chosen.flatMap(({ kind, index }): Judge[] => {
    const limits = new Map([...materials].map(([number, material]) => [number, limitsOf(material, kind)]));
    if (![...limits.values()].some(Boolean)) return [];
    const forMaterial: Judge["forMaterial"] = (number) =>
      limits.get(number) && (([tensor]) => index(tensor, limits.get(number)!));
    return [{ needs: [kind === "S" ? "stress" : "elastic_strain"], forMaterial }];
  });
}

function userJudge(name: string, materials: ReadonlyMap<number, Material>): Judge {
  const routine = userCriteria.choose(name, `The item FAIL,${name}`);
  return {
    needs: ["stress", "elastic_strain"],
    forMaterial(material) {
      const given = Object.entries(materials.get(material)?.failureLimits ?? {});
      const limits = Object.fromEntries(given.map(([label, curve]) => [label, constantOf(curve)]));
      return ([stress, elasticStrain]) => {
        const index = routine.call((part) => part.index({ stress, elasticStrain, material, limits }));
        return routine.number(index, "the failure index");
      };
    },
  };
}

/** An ElementalNodal field, on the elements whose material has limits. */
export function failureIndex(
  source: ResultSource,
  criterion: FailureCriterion,
  materials: ReadonlyMap<number, Material>,
  { worstPly, ...options }: FailureOptions,
): Field {
  const mesh = source.mesh();
  const plyCount = mesh.elementIds.reduce(
    (most, _, element) => Math.max(most, layersOf(source, mesh, element).length),
    1,
  );
  const plies = worstPly && plyCount > 1 ? Array.from({ length: plyCount }, (_, k) => k + 1) : [options.ply];
  const worst = new Map<number, Float64Array>();
  for (const { needs, forMaterial } of judgesOf(criterion, materials)) {
    for (const ply of plies) {
      const own: ReadOptions = { ...options, ply, axes: "solution", location: "ElementalNodal" };
      const fields = needs.map((name) => readResult(source, name, own).at(0));
      for (const id of fields[0].ids.filter((id) => fields.every(({ scoping }) => scoping.has(id)))) {
        const [tensors, element] = [fields.map((field) => field.entityById(id)), mesh.elementIndex(id)];
        const rows = tensors[0].length / 6;
        for (let row = 0; row < rows; row++) {
          const isUpper = rows > 4 ? 2 * row >= rows : own.shellLayer === "top";
          const indexOf = forMaterial(materialAt(source, element, isUpper, own));
          if (!indexOf) continue;
          const values = worst.get(id) ?? new Float64Array(rows).fill(-Infinity);
          values[row] = Math.max(values[row], indexOf(tensors.map((all) => all.subarray(6 * row, 6 * row + 6))));
          worst.set(id, values);
        }
      }
    }
  }
  if (worst.size === 0) throw noLimits(criterion);
  const builder = new FieldBuilder(worst.size);
  for (const [id, values] of worst)
    builder.push(
      id,
      values.map((value) => (value === -Infinity ? NaN : value)),
    );
  return builder.finish({ location: "ElementalNodal", componentCount: 1 });
}

const noLimits = (criterion: string) =>
  new GussetError("property_missing", {
    message: `No material of the selected elements has the limits that ${criterion} needs.`,
    remedy: "Give them with FC.",
  });
