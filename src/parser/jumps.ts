import { BreakNode, NextNode, type Node, RedoNode, RetryNode, ReturnNode } from "../ast/nodes.js";
import { Tok } from "../lexer/tokens.js";
import type { Span } from "../source/range.js";
import { parseArguments, refuseBlockPass } from "./arguments.js";
import { Context, type Parser, Place } from "./parser.js";
import { STARTS_ARGUMENT } from "./token-sets.js";
import { NO_NODES } from "./lists.js";

/** Before 3.3 a misplaced jump is found only when the code is compiled, and `ruby -c` passes it. */
const FIRST_TO_CHECK_JUMPS = 33;

function isChecked({ version, context, settings }: Parser): boolean {
  return version >= FIRST_TO_CHECK_JUMPS && (context & Context.Defined) === 0 && !settings.metavariables;
}

/** `return`, `break` or `next`, with any values. */
export function parseJump(parser: Parser, place: Place): Node {
  const { kind, start } = parser;
  const keyword = parser.take();
  let args = NO_NODES;
  if (STARTS_ARGUMENT[parser.kind] === 1) {
    if (place === Place.Operand)
      parser.fail(`no value here: \`${parser.textOf(keyword)}\` with one needs parentheses around it`);
    // The block in `return a b do … end` is that of `a`.
    args = parseArguments(parser, null, Math.min(place, Place.Command));
    refuseBlockPass(parser, args, keyword);
  }
  const Jump = kind === Tok.Return ? ReturnNode : kind === Tok.Break ? BreakNode : NextNode;
  const jump = new Jump(start, parser.previousEnd, args, keyword);
  if (args.length > 0) parser.complete = jump;
  if (kind === Tok.Return) checkReturn(parser, keyword);
  else requireLoop(parser, jump);
  parser.lastJump = Math.max(parser.lastJump, start);
  return jump;
}

export function parseRedo(parser: Parser): Node {
  const { start, end } = parser;
  const jump = new RedoNode(start, end, parser.take());
  requireLoop(parser, jump);
  parser.lastJump = start;
  return jump;
}

export function parseRetry(parser: Parser): Node {
  const { start, end } = parser;
  const jump = new RetryNode(start, end, parser.take());
  if (isChecked(parser) && (parser.context & Context.Rescue) === 0) {
    parser.refuse("invalid-retry", "`retry` is allowed only in a `rescue` clause", jump);
  }
  parser.lastJump = start;
  return jump;
}

function checkReturn(parser: Parser, keyword: Span): void {
  const { context } = parser;
  if ((context & Context.Block) !== 0 || parser.version < 25) return;
  if ((context & Context.ClassBody) !== 0) {
    parser.refuse("invalid-return", "`return` is not allowed in the body of a class or module", keyword);
  } else if ((context & Context.SingletonClassBody) !== 0 && (context & Context.Method) === 0 && parser.version >= 34) {
    parser.refuse("invalid-return", "`return` is not allowed in the body of a singleton class", keyword);
  }
}

export function checkYield(parser: Parser, keyword: Span): void {
  const { context } = parser;
  if (!isChecked(parser) || parser.settings.partial) return;
  // Any template may be rendered with a block.
  const isInMethod = (context & Context.Method) !== 0 || parser.template !== null;
  if (!isInMethod || (context & (Context.ClassBody | Context.SingletonClassBody)) !== 0) {
    parser.refuse("invalid-yield", "`yield` is allowed only in a method", keyword);
  }
}

function requireLoop(parser: Parser, jump: Node): void {
  const isStray = isChecked(parser) && !parser.settings.partial && (parser.context & Context.Breakable) === 0;
  if (isStray && !parser.muted) parser.strayJumps.push(jump);
}

/** A `while` modifier made a loop of all that was read since `start`. Gives the jumps in there. */
export function adoptJumps({ strayJumps }: Parser, start: number): Node[] {
  return strayJumps.splice(strayJumps.findLastIndex((jump) => jump.start < start) + 1);
}

/** At the end of a method or of the program, no loop can come for the jumps since `start`. */
export function refuseStrayJumps(parser: Parser, start: number): void {
  if (parser.strayJumps.length === 0) return;
  for (const jump of adoptJumps(parser, start)) {
    parser.refuse("invalid-jump", `\`${jump.type}\` is allowed only in a loop or a block`, jump);
  }
}
