import { ErrorNode, type Node } from "../ast/nodes.js";
import type { Scope } from "../lexer/scope.js";
import { Tok, tokenSet } from "../lexer/tokens.js";
import { isFirstOnLine } from "../lexer/trivia.js";
import { DEFINITION_KEYWORDS, indentationAt } from "./indentation.js";
import { BROKEN_STATEMENT, Context, type Parser, Place } from "./parser.js";
import { parsePrimary } from "./primaries.js";
import { LITERAL_OPENERS } from "./token-sets.js";

const OPENING_BRACKETS = tokenSet(
  ...[Tok.OpenParen, Tok.CallParen, Tok.SpacedParen, Tok.OpenBracket, Tok.IndexBracket, Tok.HashBrace, Tok.BlockBrace],
);
const CLOSING_BRACKETS = tokenSet(Tok.CloseParen, Tok.CloseBracket, Tok.CloseBrace);
const BODY_OPENERS = tokenSet(
  ...[Tok.Begin, Tok.Case, Tok.Class, Tok.Def, Tok.Do, Tok.For, Tok.If, Tok.Module, Tok.Unless, Tok.Until, Tok.While],
);
const CLAUSES = tokenSet(Tok.Else, Tok.Elsif, Tok.When, Tok.In, Tok.Rescue, Tok.Ensure);

/** Does a construct further out wait for the current token? */
export function atAwaitedCloser({ kind, context }: Parser): boolean {
  if (kind === Tok.End) return (context & Context.AwaitsEnd) !== 0;
  if (kind === Tok.CloseBrace) return (context & Context.AwaitsBrace) !== 0;
  if (kind === Tok.OutputEnd) return (context & Context.AwaitsOutputEnd) !== 0;
  return kind === Tok.CloseParen ? (context & Context.AwaitsParen) !== 0 : kind === Tok.EndOfInput;
}

/** Where a rule started, and all that it would have restored had it finished. */
interface Checkpoint {
  readonly start: number;
  readonly context: number;
  readonly scope: Scope;
  readonly depth: number;
  readonly openBrackets: number;
}

/** Runs one grammar rule. If that fails, skips the rest of the statement and gives an error node for all of it. */
export function recovering(parser: Parser, rule: (parser: Parser) => Node): Node {
  const { start, context, scope, depth, openBrackets } = parser;
  try {
    return rule(parser);
  } catch (thrown) {
    return recover(parser, thrown, { start, context, scope, depth, openBrackets });
  }
}

export function recover(parser: Parser, thrown: unknown, checkpoint: Checkpoint): Node {
  if (thrown !== BROKEN_STATEMENT) throw thrown;
  const leftOpen = parser.openBrackets - checkpoint.openBrackets;
  unwind(parser, checkpoint);
  skipStatement(parser, checkpoint.start, leftOpen);
  return errorNode(parser, checkpoint.start);
}

function unwind(parser: Parser, { context, scope, depth, openBrackets }: Checkpoint): void {
  parser.context = context;
  parser.scope = scope;
  parser.depth = depth;
  parser.openBrackets = openBrackets;
}

/** For all that was skipped since `start`. */
export function errorNode(parser: Parser, start: number): Node {
  const { definitions } = parser;
  const survivors = definitions.splice(definitions.findLastIndex((definition) => definition.start < start) + 1);
  const end = Math.max(start, parser.previousEnd, survivors.at(-1)?.end ?? 0);
  return new ErrorNode(start, end, survivors);
}

/** Remembers a finished definition in place of those inside it. */
export function keepDefinition<Definition extends Node>({ definitions }: Parser, definition: Definition): Definition {
  while (definitions.length > 0 && definitions[definitions.length - 1].start > definition.start) definitions.pop();
  definitions.push(definition);
  return definition;
}

/** Skips to the end of the statement that began at `start`, by its brackets and keywords or else by indentation. */
export function skipStatement(parser: Parser, start: number, brackets: number): void {
  let bodies = 0;
  const wasMuted = parser.muted;
  parser.muted = true;
  while (!parser.at(Tok.EndOfInput)) {
    const { kind } = parser;
    const beginsLine = parser.start > start && kind !== Tok.Newline && isFirstOnLine(parser, parser.start);
    if (beginsLine && beginsNextStatement(parser, start)) break;
    if (brackets === 0 && bodies === 0 && parser.atTerminator() && parser.start >= start) break;
    // In Haml and Slim no bracket is open beyond the end of its tag.
    if (kind === Tok.Semicolon && parser.start === parser.end && parser.start >= start) break;
    if (kind === Tok.OutputEnd && atAwaitedCloser(parser)) break;
    if (CLOSING_BRACKETS[kind] === 1 || kind === Tok.End) {
      if (kind === Tok.End && bodies > 0) bodies--;
      else if (kind !== Tok.End && brackets > 0) brackets--;
      else if (atAwaitedCloser(parser)) break;
    }
    if (LITERAL_OPENERS[kind] === 1 || (beginsLine && DEFINITION_KEYWORDS[kind] === 1)) {
      skipConstruct(parser, wasMuted);
      continue;
    }
    brackets += OPENING_BRACKETS[kind];
    bodies += BODY_OPENERS[kind];
    parser.next();
  }
  parser.muted = wasMuted;
}

function beginsNextStatement(parser: Parser, start: number): boolean {
  const { kind } = parser;
  const deeper = indentationAt(parser, parser.start) - indentationAt(parser, start);
  const continues = CLOSING_BRACKETS[kind] === 1 || CLAUSES[kind] === 1 || kind === Tok.End || kind === Tok.Dot;
  return continues ? deeper < 0 : deeper <= 0;
}

/** A literal must be read to find its end, and a definition is worth keeping. */
function skipConstruct(parser: Parser, wasMuted: boolean): void {
  const { start, context, scope, depth, openBrackets } = parser;
  parser.muted = wasMuted || DEFINITION_KEYWORDS[parser.kind] !== 1;
  try {
    parser.descend();
    parsePrimary(parser, Place.Operand);
  } catch (thrown) {
    if (thrown !== BROKEN_STATEMENT) throw thrown;
    if (parser.start === start) parser.next();
  }
  unwind(parser, { start, context, scope, depth, openBrackets });
  parser.muted = true;
}
