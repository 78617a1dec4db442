import type { Schemas } from "../../core/contract.js";
import { CONTENT_POLICY } from "../../engine/plot/markup.js";
import type { Exchange, Handlers } from "../http/exchange.js";

async function sendReport(
  exchange: Exchange<"getResultReport" | "createResultReport">,
  request: Schemas["ReportRequest"],
) {
  const { service, path, signal } = exchange;
  const { warnings } = await service.results.get(path.id);
  const report = await service.results.read(path.id, "writeResultReport", { request, warnings }, signal);
  exchange.response.set("Content-Security-Policy", CONTENT_POLICY);
  exchange.send(report);
}

export const pictureHandlers = {
  async getResultImage(exchange) {
    const { service, path, query, signal } = exchange;
    exchange.send(await service.results.read(path.id, "drawResultImage", { name: path.name, query }, signal));
  },

  async getResultGraph(exchange) {
    const { service, path, query, signal } = exchange;
    const wanted = { name: path.name, query, format: exchange.format(["svg", "png"]) };
    const graph = await service.results.read(path.id, "drawResultGraph", wanted, signal);
    exchange.response.set("Content-Security-Policy", CONTENT_POLICY);
    exchange.send(graph);
  },

  getResultReport: (exchange) => sendReport(exchange, exchange.query),

  createResultReport: (exchange) => sendReport(exchange, exchange.body),
} satisfies Partial<Handlers>;
