import type { Range } from "../range.js";

/** The range is that of the name. */
export interface DeclaredEncoding extends Range {
  readonly name: string;
}

export const EMACS_MARKER = "-*-";
const LEADING_COMMENT = /^(?:#![^\n]*\n|\ufeff)?[ \t\f\v\r]*#/;
const EMACS_PAIR = /(?<![^\s'":;])([^\s'":;]+)\s*:\s*(?:"([^"]*)"?|([^\s";]*))/dg;
const SOLE_PAIR = /^[\s'":;]*([^\s'":;]+)\s*:\s*(?:"([^"]*)"|([^\s";]*))\s*$/d;
const ENCODING_KEY = /^(?:en)?coding$/i;
const LOOSE_MENTION = /coding(?:\s*[:=]\s*([\w-]*)|\s)/di;

/** The encoding named by the comment on line 1, or on line 2 after a shebang. */
export function findEncodingComment(text: string): DeclaredEncoding | null {
  const start = LEADING_COMMENT.exec(text)?.[0].length;
  if (start === undefined || (start === 1 && text[1] === "!")) return null;
  const lineEnd = text.indexOf("\n", start);
  const comment = text.slice(start, lineEnd === -1 ? text.length : lineEnd).trimEnd();
  if (!/coding/i.test(comment)) return null;
  const range = nameIn(comment);
  if (range === null || range.start === comment.length) return null;
  return { name: comment.slice(range.start, range.end), start: start + range.start, end: start + range.end };
}

// A well-formed magic comment counts only if its key is the right one: `# transcoding: fast` declares nothing.
// In any other comment Ruby takes the first `coding:` or `coding=`, which is how `# vim: set fileencoding=sjis` works.
function nameIn(comment: string): Range | null {
  const open = comment.indexOf(EMACS_MARKER) + EMACS_MARKER.length;
  const close = open < EMACS_MARKER.length ? -1 : comment.indexOf(EMACS_MARKER, open);
  if (close !== -1) {
    const pair = [...comment.slice(open, close).matchAll(EMACS_PAIR)].findLast(([, key]) => ENCODING_KEY.test(key));
    return pair ? lastGroup(pair, open) : null;
  }
  const pair = SOLE_PAIR.exec(comment);
  if (pair) return ENCODING_KEY.test(pair[1]) ? lastGroup(pair, 0) : null;
  const mention = LOOSE_MENTION.exec(comment);
  return mention?.[1] === undefined ? null : lastGroup(mention, 0);
}

function lastGroup(match: RegExpMatchArray, offset: number): Range | null {
  const group = match.indices?.findLast((indices) => indices !== undefined);
  return group ? { start: offset + group[0], end: offset + group[1] } : null;
}
