/** One HTML page about a result, with everything in it. */
import type { Schemas } from "../../../core/contract.js";
import type { ResultSet, ResultSource } from "../../data/result-source.js";
import { hasModes, resolveTimes } from "../../post/time-scoping.js";
import { svgOf } from "../flat/svg.js";
import { type Content, markup } from "../markup.js";
import { resultGraph } from "../result-graph.js";
import { resultImage } from "../result-image.js";
import { ifHeld, instantText, scalarName } from "../result-values.js";
import { resultTitle } from "../wording.js";
import { counted, figure, note, page, section, subheading } from "./html.js";
import { loadSection, materialSection, modelSection } from "./model-sections.js";
import { balanceSection, chosenTable, extremeSection, heldOf, modeSection } from "./result-sections.js";

export type ReportRequest = Schemas["ReportRequest"];

export interface ReportContext {
  /** Those of the job that solved it, where that is known. */
  readonly warnings?: readonly string[];
  /** Runs POST1 commands on a set, and gives what they print. */
  list(input: string, set: number): string;
}

const PICTURED_MODES = 6;
const MOST_WARNINGS = 100;

function usualPictures(source: ResultSource, set: ResultSet, isChosen: boolean): Schemas["ReportPicture"][] {
  if (hasModes(source.header) && !isChosen) {
    const modes = source.sets.slice(0, PICTURED_MODES);
    return heldOf(source, ["displacement", "pressure"]).flatMap((field) => modes.map(({ id }) => ({ field, set: id })));
  }
  const names = ["displacement", "stress_von_mises", "temperature", "heat_flux", "electric_potential"];
  return heldOf(source, names).map((field) => ({ field, set: set.id }));
}

function usualGraphs(source: ResultSource): Schemas["ReportGraph"][] {
  if (hasModes(source.header) || source.sets.length < 3) return [];
  const moves =
    source.header.analysis === "harmonic"
      ? [..."XYZ"].filter((axis) => source.header.dofs.includes(`U${axis}`))
      : ["magnitude"];
  return heldOf(source, [...moves.map((part) => `displacement_${part}`), "temperature"]).map((field) => ({ field }));
}

function figures(source: ResultSource, request: ReportRequest, usual: ResultSet): Content[] {
  const { view, up } = request;
  const picture = ({ field, set = usual.id, ...own }: Schemas["ReportPicture"]) => {
    const title = own.title ?? resultTitle(scalarName(field));
    const image = resultImage(source, field, { view, up, ...own, title, sets: String(set), width: 1400, height: 900 });
    return figure("image/png", image, `${title}. ${instantText(source, { sets: [set] })}`);
  };
  const graph = ({ field, set = usual.id, ...own }: Schemas["ReportGraph"]) => {
    const title = own.title ?? resultTitle(scalarName(field));
    const drawing = resultGraph(source, field, { ...own, title, sets: own.path ? String(set) : "all" });
    return figure("image/svg+xml", svgOf(drawing), `Graph: ${title}`);
  };
  // What was asked for must be there. What was not may be missing from a set.
  return [
    ...(request.pictures?.map(picture) ??
      usualPictures(source, usual, request.set !== undefined).map((own) => ifHeld(() => picture(own)))),
    ...(request.graphs?.map(graph) ?? usualGraphs(source).map((own) => ifHeld(() => graph(own)))),
  ].filter(Boolean);
}

function warningSection({ header }: ResultSource, ofJob?: readonly string[]): Content {
  const own = header.partial ? ["This is one part of a distributed result, so it holds only some of the model."] : [];
  const all = [...own, ...new Set(ofJob)];
  const items = all.slice(0, MOST_WARNINGS).map((warning) => markup`<li>${warning}</li>\n`);
  return section(
    "Warnings",
    all.length > 0 && markup`<ul class="warnings">\n${items}</ul>\n`,
    all.length > MOST_WARNINGS && note(`${counted(all.length - MOST_WARNINGS, "more warning")} not shown.`),
    !ofJob && note("The warnings of the solve are not known: a result file does not hold them."),
    ofJob?.length === 0 && note("The job that solved it gave none."),
  );
}

export function reportOf(source: ResultSource, request: ReportRequest, context: ReportContext): string {
  const { title = source.header.title, tables = [], listings = [], view, up } = request;
  const sets = request.set === undefined ? undefined : [request.set];
  const [{ set }] = resolveTimes(source, { sets }).instants[0].shares;
  const drawn = figures(source, request, set);
  const listed = listings.map(({ title: heading, input }, k) => [
    subheading(heading ?? `Listing ${k + 1}`),
    markup`<pre>${context.list(input, set.id)}</pre>\n`,
  ]);
  return page(title.trim() || "Analysis report", [
    note(`Set ${set.id} of ${source.sets.length}. ${instantText(source, { sets: [set.id] })}.`),
    warningSection(source, context.warnings),
    modelSection(source, { view, up }),
    materialSection(source),
    loadSection(source, set),
    balanceSection(source, set),
    modeSection(source),
    extremeSection(source, set),
    drawn.length > 0 && section("Pictures", drawn),
    tables.length > 0 && section("Tables", tables.map((wanted) => chosenTable(source, wanted, set.id))), // prettier-ignore
    listings.length > 0 && section("Listings", listed),
  ]);
}
