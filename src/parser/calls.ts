import {
  CbaseNode,
  ConstNode,
  CsendNode,
  IndexNode,
  type Node,
  SendNode,
  SuperNode,
  YieldNode,
  ZsuperNode,
} from "../ast/nodes.js";
import { Char } from "../lexer/characters.js";
import { isMetavariable } from "../lexer/metavariables.js";
import { Tok } from "../lexer/tokens.js";
import { span, type Span, spanEnd, spanStart } from "../source/range.js";
import { atMethodName } from "./aliases.js";
import { parseArguments, refuseBlockPass, withKeywords } from "./arguments.js";
import { atBlock, parseBlock } from "./blocks.js";
import { closeBracket, enterBracket } from "./closers.js";
import { checkYield } from "./jumps.js";
import { Context, type Parser, Place, type Writable } from "./parser.js";
import { STARTS_ARGUMENT } from "./token-sets.js";
import { readName } from "./variables.js";
import { requireValue } from "./void-values.js";
import { NO_NODES } from "./lists.js";

type Call = SendNode | CsendNode | SuperNode | YieldNode;

function atCommandArguments(parser: Parser, place: Place): boolean {
  return place !== Place.Operand && STARTS_ARGUMENT[parser.kind] === 1;
}

/** Does what follows a name make it a call, even if it is a local or a constant? */
function atCallSuffix(parser: Parser, place: Place): boolean {
  return parser.at(Tok.CallParen) || atCommandArguments(parser, place) || atBlock(parser);
}

export function parseIdentifier(parser: Parser, place: Place): Node {
  const { kind, start, end, value: name, isLocal } = parser;
  const selector = parser.take();
  // `it = 1` declares a local; it does not read the block's parameter.
  const isAssigned = !isLocal && (parser.at(Tok.Assign) || parser.at(Tok.OperatorAssign));
  if (kind === Tok.Identifier && !isAssigned && !atCallSuffix(parser, place))
    return readName(parser, name, start, end, isLocal);
  return finishCall(parser, new SendNode(start, end, null, name, NO_NODES, null, selector), place);
}

/** `A` or the `B` of `A::B`, which is a method if arguments or a block follow. */
export function parseConstant(parser: Parser, scope: Node | null, colons: Span | null, place: Place): Node {
  const { end, value: name } = parser;
  const start = scope === null ? parser.start : scope.start;
  const nameSpan = parser.take();
  // Ruby's grammar has `A::B { }` among the command calls, and no `A::B do … end` at all.
  const isBlockCommand = scope !== null && atBlock(parser);
  const isCall = isBlockCommand ? place !== Place.Operand && !parser.at(Tok.Do) : atCallSuffix(parser, place);
  if (!isCall) return new ConstNode(start, end, scope, name, colons, nameSpan);
  if (isBlockCommand) parser.since(33, "blocks right after a scoped constant", start, end);
  const call = finishCall(parser, new SendNode(start, end, scope, name, NO_NODES, colons, nameSpan), place);
  return isBlockCommand ? (parser.complete = call) : call;
}

export function parseTopConstant(parser: Parser): Node {
  const root = new CbaseNode(parser.start, parser.end);
  const colons = parser.take();
  const { end, value: name } = parser;
  const isPatternName = parser.at(Tok.Identifier) && isMetavariable(name);
  const nameSpan = isPatternName ? parser.take() : parser.expect(Tok.Constant, "a constant after `::`");
  return new ConstNode(root.start, end, root, name, colons, nameSpan);
}

export function parseSuper(parser: Parser, place: Place): Node {
  const { start, end } = parser;
  const keyword = parser.take();
  if (parser.at(Tok.CallParen) || atCommandArguments(parser, place)) {
    return finishCall(parser, new SuperNode(start, end, NO_NODES, keyword), place);
  }
  const call = new ZsuperNode(start, end, keyword);
  return atBlock(parser) ? parseBlock(parser, call) : call;
}

export function parseYield(parser: Parser, place: Place): Node {
  const { start, end } = parser;
  const keyword = parser.take();
  checkYield(parser, keyword);
  const call = new YieldNode(start, end, NO_NODES, keyword);
  if (parser.at(Tok.CallParen)) parseParenthesizedArguments(parser, call);
  else if (atCommandArguments(parser, place)) parseCommandArguments(parser, call);
  refuseBlockPass(parser, call.args, keyword);
  return call;
}

