// The mesh of an Abaqus or CalculiX input file: nodes, elements, sets and surfaces. Materials and steps are not read.
import { ElementKind, topologyOf } from "../../../core/data/element-kinds.js";
import { notSupported } from "../../../core/errors.js";
import { decodeText, splitLines } from "../../base/text.js";
import {
  addToGroup,
  badMeshFile,
  emptyMesh,
  type ImportedCell,
  type ImportedMesh,
  type TypeHint,
} from "./imported-mesh.js";

const { Line2, Line3, Tri3, Tri6, Quad4, Quad8, Tet4, Tet10, Hex8, Hex20, Wedge6, Wedge15 } = ElementKind;
const SOLIDS: Record<string, ElementKind> = { 4: Tet4, 10: Tet10, 8: Hex8, 20: Hex20, 6: Wedge6, 15: Wedge15 };
const SHEETS: Record<string, ElementKind> = { 3: Tri3, 6: Tri6, 4: Quad4, 8: Quad8 };

function typeOf(name: string): { kind: ElementKind; hint: TypeHint } {
  const [, family, count, suffix] =
    /^(D?C3D|DC2D|DCAX|CPS|CPE|CAX|M3D|DS|S|T3D|B3)(\d+)([A-Z]*\d?)$/.exec(
      name.replace("STRI65", "S6").replace("STRI", "S"),
    ) ?? [];
  const kind = family?.endsWith("C3D")
    ? SOLIDS[count]
    : family === "T3D" || family === "B3"
      ? { T3D2: Line2, B31: Line2, B32: Line3 }[family + count]
      : SHEETS[count];
  if (kind === undefined)
    throw notSupported(`The element type ${name}`, "Use solids, plane elements, shells, T3D2, B31 or B32.");
  const byOrder = (linear: string, quadratic: string, keyopts = {}) => ({
    type: topologyOf(kind).isQuadratic ? quadratic : linear,
    keyopts,
  });
  const technology =
    count === "8" && suffix === "I" ? { 2: 3 } : count === "20" && !suffix.includes("R") ? { 2: 1 } : {};
  const hints: Record<string, TypeHint> = {
    C3D: byOrder("SOLID185", kind === Tet10 ? "SOLID187" : "SOLID186", technology),
    DC3D: byOrder("SOLID278", kind === Tet10 ? "SOLID291" : "SOLID279"),
    ...{
      CPS: byOrder("PLANE182", "PLANE183"),
      CAX: byOrder("PLANE182", "PLANE183", { 3: 1 }),
      CPE: byOrder("PLANE182", "PLANE183", { 3: 2 }),
    },
    ...{
      DC2D: byOrder("PLANE292", "PLANE293"),
      DCAX: byOrder("PLANE292", "PLANE293", { 3: 1 }),
      DS: byOrder("SHELL131", "SHELL132"),
    },
    ...{
      S: byOrder("SHELL181", "SHELL281"),
      M3D: byOrder("SHELL181", "SHELL281", { 1: 1 }),
      T3D: { type: "LINK180" },
      B3: byOrder("BEAM188", "BEAM189"),
    },
  };
  return { kind, hint: hints[family] };
}

interface Block {
  readonly keyword: string;
  readonly options: Record<string, string>;
  readonly rows: { fields: string[]; file: string; line: number }[];
}

const fieldsOf = (text: string) => text.split(",").map((field) => field.trim().replace(/^"(.*)"$/, "$1"));
const DEEPEST_INCLUDE = 10;

