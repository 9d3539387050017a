import {
  ArgNode,
  BlockargNode,
  BlocknilargNode,
  ForwardArgNode,
  KwargNode,
  KwnilargNode,
  KwoptargNode,
  KwrestargNode,
  MlhsNode,
  type Node,
  OptargNode,
  RestargNode,
} from "../ast/nodes.js";
import { Rank, RANKS } from "../ast/parameter-order.js";
import { isMetavariable } from "../lexer/metavariables.js";
import { isConstantName } from "../lexer/names.js";
import { Anonymous } from "../lexer/scope.js";
import { State } from "../lexer/states.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { span, spanEnd } from "../source/range.js";
import { parsePostfix } from "./calls.js";
import { closeBracket, enterBracket } from "./closers.js";
import { parseValue } from "./expressions.js";
import { type Parser, Place } from "./parser.js";
import { parsePrimary } from "./primaries.js";
import { STARTS_OPERAND, STARTS_PRIMARY } from "./token-sets.js";
import { refuseReservedName } from "./variables.js";
import { requireValue } from "./void-values.js";
import { trimmed } from "./lists.js";

export const enum Owner {
  Method,
  Block,
  Lambda,
}

const UNFIT_NAMES: ReadonlyMap<Tok, string> = new Map([
  [Tok.Constant, "a constant"],
  [Tok.InstanceVariable, "an instance variable"],
  [Tok.ClassVariable, "a class variable"],
  [Tok.GlobalVariable, "a global variable"],
  [Tok.MethodName, "a name that ends in `?`, `!` or `=`"],
]);

const NAMES = [Tok.Identifier, ...UNFIT_NAMES.keys()];
const STARTS_NAME = tokenSet(...NAMES);
export const STARTS_PARAMETER = tokenSet(
  ...[...NAMES, Tok.Label, Tok.OpenParen, Tok.Dot3, Tok.LeadingDot3],
  ...[Tok.Splat, Tok.Star, Tok.DoubleSplat, Tok.Power, Tok.BlockPass, Tok.Ampersand],
);

/** One or more parameters. `closer` is the bracket or `|` after them, if there is one. */
export function parseParameters(parser: Parser, owner: Owner, closer: Tok | null): Node[] {
  const params: Node[] = [];
  let reached = Rank.Leading;
  for (;;) {
    const param = parseParameter(parser, owner, closer);
    reached = checkOrder(parser, param, reached, params.at(-1));
    params.push(param);
    if (!parser.at(Tok.Comma)) return trimmed(params);
    const comma = parser.take();
    const endsBlockList = owner === Owner.Block && (parser.at(Tok.Pipe) || parser.at(Tok.Semicolon));
    if (endsBlockList && reached === Rank.Leading) return params;
    if (owner === Owner.Method && parser.kind === closer && reached !== Rank.Block) {
      parser.since(41, "trailing commas after a method's parameters", spanEnd(comma) - 1, spanEnd(comma));
      return params;
    }
  }
}

function rankOf({ type }: Node, reached: Rank): Rank {
  // `...` takes the rest, the keywords and the block, so it stands where the first of those would.
  const rank = type === "forward_arg" ? Rank.Rest : (RANKS.get(type) as Rank);
  return rank === Rank.Leading && reached !== Rank.Leading ? Rank.Trailing : rank;
}

function checkOrder(parser: Parser, param: Node, reached: Rank, previous: Node | undefined): Rank {
  if (param.type === "arg" && isMetavariable(param.name)) return reached;
  const rank = rankOf(param, reached);
  const isSingular = rank === Rank.Rest || rank >= Rank.KeywordRest;
  const followsKeywords = param.type === "kwnilarg" && reached === Rank.Keyword;
  if (previous !== undefined && (rank < reached || (rank === reached && isSingular) || followsKeywords)) {
    parser.refuse(
      "parameter-order",
      `this parameter cannot follow \`${parser.textOf(previous).split("\n")[0]}\``,
      param,
    );
  }
  return param.type === "forward_arg" ? Rank.Block : Math.max(rank, reached);
}

function parseParameter(parser: Parser, owner: Owner, closer: Tok | null): Node {
  switch (parser.kind) {
    case Tok.Label:
      return parseKeyword(parser, owner, closer);
    case Tok.OpenParen:
      return parseDestructuring(parser);
    case Tok.Splat:
    case Tok.Star:
      return parsePrefixed(parser, RestargNode, Anonymous.Rest);
    case Tok.DoubleSplat:
    case Tok.Power:
      return parsePrefixed(parser, KwrestargNode, Anonymous.KeywordRest);
    case Tok.BlockPass:
    case Tok.Ampersand:
      return parsePrefixed(parser, BlockargNode, Anonymous.Block);
    case Tok.Dot3:
    case Tok.LeadingDot3:
      return parseForwarding(parser, owner);
    default:
      return parsePositional(parser, owner);
  }
}

function declareParameter(parser: Parser, name: string, start: number, end: number): void {
  checkParameterName(parser, name, start, end);
  parser.scope.declareOwn(name);
}

function checkParameterName(parser: Parser, name: string, start: number, end: number): void {
  refuseReservedName(parser, name, start, end);
  if (parser.scope.owns(name) && !name.startsWith("_") && !isMetavariable(name)) {
    parser.error("duplicate-parameter", `there is already a parameter named \`${name}\``, start, end);
  }
}

