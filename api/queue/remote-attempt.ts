import { mkdir, utimes } from "node:fs/promises";
import { GussetError } from "../../core/errors.js";
import { moveDurably, remove } from "../service/disk.js";
import { foldersIn, type WorkOptions } from "../service/executor.js";
import type { Report } from "../threads/protocol.js";
import type { Conversation } from "./conversation.js";
import type { Ending, FromWorker, Order, ToWorker } from "./protocol.js";
import { entriesOf, type FileMessage, type Folders, messagesOf, pathOf, writeMessage } from "./transfer.js";

/** How long a cancelled worker may be silent before what it has finished is given up. */
const PARTING_MS = 2000;

type Change = Pick<FileMessage, "type" | "part" | "name">;

async function applyChanges(changes: readonly Change[], from: Folders, to: Folders): Promise<void> {
  for (const change of changes) {
    const path = pathOf(to, change);
    if (change.type === "folder") await mkdir(path, { recursive: true });
    else if (change.type === "bytes") {
      await utimes(pathOf(from, change), new Date(), new Date());
      await moveDurably(pathOf(from, change), path);
    } else if (change.part === "workFolder") await remove(path);
  }
}

/** The service's side of one attempt. The model's folders change only once the worker has sent everything. */
export async function attemptOn(
  worker: Conversation<ToWorker, FromWorker>,
  order: Order,
  scratch: string,
  { signal, onReport }: WorkOptions,
): Promise<unknown> {
  const { input, solveFiles } = order.work;
  const arrivals = foldersIn(scratch);
  const changes: Change[] = [];
  const solves: Report[] = [];
  let parting: NodeJS.Timeout | undefined;
  const cancel = () => {
    worker.cancel();
    parting = setTimeout(() => worker.end(), PARTING_MS);
  };

  async function hearOut(): Promise<Ending> {
    for (;;) {
      const message = await worker.receive();
      parting?.refresh();
      if (message.type === "done" || message.type === "failed") return message;
      if (message.type === "reports") {
        // A solve is of no use until its file is here.
        for (const report of message.reports) {
          if (report.type === "solved") solves.push(report);
          else onReport?.(report);
        }
        continue;
      }
      await writeMessage(arrivals, message);
      const { type, part, name } = message;
      if (message.type !== "bytes" || message.isFirst) changes.push({ type, part, name });
    }
  }

  signal?.addEventListener("abort", cancel);
  try {
    for await (const message of messagesOf(input.model, await entriesOf(input.model, solveFiles))) {
      signal?.throwIfAborted();
      await worker.send(message);
    }
    signal?.throwIfAborted();
    await worker.send(order);
    const ending = await hearOut();
    await applyChanges(changes, arrivals, input.model);
    for (const report of solves) onReport?.(report);
    if (ending.type === "done") return ending.output;
    signal?.throwIfAborted();
    throw new GussetError(ending.error.code, ending.error);
  } finally {
    signal?.removeEventListener("abort", cancel);
    clearTimeout(parting);
    worker.end();
  }
}
