// Property definitions as plain data. A model holds them, and a result keeps a copy.

export interface ElementTypeDefinition {
  /** The library number: 186 for SOLID186. */
  number: number;
  /** KEYOPT(k) is `keyopts[k]`; a missing one is 0. */
  keyopts: Record<number, number>;
  /** Of USER300 alone. */
  user?: UserElementForm;
}

/** What USRELEM and USRDOF, or the plugin itself, say of a user's element. */
export interface UserElementForm {
  /** The plugin's name for it. Without one, only one element may be loaded. */
  routine?: string;
  /** Without one it has no faces, and cannot be meshed or drawn. */
  shape?: "point" | "line" | "triangle" | "quadrilateral" | "tetrahedron" | "brick";
  nodeCount?: number;
  /** Of a triangle or a quadrilateral: 2, the default, is a plane element, and 3 a shell. */
  dimension?: 2 | 3;
  /** At each node, such as UX and UY. */
  dofs?: readonly string[];
  savedCount?: number;
  /** At how many points it asks its material for a stress, and whether the stress ZZ is zero there. */
  pointCount?: number;
  planeStress?: boolean;
}

/** Linear between the points and level beyond them. A constant has one point. */
export interface TemperatureCurve {
  temperatures: number[];
  values: number[];
}

/** A TB table: the constants or points given at each temperature. */
export interface MaterialTable {
  label: string;
  option: string;
  /** NPTS: the number of terms of a law that has any. */
  terms?: number;
  rows: { temperature: number; constants: number[]; points: number[][] }[];
}

export interface Material {
  name?: string;
  /** By MAPDL's label: EX, PRXY, DENS. */
  properties: Record<string, TemperatureCurve>;
  tables: MaterialTable[];
  /** FC limits, by kind and label: S.XTEN, EPEL.XY. They do not enter a solve. */
  failureLimits?: Record<string, TemperatureCurve>;
}

export interface Layer {
  thickness: number;
  /** 0 stands for the element's own material. */
  material: number;
  /** Degrees about the normal. */
  angle: number;
  points: number;
}

export interface Section {
  /** As on SECTYPE: BEAM, SHELL, LINK, PIPE. */
  type: string;
  subtype: string;
  name: string;
  /** Cross-section mesh refinement, 0 to 5. */
  refinement?: number;
  /** As on SECDATA. */
  data: number[];
  /** Of a MESH section: y and z of four corners, four midside points and the centre, for each cell. */
  cells?: number[];
  /** From bottom to top. */
  layers: Layer[];
  /** As on SECOFFSET: a label such as MID, TOP, CENT or USER, with the values that go with USER. */
  offset?: { location: string; values: number[] };
  /** As on SECCONTROL; NaN where a field was left blank. */
  controls?: number[];
  /** SLOAD: a pretension section's state before its first stage, and each stage with its load steps. */
  tightening?: {
    before: "LOCK" | "SLID" | "TINY";
    stages: { isForce: boolean; value: number; applied: number; locked?: number }[];
  };
}

export interface CoordinateSystem {
  kind: "cartesian" | "cylindrical" | "spherical" | "toroidal";
  origin: number[];
  /** THXY, THYZ, THZX in degrees. */
  angles: number[];
  /** Ratios of an ellipse or spheroid, or the radius of a torus. */
  parameters: number[];
  /** CSCIR: whether θ, and a torus's Φ, run from 0 to 360 instead of from -180 to 180. */
  fullTurn?: [theta: boolean, phi: boolean];
}

/** Each table is keyed by the number that elements refer to. */
export interface Properties {
  elementTypes: Map<number, ElementTypeDefinition>;
  materials: Map<number, Material>;
  /** Real constant k is item k - 1. */
  realSets: Map<number, number[]>;
  sections: Map<number, Section>;
  /** The global systems are implied, unless CSCIR changed one. Number 4 is the working plane. */
  coordinateSystems: Map<number, CoordinateSystem>;
}

export const emptyProperties = (): Properties => ({
  elementTypes: new Map(),
  materials: new Map(),
  realSets: new Map(),
  sections: new Map(),
  coordinateSystems: new Map(),
});

export const constantCurve = (value: number): TemperatureCurve => ({ temperatures: [0], values: [value] });

export function valueAt({ temperatures, values }: TemperatureCurve, temperature: number): number {
  const last = values.length - 1;
  if (last === 0 || temperature <= temperatures[0]) return values[0];
  if (temperature >= temperatures[last]) return values[last];
  let upper = 1;
  while (temperatures[upper] < temperature) upper++;
  const share = (temperature - temperatures[upper - 1]) / (temperatures[upper] - temperatures[upper - 1]);
  return values[upper - 1] + share * (values[upper] - values[upper - 1]);
}
