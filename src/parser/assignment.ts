import { AndAsgnNode, ArrayNode, type Node, OpAsgnNode, OrAsgnNode } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { Tok } from "../lexer/tokens.js";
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
  if (parser.at(Tok.RescueModifier) && !isList && value !== parser.completeStatement) {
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
