// Where a magic comment goes, and whether a file has it.
import { magicCommentsOf } from "../../parser/magic-comments.js";
import type { MagicComment, ParseResult } from "../../parser/result.js";
import type { Comment } from "../../source/comment.js";
import { isMagicComment } from "../../source/directives.js";
import { BYTE_ORDER_MARK } from "../../source/encoding/bytes.js";
import { findEncodingComment } from "../../source/encoding/comment.js";
import type { TextEdit } from "../../source/text-edit.js";
import type { Ensured } from "./addition.js";
import type { Presence } from "./presence.js";

export function presenceOfComment(ensured: Ensured, parsed: ParseResult): Presence {
  const wanted = settingOf(ensured);
  const encoding = keyOf(wanted) === "encoding" ? findEncodingComment(parsed.source.text) : null;
  const settings = leadingCommentsOf(parsed).flatMap(magicCommentsOf);
  const own =
    encoding === null
      ? settings.findLast((setting) => keyOf(setting) === keyOf(wanted))
      : { ...encoding, value: encoding.name };
  if (own === undefined) return "absent";
  return own.value.toLowerCase() === wanted.value.toLowerCase() ? "present" : { start: own.start, end: own.end };
}

/** After the shebang and the other magic comments. An encoding counts only before those. */
export function insertionOfComment(ensured: Ensured, parsed: ParseResult): TextEdit {
  const { source } = parsed;
  const { text } = source;
  const isEncoding = keyOf(settingOf(ensured)) === "encoding";
  let start = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
  let hasNeighbour = false;
  for (const comment of leadingCommentsOf(parsed)) {
    // Rack reads its options from a first line that starts with `#\`.
    const isFirstLine = comment.start === start && source.lineStart(start) === 0 && /^#[!\\]/.test(comment.text);
    const isMagic = !isFirstLine && isSetting(comment) && text.slice(start, comment.start).trim() === "";
    hasNeighbour ||= isMagic;
    if (!isFirstLine && (!isMagic || isEncoding)) break;
    start = text.indexOf("\n", comment.end) + 1 || text.length;
  }
  const lineBreak = /\r?\n/.exec(text)?.[0] ?? "\n";
  const isAfterOpenLine = start === text.length && /[^\n\ufeff]$/.test(text);
  const isApart = (isEncoding && hasNeighbour) || text.slice(start, source.lineEnd(start)).trim() === "";
  const line = ensured.text + lineBreak + (isApart ? "" : lineBreak);
  return { start, end: start, text: isAfterOpenLine ? lineBreak + ensured.text : line };
}

function isSetting(comment: Comment): boolean {
  return isMagicComment(comment.text) && (magicCommentsOf(comment).length > 0 || /coding[:=]/.test(comment.text));
}

function settingOf({ snippet }: Ensured): MagicComment {
  return magicCommentsOf(snippet.parsed.comments[0])[0];
}

function keyOf({ key }: MagicComment): string {
  return key
    .toLowerCase()
    .replaceAll("-", "_")
    .replace(/^coding$/, "encoding");
}

/** Ruby ignores a magic comment after code. */
function leadingCommentsOf({ comments, ast }: ParseResult): Comment[] {
  return comments.filter(({ start, followsCode }) => start < (ast?.start ?? Infinity) && !followsCode);
}
