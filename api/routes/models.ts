import type { Schemas } from "../../core/contract.js";
import { EVERYTHING } from "../../db/documents.js";
import type { ModelRecord } from "../../db/models.js";
import { parameterJson } from "../../core/parameters.js";
import { replayDeck } from "../encoding/replay-deck.js";
import { checkAtMostOne } from "../errors.js";
import { type Handlers, SELECTION_FORMATS, TABLE_FORMATS } from "../http/exchange.js";
import { mapPage, namedPage, storedPage } from "../http/paging.js";

const view = ({ revision: _revision, solveFiles: _solveFiles, ...model }: ModelRecord): Schemas["Model"] => model;

export const modelHandlers = {
  async listModels({ service, query }) {
    return mapPage(await storedPage(query, (page) => service.database.models.list(page)), view);
  },

  async createModel(exchange) {
    const { service, body, signal } = exchange;
    checkAtMostOne("body", body, "definition", "files", "copyOf");
    const model = await exchange.once({
      find: (id) => service.database.models.find(id),
      make: (id) => service.models.create(id, body, signal),
    });
    return view(model);
  },

  getModel: async ({ service, path }) => view(await service.models.get(path.id)),

  async deleteModel({ service, path }) {
    await service.jobs.cancelAllOf(path.id);
    await service.models.delete(path.id);
  },

  async getModelMesh(exchange) {
    const { service, path, query, signal } = exchange;
    const form = { format: exchange.format(TABLE_FORMATS), ...query };
    exchange.send(await service.models.read(path.id, "readModelMesh", form, signal));
  },

  getModelGeometry: ({ service, path, signal }) => service.models.read(path.id, "readModelGeometry", {}, signal),

  listModelSelections: async ({ service, path, query }) =>
    namedPage(query, (await service.models.get(path.id)).selections),

  async getModelSelection(exchange) {
    const { service, path, signal } = exchange;
    const wanted = { name: path.name, format: exchange.format(SELECTION_FORMATS) };
    exchange.send(await service.models.read(path.id, "readModelSelection", wanted, signal));
  },

  async putModelSelection({ service, path, body, signal }) {
    const name = path.name.toUpperCase();
    const { selections } = await service.models.edit(path.id, { kind: "selection", name, selection: body }, signal);
    return selections.find((selection) => selection.name === name);
  },

  async deleteModelSelection({ service, path, signal }) {
    await service.models.edit(path.id, { kind: "selection", name: path.name.toUpperCase() }, signal);
  },

  async listModelParameters({ service, path, query, signal }) {
    const page = namedPage(query, await service.models.read(path.id, "listModelParameters", {}, signal));
    return mapPage(page, ({ name, value }) => ({ name, value: parameterJson(value) }));
  },

  async getModelParameter(exchange) {
    const { service, path, signal } = exchange;
    const wanted = { name: path.name, format: exchange.format() };
    exchange.send(await service.models.read(path.id, "readModelParameter", wanted, signal));
  },

  async putModelParameter({ service, path, body, signal }) {
    await service.models.edit(path.id, { kind: "parameter", name: path.name.toUpperCase(), value: body.value }, signal);
  },

  async deleteModelParameter({ service, path, signal }) {
    await service.models.edit(path.id, { kind: "parameter", name: path.name.toUpperCase() }, signal);
  },

  queryModel: async ({ service, path, query, signal }) => ({
    value: await service.models.read(path.id, "queryModel", { query }, signal),
  }),

  async listModelFiles({ service: { models }, path, query }) {
    const { id } = await models.get(path.id);
    return namedPage(query, await models.workingFolder(id).list());
  },

  async downloadModelFile(exchange) {
    const { service, path } = exchange;
    const { id } = await service.models.get(path.id);
    await exchange.sendFile(await service.models.workingFolder(id).locate(path.name), path.name);
  },

  async uploadModelFile({ service: { files, models }, path, bytes, signal }) {
    const { id } = await models.get(path.id);
    return files.receive(bytes, (received) =>
      models.inTurn(id, () => models.workingFolder(id).moveIn(path.name, received.path), signal),
    );
  },

  deleteModelFile: ({ service: { models }, path, signal }) =>
    models.inTurn(path.id, ({ id }) => models.workingFolder(id).delete(path.name), signal),

  async getModelLog({ service, path, query, request, response }) {
    const { id } = await service.models.get(path.id);
    const { models } = service.database;
    response.vary("Accept");
    if (request.accepts("json", "text") !== "text") return storedPage(query, (page) => models.log(id, page));
    const deck = replayDeck((await models.log(id, EVERYTHING)).items);
    response.type("text").write(deck);
    response.end();
  },
} satisfies Partial<Handlers>;
