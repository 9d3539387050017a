// Steps over what parts one token of the source from the next: blanks, comments and the bodies of heredocs.
import type { Range } from "../../source/range.js";
import { lastUpTo } from "../../source/support/bisect.js";
import type { Document } from "../document.js";

/** The start of the first token from an offset on, or the end of the text. */
export function codeAfter(source: Document, offset: number): number {
  for (;;) {
    const character = source.text.charAt(offset);
    const comment = lastUpTo(source.comments, offset);
    if (comment !== undefined && offset < comment.end) offset = comment.end;
    else if (character === "\n") offset = source.lineAfter(offset);
    else if (/\s/.test(character)) offset++;
    else return offset;
  }
}

/** The end of the last token before an offset, or the start of the text. */
export function codeBefore(source: Document, offset: number): number {
  const region = source.bodyAround(offset);
  while (offset > source.start) {
    const [comment, heredoc] = [lastUpTo(source.comments, offset - 1), source.bodyAround(offset - 1)];
    if (comment !== undefined && offset <= comment.end) offset = comment.start;
    else if (heredoc !== null && heredoc !== region) offset = heredoc.body.start;
    else if (/\s/.test(source.text[offset - 1])) offset--;
    else break;
  }
  return offset;
}

/** The lines of some statements, with their heredocs, and the comments and blank lines up to the next line of code. */
export function linesAround(source: Document, run: Range): Range {
  const { text, comments } = source;
  const hasNoCode = (lineStart: number): boolean => {
    const first = lineStart + source.blanksAt(lineStart).length;
    return source.isBlankLine(lineStart) || (lastUpTo(comments, first)?.end ?? 0) > first;
  };
  const lineAfter = (offset: number): number => {
    const lineFeed = text.indexOf("\n", offset);
    return lineFeed === -1 ? text.length : source.lineAfter(lineFeed);
  };
  let [start, end] = [source.lineStart(run.start), lineAfter(run.end)];
  while (start > source.start && hasNoCode(source.lineStart(start - 1))) start = source.lineStart(start - 1);
  while (end < text.length && hasNoCode(end)) end = lineAfter(end);
  return { start, end };
}
