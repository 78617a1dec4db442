// The commands that shape a plugin's element and switch its routines on.
import { GussetError } from "../../../../core/errors.js";
import { DOFS } from "../../../data/dofs.js";
import type { UserElementForm } from "../../../data/properties.js";
import { USER_SHAPES } from "../../../data/user-element.js";
import { elementType } from "../../../model/element-forms.js";
import { ROUTINE_NAMES } from "../../../model/user-routines.js";
import { choice, command, type Context, integer, label, repeated, unused } from "../../core/index.js";
import { PREP7, PREP7_AND_SOLU } from "./shared.js";

function activeForm({ model }: Context): UserElementForm {
  const { type } = model.data.active.attributes;
  const { user } = elementType(model, type);
  if (user) return user;
  throw new GussetError("element_type_invalid", {
    message: `The active element type, ${type}, is not USER300.`,
    remedy: "Make a USER300 the active type with TYPE first.",
  });
}

const USRELEM = command({
  name: "USRELEM",
  summary: "Give the active USER300 its nodes, shape, saved variables and material points.",
  processors: PREP7,
  fields: {
    nnodes: integer(),
    ndim: choice({ 2: 2, 3: 3 }),
    keyshape: choice({ ...USER_SHAPES, ANYSHAPE: null }),
    nreal: unused(),
    nsavevars: integer(),
    nrsltvar: unused(),
    keyansmat: choice({ 0: false, 1: true }),
    nintpnts: integer(),
    // Plane stress, axisymmetry, plane strain and a solid. The others are those of shells and beams.
    kestress: choice({ 0: true, 1: false, 2: false, 3: false }),
    keysym: unused(),
  },
  run(context, { nnodes, ndim, keyshape, nsavevars, keyansmat, nintpnts, kestress }) {
    const form = activeForm(context);
    const material = keyansmat ? { pointCount: nintpnts, planeStress: kestress ?? true } : {};
    const given = {
      nodeCount: nnodes,
      dimension: ndim,
      shape: keyshape ?? undefined,
      savedCount: nsavevars,
      ...material,
    };
    Object.assign(form, Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)));
  },
});

const USRDOF = command({
  name: "USRDOF",
  summary: "Give the active USER300 its degrees of freedom, or list or delete them.",
  processors: PREP7,
  fields: { action: label("DEFINE", "LIST", "DELETE").or("DEFINE"), dof: repeated(label(...DOFS), 10) },
  run(context, { action, dof }) {
    const form = activeForm(context);
    const { dofs = [] } = form;
    if (action === "LIST") context.print(` DEGREES OF FREEDOM OF USER300 = ${dofs.join(" ")}`);
    else form.dofs = action === "DELETE" ? [] : [...new Set([...dofs, ...dof.filter((own) => own !== undefined)])];
  },
});

const USRCAL = command({
  name: "USRCAL",
  summary: "Switch on routines of plugins, or with NONE switch them all off.",
  processors: PREP7_AND_SOLU,
  fields: { rnam: repeated(label(...ROUTINE_NAMES, "ALL", "NONE", "STAT"), 9) },
  run(context, { rnam }) {
    const { data } = context.model;
    for (const name of rnam) {
      if (name === "NONE") delete data.userRoutines;
      else if (name === "STAT") context.print(` USER ROUTINES = ${data.userRoutines?.join(" ") ?? "NONE"}`);
      else if (name) data.userRoutines = [...new Set([...(data.userRoutines ?? []), name])];
    }
  },
});

export const userRoutineCommands = [USRELEM, USRDOF, USRCAL];
