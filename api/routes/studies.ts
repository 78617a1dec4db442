import { pipeline } from "node:stream/promises";
import { hasEnded, MEDIA_TYPES, type Schemas } from "../../core/contract.js";
import { studyCsv, studyJson } from "../encoding/study-table.js";
import { streamEvents } from "../http/event-stream.js";
import type { Exchange, Handlers } from "../http/exchange.js";
import { mapPage, storedPage } from "../http/paging.js";
import type { Studies } from "../service/studies.js";

const ROWS_A_PAGE = 500;

function studyAsPreferred(exchange: Exchange, id: string): Promise<Schemas["Study"]> {
  const { preferredWait, service } = exchange;
  if (!preferredWait) return service.studies.get(id);
  return exchange.waitAtMost(preferredWait, (signal) => service.studies.follow(id, () => undefined, signal));
}

async function* pagesOf(studies: Studies, id: string): AsyncGenerator<Schemas["StudyRow"][]> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const { items, next } = await studies.rows(id, { after, limit: ROWS_A_PAGE });
    yield items;
    after = next;
  }
}

export const studyHandlers = {
  async createStudy(exchange) {
    const { service, body, signal, request, response } = exchange;
    const { id } = await exchange.once({
      find: (id) => service.database.studies.find(id),
      make: (id) => service.studies.create(id, body, signal),
    });
    const study = await studyAsPreferred(exchange, id);
    response.status(hasEnded(study) ? 200 : 202).location(`${request.baseUrl}/v1/studies/${id}`);
    return study;
  },

  async listStudies({ service, query }) {
    const page = await storedPage(query, (request) => service.database.studies.list(request));
    return mapPage(page, ({ id }) => service.studies.get(id));
  },

  getStudy: (exchange) => studyAsPreferred(exchange, exchange.path.id),

  deleteStudy: ({ service, path }) => service.studies.delete(path.id),

  cancelStudy: ({ service, path }) => service.studies.cancel(path.id),

  retryStudy: ({ service, path }) => service.studies.retry(path.id),

  followStudy: (exchange) =>
    streamEvents<Schemas["StudyEvent"]>(exchange, (send, signal) => {
      const tell = (study: Schemas["Study"]) => send({ type: hasEnded(study) ? "end" : "progress", study });
      return exchange.service.studies.follow(exchange.path.id, tell, signal);
    }),

  listStudyRows: ({ service, path, query }) =>
    storedPage(query, (page) => service.studies.rows(path.id, page, query.status)),

  async getStudyTable(exchange) {
    const { service, path, response } = exchange;
    const format = exchange.format(["json", "csv"]);
    const study = await service.studies.get(path.id);
    response.type(MEDIA_TYPES[format]);
    await pipeline((format === "csv" ? studyCsv : studyJson)(study, pagesOf(service.studies, path.id)), response);
  },
} satisfies Partial<Handlers>;
