import { NOWHERE } from "../ast/node.js";
import { ArgsNode, ForwardArgsNode, type Node, Procarg0Node, ShadowargNode } from "../ast/nodes.js";
import { State } from "../lexer/states.js";
import { Tok } from "../lexer/tokens.js";
import { span, spanEnd } from "../source/range.js";
import { closeBracket, enterBracket } from "./closers.js";
import { Owner, parseParameters, STARTS_PARAMETER, takeParameterName } from "./parameters.js";
import { Context, type Parser } from "./parser.js";
import { recovering } from "./recovery.js";
import { NO_NODES } from "./lists.js";

function noParameters(): Node {
  return new ArgsNode(NOWHERE, NOWHERE, NO_NODES);
}

function atOpenParen({ kind }: Parser): boolean {
  return kind === Tok.CallParen || kind === Tok.SpacedParen || kind === Tok.OpenParen;
}

function parseBareList(parser: Parser, owner: Owner): Node {
  if (STARTS_PARAMETER[parser.kind] !== 1) return noParameters();
  const params = parseParameters(parser, owner, null);
  return new ArgsNode(params[0].start, params[params.length - 1].end, params);
}

function parseParenthesizedList(parser: Parser, owner: Owner): Node {
  const { start } = parser;
  const outer = enterBracket(parser);
  const open = parser.take();
  const isEmpty = parser.at(Tok.CloseParen) || parser.at(Tok.Semicolon);
  const params = isEmpty ? [] : parseParameters(parser, owner, Tok.CloseParen);
  if (owner === Owner.Lambda) parseBlockLocals(parser, params);
  parser.accept(Tok.Newline);
  if (owner === Owner.Method && parser.at(Tok.CloseParen)) {
    // The body may follow at once: `def a() -1 end`.
    parser.state = State.Beg | State.Label;
    parser.commandStart = true;
  }
  const close = closeBracket(parser, open, Tok.CloseParen, outer);
  return new ArgsNode(start, spanEnd(close), params, open, close);
}

export function parseMethodParameters(parser: Parser): Node {
  const list = atOpenParen(parser) ? parseParenthesizedList(parser, Owner.Method) : parseBareList(parser, Owner.Method);
  if (list.type !== "args") return list;
  const { start, end, params, beginSpan, endSpan } = list;
  const last = params.at(-1);
  if (last?.type === "forward_arg" && beginSpan === null)
    parser.since(31, "`...` parameters without parentheses", last.start, end);
  if (last?.type === "forward_arg" && params.some((param) => param.type === "optarg")) {
    parser.since(31, "optional parameters before `...`", last.start, last.end);
  }
  if (beginSpan === null && !parser.atEndOfHead() && !(params.length === 0 && parser.at(Tok.Assign))) {
    parser.fail(params.length === 0 ? "parameters or the end of the line" : "`,` or the end of the line");
  }
  const isLegacyForwarding = params.length === 1 && last?.type === "forward_arg" && !parser.settings.emit.forwardArg;
  return isLegacyForwarding ? new ForwardArgsNode(start, end, beginSpan, endSpan) : list;
}

export function parseLambdaParameters(parser: Parser): Node {
  const { context, scope } = parser;
  scope.hasParameterList = atOpenParen(parser) || STARTS_PARAMETER[parser.kind] === 1;
  if (atOpenParen(parser)) return parseParenthesizedList(parser, Owner.Lambda);
  parser.context |= Context.BlockLimits;
  const list = parseBareList(parser, Owner.Lambda);
  parser.context = context;
  return list;
}

export function parseBlockParameters(parser: Parser): Node {
  return parser.at(Tok.Pipe) ? recovering(parser, parsePipedList) : noParameters();
}

function parsePipedList(parser: Parser): Node {
  const { start } = parser;
  parser.scope.hasParameterList = true;
  const open = parser.take();
  const params = STARTS_PARAMETER[parser.kind] === 1 ? parseParameters(parser, Owner.Block, Tok.Pipe) : [];
  // `|a|` takes an array whole, where `|a,|` takes its first element.
  const isSole = params.length === 1 && params[0].end === parser.previousEnd;
  if (isSole && parser.settings.emit.procarg0) params[0] = toSoleParameter(parser, params[0]);
  parseBlockLocals(parser, params);
  if (parser.at(Tok.Pipe)) parser.commandStart = true;
  const close = parser.expect(Tok.Pipe, "`,` or `|` after the block's parameter");
  const end = spanEnd(close);
  // Before 2.7 `||` is one token.
  if (parser.version < 27 && end - start === "||".length)
    return new ArgsNode(start, end, params, span(start, end), span(start, end));
  return new ArgsNode(start, end, params, open, close);
}

function toSoleParameter(parser: Parser, param: Node): Node {
  const { start, end } = param;
  if (param.type === "mlhs")
    return new Procarg0Node(start, end, null, param.targets, null, param.beginSpan, param.endSpan);
  if (param.type !== "arg") return param;
  if (parser.settings.emit.argInsideProcarg0) return new Procarg0Node(start, end, null, [param]);
  return new Procarg0Node(start, end, param.name, NO_NODES, span(start, end));
}

/** The `; b, c` of `|a; b, c|`. */
function parseBlockLocals(parser: Parser, params: Node[]): void {
  parser.accept(Tok.Newline);
  if (!parser.accept(Tok.Semicolon)) return;
  do {
    const { start, end } = parser;
    params.push(new ShadowargNode(start, end, takeParameterName(parser)));
  } while (parser.accept(Tok.Comma));
  parser.accept(Tok.Newline);
}
