// The constants that a gem's module sets in the one that includes it, where the classes nested in that find them.
import type { Node } from "../../../ast/nodes.js";
import { constantPathOf } from "../../../ast/spelling.js";

const SET_CONSTANTS: readonly (readonly [module: RegExp, names: string])[] = [
  // dry-core
  [/(?:^|::)Core::Constants$/, "EMPTY_ARRAY EMPTY_HASH EMPTY_OPTS EMPTY_SET EMPTY_STRING IDENTITY Undefined"],
];

export function constantsSetBy(module: Node): string[] {
  const path = module.type === "const" ? (constantPathOf(module) ?? "") : "";
  return SET_CONSTANTS.flatMap(([pattern, names]) => (pattern.test(path) ? names.split(" ") : []));
}