function addBlocks(blocks: Block[], file: string, read: (name: string) => Uint8Array, depth = 0): Block[] {
  if (depth > DEEPEST_INCLUDE) throw badMeshFile(file, "it includes itself");
  const lines = splitLines(decodeText(read(file))).map((text) => text.trim());
  for (let k = 0; k < lines.length; k++) {
    let text = lines[k];
    if (!text || text.startsWith("**")) continue;
    if (!text.startsWith("*")) {
      blocks.at(-1)?.rows.push({ fields: fieldsOf(text.replace(/,$/, "")), file, line: k + 1 });
      continue;
    }
    while (text.endsWith(",") && /^[A-Z].*=/i.test(lines[k + 1] ?? "")) text += lines[++k];
    const [head, ...rest] = text.slice(1).split(",");
    const pairs = rest
      .map((option) => fieldsOf(option.replace("=", ",")))
      .map(([key, value = ""]) => [key.toUpperCase(), value]);
    const block = { keyword: head.replace(/\s/g, "").toUpperCase(), options: Object.fromEntries(pairs), rows: [] };
    if (block.keyword !== "INCLUDE") blocks.push(block);
    if (block.options.INPUT) addBlocks(blocks, block.options.INPUT, read, depth + 1);
  }
  return blocks;
}

function numbersOf({ fields, file, line }: Block["rows"][number]): number[] {
  const values = fields.map((field) => Number(field.replace(/d/i, "e")));
  if (values.every(Number.isFinite)) return values;
  throw badMeshFile(file, `line ${line} is not a list of numbers`, line);
}

const plainName = (name = "") => name.toUpperCase();

/** Abaqus's face numbers, as places in `Topology.faces`. */
const FACE_PLACES: Record<number, number[]> = { 4: [0, 1, 2, 3], 6: [0, 4, 1, 2, 3], 8: [0, 5, 1, 2, 3, 4] };

function nodesOfFace({ kind, nodes }: ImportedCell, label: string): number[] {
  const { dimension, cornerCount, faces, edges, isQuadratic } = topologyOf(kind);
  const number = Number(label.slice(1)) - 1;
  const corners = dimension === 3 ? faces[FACE_PLACES[cornerCount][number]] : edges[number];
  if (!corners) return nodes;
  const middles = isQuadratic
    ? edges.flatMap((edge, k) => (edge.every((corner) => corners.includes(corner)) ? [cornerCount + k] : []))
    : [];
  return [...corners, ...middles].map((place) => nodes[place]);
}

class InpReader {
  readonly mesh = emptyMesh();
  #instance = "";

  read(block: Block): boolean {
    const { keyword, options, rows } = block;
    const { mesh } = this;
    if (keyword === "NODE") this.#nodes(block);
    else if (keyword === "ELEMENT") this.#elements(block);
    else if (keyword === "NSET" && options.ELSET) {
      addToGroup(
        mesh.nodeGroups,
        plainName(options.NSET),
        this.#members(mesh.cellGroups, options.ELSET, block).flatMap((id) => mesh.cells.get(id)?.nodes ?? []),
      );
    } else if (keyword === "NSET" || keyword === "ELSET")
      this.#set(block, keyword === "NSET" ? mesh.nodeGroups : mesh.cellGroups);
    else if (keyword === "SURFACE") this.#surface(block);
    else if (keyword === "INSTANCE") {
      const isMoved = rows.some((row, k) =>
        numbersOf(row)
          .slice(k === 0 ? 0 : -1)
          .some(Boolean),
      );
      if (this.#instance || isMoved)
        throw notSupported(
          "An assembly with a moved instance, or with several",
          "Write the input file without parts and assemblies.",
        );
      this.#instance = `${plainName(options.NAME)}.`;
    } else if (
      ["SYSTEM", "NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY"].includes(keyword) &&
      (rows.length > 0 || keyword !== "SYSTEM")
    ) {
      throw notSupported(`The keyword *${keyword}`, "Write every node and element out, in global coordinates.");
    } else return /^(HEADING|PREPRINT|SYSTEM|(END)?(PART|ASSEMBLY|INSTANCE))$/.test(keyword);
    return true;
  }

  #nodes({ options, rows }: Block): void {
    if (!/^R?$/i.test(options.SYSTEM ?? ""))
      throw notSupported(`*NODE with SYSTEM=${options.SYSTEM}`, "Give Cartesian coordinates.");
    for (const row of rows) {
      const [id, x = 0, y = 0, z = 0] = numbersOf(row);
      if (this.mesh.nodes.has(id))
        throw badMeshFile(row.file, `node ${id} is defined twice, as happens with several parts`, row.line);
      this.mesh.nodes.set(id, [x, y, z]);
      if (options.NSET) addToGroup(this.mesh.nodeGroups, plainName(options.NSET), [id]);
    }
  }

