// Text, line by line. The end of a line is where heredoc bodies and displaced comments come out.
import { NOWHERE } from "../../../ast/node.js";
import { isDirective } from "../../../source/directives.js";
import { MAX_SOURCE_BYTES } from "../../../source/limits.js";
import { once } from "../../../source/support/once.js";
import { byStart, type Range } from "../../../source/range.js";
import { LineEnd } from "../../document.js";
import type { Edit } from "../../draft.js";
import { lastUpTo } from "../../../source/support/bisect.js";

/** A comment that needs a new place, near the line being written. */
export interface Note {
  readonly text: string;
  readonly place: "above" | "after" | "below";
  /** The blanks before it, if it goes after code. */
  readonly spacing: string;
  /** It keeps a blank line between itself and the code. */
  readonly isApart: boolean;
  /** Notes on one line come out in this order. */
  readonly order: number;
  /** Where the source has it, or `NOWHERE`. */
  readonly origin: number;
  /** Where it is not that of the line. */
  readonly indentation?: string;
}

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
  /** The tokens of the source that were not copied, but have a stand-in, in the same order. */
  standIns(): readonly Copy[];
}

/** Thrown where the text outgrows what can be parsed. */
export class OutputTooLarge extends Error {}

const WORD_CHARACTER = /[\w\P{ASCII}]/u;
const LEADING_BLANKS = /^[ \t]*/;

/** The place of a deleted line, until code follows. */
interface Vacancy {
  readonly indentation: string;
  /** A blank line is above it, or it was the first of its body: a blank line below it would be one too many. */
  readonly dropsBlankLines: boolean;
}

export class Output {
  owner: Edit | null = null;
  /** Of the line being written. */
  indentation = "";
  column = 0;
  line = 0;
  private readonly chunks: string[] = [""];
  private readonly owners: (Edit | null)[] = [null];
  private readonly origins: number[] = [NOWHERE];
  /** For the index of a chunk, the token of the source that it stands in for. */
  private readonly standIns = new Map<number, number>();
  private length = 0;
  /** The empty chunk that takes the comments above this line, or above the line that it continues. */
  private aboveIndex = 0;
  private aboveIndentation: string | null = null;
  private notes: Note[] = [];
  private bodies: Output[] = [];
  private omission: "none" | "open" | "separated" = "none";
  private tidies = false;
  private vacancy: Vacancy | null = null;
  /** The first chunk of the blank lines directly above this line, or null if there are none. */
  private blankLinesIndex: number | null = null;
  /** Of the last statement or comment. */
  private lastIndentation: string | null = null;
  private isAtSeam = false;

  /** A heredoc's body has the output of its opener as `outer`. */
  constructor(readonly outer: Output | null = null) {
    this.owner = outer?.owner ?? null;
  }

  get isLineBlank(): boolean {
    return this.column === this.indentation.length;
  }

  /** Is there anything that only the end of a line would bring out? */
  get isLineOpen(): boolean {
    return this.column > 0 || this.omission !== "none" || this.notes.length > 0;
  }

  /** Has a line of code just ended, with nothing left to do about the lines below it? */
  get isAtPlainLineStart(): boolean {
    return !this.isLineOpen && this.vacancy === null && this.aboveIndentation === null;
  }

  /** Takes whole lines of the source, at a plain line start. A line of code must follow. */
  writeLines(text: string, origin: number): void {
    this.push(text, origin);
    this.line++;
    this.aboveIndex = this.chunks.length;
    this.push("", NOWHERE, null);
  }

  /** Takes text without line breaks. `origin` is where the source has it. */
  write(text: string, origin: number = NOWHERE): void {
    const { length } = text;
    if (this.omission !== "none") text = this.afterOmission(text);
    if (text === "") return;
    const joinsWords = this.isAtSeam && WORD_CHARACTER.test(text[0]) && WORD_CHARACTER.test(this.lastCharacter());
    if (joinsWords && !this.followsInSource(origin)) this.append(" ");
    this.isAtSeam = false;
    this.append(text, origin === NOWHERE ? origin : origin + length - text.length);
  }

  endsWith(character: string): boolean {
    return this.lastCharacter() === character;
  }

  /** Keeps the next text from running into the last as one word. */
  seam(): void {
    this.isAtSeam = true;
  }

  markStandIn(origin: number): void {
    this.standIns.set(this.chunks.length, origin);
  }

  note(note: Note): void {
    if (this.outer === null) this.notes.push(note);
    else this.outer.note({ ...note, place: "above" });
  }

