// Makes the text of the lines, with their heredoc bodies and comments, and tells what in it comes from where.
import { NOWHERE } from "../../../ast/node.js";
import { isDirective } from "../../../source/directives.js";
import { lastUpTo } from "../../../source/support/bisect.js";
import { once } from "../../../source/support/once.js";
import { byStart, type Range } from "../../../source/range.js";
import { LineEnd } from "../../document.js";
import type { Edit } from "../../draft.js";
import type { Line, LinePiece, PlacedComment } from "./lines.js";

/** A piece of the source, and where it starts in the new text. Near an edit it is within one line. */
export interface Copy extends Range {
  readonly at: number;
}

export interface Written {
  readonly text: string;
  /** Which edit wrote from each `start` on, in order. */
  authors(): readonly { readonly start: number; readonly edit: Edit | null }[];
  /** In the order of the source. */
  copies(): readonly Copy[];
  /** The tokens of the source that were not copied, but have a counterpart, in the same order. */
  counterparts(): readonly Copy[];
}

/** Thrown where the text outgrows what can be parsed. */
export class OutputTooLarge extends Error {}

/** Where the new text has an offset of the source, or null if that was not copied. */
export function writtenOffsetOf(written: Written, offset: number): number | null {
  const copy = lastUpTo(written.copies(), offset);
  return copy === undefined || copy.end <= offset ? null : copy.at + offset - copy.start;
}

/** `prefix` is a byte-order mark or nothing. */
export function render(first: Line, prefix: string, dropsLastBreak: boolean): Written {
  const pieces: LinePiece[] = [];
  addLines(first, pieces);
  let text = prefix;
  const starts = pieces.map((piece) => (text += piece.text).length - piece.text.length);
  const rangesOf = (areCopies: boolean): Copy[] => {
    const ranges: Copy[] = [];
    pieces.forEach(({ text: { length }, origin }, index) => {
      if (origin !== NOWHERE && length > 0 === areCopies)
        ranges.push({ start: origin, end: origin + (length || 1), at: starts[index] });
    });
    return ranges.sort(byStart);
  };
  return {
    text: dropsLastBreak ? text.replace(/\r?\n$/, "") : text,
    copies: once(() => rangesOf(true)),
    counterparts: once(() => rangesOf(false)),
    authors: once(() =>
      pieces
        .map(({ edit }, index) => ({ start: starts[index], edit }))
        .filter(({ edit }, index) => edit !== pieces[index - 1]?.edit),
    ),
  };
}

/** Comments go above, after and below all the lines that a literal or a `\` holds together. */
function addLines(start: Line, pieces: LinePiece[]): void {
  for (let first: Line | null = start, last = start; first !== null; first = last.next) {
    const lines = [(last = first)];
    while (last.isContinued && last.next !== null) lines.push((last = last.next));
    const comments = lines.some((line) => line.comments.length > 0) ? commentsOf(lines) : NO_COMMENTS;
    const { lineBreak } = last;
    if (lineBreak !== null) addCommentLines(comments.above, first.indentation, lineBreak, pieces);
    for (const line of lines) {
      if (!line.isRemoved) addLine(line, line === last ? comments : NO_COMMENTS, pieces);
      for (const body of line.bodies) addLines(body, pieces);
    }
    if (lineBreak === null || comments === NO_COMMENTS) continue;
    addCommentLines(comments.below, last.indentation, lineBreak, pieces);
    if (last.endsTag) pieces.push({ ...lineBreak, text: last.indentation });
  }
}

function addLine(line: Line, comments: Comments, pieces: LinePiece[]): void {
  const { lineBreak, endsTag } = line;
  const { after } = comments;
  if (endsTag && comments !== NO_COMMENTS) line.trimEnd();
  for (const piece of line.pieces) pieces.push(piece);
  if (lineBreak === null || (endsTag && comments === NO_COMMENTS)) return;
  if (after !== undefined)
    pieces.push(
      { ...lineBreak, text: after.spacing },
      { text: after.text, origin: after.origin, edit: lineBreak.edit },
    );
  pieces.push(lineBreak);
}

interface Comments {
  readonly above: readonly PlacedComment[];
  readonly after?: PlacedComment;
  readonly below: readonly PlacedComment[];
}

const NO_COMMENTS: Comments = { above: [], below: [] };

/** A line has room for one comment after it, and a directive has the first claim. The others go above. */
function commentsOf(lines: readonly Line[]): Comments {
  const [first, last] = [lines[0], lines[lines.length - 1]];
  const all = lines.flatMap(({ comments }) => comments).sort((one, other) => one.order - other.order);
  const candidates = last.end === LineEnd.Code && !last.isRemoved ? all.filter(({ place }) => place === "after") : [];
  const after = candidates.findLast(({ text }) => isDirective(text)) ?? candidates.at(-1);
  // Above a tag is markup.
  const goesBelow = ({ place }: PlacedComment): boolean =>
    place === "below" || last.endsTag || first.previous?.endsTag === true;
  const others = all.filter((comment) => comment !== after);
  return { above: others.filter((comment) => !goesBelow(comment)), after, below: others.filter(goesBelow) };
}

function addCommentLines(
  comments: readonly PlacedComment[],
  usual: string,
  lineBreak: LinePiece,
  pieces: LinePiece[],
): void {
  for (const { text, place, isApart, indentation = usual } of comments) {
    const line = (text.startsWith("=begin") ? text.replace(/\r?\n$/, "") : indentation + text) + lineBreak.text;
    const blank = isApart ? lineBreak.text : "";
    pieces.push({ text: place === "below" ? blank + line : line + blank, origin: NOWHERE, edit: null });
  }
}
