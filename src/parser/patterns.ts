import { isListPattern } from "../ast/groups.js";
import {
  ArrayPatternNode,
  ArrayPatternWithTailNode,
  BeginNode,
  ConstNode,
  ConstPatternNode,
  ErangeNode,
  FindPatternNode,
  InMatchNode,
  IrangeNode,
  LvarNode,
  MatchAltNode,
  MatchAsNode,
  MatchPatternNode,
  MatchPatternPNode,
  MatchRestNode,
  MatchVarNode,
  type Node,
  PinNode,
} from "../ast/nodes.js";
import { isMetavariable } from "../lexer/metavariables.js";
import { State } from "../lexer/states.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { span, type Span, spanEnd, spanStart } from "../source/range.js";
import { parseTopConstant } from "./calls.js";
import { closeBracket, enterBracket } from "./closers.js";
import { parseValueExpression } from "./control.js";
import { atPatternKey, parseHashPattern, parseHashPatternElements } from "./hash-patterns.js";
import { type Parser, Place, type Writable } from "./parser.js";
import { parsePrimary } from "./primaries.js";
import { STARTS_PATTERN, STARTS_PATTERN_VALUE } from "./token-sets.js";
import { declareLocal, readName } from "./variables.js";
import { requireValue } from "./void-values.js";
import { NO_NODES } from "./lists.js";

/** The variables that one whole pattern has bound so far, in order. */
export type Bindings = Map<string, Node>;

const PINNED_VARIABLES = tokenSet(Tok.InstanceVariable, Tok.ClassVariable, Tok.GlobalVariable);

/** Moves past the `in` or `=>` before a pattern, which may start with a label. */
export function enterPattern(parser: Parser): void {
  parser.state = State.Beg | State.Label;
  parser.commandStart = false;
  parser.next();
}

/** `value in pattern` or `value => pattern`. */
export function parsePatternTest(parser: Parser, value: Node): Node {
  const { start, end, version } = parser;
  const raises = parser.at(Tok.Assoc);
  if (raises) parser.since(30, "rightward assignments with `=>`", start, end);
  else parser.since(27, "pattern matching", start, end, "needs");
  requireValue(parser, value);
  enterPattern(parser);
  const pattern = parseTopPattern(parser);
  if (parser.at(Tok.In)) parser.syntaxError("non-associative", "it cannot follow a pattern without parentheses");
  const isBare = isListPattern(pattern) && pattern.beginSpan === null;
  if (isBare) parser.since(31, "one-line patterns without their brackets", pattern.start, pattern.end);
  if (raises && version >= 33) parser.lastJump = start;
  // In 2.7, `in` raises as `=>` does since.
  const Legacy = parser.settings.emit.matchPattern ? MatchPatternNode : InMatchNode;
  const Test = version < 30 ? Legacy : raises ? MatchPatternNode : MatchPatternPNode;
  return (parser.complete = new Test(value.start, pattern.end, value, pattern, span(start, end)));
}

export function parseTopPattern(parser: Parser): Node {
  const { inPatternBraces } = parser;
  parser.inPatternBraces = false;
  const pattern = parseContents(parser, new Map(), true);
  parser.inPatternBraces = inPatternBraces;
  return pattern;
}

/** What stands at the top of a pattern or in the brackets after a constant: one pattern, a list, or keys. */
function parseContents(parser: Parser, bindings: Bindings, isTop: boolean): Node {
  if (atPatternKey(parser)) return parseHashPatternElements(parser, bindings, null);
  if (parser.at(Tok.StringBegin)) parser.labelStart = parser.start;
  const first = parseListElement(parser, bindings);
  if (parser.at(Tok.LabelEnd)) return parseHashPatternElements(parser, bindings, first);
  return isTop && !parser.at(Tok.Comma) && first.type !== "match_rest" ? first : parseList(parser, bindings, first);
}

