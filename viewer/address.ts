// Everything that is shown stands in the address's fragment, such as #/results/ID?field=stress_X&set=2.

export const PAGE_KINDS = ["models", "jobs", "results"] as const;
export type PageKind = (typeof PAGE_KINDS)[number];

const text = (given: string) => given;
const number = (given: string) => (given.trim() !== "" && Number.isFinite(Number(given)) ? Number(given) : undefined);
const flag = (given: string) => given !== "0" && given !== "false";

function oneOf<const Choice extends string>(...choices: Choice[]) {
  return (given: string) => choices.find((choice) => choice === given);
}

/** docs/viewer.md explains each. */
const READERS = {
  field: text,
  set: number,
  layer: oneOf("top", "bottom", "mid"),
  phase: number,
  sector: flag,
  selection: text,
  scale: number,
  edges: flag,
  extremes: flag,
  loads: flag,
  vectors: flag,
  section: oneOf("x", "y", "z", "-x", "-y", "-z"),
  at: number,
  iso: flag,
  level: number,
  play: oneOf("shape", "sets"),
  colours: text,
  bands: number,
  min: number,
  max: number,
  node: number,
  element: number,
  view: text,
  up: oneOf("y", "z"),
};

export type Settings = { readonly [Name in keyof typeof READERS]?: ReturnType<(typeof READERS)[Name]> };

export interface Address {
  readonly kind?: PageKind;
  readonly id?: string;
  readonly settings: Settings;
  readonly token?: string;
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function parseAddress(fragment: string): Address {
  const [, path, query] = /^#?(\/[^?]*)?\??(.*)$/s.exec(fragment) as (string | undefined)[];
  const [, first, id] = (path ?? "").split("/");
  // Tokens in base64 have plus signs, which a form's encoding would read as blanks.
  const given = new URLSearchParams(query?.replaceAll("+", "%2B"));
  const entries = Object.entries(READERS).flatMap(([name, read]) => {
    const value = given.has(name) ? read(given.get(name) as string) : undefined;
    return value === undefined ? [] : [[name, value]];
  });
  const kind = PAGE_KINDS.find((known) => known === first);
  const page = kind && id ? { kind, id: decoded(id) } : {};
  return { ...page, settings: Object.fromEntries(entries), token: given.get("token") || undefined };
}

/** The token is never written, so that a copied address does not give it away. */
export function formatAddress({ kind, id, settings = {} }: Partial<Address>): string {
  const pairs = Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${encodeURIComponent(typeof value === "boolean" ? Number(value) : value)}`);
  const path = kind && id ? `${kind}/${encodeURIComponent(id)}` : "";
  return `#/${path}${pairs.length > 0 ? "?" : ""}${pairs.join("&").replaceAll("%2C", ",")}`;
}

/** The direction to the eye that a `view` such as "-x" or "1,2,3" stands for. */
export function partsOfView(view: string): number[] {
  const axis = ["x", "y", "z"].indexOf(view.replace(/^-/, ""));
  return axis < 0 ? view.split(",").map(Number) : [0, 0, 0].with(axis, view.startsWith("-") ? -1 : 1);
}

export const currentAddress = () => parseAddress(location.hash);

/** Changes the address without a step in the browser's history. */
export const rewriteAddress = (address: Partial<Address>) => history.replaceState(null, "", formatAddress(address));
