import type { ErrorData } from "../../core/errors.js";
import type { Work } from "../service/executor.js";
import type { Report, StoredState } from "../threads/protocol.js";
import type { FileMessage } from "./transfer.js";

// A BullMQ job is only a ticket. The worker that draws it calls the service, which sends it the work and its files.

export const KEY_PREFIX = "gusset";
export const QUEUE_NAME = "work";

/** The data of a BullMQ job, whose id is the ticket. */
export interface Ticket {
  /** The address of the service's mailbox. */
  readonly service: string;
}

export interface Order {
  readonly type: "order";
  readonly version: string;
  /** The names of the service's plugins, which the worker must have too. */
  readonly plugins: readonly string[];
  readonly work: Work;
  readonly state?: StoredState;
}

export type Ending =
  { readonly type: "done"; readonly output: unknown } | { readonly type: "failed"; readonly error: ErrorData };

/** The files, and then the order. */
export type ToWorker = FileMessage | Order;

/** Reports, then the files that a job changed, and then its ending. */
export type FromWorker = { readonly type: "reports"; readonly reports: readonly Report[] } | FileMessage | Ending;
