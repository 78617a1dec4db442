import { hasEnded, type Schemas } from "../../core/contract.js";
import type { JobRecord } from "../../db/jobs.js";
import { checkAtMostOne, requestInvalid } from "../errors.js";
import { streamEvents } from "../http/event-stream.js";
import type { Exchange, Handlers } from "../http/exchange.js";
import { mapPage, storedPage } from "../http/paging.js";
import type { JobChange } from "../service/jobs.js";

function jobAsPreferred(exchange: Exchange, id: string): Promise<Schemas["Job"]> {
  const { preferredWait, service } = exchange;
  if (!preferredWait) return service.jobs.get(id);
  return exchange.waitAtMost(preferredWait, (signal) => service.jobs.wait(id, signal));
}

async function submit(exchange: Exchange<"runCommands" | "solveModel">, change: JobChange) {
  const { service, path, request, response } = exchange;
  const { id } = await exchange.once({
    find: (id) => service.database.jobs.find(id),
    make: (id) => service.jobs.submit(id, path.id, change),
  });
  const job = await jobAsPreferred(exchange, id);
  response.status(hasEnded(job) ? 200 : 202).location(`${request.baseUrl}/v1/jobs/${id}`);
  return job;
}

function summaryOf(job: JobRecord): Schemas["JobSummary"] {
  const { id, modelId, kind, status, progress, results, error, createdAt, startedAt, endedAt } = job;
  return { id, modelId, kind, status, progress, results, error, createdAt, startedAt, endedAt };
}

export const jobHandlers = {
  runCommands(exchange) {
    const { body } = exchange;
    checkAtMostOne("body", body, "input", "file");
    if ((body.input ?? body.file) !== undefined) return submit(exchange, { kind: "commands", ...body });
    throw requestInvalid(
      "body.input",
      "There is nothing to run.",
      "Give APDL as input, or the name of a deck as file.",
    );
  },

  solveModel: (exchange) => submit(exchange, { kind: "solve", ...exchange.body }),

  async listJobs({ service, query }) {
    return mapPage(await storedPage(query, (page) => service.database.jobs.list(page, query)), summaryOf);
  },

  getJob: (exchange) => jobAsPreferred(exchange, exchange.path.id),

  cancelJob: ({ service, path, signal }) => service.jobs.cancel(path.id, signal),

  deleteJob: ({ service, path }) => service.jobs.delete(path.id),

  followJob: (exchange) =>
    streamEvents<Schemas["JobEvent"]>(exchange, (send, signal) =>
      exchange.service.jobs.follow(exchange.path.id, send, signal),
    ),
} satisfies Partial<Handlers>;
