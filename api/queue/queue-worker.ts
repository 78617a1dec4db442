import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { type Job, Worker } from "bullmq";
import type { Logger } from "pino";
import { remove } from "../service/disk.js";
import type { EngineSettings } from "../settings.js";
import { type StartThread, ThreadPool } from "../threads/pool.js";
import { ConversationLost } from "./conversation.js";
import { briefly, Mailbox } from "./mailbox.js";
import { KEY_PREFIX, QUEUE_NAME, type Ticket } from "./protocol.js";
import { attemptFor, type ServiceLine, type Workshop } from "./worker-attempt.js";

export interface WorkerOptions {
  readonly url: string;
  readonly leaseMs: number;
  readonly settings: EngineSettings;
  readonly log: Logger;
  readonly startThread?: StartThread;
}

/** Draws tickets from the queue, and does their work. It keeps nothing from one to the next. */
export class QueueWorker {
  readonly #tickets: Worker<Ticket>;
  readonly #attempts = new Set<Promise<void>>();
  #isClosing = false;

  private constructor(
    private readonly mailbox: Mailbox,
    private readonly workshop: Workshop,
    private readonly options: WorkerOptions,
  ) {
    const { leaseMs, settings } = options;
    this.#tickets = new Worker(QUEUE_NAME, (job) => this.#draw(job), {
      connection: mailbox.redis,
      prefix: KEY_PREFIX,
      concurrency: settings.limits.maxRunningJobs,
      lockDuration: leaseMs,
      stalledInterval: leaseMs,
    });
    this.#tickets.on("error", (error) => mailbox.warn(error));
  }

  static async start(options: WorkerOptions): Promise<QueueWorker> {
    const { url, leaseMs, settings, log, startThread } = options;
    const mailbox = await Mailbox.open(url, leaseMs, log);
    const threads = new ThreadPool(settings.limits.maxRunningJobs, settings, startThread);
    try {
      const plugins = (await threads.run("listPlugins", {})).map(({ name }) => name);
      return new QueueWorker(mailbox, { threads, plugins }, options);
    } catch (error) {
      await Promise.all([threads.close(), mailbox.close()]);
      throw error;
    }
  }

  /** Gives its work some time to end. What has not goes to another worker. */
  async close(graceMs: number): Promise<void> {
    this.#isClosing = true;
    const drained = this.#tickets.close();
    const timeout = new AbortController();
    await Promise.race([Promise.all(this.#attempts), pause(graceMs, undefined, timeout).catch(() => undefined)]);
    timeout.abort();
    this.mailbox.hangUp();
    await briefly(drained);
    await Promise.all([this.workshop.threads.close(), this.mailbox.close(), ...this.#attempts]);
  }

  async #draw({ id, data }: Job<Ticket>): Promise<void> {
    // A service issues its tickets anew when it restarts, and again while nobody has called about them.
    if (!(await this.mailbox.isAlive(data.service)) || this.#isClosing) return;
    const attempt = this.#attempt(this.mailbox.call(data.service, id!) as ServiceLine);
    this.#attempts.add(attempt);
    await attempt;
    this.#attempts.delete(attempt);
  }

  async #attempt(service: ServiceLine): Promise<void> {
    try {
      const scratch = await mkdtemp(join(tmpdir(), "gusset-worker-"));
      await attemptFor(service, scratch, this.workshop).finally(() => remove(scratch));
    } catch (err) {
      if (!(err instanceof ConversationLost)) this.options.log.error({ err }, "work was given up");
    } finally {
      service.end();
    }
  }
}
