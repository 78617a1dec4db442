import type { ExportFormat, Result } from "../../sdk/index.js";
import { html } from "../dom.js";
import { readingOf } from "../view/subject.js";
import type { View } from "../view/view.js";

function save(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Files are fetched through the SDK, since a plain link could not carry the token. */
export function downloadButtons(result: Result, view: View, explain: (error: unknown) => void): HTMLElement[] {
  const stem = result.info.name?.replace(/\.\w+$/, "") || "result";
  const button = (text: string, ending: string, fetchFile: () => Promise<Uint8Array | string>) => {
    const onclick = async () => {
      made.setAttribute("aria-busy", "true");
      await fetchFile().then((content) => save(`${stem}.${ending}`, content), explain);
      made.removeAttribute("aria-busy");
    };
    const made = html("button", { onclick, title: `Save a .${ending} file` }, text);
    return made;
  };
  const shown = (format: ExportFormat, more: { location?: "Elemental"; deformation?: number }) => {
    const { set, field, ...reading } = readingOf(result, view.settings);
    return result.export(format, { ...reading, ...more, sets: set, fields: field ? [field] : undefined });
  };
  return [
    button("ParaView", "zip", () => result.export("pvd", { cyclic: readingOf(result, view.settings).cyclic })),
    button("glTF", "glb", () => shown("glb", { deformation: view.shown?.scale })),
    button("CSV", "csv", () =>
      shown("csv", view.shown?.frame.location === "Elemental" ? { location: "Elemental" } : {}),
    ),
  ];
}
