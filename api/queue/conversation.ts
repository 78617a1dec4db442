import { decodeBundle, encodeBundle } from "../../core/bundle.js";
import { Turns } from "../service/turns.js";

export const FRAME_BYTES = 4 * 1024 * 1024;

/** `part` and `last` carry a message, and each is answered by `ack`. `open` carries a ticket. */
export type FrameKind = "open" | "part" | "last" | "ack" | "cancel" | "end";

export interface Frame {
  readonly kind: FrameKind;
  readonly seq: number;
  readonly bytes: Uint8Array;
}

/** The other party has died, has been cut off or has hung up. */
export class ConversationLost extends Error {}

/**
 * Messages between the service and a worker about one attempt at one piece of work. A frame is sent only when the one
 * before has been taken, so Redis holds at most one each way, however large the files are.
 */
export class Conversation<Sent = unknown, Received = unknown> {
  readonly #cancelling = new AbortController();
  readonly #sending = new Turns();
  readonly #arrived: Frame[] = [];
  readonly #waiting = new Set<() => void>();
  #sent = 0;
  #acknowledged = 0;
  #received = 0;
  #isOver = false;

  constructor(
    private readonly post: (frame: Frame) => void,
    private readonly onEnd: () => void,
  ) {}

  /** Given when the other party asks for the work to stop, or the conversation ends. */
  get signal(): AbortSignal {
    return this.#cancelling.signal;
  }

  send(message: Sent): Promise<void> {
    const bytes = encodeBundle(message);
    return this.#sending.run(async () => {
      for (let start = 0; start < bytes.length; start += FRAME_BYTES) {
        const kind = start + FRAME_BYTES < bytes.length ? "part" : "last";
        if (this.#isOver) throw new ConversationLost();
        this.post({ kind, seq: ++this.#sent, bytes: bytes.subarray(start, start + FRAME_BYTES) });
        await this.#until(() => this.#acknowledged === this.#sent);
      }
    });
  }

  async receive(): Promise<Received> {
    const parts = [];
    for (;;) {
      await this.#until(() => this.#arrived.length > 0);
      const { kind, seq, bytes } = this.#arrived.shift()!;
      this.#signal("ack", seq);
      parts.push(bytes);
      if (kind === "last") return decodeBundle(Buffer.concat(parts)) as Received;
    }
  }

  /** Asks the other party to stop the work. It overtakes the messages. */
  cancel(): void {
    this.#signal("cancel");
  }

  end(): void {
    this.#signal("end");
    this.#close();
  }

  /** A frame may come twice, since a command is sent again after a broken connection. */
  deliver(frame: Frame): void {
    if (frame.kind === "end") return this.#close();
    if (frame.kind === "cancel") this.#cancelling.abort();
    else if (frame.kind === "ack") this.#acknowledged = Math.max(this.#acknowledged, frame.seq);
    else if (frame.seq > this.#received) {
      this.#received = frame.seq;
      this.#arrived.push(frame);
    }
    this.#wake();
  }

  #signal(kind: FrameKind, seq = 0): void {
    if (!this.#isOver) this.post({ kind, seq, bytes: new Uint8Array() });
  }

  #close(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.onEnd();
    this.#cancelling.abort();
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#waiting) resolve();
    this.#waiting.clear();
  }

  async #until(holds: () => boolean): Promise<void> {
    while (!holds()) {
      if (this.#isOver) throw new ConversationLost();
      await new Promise<void>((resolve) => this.#waiting.add(resolve));
    }
  }
}
