import { BlockNode, ItblockNode, LambdaNode, type Node, NumblockNode, SendNode } from "../ast/nodes.js";
import { Scope } from "../lexer/scope.js";

import { Tok } from "../lexer/tokens.js";
import type { Span } from "../source/range.js";
import { closeBody } from "./closers.js";
import { type ClauseGate, parseProtectedBody, protectedSequence } from "./exceptions.js";
import { parseBlockParameters, parseLambdaParameters } from "./parameter-lists.js";
import { Context, type Parser } from "./parser.js";
import { NO_CLAUSES, parseStatements } from "./statements.js";
import { NO_NODES } from "./lists.js";

const IN_BLOCK: ClauseGate = { since: 25, owner: "a `do` block" };
const IN_LAMBDA: ClauseGate = { since: 26, owner: "the `do` body of a `->`" };

export function atBlock({ kind, context }: Parser): boolean {
  if (kind === Tok.Do) return (context & Context.NoDo) === 0;
  return kind === Tok.BlockBrace && (context & Context.NoBraceBlock) === 0;
}

/** The block after `call`. */
export function parseBlock(parser: Parser, call: Node): Node {
  const last = "args" in call ? call.args.at(-1) : undefined;
  if (last?.type === "block_pass" || last?.type === "forwarded_args") {
    parser.refuse("conflicting-blocks", "a call cannot have both a block argument and a block", last);
  }
  const { context } = parser;
  const closer = parser.at(Tok.Do) ? Tok.End : Tok.CloseBrace;
  parser.scope = new Scope(parser.scope, true);
  enterBody(parser, closer);
  const open = parser.take();
  const params = parseBlockParameters(parser);
  const statements =
    closer === Tok.End ? parseProtectedBody(parser, open, IN_BLOCK) : parseStatements(parser, open, NO_CLAUSES);
  parser.context = context;
  return closeBlock(parser, call, params, protectedSequence(statements), open, closer);
}

export function parseLambda(parser: Parser): Node {
  const { start, end, context } = parser;
  parser.scope = new Scope(parser.scope, true);
  const arrow = parser.take();
  const call = parser.settings.emit.lambda
    ? new LambdaNode(start, end)
    : new SendNode(start, end, null, "lambda", NO_NODES, null, arrow);
  const params = parseLambdaParameters(parser);
  const closer = parser.at(Tok.Do) ? Tok.End : Tok.CloseBrace;
  if (!parser.at(Tok.Do) && !parser.at(Tok.BlockBrace)) {
    parser.fail("`{` or `do` to open the body of the lambda");
  }
  enterBody(parser, closer);

  const open = parser.take();
  const statements =
    closer === Tok.End ? parseProtectedBody(parser, open, IN_LAMBDA) : parseStatements(parser, open, NO_CLAUSES);
  parser.context = context;
  return closeBlock(parser, call, params, protectedSequence(statements), open, closer);
}

function enterBody(parser: Parser, closer: Tok): void {
  const awaited = closer === Tok.End ? Context.AwaitsEnd : Context.AwaitsBrace;
  parser.context = (parser.context & ~Context.BlockLimits) | Context.Block | Context.Breakable | awaited;
}

function closeBlock(parser: Parser, call: Node, params: Node, body: Node | null, open: Span, closer: Tok): Node {
  const { numberedCount, itReads, parent } = parser.scope;
  parser.scope = parent as Scope;

  const close = closeBody(parser, open, closer);
  const { start } = call;
  const end = parser.previousEnd;
  if (numberedCount > 0) return new NumblockNode(start, end, call, numberedCount, body, open, close);
  if (itReads > 0) return new ItblockNode(start, end, call, "it", body, open, close);
  return new BlockNode(start, end, call, params, body, open, close);
}