  #elements({ options, rows }: Block): void {
    const { kind, hint } = typeOf(plainName(options.TYPE));
    const { nodeCount } = topologyOf(kind);
    let pending: number[] = [];
    for (const row of rows) {
      pending.push(...numbersOf(row));
      if (pending.length <= nodeCount && row !== rows[rows.length - 1]) continue;
      const [id, ...nodes] = pending;
      if (nodes.length !== nodeCount)
        throw badMeshFile(row.file, `element ${id} has ${nodes.length} nodes instead of ${nodeCount}`, row.line);
      if (this.mesh.cells.has(id)) throw badMeshFile(row.file, `element ${id} is defined twice`, row.line);
      this.mesh.cells.set(id, { id, kind, hint, nodes: kind === Line3 ? [nodes[0], nodes[2], nodes[1]] : nodes });
      if (options.ELSET) addToGroup(this.mesh.cellGroups, plainName(options.ELSET), [id]);
      pending = [];
    }
  }

  #set(block: Block, groups: Map<string, number[]>): void {
    const ids = block.rows.flatMap((row) => {
      if (!("GENERATE" in block.options))
        return row.fields.filter(Boolean).flatMap((field) => this.#members(groups, field, block));
      const [first, last, step = 1] = numbersOf(row);
      if (![first, last, step].every(Number.isInteger) || step < 0) {
        throw badMeshFile(row.file, `line ${row.line} is not a first id, a last id and an increment`, row.line);
      }
      const known = block.keyword === "NSET" ? this.mesh.nodes : this.mesh.cells;
      if (last - first > 10 * known.size)
        return [...known.keys()].filter((id) => id >= first && id <= last && (id - first) % step === 0);
      return Array.from({ length: Math.floor((last - first) / (step || 1)) + 1 }, (_, k) => first + k * step);
    });
    addToGroup(groups, plainName(block.options[block.keyword]), ids);
  }

  #surface(block: Block): void {
    const { nodeGroups, cellGroups, cells } = this.mesh;
    const nodes = block.rows.flatMap(({ fields: [name, face = ""] }) =>
      plainName(block.options.TYPE) === "NODE"
        ? this.#members(nodeGroups, name, block)
        : this.#members(cellGroups, name, block).flatMap((id) =>
            cells.has(id) ? nodesOfFace(cells.get(id)!, face) : [],
          ),
    );
    const name = plainName(block.options.NAME);
    addToGroup(nodeGroups, nodeGroups.has(name) ? `${name}_SURFACE` : name, nodes);
  }

  /** A number, or the name of a set. */
  #members(groups: Map<string, number[]>, field: string, { rows }: Block): number[] {
    const name = plainName(field).replace(this.#instance, "");
    const members = /^\d+$/.test(name) ? [Number(name)] : groups.get(name);
    if (members) return members;
    throw badMeshFile(rows[0]?.file ?? "The file", `it uses the set ${field} before defining it`, rows[0]?.line);
  }
}

/** Decks in APDL are also named .inp, but have no such keyword. */
export function isAbaqusFile(bytes: Uint8Array): boolean {
  const head = decodeText(bytes.subarray(0, 1 << 16));
  // A deck that exports its mesh has these keywords too, as format lines.
  return /^\s*\*(HEADING|NODE|PART|INCLUDE\s*,\s*INPUT)\b/im.test(head) && !/\*[VM]WR/i.test(head);
}

/** `read` gives a file by name, also those that this one includes. */
export function readAbaqus(file: string, read: (name: string) => Uint8Array): ImportedMesh {
  const reader = new InpReader();
  const passedOver = new Set(
    addBlocks([], file, read).flatMap((block) => (reader.read(block) ? [] : [`*${block.keyword}`])),
  );
  if (passedOver.size > 0)
    reader.mesh.warnings.push(`Only the mesh of ${file} is read. These are not: ${[...passedOver].join(", ")}.`);
  return reader.mesh;
}
