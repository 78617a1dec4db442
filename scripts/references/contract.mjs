import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import openapiTypescript, { astToString } from "openapi-typescript";
import { parse } from "yaml";

const CONTRACT = "openapi.yaml";

function route(path, method, { operationId, responses, requestBody }) {
  const status = Number(Object.keys(responses)[0]);
  const takesJson = requestBody?.content?.["application/json"] !== undefined;
  return `    ${operationId}: { method: "${method}", path: "${path}", status: ${status}, takesJson: ${takesJson} },\n`;
}

function routeTable() {
  const { paths } = parse(readFileSync(CONTRACT, "utf8"));
  const rows = Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item)
      .filter(([, operation]) => operation.operationId)
      .map(([method, operation]) => route(path, method, operation)),
  );
  return `export const ROUTES = {\n${rows.join("")}} as const;\n`;
}

/** The schemas that a typed model can reach, for the engine to check one with when no service has. */
function definitionSchemas() {
  const { schemas } = parse(readFileSync(CONTRACT, "utf8")).components;
  const reached = new Map();
  const visit = (name) => {
    if (reached.has(name)) return;
    const withoutProse = (key, value) => (["description", "examples", "mapping"].includes(key) ? undefined : value);
    reached.set(name, JSON.stringify(schemas[name], withoutProse));
    for (const [, other] of reached.get(name).matchAll(/#\/components\/schemas\/(\w+)/g)) visit(other);
  };
  visit("ModelDefinition");
  const rows = Array.from(reached, ([name, schema]) => `  ${name}: ${schema},\n`);
  return `export const DEFINITION_SCHEMAS = {\n${rows.join("")}};\n`;
}

/**
 * The contract as the request validator takes it, since parsing the YAML would be a third of the service's start.
 * The validator refuses a discriminator's mapping, and finds the same one in each alternative's own `kind`.
 */
function forValidator() {
  const document = parse(readFileSync(CONTRACT, "utf8"), (key, value) => (key === "mapping" ? undefined : value));
  return `export const CONTRACT_JSON: string = ${JSON.stringify(JSON.stringify(document))};\n`;
}

/** The contract's types, and the route of each operation. */
export default async function contract() {
  const types = astToString(await openapiTypescript(pathToFileURL(CONTRACT), { defaultNonNullable: false }));
  const notice = `// Generated from ${CONTRACT} by npm run generate. Do not edit.\n\n`;
  return [
    { path: "core/generated/contract.ts", content: `${notice}${types}\n${routeTable()}` },
    { path: "core/generated/definition-schemas.ts", content: notice + definitionSchemas() },
    { path: "api/generated/contract-json.ts", content: notice + forValidator() },
  ];
}
