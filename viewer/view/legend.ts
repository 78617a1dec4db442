import type { LoadGroup } from "../../sdk/index.js";
import { type Child, html } from "../dom.js";
import { LOAD_COLOURS } from "../scene/drawing.js";
import { type Bands, COLOURS } from "../scene/materials.js";
import { counted, numberText, quantityText } from "../wording.js";
import { bordersOf } from "./bands.js";

const swatch = (colour: string, ...children: Child[]) =>
  html("div", { class: "swatch", style: `background:${colour}` }, ...children);

/** The fewest digits, from four, that tell the values apart. */
function distinctTexts(values: readonly number[]): string[] {
  for (let digits = 4; ; digits++) {
    const texts = values.map((value) => numberText(value, digits));
    if (digits === 7 || new Set(texts).size === texts.length) return texts;
  }
}

export function legendOf(bands: Bands, unit: string): HTMLElement {
  const borders = distinctTexts(bordersOf(bands));
  const rows = bands.colours.map((colour, band) =>
    swatch(
      colour,
      html("span", { class: "upper" }, borders[band + 1]),
      band === 0 && html("span", { class: "lower" }, borders[0]),
    ),
  );
  return html(
    "div",
    { class: "legend", role: "group", "aria-label": "Legend" },
    unit !== "" && html("div", { class: "unit" }, unit),
    bands.hasAbove && swatch(COLOURS.above),
    ...rows.reverse(),
    bands.hasBelow && swatch(COLOURS.below),
  );
}

function loadText({ label, nodes, unit, range, tables, kind }: LoadGroup): string {
  const [low, high] = range.map((value) => value ?? NaN);
  const numbers = low === high ? quantityText(low, unit) : `${numberText(low)} to ${quantityText(high, unit)}`;
  const values = [...(range.length > 0 ? [numbers] : []), ...tables.map((name) => `table ${name}`)].join(", ");
  const places = { constraint: "node", force: "node", surface: "face", body: "place", inertia: "" }[kind];
  return `${label}: ${values}${places && ` (${counted(nodes.length, places)})`}`;
}

export function loadKey(loads: readonly LoadGroup[], isOnResult: boolean): Child {
  const rows = loads.map((group) => html("li", {}, swatch(LOAD_COLOURS[group.kind]), loadText(group)));
  const note = isOnResult && html("li", { class: "note" }, "As the model has them now, whatever the set");
  return rows.length > 0 && html("ul", { class: "load-key", "aria-label": "Constraints and loads" }, note, ...rows);
}
