import { GussetError } from "../../../../core/errors.js";
import { describeElement, elementNumberOf } from "../../../data/element-library.js";
import { userDefinitionNamed, withUserForm } from "../../../elements/user/user-type.js";
import { keyoptsOf } from "../../../formats/cdb/data-blocks.js";
import { elementType } from "../../../model/element-forms.js";
import { setRealConstants } from "../../../model/real-constants.js";
import { highestKey } from "../../../model/renumbering.js";
import {
  command,
  defineState,
  field,
  integer,
  label,
  name,
  numberOrTable,
  repeated,
  textOf,
  unused,
} from "../../core/index.js";
import { invalid, keysIn, numberOrAll, PREP7, PREP7_AND_SOLU, reference, withArchiveForm } from "./shared.js";

/** A library number, or the definition of a plugin's element. */
const elementNumber = () =>
  field({ kind: "name" }, (text, context) => {
    const typed = textOf(text, context).toUpperCase();
    const ofPlugin = userDefinitionNamed(typed);
    if (ofPlugin) return ofPlugin;
    const isName = /^[A-Z]+\d+$/.test(typed) && context.parameter(typed) === undefined;
    const number = isName ? elementNumberOf(typed) : context.number(text);
    if (number === 0 || (number && describeElement(number))) return number;
    // MAPDL reads only the number, so a mistyped or older prefix does no harm.
    const digits = isName ? elementNumberOf(typed.replace(/\D/g, "")) : undefined;
    if (digits) return digits;
    const remedy = "Give its name or number, such as SOLID186 or 186.";
    throw new GussetError("element_name_unknown", { message: `There is no element ${typed}.`, remedy });
  });

const ET = command({
  name: "ET",
  summary: "Define an element type, with its first six KEYOPTs.",
  processors: PREP7,
  fields: { itype: reference(), ename: elementNumber().required(), kop: repeated(integer(), 6), inopr: unused() },
  run({ model }, { itype, ename, kop }) {
    const { elementTypes } = model.properties;
    const definition = { ...(typeof ename === "number" ? { number: ename } : ename), keyopts: keyoptsOf(kop) };
    elementTypes.set(itype ?? highestKey(elementTypes) + 1, withUserForm(definition));
  },
});

const KEYOPT = command({
  name: "KEYOPT",
  summary: "Set an option of an element type.",
  processors: PREP7,
  fields: { itype: reference().or(1), knum: integer().required(), value: integer().or(0) },
  run({ model }, { itype, knum, value }) {
    const { keyopts } = elementType(model, itype);
    if (knum < 1 || knum > 18) throw invalid(`There is no KEYOPT(${knum}).`, "Use a number from 1 to 18.");
    if (value === 0) delete keyopts[knum];
    else keyopts[knum] = value;
  },
});

/** Deletes a range of entries from one of the model's tables. */
function deleteKeys(table: Map<number, unknown>, first: number | "ALL", last?: number, step?: number): void {
  for (const key of keysIn(table, first, last, step)) table.delete(key);
}

const ETDELE = command({
  name: "ETDELE",
  summary: "Delete element types.",
  processors: PREP7,
  fields: { ityp1: numberOrAll().required(), ityp2: integer(), inc: integer() },
  run: ({ model }, { ityp1, ityp2, inc }) => deleteKeys(model.properties.elementTypes, ityp1, ityp2, inc),
});

const ETCONTROL = command({
  name: "ETCONTROL",
  summary: "With SET, let the solver choose the integration of PLANE182, SOLID185 and SOLID186.",
  processors: PREP7,
  fields: { eltech: label("SUGGESTION", "SET", "OFF"), eldegene: label("ON") },
  run: ({ model }, { eltech }) => void (model.data.analysis.choosesTechnology = eltech === "SET"),
});

const DOF = command({
  name: "DOF",
  summary: "Accepted: a constraint equation may use any degree of freedom without it.",
  processors: PREP7,
  fields: { lab: repeated(unused(), 10) },
  run() {},
});

/** The set that RMORE adds to, and how many of its values have been given. */
const lastSet = defineState("lastRealSet", () => ({ number: 0, filled: 0 }));

const R = withArchiveForm(
  command({
    name: "R",
    summary: "Define a set of real constants.",
    processors: PREP7_AND_SOLU,
    fields: { nset: reference().or(1), r: repeated(numberOrTable(), 6) },
    run(context, { nset, r }) {
      context.model.properties.realSets.delete(nset);
      setRealConstants(context.model, nset, 1, r);
      Object.assign(lastSet(context), { number: nset, filled: 6 });
    },
  }),
  command({
    name: "R",
    summary: "Real constants from a position.",
    fields: { nset: reference().or(1), type: name(), stloc: integer().or(1), values: repeated(numberOrTable(), 6) },
    run: (context, { nset, stloc, values }) => setRealConstants(context.model, nset, stloc, values),
  }),
);

const RMORE = command({
  name: "RMORE",
  summary: "Add six more real constants to the set just defined.",
  processors: PREP7_AND_SOLU,
  fields: { r: repeated(numberOrTable(), 6) },
  run(context, { r }) {
    const last = lastSet(context);
    if (!last.number) throw invalid("RMORE has no set to add to.", "Define one with R first.");
    setRealConstants(context.model, last.number, last.filled + 1, r);
    last.filled += 6;
  },
});

const RMODIF = command({
  name: "RMODIF",
  summary: "Change real constants from a position.",
  processors: PREP7_AND_SOLU,
  fields: { nset: reference().or(1), stloc: integer().or(1), v: repeated(numberOrTable(), 6) },
  run: (context, { nset, stloc, v }) => setRealConstants(context.model, nset, stloc, v),
});

const RDELE = command({
  name: "RDELE",
  summary: "Delete real constant sets.",
  processors: PREP7_AND_SOLU,
  fields: { nset1: numberOrAll().required(), nset2: integer(), ninc: integer(), lchk: label("NOCHECK", "WARN") },
  run: ({ model }, { nset1, nset2, ninc }) => deleteKeys(model.properties.realSets, nset1, nset2, ninc),
});

export const elementTypeCommands = [ET, KEYOPT, ETDELE, ETCONTROL, DOF, R, RMORE, RMODIF, RDELE];
