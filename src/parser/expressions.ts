import { capturedLocals, staticText } from "../ast/scopes/captures.js";
import {
  AndNode,
  ErangeNode,
  IfNode,
  IrangeNode,
  MatchWithLvasgnNode,
  type Node,
  OrNode,
  SendNode,
} from "../ast/nodes.js";
import { BINARY_OPERATORS, type BinaryOperator, Precedence } from "../ast/precedence.js";
import { Char } from "../lexer/characters.js";
import { Tok } from "../lexer/tokens.js";
import { type Span, spanEnd, spanStart } from "../source/range.js";
import { parseAssignment } from "./assignment.js";
import { parsePostfix } from "./calls.js";
import { toCondition } from "./conditions.js";
import { Context, type Parser, Place } from "./parser.js";
import { parsePatternTest } from "./patterns.js";
import { parsePrimary } from "./primaries.js";
import { STARTS_OPERAND } from "./token-sets.js";
import { negation } from "./unary.js";
import { requireValue } from "./void-values.js";

/** In the order of `Tok`, from `Dot2` on. */
const OPERATOR_TEXTS = ".. ... || && <=> == === != =~ !~ < <= > >= | ^ & << >> + - * / % **".split(" ");
const OPERATORS = Array.from({ length: Tok.Count }, (_, kind) => {
  return BINARY_OPERATORS.get(OPERATOR_TEXTS[kind - Tok.Dot2]) ?? null;
});

/** Operands joined by `and` and `or`. */
export function parseExpression(parser: Parser, place: Place): Node {
  return finishExpression(
    parser,
    atLooseNot(parser) ? parseLooseNot(parser) : parseOperand(parser, Precedence.Defined, place),
  );
}

/** Goes on from the first operand of an expression. */
export function finishExpression(parser: Parser, first: Node): Node {
  let left = withPatternTest(parser, first);
  while ((parser.at(Tok.And) || parser.at(Tok.Or)) && left !== parser.completeStatement) {
    const Logical = parser.at(Tok.And) ? AndNode : OrNode;
    requireLeftValue(parser, left);
    const operator = parser.take();
    const right = parseNegatable(parser);
    left = new Logical(left.start, right.end, left, right, "keyword", operator);
  }
  return left;
}

/** `not(a)` is a primary, but `not a` reaches as far as `and`. */
export function atLooseNot(parser: Parser): boolean {
  return parser.at(Tok.Not) && parser.codes[parser.end] !== Char.OpenParen;
}

export function parseLooseNot(parser: Parser): Node {
  parser.descend();
  const keyword = parser.take();
  parser.accept(Tok.Newline);
  const operand = parseNegatable(parser);
  parser.depth--;
  return (parser.complete = negation(parser, keyword, operand));
}

function parseNegatable(parser: Parser): Node {
  return atLooseNot(parser)
    ? parseLooseNot(parser)
    : withPatternTest(parser, parseOperand(parser, Precedence.Defined, Place.Expression));
}

function withPatternTest(parser: Parser, operand: Node): Node {
  const isTested = (parser.at(Tok.In) || parser.at(Tok.Assoc)) && operand !== parser.complete;
  return isTested ? parsePatternTest(parser, operand) : operand;
}

/** Anything that can be an argument, and has a value. */
export function parseValue(parser: Parser, place: Place = Place.Operand): Node {
  return requireValue(parser, parseOperand(parser, Precedence.Defined, place));
}

/** An expression whose operators bind at least as tightly as `lowest`. */
export function parseOperand(parser: Parser, lowest: Precedence, place: Place): Node {
  parser.descend();
  const operand = parseOperators(parser, parsePostfix(parser, parsePrimary(parser, place), place), lowest, place);
  parser.depth--;
  return operand;
}

/** Goes on from an operand with an assignment to it, and binary operators. */
export function parseOperators(parser: Parser, operand: Node, lowest: Precedence, place: Place): Node {
  let left = operand;
  // An assignment binds tightly on its left, whatever came before: `a + b = c` is `a + (b = c)`.
  if ((parser.at(Tok.Assign) || parser.at(Tok.OperatorAssign)) && left !== parser.complete && left.type !== "mlhs") {
    left = parseAssignment(parser, left, place);
  }
  while (left !== parser.complete) {
    const operator = OPERATORS[parser.kind];
    if (operator !== null && operator.precedence >= lowest) left = parseBinary(parser, left, operator);
    else if (parser.at(Tok.Question) && lowest <= Precedence.Ternary) left = parseTernary(parser, left);
    else break;
  }
  return left;
}

