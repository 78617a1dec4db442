import type { Handlers } from "../http/exchange.js";
import { namedPage } from "../http/paging.js";
import { VERSION } from "../package.js";
import { fileHandlers } from "./files.js";
import { jobHandlers } from "./jobs.js";
import { modelHandlers } from "./models.js";
import { pictureHandlers } from "./pictures.js";
import { resultHandlers } from "./results.js";
import { skinHandlers } from "./skins.js";
import { studyHandlers } from "./studies.js";
import { workflowHandlers } from "./workflows.js";

/** One handler for each operation of the contract. */
export const HANDLERS: Handlers = {
  getHealth: async () => ({ status: "ok", version: VERSION }),
  async getMetrics({ service, settings, response }) {
    response.set("Content-Type", "text/plain; version=0.0.4").write(await settings.metrics.text(service.database));
    response.end();
  },
  listPlugins: async ({ service, query }) => namedPage(query, await service.context.threads.run("listPlugins", {})),
  ...fileHandlers,
  ...modelHandlers,
  ...jobHandlers,
  ...studyHandlers,
  ...pictureHandlers,
  ...resultHandlers,
  ...skinHandlers,
  ...workflowHandlers,
};
