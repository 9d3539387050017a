// The new text as data: lines of pieces, each of which knows where it comes from. Comments, blank lines and columns are
// settled on these lines, and `output.ts` then makes the text of them, once.
import { NOWHERE } from "../../../ast/node.js";
import { MAX_SOURCE_BYTES } from "../../../source/limits.js";
import { LineEnd } from "../../document.js";
import type { Edit } from "../../draft.js";
import { OutputTooLarge } from "./output.js";

export interface LinePiece {
  readonly text: string;
  /** Where the source has the text, or `NOWHERE`. An empty piece marks the counterpart of the token there. */
  readonly origin: number;
  readonly edit: Edit | null;
  /** It marks where a statement is left out. A `tidy` gap also takes the blank lines that it leaves over. */
  readonly gap?: "plain" | "tidy";
}

/** A comment that is not copied with the text around it. */
export interface PlacedComment {
  readonly text: string;
  readonly place: "above" | "after" | "below";
  /** The blanks before it, if it goes after code. */
  readonly spacing: string;
  /** It keeps a blank line between itself and the code. */
  readonly isApart: boolean;
  /** The comments of a line come out in this order. */
  readonly order: number;
  readonly origin: number;
  /** Where it is not that of the line. */
  readonly indentation?: string;
}

export class Line {
  pieces: LinePiece[] = [];
  indentation = "";
  lineBreak: LinePiece | null = null;
  end = LineEnd.Code;
  /** It ends with the Ruby of a template's tag, and `next` is the rest of the same line unless a comment comes between. */
  endsTag = false;
  isRemoved = false;
  next: Line | null = null;
  /** The first line of each heredoc that opens on it. */
  bodies: Line[] = [];
  readonly comments: PlacedComment[] = [];

  constructor(
    readonly previous: Line | null,
    /** For a line of a heredoc's body, the line that opens it. */
    readonly opener: Line | null,
  ) {}

  get text(): string {
    return this.pieces.map(({ text }) => text).join("");
  }

  /** No comment can stand between it and the next line. */
  get isContinued(): boolean {
    return this.end === LineEnd.Continued || this.end === LineEnd.Literal;
  }

  /** The nearest line on one side that is more than blanks or a comment. */
  codeLine(side: "previous" | "next"): Line | null {
    let line = this[side];
    while (line !== null && /^\s*(?:#|$)/.test(line.text)) line = line[side];
    return line;
  }

  attach(comment: PlacedComment): void {
    if (this.opener === null) this.comments.push(comment);
    else this.opener.attach({ ...comment, place: "above" });
  }

  /** Where it has the character at an offset of the source, or -1. */
  columnOf(offset: number): number {
    let column = 0;
    for (const { text, origin } of this.pieces) {
      if (origin !== NOWHERE && origin <= offset && offset < origin + text.length) return column + offset - origin;
      column += text.length;
    }
    return -1;
  }

  trimEnd(): void {
    const { text } = this;
    let end = text.length;
    while (text[end - 1] === " " || text[end - 1] === "\t") end--;
    if (end < text.length) this.replace(end, text.length);
  }

  /** Puts new text in the place of some columns. */
  replace(from: number, to: number, text: string = ""): void {
    const [before, after]: LinePiece[][] = [[], []];
    let start = 0;
    for (const piece of this.pieces) {
      const end = start + piece.text.length;
      if (start < from || end <= from) before.push(partOf(piece, 0, from - start));
      if (end > to || (start === end && start > from)) after.push(partOf(piece, Math.max(0, to - start), Infinity));
      start = end;
    }
    const edit = before.at(-1)?.edit ?? null;
    this.pieces = [...before, ...(text === "" ? [] : [{ text, origin: NOWHERE, edit }]), ...after];
  }
}

function partOf(piece: LinePiece, from: number, to: number): LinePiece {
  return {
    ...piece,
    text: piece.text.slice(from, to),
    origin: piece.origin === NOWHERE ? NOWHERE : piece.origin + from,
  };
}

/** Each line from `first` on, followed by those of its heredocs. */
export function linesFrom(first: Line, lines: Line[] = []): Line[] {
  for (let line: Line | null = first; line !== null; line = line.next) {
    lines.push(line);
    for (const body of line.bodies) linesFrom(body, lines);
  }
  return lines;
}

const WORD_CHARACTER = /[\w\P{ASCII}]/u;
const BLANKS = /^[ \t]*/;
const SEPARATOR = /^[ \t]*(?:;[ \t]*)?/;

/** Adds pieces and lines at the end. */
export class LineBuilder {
  line = new Line(null, null);
  column = 0;
  /** The edit that the next pieces are written for. */
  edit: Edit | null = null;
  private length = 0;
  private startsWord = false;

  get indentation(): string {
    return this.line.indentation;
  }

  get isLineBlank(): boolean {
    return this.column === this.line.indentation.length;
  }

  /** Takes text without line breaks. `origin` is where the source has it. */
  write(text: string, origin: number = NOWHERE): void {
    // The `;` after a statement goes with it.
    const skipped =
      this.line.pieces.at(-1)?.gap === undefined ? 0 : (SEPARATOR.exec(text) as RegExpExecArray)[0].length;
    if (skipped === text.length) return;
    if (this.startsWord && this.joinsWords(text[skipped], origin)) this.add(" ", NOWHERE);
    this.startsWord = false;
    this.add(text.slice(skipped), origin === NOWHERE ? origin : origin + skipped);
  }

  /** Keeps the next text from running into the last as one word. */
  separateWords(): void {
    this.startsWord = true;
  }

  omitStatement(gap: LinePiece["gap"]): void {
    this.line.pieces.push({ text: "", origin: NOWHERE, edit: this.edit, gap });
  }

  /** What is written next corresponds to the token of the source at `origin`. */
  markCounterpart(origin: number): void {
    this.line.pieces.push({ text: "", origin, edit: this.edit });
  }

  endLine(lineBreak: string, end: LineEnd = LineEnd.Code): void {
    const { line } = this;
    line.lineBreak = { text: lineBreak, origin: NOWHERE, edit: this.edit };
    line.end = end;
    this.line = line.next = new Line(line, line.opener);
    this.column = 0;
  }

  /** `lineBreak` is needed only after a comment, which would hide the end of the tag. */
  endTag(lineBreak: string): void {
    const { line, column } = this;
    this.endLine(lineBreak);
    line.endsTag = true;
    this.line.indentation = line.indentation;
    this.line.bodies = line.bodies.splice(0);
    this.column = column;
  }

  /** Goes to the body of the heredoc whose opener is written next. The result leads back. */
  openBody(): () => void {
    const { line, column, startsWord } = this;
    line.bodies.push((this.line = new Line(null, line)));
    this.column = 0;
    return () => void Object.assign(this, { line, column, startsWord });
  }

  private add(text: string, origin: number): void {
    if (this.isLineBlank) this.line.indentation += (BLANKS.exec(text) as RegExpExecArray)[0];
    this.column += text.length;
    this.line.pieces.push({ text, origin, edit: this.edit });
    if ((this.length += text.length) > MAX_SOURCE_BYTES) throw new OutputTooLarge();
  }

  /** Words that touch in the source, as in `1if a`, may go on doing so. */
  private joinsWords(first: string, origin: number): boolean {
    const last = this.line.pieces.findLast(({ text }) => text !== "");
    if (last === undefined || (last.origin !== NOWHERE && last.origin + last.text.length === origin)) return false;
    return WORD_CHARACTER.test(first) && WORD_CHARACTER.test(last.text[last.text.length - 1]);
  }
}
