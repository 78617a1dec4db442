// A model or a result: the 3-D view, its controls, and the history of the probed node.
import { formatAddress, rewriteAddress } from "../address.js";
import { type Child, fill, html, problemOf, warningList } from "../dom.js";
import { openSubject, type Subject } from "../view/subject.js";
import { View } from "../view/view.js";
import { Controls } from "./controls.js";
import { downloadButtons } from "./downloads.js";
import { History } from "./history.js";
import { addressOfNewJob } from "./job-page.js";
import type { Page, PageContext } from "./page.js";

function solveButton({ gusset, id }: PageContext, explain: (error: unknown) => void): HTMLElement {
  const solve = async () => {
    const { data, error } = await gusset.api.POST("/v1/models/{id}/solves", { params: { path: { id } }, body: {} });
    if (data) location.hash = formatAddress(addressOfNewJob(data.id));
    else explain(new Error(error.detail));
  };
  return html("button", { class: "primary", onclick: () => solve().catch(explain) }, "Solve");
}

/** A picture must not hide what the solve or the reading warned of. */
async function notesOn({ gusset }: PageContext, { model, result }: Subject): Promise<Child[]> {
  if (!result) {
    const { unsupported = [], warnings = [] } = model?.info ?? {};
    return [
      warningList(
        unsupported.map(({ message }) => message),
        "Not supported",
      ),
      warningList(warnings),
    ];
  }
  const { jobId } = result.info;
  const job = jobId === undefined || !model ? undefined : await gusset.jobs.get(jobId).catch(() => undefined);
  if (!job) return [];
  const failure = job.error ? [`The job did not finish: ${job.error.message}`] : [];
  return [warningList([...failure, ...job.warnings])];
}

function jobLink({ model, result }: Subject): Child {
  const id = model && result?.info.jobId;
  return id !== undefined && html("a", { href: formatAddress({ kind: "jobs", id }) }, "The job's output");
}

export async function viewPage(context: PageContext, kind: "models" | "results"): Promise<Page> {
  const { gusset, id, signal } = context;
  const subject = await openSubject(gusset, kind, id);
  const notes = await notesOn(context, subject);
  signal.throwIfAborted();
  document.title = `${subject.name} · Gusset`;

  const history = new History(subject);
  const view = new View(subject, {
    onSettings: (settings) => rewriteAddress({ kind, id, settings }),
    onShown(shown) {
      controls.show(shown);
      void history.show(shown);
    },
  });
  const controls = new Controls(subject, view);
  signal.addEventListener("abort", () => view.dispose());

  const failure = html("div", {});
  const explain = (error: unknown) => void fill(failure, problemOf(error));
  const actions = subject.result ? downloadButtons(subject.result, view, explain) : [solveButton(context, explain)];
  const foot = html("div", { class: "foot" }, html("div", { class: "row" }, ...actions), failure, jobLink(subject));
  const panel = html("aside", { "aria-label": "Controls" }, ...notes, controls.element, foot);
  const middle = html("div", { class: "middle" }, view.element, history.element);
  return { element: html("div", { class: "workspace" }, middle, panel), update: (settings) => view.show(settings) };
}
