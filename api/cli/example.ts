import { readFile } from "node:fs/promises";
import type { Schemas } from "../../core/contract.js";
import { GussetError } from "../../core/errors.js";
import { examplePath } from "../package.js";
import type { Service } from "../service/service.js";
import type { Terminal } from "./terminal.js";

/** The id of the example's model and of its job, by which a later start finds them. */
const EXAMPLE = "example";

async function solvedExample({ database, models, jobs }: Service): Promise<Schemas["Job"]> {
  const earlier = await database.jobs.find(EXAMPLE);
  if (earlier?.status === "succeeded" && (await database.results.find(earlier.results[0]))) return earlier;
  if (await database.models.find(EXAMPLE)) {
    await jobs.cancelAllOf(EXAMPLE);
    await models.delete(EXAMPLE);
  }
  await models.create(EXAMPLE, { name: "cantilever" });
  await jobs.submit(EXAMPLE, EXAMPLE, {
    kind: "commands",
    input: await readFile(examplePath("cantilever.dat"), "utf8"),
  });
  return jobs.wait(EXAMPLE);
}

/** Solves the bundled cantilever unless the data folder has it, and prints its answer. */
export async function showExample(service: Service, url: string, stdout: Terminal["stdout"]): Promise<void> {
  const { error, parameters, results } = await solvedExample(service);
  if (error) throw new GussetError(error.code, { message: error.message, remedy: error.remedy });
  const [tip, theory] = [parameters.TIP, parameters.THEORY].map((value) => Number(value).toFixed(3));
  stdout.write(`The tip of examples/cantilever.dat drops ${tip} mm; beam theory gives ${theory} mm.\n`);
  stdout.write(`Its stresses: ${url}/v1/results/${results[0]}/fields/stress_von_mises?location=Nodal\n`);
  stdout.write(`See it in the viewer: ${url}/#/results/${results[0]}\n`);
  stdout.write(`The API reference: ${url}/docs\n`);
}
