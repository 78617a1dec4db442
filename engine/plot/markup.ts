/** HTML and SVG in which whatever is filled in stays text. */

/** For pages and graphs: nothing in them runs, and nothing is fetched. */
export const CONTENT_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export class Markup {
  constructor(readonly text: string) {}
}

/** Nothing is written for `undefined` and `false`. */
export type Content = Markup | string | number | undefined | false | readonly Content[];

/** What XML cannot hold even as an entity. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function written(content: Content): string {
  if (content === undefined || content === false) return "";
  if (content instanceof Markup) return content.text;
  if (typeof content === "object") return content.map(written).join("");
  return String(content)
    .replace(FORBIDDEN, " ")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag. */
export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.map((part, k) => part + written(contents[k])).join(""));