  /** Brings the waiting comments out before the end of a tag. They need a line end, or they would hide its `%>`. */
  endNotesInTag(lineBreak: string): void {
    if (this.notes.length === 0) return;
    const { indentation } = this;
    this.notes = this.notes.map((note) => (note.place === "above" ? { ...note, place: "below" } : note));
    this.trimEnd();
    this.endLine(lineBreak);
    this.write(indentation);
  }

  /** The output for the body of the heredoc whose opener was just written. */
  openBody(): Output {
    const body = new Output(this);
    this.bodies.push(body);
    return body;
  }

  /**
   * A statement is left out here. So is its `;`, and its line if nothing else is on it. With `tidies`, so is a blank
   * line that it would leave doubled, or at either end of a body.
   */
  omitStatement(tidies: boolean): void {
    this.push("");
    this.omission = "open";
    this.tidies = tidies;
  }

  endLine(lineBreak: string, kind: LineEnd = LineEnd.Code): void {
    const { indentation, isLineBlank } = this;
    const isOmitted = this.omission !== "none" && isLineBlank;
    const isBetweenTokens = kind === LineEnd.Code || kind === LineEnd.Comment;
    const isEmpty = isLineBlank && isBetweenTokens && this.notes.length === 0;
    const isDropped = isOmitted || (isEmpty && this.vacancy?.dropsBlankLines === true);
    this.trackBlankLines(isEmpty, isOmitted);
    this.aboveIndentation ??= indentation;
    if (this.omission !== "none" || isDropped) this.trimSeparator();
    const below = isBetweenTokens ? this.placeNotes(lineBreak, kind === LineEnd.Code && !isDropped) : [];
    if (!isDropped) this.push(lineBreak);
    for (const { chunks, owners, origins } of this.bodies) {
      chunks.forEach((chunk, index) => this.push(chunk, origins[index], owners[index]));
    }
    if (below.length > 0) this.push(noteLines(below, indentation, lineBreak));
    if (this.bodies.length > 0) this.bodies = [];
    this.omission = "none";
    this.tidies = false;
    this.indentation = "";
    this.column = 0;
    this.line++;
    if (!isBetweenTokens) return;
    this.aboveIndex = this.chunks.length;
    this.aboveIndentation = null;
    this.push("", NOWHERE, null);
  }

  /** Removes the blanks at the end of the line. */
  trimEnd(): void {
    for (let index = this.chunks.length - 1; this.column > 0; index--) {
      const chunk = this.chunks[index];
      let end = chunk.length;
      while (chunk[end - 1] === " " || chunk[end - 1] === "\t") end--;
      this.chunks[index] = chunk.slice(0, end);
      this.column -= chunk.length - end;
      if (end > 0) return;
    }
    this.indentation = "";
  }

  /** Removes the blanks and one `;` at the end of the line. */
  trimSeparator(): void {
    this.trimEnd();
    if (this.column === 0) return;
    const index = this.chunks.findLastIndex((chunk) => chunk !== "");
    if (!this.chunks[index].endsWith(";")) return;
    this.chunks[index] = this.chunks[index].slice(0, -1);
    this.column--;
    this.trimEnd();
  }

  /** Drops the blanks and the `;` that are written next. */
  skipSeparator(): void {
    this.omission = "open";
  }

  /** The whole text, after `prefix` and without its last `excess(text)` characters. */
  finish(prefix: string, excess: (text: string) => number): Written {
    if (this.vacancy !== null) this.removeBlankLines(this.chunks.length);
    const { chunks, owners, origins, standIns } = this;
    const text = prefix + chunks.join("");
    const collect = <Item>(itemOf: (index: number, start: number, last?: Item) => Item | null): Item[] => {
      const items: Item[] = [];
      for (let index = 0, start = prefix.length; index < chunks.length; start += chunks[index++].length) {
        const item = itemOf(index, start, items.at(-1));
        if (item !== null) items.push(item);
      }
      return items;
    };
    return {
      text: text.slice(0, text.length - excess(text)),
      authors: once(() =>
        collect<{ start: number; edit: Edit | null }>((index, start, last) => {
          const owner = owners[index];
          return owner !== last?.edit && (chunks[index] !== "" || owner !== null) ? { start, edit: owner } : null;
        }),
      ),
      copies: once(() =>
        collect<Copy>((index, at) => {
          const start = origins[index];
          return start === NOWHERE || chunks[index] === "" ? null : { start, end: start + chunks[index].length, at };
        }).sort(byStart),
      ),
      standIns: once(() =>
        collect<Copy>((index, at) => {
          const start = standIns.get(index);
          return start === undefined ? null : { start, end: start + 1, at };
        }).sort(byStart),
      ),
    };
  }

