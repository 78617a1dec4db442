import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { onTestFinished } from "vitest";

/** A program that lasts at most as long as the test, once it has printed what `ready` matches. */
export async function startProcess(command, args, ready, options = {}) {
  const child = spawn(command, args, options);
  const exited = once(child, "exit");
  const stop = async (signal = "SIGKILL") => (child.kill(signal), (await exited)[0]);
  onTestFinished(() => stop().then(() => undefined));
  let printed = "";
  const match = await new Promise((found, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => ready.test((printed += text)) && found(ready.exec(printed)));
    }
    exited.then(() => reject(new Error(printed)), reject);
  });
  return { match, stop, printed: () => printed };
}

/** The built `gusset` command. */
export const startGusset = (args, ready, options) =>
  startProcess(process.execPath, [resolve("bin/gusset.js"), ...args], ready, options);
