// What an element type is to the analyses. Element vectors run [node][DOF]; matrices are square and row-major.
import type { Topology } from "../../core/data/element-kinds.js";
import type { ElementKind } from "../../core/data/index.js";
import type { Dof } from "../data/dofs.js";
import type { CoordinateSystem, Section } from "../data/properties.js";
import type { CornerRecord } from "../data/result-source.js";
import type { MaterialProperties } from "../materials/material.js";
import type { InitialState, PointMemory } from "../materials/material-point.js";
import type { Vector3 } from "../numerics/dense/index.js";
import type { Shape } from "../shapes/index.js";
import type { ContactSite } from "./contact/contact-law.js";
import type { LoadFace } from "./faces.js";

export type Keyopt = (number: number) => number;

export interface KeyoptDescription {
  readonly meaning: string;
  /** The values that are built. `any` is for an option that changes only a printout. */
  readonly values: readonly number[] | "any";
}

export interface ElementType {
  readonly number: number;
  readonly summary: string;
  /** By number. Any other KEYOPT must be 0. */
  readonly keyopts: Readonly<Record<number, KeyoptDescription>>;
  /** The unknowns at each node, in the order of `DOFS`. An element with none takes no part in a solve. */
  dofs(keyopt: Keyopt): readonly Dof[];
  formulate(setup: ElementSetup): Formulation;
  /** The thickness or the area of the section, where the element's shape leaves it out of its volume. */
  extent?(properties: Pick<ElementSetup, "keyopt" | "real" | "section">): { size: number; revolved?: boolean };
}

/** What a group of elements has in common. One formulation serves them all, one after another. */
export interface ElementSetup {
  /** Such as SOLID186. */
  readonly name: string;
  readonly keyopt: Keyopt;
  readonly dofs: readonly Dof[];
  /** The true shape: a brick collapsed to a wedge is a wedge. */
  readonly kind: ElementKind;
  readonly topology: Topology;
  /** Undefined for a point. */
  readonly shape: Shape | undefined;
  /** For each node of the true shape, its position in MAPDL's node list. */
  readonly positions: readonly number[];
  /** Faces that collapsed to nothing are missing. */
  readonly faces: readonly LoadFace[];
  readonly material: MaterialProperties;
  /** Another material, such as that of a layer. */
  materialNumbered(id: number): MaterialProperties;
  /** Real constant k, from 1; 0 where it was not given. */
  real(k: number): number;
  /** A real constant that strains the element at rest. It is 0 where only changes from a state are solved for. */
  preload(k: number): number;
  readonly realSet: { readonly id: number; readonly defined: boolean };
  readonly section: Section | undefined;
  readonly sectionId: number;
  /** Another section, such as an end of a taper. */
  sectionNumbered(id: number): Section | undefined;
  /** The ESYS; undefined for the element's default axes. */
  readonly system: CoordinateSystem | undefined;
  /** The system of an element's material: the ESYS, or what a plugin gives it. */
  systemOf(element: Element): CoordinateSystem | undefined;
  /** Where a plugin sets the thickness of shells: that at each corner, given those of the section. */
  readonly thicknessesOf?: (element: Element, given: readonly number[]) => number[];
  /** What makes a temperature absolute. */
  readonly temperatureOffset: number;
  readonly stefanBoltzmann: number;
  /** True in an analysis that cannot iterate: gaps and sliders then stay as they are at rest. */
  readonly linear: boolean;
  /** NLGEOM, in an analysis that can iterate. */
  readonly largeDeflection: boolean;
  /** Whether its points may start from a stress or a strain. */
  readonly hasInitialState: boolean;
}

/** An integration point, as INISTATE names it. Numbers count from 1, and axes are rotations of `numerics/dense`. */
export interface PointPlace {
  readonly point: number;
  /** The layer of a shell or solid, or the cell of a beam, and the point within that. */
  readonly layer: number;
  readonly depth: number;
  readonly material: number;
  readonly position: Vector3;
  readonly materialAxes: Float64Array;
  readonly elementAxes: Float64Array;
  /** If so, a state is in global axes by default. Otherwise it is in the element's. */
  readonly isSolid?: boolean;
}

/** A load on one face at the present instant. */
export interface SurfaceLoad {
  readonly label: string;
  readonly face: number;
  /** At the corners of the face, in MAPDL's order for it. */
  readonly values: Float64Array;
  /** The values at the end of the step, while they are being ramped: the offsets of a beam load do not ramp. */
  readonly unramped?: Float64Array;
  /**
   * Stands for `values` if the load is a table or a plugin's. TIME is supplied; the element gives X, Y, Z and what else
   * it has, and what `values` give at that place.
   */
  readonly table?: (variables: Readonly<Record<string, number>>, given?: number) => number;
}

/** Where an element takes the values of a body load, if not simply at its nodes. */
export interface BodyLayout {
  /** For each location of BFE, the node that it lies at. */
  readonly nodes: readonly number[];
  /** Applies the element's defaults to the values that BFE left as NaN. What stays NaN takes the uniform value. */
  complete(values: Float64Array): void;
}

