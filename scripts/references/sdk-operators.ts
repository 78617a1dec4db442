import { operatorInterface } from "../../api/codegen/operator-types.js";
import { createOperatorRegistry } from "../../engine/operators/built-in.js";

const HEADER = `// Generated from the operator registry by npm run generate. Do not edit.
import type { ValuePinType } from "../../core/data/index.js";
import type { Config, Feed, OperatorCall } from "../chain.js";
`;

/** The types of the SDK's `ops`. */
export default function sdkOperators() {
  const specifications = createOperatorRegistry()
    .list()
    .map(({ specification }) => specification);
  return {
    path: "sdk/generated/operators.ts",
    content: `${HEADER}\n${operatorInterface("BuiltInOperators", specifications)}`,
  };
}
