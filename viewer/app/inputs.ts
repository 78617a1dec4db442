// Labelled inputs, each tied to what is shown.
import { fill, html } from "../dom.js";
import type { Shown } from "../view/view.js";

export interface Input {
  readonly element: HTMLElement;
  show(shown: Shown): void;
}

export type Choice = readonly [value: string, text: string];

interface Binding<Value> {
  /** By default, always. */
  applies?(shown: Shown): boolean;
  get(shown: Shown): Value;
  set(value: Value): void;
}

function labelled<Value>(
  text: string,
  control: HTMLElement,
  binding: Binding<Value>,
  show: (shown: Shown) => void,
): Input {
  control.setAttribute("aria-label", text);
  const element = html("label", { hidden: true }, html("span", {}, text), control);
  return {
    element,
    show(shown) {
      element.hidden = binding.applies?.(shown) === false;
      if (!element.hidden) show(shown);
    },
  };
}

export function choice(text: string, binding: Binding<string> & { choices(shown: Shown): readonly Choice[] }): Input {
  const select = html("select", { onchange: () => binding.set(select.value) });
  let listed = "";
  return labelled(text, select, binding, (shown) => {
    const choices = binding.choices(shown);
    const key = JSON.stringify(choices);
    if (key !== listed) fill(select, ...choices.map(([value, name]) => html("option", { value }, name)));
    listed = key;
    select.value = binding.get(shown);
  });
}

export function toggle(text: string, binding: Binding<boolean>): Input {
  const box = html("input", { type: "checkbox", onchange: () => binding.set(box.checked) });
  const input = labelled(text, box, binding, (shown) => (box.checked = binding.get(shown)));
  input.element.className = "toggle";
  return input;
}

/** An empty box stands for the value that `otherwise` describes. */
export function numeric(
  text: string,
  binding: Binding<number | undefined> & { otherwise(shown: Shown): string },
): Input {
  const onchange = () => binding.set(Number.isFinite(box.valueAsNumber) ? box.valueAsNumber : undefined);
  const box = html("input", { type: "number", step: "any", onchange });
  return labelled(text, box, binding, (shown) => {
    box.placeholder = binding.otherwise(shown);
    if (document.activeElement !== box) box.value = String(binding.get(shown) ?? "");
  });
}

export function slider(text: string, binding: Binding<number> & { limits(shown: Shown): readonly number[] }): Input {
  const range = html("input", { type: "range", onchange: () => binding.set(range.valueAsNumber) });
  return labelled(text, range, binding, (shown) => {
    const [min, max] = binding.limits(shown);
    Object.assign(range, { min, max, step: (max - min) / 100 || 1 });
    range.valueAsNumber = binding.get(shown);
  });
}
