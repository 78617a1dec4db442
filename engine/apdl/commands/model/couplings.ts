import { addCouplings, couple, coupleCoincident, mergeCouplings } from "../../../model/couplings.js";
import { command, integer, number, repeated, target, unused } from "../../core/index.js";
import { deleteSets, dof, numberIn, repeats, repetition, setNumber } from "./numbered-sets.js";
import { dofOrAll, dofsMeant, idsIn, invalid, PREP7, PREP7_AND_SOLU, withArchiveForm } from "./shared.js";

const CP = withArchiveForm(
  command({
    name: "CP",
    summary: "Couple a degree of freedom of nodes, which then follow the first.",
    processors: PREP7_AND_SOLU,
    fields: { nset: setNumber(), lab: dofOrAll(), node: repeated(target(), 17) },
    run(context, { nset, lab, node }) {
      const { model } = context;
      const { couplings } = model.data;
      const nodes = node.flatMap((one) => (!one ? [] : typeof one === "number" ? [one] : idsIn(context, "node", one)));
      if (lab !== "ALL") return couple(model, numberIn(couplings, nset), lab, nodes);
      let number = numberIn(couplings, nset ?? "NEXT");
      for (const label of dofsMeant(context, lab)) {
        while (couplings.has(number)) number++;
        couple(model, number, label, nodes);
      }
    },
  }),
  command({
    name: "CP",
    summary: "Nodes of a set of known length.",
    fields: { length: unused(), nset: integer().required(), lab: dof(), node: repeated(integer().or(0), 16) },
    run: ({ model }, { nset, lab, node }) => couple(model, nset, lab, node.filter(Boolean)),
  }),
);

const CPNGEN = command({
  name: "CPNGEN",
  summary: "Add a range of nodes to a coupled set.",
  processors: PREP7,
  fields: { nset: setNumber(), lab: dof(), node1: target().required(), node2: integer(), ninc: integer() },
  run: (context, { nset, lab, node1, node2, ninc }) =>
    couple(
      context.model,
      numberIn(context.model.data.couplings, nset),
      lab,
      idsIn(context, "node", node1, node2, ninc),
    ),
});

const CPLGEN = command({
  name: "CPLGEN",
  summary: "Couple the nodes of a set in further degrees of freedom.",
  processors: PREP7,
  fields: { nsetf: integer().required(), lab: repeated(dof(), 5) },
  run({ model }, { nsetf, lab }) {
    const source = model.data.couplings.get(nsetf);
    if (!source) throw invalid(`There is no coupled set ${nsetf}.`, "Define it first with CP.");
    addCouplings(
      model,
      lab.flatMap((label) => (label ? [{ dof: label, nodes: source.nodes }] : [])),
    );
  },
});

const CPSGEN = command({
  name: "CPSGEN",
  summary: "Repeat coupled sets on stepped node numbers.",
  processors: PREP7,
  fields: repetition,
  run(context, fields) {
    const { model } = context;
    const isDefined = (id: number) => model.nodes.rowOf(id) >= 0;
    const copies = repeats(model.data.couplings, fields).map(({ entry, shift }) => ({
      dof: entry.dof,
      nodes: entry.nodes.map((id) => id + shift),
    }));
    const missing = copies.flatMap(({ nodes }) => nodes.filter((id) => !isDefined(id)));
    if (missing.length > 0)
      context.warn(`The new sets leave out ${missing.length} nodes that are not defined, such as ${missing[0]}.`);
    const kept = copies.map(({ dof, nodes }) => ({ dof, nodes: nodes.filter(isDefined) }));
    addCouplings(
      model,
      kept.filter(({ nodes }) => nodes.length > 0),
    );
  },
});

const CPINTF = command({
  name: "CPINTF",
  summary: "Couple coincident selected nodes.",
  processors: PREP7,
  fields: { lab: dofOrAll().or("ALL"), toler: number() },
  run: (context, { lab, toler }) => coupleCoincident(context.model, dofsMeant(context, lab), toler || undefined),
});

const CPMERGE = command({
  name: "CPMERGE",
  summary: "Join coupled sets that share a node.",
  processors: PREP7,
  fields: { lab: dofOrAll().or("ALL") },
  run: ({ model }, { lab }) => mergeCouplings(model, lab === "ALL" ? undefined : [lab]),
});

export const couplingCommands = [CP, CPNGEN, CPLGEN, CPSGEN, CPINTF, CPMERGE, deleteSets("CPDELE", "couplings")];
