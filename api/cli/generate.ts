import { writeFileSync } from "node:fs";
import { withFile } from "../../engine/apdl/core/output.js";
import { Gusset } from "../../sdk/index.js";
import { serviceOperatorsModule } from "../codegen/operator-types.js";
import type { Terminal } from "./terminal.js";

/** To the named file, or else to standard output. */
export function deliver(text: string, output: string | undefined, { stdout }: Terminal): void {
  if (output === undefined) stdout.write(text);
  else withFile(output, () => writeFileSync(output, text));
}

/** `gusset generate` */
export async function generate(url: string, options: { token?: string; output?: string }, terminal: Terminal) {
  const operators = await new Gusset({ url: url.replace(/\/(v1\/?)?$/, ""), token: options.token }).operators.list();
  deliver(serviceOperatorsModule(operators), options.output, terminal);
}
