import { commentsOf, isFirstOnLine } from "../lexer/trivia.js";
import type { Comment } from "../source/comment.js";
import { EMACS_MARKER } from "../source/encoding/comment.js";
import type { Parser } from "./parser.js";
import type { MagicComment } from "./result.js";

const PAIR = /([^\s'":;]+)\s*:\s*(?:"((?:\\.|[^"\\])*)"|([^\s";]+))/.source;
const WHOLE_COMMENT = new RegExp(`^#\\s*${PAIR}\\s*$`);
const EMACS_PAIRS = new RegExp(`(?<![^\\s;])${PAIR}`, "g");
const SHAREABLE_MODES = /^(none|literal|experimental[-_]everything|experimental[-_]copy)$/i;

/** `# key: value`, or any number of them between `-*-` markers. */
export function magicCommentsOf({ kind, text, start, end }: Comment): MagicComment[] {
  if (kind !== "inline" || !text.includes(":")) return [];
  const first = text.indexOf(EMACS_MARKER);
  const last = first === -1 ? -1 : text.indexOf(EMACS_MARKER, first + EMACS_MARKER.length);
  const toMagic = (pair: RegExpMatchArray): MagicComment => ({ key: pair[1], value: pair[2] ?? pair[3], start, end });
  if (last !== -1) return Array.from(text.slice(first + EMACS_MARKER.length, last).matchAll(EMACS_PAIRS), toMagic);
  const whole = WHOLE_COMMENT.exec(text);
  return whole === null ? [] : [toMagic(whole)];
}

function isSetting({ key }: MagicComment, name: string): boolean {
  return key.toLowerCase().replaceAll("-", "_") === name;
}

/** The setting of `frozen_string_literal`, which counts from Ruby 2.3 on, and only before the first token. */
export function frozenStringLiteralOf(parser: Parser, firstTokenStart: number): boolean | null {
  if (parser.version < 23) return null;
  let frozen: boolean | null = null;
  const { text, commentOffsets, settings } = parser;
  for (const comment of commentsOf(text, commentOffsets, settings.warnings ? text.length : firstTokenStart)) {
    const isLate = comment.start > firstTokenStart;
    if (!/frozen/i.test(comment.text)) continue;
    for (const magic of magicCommentsOf(comment).filter((pair) => isSetting(pair, "frozen_string_literal"))) {
      const value = magic.value.toLowerCase();
      if (isLate) ignore(parser, magic, "it comes after code");
      else if (value !== "true" && value !== "false") ignore(parser, magic, "its value must be true or false");
      else frozen = value === "true";
    }
  }
  return frozen;
}

export function warnOfShareableConstants(parser: Parser, magicComments: readonly MagicComment[]): void {
  for (const magic of magicComments) {
    if (!isSetting(magic, "shareable_constant_value")) continue;
    if (!isFirstOnLine(parser, magic.start)) ignore(parser, magic, "it must stand on a line of its own");
    else if (!SHAREABLE_MODES.test(magic.value)) ignore(parser, magic, `\`${magic.value}\` is none of its modes`);
  }
}

function ignore(parser: Parser, { key, start, end }: MagicComment, reason: string): void {
  parser.warn("ignored-magic-comment", `\`${key}\` is ignored: ${reason}`, start, end);
}
