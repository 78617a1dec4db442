// The probed node's value in every set.
import { ElementShape, type FieldOptions, type Result } from "../../sdk/index.js";
import { fill, html, problemOf } from "../dom.js";
import { isComponent } from "../view/fields.js";
import { placeOnBeam } from "../view/probe.js";
import { readingOf, type Subject } from "../view/subject.js";
import type { Shown } from "../view/view.js";
import { hasModes, quantityText, timeName, titleOf } from "../wording.js";
import { chart, type Curve } from "./chart.js";

const shapeName = (shape: number) => Object.entries(ElementShape).find(([, code]) => code === shape)?.[0] ?? "";

/** One curve for each kind of element at the node, since shells, solids and beams are not averaged together. */
async function readCurves(
  result: Result,
  field: string,
  id: number,
  options: FieldOptions,
  along = 0,
): Promise<Curve[]> {
  const { info } = result;
  const curves = new Map<number, Curve>();
  for (const [{ time: set, elshape }, values] of (await result.field(field, options)).entries()) {
    if (!values.scoping.has(id)) continue;
    const curve = curves.get(elshape) ?? { name: shapeName(elshape), points: [] };
    curves.set(elshape, curve);
    const x = hasModes(info) ? set : (info.sets[set - 1].time ?? set);
    const [first, second = first] = values.entityById(id);
    curve.points.push({ set, x, y: first + along * (second - first) });
  }
  return [...curves.values()];
}

export class History {
  readonly element = html("section", { class: "history", "aria-label": "History", hidden: true });
  #asked?: { key: string; curves: Promise<Curve[]> };

  constructor(private readonly subject: Subject) {}

  async show({ settings, skin, frame, field, probe }: Shown): Promise<void> {
    const { result } = this.subject;
    const atNode = frame.location === "Nodal";
    const id = atNode ? settings.node : probe?.element;
    // With one set, it still tells the value at a node inside the model.
    this.element.hidden = !result || !field || id === undefined || (result.info.sets.length === 1 && !!probe);
    if (this.element.hidden || !result || !field || id === undefined) return;

    const { info } = result;
    const { shellLayer = "top", cyclic, phase, selection } = readingOf(result, settings);
    const isAmplitude = info.sets.every(({ complex }) => complex) && isComponent(info, field);
    // A beam's values are its own, and no average at the node.
    const along = frame.hasBeams && probe ? placeOnBeam(skin, probe) : undefined;
    const entity = along === undefined ? id : (probe?.element as number);
    const location = along === undefined ? frame.location : "ElementalNodal";
    const options: FieldOptions = {
      ...{ sets: "all", location, beams: true, shellLayer, cyclic, selection },
      ...(location === "Nodal" ? { nodes: [entity] } : { elements: [entity] }),
      ...(isAmplitude ? { complex: "amplitude" } : { phase }),
    };
    const key = JSON.stringify([field, options, along]);
    if (this.#asked?.key !== key) this.#asked = { key, curves: readCurves(result, field, entity, options, along) };
    const asked = this.#asked;
    const unit = frame.unit ?? "";
    const title = `${titleOf(field)}${isAmplitude ? " amplitude" : ""} at ${atNode ? "node" : "element"} ${id}`;
    const draw = (curves: Curve[]) => {
      if (curves.length === 0) return html("p", {}, "It has no value there.");
      if (info.sets.length === 1)
        return html("p", {}, curves.map(({ points }) => quantityText(points[0].y, unit, 6)).join(", "));
      return chart(curves, { across: hasModes(info) ? "Mode" : timeName(info), unit, marked: frame.set, title });
    };
    const content = await asked.curves.then(draw, problemOf);
    if (asked === this.#asked) fill(this.element, html("h2", {}, unit ? `${title} (${unit})` : title), content);
  }
}
