import {
  BeginNode,
  IfNode,
  type Node,
  PostexeNode,
  PreexeNode,
  UntilNode,
  UntilPostNode,
  WhileNode,
  WhilePostNode,
} from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import type { Span } from "../source/range.js";
import { parseAlias, parseUndef } from "./aliases.js";
import { closeBody } from "./closers.js";
import { toCondition } from "./conditions.js";
import { parseRescueModifier } from "./exceptions.js";
import { atLooseNot, finishExpression, parseExpression, parseLooseNot, parseOperand } from "./expressions.js";
import { endsByIndentation } from "./indentation.js";
import { adoptJumps } from "./jumps.js";
import { parseMultipleAssignment, startsTargetList } from "./multiple-assignment.js";
import { Context, type Parser, Place } from "./parser.js";
import { atAwaitedCloser, errorNode, recover, skipStatement } from "./recovery.js";
import { endsStatementOfTemplate, parseLocals, parseOutput, parseText, skipNeedlessEnds } from "./template.js";
import { trimmed } from "./lists.js";

export const NO_CLAUSES = tokenSet();

/**
 * Reads statements up to a closer that is awaited, or one of the keywords in `clauses`.
 * Every level of nesting passes through here, so the rules are called in turn, not each from the last: stack is scarce.
 */
export function parseStatements(parser: Parser, opener: Span | null, clauses: Uint8Array): Node[] {
  const statements: Node[] = [];
  const { context, scope, depth, openBrackets } = parser;

  parser.skipTerminators();
  for (;;) {
    if (parser.template !== null) skipNeedlessEnds(parser, opener);
    if (clauses[parser.kind] === 1 || atAwaitedCloser(parser)) break;
    if (parser.closedByIndentation !== null && endsByIndentation(parser, opener, statements.at(-1))) break;
    const { start, missingEnds } = parser;
    try {
      statements.push(
        parser.at(Tok.PreExe) ? parseProgramHook(parser) : parseModifiers(parser, parseSimpleStatement(parser)),
      );
      // After a missing `end` the next statement follows with no line end between.
      if (!parser.atTerminator() && parser.missingEnds === missingEnds)
        refuseLeftovers(parser, start, clauses, statements);
    } catch (thrown) {
      statements.push(recover(parser, thrown, { start, context, scope, depth, openBrackets }));
    }
    parser.skipTerminators();
  }
  return statements;
}

function refuseLeftovers(parser: Parser, statementStart: number, clauses: Uint8Array, statements: Node[]): void {
  if (clauses[parser.kind] === 1 || atAwaitedCloser(parser)) return;
  if (parser.template !== null && endsStatementOfTemplate(parser, parser.template)) return;
  const { start } = parser;
  parser.syntaxError("unexpected-token", "expected the end of the statement");
  skipStatement(parser, statementStart, 0);
  statements.push(errorNode(parser, start));
}

/** The one node that stands for a body. */
export function sequence(statements: Node[]): Node | null {
  if (statements.length <= 1) return statements.length === 0 ? null : statements[0];
  return new BeginNode(statements[0].start, statements[statements.length - 1].end, trimmed(statements));
}

function parseModifiers(parser: Parser, body: Node): Node {
  let statement = body;
  while (parser.kind >= Tok.IfModifier) {
    const isRescue = parser.at(Tok.RescueModifier);
    statement = isRescue
      ? parseRescueModifier(parser, statement, parseSimpleStatement)
      : parseModifier(parser, statement);
  }
  return statement;
}

/** A statement without its modifiers. */
export function parseSimpleStatement(parser: Parser): Node {
  switch (parser.kind) {
    case Tok.Alias:
      return parseAlias(parser);
    case Tok.Undef:
      return parseUndef(parser);
    case Tok.PostExe:
      return parseProgramHook(parser);
    case Tok.End:
    case Tok.CloseParen:
    case Tok.CloseBracket:
    case Tok.CloseBrace:
      return parser.fail("a statement: nothing is open for this to close");
    case Tok.Text:
      return parseText(parser);
    case Tok.OutputBegin:
      return parseOutput(parser);
    case Tok.Locals:
      return parseLocals(parser);
    case Tok.Splat:
      return parseMultipleAssignment(parser, null);
    default: {
      const first = atLooseNot(parser)
        ? parseLooseNot(parser)
        : parseOperand(parser, Precedence.Defined, Place.Statement);
      const expression = finishExpression(parser, first);
      return startsTargetList(parser, expression) ? parseMultipleAssignment(parser, expression) : expression;
    }
  }
}

function parseModifier(parser: Parser, body: Node): Node {
  const { kind } = parser;
  const { start } = body;
  const keyword = parser.take();
  const condition = toCondition(parser, parseExpression(parser, Place.Expression));
  const { end } = condition;
  if (kind === Tok.IfModifier) return new IfNode(start, end, condition, body, null, "ifModifier", keyword);
  if (kind === Tok.UnlessModifier) return new IfNode(start, end, condition, null, body, "unlessModifier", keyword);

  adoptJumps(parser, start);
  const isWhile = kind === Tok.WhileModifier;
  // `begin … end while a` runs its body before the first test.
  if (body.type === "kwbegin")
    return new (isWhile ? WhilePostNode : UntilPostNode)(start, end, condition, body, keyword);
  return new (isWhile ? WhileNode : UntilNode)(start, end, condition, body, "modifier", keyword);
}

/** `BEGIN { … }` or `END { … }`. */
function parseProgramHook(parser: Parser): Node {
  const { start, context } = parser;
  const isBegin = parser.at(Tok.PreExe);
  const keyword = parser.take();
  if (isBegin && parser.depth > parser.beginDepth)
    parser.refuse("misplaced-begin", "`BEGIN` is allowed only at the top level", keyword);
  const open = parser.expect(Tok.BlockBrace, `\`{\` after \`${parser.textOf(keyword)}\``);
  parser.context = (context & ~Context.BlockLimits) | Context.AwaitsBrace;
  if (!isBegin)
    parser.context = parser.version >= 41 ? parser.context & ~Context.Breakable : parser.context | Context.Breakable;
  parser.descend();
  parser.beginDepth += Number(isBegin);
  const body = sequence(parseStatements(parser, open, NO_CLAUSES));
  parser.beginDepth -= Number(isBegin);
  parser.depth--;
  parser.context = context;
  const close = closeBody(parser, open, Tok.CloseBrace);
  return new (isBegin ? PreexeNode : PostexeNode)(start, parser.previousEnd, body, keyword, open, close);
}
