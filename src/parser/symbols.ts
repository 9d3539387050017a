import { DsymNode, type Node, SymNode } from "../ast/nodes.js";
import type { Literal } from "../lexer/literal.js";
import { Tok } from "../lexer/tokens.js";
import { hasRawBytes } from "../source/encoding/bytes.js";
import { span, type Span } from "../source/range.js";
import type { Parser } from "./parser.js";
import { readParts } from "./string-parts.js";

/** The current token as a symbol without quotes: `:name`, the `name` of `name:`, or a name after `alias`. */
export function symbolAtToken(parser: Parser): SymNode {
  const { kind, start, end, value } = parser;
  const colon = kind === Tok.Symbol ? span(start, start + 1) : null;
  return new SymNode(start, kind === Tok.Label ? end - 1 : end, value, parser.literalEncoding, colon);
}

/** `:"a"` or `%s(a)`. Stays on the closer. */
export function readQuotedSymbol(parser: Parser): Node {
  const { start, end } = parser;
  const parts = readParts(parser, parser.literal as Literal);
  return symbolOf(parser, parts, start, parser.end, span(start, end), span(parser.start, parser.end));
}

export function symbolOf(
  parser: Parser,
  parts: Node[],
  start: number,
  end: number,
  open: Span | null,
  close: Span | null,
): Node {
  const [first] = parts;
  const texts = parts.filter((part) => part.type === "str");
  // Prism does not check the words of `%I`.
  const isChecked = texts.length === parts.length && (open !== null || parser.version < 33);
  if (isChecked && texts.some(({ value, encoding }) => (encoding ?? "UTF-8") === "UTF-8" && hasRawBytes(value))) {
    parser.error("invalid-symbol", "a symbol must be valid in its encoding, UTF-8", start, end);
  }
  if (parts.length !== 1 || first.type !== "str") return new DsymNode(start, end, parts, open, close);
  return new SymNode(start, end, first.value, first.encoding, open, close);
}
