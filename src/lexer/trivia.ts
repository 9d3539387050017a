import { type Comment, createComment } from "../source/comment.js";
import { byStart } from "../source/range.js";
import { BLANK, Char, isSpace, NAME_PART } from "./characters.js";
import type { Lexer } from "./lexer.js";

/** Records the `#` comment at `start`, and gives the offset of its line feed. In Haml and Slim it ends with its tag. */
export function skipComment(lexer: Lexer, start: number): number {
  const tag = lexer.template?.isIndented ? lexer.template.tagAt(start) : null;
  const lineEnd = tag === null ? lexer.lineEnd(start) : Math.min(tag.code.end, lexer.lineEnd(start));
  const end = lexer.lineBreakAt(lineEnd - 1) === 2 ? lineEnd - 1 : lineEnd;
  lexer.commentOffsets.push(start, end);
  return lineEnd;
}

/** The recorded comments that start before `limit`, in source order. */
export function commentsOf(text: string, offsets: readonly number[], limit: number = text.length): Comment[] {
  const comments: Comment[] = [];
  for (let index = 0; index < offsets.length && offsets[index] < limit; index += 2) {
    const start = offsets[index];
    comments.push(createComment(text[start] === "#" ? "inline" : "document", text, start, offsets[index + 1]));
  }
  // A comment inside a heredoc is read before one on the opener's line.
  return comments.sort(byStart);
}

/** In a template the opener of a tag does not count, and text is never first. */
export function isFirstOnLine(lexer: Lexer, offset: number): boolean {
  if (lexer.template !== null) return lexer.template.beginsLine(offset, lexer.source.lineStart(offset));
  while (offset > 0 && BLANK[lexer.codes[offset - 1]] === 1) offset--;
  return lexer.startsLine(offset);
}

function hasMarker(lexer: Lexer, offset: number, marker: string): boolean {
  if (!lexer.text.startsWith(marker, offset)) return false;
  const after = lexer.codes[offset + marker.length];
  return isSpace(after) || after === Char.Null || after === Char.EndOfTransmission || after === Char.Substitute;
}

export function startsDocument(lexer: Lexer, offset: number): boolean {
  return lexer.startsLine(offset) && hasMarker(lexer, offset, "=begin");
}

/** Records the `=begin` block at `start`, and gives the offset after its last line. */
export function skipDocument(lexer: Lexer, start: number): number {
  const { text } = lexer;
  let line = lexer.lineEnd(start) + 1;
  while (line < text.length && !hasMarker(lexer, line, "=end")) line = lexer.lineEnd(line) + 1;
  if (line >= text.length) {
    lexer.error("unterminated-comment", "this `=begin` has no `=end`", start, start + "=begin".length);
  }
  const end = Math.min(lexer.lineEnd(line) + 1, text.length);
  lexer.commentOffsets.push(start, end);
  return end;
}

export const DATA_MARKER = "__END__";

export function startsDataSection(lexer: Lexer, offset: number): boolean {
  if (!lexer.startsLine(offset) || !lexer.text.startsWith(DATA_MARKER, offset)) return false;
  const after = offset + DATA_MARKER.length;
  if (after < lexer.text.length && lexer.lineBreakAt(after) === 0) return false;
  lexer.dataStart = offset;
  return true;
}

/** Does the next line of code start with `.`, `&.` or a logical operator? Comment lines may stand between. */
export function continuesOnNextLine(lexer: Lexer, lineFeed: number): boolean {
  if (lineFeed < lexer.continuedUntil) return true;
  const codes = lexer.codes;
  let position = lexer.afterHeredocs === 0 ? lineFeed + 1 : lexer.afterHeredocs;
  let skipsComment = false;
  for (;;) {
    while (BLANK[codes[position]] === 1) position++;
    if (codes[position] !== Char.Hash) break;
    skipsComment = true;
    position = lexer.lineEnd(position) + 1;
  }
  if (!startsWithDot(codes, position)) {
    const length = logicalOperatorLength(lexer, position);
    if (length === 0) return false;
    lexer.since(40, "logical operators at the start of a line", position, position + length);
  } else if (skipsComment) {
    lexer.since(27, "comment lines before a leading dot", position, position + 1);
  }
  lexer.continuedUntil = position;
  return true;
}

function startsWithDot(codes: Uint8Array, position: number): boolean {
  if (codes[position] === Char.Dot) return codes[position + 1] !== Char.Dot;
  return codes[position] === Char.Ampersand && codes[position + 1] === Char.Dot;
}

function logicalOperatorLength({ codes, text, settings }: Lexer, position: number): number {
  const code = codes[position];
  if (code === Char.Ampersand || code === Char.Pipe)
    return codes[position + 1] === code && codes[position + 2] !== Char.Equals ? 2 : 0;
  if (code !== Char.LowerA && code !== Char.LowerO) return 0;
  const length = text.startsWith("and", position) ? 3 : text.startsWith("or", position) ? 2 : 0;
  const after = codes[position + length];
  const hasSuffix = after === Char.Question || after === Char.Bang;
  // Ripper goes on with the line before at `and?` too.
  return NAME_PART[after] === 1 || (hasSuffix && !settings.ripper) ? 0 : length;
}
