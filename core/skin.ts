// What a 3-D view needs of a model or a result: the contract's answers, with typed arrays for their lists.
import type { Schemas } from "./contract.js";

type With<Answer, Arrays> = Readonly<Omit<Answer, keyof Arrays> & Arrays>;
type Floats<Name extends string> = Record<Name, Float32Array>;
type Indices<Name extends string> = Record<Name, Uint32Array>;

export type Skin = With<
  Schemas["Skin"],
  Floats<"positions"> &
    Record<"nodes" | "elements", Int32Array> &
    Indices<"triangles" | "lines" | "points" | "edges" | "outline" | "marked">
>;

export type SkinValues = With<Schemas["SkinValues"], Partial<Floats<"values" | "displacements" | "vectors">>>;

export type Extreme = Schemas["Extreme"];

export type Cut = With<
  Schemas["Cut"],
  Floats<"positions"> & { elements: Int32Array } & Indices<"triangles" | "lines"> &
    Partial<Floats<"values" | "displacements">>
>;

export type LoadGroup = With<
  Schemas["LoadGroup"],
  { nodes: Int32Array; positions: Float64Array; directions?: Float32Array }
>;
