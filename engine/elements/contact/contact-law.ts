// The traction at one point of contact: a penalty on penetration, and Coulomb's friction by a return to its limit.
import { AT_REST, type Instant } from "../../materials/laws/law.js";
import type { FrictionPoint } from "../../materials/user/routines.js";
import { add, dot, norm, scale, subtract, type Vector3 } from "../../numerics/dense/vector3.js";

export interface ContactLaw {
  /** Traction for a unit of penetration, and of slip while it sticks. */
  readonly normalStiffness: number;
  readonly tangentStiffness: number;
  /** Infinite where it is rough or bonded. */
  readonly friction: number;
  /** Where a plugin gives the coefficient. `friction` then only sets the stiffness of sticking. */
  readonly frictionAt?: (point: Omit<FrictionPoint, "constants">) => number;
  readonly cohesion: number;
  readonly mostShear: number;
  /** When it takes tension. */
  readonly holds: "never" | "once closed" | "always";
  /** A gap up to this is rounding. */
  readonly touching: number;
  /** Heat flux for a unit of the jump in temperature. */
  conductance(pressure: number, temperature: number, time: number): number;
}

/** Binds a weighted mean of the contact surface to the target. Its relative motion is d = Σ weight × u. */
export interface Tie {
  /** Among the nodes of its element. */
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
  /** Out of the target. */
  readonly normal: Vector3;
  /** The gap is this plus normal · d. */
  readonly gap: number;
  readonly area: number;
  /** The pressure at no penetration, which augmentation raises. */
  readonly multiplier: number;
}

/** What a contact element now touches, with a tie or none at each of its corners. */
export interface ContactSite {
  readonly law: ContactLaw;
  readonly ties: readonly (Tie | undefined)[];
}

/** MAPDL's numbers. */
export const Status = { far: 0, near: 1, sliding: 2, sticking: 3 } as const;

/** A point remembers its friction stress, how far it has slid, whether it is closed, and its multiplier. */
export const [SHEAR, SLIDE, WAS_CLOSED, MULTIPLIER, POINT_HISTORY] = [0, 3, 4, 5, 6];

export interface Traction {
  readonly status: number;
  readonly gap: number;
  readonly pressure: number;
  /** Along the slip of the contact surface. */
  readonly shear: Vector3;
  readonly slide: number;
  /** The stiffness along the normal, and in the plane along and across `shear`. */
  readonly slopes: Vector3;
}

/** The share of its stiffness that a sliding point keeps in the matrix alone, so that this can be factored. */
const SLIDING_SLOPE = 1e-6;
const AT_LIMIT = 1e-3;
const UNTIMED: Instant = { ...AT_REST, frozen: false };
const ZERO: Vector3 = [0, 0, 0];

export const isBonded = ({ holds, friction }: ContactLaw) => holds === "always" && friction === Infinity;

const inPlane = (vector: ArrayLike<number>, normal: Vector3) => subtract(vector, scale(normal, dot(vector, normal)));

/** `motion` is d, and `slip` its change since the state `before`. Without that, it is a small motion about rest. */
export function tractionOf(
  law: ContactLaw,
  tie: Tie,
  motion: Vector3,
  slip: Vector3,
  before?: Float64Array,
  { time, timeStep, frozen: isFrozen }: Instant = UNTIMED,
  temperature = 0,
): Traction {
  const { normalStiffness, tangentStiffness, holds } = law;
  const { normal, multiplier } = tie;
  const gap = tie.gap + dot(normal, motion);
  const slide = before?.[SLIDE] ?? 0;
  const isHeld = holds === "always" || (holds === "once closed" && before?.[WAS_CLOSED]);
  if (!isHeld && (before ? gap - multiplier / normalStiffness : tie.gap) > law.touching) {
    return { status: Status.near, gap, pressure: 0, shear: ZERO, slide, slopes: ZERO };
  }
  const pressure = multiplier - normalStiffness * gap;
  const earlier = before ? inPlane(before.subarray(SHEAR), normal) : ZERO;
  const trial = add(earlier, scale(inPlane(slip, normal), tangentStiffness));
  const slipRate = law.frictionAt && timeStep > 0 ? norm(inPlane(slip, normal)) / timeStep : 0;
  const point = law.frictionAt && { pressure: Math.max(pressure, 0), slide, slipRate, temperature, time };
  const friction = point ? law.frictionAt(point) : law.friction;
  const limit =
    friction === Infinity ? friction : Math.min(law.cohesion + friction * Math.max(pressure, 0), law.mostShear);
  const size = norm(trial);
  if (friction === 0 && law.cohesion === 0) {
    const slid = slide + norm(inPlane(slip, normal));
    return { status: Status.sliding, gap, pressure, shear: ZERO, slide: slid, slopes: [normalStiffness, 0, 0] };
  }
  // In a state that is frozen, a point at its limit stays as it was, sliding.
  if (size <= limit * (isFrozen ? 1 - AT_LIMIT : 1) || !before) {
    const slopes: Vector3 = [normalStiffness, tangentStiffness, tangentStiffness];
    return { status: Status.sticking, gap, pressure, shear: trial, slide, slopes };
  }
  const across = tangentStiffness * Math.max(isFrozen ? 0 : limit / size, SLIDING_SLOPE);
  return {
    ...{ status: Status.sliding, gap, pressure, shear: scale(trial, Math.min(limit / size, 1)) },
    slide: slide + Math.max(size - limit, 0) / tangentStiffness,
    slopes: [normalStiffness, SLIDING_SLOPE * tangentStiffness, across],
  };
}

/** The derivative of the resisting traction by d, 3 x 3, without that of the friction limit by the pressure. */
export function slopeMatrixOf({ shear, slopes: [normalSlope, along, across] }: Traction, normal: Vector3): number[] {
  const direction = scale(shear, 1 / (norm(shear) || 1));
  return Array.from({ length: 9 }, (_, k) => {
    const [i, j] = [Math.floor(k / 3), k % 3];
    const isotropic = i === j ? across : 0;
    return isotropic + (normalSlope - across) * normal[i] * normal[j] + (along - across) * direction[i] * direction[j];
  });
}
