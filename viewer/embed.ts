// The 3-D view alone, for a host's frame. The host steers it by the fragment, and hears of probes by messages.
import type { Gusset } from "../sdk/index.js";
import { currentAddress, rewriteAddress } from "./address.js";
import { connect } from "./connect.js";
import { fill, problem, problemOf } from "./dom.js";
import { openSubject } from "./view/subject.js";
import { View } from "./view/view.js";

function start(gusset: Gusset): void {
  let shown: { key: string; view: View } | undefined;
  async function show(): Promise<void> {
    const address = currentAddress();
    const { kind, id = "", settings } = address;
    if (address.token) rewriteAddress(address);
    const key = `${kind}/${id}`;
    if (shown?.key === key) return shown.view.show(settings);
    shown?.view.dispose();
    shown = undefined;
    if (kind !== "models" && kind !== "results") {
      return void fill(
        document.body,
        problem("The address names nothing to show.", "End it with #/results/ID or #/models/ID."),
      );
    }
    const subject = await openSubject(gusset, kind, id);
    const now = currentAddress();
    if (shown || now.kind !== kind || now.id !== id) return;
    const view = new View(subject, {
      onSettings: (changed) => rewriteAddress({ kind, id, settings: changed }),
      // Only the origins that the service allows can frame this page.
      onProbe: (probe) => parent.postMessage({ type: "gusset:probe", ...probe }, "*"),
    });
    shown = { key, view };
    fill(document.body, view.element);
    view.show(now.settings);
  }
  const showOrExplain = () => show().catch((error) => fill(document.body, problemOf(error)));
  addEventListener("hashchange", showOrExplain);
  void showOrExplain();
}

connect().then(start, (error) => fill(document.body, problemOf(error)));
