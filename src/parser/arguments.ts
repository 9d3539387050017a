import { isAssociation } from "../ast/groups.js";
import {
  BlockPassNode,
  ForwardedArgsNode,
  ForwardedRestargNode,
  HashNode,
  KwargsNode,
  type Node,
  SplatNode,
} from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { Anonymous } from "../lexer/scope.js";
import { Tok } from "../lexer/tokens.js";
import { type Span, spanEnd } from "../source/range.js";
import { finishElement, parseElement } from "./collections.js";
import { parseOperators, parseRangeEnd, parseValue } from "./expressions.js";
import { requireAnonymous } from "./forwarding.js";
import { type Parser, Place } from "./parser.js";
import { STARTS_OPERAND } from "./token-sets.js";
import { isSequenceMetavariable } from "./variables.js";
import { trimmed } from "./lists.js";

/**
 * One or more arguments or array elements. `closer` is the bracket that ends them, if there is one, and `firstPlace`
 * says whether the first may be a command call. Keywords are gathered into a hash without braces.
 */
export function parseArguments(parser: Parser, closer: Tok | null, firstPlace: Place): Node[] {
  const first = parseArgument(parser, closer, firstPlace);
  const args = [first];
  let keywordsStart = isAssociation(first) ? 0 : -1;
  let last = first;
  while (parser.at(Tok.Comma) && last !== parser.complete) {
    const comma = parser.take();
    if (last.type === "block_pass" || last.type === "forwarded_args") {
      parser.refuse(
        "argument-order",
        `nothing may follow ${last.type === "block_pass" ? "a block argument" : "`...`"}`,
        comma,
      );
    }
    if (parser.kind === closer) break;
    last = parseArgument(parser, closer, Place.Operand);
    if (isAssociation(last) || (keywordsStart !== -1 && isSequenceMetavariable(last))) {
      if (keywordsStart === -1) keywordsStart = args.length;
    } else if (keywordsStart !== -1 && last.type !== "block_pass") {
      parser.refuse("argument-order", "a positional argument cannot follow keywords", last);
    }
    args.push(last);
  }
  if (keywordsStart !== -1) gatherKeywords(args, keywordsStart);
  return last === first ? args : trimmed(args);
}

function gatherKeywords(args: Node[], from: number): void {
  const pairs = args.splice(
    from,
    args.findLastIndex((arg) => isAssociation(arg) || isSequenceMetavariable(arg)) + 1 - from,
  );
  args.splice(from, 0, new HashNode(pairs[0].start, pairs[pairs.length - 1].end, pairs));
}

/** In a call, the hash without braces is `kwargs`. */
export function withKeywords(parser: Parser, args: Node[]): Node[] {
  let index = args.length - 1;
  if (index > 0 && args[index].type === "block_pass") index--;
  const last = args[index];
  if (last.type === "hash" && last.beginSpan === null && parser.settings.emit.kwargs) {
    args[index] = new KwargsNode(last.start, last.end, last.pairs);
  }
  return args;
}

export function refuseBlockPass(parser: Parser, args: readonly Node[], opener: Span): void {
  const last = args.at(-1);
  if (last?.type === "block_pass") {
    parser.refuse("invalid-argument", `a block argument cannot follow \`${parser.textOf(opener)}\``, last);
  } else if (last?.type === "forwarded_args") {
    parser.refuse("invalid-forwarding", `\`...\` cannot be passed to \`${parser.textOf(opener)}\``, last);
  }
}

function parseArgument(parser: Parser, closer: Tok | null, place: Place): Node {
  if (parser.at(Tok.Splat)) return parseSplatArgument(parser);
  if (parser.at(Tok.BlockPass)) return parseBlockPass(parser);
  if (parser.at(Tok.LeadingDot3) && closer === Tok.CloseParen) return parseForwardingOrRange(parser);
  return parseElement(parser, place);
}

export function parseSplat(parser: Parser): Node {
  const { start } = parser;
  const star = parser.take();
  const value = parseValue(parser);
  return new SplatNode(start, value.end, value, star);
}

function parseSplatArgument(parser: Parser): Node {
  const { start, end } = parser;
  const star = parser.take();
  if (STARTS_OPERAND[parser.kind] !== 1) {
    requireAnonymous(parser, Anonymous.Rest, star);
    return new ForwardedRestargNode(start, end);
  }
  const value = parseValue(parser);
  return new SplatNode(start, value.end, value, star);
}

function parseBlockPass(parser: Parser): Node {
  const { start } = parser;
  const ampersand = parser.take();
  const value = STARTS_OPERAND[parser.kind] === 1 ? parseValue(parser) : null;
  if (value === null) requireAnonymous(parser, Anonymous.Block, ampersand);
  return new BlockPassNode(start, value?.end ?? spanEnd(ampersand), value, ampersand);
}

/** `a(...)` forwards, and `a(...1)` passes a range. */
function parseForwardingOrRange(parser: Parser): Node {
  const { start, end } = parser;
  const dots = parser.take();
  if (STARTS_OPERAND[parser.kind] === 1) {
    const range = parseOperators(parser, parseRangeEnd(parser, null, dots, false), Precedence.Defined, Place.Operand);
    return finishElement(parser, range);
  }
  requireAnonymous(parser, Anonymous.All, dots);
  return new ForwardedArgsNode(start, end);
}