function parseParenthesizedArguments(parser: Parser, call: Writable<Call>): void {
  const outer = enterBracket(parser);
  const open = parser.take();
  // `yield(a,)` is the one such list that cannot end in a comma.
  const closer = call.type === "yield" ? null : Tok.CloseParen;
  if (!parser.at(Tok.CloseParen)) call.args = withKeywords(parser, parseArguments(parser, closer, Place.Argument));
  call.beginSpan = open;
  call.endSpan = closeBracket(parser, open, Tok.CloseParen, outer);
  call.end = parser.previousEnd;
}

function parseCommandArguments(parser: Parser, call: Writable<Call>): void {
  const { context } = parser;
  parser.context |= Context.CommandArguments;
  call.args = withKeywords(parser, parseArguments(parser, null, Place.Argument));
  parser.context = context;
  call.end = parser.previousEnd;
  parser.complete = call;
}

/** Reads the arguments and the block that follow the name of `call`. */
function finishCall(parser: Parser, call: Call, place: Place): Node {
  if (parser.at(Tok.CallParen)) {
    parseParenthesizedArguments(parser, call);
  } else if (atCommandArguments(parser, place)) {
    parseCommandArguments(parser, call);
    const takesBlock = parser.at(Tok.Do) ? place >= Place.Command : endsInBracket(parser);
    return takesBlock && atBlock(parser) ? (parser.complete = parseBlock(parser, call)) : call;
  }
  return atBlock(parser) ? parseBlock(parser, call) : call;
}

/** Braces go to a command call only after its `(b)`, and before 2.5 after `[b]` and `{}` too. */
function endsInBracket({ spacedParenEnd, previousEnd, version, codes }: Parser): boolean {
  if (spacedParenEnd === previousEnd) return true;
  return version < 25 && (codes[previousEnd - 1] === Char.CloseBracket || codes[previousEnd - 1] === Char.CloseBrace);
}

/** The chain of `.a`, `::A` and `[a]` after a primary. */
export function parsePostfix(parser: Parser, primary: Node, place: Place): Node {
  let node = primary;
  // After `a b do … end` calls may go on, but the whole stays a command call.
  let isCommand = false;
  for (;;) {
    const { kind } = parser;
    const isDot = kind === Tok.Dot || kind === Tok.SafeDot || kind === Tok.DoubleColon;
    if (!isDot && kind !== Tok.IndexBracket) return node;
    if (node === parser.complete) {
      if (!isDot || !("call" in node ? isCommand || hasArguments(node.call) : isCommand && !hasCommandArguments(node)))
        return node;
      isCommand = true;
    }
    requireValue(parser, node);
    node = isDot ? parseMember(parser, node, place) : parseIndex(parser, node);
    if (isCommand) parser.complete = node;
  }
}

function hasArguments(call: Node): boolean {
  return "args" in call && call.args.length > 0;
}

function hasCommandArguments(node: Node): boolean {
  return (node.type === "send" || node.type === "csend") && node.args.length > 0 && node.beginSpan === null;
}

function parseMember(parser: Parser, receiver: Node, place: Place): Node {
  const { kind } = parser;
  const dot = parser.take();
  if (kind === Tok.DoubleColon && parser.at(Tok.Constant)) return parseConstant(parser, receiver, dot, place);
  // `a.()` is `a.call()`.
  const isNamed = !parser.at(Tok.CallParen);
  if (isNamed && !atMethodName(parser)) parser.fail(`a method name after \`${parser.textOf(dot)}\``);
  const { start } = receiver;
  const { end } = parser;
  const name = isNamed ? parser.value : "call";
  const selector = isNamed ? parser.take() : null;
  const call =
    kind === Tok.SafeDot
      ? new CsendNode(start, end, receiver, name, NO_NODES, dot, selector)
      : new SendNode(start, end, receiver, name, NO_NODES, dot, selector);
  return finishCall(parser, call, place);
}

function parseIndex(parser: Parser, receiver: Node): Node {
  const outer = enterBracket(parser);
  const open = parser.take();
  const isEmpty = parser.at(Tok.CloseBracket);
  const args = isEmpty ? NO_NODES : withKeywords(parser, parseArguments(parser, Tok.CloseBracket, Place.Argument));
  const close = closeBracket(parser, open, Tok.CloseBracket, outer);
  const end = spanEnd(close);
  const call = parser.settings.emit.index
    ? new IndexNode(receiver.start, end, receiver, args, open, close)
    : new SendNode(receiver.start, end, receiver, "[]", args, null, span(spanStart(open), end));
  if (!atBlock(parser) || (parser.version < 25 && (parser.context & Context.CommandArguments) !== 0)) return call;
  parser.since(25, "blocks after an index", parser.start, parser.end);
  return parseBlock(parser, call);
}
