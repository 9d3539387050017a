import {
  CaseMatchNode,
  CaseNode,
  EmptyElseNode,
  ForNode,
  IfGuardNode,
  IfNode,
  InPatternNode,
  type Node,
  UnlessGuardNode,
  UntilNode,
  WhenNode,
  WhileNode,
} from "../ast/nodes.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { span, type Span, spanEnd, spanStart } from "../source/range.js";
import { parseListItem } from "./assignment.js";
import { closeBody } from "./closers.js";
import { toCondition } from "./conditions.js";
import { parseExpression, parseValue } from "./expressions.js";
import { parseLoopTargets } from "./multiple-assignment.js";
import { Context, type Parser, Place, type Writable } from "./parser.js";
import { enterPattern, parseTopPattern } from "./patterns.js";
import { recovering, skipStatement } from "./recovery.js";
import { NO_CLAUSES, parseStatements, sequence } from "./statements.js";
import { atSequenceMetavariable } from "./variables.js";
import { requireValue } from "./void-values.js";

const IF_CLAUSES = tokenSet(Tok.Elsif, Tok.Else);
const UNLESS_CLAUSES = tokenSet(Tok.Else);
const WHEN_CLAUSES = tokenSet(Tok.When, Tok.Else);
const IN_CLAUSES = tokenSet(Tok.In, Tok.Else);

function parseCondition(parser: Parser): Node {
  return toCondition(parser, parseExpression(parser, Place.Expression));
}

export function parseValueExpression(parser: Parser): Node {
  return requireValue(parser, parseExpression(parser, Place.Expression));
}

/** Steps inside a construct that closes with `end`. Gives the context to hand to `closeWithEnd`. */
export function awaitEnd(parser: Parser, added: Context = Context.None): number {
  const outer = parser.context;
  parser.context = (outer & ~Context.NoBraceBlock) | Context.AwaitsEnd | added;
  return outer;
}

export function closeWithEnd(parser: Parser, keyword: Span, outer: number): Span | null {
  parser.context = outer;
  return closeBody(parser, keyword, Tok.End);
}

/** Takes the line end, `;` or `word` that ends the head of a clause. Gives its range, unless it is a line end. */
export function endHead(parser: Parser, word: Tok.Then | Tok.Do, head: Node | null): Span | null {
  // The end of a tag reads as a `;` too.
  const isWritten = parser.at(Tok.Semicolon) && parser.source.text[parser.start] === ";";
  const semicolon = isWritten ? span(parser.start, parser.end) : null;
  if (parser.atTerminator()) {
    parser.next();
    return word === Tok.Then && parser.at(Tok.Then) ? parser.take() : semicolon;
  }
  if (parser.at(word)) return parser.take();
  if (head?.type !== "error" && !parser.atEndOfHead()) {
    parser.syntaxError("unexpected-token", `expected \`${word === Tok.Then ? "then" : "do"}\` or the end of the line`);
    skipStatement(parser, head?.start ?? parser.start, 0);
  }
  return null;
}

/** The body of an `if` or `while` may hold `do` blocks even in a command call's argument. That of a `case` may not. */
function parseBranch(parser: Parser, opener: Span, clauses: Uint8Array): Node | null {
  parser.context &= ~Context.CommandArguments;
  return sequence(parseStatements(parser, opener, clauses));
}

/** `if`, `unless` or `elsif`, with its condition and body. */
export function parseIfClause(parser: Parser, opener: Span): IfNode {
  const { start, kind } = parser;
  const keyword = parser.take();
  const condition = recovering(parser, parseCondition);
  const then = endHead(parser, Tok.Then, condition);
  const body = parseBranch(parser, opener, kind === Tok.Unless ? UNLESS_CLAUSES : IF_CLAUSES);
  const end = body?.end ?? (then === null ? condition.end : spanEnd(then));
  return new IfNode(start, end, condition, body, null, kind === Tok.Elsif ? "elsif" : null, keyword, then);
}

export function parseIf(parser: Parser): Node {
  const isUnless = parser.at(Tok.Unless);
  const outer = awaitEnd(parser);
  const opener = span(parser.start, parser.end);
  const clauses: Writable<IfNode>[] = [];
  do clauses.push(parseIfClause(parser, opener));
  while (parser.at(Tok.Elsif) && !isUnless);

  const last = clauses[clauses.length - 1];
  if (parser.at(Tok.Else)) {
    last.elseSpan = parser.take();
    last.ifFalse = parseBranch(parser, opener, NO_CLAUSES);
    last.end = last.ifFalse?.end ?? spanEnd(last.elseSpan);
  }
  for (let index = clauses.length - 2; index >= 0; index--) {
    const clause = clauses[index];
    clause.ifFalse = clauses[index + 1];
    clause.elseSpan = clauses[index + 1].keywordSpan;
    clause.end = last.end;
  }
  const [first] = clauses;
  first.endSpan = closeWithEnd(parser, opener, outer);
  first.end = parser.previousEnd;
  if (isUnless) [first.form, first.ifTrue, first.ifFalse] = ["unless", first.ifFalse, first.ifTrue];
  return first;
}

