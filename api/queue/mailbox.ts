import { randomUUID } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import type { Redis } from "ioredis";
import type { Logger } from "pino";
import { Conversation, type Frame, type FrameKind } from "./conversation.js";
import { KEY_PREFIX } from "./protocol.js";
import { connectRedis, reasonOf } from "./redis.js";

const BEATS_A_LEASE = 4;
/** Clears away the inbox of a party that has died. */
const INBOX_LIFE_S = 3600;
const PARTING_MS = 1000;

const inboxKey = (address: string) => `${KEY_PREFIX}:inbox:${address}`;
const aliveKey = (address: string) => `${KEY_PREFIX}:alive:${address}`;

/** Waits a short while, since whatever needs Redis waits for as long as it is away. */
export const briefly = (work: Promise<unknown>) =>
  Promise.race([work.catch(() => undefined), pause(PARTING_MS, undefined, { ref: false })]);

/**
 * One party's end of Redis: a stream of frames for it, and a key that expires unless it is renewed. A conversation
 * ends when the key of either party has expired.
 */
export class Mailbox {
  readonly address = randomUUID();
  /** Called when another party opens a conversation. */
  onOpen = (conversation: Conversation, _ticket: string): void => conversation.end();
  readonly #open = new Map<string, { peer: string; conversation: Conversation }>();
  readonly #closing = new AbortController();

  private constructor(
    readonly redis: Redis,
    private readonly reader: Redis,
    private readonly leaseMs: number,
    private readonly log: Logger,
  ) {}

  static async open(url: string, leaseMs: number, log: Logger): Promise<Mailbox> {
    const redis = await connectRedis(url, log);
    const reader = await connectRedis(url).catch((error) => {
      redis.disconnect();
      throw error;
    });
    const mailbox = new Mailbox(redis, reader, leaseMs, log);
    await redis.set(aliveKey(mailbox.address), 1, "PX", leaseMs).catch((error) => mailbox.warn(error));
    void mailbox.repeat(() => mailbox.#beat(), leaseMs / BEATS_A_LEASE);
    void mailbox.repeat(() => mailbox.#read(), 0);
    return mailbox;
  }

  async isAlive(address: string): Promise<boolean> {
    return (await this.redis.exists(aliveKey(address))) > 0;
  }

  /** Opens a conversation about a ticket. */
  call(peer: string, ticket: string): Conversation {
    const id = randomUUID();
    this.#post(peer, id, { kind: "open", seq: 0, bytes: Buffer.from(ticket) });
    return this.#add(peer, id);
  }

  /** Does the step again and again, until the mailbox closes. */
  async repeat(step: () => Promise<unknown>, intervalMs: number): Promise<void> {
    const { signal } = this.#closing;
    while (!signal.aborted) {
      const rest = await step().then(
        () => intervalMs,
        (error) => (this.warn(error), this.leaseMs / BEATS_A_LEASE),
      );
      if (rest > 0) await pause(rest, undefined, { signal }).catch(() => undefined);
    }
  }

  warn(error: unknown): void {
    if (this.#closing.signal.aborted || this.redis.status !== "ready") return;
    this.log.warn({ reason: reasonOf(error) }, "a command to Redis failed");
  }

  /** Ends the conversations with one party, or all. */
  hangUp(address?: string): void {
    for (const { peer, conversation } of this.#open.values()) if (peer === (address ?? peer)) conversation.end();
  }

  async close(): Promise<void> {
    this.#closing.abort();
    this.hangUp();
    await briefly(this.redis.del(aliveKey(this.address), inboxKey(this.address)));
    this.reader.disconnect();
    this.redis.disconnect();
  }

  #add(peer: string, id: string): Conversation {
    const conversation = new Conversation(
      (frame) => this.#post(peer, id, frame),
      () => this.#open.delete(id),
    );
    this.#open.set(id, { peer, conversation });
    return conversation;
  }

  #post(peer: string, id: string, { kind, seq, bytes }: Frame): void {
    const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const head = JSON.stringify([this.address, id, kind, seq]);
    const sending = [
      this.redis.xadd(inboxKey(peer), "*", head, content),
      this.redis.expire(inboxKey(peer), INBOX_LIFE_S),
    ];
    Promise.all(sending).catch((error) => {
      this.warn(error);
      this.#open.get(id)?.conversation.end();
    });
  }

  /** Frames are deleted only once they have been read, so a broken connection loses none. */
  async #read(): Promise<void> {
    const inbox = inboxKey(this.address);
    const streams = await this.reader.xreadBuffer("COUNT", 64, "BLOCK", 10_000, "STREAMS", inbox, "0");
    const entries = streams?.[0][1] ?? [];
    for (const [, [head, bytes]] of entries) {
      const [peer, id, kind, seq] = JSON.parse(head.toString()) as [string, string, FrameKind, number];
      const known = this.#open.get(id)?.conversation;
      if (known) known.deliver({ kind, seq, bytes });
      else if (kind === "open") this.onOpen(this.#add(peer, id), bytes.toString());
      else if (kind === "part" || kind === "last") this.#add(peer, id).end();
    }
    if (entries.length > 0) await this.reader.xdel(inbox, ...entries.map(([entry]) => entry));
  }

  async #beat(): Promise<void> {
    const key = aliveKey(this.address);
    if ((await this.redis.pexpire(key, this.leaseMs)) === 0) {
      // We were taken for dead, or Redis has lost its data, and frames with it.
      this.hangUp();
      await this.redis.set(key, 1, "PX", this.leaseMs);
    }
    for (const address of new Set(Array.from(this.#open.values(), ({ peer }) => peer))) {
      if (!(await this.isAlive(address))) this.hangUp(address);
    }
  }
}
