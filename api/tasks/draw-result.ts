import type { Drawing } from "../../engine/plot/flat/marks.js";
import { pngOf } from "../../engine/plot/flat/png.js";
import { svgOf } from "../../engine/plot/flat/svg.js";
import type { ReportRequest } from "../../engine/plot/report/report.js";
import { type GraphOptions, resultGraph } from "../../engine/plot/result-graph.js";
import { type ImageOptions, resultImage } from "../../engine/plot/result-image.js";
import { resultReport } from "../../engine/session/result-report.js";
import { Encoded, textChunks } from "../encoding/encoded.js";
import type { Format } from "../../core/contract.js";
import type { TaskContext } from "./context.js";
import type { OnResult } from "./read-result.js";
import { voiceOf } from "./voice.js";

interface OnField<Query> extends OnResult {
  readonly name: string;
  readonly query: Query;
}

export function encodeDrawing(drawing: Drawing, format: Format): Encoded {
  if (format === "svg") return new Encoded(format, textChunks([svgOf(drawing)]));
  return new Encoded("png", [pngOf(drawing)]);
}

export function drawResultImage({ result, name, query }: OnField<ImageOptions>, { sources }: TaskContext) {
  return new Encoded("png", [resultImage(sources.open(result), name, query)]);
}

export function drawResultGraph(input: OnField<GraphOptions> & { format: Format }, { sources }: TaskContext) {
  return encodeDrawing(resultGraph(sources.open(input.result), input.name, input.query), input.format);
}

export function writeResultReport(
  { result, request, warnings }: OnResult & { request: ReportRequest; warnings?: readonly string[] },
  { sources, settings }: TaskContext,
) {
  const { monitor } = voiceOf(() => {}, settings.limits.maxOutputBytes);
  return new Encoded("html", textChunks([resultReport(sources.open(result), request, { warnings, monitor })]));
}
