import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// Resolved through the package's own name, so they hold in the sources, in the bundle and once installed.
const require = createRequire(import.meta.url);

export const VERSION = (require("gusset/package.json") as { version: string }).version;

export const contractPath = () => require.resolve("gusset/openapi.yaml");

export const builtPath = (name: string) => require.resolve(`#built/${name}`);

export const examplePath = (name: string) => join(dirname(contractPath()), "examples", name);

export const pagesPath = (name = "") => join(dirname(contractPath()), "dist", "pages", name);
