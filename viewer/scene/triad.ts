import { type Quaternion, Vector3 } from "three";
import { fill, svg } from "../dom.js";

const AXES = { X: "#d55e00", Y: "#009e73", Z: "#0072b2" };
const LENGTH = 28;

/** The model's axes, in a corner. */
export class Triad {
  readonly element = svg("svg", { class: "triad", viewBox: "-45 -45 90 90", "aria-hidden": "true" });

  turn(toEye: Quaternion): void {
    const parts = Object.entries(AXES).flatMap(([name, colour], axis) => {
      const { x, y } = new Vector3().setComponent(axis, LENGTH).applyQuaternion(toEye);
      if (Math.hypot(x, y) < 2) return [];
      const beyond = 1 + 9 / Math.hypot(x, y);
      return [
        svg("line", { x2: x, y2: -y, stroke: colour }),
        svg("text", { x: beyond * x, y: 4 - beyond * y, fill: colour }, name),
      ];
    });
    fill(this.element, ...parts);
  }
}
