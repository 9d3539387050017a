// The tokens and comments of a template that are no Ruby.
import { byStart, contains, type Range } from "../source/range.js";
import { firstFrom } from "../source/support/bisect.js";
import { type Mark, MarkKind, type Problem, type Tag, type Template } from "../templates/template.js";
import { Char } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

/** Reads on from a place that would end a Ruby file. Null if there is no token before the next Ruby. */
export function scanMarkup(lexer: Lexer, template: Template): Tok | null {
  const { start, marks, text } = lexer;
  // A comment of Ruby may have hidden some, but none that indentation implies.
  while (lexer.markIndex < marks.length && isPassed(marks[lexer.markIndex], start)) lexer.markIndex++;
  const next = lexer.markIndex < marks.length ? marks[lexer.markIndex] : null;
  if (next !== null && next.start <= start) return scanMark(lexer, template, next);
  if (start >= text.length) return Tok.EndOfInput;
  const { tags } = template;
  const tag = template.tagAt(start);
  if (tag !== null && tag.code.start <= start && start < tag.code.end && tag.kind !== "comment")
    return refuseEndOfCode(lexer);
  const following = tag !== null && start < tag.code.start ? tag : tags.at(firstFrom(tags, start + 1));
  lexer.position = Math.min(next?.start ?? text.length, following?.code.start ?? text.length);
  return null;
}

function isPassed({ start, end }: Mark, offset: number): boolean {
  return start < end && end <= offset;
}

function scanMark(lexer: Lexer, template: Template, { kind, start, end }: Mark): Tok {
  const isStatement = kind === MarkKind.Text || kind === MarkKind.OutputBegin || kind === MarkKind.Locals;
  lexer.commandStart = kind !== MarkKind.OutputEnd && kind !== MarkKind.End;
  // A comment has hidden the end of the last tag.
  if (isStatement && (lexer.state & State.Beg) === 0) return lexer.emit(Tok.Newline, 0, State.Beg);
  lexer.markIndex++;
  if (start === end) lexer.start = start;
  const length = end - lexer.start;
  switch (kind) {
    case MarkKind.Text:
      lexer.value = template.valueOf({ start: lexer.start, end });
      return lexer.emit(Tok.Text, length, State.Beg);
    case MarkKind.OutputBegin:
      return lexer.emit(Tok.OutputBegin, length, State.Beg);
    case MarkKind.OutputEnd:
      return lexer.emit(Tok.OutputEnd, length, State.End);
    case MarkKind.Locals:
      return lexer.emit(Tok.Locals, template.text.slice(start, end).trimEnd().length, State.Beg);
    case MarkKind.Separator:
      return lexer.emit(Tok.Semicolon, 0, State.Beg);
    case MarkKind.Do:
      return lexer.emit(Tok.Do, 0, State.Beg);
    case MarkKind.End:
      return lexer.emit(Tok.End, 0, State.End);
  }
}

function refuseEndOfCode(lexer: Lexer): Tok {
  const { start } = lexer;
  const isMarker = lexer.codes[start] === Char.Underscore;
  const [what, length] = isMarker ? ["`__END__`", "__END__".length] : ["this control character", 1];
  lexer.dataStart = -1;
  lexer.error("invalid-character", `${what} would end the code in the middle of the template`, start, start + length);
  return lexer.emit(Tok.Invalid, length, lexer.state);
}

/**
 * Puts the comment tags among the recorded comments, and cuts each `#` comment off at the end of its tag. Gives what is
 * wrong with those.
 */
export function recordTemplateComments({ commentOffsets }: Lexer, template: Template): Problem[] {
  const { tags, text, locals } = template;
  const problems: Problem[] = [];
  const ranges: Range[] = tags.filter((tag) => tag.kind === "comment" && !(locals !== null && contains(tag, locals)));
  for (let index = 0; index < commentOffsets.length; index += 2)
    ranges.push({ start: commentOffsets[index], end: commentOffsets[index + 1] });
  commentOffsets.length = 0;
  let covered = 0;
  for (const { start, end } of ranges.sort(byStart)) {
    if (start < covered) continue;
    covered = end;
    const tag = text[start] === "#" ? (template.tagAt(start) as Tag) : null;
    const cut = tag !== null && end > tag.code.end ? start + text.slice(start, tag.code.end).trimEnd().length : end;
    commentOffsets.push(start, cut);
    const problem = tag && template.problemOfComment({ start, end: cut }, tag);
    if (problem !== null) problems.push(problem);
  }
  return problems;
}