function parseList(parser: Parser, bindings: Bindings, first: Node): Node {
  const elements = [first];
  let hasTail = false;
  while (!hasTail && parser.accept(Tok.Comma)) {
    if (STARTS_PATTERN[parser.kind] === 1 || parser.at(Tok.Splat)) elements.push(parseListElement(parser, bindings));
    else hasTail = true;
  }
  const { start } = first;
  const end = parser.previousEnd;
  const rests = elements.filter((element) => element.type === "match_rest");
  const isFind = rests.length === 2 && elements.length > 2 && rests[0] === first && rests[1] === elements.at(-1);
  if (rests.length + Number(hasTail) > (isFind ? 2 : 1)) {
    parser.error("invalid-pattern", "an array pattern has one `*` or trailing comma, or a `*` at each end", start, end);
  }
  if (isFind) parser.since(30, "find patterns", start, end);
  return new (isFind ? FindPatternNode : hasTail ? ArrayPatternWithTailNode : ArrayPatternNode)(start, end, elements);
}

function parseListElement(parser: Parser, bindings: Bindings): Node {
  return parser.at(Tok.Splat) ? parseRest(parser, bindings) : parsePattern(parser, bindings);
}

/** `*`, `*a` or `**a`, from its stars. */
export function parseRest(parser: Parser, bindings: Bindings, stars: Span = parser.take()): Node {
  const target = parser.at(Tok.Identifier) ? parseVariable(parser, bindings) : null;
  return new MatchRestNode(spanStart(stars), parser.previousEnd, target, stars);
}

export function parsePattern(parser: Parser, bindings: Bindings): Node {
  parser.descend();
  const boundBefore = bindings.size;
  let pattern = parseSimplePattern(parser, bindings);
  if (parser.at(Tok.Pipe)) {
    while (parser.at(Tok.Pipe)) {
      const operator = parser.take();
      const right = parseSimplePattern(parser, bindings);
      pattern = new MatchAltNode(pattern.start, right.end, pattern, right, operator);
    }
    if (bindings.size > boundBefore && parser.version >= 33) {
      parser.refuse(
        "invalid-pattern",
        "an alternative pattern cannot bind a variable",
        [...bindings.values()][boundBefore],
      );
    }
  }
  while (parser.at(Tok.Assoc)) {
    const operator = parser.take();
    const target = parseVariable(parser, bindings);
    pattern = new MatchAsNode(pattern.start, target.end, pattern, target, operator);
  }
  parser.depth--;
  return pattern;
}

function parseVariable(parser: Parser, bindings: Bindings): Node {
  const { start, end, value: name } = parser;
  if (!parser.at(Tok.Identifier)) parser.fail("the name of a variable");
  const variable = bind(parser, bindings, new MatchVarNode(start, end, name, span(start, end)));
  parser.state = State.End | State.Label;
  parser.next();
  return variable;
}

export function bind(parser: Parser, bindings: Bindings, variable: MatchVarNode): Node {
  const { name, start, end } = variable;
  declareLocal(parser, name, start, end);
  if (name.startsWith("_") || isMetavariable(name)) return variable;
  if (bindings.has(name)) parser.refuse("duplicate-pattern-name", `this pattern already binds \`${name}\``, variable);
  bindings.set(name, variable);
  return variable;
}

function parseSimplePattern(parser: Parser, bindings: Bindings): Node {
  switch (parser.kind) {
    case Tok.Identifier:
      return parseVariable(parser, bindings);
    case Tok.Constant:
    case Tok.LeadingDoubleColon:
      return parseConstantPattern(parser, bindings);
    case Tok.OpenBracket:
      return parseBracketed(parser, Tok.CloseBracket, () =>
        parseList(parser, bindings, parseListElement(parser, bindings)),
      );
    case Tok.HashBrace:
      return parseHashPattern(parser, bindings);
    case Tok.OpenParen:
      return parseGroup(parser, () => parsePattern(parser, bindings));
    case Tok.Caret:
      return parsePin(parser);
    default:
      return parseValuePattern(parser);
  }
}

/** A list or keys in brackets, which become the node's own. */
function parseBracketed(parser: Parser, closer: Tok, parseInside: () => Node): Writable<ArrayPatternNode> {
  const { start } = parser;
  const outer = enterBracket(parser);
  const open = parser.take();
  const inside = parser.at(closer) ? new ArrayPatternNode(start, start, NO_NODES) : parseInside();
  const pattern = inside as Writable<ArrayPatternNode>;
  pattern.beginSpan = open;
  pattern.endSpan = closeBracket(parser, open, closer, outer);
  pattern.start = start;
  pattern.end = parser.previousEnd;
  return pattern;
}

