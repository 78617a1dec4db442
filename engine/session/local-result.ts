import type { FieldsContainer, MeshedRegion, ResultInfo, TimeFreqSupport } from "../../core/data/index.js";
import type { ResultSource } from "../data/result-source.js";
import { StreamsContainer } from "../data/streams.js";
import { openResult } from "../formats/open-result.js";
import { svgOf } from "../plot/flat/svg.js";
import type { ReportRequest } from "../plot/report/report.js";
import { type GraphOptions, resultGraph } from "../plot/result-graph.js";
import { type ImageOptions, resultImage } from "../plot/result-image.js";
import { meshOf, type ReadOptions, readResult, resultInfoOf, timeFreqSupportOf } from "../post/read-result.js";
import { resultReport } from "./result-report.js";

/** A result in this process: of a solve, of files, or of a stream of the host's own. */
export class LocalResult {
  /** For the `streams_container` pin of operators. */
  readonly streams: StreamsContainer;

  constructor(source: ResultSource) {
    this.streams = StreamsContainer.of(source);
  }

  /** Opens an .rst, .rth or .gres file, or all the parts of a distributed result. */
  static open(paths: string | readonly string[]): LocalResult {
    return new LocalResult(openResult(paths));
  }

  get info(): ResultInfo {
    return resultInfoOf(this.streams.source);
  }

  get timeFreqSupport(): TimeFreqSupport {
    return timeFreqSupportOf(this.streams.source);
  }

  mesh({ cyclic }: Pick<ReadOptions, "cyclic"> = {}): MeshedRegion {
    return meshOf(this.streams.source, { cyclic });
  }

  /** Any result by its DPF name, such as `stress_von_mises` or `displacement_X`. */
  field(name: string, options?: ReadOptions): FieldsContainer {
    return readResult(this.streams.source, name, options);
  }

  displacement(options?: ReadOptions): FieldsContainer {
    return this.field("displacement", options);
  }

  stress(options?: ReadOptions): FieldsContainer {
    return this.field("stress", options);
  }

  vonMises(options?: ReadOptions): FieldsContainer {
    return this.field("stress_von_mises", options);
  }

  elasticStrain(options?: ReadOptions): FieldsContainer {
    return this.field("elastic_strain", options);
  }

  reactionForce(options?: ReadOptions): FieldsContainer {
    return this.field("reaction_force", options);
  }

  temperature(options?: ReadOptions): FieldsContainer {
    return this.field("temperature", options);
  }

  /** A contour plot as a PNG file, with the options of the image route. */
  image(name: string, options?: ImageOptions): Uint8Array {
    return resultImage(this.streams.source, name, options);
  }

  /** A history, or the values along a path, as SVG. */
  graph(name: string, options?: GraphOptions): string {
    return svgOf(resultGraph(this.streams.source, name, options));
  }

  /** One HTML page, with its pictures in it. */
  report(request?: ReportRequest): string {
    return resultReport(this.streams.source, request);
  }

  /** Closes its files. The next read opens them again. */
  release(): void {
    this.streams.releaseHandles();
  }

  toString(): string {
    return [this.info, this.timeFreqSupport].join("\n");
  }
}
