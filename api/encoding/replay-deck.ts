import type { Schemas } from "../../core/contract.js";
import { notSupported } from "../../core/errors.js";
import { componentBlock } from "../../engine/formats/cdb/write-archive.js";

const noApdlFor = (what: string) =>
  notSupported(`Writing ${what} as APDL`, "Read the log as JSON, or copy the model with copyOf.");

/** APDL has no way to escape a quote, a line break or a substitution. */
function quoted(text: string): string {
  if (/['%\p{Cc}]/u.test(text)) throw noApdlFor(`the text ${JSON.stringify(text)}`);
  return `'${text}'`;
}

const literal = (value: number | string | null) => (typeof value === "string" ? quoted(value) : String(value));

const selectionLines = (name: string, { kind, ids }: Schemas["ModelSelectionRequest"]) =>
  componentBlock(name, kind, Int32Array.from(new Set(ids)).sort());

/** The subscripts of the value at a column-major position. */
function subscriptsOf(position: number, extents: readonly number[]): number[] {
  return extents.map((extent) => {
    const subscript = (position % extent) + 1;
    position = Math.floor(position / extent);
    return subscript;
  });
}

/** A table's index values stand in row 0 and column 0 of its first plane, and at (0, 0) of each plane. */
function axisLines(name: string, axes: readonly Schemas["Numbers"][]): string[] {
  const places = [(i: number) => `${i},0`, (j: number) => `0,${j}`, (k: number) => `0,0,${k}`];
  return axes.flatMap((axis, dimension) =>
    axis.map((value, i) => `*SET,${name}(${places[dimension](i + 1)}),${value}`),
  );
}

function arrayLines(name: string, array: Schemas["NumericArray"] | Schemas["TextArray"]): string[] {
  const { type, extents, values } = array;
  if (extents.length > 3) throw noApdlFor("an array of more than three dimensions");
  const {
    axes = [],
    variables = [],
    coordinateSystem,
  } = "axes" in array ? array : ({} as Partial<Schemas["NumericArray"]>);
  const three = (items: readonly (number | string)[]) => [0, 1, 2].map((i) => items[i] ?? "");
  const shape = type === "string" ? [1, ...extents.slice(1)] : extents;
  if (variables.some((variable) => !/^\w*$/.test(variable))) throw noApdlFor(`the variables of ${name}`);
  return [
    `*DIM,${[name, type.toUpperCase(), ...three(extents), ...three(variables), coordinateSystem ?? ""]}`,
    ...axisLines(name, axes),
    ...values.map((value, position) => `*SET,${name}(${subscriptsOf(position, shape)}),${literal(value)}`),
  ];
}

/** /EOF ends one input, and not those after it, so such an input becomes a file of its own. */
function inputLines(input: string, position: number): string[] {
  if (!/(^|\$)\s*\/EOF\b/im.test(input)) return [input];
  if (/^\s*\*END\s*($|[,!])/im.test(input)) throw noApdlFor("input that has both /EOF and *CREATE");
  const file = `_input${position + 1},inp`;
  return [`*CREATE,${file}`, input, "*END", `/INPUT,${file}`, `/DELETE,${file}`];
}

function linesOf(change: Schemas["Change"], position: number): string[] {
  switch (change.kind) {
    case "commands":
      return change.file === undefined ? inputLines(change.input ?? "", position) : [`/INPUT,${quoted(change.file)}`];
    case "read":
      if (change.files.some((name) => /\.(ste?p|ige?s|msh)$/i.test(name)))
        throw noApdlFor("reading a CAD or Gmsh file");
      return change.files.map((name) => `/INPUT,${quoted(name)}`);
    case "define":
      throw noApdlFor("a typed definition");
    case "solve":
      if (change.snippets?.length) throw noApdlFor("a solve with snippets");
      if (!change.restart) return ["/SOLU", "SOLVE"];
      return ["/SOLU", `ANTYPE,,RESTART,${change.restart.step ?? ""},${change.restart.substep ?? ""}`, "SOLVE"];
    case "selection":
      return change.selection ? selectionLines(change.name, change.selection) : [`CMDELE,${change.name}`];
    case "parameter": {
      const { name, value } = change;
      const cleared = `*SET,${name}`;
      if (value === undefined) return [cleared];
      if (typeof value === "object" && value !== null) return [cleared, ...arrayLines(name, value)];
      return [cleared, `*SET,${name},${literal(value)}`];
    }
  }
}

/** A model's log as one deck, to be run beside the files of its working folder. */
export function replayDeck(log: readonly Schemas["Change"][]): string {
  const stops = (change: Schemas["Change"]) =>
    change.kind === "commands" && /(^|\$)\s*(\/EXIT\b|\*(IF|GO),.*\bSTOP\s*($|!))/im.test(change.input ?? "");
  if (log.slice(0, -1).some(stops)) throw noApdlFor("what came after /EXIT or STOP");
  return log
    .flatMap(linesOf)
    .map((text) => (text.endsWith("\n") ? text : `${text}\n`))
    .join("");
}
