// Finds the tags of an ERB template, by the rules of Erubi as Rails uses it.
import { lastUpTo, startingIn } from "../../source/support/bisect.js";
import type { Range } from "../../source/range.js";

/** The range runs from `<%` to `%>`. */
export interface Tag extends Range {
  /** `<%= a do %>` is a `block`: output whose value goes on in later tags. */
  readonly kind: "statement" | "output" | "block" | "comment";
  /** What is between the delimiters. */
  readonly code: Range;
  /** With the blanks and the line break that it keeps out of the output. */
  readonly extent: Range;
}

const OPENER = /<%(==?|[-#%])?/y;
const REST_OF_LINE = /[ \t]*\r?\n/y;
const LOCALS = /(#\s+locals:\s+)\([^]*?\)(?=[ \t\r]*(?:\n|-?%>))/;

/** The comment that declares the locals of a partial. The range runs from its `#` to its `)`. */
export interface LocalsComment extends Range {
  /** Where its `(` is. */
  readonly listStart: number;
}

export class Template {
  readonly tags: Tag[] = [];
  /** A `<%` that no `%>` follows, which makes it text. */
  readonly unclosed: Range | null = null;
  /** The second `%` of each `<%%`, which is not output. */
  private readonly escapes: Pick<Range, "start">[] = [];

  constructor(readonly text: string) {
    for (let start = text.indexOf("<%"); start !== -1;) {
      OPENER.lastIndex = start;
      let mark = OPENER.exec(text)?.[1] ?? "";
      let closer = text.indexOf("%>", OPENER.lastIndex);
      // The last `<%%>` is an empty tag.
      if (closer === -1 && text.startsWith("<%%>", start)) [mark, closer] = ["", start + "<%".length];
      if (closer === -1) {
        this.unclosed = { start, end: OPENER.lastIndex };
        break;
      }
      if (mark === "%") this.escapes.push({ start: start + "<%".length });
      else this.tags.push(tagBetween(text, start, mark, closer));
      start = text.indexOf("<%", closer + "%>".length);
    }
  }

  /** The tag around an offset, or null for one in text or in trimmed blanks. */
  tagAt(offset: number): Tag | null {
    const tag = lastUpTo(this.tags, offset);
    return tag !== undefined && offset < tag.end ? tag : null;
  }

  /** What a range of text puts out. */
  outputOf({ start, end }: Range): string {
    let output = "";
    for (const escape of startingIn(this.escapes, { start, end })) {
      output += this.text.slice(start, escape.start);
      start = escape.start + 1;
    }
    return output + this.text.slice(start, end);
  }

  /** Only the first counts, and it counts wherever it stands. */
  findLocals(): LocalsComment | null {
    for (const { kind, start, end } of this.tags) {
      const found = kind === "comment" || kind === "statement" ? LOCALS.exec(this.text.slice(start, end)) : null;
      if (found === null) continue;
      const at = start + found.index;
      return { start: at, end: at + found[0].length, listStart: at + found[1].length };
    }
    return null;
  }
}

/** Does it take its line break out of the output? */
export function isTrimmed({ end, extent }: Tag): boolean {
  return extent.end > end;
}

export function isOutput({ kind }: Tag): boolean {
  return kind === "output" || kind === "block";
}

/** The range with its indentation and its line break, if nothing else is on its lines. */
function wholeLinesOf(text: string, { start, end }: Range): Range | null {
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  const lineEnd = afterLineBreak(text, end);
  return lineEnd > end && (start === 0 || text[start - 1] === "\n") ? { start, end: lineEnd } : null;
}

/** Past the line break that follows `offset` with only blanks between, or else `offset`. */
function afterLineBreak(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : offset;
}

/** A statement or a comment is trimmed if it has its lines to itself, `-` or not. Output is trimmed only by `-%>`. */
function tagBetween(text: string, start: number, mark: string, closer: number): Tag {
  const codeStart = start + "<%".length + mark.length;
  const hasTrimMark = closer > codeStart && "-=".includes(text[closer - 1]);
  const code = { start: codeStart, end: hasTrimMark ? closer - 1 : closer };
  const end = closer + "%>".length;
  if (!mark.startsWith("=")) {
    const extent = wholeLinesOf(text, { start, end }) ?? { start, end };
    return { kind: mark === "#" ? "comment" : "statement", start, end, code, extent };
  }
  const kind = opensBlock(text.slice(code.start, code.end)) ? "block" : "output";
  return { kind, start, end, code, extent: { start, end: hasTrimMark ? afterLineBreak(text, end) : end } };
}

/** Rails goes by the last characters alone: `do` or `{`, and then perhaps parameters. */
function opensBlock(code: string): boolean {
  let head = code.trimEnd();
  if (head.endsWith("|")) head = head.slice(0, Math.max(0, head.lastIndexOf("|", head.length - 2))).trimEnd();
  return /(?:\{|[\s)]do)$/.test(head.slice(-" do".length));
}
