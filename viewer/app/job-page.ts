import type { Job, Progress } from "../../sdk/index.js";
import { type Address, formatAddress } from "../address.js";
import { fill, html, problem, problemOf, warningList } from "../dom.js";
import { numberText, titleOf } from "../wording.js";
import type { Page, PageContext } from "./page.js";

const MOST_OUTPUT_CHARACTERS = 200_000;

/** Jobs that were started from this page, and whose outcome the user has yet to see. */
const awaited = new Set<string>();

export function addressOfNewJob(id: string): Partial<Address> {
  awaited.add(id);
  return { kind: "jobs", id };
}

function progressText({ phase, step, substep, iteration, residual }: Progress): string {
  const counts = Object.entries({ step, substep, iteration, residual }).filter(([, value]) => value !== undefined);
  return [titleOf(phase), ...counts.map(([name, value]) => `${name} ${numberText(value as number, 4)}`)].join(", ");
}

function failureOf({ error }: Job) {
  if (!error) return undefined;
  const { file, line } = error.details ?? {};
  return problem(error.message, line !== undefined && `At line ${line}${file ? ` of ${file}` : ""}.`, error.remedy);
}

function linksOf({ results, modelId }: Job): HTMLElement[] {
  const link = (text: string, href: string) => html("a", { class: "button", href }, text);
  const name = (index: number) => (results.length > 1 ? `Result ${index + 1}` : "Result");
  return [
    ...results.map((id, index) => link(name(index), formatAddress({ kind: "results", id }))),
    link("Model", formatAddress({ kind: "models", id: modelId })),
  ];
}

/** Shows a job as it runs. One that succeeds while it is watched leads on to what it made. */
export async function jobPage({ gusset, id, signal, onChange }: PageContext): Promise<Page> {
  const job = await gusset.jobs.get(id);
  const { info } = await gusset.models.get(job.modelId);
  const isWatched = awaited.delete(id) || !job.endedAt;
  const status = html("p", { role: "status" }, titleOf(job.status));
  const bar = html("progress", { max: 1, "aria-label": "Progress" });
  const outcome = html("div", {});
  const explain = (error: unknown) => signal.aborted || fill(outcome, problemOf(error));
  const cancel = html("button", { onclick: () => gusset.jobs.cancel(id).catch(explain) }, "Cancel");
  const actions = html("div", { class: "row" }, bar, cancel);
  const output = html("pre", { tabindex: 0, "aria-label": "Output" });

  function print(text: string): void {
    output.textContent = text.slice(-MOST_OUTPUT_CHARACTERS);
    output.scrollTop = output.scrollHeight;
  }

  function end(ended: Job): void {
    status.textContent = titleOf(ended.status);
    fill(actions, ...linksOf(ended));
    fill(outcome, failureOf(ended), warningList(ended.warnings));
    print(ended.output);
    onChange();
    if (!isWatched || ended.status !== "succeeded") return;
    const result = ended.results.at(-1);
    location.hash = formatAddress(result ? { kind: "results", id: result } : { kind: "models", id: ended.modelId });
  }

  async function follow(): Promise<void> {
    for await (const event of gusset.jobs.events(id, { signal })) {
      if (event.type === "end") return end(event.job);
      if (event.type === "output") print(output.textContent + event.text);
      if (event.type !== "progress") continue;
      status.textContent = progressText(event.progress);
      if (event.progress.fraction === undefined) bar.removeAttribute("value");
      else bar.value = event.progress.fraction;
    }
  }
  follow().catch(explain);

  const heading = html("h1", {}, `Job on ${info.name || info.title || "an untitled model"}`);
  return { element: html("div", { class: "sheet" }, heading, status, actions, outcome, output) };
}
