/** Everything that a picture of a model shows, before it is seen from anywhere. */
import type { Colour } from "../../../core/colours.js";
import type { Vector3 } from "../../numerics/dense/index.js";
import type { Heading } from "../heading.js";
import type { Surface } from "../surface.js";
import type { Contours } from "./contours.js";

/** Its arrays have an entry, or x, y and z, for each vertex of the surface. */
export interface Body {
  readonly surface: Surface;
  readonly positions: Float64Array;
  /** The displacement, already magnified, and the same a quarter of a cycle later. */
  readonly motion?: Float64Array;
  readonly laterMotion?: Float64Array;
  readonly values?: Float64Array;
  /** On the bottom of shells, where they differ. */
  readonly backValues?: Float64Array;
  /** Of beams that are drawn with their sections: the beams as lines, which stand for them at rest. */
  readonly centreLines?: Pick<Body, "surface" | "positions">;
}

export interface Extreme {
  readonly value: number;
  readonly place: Vector3;
  /** Such as "node 12". */
  readonly owner: string;
}

export interface Legend {
  readonly name: string;
  readonly unit?: string;
  /** A name for each band, in place of the numbers between them. */
  readonly names?: readonly string[];
  readonly min?: Extreme;
  readonly max?: Extreme;
}

export interface Arrow {
  readonly from: Vector3;
  readonly to: Vector3;
  /** By default, that of `value` among the contours. */
  readonly colour?: Colour;
  readonly value: number;
}

export interface Label {
  readonly place: Vector3;
  readonly text: string;
  /** Whether it shows through what is in front of it. */
  readonly isInside?: boolean;
}

export interface Scene extends Heading {
  readonly bodies: readonly Body[];
  /** Without them, all has one colour. */
  readonly contours?: Contours;
  readonly legend?: Legend;
  readonly arrows?: readonly Arrow[];
  readonly labels?: readonly Label[];
}

export type EdgeStyle = "mesh" | "outline" | "none";

export interface SceneStyle {
  /** The mesh by default, which fades out where it is too fine to be seen. */
  readonly edges?: EdgeStyle;
  /** The shape at rest, as lines. */
  readonly undeformed?: EdgeStyle;
  /** Whether faces are left out and lines are grey, as a ground for arrows. */
  readonly wireframe?: boolean;
  /** In pixels. By default, as suits the number of lines. */
  readonly lineWidth?: number;
  /** All three are true by default. */
  readonly legend?: boolean;
  readonly triad?: boolean;
  readonly markers?: boolean;
}
