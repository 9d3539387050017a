import { ErrorNode } from "../ast/nodes.js";
import { warnOfLayout } from "../lexer/layout-warnings.js";
import { TokenLog } from "../lexer/token-log.js";
import type { Token } from "../lexer/tokens.js";
import { DATA_MARKER } from "../lexer/trivia.js";
import type { DiagnosticCode } from "../source/codes.js";
import { decodeSource } from "../source/encoding/decode.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { byStart } from "../source/range.js";
import type { Source } from "../source/source.js";
import { languageNamed } from "../templates/languages.js";
import type { Template } from "../templates/template.js";
import { LazyResult } from "./lazy-result.js";
import { frozenStringLiteralOf, warnOfShareableConstants } from "./magic-comments.js";
import { type ParseOptions, resolveEmitFlags, versionNumber } from "./options.js";
import type { Parser, ParserSettings } from "./parser.js";
import { parseProgram } from "./program.js";
import type { DataSection, ParseResult, WithKnownCodes } from "./result.js";
import { collectWarnings } from "./warnings/collect.js";

/** Parses Ruby. Bad Ruby gives diagnostics and a tree with error nodes; only a bad option throws. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): WithKnownCodes<ParseResult> {
  return parseWithTokens(input, options).result as WithKnownCodes<ParseResult>;
}

export interface LexOptions extends ParseOptions {
  /** Called for each syntax error, in source order. The tokens of broken code are the parser's best guess. */
  readonly onError?: (error: Diagnostic<DiagnosticCode>, source: Source) => void;
}

/** The tokens in source order, without white space. The parser steers the lexer, so this parses too. */
export function lex(input: string | Uint8Array, options: LexOptions = {}): readonly Token[] {
  const result = parse(input, { ...options, tokens: true });
  reportErrors(result, options);
  return result.tokens ?? [];
}

export function reportErrors({ diagnostics, source }: ParseResult, { onError }: LexOptions): void {
  for (const error of diagnostics.filter(isError)) onError?.(error as Diagnostic<DiagnosticCode>, source);
}

const NO_TOKENS = new TokenLog(0);

export interface ParseWithTokens {
  readonly result: ParseResult;
  /** With the option `tokens`, as the lexer read them. */
  readonly recorded: TokenLog;
}

export function parseWithTokens(input: string | Uint8Array, options: ParseOptions): ParseWithTokens {
  const language = options.template === undefined ? null : languageNamed(options.template);
  const { source, problem } = decodeSource(input, options, language?.encodingOf);
  const settings = settingsOf(options, language?.read(source.text, source.path) ?? null);
  if (problem !== null) return { result: unreadable(source, problem, options), recorded: NO_TOKENS };

  const { ast, parser, firstTokenStart } = parseProgram(source, settings, options.scopes ?? []);
  const recorded = parser.tokens ?? NO_TOKENS;
  const frozen = frozenStringLiteralOf(parser, firstTokenStart) ?? options.frozenStringLiteral ?? false;
  const offsets = parser.commentOffsets;
  const result = new LazyResult(
    ast,
    parser.diagnostics,
    dataSectionOf(parser),
    frozen,
    source,
    offsets,
    options.tokens ? recorded : null,
    options,
  );
  if (settings.warnings) result.diagnostics = withWarnings(parser, result, options);
  result.diagnostics.sort(byStart);
  return { result, recorded };
}

function withWarnings(parser: Parser, result: ParseResult, options: ParseOptions): Diagnostic[] {
  const { ast, magicComments } = result;
  const { diagnostics, source } = parser;
  warnOfShareableConstants(parser, magicComments);
  warnOfLayout(parser);
  // In a broken tree every variable that only the broken part reads would seem unused.
  return diagnostics.some(isError)
    ? diagnostics
    : diagnostics.concat(collectWarnings(ast, source, options, magicComments));
}

function settingsOf(options: ParseOptions, template: Template | null): ParserSettings {
  return {
    version: versionNumber(options.ruby),
    warnings: options.warnings ?? false,
    // Some warnings are about what stands between tokens.
    tokens: options.tokens || options.warnings || false,
    tokenValues: options.tokenValues ?? false,
    metavariables: options.metavariables ?? false,
    pieces: options.pieces ?? false,
    ripper: options.ripper ?? false,
    depth: options.depth ?? 0,
    emit: resolveEmitFlags(options.emit),
    // A template runs as a method of its own, even if another renders it in a loop.
    partial: template === null && (options.partial ?? false),
    template,
  };
}

function dataSectionOf(parser: Parser): DataSection | null {
  const { dataStart: start, text } = parser;
  if (start === -1) return null;
  const markerEnd = start + DATA_MARKER.length;
  return { start, end: text.length, text: text.slice(markerEnd + parser.lineBreakAt(markerEnd)) };
}

function unreadable(source: Source, problem: Diagnostic, options: ParseOptions): ParseResult {
  const ast = new ErrorNode(0, source.text.length, []);
  return new LazyResult(
    ast,
    [problem],
    null,
    options.frozenStringLiteral ?? false,
    source,
    [],
    options.tokens ? NO_TOKENS : null,
    options,
  );
}
