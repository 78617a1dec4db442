// The viewer: lists on the left, and the page that the address names beside them.
import type { Gusset } from "../sdk/index.js";
import { currentAddress, rewriteAddress } from "./address.js";
import { jobPage } from "./app/job-page.js";
import { Library } from "./app/library.js";
import type { Page } from "./app/page.js";
import { Uploader } from "./app/upload.js";
import { viewPage } from "./app/view-page.js";
import { connect } from "./connect.js";
import { fill, html, problemOf } from "./dom.js";

function start(gusset: Gusset): void {
  const main = html("main", { tabindex: -1 });
  const library = new Library(gusset);
  const uploader = new Uploader(gusset);
  const header = html(
    "header",
    {},
    html("a", { class: "brand", href: "#/" }, html("img", { src: "assets/icon.svg", alt: "" }), "Gusset"),
    html("a", { href: "docs" }, "API"),
  );
  const skip = html("button", { class: "skip", onclick: () => main.focus() }, "Skip the lists");
  fill(document.body, html("nav", {}, skip, header, uploader.element, library.element), main);

  let leaving = new AbortController();
  let shown: { key: string; page?: Page } | undefined;
  async function show(): Promise<void> {
    const address = currentAddress();
    const { kind, id = "", settings } = address;
    if (address.token) rewriteAddress(address);
    const key = `${kind}/${id}`;
    if (shown?.key === key && shown.page?.update) return shown.page.update(settings);
    leaving.abort();
    const { signal } = (leaving = new AbortController());
    shown = { key };
    document.title = "Gusset";
    void library.refresh();
    if (!kind) return void fill(main, uploader.welcome());
    try {
      const context = { gusset, id, signal, onChange: () => void library.refresh() };
      const page = await (kind === "jobs" ? jobPage(context) : viewPage(context, kind));
      if (signal.aborted) return;
      shown.page = page;
      fill(main, page.element);
      page.update?.(currentAddress().settings);
    } catch (error) {
      if (!signal.aborted) fill(main, html("div", { class: "sheet" }, problemOf(error)));
    }
  }
  addEventListener("hashchange", show);
  void show();
}

connect().then(start, (error) => fill(document.body, problemOf(error)));
