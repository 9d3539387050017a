import { ErrorNode } from "../ast/nodes.js";
import { warnOfLayout } from "../lexer/layout-warnings.js";
import { type RecordedToken, type Token, toPublicToken } from "../lexer/tokens.js";
import { commentsOf, DATA_MARKER } from "../lexer/trivia.js";
import type { Comment } from "../source/comment.js";
import { decodeSource } from "../source/decode.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { frozenStringLiteralOf, magicCommentsOf, warnOfShareableConstants } from "./magic-comments.js";
import { type ParseOptions, resolveEmitFlags, versionNumber } from "./options.js";
import type { Parser, ParserSettings, Writable } from "./parser.js";
import { parseProgram } from "./program.js";
import type { DataSection, MagicComment, ParseResult } from "./result.js";
import { collectWarnings } from "./warnings/collect.js";

/** Parses Ruby. Bad Ruby gives diagnostics and a tree with error nodes; only a bad option throws. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): ParseResult {
  return parseWithTokens(input, options).result;
}

/** The tokens in source order, without white space. The parser steers the lexer, so this parses too. */
export function lex(input: string | Uint8Array, options: ParseOptions = {}): readonly Token[] {
  return parse(input, { ...options, tokens: true }).tokens ?? [];
}

export interface ParseWithTokens {
  readonly result: ParseResult;
  /** With the option `tokens`, as the lexer read them. */
  readonly recorded: readonly RecordedToken[];
}

export function parseWithTokens(input: string | Uint8Array, options: ParseOptions): ParseWithTokens {
  const settings = settingsOf(options);
  const { source, problem } = decodeSource(input, options);
  if (problem !== null) return { result: unreadable(source, problem, options), recorded: [] };

  const { ast, parser, firstTokenStart } = parseProgram(source, settings, options.scopes ?? []);
  const { commentOffsets } = parser;
  const recorded = parser.tokens ?? [];
  let comments: Comment[] | undefined;
  let magicComments: MagicComment[] | undefined;
  let tokens: Token[] | undefined;
  const result: Writable<ParseResult> = {
    ast,
    diagnostics: parser.diagnostics,
    get comments() {
      return (comments ??= commentsOf(source.text, commentOffsets));
    },
    get magicComments() {
      return (magicComments ??= this.comments.flatMap(magicCommentsOf));
    },
    data: dataSectionOf(parser),
    frozenStringLiteral: frozenStringLiteralOf(parser, firstTokenStart) ?? options.frozenStringLiteral ?? false,
    get tokens() {
      return options.tokens ? (tokens ??= publicTokens(recorded, this.comments, source)) : null;
    },
    source,
  };
  result.diagnostics = (settings.warnings ? withWarnings(parser, result, options) : parser.diagnostics).sort(byStart);
  return { result, recorded };
}

function withWarnings(parser: Parser, { ast, magicComments }: ParseResult, options: ParseOptions): Diagnostic[] {
  const { diagnostics, source } = parser;
  warnOfShareableConstants(parser, magicComments);
  warnOfLayout(parser);
  // In a broken tree every variable that only the broken part reads would seem unused.
  return diagnostics.some(isError)
    ? diagnostics
    : diagnostics.concat(collectWarnings(ast, source, options, magicComments));
}

function settingsOf(options: ParseOptions): ParserSettings {
  return {
    version: versionNumber(options.ruby),
    warnings: options.warnings ?? false,
    // Some warnings are about what stands between tokens.
    tokens: options.tokens || options.warnings || false,
    metavariables: options.metavariables ?? false,
    ripper: options.ripper ?? false,
    emit: resolveEmitFlags(options.emit),
    partial: options.partial ?? false,
  };
}

function byStart(first: Range, second: Range): number {
  return first.start - second.start;
}

function publicTokens(recorded: readonly RecordedToken[], comments: readonly Comment[], { text }: Source): Token[] {
  const commentTokens = comments.map(({ start, end, text }): Token => ({ kind: "comment", text, start, end }));
  return recorded
    .map((token) => toPublicToken(token, text))
    .concat(commentTokens)
    .sort(byStart);
}

function dataSectionOf(parser: Parser): DataSection | null {
  const { dataStart: start, text } = parser;
  if (start === -1) return null;
  const markerEnd = start + DATA_MARKER.length;
  return { start, end: text.length, text: text.slice(markerEnd + parser.lineBreakAt(markerEnd)) };
}

function unreadable(source: Source, problem: Diagnostic, options: ParseOptions): ParseResult {
  return {
    ast: new ErrorNode(0, source.text.length, []),
    diagnostics: [problem],
    comments: [],
    magicComments: [],
    data: null,
    frozenStringLiteral: options.frozenStringLiteral ?? false,
    tokens: options.tokens ? [] : null,
    source,
  };
}
