import { svg } from "../dom.js";
import { numberText, quantityText } from "../wording.js";

export interface Curve {
  readonly name: string;
  readonly points: { readonly set: number; readonly x: number; readonly y: number }[];
}

interface ChartOptions {
  readonly title: string;
  readonly across: string;
  readonly unit: string;
  /** The set whose point stands out. */
  readonly marked?: number;
}

const [WIDTH, HEIGHT] = [860, 170];
const FRAME = { left: 70, right: WIDTH - 70, top: 10, bottom: HEIGHT - 36 };
/** From Okabe and Ito's set, which colour-blind readers can tell apart. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73"];
const MOST_DOTS = 120;

/** Round ticks that cover the values, and the place of a value between two pixels. */
function axisOf(values: readonly number[], from: number, to: number) {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const rough = (high - low > 1e-9 * Math.abs(high) ? high - low : Math.abs(high) || 1) / 5;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first);
  const ticks = Array.from({ length: count + 1 }, (_, i) => (first + i) * step);
  return { ticks, place: (value: number) => from + ((value / step - first) / count) * (to - from) };
}

export function chart(given: readonly Curve[], { title, across, unit, marked }: ChartOptions): SVGElement {
  const curves = given.map(({ name, points }) => ({ name, points: points.filter(({ y }) => Number.isFinite(y)) }));
  const all = curves.flatMap(({ points }) => points);
  const picture = svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title });
  if (all.length === 0) return picture;
  const { left, right, top, bottom } = FRAME;
  const xAxis = axisOf(
    all.map(({ x }) => x),
    left,
    right,
  );
  const yAxis = axisOf(
    all.map(({ y }) => y),
    bottom,
    top,
  );
  const label = (x: number, y: number, anchor: string, text: string) =>
    svg("text", { x, y, "text-anchor": anchor }, text);

  for (const tick of yAxis.ticks) {
    const y = yAxis.place(tick);
    picture.append(
      svg("line", { x1: left, x2: right, y1: y, y2: y }),
      label(left - 8, y + 4, "end", numberText(tick, 7)),
    );
  }
  for (const tick of xAxis.ticks) picture.append(label(xAxis.place(tick), bottom + 16, "middle", numberText(tick, 7)));
  picture.append(label((left + right) / 2, HEIGHT - 3, "middle", across));

  curves.forEach(({ name, points }, index) => {
    const colour = COLOURS[index % COLOURS.length];
    const path = points.map(({ x, y }) => `${xAxis.place(x)},${yAxis.place(y)}`).join(" ");
    picture.append(svg("polyline", { points: path, stroke: colour }));
    for (const { set, x, y } of points.filter((point) => points.length <= MOST_DOTS || point.set === marked)) {
      const dot = { cx: xAxis.place(x), cy: yAxis.place(y), r: set === marked ? 5 : 2.5, fill: colour };
      picture.append(svg("circle", dot, svg("title", {}, `${numberText(x)}: ${quantityText(y, unit, 6)}`)));
    }
    if (curves.length > 1)
      picture.append(svg("text", { x: right + 8, y: top + 14 * (index + 1), style: `fill:${colour}` }, name));
  });
  return picture;
}
