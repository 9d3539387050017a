import { ArrayNode, BeginNode, EnsureNode, KwbeginNode, type Node, ResbodyNode, RescueNode } from "../ast/nodes.js";
import { EmptyElseBegin } from "../ast/empty-else.js";
import { isLoneElse } from "../ast/spelling.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { type Span, spanEnd, spanStart } from "../source/range.js";
import { parseListItem } from "./assignment.js";
import { awaitEnd, closeWithEnd, endHead } from "./control.js";
import { Context, type Parser } from "./parser.js";
import { recovering } from "./recovery.js";
import { NO_CLAUSES, parseStatements, sequence } from "./statements.js";
import { parseTargetOperand, toTarget, Use } from "./targets.js";

const BODY_CLAUSES = tokenSet(Tok.Rescue, Tok.Else, Tok.Ensure);
const ELSE_CLAUSES = tokenSet(Tok.Ensure);
const ENDS_EXCEPTIONS = tokenSet(Tok.Assoc, Tok.Then, Tok.Newline, Tok.Semicolon, Tok.EndOfInput);

export function parseBegin(parser: Parser): Node {
  const { start } = parser;
  const outer = awaitEnd(parser);
  parser.context &= ~Context.CommandArguments;
  const keyword = parser.take();
  const statements = parseProtectedBody(parser, keyword);
  const end = closeWithEnd(parser, keyword, outer);
  return new KwbeginNode(start, parser.previousEnd, statements, keyword, end);
}

/** A body that has not always taken clauses. */
export interface ClauseGate {
  readonly since: number;
  readonly owner: string;
}

/** Statements with any `rescue`, `else` and `ensure` clauses. With clauses, the list holds their one node. */
export function parseProtectedBody(parser: Parser, opener: Span, gate: ClauseGate | null = null): Node[] {
  const statements = parseStatements(parser, opener, BODY_CLAUSES);
  if (BODY_CLAUSES[parser.kind] !== 1) return statements;
  if (gate !== null)
    parser.since(gate.since, `\`${parser.value}\` in ${gate.owner}`, parser.start, parser.end, "needs");
  if (parser.at(Tok.Else) && parser.version < 26) {
    statements.push(parseLoneElse(parser, opener));
    if (!parser.at(Tok.Ensure)) return statements;
  }
  let body = protectedSequence(statements);
  if (!parser.at(Tok.Ensure)) body = parseRescueClauses(parser, opener, body);
  if (parser.at(Tok.Ensure)) {
    const keyword = parser.take();
    const cleanup = sequence(parseStatements(parser, opener, NO_CLAUSES));
    body = new EnsureNode(body?.start ?? spanStart(keyword), cleanup?.end ?? spanEnd(keyword), body, cleanup, keyword);
  }
  return [body as Node];
}

/** The one node for what `parseProtectedBody` gave. A lone `else` is always in a list of statements. */
export function protectedSequence(statements: Node[]): Node | null {
  const only = statements.length === 1 ? statements[0] : null;
  return only !== null && isLoneElse(only) ? new BeginNode(only.start, only.end, statements) : sequence(statements);
}

/** Before 2.6 an `else` needs no `rescue`. Its body then runs after the rest, as one more statement. */
function parseLoneElse(parser: Parser, opener: Span): Node {
  const keyword = parser.take();
  const body = sequence(parseStatements(parser, opener, ELSE_CLAUSES));
  if (body === null) return new EmptyElseBegin(spanStart(keyword), spanEnd(keyword), keyword);
  return new BeginNode(spanStart(keyword), body.end, [body], keyword);
}

function parseRescueClauses(parser: Parser, opener: Span, body: Node | null): Node {
  const start = body?.start ?? parser.start;
  const handlers: Node[] = [];
  const { context } = parser;
  parser.context |= Context.Rescue;
  while (parser.at(Tok.Rescue)) handlers.push(parseHandler(parser, opener));
  parser.context = context;
  if (!parser.at(Tok.Else)) return new RescueNode(start, handlers[handlers.length - 1].end, body, handlers, null);

  const keyword = parser.take();
  if (handlers.length === 0) parser.refuse("else-without-rescue", "this `else` needs a `rescue` before it", keyword);
  const elseBody = sequence(parseStatements(parser, opener, ELSE_CLAUSES));
  return new RescueNode(start, elseBody?.end ?? spanEnd(keyword), body, handlers, elseBody, null, keyword);
}

export function parseHandler(parser: Parser, opener: Span): Node {
  const { start } = parser;
  const keyword = parser.take();
  const exceptions = ENDS_EXCEPTIONS[parser.kind] === 1 ? null : recovering(parser, parseExceptionList);
  const assoc = parser.at(Tok.Assoc) ? parser.take() : null;
  const target = assoc === null ? null : recovering(parser, parseExceptionTarget);
  const head = target ?? exceptions;
  const then = endHead(parser, Tok.Then, head);
  const body = sequence(parseStatements(parser, opener, BODY_CLAUSES));
  const end = spanEnd(body ?? then ?? head ?? keyword);
  return new ResbodyNode(start, end, exceptions, target, body, keyword, assoc, then);
}

function parseExceptionList(parser: Parser): Node {
  const classes = [parseListItem(parser)];
  while (parser.accept(Tok.Comma)) classes.push(parseListItem(parser));
  return new ArrayNode(classes[0].start, parser.previousEnd, classes);
}

function parseExceptionTarget(parser: Parser): Node {
  return toTarget(parser, parseTargetOperand(parser), Use.Assignment);
}

/** `body rescue fallback`. What the fallback may be depends on where the modifier stands. */
export function parseRescueModifier(parser: Parser, body: Node, parseFallback: (parser: Parser) => Node): Node {
  const { start, context } = parser;
  const keyword = parser.take();
  parser.context |= Context.Rescue;
  parser.descend();
  const fallback = parseFallback(parser);
  parser.depth--;
  parser.context = context;
  const handler = new ResbodyNode(start, fallback.end, null, null, fallback, keyword);
  return new RescueNode(body.start, fallback.end, body, [handler], null, "modifier");
}
