import { checkAtMostOne } from "../errors.js";
import { type Handlers, SELECTION_FORMATS, TABLE_FORMATS } from "../http/exchange.js";
import { mapPage, namedPage, storedPage } from "../http/paging.js";

export const resultHandlers = {
  async listResults({ service, query }) {
    const page = await storedPage(query, (wanted) => service.database.results.list(wanted, query));
    return mapPage(page, (result) => service.results.view(result));
  },

  async createResult(exchange) {
    const { service, body, signal } = exchange;
    const result = await exchange.once({
      find: (id) => service.database.results.find(id),
      make: (id) => service.results.create(id, body, signal),
    });
    return service.results.view(result);
  },

  getResult: async ({ service: { results }, path }) => results.view(await results.get(path.id)),

  deleteResult: ({ service, path }) => service.results.delete(path.id),

  async getResultMesh(exchange) {
    const { service, path, query, signal } = exchange;
    const form = { format: exchange.format(TABLE_FORMATS), ...query };
    exchange.send(await service.results.read(path.id, "readResultMesh", form, signal));
  },

  async getResultField(exchange) {
    const { service, path, query, signal } = exchange;
    checkAtMostOne("query", query, "nodes", "elements");
    const wanted = { name: path.name, query, format: exchange.format(TABLE_FORMATS) };
    exchange.send(await service.results.read(path.id, "readResultField", wanted, signal));
  },

  async exportResult(exchange) {
    const { service, path, query, signal, response } = exchange;
    const { name } = await service.results.get(path.id);
    const file = await service.results.read(path.id, "exportResult", { query }, signal);
    const stem = name?.replace(/\.(rst|rth|gres)$/i, "").replace(/[\p{C}/\\]/gu, "_") || "result";
    response.attachment(`${stem}.${file.format}`);
    exchange.send(file);
  },

  async listResultSelections({ service: { results }, path, query }) {
    return namedPage(query, (await results.view(await results.get(path.id))).selections);
  },

  async getResultSelection(exchange) {
    const { service, path, signal } = exchange;
    const wanted = { name: path.name, format: exchange.format(SELECTION_FORMATS) };
    exchange.send(await service.results.read(path.id, "readResultSelection", wanted, signal));
  },

  putResultSelection: ({ service, path, body, signal }) =>
    service.results.putSelection(path.id, path.name, body, signal),

  deleteResultSelection: ({ service, path }) => service.results.deleteSelection(path.id, path.name),

  runResultSnippet(exchange) {
    const { service, path, body, signal } = exchange;
    return exchange.once({
      find: async () => undefined,
      make: (id) => service.runs.runSnippet(id, path.id, body, signal),
    });
  },

  listResultParameters: async ({ service, path, query, signal }) =>
    namedPage(query, await service.results.read(path.id, "listResultParameters", {}, signal)),
} satisfies Partial<Handlers>;
