// Pages are built from nodes and never from markup, so users' text stays text.
import { GussetError } from "../sdk/index.js";

export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | boolean | undefined | ((event: never) => void)>>;

export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

function withAttributes<Made extends Element>(element: Made, attributes: Attributes): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Attributes, ...children: Child[]) {
  return fill(withAttributes(document.createElement(tag), attributes), ...children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(tag: Tag, attributes: Attributes, ...children: Child[]) {
  return fill(withAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes), ...children);
}

export const problem = (message: string, ...more: (string | false | undefined)[]) =>
  html(
    "div",
    { class: "problem", role: "alert" },
    html("strong", {}, message),
    ...more.map((line) => !!line && html("p", {}, line)),
  );

export function problemOf(error: unknown): HTMLElement {
  if (error instanceof GussetError) return problem(error.message, error.remedy);
  return problem(error instanceof Error ? error.message : String(error));
}

export function warningList(warnings: readonly string[], heading = "Warnings"): Child {
  const items = warnings.map((warning) => html("li", {}, warning));
  const summary = html("summary", {}, `${heading} (${items.length})`);
  return items.length > 0 && html("details", { class: "warnings" }, summary, html("ul", {}, ...items));
}
