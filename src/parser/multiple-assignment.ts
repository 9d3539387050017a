import { anyOf } from "../ast/groups.js";
import { MasgnNode, MlhsNode, type Node, SplatNode } from "../ast/nodes.js";
import { GROUPS } from "../ast/schema/schema.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { parseValueList } from "./assignment.js";
import { parseRescueModifier } from "./exceptions.js";
import { type Parser, Place } from "./parser.js";
import { parseSimpleStatement } from "./statements.js";
import { parseTargetOperand, toTarget, Use } from "./targets.js";
import { STARTS_PRIMARY } from "./token-sets.js";

const readsAsTarget = anyOf(
  ...GROUPS.variable,
  ...GROUPS.send,
  "const",
  "index",
  // Grammatical, but refused with a message of their own.
  ...GROUPS.pseudoVariable,
  ...GROUPS.matchReference,
);
const ENDS_TARGETS = tokenSet(Tok.Assign, Tok.In, Tok.CloseParen);

/** Is `first`, read at the start of a statement, the first of several targets? */
export function startsTargetList(parser: Parser, first: Node): boolean {
  if (first !== parser.complete) return parser.at(Tok.Comma) && readsAsTarget(first);
  return first.type === "mlhs";
}

export function parseMultipleAssignment(parser: Parser, first: Node | null): Node {
  const start = first?.start ?? parser.start;
  const targets = parseTargetList(parser, first);
  if (start === parser.bareTargetsStart) {
    parser.accept(Tok.Newline);
    if (parser.at(Tok.CloseParen)) return targets;
  }
  const operator = parser.expect(Tok.Assign, "`=` after the targets of a multiple assignment");
  let value = parseValueList(parser, Place.Command);
  // Before 2.7 the modifier guards the whole statement.
  if (parser.at(Tok.RescueModifier) && value !== parser.complete && parser.version >= 27) {
    value = parseRescueModifier(parser, value, parseSimpleStatement);
  }
  return new MasgnNode(start, value.end, targets, value, operator);
}

/** The variable or variables of a `for` loop. */
export function parseLoopTargets(parser: Parser): Node {
  if (parser.at(Tok.Splat)) return parseTargetList(parser, null);
  const first = parseNestableOperand(parser);
  const isList = parser.at(Tok.Comma) || first.type === "mlhs";
  return isList ? parseTargetList(parser, first) : toTarget(parser, first, Use.Assignment);
}

function parseNestableOperand(parser: Parser): Node {
  return parseTargetOperand(parser, parser.at(Tok.OpenParen) ? Place.Statement : Place.Operand);
}

function toListTarget(parser: Parser, operand: Node): Node {
  return operand.type === "mlhs" ? operand : toTarget(parser, operand, Use.Multiple);
}

/** `a, (b, c), *d`. The first target may have been read already, as an expression. */
function parseTargetList(parser: Parser, first: Node | null): Node {
  if (first?.type === "mlhs" && !parser.at(Tok.Comma)) return first;
  const targets = [first === null ? parseRestTarget(parser) : toListTarget(parser, first)];
  let hasRest = first === null;
  while (parser.accept(Tok.Comma)) {
    if (ENDS_TARGETS[parser.kind] === 1 && !hasRest) break;
    if (parser.at(Tok.Splat)) {
      if (hasRest) parser.error("invalid-assignment", "only one target can take the rest", parser.start, parser.end);
      hasRest = true;
      targets.push(parseRestTarget(parser));
    } else {
      targets.push(toListTarget(parser, parseNestableOperand(parser)));
    }
  }
  return new MlhsNode(targets[0].start, targets[targets.length - 1].end, targets);
}

function parseRestTarget(parser: Parser): Node {
  const { start } = parser;
  const star = parser.take();
  const target = STARTS_PRIMARY[parser.kind] === 1 ? toTarget(parser, parseTargetOperand(parser), Use.Multiple) : null;
  return new SplatNode(start, parser.previousEnd, target, star);
}
