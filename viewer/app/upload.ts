import type { Gusset } from "../../sdk/index.js";
import { type Address, formatAddress } from "../address.js";
import { fill, html, problemOf } from "../dom.js";
import { addressOfNewJob } from "./job-page.js";

const RESULT = /\.(rst|rth|gres)$/i;
const MODEL = /\.(cdb|msh|step|stp|iges|igs|brep)$/i;
/** In order of preference. */
const DECKS = [/\.dat$/i, /\.(inp|ans|apdl|lgw)$/i];

/** Abaqus and APDL share the ending .inp. */
async function isAbaqus(file: File): Promise<boolean> {
  return /\.inp$/i.test(file.name) && /^\s*\*(heading|node|part)\s*(,|$)/im.test(await file.slice(0, 65536).text());
}

/** Opens result files, runs a deck with the other files beside it, or else reads archives, meshes and CAD files. */
async function openFiles(gusset: Gusset, files: readonly File[]): Promise<Partial<Address>> {
  if (files.every(({ name }) => RESULT.test(name))) {
    return { kind: "results", id: (await gusset.results.open(files, { name: files[0].name })).id };
  }
  const isModel = await Promise.all(files.map(async (file) => MODEL.test(file.name) || (await isAbaqus(file))));
  const models = files.filter((_, i) => isModel[i]);
  const others = files.filter((_, i) => !isModel[i]);
  const [named] = DECKS.flatMap((ending) => others.filter(({ name }) => ending.test(name)));
  if (!named && models.length > 0) {
    const { id } = await gusset.models.create({ name: models[0].name, files: models, attachments: others });
    return { kind: "models", id };
  }
  const { name } = named ?? others.find((file) => !RESULT.test(file.name));
  const model = await gusset.models.create({ name, attachments: files });
  return addressOfNewJob((await model.submit({ file: name }, { allowIgnore: true })).id);
}

/** Takes files from its button, or dropped anywhere on the page. */
export class Uploader {
  readonly element: HTMLElement;
  readonly #input = html("input", { type: "file", multiple: true, hidden: true });
  readonly #status = html("div", { role: "status" });

  constructor(private readonly gusset: Gusset) {
    this.element = html("div", { class: "upload" }, this.#button("Open files"), this.#input, this.#status);
    this.#input.addEventListener("change", () => {
      void this.#open([...(this.#input.files ?? [])]);
      this.#input.value = "";
    });
    const { classList } = document.body;
    addEventListener("dragover", (event) => {
      event.preventDefault();
      classList.add("dropping");
    });
    addEventListener("dragleave", () => classList.remove("dropping"));
    addEventListener("drop", (event) => {
      event.preventDefault();
      classList.remove("dropping");
      void this.#open([...(event.dataTransfer?.files ?? [])]);
    });
  }

  welcome(): HTMLElement {
    const kind = (name: string, what: string) => html("li", {}, html("strong", {}, name), what);
    return html(
      "div",
      { class: "welcome" },
      html("h1", {}, "Drop files here"),
      html(
        "ul",
        {},
        kind("A deck", " (.dat, .inp) is run, with any files that it reads."),
        kind("An archive or a mesh", " (.cdb, .msh) is opened as a model."),
        kind("A result file", " (.rst, .rth) is shown at once."),
      ),
      this.#button("Choose files"),
    );
  }

  #button(text: string): HTMLElement {
    return html("button", { class: "primary", onclick: () => this.#input.click() }, text);
  }

  async #open(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    fill(this.#status, html("p", { class: "note" }, `Reading ${files[0].name}…`));
    try {
      location.hash = formatAddress(await openFiles(this.gusset, files));
      fill(this.#status);
    } catch (error) {
      fill(this.#status, problemOf(error));
    }
  }
}
