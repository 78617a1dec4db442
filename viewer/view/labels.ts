import { fill, html } from "../dom.js";
import type { Projection, Spot } from "../scene/picking.js";

export interface Label {
  readonly kind: string;
  readonly text: string;
  readonly note: string;
  readonly spot: Spot;
}

const GAP = 7;
const LEGEND_WIDTH = 100;
const TRIAD_SIZE = 90;

const overlap = (a: DOMRect, b: DOMRect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Flags that follow points of the model. */
export class Labels {
  readonly element = html("div", { class: "labels" });
  #flags: (readonly [HTMLElement, Spot])[] = [];

  show(labels: readonly Label[]): void {
    this.#flags = labels.map(({ kind, text, note, spot }) => {
      const flag = html("div", {}, html("strong", {}, text), html("small", {}, note));
      return [html("div", { class: `label ${kind}`, role: kind === "probe" && "status" }, flag), spot];
    });
    fill(this.element, ...this.#flags.map(([flag]) => flag));
  }

  markHidden(isHidden: (spot: Spot) => boolean): void {
    for (const [label, spot] of this.#flags) label.classList.toggle("covered", isHidden(spot));
  }

  /** Each flag points away from the middle, unless it would leave the view or cover another. */
  place(project: Projection): void {
    const { clientWidth, clientHeight } = this.element;
    const taken = [new DOMRect(clientWidth - TRIAD_SIZE, clientHeight - TRIAD_SIZE, TRIAD_SIZE, TRIAD_SIZE)];
    const points = this.#flags.map(([, { position, displacement }]) => project(position, displacement, 0).clone());
    taken.push(...points.map(({ x, y }) => new DOMRect(x - 5, y - 5, 10, 10)));
    for (const [index, [label]] of this.#flags.entries()) {
      const { x, y } = points[index];
      const flag = label.firstElementChild as HTMLElement;
      const { offsetWidth: width, offsetHeight: height } = flag;
      const lefts = [x + GAP, x - GAP - width];
      const tops = [y + GAP, y - GAP - height];
      if (x < clientWidth / 2) lefts.reverse();
      if (y < clientHeight / 2) tops.reverse();
      const places = tops.flatMap((top) => lefts.map((left) => new DOMRect(left, top, width, height)));
      const isInside = ({ left, right, top, bottom }: DOMRect) =>
        left > LEGEND_WIDTH && right < clientWidth && top > 0 && bottom < clientHeight;
      const place = places.find((own) => isInside(own) && !taken.some((other) => overlap(own, other))) ?? places[0];
      taken.push(place);
      label.style.translate = `${x}px ${y}px`;
      flag.style.translate = `${place.left - x}px ${place.top - y}px`;
    }
  }
}
