import { isAssociation } from "../ast/groups.js";
import {
  ArrayNode,
  ConstNode,
  ForwardedKwrestargNode,
  HashNode,
  KwsplatNode,
  type Node,
  PairNode,
  type SymNode,
} from "../ast/nodes.js";
import { startsWithCapital } from "../lexer/characters.js";
import { isMetavariable } from "../lexer/metavariables.js";
import { Anonymous } from "../lexer/scope.js";
import { Tok } from "../lexer/tokens.js";
import { span, spanEnd } from "../source/range.js";
import { parseArguments, refuseBlockPass } from "./arguments.js";
import { closeBracket, enterBracket } from "./closers.js";
import { parseValue } from "./expressions.js";
import { requireAnonymous } from "./forwarding.js";
import { type Parser, Place } from "./parser.js";
import { symbolAtToken } from "./symbols.js";
import { STARTS_OPERAND } from "./token-sets.js";
import { bareCall, readName } from "./variables.js";
import { NO_NODES, trimmed } from "./lists.js";

export function parseArray(parser: Parser): Node {
  const { start } = parser;
  const outer = enterBracket(parser);
  const open = parser.take();
  const elements = parser.at(Tok.CloseBracket) ? NO_NODES : parseArguments(parser, Tok.CloseBracket, Place.Operand);
  refuseBlockPass(parser, elements, open);
  const close = closeBracket(parser, open, Tok.CloseBracket, outer);
  return new ArrayNode(start, spanEnd(close), elements, open, close);
}

export function parseHash(parser: Parser): Node {
  const { start } = parser;
  const outer = enterBracket(parser);
  const open = parser.take();
  const pairs: Node[] = [];
  while (!parser.at(Tok.CloseBrace)) {
    const pair = parseElement(parser, Place.Operand);
    const isHole = pair.type === "lvar" && isMetavariable(pair.name);
    if (!isAssociation(pair) && !isHole) parser.fail("`=>` after the key");
    pairs.push(pair);
    if (!parser.accept(Tok.Comma)) break;
  }
  const close = closeBracket(parser, open, Tok.CloseBrace, outer);
  return new HashNode(start, spanEnd(close), trimmed(pairs), open, close);
}

/** A value, or an association: `a: b`, `"a": b`, `a => b`, `**a`. */
export function parseElement(parser: Parser, place: Place): Node {
  if (parser.at(Tok.Label)) return parseLabeled(parser);
  if (parser.at(Tok.DoubleSplat)) return parseDoubleSplat(parser);
  if (parser.at(Tok.StringBegin)) parser.labelStart = parser.start;
  return finishElement(parser, parseValue(parser, place));
}

export function finishElement(parser: Parser, key: Node): Node {
  const isQuotedLabel = parser.at(Tok.LabelEnd);
  if (!isQuotedLabel && (!parser.at(Tok.Assoc) || key === parser.complete)) return key;
  const operator = span(isQuotedLabel ? parser.end - 1 : parser.start, parser.end);
  parser.next();
  const value = parseValue(parser);
  return new PairNode(key.start, value.end, key, value, operator);
}

function parseLabeled(parser: Parser): Node {
  const { start, end } = parser;
  const key = symbolAtToken(parser);
  parser.next();
  const value = STARTS_OPERAND[parser.kind] === 1 ? parseValue(parser) : omittedValue(parser, key);
  return new PairNode(start, Math.max(end, value.end), key, value, span(end - 1, end));
}

/** `a:` alone is `a: a`. */
function omittedValue(parser: Parser, { start, end, name }: SymNode): Node {
  parser.since(31, "keys without a value", start, end + 1);
  if (name.endsWith("?") || name.endsWith("!")) {
    parser.error(
      "invalid-shorthand",
      `\`${name}:\` needs a value, since \`${name}\` cannot name a variable`,
      start,
      end + 1,
    );
  }
  if (startsWithCapital(name)) return new ConstNode(start, end, null, name, null, span(start, end));
  const isLocal = parser.scope.sees(name) || isMetavariable(name);
  // `it:` calls a method, even in a block.
  return name === "it" && !isLocal ? bareCall(name, start, end) : readName(parser, name, start, end, isLocal);
}

function parseDoubleSplat(parser: Parser): Node {
  const { start, end } = parser;
  const stars = parser.take();
  if (STARTS_OPERAND[parser.kind] !== 1) {
    requireAnonymous(parser, Anonymous.KeywordRest, stars);
    return new ForwardedKwrestargNode(start, end);
  }
  const value = parseValue(parser);
  return new KwsplatNode(start, value.end, value, stars);
}
