// The thread that holds Python's pipes, since the engine has no event loop. A frame is its length, then its bytes.
// If this thread or its process dies, the pipe closes, and that ends Python.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { GussetError } from "../../../core/errors.js";
import { answerRequests } from "../blocking-worker.js";

export interface PipeRequest {
  readonly frame?: Uint8Array;
  readonly end?: boolean;
}

export interface PipeAnswer {
  readonly frame?: Uint8Array;
  /** What reached standard error meanwhile, as from a library in C or another program. */
  readonly stray?: string;
}

const LENGTH_BYTES = 4;
const MOST_STRAY = 1 << 20;

class Child {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #chunks: AsyncIterator<Buffer>;
  readonly #exited: Promise<unknown>;
  #unread: Buffer = Buffer.alloc(0);
  #stray = "";

  private constructor(process: ChildProcessWithoutNullStreams) {
    this.#process = process;
    this.#chunks = process.stdout[Symbol.asyncIterator]();
    this.#exited = once(process, "exit");
    process.stdin.on("error", () => undefined);
    process.stderr.setEncoding("utf8").on("data", (text) => (this.#stray = (this.#stray + text).slice(-MOST_STRAY)));
  }

  static async start(): Promise<Child> {
    const program = process.env.GUSSET_PYTHON || (process.platform === "win32" ? "python" : "python3");
    const script = createRequire(import.meta.url).resolve("#python");
    const env = { ...process.env, GUSSET_TOKEN: undefined, GUSSET_QUEUE: undefined, PYTHONUTF8: "1" };
    const child = spawn(program, ["-B", script], { env, windowsHide: true });
    await once(child, "spawn").catch((cause) => {
      throw new GussetError("python_missing", {
        kind: "unsupported",
        message: `Python could not be started as "${program}".`,
        remedy: "Install Python 3.9 or later on PATH, or name it in GUSSET_PYTHON.",
        cause,
      });
    });
    return new Child(child);
  }

  async exchange(frame?: Uint8Array): Promise<PipeAnswer> {
    if (frame) {
      const length = Buffer.alloc(LENGTH_BYTES);
      length.writeUInt32LE(frame.length);
      this.#process.stdin.write(Buffer.concat([length, frame]));
    }
    const answer = await this.#read((await this.#read(LENGTH_BYTES)).readUInt32LE());
    const stray = this.#stray;
    this.#stray = "";
    return { frame: new Uint8Array(answer), stray };
  }

  async end(): Promise<void> {
    this.#process.stdin.end();
    await this.#exited;
    this.#process.stdout.destroy();
  }

  async #read(length: number): Promise<Buffer> {
    const chunks = [this.#unread];
    for (let held = this.#unread.length; held < length; held += chunks[chunks.length - 1].length) {
      const { value, done } = await this.#chunks.next();
      if (done) throw await this.#death();
      chunks.push(value);
    }
    const bytes = chunks.length === 1 ? this.#unread : Buffer.concat(chunks);
    this.#unread = bytes.subarray(length);
    return bytes.subarray(0, length);
  }

  async #death(): Promise<GussetError> {
    await this.#exited;
    return new GussetError("python_failed", {
      message:
        `Python ended in the middle of its work, with the code ${this.#process.exitCode}. ${this.#stray.slice(-500)}`.trim(),
      remedy: "Check that it is Python 3.9 or later, and that the code neither crashes it nor ends it.",
    });
  }
}

let child: Child | undefined;

answerRequests<PipeRequest, PipeAnswer>(async ({ frame, end }) => {
  if (!end) return (child ??= await Child.start()).exchange(frame);
  await child?.end();
  child = undefined;
  return {};
});