function parseGroup(parser: Parser, parseInside: (parser: Parser) => Node): Node {
  const { start } = parser;
  const outer = enterBracket(parser);
  const open = parser.take();
  const inside = parseInside(parser);
  const close = closeBracket(parser, open, Tok.CloseParen, outer);
  return new BeginNode(start, spanEnd(close), [inside], open, close);
}

function parseConstantPattern(parser: Parser, bindings: Bindings): Node {
  const { start, end, value } = parser;
  let constant = parser.at(Tok.Constant)
    ? new ConstNode(start, end, null, value, null, parser.take())
    : parseTopConstant(parser);
  while (parser.at(Tok.DoubleColon)) {
    const colons = parser.take();
    const { end: nameEnd, value: name } = parser;
    constant = new ConstNode(
      start,
      nameEnd,
      constant,
      name,
      colons,
      parser.expect(Tok.Constant, "a constant after `::`"),
    );
  }
  if (!parser.at(Tok.CallParen) && !parser.at(Tok.IndexBracket)) return constant;

  const closer = parser.at(Tok.CallParen) ? Tok.CloseParen : Tok.CloseBracket;
  const outer = enterBracket(parser);
  const open = parser.take();
  let pattern = parser.at(closer) ? null : parseContents(parser, bindings, false);
  const close = closeBracket(parser, open, closer, outer);
  pattern ??= new ArrayPatternNode(spanStart(open), spanEnd(close), NO_NODES, open, close);
  return new ConstPatternNode(start, spanEnd(close), constant, pattern, open, close);
}

function parsePin(parser: Parser): Node {
  const { start } = parser;
  const caret = parser.take();
  let value: Node;
  if (parser.at(Tok.Identifier)) {
    value = pinnedLocal(parser);
    parser.next();
  } else {
    if (PINNED_VARIABLES[parser.kind] !== 1 && !parser.at(Tok.OpenParen)) parser.fail("a variable or `(` after `^`");
    parser.since(31, "pins of anything but a local", start, parser.end);
    value = parser.at(Tok.OpenParen) ? parseGroup(parser, parsePinnedExpression) : parsePrimary(parser, Place.Operand);
  }
  return new PinNode(start, value.end, value, caret);
}

function parsePinnedExpression(parser: Parser): Node {
  const expression = parseValueExpression(parser);
  if (parser.at(Tok.Newline)) parser.since(32, "line ends before the `)` of a pin", parser.start, parser.end);
  return expression;
}

function pinnedLocal(parser: Parser): Node {
  const { start, end, value: name, isLocal } = parser;
  const local = readName(parser, name, start, end, isLocal);
  if (local.type === "lvar") return local;
  parser.error("undefined-pin", `there is no local \`${name}\` to pin`, start, end);
  return new LvarNode(start, end, name);
}

function parseLiteral(parser: Parser): Node {
  if (STARTS_PATTERN_VALUE[parser.kind] !== 1) parser.fail("a pattern");
  const isNegative = parser.at(Tok.NumberMinus);
  const literal = parsePrimary(parser, Place.Operand);
  if (isNegative && literal.type === "send")
    parser.refuse("invalid-pattern", "a pattern cannot compute a value", literal);
  return literal;
}

/** A literal, or a range of literals. */
function parseValuePattern(parser: Parser): Node {
  const { start } = parser;
  const left = parser.at(Tok.LeadingDot2) || parser.at(Tok.LeadingDot3) ? null : parseLiteral(parser);
  if (left !== null && !parser.at(Tok.Dot2) && !parser.at(Tok.Dot3)) return left;
  const Range = parser.at(Tok.Dot2) || parser.at(Tok.LeadingDot2) ? IrangeNode : ErangeNode;
  const operator = parser.take();
  const right = left === null || STARTS_PATTERN_VALUE[parser.kind] === 1 ? parseLiteral(parser) : null;
  return new Range(start, parser.previousEnd, left, right, operator);
}
