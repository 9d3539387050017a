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
import { Tok, tokenSet } from "../lexer/tokens.js";
import { type Span, spanStart } from "../source/range.js";
import { parseAlias, parseUndef } from "./aliases.js";
import { closeBody } from "./closers.js";
import { toCondition } from "./conditions.js";
import { parseRescueModifier } from "./exceptions.js";
import { parseExpression } from "./expressions.js";
import { endsByIndentation } from "./indentation.js";
import { adoptJumps } from "./jumps.js";
import { parseMultipleAssignment, startsTargetList } from "./multiple-assignment.js";
import { Context, type Parser, Place } from "./parser.js";
import { atAwaitedCloser, recovering, skipStatement } from "./recovery.js";

export const NO_CLAUSES = tokenSet();

/** Reads statements up to a closer that is awaited, or one of the keywords in `clauses`. */
export function parseStatements(parser: Parser, opener: Span | null, clauses: Uint8Array): Node[] {
  const statements: Node[] = [];
  const outer = parser.context;
  parser.context = outer & ~Context.BlockLimits;
  parser.skipTerminators();
  while (clauses[parser.kind] === 0 && !atAwaitedCloser(parser)) {
    const isSuspect = parser.closedByIndentation !== null && opener !== null;
    if (isSuspect && endsByIndentation(parser, spanStart(opener), statements.at(-1)?.start ?? null)) break;
    const { start, missingEnds } = parser;
    const statement = recovering(parser, parseStatement);
    statements.push(statement);
    const isEnded = parser.atTerminator() || clauses[parser.kind] === 1 || atAwaitedCloser(parser);
    // After a fault the next statement may follow with no line end between.
    if (!isEnded && statement.type !== "error" && parser.missingEnds === missingEnds) {
      parser.syntaxError("unexpected-token", "expected the end of the statement");
      skipStatement(parser, start, 0);
    }
    parser.skipTerminators();
  }
  parser.context = outer;
  return statements;
}

/** The one node that stands for a body. */
export function sequence(statements: Node[]): Node | null {
  if (statements.length <= 1) return statements.length === 0 ? null : statements[0];
  return new BeginNode(statements[0].start, statements[statements.length - 1].end, statements);
}

export function parseStatement(parser: Parser): Node {
  if (parser.at(Tok.PreExe)) return parseProgramHook(parser);
  let statement = parseSimpleStatement(parser);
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
    case Tok.Splat:
      return parseMultipleAssignment(parser, null);
    default: {
      const expression = parseExpression(parser, Place.Statement);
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
  if (isBegin && parser.depth > 0)
    parser.refuse("misplaced-begin", "`BEGIN` is allowed only at the top level", keyword);
  const open = parser.expect(Tok.BlockBrace, `\`{\` after \`${parser.textOf(keyword)}\``);
  parser.context |= Context.AwaitsBrace | (isBegin || parser.version >= 41 ? Context.None : Context.Breakable);
  parser.descend();
  const body = sequence(parseStatements(parser, open, NO_CLAUSES));
  parser.depth--;
  parser.context = context;
  const close = closeBody(parser, open, Tok.CloseBrace);
  return new (isBegin ? PreexeNode : PostexeNode)(start, parser.previousEnd, body, keyword, open, close);
}
