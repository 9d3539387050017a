import { MAX_SOURCE_BYTES } from "../source/limits.js";

export const enum LineEnd {
  Code,
  Comment,
  /** No comment can stand here, but the next line may be indented anew: after `\`, or in `%w[]`. */
  Continued,
  /** The next line is the content of a literal. */
  Literal,
}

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
}

export interface Written<Owner> {
  readonly text: string;
  /** Who wrote from each `start` on, in order. */
  readonly owners: readonly { readonly start: number; readonly owner: Owner }[];
}

/** Thrown where the text outgrows what can be parsed. */
export class OutputTooLarge extends Error {}

const WORD_CHARACTER = /[\w\P{ASCII}]/u;
const LEADING_BLANKS = /^[ \t]*/;

/** Text, line by line. The end of a line is where heredoc bodies and displaced comments come out. */
export class Output<Owner = unknown> {
  owner: Owner | null = null;
  /** Of the line being written. */
  indentation = "";
  column = 0;
  private readonly chunks: string[] = [""];
  private readonly owners: (Owner | null)[] = [null];
  private length = 0;
  /** The empty chunk that takes the comments above this line, or above the line that it continues. */
  private aboveIndex = 0;
  private aboveIndentation: string | null = null;
  private notes: Note[] = [];
  private bodies: Output<Owner>[] = [];
  private omission: "none" | "open" | "separated" = "none";
  private isAtSeam = false;

  /** A heredoc's body has the output of its opener as `outer`. */
  constructor(readonly outer: Output<Owner> | null = null) {
    this.owner = outer?.owner ?? null;
  }

  get isLineBlank(): boolean {
    return this.column === this.indentation.length;
  }

  /** Takes text without line breaks. */
  write(text: string): void {
    if (this.omission !== "none") text = this.afterOmission(text);
    if (text === "") return;
    if (this.isAtSeam && WORD_CHARACTER.test(text[0]) && WORD_CHARACTER.test(this.lastCharacter())) text = ` ${text}`;
    this.isAtSeam = false;
    if (this.isLineBlank) this.indentation += LEADING_BLANKS.exec(text)?.[0];
    this.column += text.length;
    this.push(text);
  }

  /** Keeps the next text from running into the last as one word. */
  seam(): void {
    this.isAtSeam = true;
  }

  note(note: Note): void {
    if (this.outer === null) this.notes.push(note);
    else this.outer.note({ ...note, place: "above" });
  }

  /** The output for the body of the heredoc whose opener was just written. */
  openBody(): Output<Owner> {
    const body = new Output(this);
    this.bodies.push(body);
    return body;
  }

  /** A statement is left out here. So is its `;`, and its line if nothing else is on it. */
  omitStatement(): void {
    this.push("");
    this.omission = "open";
  }

  endLine(lineBreak: string, kind: LineEnd = LineEnd.Code): void {
    const isDropped = this.omission !== "none" && this.isLineBlank;
    const isBetweenTokens = kind === LineEnd.Code || kind === LineEnd.Comment;
    this.aboveIndentation ??= this.indentation;
    const { indentation } = this;
    if (this.omission !== "none") this.trimSeparator();
    const below = isBetweenTokens ? this.placeNotes(lineBreak, kind === LineEnd.Code && !isDropped) : [];
    if (!isDropped) this.push(lineBreak);
    for (const body of this.bodies) body.chunks.forEach((chunk, index) => this.push(chunk, body.owners[index]));
    if (below.length > 0) this.push(noteLines(below, indentation, lineBreak));
    if (this.bodies.length > 0) this.bodies = [];
    [this.omission, this.indentation, this.column] = ["none", "", 0];
    if (!isBetweenTokens) return;
    [this.aboveIndex, this.aboveIndentation] = [this.chunks.length, null];
    this.push("", null);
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
    const index = this.chunks.findLastIndex((chunk) => chunk !== "");
    if (this.column === 0 || !this.chunks[index].endsWith(";")) return;
    this.chunks[index] = this.chunks[index].slice(0, -1);
    this.column--;
    this.trimEnd();
  }

  /** Drops the blanks and the `;` that are written next. */
  skipSeparator(): void {
    this.omission = "open";
  }

  finish(prefix: string): Written<Owner | null> {
    const owners: { start: number; owner: Owner | null }[] = [];
    let start = prefix.length;
    this.chunks.forEach((chunk, index) => {
      const owner = this.owners[index];
      if (owner !== owners.at(-1)?.owner && (chunk !== "" || owner !== null)) owners.push({ start, owner });
      start += chunk.length;
    });
    return { text: prefix + this.chunks.join(""), owners };
  }

  /** Is there anything that only the end of a line would bring out? */
  get isLineOpen(): boolean {
    return this.column > 0 || this.omission !== "none" || this.notes.length > 0;
  }

  private push(chunk: string, owner: Owner | null = this.owner): void {
    this.chunks.push(chunk);
    this.owners.push(owner);
    if ((this.length += chunk.length) > MAX_SOURCE_BYTES) throw new OutputTooLarge();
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
    // `{ a; b }` without `b` is `{ a }`.
    if (this.isLineBlank || !"#})".includes(text[0])) return text;
    const { column } = this;
    this.trimSeparator();
    return this.column < column && text[0] !== ")" ? ` ${text}` : text;
  }

  /** Writes the notes that go above and after the line, and gives those that go below. */
  private placeNotes(lineBreak: string, hasRoom: boolean): Note[] {
    if (this.notes.length === 0) return [];
    const notes = this.notes.sort((first, second) => first.order - second.order);
    this.notes = [];
    const after = hasRoom ? notes.findLast(({ place }) => place === "after") : undefined;
    const above = notes.filter((note) => note !== after && note.place !== "below");
    this.chunks[this.aboveIndex] = noteLines(above, this.aboveIndentation ?? "", lineBreak);
    if (after !== undefined) this.push(after.spacing + after.text);
    return notes.filter(({ place }) => place === "below");
  }
}

function noteLines(notes: readonly Note[], indentation: string, lineBreak: string): string {
  const lines = notes.map(({ text, place, isApart }) => {
    const line = text.startsWith("=begin") ? text.replace(/\r?\n$/, "") : indentation + text;
    const gap = isApart ? lineBreak : "";
    return place === "below" ? gap + line + lineBreak : line + lineBreak + gap;
  });
  return lines.join("");
}
