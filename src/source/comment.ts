import { BYTE_ORDER_MARK } from "./bytes.js";
import type { Range } from "./range.js";

export interface Comment extends Range {
  /** `inline` is `# …` without its line end; `document` is `=begin` to `=end` with the last line end. */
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
  return { kind, start, end, text: source.slice(start, end), followsCode, blankBefore, blankAfter };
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
