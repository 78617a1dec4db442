import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { createRequire } from "node:module";
import type { Socket } from "node:net";
import { GussetError } from "../../core/errors.js";
import { Gusset } from "../client.js";

export interface SidecarOptions {
  /** The data folder. By default a temporary one, which is removed when the service ends. */
  readonly data?: string;
  /** By path or package name. */
  readonly plugins?: readonly string[];
  /** More flags for `gusset serve`, such as `["--max-running-jobs", "1"]`. */
  readonly flags?: readonly string[];
  /** Takes the service's log, which by default goes to this process's stderr. */
  readonly onLog?: (text: string) => void;
}

/** A client whose service is a child of this process. */
export class Sidecar extends Gusset {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #exited: Promise<unknown>;
  readonly #token: string;

  constructor(child: ChildProcessWithoutNullStreams, url: string, token: string) {
    super({ url, token });
    this.#child = child;
    this.#token = token;
    this.#exited = new Promise((resolve) => child.once("exit", resolve));
  }

  /** For another client of the same service. A getter, so that logging the sidecar does not show it. */
  get token(): string {
    return this.#token;
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  /** Ends the service and waits for that. It also ends by itself when this process does, however that happens. */
  async stop(): Promise<void> {
    this.#child.ref();
    this.#child.stdin.end();
    await this.#exited;
  }
}

function addressOf(child: ChildProcessWithoutNullStreams): Promise<string> {
  let [printed, complaint] = ["", ""];
  const noteComplaint = (text: string) => (complaint += text);
  child.stderr.on("data", noteComplaint);
  return new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (text) => {
      const address = /(http:\/\/\S+)\s/.exec((printed += text));
      if (address) resolve(address[1]);
    });
    const fail = (cause: unknown) => {
      const message = `The service did not start. ${complaint.trim() || cause}`;
      reject(new GussetError("sidecar_failed", { message, remedy: "Mend that, and start it again.", cause }));
    };
    child.once("error", fail).once("close", fail);
  }).finally(() => child.stderr.off("data", noteComplaint));
}

/** Starts the service on a free loopback port, behind a token of its own, and returns its client. */
export async function startSidecar({ data, plugins = [], flags = [], onLog }: SidecarOptions = {}): Promise<Sidecar> {
  const token = randomBytes(32).toString("base64url");
  const cli = createRequire(import.meta.url).resolve("#built/cli");
  const place = ["--host", "127.0.0.1", "--port", "0", ...(data === undefined ? ["--temporary"] : ["--data", data])];
  const named = plugins.flatMap((plugin) => ["--plugin", plugin]);
  // The token goes in the environment, since other users can read a command line.
  const child = spawn(process.execPath, [cli, "serve", ...place, "--until-stdin-closes", ...named, ...flags], {
    env: { ...process.env, GUSSET_TOKEN: token, ELECTRON_RUN_AS_NODE: "1" },
    windowsHide: true,
  });
  child.stdout.setEncoding("utf8");
  child.stderr.setEncoding("utf8");
  // Writing to a service that has died is no fault of the host's.
  child.stdin.on("error", () => undefined);
  const url = await addressOf(child);
  child.stderr.on("data", onLog ?? ((text) => process.stderr.write(text)));
  // The service must not keep the host alive.
  child.unref();
  for (const pipe of [child.stdin, child.stdout, child.stderr]) (pipe as Socket).unref();
  return new Sidecar(child, url, token);
}
