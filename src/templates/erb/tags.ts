// Finds the tags of ERB, by the rules of Erubi as Rails uses it.
import type { Range } from "../../source/range.js";
import type { Tag } from "../template.js";

/** The range runs from `<%` to `%>`. */
export interface ErbTag extends Tag {
  /** With the blanks and the line break that it keeps out of the output. */
  readonly extent: Range;
}

export interface FoundTags {
  readonly tags: ErbTag[];
  /** A `<%` that no `%>` follows, which makes it text. */
  readonly unclosed: Range | null;
  /** The second `%` of each `<%%`, which is not output. */
  readonly escapes: Pick<Range, "start">[];
}

const OPENER = /<%(==?|[-#%])?/y;
const REST_OF_LINE = /[ \t]*\r?\n/y;

/**
 * To Erubi all from a `<%%` to the next `%>` is text. Ruby's own ERB escapes only the opener, so that a generator can
 * write `<%%= f :<%= name %> %>`: that is `escapesOpenerOnly`.
 */
export function findTags(text: string, from: number, escapesOpenerOnly: boolean): FoundTags {
  const [tags, escapes]: [ErbTag[], FoundTags["escapes"]] = [[], []];
  for (let start = text.indexOf("<%", from); start !== -1;) {
    OPENER.lastIndex = start;
    let mark = OPENER.exec(text)?.[1] ?? "";
    const escapesOpener = mark === "%" && escapesOpenerOnly;
    let closer = escapesOpener ? start + 1 : text.indexOf("%>", OPENER.lastIndex);
    // The last `<%%>` is an empty tag.
    if (closer === -1 && text.startsWith("<%%>", start)) [mark, closer] = ["", start + "<%".length];
    if (closer === -1) return { tags, escapes, unclosed: { start, end: OPENER.lastIndex } };
    if (mark === "%") escapes.push({ start: start + "<%".length });
    else tags.push(tagBetween(text, start, mark, closer));
    start = text.indexOf("<%", closer + "%>".length);
  }
  return { tags, escapes, unclosed: null };
}

/** Does it take its line break out of the output? */
export function isTrimmed({ end, extent }: ErbTag): boolean {
  return extent.end > end;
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
function tagBetween(text: string, start: number, mark: string, closer: number): ErbTag {
  const codeStart = start + "<%".length + mark.length;
  const hasTrimMark = closer > codeStart && "-=".includes(text[closer - 1]);
  const code = { start: codeStart, end: hasTrimMark ? closer - 1 : closer };
  const end = closer + "%>".length;
  if (!mark.startsWith("=")) {
    const extent = wholeLinesOf(text, { start, end }) ?? { start, end };
    return { kind: mark === "#" ? "comment" : "statement", start, end, code, isRaw: false, extent };
  }
  const kind = opensBlock(text.slice(code.start, code.end)) ? "block" : "output";
  const extent = { start, end: hasTrimMark ? afterLineBreak(text, end) : end };
  return { kind, start, end, code, isRaw: mark === "==", extent };
}

/** Rails goes by the last characters alone: `do` or `{`, and then perhaps parameters. */
function opensBlock(code: string): boolean {
  let head = code.trimEnd();
  if (head.endsWith("|")) head = head.slice(0, Math.max(0, head.lastIndexOf("|", head.length - 2))).trimEnd();
  return /(?:\{|[\s)]do)$/.test(head.slice(-" do".length));
}
