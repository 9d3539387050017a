// The nodes that some Ruby before 2.7 has no syntax for.
import type { Node } from "../ast/nodes.js";
import type { NodeType } from "../ast/schema/schema.js";
import type { AnyRubyVersion } from "../parser/options.js";

type Requirement = readonly [since: AnyRubyVersion, feature: string];

const PATTERN_MATCHING: Requirement = ["2.7", "pattern matching"];
const FORWARDING: Requirement = ["2.7", "`...`"];

const REQUIREMENTS: { readonly [Type in NodeType]?: Requirement } = {
  rational: ["2.1", "a rational literal"],
  complex: ["2.1", "an imaginary literal"],
  kwarg: ["2.1", "a required keyword parameter"],
  csend: ["2.3", "safe navigation with `&.`"],
  numblock: ["2.7", "a numbered parameter"],
  kwnilarg: ["2.7", "`**nil`"],
  forward_arg: FORWARDING,
  forward_args: FORWARDING,
  forwarded_args: FORWARDING,
  case_match: PATTERN_MATCHING,
  match_pattern: PATTERN_MATCHING,
  in_match: PATTERN_MATCHING,
};

/** The first Ruby that can write the node, if that is one of 2.1 to 2.7. */
export function oldRequirementOf(node: Node): Requirement | undefined {
  switch (node.type) {
    case "irange":
    case "erange":
    case "iflipflop":
    case "eflipflop":
      if (node.left === null) return ["2.7", "a range without a beginning"];
      return node.right === null ? ["2.6", "a range without an end"] : undefined;
    case "block":
      return node.call.type === "index" ? ["2.5", "a block after an index"] : undefined;
    case "const":
    case "casgn":
      return /^[^\0-\x7f]/.test(node.name) ? ["2.6", "a constant that starts outside ASCII"] : undefined;
    default:
      return REQUIREMENTS[node.type];
  }
}