/** In `while a do` the `do` is the loop's, not a block for `a`. */
function parseLoopHead(parser: Parser, rule: (parser: Parser) => Node): Node {
  const { context } = parser;
  parser.context |= Context.HeadBeforeDo;
  const head = recovering(parser, rule);
  parser.context = context;
  return head;
}

export function parseLoop(parser: Parser): Node {
  const { start } = parser;
  const Loop = parser.at(Tok.While) ? WhileNode : UntilNode;
  const outer = awaitEnd(parser, Context.Breakable);
  const keyword = parser.take();
  const condition = parseLoopHead(parser, parseCondition);
  const begin = endHead(parser, Tok.Do, condition);
  const body = parseBranch(parser, keyword, NO_CLAUSES);
  const end = closeWithEnd(parser, keyword, outer);
  return new Loop(start, parser.previousEnd, condition, body, null, keyword, begin, end);
}

export function parseFor(parser: Parser): Node {
  const { start } = parser;
  const outer = awaitEnd(parser);
  const keyword = parser.take();
  const target = recovering(parser, parseLoopTargets);
  const inKeyword = target.type === "error" && !parser.at(Tok.In) ? null : parser.expect(Tok.In, "`in`");
  const collection = inKeyword === null ? target : parseLoopHead(parser, parseValueExpression);
  const begin = endHead(parser, Tok.Do, collection);
  parser.context |= Context.Breakable;
  const body = sequence(parseStatements(parser, keyword, NO_CLAUSES));
  const end = closeWithEnd(parser, keyword, outer);
  return new ForNode(start, parser.previousEnd, target, collection, body, keyword, inKeyword, begin, end);
}

export function parseCase(parser: Parser): Node {
  const { start } = parser;
  const outer = awaitEnd(parser);
  const keyword = parser.take();
  const subject = parser.at(Tok.When) || parser.at(Tok.Semicolon) ? null : recovering(parser, parseValueExpression);
  parser.skipTerminators();
  const branches: Node[] = [];
  if (atSequenceMetavariable(parser)) {
    branches.push(parseValue(parser));
    parser.skipTerminators();
  }
  const isMatch = parser.at(Tok.In) && subject !== null;
  if (isMatch) parser.since(27, "pattern matching", parser.start, parser.end, "needs");
  if (!isMatch && !parser.at(Tok.When) && branches.length === 0) {
    parser.syntaxError("unexpected-token", `expected \`when\`${subject === null ? "" : " or `in`"}`);
    parseStatements(parser, keyword, WHEN_CLAUSES);
  }
  while (parser.at(isMatch ? Tok.In : Tok.When)) branches.push((isMatch ? parseIn : parseWhen)(parser, keyword));
  const elseKeyword = parser.at(Tok.Else) ? parser.take() : null;
  let elseBody = elseKeyword === null ? null : sequence(parseStatements(parser, keyword, NO_CLAUSES));
  const end = closeWithEnd(parser, keyword, outer);
  if (!isMatch) return new CaseNode(start, parser.previousEnd, subject, branches, elseBody, keyword, elseKeyword, end);
  // Without an `else` a failed match raises, so an empty one must show in the tree.
  if (elseKeyword !== null) elseBody ??= new EmptyElseNode(spanStart(elseKeyword), spanEnd(elseKeyword));
  return new CaseMatchNode(start, parser.previousEnd, subject, branches, elseBody, keyword, elseKeyword, end);
}

export function parseWhen(parser: Parser, opener: Span): Node {
  const { start } = parser;
  const keyword = parser.take();
  const patterns = [recovering(parser, parseListItem)];
  while (parser.accept(Tok.Comma)) patterns.push(recovering(parser, parseListItem));
  const last = patterns[patterns.length - 1];
  const then = endHead(parser, Tok.Then, last);
  const body = sequence(parseStatements(parser, opener, WHEN_CLAUSES));
  return new WhenNode(start, (body ?? last).end, patterns, body, keyword, then);
}

export function parseIn(parser: Parser, opener: Span): Node {
  const { start } = parser;
  const keyword = span(start, parser.end);
  enterPattern(parser);
  const pattern = recovering(parser, parseTopPattern);
  const guard = parser.at(Tok.IfModifier) || parser.at(Tok.UnlessModifier) ? recovering(parser, parseGuard) : null;
  const then = endHead(parser, Tok.Then, guard ?? pattern);
  const body = sequence(parseStatements(parser, opener, IN_CLAUSES));
  return new InPatternNode(start, (body ?? guard ?? pattern).end, pattern, guard, body, keyword, then);
}

function parseGuard(parser: Parser): Node {
  const { start } = parser;
  const Guard = parser.at(Tok.IfModifier) ? IfGuardNode : UnlessGuardNode;
  const keyword = parser.take();
  const condition = parseValueExpression(parser);
  return new Guard(start, condition.end, condition, keyword);
}