  private append(text: string, origin: number = NOWHERE): void {
    if (this.isLineBlank) this.indentation += LEADING_BLANKS.exec(text)?.[0];
    this.column += text.length;
    this.push(text, origin);
  }

  private push(chunk: string, origin: number = NOWHERE, owner: Edit | null = this.owner): void {
    this.chunks.push(chunk);
    this.origins.push(origin);
    this.owners.push(owner);
    if ((this.length += chunk.length) > MAX_SOURCE_BYTES) throw new OutputTooLarge();
  }

  /** As the `if` of `1if a` does. */
  private followsInSource(origin: number): boolean {
    const last = this.chunks.findLastIndex((chunk) => chunk !== "");
    return this.origins[last] !== NOWHERE && this.origins[last] + this.chunks[last].length === origin;
  }

  private lastCharacter(): string {
    return this.chunks.findLast((chunk) => chunk !== "")?.at(-1) ?? "";
  }

  private afterOmission(text: string): string {
    text = text.replace(LEADING_BLANKS, "");
    if (this.omission === "open" && text.startsWith(";")) {
      this.omission = "separated";
      return this.afterOmission(text.slice(1));
    }
    if (text === "") return text;
    this.omission = "none";
    // `{ a; b }` without `b` is `{ a }`, and likewise in a tag.
    if (this.isLineBlank || !/^(?:[#})]|-?%>)/.test(text)) return text;
    const { column } = this;
    this.trimSeparator();
    if (this.column < column && text[0] !== ")") this.append(" ");
    return text;
  }

  /** A body starts after a line that is indented less, and ends before one. */
  private trackBlankLines(isEmpty: boolean, isOmitted: boolean): void {
    const { indentation, vacancy, lastIndentation } = this;
    if (!isEmpty) {
      if (vacancy !== null && indentation.length < vacancy.indentation.length) this.removeBlankLines(this.aboveIndex);
      this.vacancy = null;
      this.blankLinesIndex = null;
      this.lastIndentation = this.aboveIndentation ?? indentation;
    } else if (!isOmitted) {
      if (!vacancy?.dropsBlankLines) this.vacancy = null;
      this.blankLinesIndex ??= this.aboveIndex;
    } else if (this.tidies) {
      const isFirst = lastIndentation === null || lastIndentation.length < indentation.length;
      this.vacancy = { indentation, dropsBlankLines: isFirst || this.blankLinesIndex !== null };
    }
  }

  private removeBlankLines(end: number): void {
    if (this.blankLinesIndex !== null) this.chunks.fill("", this.blankLinesIndex, end);
  }

  /** Writes the notes that go above and after the line, and gives those that go below. */
  private placeNotes(lineBreak: string, hasRoom: boolean): Note[] {
    if (this.notes.length === 0) return [];
    const notes = this.notes.sort((first, second) => first.order - second.order);
    this.notes = [];
    const candidates = hasRoom ? notes.filter(({ place }) => place === "after") : [];
    const after = candidates.findLast(({ text }) => isDirective(text)) ?? candidates.at(-1);
    const above = notes.filter((note) => note !== after && note.place !== "below");
    this.chunks[this.aboveIndex] = noteLines(above, this.aboveIndentation ?? "", lineBreak);
    if (after !== undefined) {
      this.push(after.spacing);
      this.push(after.text, after.origin);
    }
    return notes.filter(({ place }) => place === "below");
  }
}

function noteLines(notes: readonly Note[], usual: string, lineBreak: string): string {
  const lines = notes.map(({ text, place, isApart, indentation = usual }) => {
    const line = text.startsWith("=begin") ? text.replace(/\r?\n$/, "") : indentation + text;
    const gap = isApart ? lineBreak : "";
    return place === "below" ? gap + line + lineBreak : line + lineBreak + gap;
  });
  return lines.join("");
}

/** Where the new text has an offset of the source, or null if that was not copied. */
export function writtenOffsetOf(written: Written, offset: number): number | null {
  const copy = lastUpTo(written.copies(), offset);
  return copy === undefined || copy.end <= offset ? null : copy.at + offset - copy.start;
}
