import { isOperatorAssignment } from "../ast/groups.js";
import { AndAsgnNode, ArrayNode, type Node, OpAsgnNode, OrAsgnNode } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { isPlainVariable } from "../ast/spelling.js";
import { Tok } from "../lexer/tokens.js";
import { type Span, spanStart } from "../source/range.js";
import { parseSplat } from "./arguments.js";
import { parseRescueModifier } from "./exceptions.js";
import { parseOperand, parseValue } from "./expressions.js";
import { type Parser, Place } from "./parser.js";
import { parseSimpleStatement } from "./statements.js";
import { assignTo, toTarget, Use } from "./targets.js";

/** `=` or an operator assignment, after what should be its target. */
export function parseAssignment(parser: Parser, left: Node, place: Place): Node {
  const isPlain = parser.at(Tok.Assign);
  const name = parser.value;
  const target = toTarget(parser, left, isPlain ? Use.Assignment : Use.Update);
  const operator = parser.take();

  const allowsList = isPlain && place === Place.Statement;
  // Prism also lets `a += b c` stand as a condition.
  const allowsCommand = place >= Place.Assigned || (place === Place.Expression && !isPlain && parser.version >= 33);
  const valuePlace = allowsCommand ? Place.Assigned : Place.Operand;
  let value = allowsList ? parseValueList(parser, valuePlace) : parseValue(parser, valuePlace);
  const isList = value.type === "array" && value.beginSpan === null;
  const isStatement = isList || value === parser.complete;
  // The modifier guards the value alone: `a = b rescue c` assigns either.
  // Before 2.4 it guards all of `a = b c` and of `a.b += c`.
  const isGuarded = parser.at(Tok.RescueModifier) && !isList && value !== parser.completeStatement;
  if (parser.version < 24) checkOldChain(parser, value, isPlain, operator);
  if (isGuarded && (parser.version >= 24 || (!isStatement && (isPlain || isPlainVariable(target))))) {
    value = parseRescueModifier(parser, value, isStatement ? parseSimpleStatement : parseFallback);
  }

  const { start } = left;
  let assignment: Node;
  if (isPlain) assignment = assignTo(target, operator, value);
  else if (name === "&&") assignment = new AndAsgnNode(start, value.end, target, value, operator);
  else if (name === "||") assignment = new OrAsgnNode(start, value.end, target, value, operator);
  else assignment = new OpAsgnNode(start, value.end, target, name, value, operator);
  if (isStatement) parser.complete = parser.completeStatement = assignment;
  return assignment;
}

/** Before 2.4 only `=` can pass on the value of a command call: `a = b = c d`. */
function checkOldChain(parser: Parser, value: Node, isPlain: boolean, operator: Span): void {
  if (value !== parser.completeStatement || (isPlain && !isOperatorAssignment(value))) return;
  parser.since(24, "operator assignments in a chain that ends in a command call", spanStart(operator), value.end);
}

export function parseFallback(parser: Parser): Node {
  return parseOperand(parser, Precedence.Defined, Place.Operand);
}

export function parseListItem(parser: Parser, place: Place = Place.Operand): Node {
  return parser.at(Tok.Splat) ? parseSplat(parser) : parseValue(parser, place);
}

/** `a`, or `a, b` and `*a`, which are arrays without brackets. */
export function parseValueList(parser: Parser, firstPlace: Place): Node {
  const first = parseListItem(parser, firstPlace);
  if (first.type !== "splat" && (!parser.at(Tok.Comma) || first === parser.complete)) return first;
  const elements = [first];
  while (parser.accept(Tok.Comma)) elements.push(parseListItem(parser));
  return new ArrayNode(first.start, parser.previousEnd, elements);
}
