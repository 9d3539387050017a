// The keyword or operator that every node of a type is written with, so that a file without it needs no parse.
import { GROUPS, type NodeType } from "../ast/schema/schema.js";

const NAMED_AFTER_KEYWORD: readonly NodeType[] = [
  ...GROUPS.jump,
  ...(["def", "class", "module", "alias", "undef", "defined?", "super", "yield", "self", "true", "false"] as const),
  ...(["for", "case", "when", "while", "until", "ensure"] as const),
];

/** These hold in RuboCop's tree too. */
export const KEYWORD_OF_TYPE: ReadonlyMap<NodeType, string> = new Map([
  ...NAMED_AFTER_KEYWORD.map((type) => [type, type] as const),
  ["defs", "def"],
  ["sclass", "class"],
  ["zsuper", "super"],
  ["resbody", "rescue"],
  ["kwbegin", "begin"],
  ["csend", "&."],
  ["or_asgn", "||="],
  ["and_asgn", "&&="],
]);
