/** The pieces of a report's page. */
import { type Content, CONTENT_POLICY, markup, type Markup } from "../markup.js";

const STYLE = markup`
body { font: 10.5pt/1.45 Inter, system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #1c222c; background: #fff;
  max-width: 180mm; margin: 12mm auto; padding: 0 4mm; overflow-wrap: break-word }
h1 { font-size: 21pt; line-height: 1.2; margin: 0 0 2mm }
h2 { font-size: 13.5pt; margin: 9mm 0 3mm; padding-bottom: 1mm; border-bottom: 1.5pt solid #21918c }
h3 { font-size: 10.5pt; margin: 5mm 0 1.5mm }
h2, h3 { break-after: avoid }
p { margin: 2mm 0 }
.note { color: #58616e; font-size: 9.5pt }
table { border-collapse: collapse; width: 100%; margin: 2mm 0 4mm; font-size: 9.5pt; font-variant-numeric: tabular-nums }
th, td { text-align: left; vertical-align: top; padding: 1mm 2mm; border-bottom: 0.5pt solid #dde1e7 }
th { color: #58616e; font-weight: 600 }
thead th { border-bottom-color: #8a93a0 }
tbody th { width: 32% }
.number { text-align: right; white-space: nowrap }
tr, figure, li { break-inside: avoid }
figure { margin: 3mm 0; border: 0.5pt solid #dde1e7 }
img { display: block; width: 100% }
pre { font: 8pt/1.35 ui-monospace, Consolas, monospace; white-space: pre-wrap; background: #f5f6f8; padding: 2mm }
.warnings { border-left: 3pt solid #d55e00; background: #fdf3ec; padding: 2mm 3mm 2mm 8mm }
@page { margin: 15mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
@media print { body { margin: 0 auto; padding: 0 } }
`;

export const page = (title: string, content: Content): string =>
  markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
${content}</body>
</html>
`.text;

export const section = (title: string, ...content: Content[]): Markup =>
  markup`<section>\n<h2>${title}</h2>\n${content}</section>\n`;

export const subheading = (title: string): Markup => markup`<h3>${title}</h3>\n`;

export const note = (words: string): Markup => markup`<p class="note">${words}</p>\n`;

/** A head that starts with # is of a column of numbers. */
export function table(heads: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const align = (column: number) => heads[column].startsWith("#") && markup` class="number"`;
  const head = heads.map((words, k) => markup`<th scope="col"${align(k)}>${words.replace(/^#/, "")}</th>`);
  const body = rows.map((row) => markup`<tr>${row.map((cell, k) => markup`<td${align(k)}>${cell}</td>`)}</tr>\n`);
  return markup`<table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body}</tbody>\n</table>\n`;
}

/** Those that are blank are left out. */
export function facts(values: Readonly<Record<string, string | undefined>>): Markup {
  const rows = Object.entries(values).map(
    ([name, value]) => value && markup`<tr><th scope="row">${name}</th><td>${value}</td></tr>\n`,
  );
  return markup`<table>\n<tbody>\n${rows}</tbody>\n</table>\n`;
}

export function figure(mediaType: string, content: Uint8Array | string, description: string): Markup {
  const data = Buffer.from(content).toString("base64");
  return markup`<figure><img alt="${description}" src="data:${mediaType};base64,${data}"></figure>\n`;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** The first rows of a long table, and a note on the rest. */
export const longTable = (heads: readonly string[], rows: readonly (readonly Content[])[], most = 60): Content => [
  table(heads, rows.slice(0, most)),
  rows.length > most && note(`${counted(rows.length - most, "more row")} not shown.`),
];
