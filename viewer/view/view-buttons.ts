import { html } from "../dom.js";
import type { Stage } from "../scene/stage.js";

export function viewButtons(stage: Stage, swapUp: () => void): HTMLElement {
  const button = (text: string, title: string, onclick: () => void) => html("button", { title, onclick }, text);
  const along = (axis: string) =>
    button(axis.toUpperCase(), `Look from +${axis.toUpperCase()} (${axis})`, () => stage.turnTo(axis));
  return html(
    "div",
    { class: "view-buttons", role: "group", "aria-label": "Viewpoint" },
    button("Fit", "Fit the model in the view (f)", () => stage.fit()),
    button("Iso", "Look from a corner (i)", () => stage.turnTo("iso")),
    ...["x", "y", "z"].map(along),
    button("Y/Z up", "Swap the axis that points up", swapUp),
  );
}
