import { BeginNode, DefinedNode, type Node, SendNode } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { Tok } from "../lexer/tokens.js";
import { type Span, spanEnd, spanStart } from "../source/range.js";
import { closeBracket, enterBracket } from "./closers.js";
import { toCondition } from "./conditions.js";
import { parseExpression, parseOperand } from "./expressions.js";
import { Context, type Parser, Place } from "./parser.js";
import { requireValue } from "./void-values.js";
import { NO_NODES } from "./lists.js";

export function negation(parser: Parser, operator: Span, operand: Node): Node {
  return new SendNode(spanStart(operator), operand.end, toCondition(parser, operand), "!", NO_NODES, null, operator);
}

export function parseBang(parser: Parser, place: Place): Node {
  const operator = parser.take();
  // `!a b` negates a command call, but only where `not` could stand.
  const allowsCommand = (place === Place.Expression || place === Place.Statement) && !parser.at(Tok.Bang);
  const operand = parseOperand(parser, Precedence.Unary, allowsCommand ? Place.Command : Place.Operand);
  const node = negation(parser, operator, operand);
  return operand === parser.complete ? (parser.complete = node) : node;
}

export function parseUnary(parser: Parser, name: string, precedence: Precedence): Node {
  const { start } = parser;
  const operator = parser.take();
  const operand = requireValue(parser, parseOperand(parser, precedence, Place.Operand));
  return new SendNode(start, operand.end, operand, name, NO_NODES, null, operator);
}

/** `not(a)` and `not()`. */
export function parseParenthesizedNot(parser: Parser): Node {
  const { start } = parser;
  const keyword = parser.take();
  const outer = enterBracket(parser);
  const open = parser.expect(Tok.CallParen, "`(`: here `not` needs parentheses around its operand");
  const operand = parser.at(Tok.CloseParen) ? null : toCondition(parser, parseExpression(parser, Place.Expression));
  const close = closeBracket(parser, open, Tok.CloseParen, outer);
  if (operand !== null) return new SendNode(start, spanEnd(close), operand, "!", NO_NODES, null, keyword, open, close);
  return negation(parser, keyword, new BeginNode(spanStart(open), spanEnd(close), NO_NODES, open, close));
}

export function parseDefined(parser: Parser): Node {
  const { start, context } = parser;
  const keyword = parser.take();
  parser.accept(Tok.Newline);
  parser.context |= Context.Defined;
  if (!parser.at(Tok.CallParen)) {
    const value = parseOperand(parser, Precedence.Defined, Place.Operand);
    parser.context = context;
    return new DefinedNode(start, value.end, value, keyword);
  }
  enterBracket(parser);
  const open = parser.take();
  const value = parseExpression(parser, Place.Expression);
  const close = closeBracket(parser, open, Tok.CloseParen, context);
  return new DefinedNode(start, spanEnd(close), value, keyword, open, close);
}
