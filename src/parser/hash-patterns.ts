import { HashPatternNode, MatchNilPatternNode, MatchVarNode, type Node, PairNode } from "../ast/nodes.js";
import { startsWithCapital } from "../lexer/characters.js";
import { isMetavariable } from "../lexer/metavariables.js";
import { Tok } from "../lexer/tokens.js";
import { span, spanEnd, spanStart } from "../source/range.js";
import { closeBracket, enterBracket } from "./closers.js";
import type { Parser } from "./parser.js";
import { bind, type Bindings, parsePattern, parseRest } from "./patterns.js";
import { parseString } from "./strings.js";
import { symbolAtToken } from "./symbols.js";
import { STARTS_PATTERN } from "./token-sets.js";
import { atSequenceMetavariable } from "./variables.js";
import { NO_NODES } from "./lists.js";

const NAME = /^(?!\d)[\w\u0080-\uffff]+$/;

export function atPatternKey(parser: Parser): boolean {
  return parser.at(Tok.Label) || parser.at(Tok.DoubleSplat);
}

export function parseHashPattern(parser: Parser, bindings: Bindings): Node {
  const { start } = parser;
  const outer = enterBracket(parser);
  const open = parser.take();
  const { inPatternBraces } = parser;
  parser.inPatternBraces = true;
  const elements = parser.at(Tok.CloseBrace) ? NO_NODES : parseHashPatternElements(parser, bindings, null).elements;
  parser.inPatternBraces = inPatternBraces;
  const close = closeBracket(parser, open, Tok.CloseBrace, outer);
  return new HashPatternNode(start, spanEnd(close), elements, open, close);
}

/** `a: 1, b:, **c`. A first key in quotes may have been read already. */
export function parseHashPatternElements(parser: Parser, bindings: Bindings, firstKey: Node | null): HashPatternNode {
  const keys = new Set<string>();
  const elements: Node[] = [];
  let key = firstKey;
  do {
    if (key === null && parser.at(Tok.DoubleSplat)) {
      elements.push(parseKeywordRest(parser, bindings));
      break;
    }
    if (key === null && atSequenceMetavariable(parser)) elements.push(parsePattern(parser, bindings));
    else elements.push(parseEntry(parser, bindings, key ?? readKey(parser), keys));
    key = null;
  } while (
    parser.accept(Tok.Comma) &&
    (atPatternKey(parser) || parser.at(Tok.StringBegin) || atSequenceMetavariable(parser))
  );
  return new HashPatternNode(elements[0].start, elements[elements.length - 1].end, elements);
}

/** Stays on the key's last token. */
function readKey(parser: Parser): Node {
  if (parser.at(Tok.Label)) return symbolAtToken(parser);
  if (!parser.at(Tok.StringBegin)) parser.fail("a key such as `name:`");
  parser.labelStart = parser.start;
  const key = parseString(parser);
  if (!parser.at(Tok.LabelEnd)) parser.fail("`:` right after the key");
  return key;
}

function keyName(parser: Parser, key: Node): string {
  if (key.type === "sym") return key.name;
  const parts = key.type === "dsym" ? key.parts : NO_NODES;
  if (parts.some((part) => part.type !== "str"))
    parser.refuse("invalid-pattern", "the key of a pattern cannot interpolate", key);
  return parts.map((part) => (part.type === "str" ? part.value : "")).join("");
}

function parseEntry(parser: Parser, bindings: Bindings, key: Node, keys: Set<string>): Node {
  const { start } = key;
  const { end } = parser;
  const name = keyName(parser, key);
  const quoteLength = Number(parser.at(Tok.LabelEnd));
  const isRepeated = keys.has(name);
  if (isRepeated) parser.refuse("duplicate-pattern-name", `this pattern already has the key \`${name}\``, key);
  keys.add(name);
  // Only braces let a pattern stand on the line after its key. Parentheses do not: `in A(b:⏎1)`.
  parser.nextAfterLabel(!parser.inPatternBraces);
  if (STARTS_PATTERN[parser.kind] === 1) {
    const value = parsePattern(parser, bindings);
    return new PairNode(start, value.end, key, value, span(end - 1, end));
  }
  // Prism judges the key as it is written, so it refuses `"\x62":`.
  const written = parser.version >= 33 ? parser.text.slice(start + quoteLength, key.end - quoteLength) : name;
  if ((!NAME.test(written) || startsWithCapital(name)) && !isMetavariable(name)) {
    parser.refuse("invalid-pattern", "a key without a pattern must be a valid name for a local", key);
  }
  const variable = new MatchVarNode(start, end, name, span(start + quoteLength, key.end - quoteLength));
  return isRepeated ? variable : bind(parser, bindings, variable);
}

function parseKeywordRest(parser: Parser, bindings: Bindings): Node {
  const stars = parser.take();
  if (!parser.at(Tok.Nil)) return parseRest(parser, bindings, stars);
  return new MatchNilPatternNode(spanStart(stars), parser.end, parser.take());
}
