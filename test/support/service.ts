import { EventEmitter, once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { MessageChannel } from "node:worker_threads";
import { pino } from "pino";
import supertest from "supertest";
import { expect, onTestFinished } from "vitest";
import { buildApp } from "../../api/app.js";
import { serveTasks } from "../../api/threads/serve-tasks.js";
import { Gusset } from "../../sdk/index.js";
import { scratchFolder } from "./cli.js";

/** The engine's end of a real message channel, run on this thread, where coverage can see it. */
function inlineThread({ settings }) {
  const { port1, port2 } = new MessageChannel();
  serveTasks(port2, settings);
  const thread = new EventEmitter();
  port1.on("message", (message) => thread.emit("message", message));
  return Object.assign(thread, {
    postMessage: (message) => port1.postMessage(message),
    ref() {},
    unref() {},
    async terminate() {
      port1.close();
      thread.emit("exit");
    },
  });
}

/** Collects a body of any type as a Buffer. */
export function asBytes(response, done) {
  const chunks = [];
  response.on("data", (chunk) => chunks.push(chunk)).on("end", () => done(null, Buffer.concat(chunks)));
}

/**
 * The real app and database on a loopback port, with response validation on, until the test ends.
 * `threads: true` runs the engine on real worker threads, which needs a build.
 */
export async function startService({ threads = false, data = scratchFolder(), ...options } = {}) {
  const settings = { data, validateResponses: true, log: pino({ level: "silent" }), ...options };
  const [app] = await buildApp(settings, threads ? undefined : inlineThread);
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const stop = async () => {
    server.close();
    await app.close({ graceMs: 0 });
    server.closeAllConnections();
  };
  onTestFinished(stop);

  const http = supertest(`${url}/v1`);
  const upload = async (name, content) =>
    (await http.post("/files").query({ name }).type("application/octet-stream").send(Buffer.from(content)).expect(201))
      .body;
  const run = async (id, input, more = {}) =>
    (
      await http
        .post(`/models/${id}/commands`)
        .set("Prefer", "wait=100")
        .send({ input, ...more })
        .expect(200)
    ).body;
  const model = async (input) => {
    const { id } = (await http.post("/models").send({}).expect(201)).body;
    if (input) expect((await run(id, input)).error).toBeUndefined();
    return id;
  };
  const get = async (path) => (await http.get(path).expect(200)).body;
  return { app, data, url, http, get, upload, run, model, stop, gusset: new Gusset({ url, token: options.token }) };
}

/** Checks that a supertest request is answered by a problem document, and returns it. */
export async function problemOf(request, status, code) {
  const response = await request;
  expect({ status: response.status, code: response.body.code }, response.text).toEqual({ status, code });
  expect(response.type).toBe("application/problem+json");
  return response.body;
}

export function bytesUnder(folder) {
  const stats = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)));
  return stats.filter((entry) => entry.isFile()).reduce((total, { size }) => total + size, 0);
}
