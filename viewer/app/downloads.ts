import { type ExportFormat, PALETTE_NAMES, type Result } from "../../sdk/index.js";
import { partsOfView, type Settings } from "../address.js";
import { html } from "../dom.js";
import { readingOf } from "../view/subject.js";
import type { View } from "../view/view.js";

function save(name: string, content: Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const directionOf = ({ view }: Settings) =>
  view === undefined || view === "iso" ? undefined : partsOfView(view).join();

/** The service draws the contours, without sections and symbols. */
async function pictureOf(result: Result, { settings, shown }: View): Promise<Uint8Array> {
  const { field, set, shellLayer = "top", ...reading } = readingOf(result, settings);
  if (!field) throw new Error("Choose a quantity to make a picture of.");
  return result.image(field, {
    ...reading,
    shellLayer,
    sets: set,
    view: directionOf(settings),
    up: settings.up,
    deformation: shown?.frame.displacements && shown.scale,
    min: settings.min,
    max: settings.max,
    bands: settings.bands && shown?.bands?.colours.length,
    palette: PALETTE_NAMES.find((name) => name === settings.colours),
    edges: shown?.switches.edges ? "mesh" : "outline",
    markers: shown?.switches.extremes,
  });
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
  const report = () => {
    const { settings } = view;
    return result.report({ set: readingOf(result, settings).set, view: directionOf(settings), up: settings.up });
  };
  return [
    button("Report", "html", report),
    button("Picture", "png", () => pictureOf(result, view)),
    button("ParaView", "zip", () => result.export("pvd", { cyclic: readingOf(result, view.settings).cyclic })),
    button("glTF", "glb", () => shown("glb", { deformation: view.shown?.scale })),
    button("CSV", "csv", () =>
      shown("csv", view.shown?.frame.location === "Elemental" ? { location: "Elemental" } : {}),
    ),
  ];
}