function parseBinary(parser: Parser, left: Node, { precedence, associativity }: BinaryOperator): Node {
  const { kind, value: name } = parser;
  requireLeftValue(parser, left);
  const operator = parser.take();
  if (precedence === Precedence.Range) return parseRangeEnd(parser, left, operator, kind === Tok.Dot2);

  const right = parseOperand(parser, associativity === "right" ? precedence : precedence + 1, Place.Operand);
  if (associativity === "none") refuseChain(parser, operator, precedence);
  if (kind === Tok.LogicalAnd) return new AndNode(left.start, right.end, left, right, null, operator);
  if (kind === Tok.LogicalOr) return new OrNode(left.start, right.end, left, right, null, operator);
  requireValue(parser, right);
  if (kind === Tok.Match && left.type === "regexp" && isStatic(parser, left.parts)) {
    for (const local of capturedLocals(left)) parser.scope.declare(local);
    return new MatchWithLvasgnNode(left.start, right.end, left, right, operator);
  }
  return new SendNode(left.start, right.end, left, name, [right], null, operator);
}

/** Before 3.3 an interpolation of mere strings still leaves a regexp that is known without running it. */
function isStatic({ version }: Parser, parts: readonly Node[]): boolean {
  return version < 33 ? staticText(parts) !== null : parts.every((part) => part.type === "str");
}

/** In a chain of `&&` the leftmost operand was checked when its own operator was read. */
function requireLeftValue(parser: Parser, left: Node): void {
  if (parser.lastJump >= left.start && left.type !== "and" && left.type !== "or") requireValue(parser, left);
}

function refuseChain(parser: Parser, operator: Span, precedence: Precedence): void {
  const isLeadingRange = precedence === Precedence.Range && (parser.at(Tok.LeadingDot2) || parser.at(Tok.LeadingDot3));
  if (OPERATORS[parser.kind]?.precedence !== precedence && !isLeadingRange) return;
  parser.syntaxError("non-associative", `it cannot follow \`${parser.textOf(operator)}\` without parentheses`);
}

/** What follows `..` or `...`. Either end may be missing, but not both. */
export function parseRangeEnd(parser: Parser, left: Node | null, operator: Span, isInclusive: boolean): Node {
  const start = left?.start ?? spanStart(operator);
  if (!isInclusive && parser.settings.warnings) warnOfRangeAtLineEnd(parser, operator);
  const hasEnd = left === null || STARTS_OPERAND[parser.kind] === 1;
  const right = hasEnd ? requireValue(parser, parseOperand(parser, Precedence.Range + 1, Place.Operand)) : null;
  if (left === null) parser.since(27, "ranges without a beginning", start, spanEnd(operator));
  else if (right === null) parser.since(26, "ranges without an end", start, spanEnd(operator));
  refuseChain(parser, operator, Precedence.Range);
  parser.lastConditionLiteral = spanStart(operator);
  return new (isInclusive ? IrangeNode : ErangeNode)(start, right?.end ?? spanEnd(operator), left, right, operator);
}

function warnOfRangeAtLineEnd(parser: Parser, operator: Span): void {
  const end = spanEnd(operator);
  const isEnclosed = parser.openBrackets > 0 || (parser.context & (Context.AwaitsParen | Context.AwaitsBrace)) !== 0;
  if (isEnclosed || !/^\s*(#|\n|$)/.test(parser.text.slice(end, parser.end))) return;
  const message = "`...` at the end of a line takes the next line as its end; add parentheses";
  parser.warn("range-at-line-end", message, spanStart(operator), end);
}

function parseTernary(parser: Parser, test: Node): Node {
  const condition = toCondition(parser, test);
  const question = parser.take();
  const ifTrue = parseOperand(parser, Precedence.Defined, Place.Operand);
  parser.accept(Tok.Newline);
  const colon = parser.expect(Tok.Colon, "the `:` of the conditional operator");
  const ifFalse = parseOperand(parser, Precedence.Ternary, Place.Operand);
  return new IfNode(
    test.start,
    ifFalse.end,
    condition,
    ifTrue,
    ifFalse,
    "ternary",
    null,
    null,
    null,
    null,
    question,
    colon,
  );
}
