import { randomUUID } from "node:crypto";
import { mkdir } from "node:fs/promises";
import { GussetError } from "../../core/errors.js";
import { errorOf } from "../errors.js";
import { VERSION } from "../package.js";
import { foldersIn } from "../service/executor.js";
import type { ThreadPool } from "../threads/pool.js";
import type { Report } from "../threads/protocol.js";
import type { Conversation } from "./conversation.js";
import type { Ending, FromWorker, Order, ToWorker } from "./protocol.js";
import { changesSince, entriesOf, type Folders, writeMessage } from "./transfer.js";

export type ServiceLine = Conversation<FromWorker, ToWorker>;

export interface Workshop {
  readonly threads: ThreadPool;
  /** The names of the worker's plugins. */
  readonly plugins: readonly string[];
}

/** A worker that differs from the service might give another answer. */
function checkMatch(order: Order, { plugins }: Workshop): void {
  const lacking = order.plugins.filter((name) => !plugins.includes(name));
  if (order.version === VERSION && lacking.length === 0) return;
  const fault =
    order.version === VERSION
      ? `lacks the service's plugin ${lacking.join(", ")}`
      : `is Gusset ${VERSION}, and the service is ${order.version}`;
  throw new GussetError("worker_mismatch", {
    kind: "conflict",
    message: `The worker ${fault}.`,
    remedy: "Start every worker with the service's version and plugins.",
  });
}

/** Sends reports as fast as the service takes them, and gathers those that come meanwhile. */
function relayTo(service: ServiceLine) {
  const pending: Report[] = [];
  let sent = Promise.resolve();
  const onReport = (report: Report) => {
    if (report.type === "progress" && pending.at(-1)?.type === "progress") pending.splice(-1, 1, report);
    else if (pending.push(report) === 1) {
      // If the service is gone, sending the ending says so.
      sent = sent.then(() => service.send({ type: "reports", reports: pending.splice(0) })).catch(() => undefined);
    }
  };
  return { onReport, allSent: () => sent };
}

async function perform(service: ServiceLine, order: Order, folders: Folders, workshop: Workshop): Promise<Ending> {
  const { name, input } = order.work;
  const model = { ...input.model, ...folders, id: randomUUID() };
  const { onReport, allSent } = relayTo(service);
  try {
    checkMatch(order, workshop);
    const options = { signal: service.signal, onReport, storedState: async () => order.state! };
    return { type: "done", output: await workshop.threads.run(name, { ...input, model }, options) };
  } catch (error) {
    return { type: "failed", error: errorOf(error).toJSON() };
  } finally {
    await workshop.threads.forget(model.id);
    await allSent();
  }
}

/** The worker's side of one attempt, in a folder of its own. */
export async function attemptFor(service: ServiceLine, scratch: string, workshop: Workshop): Promise<void> {
  const folders = foldersIn(scratch);
  for (const path of Object.values(folders)) await mkdir(path, { recursive: true });
  let message = await service.receive();
  for (; message.type !== "order"; message = await service.receive()) await writeMessage(folders, message);
  const before = await entriesOf(folders);
  const ending = await perform(service, message, folders, workshop);
  if (message.work.name === "changeModel") {
    for await (const change of changesSince(folders, before)) await service.send(change);
  }
  await service.send(ending);
}
