import { type Dof, ROTATIONS, TRANSLATIONS } from "../../../data/dofs.js";
import { activeDofs, carriedDofs } from "../../../elements/catalogue.js";
import {
  addEquations,
  distributingEquations,
  editEquation,
  MOTIONS,
  rigidEquations,
  type Term,
} from "../../../model/equations.js";
import {
  choice,
  command,
  type Context,
  defineState,
  integer,
  label,
  number,
  raw,
  repeated,
  target,
} from "../../core/index.js";
import { deleteSets, dof, numberIn, repeats, repetition, setNumber } from "./numbered-sets.js";
import { idsIn, invalid, isSelectedDof, PREP7, PREP7_AND_SOLU, valuesFrom, withArchiveForm } from "./shared.js";

const CESGEN = command({
  name: "CESGEN",
  summary: "Repeat constraint equations on stepped node numbers.",
  processors: PREP7,
  fields: repetition,
  run({ model }, fields) {
    const shifted = (terms: Term[], shift: number) => terms.map((term) => ({ ...term, node: term.node + shift }));
    addEquations(
      model,
      repeats(model.data.equations, fields).map(({ entry, shift }) => ({
        ...entry,
        terms: shifted(entry.terms, shift),
      })),
    );
  },
});

/** Node, label and coefficient, three fields a term. */
function termsOf(context: Context, texts: (string | undefined)[]): Term[] {
  const terms: Term[] = [];
  for (let at = 0; at < texts.length; at += 3) {
    const node = integer().parse(texts[at], context);
    if (node)
      terms.push({
        node,
        dof: dof()
          .required()
          .parse(texts[at + 1], context),
        coefficient: number().parse(texts[at + 2], context) ?? 0,
      });
  }
  return terms;
}

/** The equation whose terms an archive is listing. */
const archived = defineState("archivedEquation", () => ({ number: 0 }), "PREP7");

const CE = withArchiveForm(
  command({
    name: "CE",
    summary: "Define or extend a linear equation between degrees of freedom.",
    processors: PREP7_AND_SOLU,
    fields: { neqn: setNumber(), const: number(), term: repeated(raw(), 9) },
    run(context, { neqn, const: constant, term }) {
      const { model } = context;
      editEquation(model, numberIn(model.data.equations, neqn), constant, termsOf(context, term));
    },
  }),
  command({
    name: "CE",
    summary: "An equation's head, or its terms.",
    fields: { type: label("DEFI", "NODE").required(), values: repeated(raw(), 9) },
    run(context, { type, values }) {
      const equation = archived(context);
      if (type === "NODE") return editEquation(context.model, equation.number, undefined, termsOf(context, values));
      equation.number = integer().required().parse(values[1], context);
      editEquation(context.model, equation.number, number().parse(values[2], context), []);
    },
  }),
);

const CECMOD = command({
  name: "CECMOD",
  summary: "Change the constant of a constraint equation.",
  processors: PREP7_AND_SOLU,
  fields: { neqn: integer().required(), const: number().or(0) },
  run({ model }, { neqn, const: constant }) {
    if (!model.data.equations.has(neqn))
      throw invalid(`There is no constraint equation ${neqn}.`, "Define it first with CE.");
    editEquation(model, neqn, constant, []);
  },
});

const motions = () =>
  choice<readonly Dof[]>({
    ALL: MOTIONS,
    UXYZ: TRANSLATIONS,
    RXYZ: ROTATIONS,
    ...Object.fromEntries(MOTIONS.map((label) => [label, [label]])),
  });

/** A plane model turns only about z, and a rigid region can turn whether or not its elements do. */
function motionsOfModel(context: Context): readonly Dof[] {
  const active = activeDofs(context.model);
  return active.includes("UZ") || !active.includes("UX") ? MOTIONS : ["UX", "UY", "ROTZ"];
}

const CERIG = command({
  name: "CERIG",
  summary: "Make nodes follow the rigid motion of one.",
  processors: PREP7_AND_SOLU,
  fields: { independ: integer().required(), depend: target().required(), ldof: repeated(motions(), 5) },
  run(context, { independ, depend, ldof }) {
    const { model } = context;
    const named = ldof.some(Boolean) ? ldof.flat() : MOTIONS;
    const possible = motionsOfModel(context);
    const nodes = idsIn(context, "node", depend).filter((node) => node !== independ);
    const carried = carriedDofs(model, nodes);
    const dofsOf = (node: number) =>
      possible.filter((label) => named.includes(label) && (carried.get(node)?.has(label) ?? true));
    addEquations(
      model,
      nodes.flatMap((node) => rigidEquations(model, independ, node, dofsOf(node), possible)),
    );
  },
});

const RBE3 = command({
  name: "RBE3",
  summary: "Spread the loads of one node over others, without stiffening them.",
  processors: PREP7_AND_SOLU,
  fields: { independ: integer().required(), dof: motions().or(MOTIONS), depend: raw().required(), wtfact: raw() },
  run(context, { independ, dof, depend, wtfact }) {
    const isList = typeof context.parameter(depend.split("(")[0].trim().toUpperCase()) === "object";
    const listed = isList ? [...valuesFrom(context, depend)] : idsIn(context, "node", target().parse(depend, context));
    const factors = wtfact ? valuesFrom(context, wtfact) : undefined;
    const places = [...listed.keys()].filter((k) => listed[k] > 0 && listed[k] !== independ);
    if (factors && places.some((k) => !(factors[k] >= 0)))
      throw invalid("A weight is missing or negative.", "Give one for each node.");
    const possible = motionsOfModel(context);
    const equations = distributingEquations(context.model, {
      node: independ,
      dofs: dof.filter((label) => possible.includes(label)),
      followers: places.map((k) => listed[k]),
      weights: places.map((k) => factors?.[k] ?? 1),
      followerDofs: TRANSLATIONS.filter((label) => possible.includes(label) && isSelectedDof(context, label)),
    });
    addEquations(context.model, equations);
  },
});

export const equationCommands = [CE, CESGEN, CECMOD, CERIG, RBE3, deleteSets("CEDELE", "equations")];
