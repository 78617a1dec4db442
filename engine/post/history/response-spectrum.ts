// The peak response of an oscillator whose base moves. Between the points of the motion, each step is exact.
import { checkGeneratedCount } from "../../model/limits.js";

export interface BaseMotion {
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly isAcceleration: boolean;
}

export interface Peaks {
  /** Relative to the base. */
  displacement: number;
  velocity: number;
  /** Absolute. */
  acceleration: number;
}

/** x and ẋ after a time t, where ẍ + 2 ζ ω ẋ + ω² x = force + slope t. */
function stateAfter([x, v]: number[], omega: number, ratio: number, force: number, slope: number, t: number): number[] {
  const drift = slope / omega ** 2;
  const offset = (force - 2 * ratio * omega * drift) / omega ** 2;
  const [decay, damped] = [ratio * omega, omega * Math.sqrt(1 - ratio ** 2)];
  const [a, b] = [x - offset, (v - drift + decay * (x - offset)) / damped];
  const [fade, cos, sin] = [Math.exp(-decay * t), Math.cos(damped * t), Math.sin(damped * t)];
  return [
    offset + drift * t + fade * (a * cos + b * sin),
    drift + fade * ((b * damped - a * decay) * cos - (a * damped + b * decay) * sin),
  ];
}

/** Peaks are looked for at least every `longestStep`. The ratio is below 1. */
export function peaksOf(
  { times, values, isAcceleration }: BaseMotion,
  omega: number,
  ratio: number,
  longestStep: number,
): Peaks {
  checkGeneratedCount(
    (times[times.length - 1] - times[0]) / longestStep || 0,
    "time steps",
    "Give a longer time step.",
  );
  const peaks = { displacement: 0, velocity: 0, acceleration: 0 };
  let state = [0, 0];
  let baseVelocity = 0;
  for (let k = 1; k < times.length; k++) {
    const span = times[k] - times[k - 1];
    const slope = (values[k] - values[k - 1]) / span;
    // A base that moves in straight lines gives the oscillator a kick at each bend, and nothing between them.
    if (!isAcceleration) state[1] -= slope - baseVelocity;
    baseVelocity = slope;
    const [force, growth] = isAcceleration ? [-values[k - 1], -slope] : [0, 0];
    const count = Math.ceil(span / longestStep);
    const start = state;
    for (let part = 1; part <= count; part++) {
      state = stateAfter(start, omega, ratio, force, growth, (span * part) / count);
      peaks.displacement = Math.max(peaks.displacement, Math.abs(state[0]));
      peaks.velocity = Math.max(peaks.velocity, Math.abs(state[1]));
      peaks.acceleration = Math.max(peaks.acceleration, Math.abs(omega * (omega * state[0] + 2 * ratio * state[1])));
    }
  }
  return peaks;
}
