import { randomUUID } from "node:crypto";
import { Queue } from "bullmq";
import { GussetError } from "../../core/errors.js";
import { VERSION } from "../package.js";
import type { ServiceContext } from "../service/context.js";
import type { Executor, Perform, Work, WorkName, WorkOptions } from "../service/executor.js";
import { type Conversation, ConversationLost } from "./conversation.js";
import { briefly, Mailbox } from "./mailbox.js";
import { type FromWorker, KEY_PREFIX, QUEUE_NAME, type Ticket, type ToWorker } from "./protocol.js";
import { attemptOn } from "./remote-attempt.js";

type Worker = Conversation<ToWorker, FromWorker>;

/** Work that has lost so many workers may be what kills them. */
const MOST_ATTEMPTS = 3;
/** BullMQ hands out jobs without a priority first, so an ordinary job never waits for a whole study. */
const PRIORITY: Record<WorkName, number | undefined> = { changeModel: undefined, runRow: 1 };

const workersLost = () =>
  new GussetError("worker_lost", {
    kind: "internal",
    message: `${MOST_ATTEMPTS} workers in turn stopped answering while they had this work. Nothing of it was stored.`,
    remedy: "See the workers' logs, and whether they or Redis have run out of memory. Then send it again.",
  });

/** Hands work to `gusset worker` processes. Only the service stores anything, and so nothing completes twice. */
export class QueueExecutor implements Executor {
  readonly width = 256;
  readonly #queue: Queue<Ticket>;
  /** The tickets that no worker has called about. */
  readonly #waiting = new Map<string, { name: WorkName; take: (worker: Worker) => void }>();

  private constructor(
    private readonly context: ServiceContext,
    private readonly mailbox: Mailbox,
    private readonly plugins: readonly string[],
  ) {
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    this.#queue = new Queue(QUEUE_NAME, { connection: mailbox.redis, prefix: KEY_PREFIX, defaultJobOptions });
    this.#queue.on("error", (error) => mailbox.warn(error));
    mailbox.onOpen = (conversation, ticket) => {
      const waiting = this.#waiting.get(ticket);
      this.#waiting.delete(ticket);
      if (waiting) waiting.take(conversation as Worker);
      else conversation.end();
    };
  }

  static async open(
    context: ServiceContext,
    url: string,
    leaseMs: number,
    plugins: readonly string[],
  ): Promise<QueueExecutor> {
    const executor = new QueueExecutor(context, await Mailbox.open(url, leaseMs, context.log), plugins);
    // Redis may lose tickets when it restarts. Those that it still has are not added twice.
    void executor.mailbox.repeat(() => executor.#issue([...executor.#waiting.keys()]), leaseMs);
    return executor;
  }

  async take<T>(name: WorkName, use: (perform: Perform) => Promise<T>, signal: AbortSignal): Promise<T> {
    const worker = await this.#nextWorker(name, signal);
    try {
      return await use(((work, options) => this.#perform(worker, work, options)) as Perform);
    } finally {
      worker.end();
    }
  }

  async close(): Promise<void> {
    await briefly(this.#queue.close());
    await this.mailbox.close();
  }

  async #perform(first: Worker, work: Work, options: WorkOptions): Promise<unknown> {
    const { signal, storedState, onRestart } = options;
    const state = work.input.model.revision === undefined ? undefined : await storedState?.();
    const order = { type: "order", version: VERSION, plugins: this.plugins, work, state } as const;
    for (let attempt = 1; ; attempt++) {
      const worker = attempt === 1 ? first : await this.#nextWorker(work.name, signal);
      if (attempt > 1) onRestart?.();
      try {
        return await this.context.folder.withTemporary((scratch) => attemptOn(worker, order, scratch, options));
      } catch (error) {
        if (!(error instanceof ConversationLost)) throw error;
        signal?.throwIfAborted();
        this.context.log.warn({ attempt }, "a worker was lost");
        if (attempt === MOST_ATTEMPTS) throw workersLost();
      }
    }
  }

  #nextWorker(name: WorkName, signal?: AbortSignal): Promise<Worker> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const ticket = randomUUID();
      const withdraw = () => {
        this.#waiting.delete(ticket);
        // A ticket that stays behind is turned away when a worker calls about it.
        this.#queue.remove(ticket).catch(() => undefined);
        reject(signal?.reason);
      };
      const take = (worker: Worker) => {
        signal?.removeEventListener("abort", withdraw);
        resolve(worker);
      };
      signal?.addEventListener("abort", withdraw, { once: true });
      this.#waiting.set(ticket, { name, take });
      this.#issue([ticket]).catch((error) => this.mailbox.warn(error));
    });
  }

  async #issue(tickets: readonly string[]): Promise<void> {
    const jobs = tickets.map((jobId) => {
      const { name } = this.#waiting.get(jobId)!;
      return { name, data: { service: this.mailbox.address }, opts: { jobId, priority: PRIORITY[name] } };
    });
    if (jobs.length > 0) await this.#queue.addBulk(jobs);
  }
}