export function takeParameterName(parser: Parser): string {
  const { kind, start, end, value: name } = parser;
  if (STARTS_NAME[kind] !== 1) parser.fail("a parameter");
  if (kind === Tok.Identifier) declareParameter(parser, name, start, end);
  else parser.error("invalid-parameter", `a parameter cannot be ${UNFIT_NAMES.get(kind)}`, start, end);
  parser.next();
  return name;
}

function parsePositional(parser: Parser, owner: Owner): Node {
  const { start, end } = parser;
  const name = takeParameterName(parser);
  if (!parser.at(Tok.Assign)) return new ArgNode(start, end, name);
  // To Ruby 2.0 the second `b` of `def a(b = b)` is a call.
  const isDeclaredLate = parser.version < 21;
  if (isDeclaredLate) parser.scope.forget(name);
  const operator = parser.take();
  const value = parseDefault(parser, owner, name);
  if (isDeclaredLate) parser.scope.declareOwn(name);
  return new OptargNode(start, value.end, name, value, span(start, end), operator);
}

function parseDefault(parser: Parser, owner: Owner, name: string): Node {
  parser.scope.defaulting = name;
  const value = owner === Owner.Block ? parseBlockDefault(parser) : parseValue(parser);
  parser.scope.defaulting = null;
  return value;
}

/** Between `|` and `|` a default has no operators, since one of them is `|`. */
function parseBlockDefault(parser: Parser): Node {
  if (STARTS_PRIMARY[parser.kind] !== 1) parser.fail("a default without operators, or one in parentheses");
  parser.descend();
  const value = parsePostfix(parser, parsePrimary(parser, Place.Operand), Place.Operand);
  parser.depth--;
  if ("form" in value && value.form === "endless")
    parser.refuse("invalid-parameter", "this default needs parentheses", value);
  return requireValue(parser, value);
}

function parseKeyword(parser: Parser, owner: Owner, closer: Tok | null): Node {
  const { start, end, value: name } = parser;
  const isConstant = isConstantName(parser, name, start);
  if (isConstant || /[?!]$/.test(name)) {
    const unfit = UNFIT_NAMES.get(isConstant ? Tok.Constant : Tok.MethodName);
    parser.error("invalid-parameter", `a parameter cannot be ${unfit}`, start, end);
  }
  checkParameterName(parser, name, start, end - 1);
  // To Ripper and to Ruby 2.0 the second `b` of `def a(b: b)` is a call.
  const isDeclaredLate = parser.settings.ripper || parser.version < 21;
  if (!isDeclaredLate) parser.scope.declareOwn(name);
  // Ruby 2.0 has no required keywords, so it looks for the default on the next line.
  parser.nextAfterLabel(owner === Owner.Method && closer === null && parser.version >= 21);
  const value = STARTS_OPERAND[parser.kind] === 1 ? parseDefault(parser, owner, name) : null;
  if (isDeclaredLate) parser.scope.declareOwn(name);

  const nameSpan = span(start, end - 1);
  if (value !== null) return new KwoptargNode(start, value.end, name, value, nameSpan);
  parser.since(21, "required keyword parameters", start, end);
  return new KwargNode(start, end, name, nameSpan);
}

type Prefixed = typeof RestargNode | typeof KwrestargNode | typeof BlockargNode;

/** `*a`, `**a` or `&a`, with a name, with none, or with `nil`. */
function parsePrefixed(parser: Parser, Parameter: Prefixed, kind: Anonymous | null): Node {
  const { start, end } = parser;
  parser.next();
  const nameEnd = parser.end;
  const nameSpan = span(parser.start, nameEnd);
  if (STARTS_NAME[parser.kind] === 1) return new Parameter(start, nameEnd, takeParameterName(parser), nameSpan);
  if (Parameter !== RestargNode && parser.accept(Tok.Nil)) {
    if (kind === Anonymous.KeywordRest) {
      parser.since(27, "`**nil` parameters", start, nameEnd);
      return new KwnilargNode(start, nameEnd, nameSpan);
    }
    parser.since(41, "`&nil` parameters", start, nameEnd);
    return new BlocknilargNode(start, nameEnd, nameSpan);
  }
  if (kind === Anonymous.Block) parser.since(31, "anonymous block parameters", start, end);
  parser.scope.anonymous |= kind ?? 0;
  return new Parameter(start, end, null);
}

function parseForwarding(parser: Parser, owner: Owner): Node {
  const { start, end } = parser;
  if (owner !== Owner.Method)
    parser.error("invalid-forwarding", "only a method can have a `...` parameter", start, end);
  parser.since(27, "`...` parameters", start, end);
  parser.scope.anonymous |= Anonymous.All;
  // Unlike a range, `def a ...` ends with its line.
  parser.state = State.EndArg;
  parser.next();
  return new ForwardArgNode(start, end);
}

/** `(a, (b, *c))` */
function parseDestructuring(parser: Parser): Node {
  const { start } = parser;
  parser.descend();
  const outer = enterBracket(parser);
  const open = parser.take();
  const targets: Node[] = [];
  let hasRest = false;
  do {
    const { start: nameStart, end: nameEnd } = parser;
    if (parser.at(Tok.OpenParen)) {
      targets.push(parseDestructuring(parser));
    } else if (parser.at(Tok.Splat) && !hasRest) {
      hasRest = true;
      targets.push(parsePrefixed(parser, RestargNode, null));
    } else {
      targets.push(new ArgNode(nameStart, nameEnd, takeParameterName(parser)));
    }
  } while (parser.accept(Tok.Comma));
  const close = closeBracket(parser, open, Tok.CloseParen, outer);
  parser.depth--;
  return new MlhsNode(start, spanEnd(close), targets, open, close);
}
