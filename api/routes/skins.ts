import type { OperationId } from "../../core/contract.js";
import type { Exchange, Handlers } from "../http/exchange.js";

const asked = <Id extends OperationId>(exchange: Exchange<Id>) => ({
  query: exchange.query,
  format: exchange.format(),
});

export const skinHandlers = {
  async getModelSkin(exchange) {
    const { service, path, signal } = exchange;
    exchange.send(await service.models.read(path.id, "readModelSkin", asked(exchange), signal));
  },

  async getModelSection(exchange) {
    const { service, path, signal } = exchange;
    exchange.send(await service.models.read(path.id, "readModelSection", asked(exchange), signal));
  },

  async getModelLoads(exchange) {
    const { service, path, signal } = exchange;
    exchange.send(await service.models.read(path.id, "readModelLoads", { format: exchange.format() }, signal));
  },

  async getResultSkin(exchange) {
    const { service, path, signal } = exchange;
    exchange.send(await service.results.read(path.id, "readResultSkin", asked(exchange), signal));
  },

  async getSkinValues(exchange) {
    const { service, path, signal } = exchange;
    exchange.send(await service.results.read(path.id, "readSkinValues", asked(exchange), signal));
  },

  async getResultSection(exchange) {
    const { service, path, signal } = exchange;
    exchange.send(await service.results.read(path.id, "readResultSection", asked(exchange), signal));
  },

  async getIsosurfaces(exchange) {
    const { service, path, signal } = exchange;
    exchange.send(await service.results.read(path.id, "readIsosurfaces", asked(exchange), signal));
  },
} satisfies Partial<Handlers>;
