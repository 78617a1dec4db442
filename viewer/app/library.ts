import type { Gusset } from "../../sdk/index.js";
import { currentAddress, formatAddress, type PageKind } from "../address.js";
import { fill, html, problemOf } from "../dom.js";
import { counted, titleOf } from "../wording.js";

const FIRST_ENTRIES = 30;
const NEWEST = { order: "newest" } as const;

interface Entry {
  readonly id: string;
  readonly name: string;
  readonly note: string;
}

async function take<T>(items: AsyncIterable<T>, count: number): Promise<T[]> {
  const taken = [];
  for await (const item of items) if (taken.push(item) === count) break;
  return taken;
}

const timeText = (time: string) => new Date(time).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" });

/** The service's results, models and jobs, newest first. */
export class Library {
  readonly element = html("div", { class: "library" });
  #shown = FIRST_ENTRIES;
  #refreshes = 0;

  constructor(private readonly gusset: Gusset) {
    addEventListener("focus", () => void this.refresh());
  }

  async refresh(): Promise<void> {
    const own = ++this.#refreshes;
    const lists = await this.#lists().catch((error) => [problemOf(error)]);
    if (own !== this.#refreshes) return;
    const focused = this.element.querySelector("a:focus")?.getAttribute("href");
    fill(this.element, ...lists);
    for (const link of this.element.querySelectorAll("a")) if (link.getAttribute("href") === focused) link.focus();
  }

  async #lists(): Promise<HTMLElement[]> {
    const { gusset } = this;
    const count = this.#shown + 1;
    const [results, models, jobs] = await Promise.all([
      take(gusset.results.list(NEWEST), count),
      take(gusset.models.list(NEWEST), count),
      take(gusset.jobs.list(NEWEST), count),
    ]);
    const names = new Map(models.map(({ id, info }) => [id, info.name || info.title || "Untitled model"]));
    const resultEntries = results.map(({ id, info }) => ({
      id,
      name: info.name || info.title || names.get(info.modelId ?? "") || "Untitled result",
      note: `${titleOf(info.analysis)}, ${counted(info.sets.length, "set")}`,
    }));
    const modelEntries = models.map(({ id, info }) => {
      return { id, name: names.get(id) as string, note: counted(info.elementCount, "element") };
    });
    const jobEntries = jobs.map(({ id, modelId, status, createdAt }) => {
      return { id, name: names.get(modelId) ?? "Job", note: `${titleOf(status)}, ${timeText(createdAt)}` };
    });
    return [this.#list("results", resultEntries), this.#list("models", modelEntries), this.#list("jobs", jobEntries)];
  }

  #list(kind: PageKind, entries: readonly Entry[]): HTMLElement {
    const open = currentAddress();
    const items = entries.slice(0, this.#shown).map(({ id, name, note }) => {
      const isOpen = open.kind === kind && open.id === id;
      const attributes = { href: formatAddress({ kind, id }), title: name, "aria-current": isOpen && "page" };
      return html("li", {}, html("a", attributes, html("span", {}, name), html("small", {}, note)));
    });
    const showMore = () => {
      this.#shown *= 2;
      void this.refresh();
    };
    return html(
      "section",
      { "aria-label": titleOf(kind) },
      html("h2", {}, titleOf(kind)),
      items.length > 0 ? html("ul", {}, ...items) : html("p", { class: "note" }, "None yet"),
      entries.length > items.length && html("button", { onclick: showMore }, "More"),
    );
  }
}
