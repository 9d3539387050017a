import { Char } from "../../lexer/characters.js";
import { heredocIndentation, removableIndentation } from "../../parser/indentation.js";
import type { EventList } from "./events.js";

/** A heredoc whose body is being read. */
export class HeredocBody {
  /** The least indentation so far, for `<<~`. */
  private width: number;
  private readonly contents: number[] = [];
  private atLineStart = true;
  private readonly allowsIndent: boolean;
  private readonly interpolates: boolean;
  /** The next line of content goes on the last event. */
  joinsLines = false;

  constructor(
    private readonly text: string,
    start: number,
    readonly openerEnd: number,
  ) {
    const mark = text[start + "<<".length];
    this.width = mark === "~" ? Infinity : 0;
    this.allowsIndent = mark === "~" || mark === "-";
    this.interpolates = text[openerEnd - 1] !== "'";
  }

  /** Notes one line of content, or less, which is all or the end of the event at `index`. */
  addContent(index: number, start: number, end: number): void {
    const { text } = this;
    if (this.width > 0) {
      this.contents.push(index);
      if (this.atLineStart) this.width = Math.min(this.width, heredocIndentation(text, start));
    }
    this.atLineStart = text.charCodeAt(end - 1) === Char.LineFeed;
    // Lines come one by one for as long as there may be indentation to take from them.
    this.joinsLines = this.width === 0 && !this.cutsAfter(start, end);
  }

  /** In `<<-` and `<<~` a backslash at the end of a line ends the content. */
  cutsAfter(start: number, end: number): boolean {
    return this.allowsIndent && this.interpolates && endsInEscapedLineBreak(this.text, start, end);
  }

  addInterpolation(): void {
    if (this.atLineStart) this.width = 0;
    this.atLineStart = false;
  }

  /** Marks what each content loses. Ripper's tree takes it even from text that follows an interpolation. */
  dedent(events: EventList): void {
    if (this.width === 0) return;
    for (const index of this.contents) {
      events.setIndentation(index, removableIndentation(this.text, events.start(index), this.width));
    }
  }
}

function endsInEscapedLineBreak(text: string, start: number, end: number): boolean {
  if (text.charCodeAt(end - 1) !== Char.LineFeed) return false;
  const lineBreak = text.charCodeAt(end - 2) === Char.CarriageReturn ? end - 2 : end - 1;
  let position = lineBreak;
  while (position > start && text.charCodeAt(position - 1) === Char.Backslash) position--;
  return (lineBreak - position) % 2 === 1;
}
