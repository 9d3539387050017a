import { isNodeType } from "../ast/schema/schema.js";
import { MAGIC } from "./binary/layout.js";

/** The formats in which a tree can be stored. */
export type TreeFormat = "sexp" | "json" | "binary";

export const FORMAT_MEMBER = /"format"\s*:\s*"rubyast"/;

const RUBY_STYLE_START = /^s\(\s*:([\w?]+)\s*[,)]/;
const JSON_ARRAY_START = /^\[\s*"([\w?]+)"\s*[,\]]/;
const CHILDLESS_NODE = /^\(([-\w]+)\)$/;
const NODE_WITH_VALUE = /^\(([-\w?]+)\s+(?:nil\b|:[^:\s]|"|-?\d|\(-?\d|-?Infinity)/;
const NODE_IN_NODE = /^\([-\w?]+\s+\(([-\w?]+)[\s)]/;
/** No Ruby starts so, which shows a tree even where its first type is misspelt. */
const NIL_THEN_SYMBOL = /^\([-\w?]+\s+nil\s+:/;

export function isBinary(input: string | Uint8Array): boolean {
  return typeof input !== "string" && input.length > 1 && MAGIC.every((byte, at) => (input[at] ?? byte) === byte);
}

/**
 * The format of a stored tree, told by how it starts so that a damaged one is still known. Null for anything else,
 * Ruby included. The few texts that are both, such as `(nil)`, count as trees.
 */
export function detectFormat(input: string | Uint8Array): TreeFormat | null {
  if (isBinary(input)) return "binary";
  const text = withoutLeadingComments(typeof input === "string" ? input : new TextDecoder().decode(input));
  const startsWithType = (pattern: RegExp): boolean => isNodeType(pattern.exec(text)?.[1].replaceAll("-", "_") ?? "");
  if (/^\{\s*"/.test(text)) return FORMAT_MEMBER.test(text) ? "json" : null;
  if (startsWithType(JSON_ARRAY_START)) return text.endsWith("]") ? "json" : null;
  const isSexp = [RUBY_STYLE_START, CHILDLESS_NODE, NODE_WITH_VALUE, NODE_IN_NODE].some(startsWithType);
  return isSexp || NIL_THEN_SYMBOL.test(text) ? "sexp" : null;
}

function withoutLeadingComments(text: string): string {
  text = text.trim();
  while (text.startsWith("#")) text = text.slice(text.indexOf("\n") + 1 || text.length).trimStart();
  return text;
}
