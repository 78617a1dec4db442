/** A parallel projection. */
import { add, cross, dot, norm, normalize, scale, type Vector3 } from "../../numerics/dense/index.js";
import { invalidOption } from "../../post/errors.js";
import type { Rectangle } from "../flat/marks.js";

/** The screen's right, its up, and the way toward the viewer, in the model's axes. */
export type ScreenAxes = readonly [Vector3, Vector3, Vector3];

export interface Camera {
  readonly axes: ScreenAxes;
  /** The point at the middle of the picture. By default the middle of the model, as it is seen. */
  readonly focus?: Vector3;
  /** Half of the length that the shorter side of the picture spans. By default the model fits. */
  readonly distance?: number;
  readonly zoom?: number;
  /** Moves the focus by so many times `distance`. */
  readonly shift?: Vector3;
}

/** Seen from the direction `eye`. Looking along `up`, the top is `behind`. */
export function screenAxes(eye: Vector3, up: Vector3, behind: Vector3): ScreenAxes {
  if (!(norm(eye) > 0)) throw invalidOption("The view has no direction.", "Give x, y and z that are not all 0.");
  const toward = normalize(eye);
  const isAlong = norm(cross(up, toward)) < 1e-9;
  const right = normalize(cross(isAlong ? scale(behind, dot(up, toward)) : up, toward));
  return [right, cross(toward, right), toward];
}

export type UpAxis = "x" | "y" | "z";

/** Right, up and front of a model that stands along each axis. */
const STANCES: Record<UpAxis, ScreenAxes> = {
  x: [[0, 0, 1], [1, 0, 0], [0, 1, 0]],
  y: [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  z: [[1, 0, 0], [0, 0, 1], [0, -1, 0]],
}; // prettier-ignore

/** Where the viewer stands: to the right, above and in front. */
const VIEWS: Readonly<Record<string, Vector3>> = {
  oblique: [0.75, 0.62, 1],
  iso: [1, 1, 1],
  front: [0, 0, 1],
  back: [0, 0, -1],
  right: [1, 0, 0],
  left: [-1, 0, 0],
  top: [0, 1, 0],
  bottom: [0, -1, 0],
};

export const combined = (axes: ScreenAxes, [a, b, c]: Vector3): Vector3 =>
  add(add(scale(axes[0], a), scale(axes[1], b)), scale(axes[2], c));

/** `view` is a name, or a direction as "x,y,z". */
export function axesOfView(view: string, up: UpAxis = "y"): ScreenAxes {
  const stance = STANCES[up];
  const eye = Object.hasOwn(VIEWS, view) ? combined(stance, VIEWS[view]) : view.split(",").map(Number);
  if (eye.length === 3 && eye.every(Number.isFinite)) {
    return screenAxes(eye as Vector3, stance[1], scale(stance[2], -1));
  }
  throw invalidOption(`"${view}" is not a view.`, `Use ${Object.keys(VIEWS).join(", ")} or a direction such as 1,2,3.`);
}

/** The least and the greatest coordinate along each of the axes. */
export function extentsAlong(axes: ScreenAxes, clouds: readonly ArrayLike<number>[]): [number, number][] {
  return axes.map(([x, y, z]) => {
    let [low, high] = [Infinity, -Infinity];
    for (const points of clouds) {
      for (let at = 0; at < points.length; at += 3) {
        const along = x * points[at] + y * points[at + 1] + z * points[at + 2];
        if (along < low) low = along;
        if (along > high) high = along;
      }
    }
    return low <= high ? [low, high] : [0, 0];
  });
}

export const MODEL_AXES = STANCES.y;

/** The share of the picture that a fitted model takes. */
const FILL = 0.9;

export class Projection {
  readonly axes: ScreenAxes;
  readonly focus: Vector3;
  readonly distance: number;
  /** Pixels to a unit of length. */
  readonly magnification: number;

  /** `clouds` are the points to fit, with x, y and z for each. */
  constructor(
    camera: Camera,
    clouds: readonly ArrayLike<number>[],
    readonly window: Rectangle,
  ) {
    const { axes, zoom = 1, shift = [0, 0, 0] } = camera;
    const extents = extentsAlong(axes, clouds);
    const focus = camera.focus ?? combined(axes, extents.map(([low, high]) => (low + high) / 2) as Vector3);
    const side = Math.min(window.width, window.height);
    const reach = (k: number) => Math.max(...extents[k].map((end) => Math.abs(end - dot(focus, axes[k]))));
    const fitting = Math.max((reach(0) * side) / window.width, (reach(1) * side) / window.height) / FILL;
    this.axes = axes;
    this.distance = (camera.distance ?? (fitting > 1e-9 * reach(2) ? fitting : reach(2) || 1)) / zoom;
    this.focus = add(focus, scale(shift, this.distance));
    this.magnification = side / 2 / this.distance;
  }

  /** Writes x and y in pixels from the window's corner, and the height toward the viewer, all times `density`. */
  project(points: ArrayLike<number>, out: Float64Array, stride: number, density = 1): Float64Array {
    const { window, focus } = this;
    const middle = [window.width / 2, window.height / 2, 0];
    this.axes.forEach((axis, k) => {
      const [x, y, z] = scale(axis, density * this.magnification * (k === 1 ? -1 : 1));
      for (let point = 0; 3 * point < points.length; point++) {
        const along = x * (points[3 * point] - focus[0]) + y * (points[3 * point + 1] - focus[1]);
        out[stride * point + k] = density * middle[k] + along + z * (points[3 * point + 2] - focus[2]);
      }
    });
    return out;
  }
}
