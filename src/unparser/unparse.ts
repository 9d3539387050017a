import type { Node } from "../ast/nodes.js";
import { UnparseError } from "./error.js";
import type { UnparseOptions } from "./options.js";

export function unparse(node: Node | null, options: UnparseOptions = {}): string {
  if (node === null) return "";
  throw new UnparseError(`cannot print \`${node.type}\` for Ruby ${options.ruby ?? "4.0"} yet`, node, []);
}
