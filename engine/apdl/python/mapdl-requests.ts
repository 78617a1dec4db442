// What Python's `mapdl` asks of the interpreter.
import type { Schemas } from "../../../core/contract.js";
import { GussetError } from "../../../core/errors.js";
import type { Parameter } from "../../model/parameters.js";
import type { Interpreter } from "../core/interpreter.js";
import { outputState } from "../core/output.js";
import { parseStatement, splitFields } from "../core/statement.js";
import { getValue } from "../language/assignment.js";
import { keywordsOf } from "./keywords.js";
import { watchForAnswer } from "./return-values.js";

interface RunRequest {
  readonly input: string;
  readonly mute: boolean;
  readonly allowIgnore: boolean;
  /** True for the command of a method, which may have a value to return. */
  readonly isMethod: boolean;
}

/** PyMAPDL drops the / or * of a name, and spells it out only where the plain name is taken. */
function commandOf({ vocabulary }: Interpreter, method: string): string | undefined {
  const name = method.toUpperCase().replace(/_$/, "");
  const spelled = name.replace(/^SLASH/, "/").replace(/^STAR/, "*");
  return [name, spelled, `/${name}`, `*${name}`].find((candidate) => vocabulary.isCommand(candidate));
}

function run(context: Interpreter, { input, mute, allowIgnore, isMethod }: RunRequest) {
  const { settings } = context;
  const statement = isMethod ? parseStatement(input.split("\n", 1)[0]) : undefined;
  const answer = statement && watchForAnswer(context, statement);
  let text = "";
  const output = (printed: string) => {
    text += printed;
    if (!mute) settings.output?.(printed);
  };
  context.settings = { ...settings, output, strict: !allowIgnore };
  try {
    context.execute(input);
  } finally {
    context.settings = settings;
    // Python may read a file that the command wrote.
    if (outputState(context).file ?? outputState(context).commandFile) context.files.flush();
  }
  return { text, value: answer?.() };
}

function mesh({ model: { nodes, elements } }: Interpreter) {
  const nodeIds = nodes.selectedIds();
  const coordinates = new Float64Array(3 * nodeIds.length);
  nodeIds.forEach((id, k) => coordinates.set(nodes.positionAt(nodes.require(id)), 3 * k));
  return { nodeIds, coordinates, elementIds: elements.selectedIds() };
}

function setParameter(context: Interpreter, name: string, value: Parameter): void {
  const items = typeof value === "object" ? [...value.values] : [value];
  if (!/^[A-Z_]\w*$/i.test(name) || !items.every((item) => typeof item === "string" || Number.isFinite(item))) {
    const remedy = "Give finite numbers or text, under a name of letters, digits and underscores.";
    throw new GussetError("parameter_invalid", { message: `The parameter "${name}" cannot be set so.`, remedy });
  }
  context.deleteParameter(name.toUpperCase());
  context.assign(name, value);
}

export const mapdlRequests = (context: Interpreter) => ({
  run: (request: RunRequest) => run(context, request),
  describeMethod({ method }: { method: string }) {
    const name = commandOf(context, method);
    return name && { name, keywords: keywordsOf(context.vocabulary, name) };
  },
  get: ({ fields }: { fields: string }) => getValue(context, splitFields(fields)),
  evaluate: ({ expression }: { expression: string }) => context.evaluate(expression),
  parameterNames: () => [...context.model.parameters.keys()],
  parameter: ({ name }: { name: string }) => context.useParameter(name.toUpperCase()),
  setParameter: ({ name, value }: Schemas["Parameter"]) => setParameter(context, name, value as Parameter),
  session: () => ({ jobName: context.model.data.jobName, processor: context.processor }),
  mesh: () => mesh(context),
});
