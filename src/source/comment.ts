import { BYTE_ORDER_MARK } from "./encoding/bytes.js";
import { isDirective, isMagicComment } from "./directives.js";
import type { Range } from "./range.js";

/** A `#` comment or an `=begin` block. */
export interface Comment extends Range {
  /** `inline` is `# …` without its line end; `document` is `=begin` to `=end` with the last line end, or a `<%# %>` tag. */
  readonly kind: "inline" | "document";
  readonly text: string;
  /** Whether anything but blanks stands before it on its line. */
  readonly followsCode: boolean;
  /** Whether the line above it is blank. Absent means false. */
  readonly blankBefore?: boolean;
  /** Whether the line below it is blank. Absent means false. */
  readonly blankAfter?: boolean;
}

const LINE_FEED = 0x0a;

/** The comment between two offsets of a whole source, with what stands around it. */
export function createComment(kind: Comment["kind"], source: string, start: number, end: number): Comment {
  const codeEnd = skipBlanksBack(source, start);
  const followsCode = !startsLine(source, codeEnd);
  const lineStart = followsCode ? source.lastIndexOf("\n", codeEnd) + 1 : codeEnd;
  const blankBefore =
    lineStart > 0 &&
    source.charCodeAt(lineStart - 1) === LINE_FEED &&
    startsLine(source, skipBlanksBack(source, lineStart - 1));
  const nextLine = kind === "document" ? end : skipBlanks(source, end) + 1;
  const blankAfter = source.charCodeAt(skipBlanks(source, nextLine)) === LINE_FEED;
  const comment = { kind, start, end, text: source.slice(start, end), followsCode, blankBefore, blankAfter };
  if (actsAfterCode(comment)) LINE_STARTS.set(comment, lineStart);
  return comment;
}

// Kept apart from the comment, whose fields are those of the stored formats.
const LINE_STARTS = new WeakMap<Comment, number>();

/** For a parsed comment that `actsAfterCode`, the start of its line. */
export function lineStartOf(comment: Comment): number | undefined {
  return LINE_STARTS.get(comment);
}

/** It ends a line of code, and would mean something else on another line or on one of its own. */
export function actsAfterCode({ followsCode, text }: Comment): boolean {
  return followsCode && (isDirective(text) || isMagicComment(text));
}

export function hasShebang(comments: readonly Comment[]): boolean {
  return comments[0]?.start === 0 && comments[0].text.startsWith("#!");
}

function startsLine(source: string, offset: number): boolean {
  return offset === 0 || source.charCodeAt(offset - 1) === LINE_FEED || (offset === 1 && source[0] === BYTE_ORDER_MARK);
}

function isBlank(code: number): boolean {
  return code === 0x20 || (code >= 0x09 && code <= 0x0d && code !== LINE_FEED);
}

function skipBlanks(source: string, offset: number): number {
  while (offset < source.length && isBlank(source.charCodeAt(offset))) offset++;
  return offset;
}

function skipBlanksBack(source: string, offset: number): number {
  while (offset > 0 && isBlank(source.charCodeAt(offset - 1))) offset--;
  return offset;
}
