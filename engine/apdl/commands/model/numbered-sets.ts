// What the commands of couplings and of constraint equations share.
import { type Dof, DOFS } from "../../../data/dofs.js";
import { checkGeneratedCount } from "../../../model/limits.js";
import { highestKey } from "../../../model/renumbering.js";
import { command, type Context, integer, label, numberOr } from "../../core/index.js";
import { keysIn, numberOrAll, PREP7_AND_SOLU } from "./shared.js";

export const dof = () => label<Dof>(...DOFS);

export const setNumber = () => numberOr("HIGH", "NEXT");

export function numberIn(table: Map<number, unknown>, given: number | "HIGH" | "NEXT" | undefined): number {
  if (typeof given === "number" && given > 0) return given;
  return given === "NEXT" ? highestKey(table) + 1 : highestKey(table) || 1;
}

export const repetition = {
  itime: integer().or(0),
  inc: integer().or(0),
  nset1: numberOrAll(),
  nset2: integer(),
  ninc: integer(),
};

/** The entries of a range, each with the node shift of each repeat. A negative first number means the last sets. */
export function repeats<Entry>(
  table: Map<number, Entry>,
  fields: { itime: number; inc: number; nset1?: number | "ALL"; nset2?: number; ninc?: number },
) {
  const { itime, inc, nset1, nset2, ninc } = fields;
  const keys =
    typeof nset1 === "number" && nset1 < 0 ? keysIn(table, "ALL").slice(nset1) : keysIn(table, nset1, nset2, ninc);
  checkGeneratedCount(itime * Math.max(keys.length, 1), "sets");
  return Array.from({ length: itime - 1 }, (_, k) =>
    keys.map((key) => ({ entry: table.get(key)!, shift: (k + 1) * inc })),
  ).flat();
}

export const setRange = {
  nset1: numberOrAll(),
  nset2: integer(),
  ninc: integer(),
  nsel: label("ANY", "ALL").or("ANY"),
};

/** The sets of a range that have any, or all, of their nodes selected. */
export function setsIn(
  context: Context,
  kind: "couplings" | "equations",
  fields: { nset1?: number | "ALL"; nset2?: number; ninc?: number; nsel: string },
) {
  const { nodes, data } = context.model;
  const nodesOf = (key: number) =>
    kind === "couplings" ? data.couplings.get(key)!.nodes : data.equations.get(key)!.terms.map(({ node }) => node);
  const test = fields.nsel === "ALL" ? "every" : "some";
  return keysIn(data[kind], fields.nset1, fields.nset2, fields.ninc).filter((key) =>
    nodesOf(key)[test]((id) => nodes.isSelected(id)),
  );
}

export const deleteSets = (name: string, kind: "couplings" | "equations") =>
  command({
    name,
    summary: `Delete ${kind} of the selected nodes.`,
    processors: PREP7_AND_SOLU,
    fields: { ...setRange, nset1: numberOrAll().required() },
    run: (context, fields) => setsIn(context, kind, fields).forEach((key) => context.model.data[kind].delete(key)),
  });
