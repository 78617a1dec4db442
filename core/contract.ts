import type { components, operations } from "./generated/contract.js";

export { ROUTES } from "./generated/contract.js";
export type { operations, paths } from "./generated/contract.js";

export type Schemas = components["schemas"];
export type OperationId = keyof operations;

export const MEDIA_TYPES = {
  json: "application/json",
  arrow: "application/vnd.apache.arrow.stream",
  csv: "text/csv",
  text: "text/plain",
  vtu: "model/vnd.vtu",
  glb: "model/gltf-binary",
  zip: "application/zip",
  html: "text/html",
  png: "image/png",
  svg: "image/svg+xml",
  /** The JSON answer with typed arrays for its bulk data, as `core/bundle` encodes it. */
  bundle: "application/vnd.gusset.bundle",
} as const;

export type Format = keyof typeof MEDIA_TYPES;

export const hasEnded = ({ status }: { status: Schemas["JobStatus"] }) => status !== "queued" && status !== "running";
