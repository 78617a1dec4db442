// Bolts.
import { notSupported } from "../../../../core/errors.js";
import { coordinateSystem, toGlobal, toLocal } from "../../../model/coordinates.js";
import { centroidAt } from "../../../model/element-measures.js";
import { positionOf } from "../../../model/node-generation.js";
import { cutForPretension } from "../../../model/pretension.js";
import { highestKey } from "../../../model/renumbering.js";
import { elementsIn } from "../../../model/solid-model.js";
import { normalize, subtract } from "../../../numerics/dense/vector3.js";
import { choice, command, fileName, integer, label, name, number, unused } from "../../core/index.js";
import { axis, invalid, PREP7_AND_SOLU as processors } from "./shared.js";

const GROUPS = { L: "line", LINE: "line", A: "area", AREA: "area", V: "volume", VOLU: "volume", ALL: "all" } as const;

const PSMESH = command({
  name: "PSMESH",
  summary: "Cut meshed elements at a plane, and join the sides by a pretension section.",
  processors,
  fields: {
    ...{
      secid: integer(),
      name: fileName(),
      p0: integer(),
      egroup: choice(GROUPS),
      num: integer(),
      kcn: integer().or(0),
    },
    ...{ kdir: axis().required(), value: number(), ndplane: integer(), pstol: number().or(0), pstype: unused() },
    ...{ ecomp: name(), ncomp: name() },
  },
  run({ model }, { secid, name, p0, egroup = "all", num, kcn, kdir, value, ndplane, pstol, ecomp, ncomp }) {
    const { properties, elements, data } = model;
    const system = coordinateSystem(properties, kcn);
    if (system.kind !== "cartesian" && (system.kind !== "cylindrical" || kdir !== 2)) {
      throw notSupported(
        "A pretension section that is not flat",
        "Use a Cartesian system, or the Z of a cylindrical one.",
      );
    }
    const ids = [...(egroup === "all" ? elements.selectedIds() : elementsIn(data.geometry, egroup, [num ?? 0]))];
    const heightOf = (place: ArrayLike<number>) => toLocal(system, place)[kdir];
    const middle = () =>
      ids.reduce((sum, id) => sum + heightOf(centroidAt(model, elements.require(id))), 0) / ids.length;
    const level = ndplane ? heightOf(positionOf(model, ndplane)) : (value ?? middle());
    const [origin, ahead] = [0, 1].map((size) =>
      toGlobal(
        system,
        [0, 1, 2].map((k) => size * Number(k === kdir)),
      ),
    );
    const made = cutForPretension(model, {
      ...{ section: secid || highestKey(properties.sections) + 1, name, node: p0, elements: ids },
      direction: normalize(subtract(ahead, origin)),
      isBeyond: (centroid) => heightOf(centroid) > level + pstol,
    });
    if (ecomp) model.components.set(ecomp, "element", made.elements);
    if (ncomp) model.components.set(ncomp, "node", made.nodes);
  },
});

const SLOAD = command({
  name: "SLOAD",
  summary: "Tighten a pretension section by a force or a length in one load step, and lock it from another.",
  processors,
  fields: {
    ...{ secid: integer().required(), plnlab: name().or("PL01"), kinit: label("LOCK", "SLID", "TINY") },
    ...{ kfd: label("FORC", "DISP"), fdvalue: number(), lsload: integer(), lslock: integer() },
  },
  run({ model }, { secid, plnlab, kinit, kfd, fdvalue, lsload, lslock }) {
    const section = model.properties.sections.get(secid);
    if (section?.type !== "PRETENSION")
      throw invalid(`Section ${secid} is no pretension section.`, "Make one with PSMESH.");
    if (plnlab.startsWith("DELE")) return void delete section.tightening;
    const { before = "LOCK", stages = [] } = section.tightening ?? {};
    const place = Number(/^(?:PL)?(\d\d?)$/.exec(plnlab)?.[1]) - 1;
    if (!(place >= 0 && place <= stages.length))
      throw invalid(`${plnlab} is not the next load.`, "Count PL01, PL02 and so on.");
    const known = stages.at(place);
    const [applied, locked] = [lsload || known?.applied, lslock || known?.locked];
    if (!applied || applied >= (locked ?? Infinity) || applied <= (stages[place - 1]?.applied ?? 0)) {
      throw invalid(
        "The load steps are missing, or out of order.",
        "Give LSLOAD, after that of the load before and before LSLOCK.",
      );
    }
    const isForce = kfd ? kfd === "FORC" : (known?.isForce ?? true);
    if (kinit === "TINY" && !isForce) throw invalid("TINY is a share of a force.", "Use LOCK or SLID with DISP.");
    const stage = { isForce, value: fdvalue ?? known?.value ?? 0, applied, locked };
    section.tightening = { before: (place === 0 && kinit) || before, stages: stages.toSpliced(place, 1, stage) };
  },
});

export const pretensionCommands = [PSMESH, SLOAD];
