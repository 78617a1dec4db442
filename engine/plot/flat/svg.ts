import { hexOf } from "../../../core/colours.js";
import { markup, type Markup } from "../markup.js";
import { CAPITAL_HEIGHT, type Drawing, type Mark } from "./marks.js";

const short = (value: number) => Number(value.toFixed(2));

function elementOf(mark: Mark): Markup {
  const colour = hexOf(mark.colour);
  if (mark.kind === "text") {
    const { at, size, bold, anchor = "start", angle = 0, text } = mark;
    const place = `translate(${at.map(short).join(" ")})${angle ? ` rotate(${-angle})` : ""}`;
    const font = markup`font-size="${short(size)}" font-weight="${bold ? 600 : 400}" text-anchor="${anchor}"`;
    const baseline = short((CAPITAL_HEIGHT * size) / 2);
    return markup`<text transform="${place}" y="${baseline}" ${font} fill="${colour}">${text}</text>\n`;
  }
  const points = mark.points.map((point) => point.map(short).join()).join(" ");
  if (mark.kind === "area") return markup`<polygon points="${points}" fill="${colour}"/>\n`;
  return markup`<polyline points="${points}" fill="none" stroke="${colour}" stroke-width="${short(mark.width)}"/>\n`;
}

export function svgOf({ width, height, title, marks }: Drawing): string {
  const size = markup`width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  const style = markup`font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round"`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" ${size} ${style}>
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
${marks.map(elementOf)}</svg>
`.text;
}