/** The acceleration of the frame, a(x) = offset + gradient x. A mass m feels the force -m a. */
export interface AccelerationField {
  readonly offset: Float64Array;
  /** Row-major, 3 x 3. */
  readonly gradient: Float64Array;
  readonly angularVelocity: Float64Array;
  readonly angularAcceleration: Float64Array;
}

/** The element at hand. It is one object, moved from element to element, so keep none of its arrays. */
export interface Element {
  readonly id: number;
  /** That of its loads. */
  readonly time: number;
  /** x, y, z of each node. A dropped midside node lies halfway along its edge. */
  readonly coordinates: Float64Array;
  /** The present value of each unknown. */
  readonly values: Float64Array;
  /** Their rates, while results are written in an analysis that has any. */
  readonly rates?: Float64Array;
  readonly surfaceLoads: readonly SurfaceLoad[];
  /** That of its frame; undefined where the frame is at rest. */
  readonly acceleration: AccelerationField | undefined;
  /** What it remembers: as of the last converged substep, and to be written by `respond`. Zeros at first. */
  readonly history?: PointMemory;
  /** Of a contact element: what it now touches. */
  readonly contact?: ContactSite;
  /** Its unknowns at the last converged substep. */
  earlierValues(): Float64Array;
  initialStateAt(place: PointPlace): InitialState | undefined;
  /** Fills `values` with a body load such as TEMP, at each node or at each location of `layout`. */
  bodyLoad(label: string, values: Float64Array, layout?: BodyLayout): void;
  /** x, y, z of the node at a position of MAPDL's list, such as an orientation node; undefined if there is none. */
  placeOf(position: number): Float64Array | undefined;
}

/** Where an element writes its results. Arrays come zeroed, and last until the next element. */
export interface ElementOutput {
  /** False if values are to be copied from the nearest integration point to each corner. */
  readonly extrapolate: boolean;
  /** True if they are to be extrapolated even in an element that has yielded or crept. */
  readonly extrapolateFlowing?: boolean;
  /** Takes each integration point's row of `point-results`, where those are wanted. */
  point?(place: PointPlace, row: Float64Array): void;
  /** ENERGY_ITEMS: the volume, the strain energy, and so on. */
  readonly energy: Float64Array;
  wants(record: CornerRecord): boolean;
  /** Nested as ply, corner, surface, item. */
  corners(record: CornerRecord, plies?: number, surfaces?: number): Float64Array;
  items(record: "smisc" | "nmisc", count: number): Float64Array;
  /** The axes of the corner records, as rotations of `numerics/dense`: one, or one for each row. Global by default. */
  axes(rotations: readonly Float64Array[]): void;
}

/** Σ coefficient x unknown = constant, over the unknowns of an element. */
export interface ElementConstraint {
  readonly coefficients: Float64Array;
  readonly constant: number;
}

/** The physics of a group of elements. Each method adds to an array that comes zeroed. */
export interface Formulation {
  /** Positions in MAPDL's list of nodes that carry unknowns besides those of the shape. They follow those. */
  readonly extraPositions?: readonly number[];
  /** True if it acts along the axes of its nodes. Otherwise everything is in global axes. */
  readonly inNodalAxes?: boolean;
  /** True if nothing but thermal strain gives it internal forces while its unknowns are zero. It saves work. */
  readonly restsUnloaded?: boolean;
  /** True if its forces are not linear in its unknowns, so that a solve must iterate. */
  readonly nonlinear?: boolean;
  /** True if time itself changes its forces. */
  readonly isViscous?: boolean;
  /** How many values it remembers from one substep to the next. */
  readonly historySize?: number;
  /** The faces on which it takes each surface load. Others of its physics are refused. */
  readonly surfaceLoads?: Readonly<Record<string, readonly number[]>>;
  /**
   * The same element for a nonlinear material, an initial state or large deflection. Under that, its moments are about
   * fixed axes, and its stiffness is the second derivative of its energy by its unknowns, stress stiffening included.
   */
  nonlinearForm?(): Formulation;
  /** Under large deflection: the element in its present shape, as its linear form must see it. */
  deformed?(element: Element): Element;
  /** The derivative of the internal forces less the external ones, or a symmetric matrix near it. */
  stiffness(element: Element, K: Float64Array): void;
  /** The internal forces at `element.values`, with the effect of thermal strain, and the results if asked for. */
  respond(element: Element, forces: Float64Array, output?: ElementOutput): void;
  /** Surface and body loads, apart from inertia. */
  externalForces?(element: Element, forces: Float64Array): void;
  /** Conditions that are met exactly, each by removing an unknown: its last one, where that is free. */
  constraints?(element: Element): ElementConstraint[];
  /** The consistent mass. */
  mass?(element: Element, M: Float64Array): void;
  /** The forces of an accelerating frame. By default, -M times the acceleration at the nodes. */
  inertiaForces?(element: Element, field: AccelerationField, forces: Float64Array): void;
  /** What multiplies the first time derivative: viscous damping, or heat capacity. */
  damping?(element: Element, C: Float64Array): void;
  /** The heat held at each unknown, where that is not `damping` times the temperatures. Its rate then stands for that. */
  storedHeat?(element: Element, heat: Float64Array): void;
  /** The stiffening by the stresses at `element.values`. */
  stressStiffness?(element: Element, G: Float64Array): void;
}
