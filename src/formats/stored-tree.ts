import type { Node } from "../ast/nodes.js";
import type { DataSection, MagicComment, ParseResult } from "../parser/result.js";
import { BYTE_ORDER_MARK } from "../source/encoding/bytes.js";
import type { Comment } from "../source/comment.js";

/** Of both the JSON and the binary format. It rises when a reader of the last one would misread a file. */
export const FORMAT_VERSION = 1;

/** What `dump` keeps of a parsed file: all but its text, tokens and diagnostics. */
export interface StoredTree {
  readonly ast: Node | null;
  readonly comments: readonly Comment[];
  readonly magicComments: readonly MagicComment[];
  readonly data: DataSection | null;
  readonly frozenStringLiteral: boolean;
  readonly path: string;
  readonly encoding: string;
  /** The file began with a byte-order mark. */
  readonly hasBom: boolean;
}

/** All that is known of the file behind a format that holds only a tree. */
export const UNKNOWN_FILE: StoredTree = {
  ast: null,
  comments: [],
  magicComments: [],
  data: null,
  frozenStringLiteral: false,
  path: "(string)",
  encoding: "UTF-8",
  hasBom: false,
};

export function storedTreeOf(result: ParseResult | StoredTree): StoredTree {
  if (!("source" in result)) return result;
  const { ast, comments, magicComments, data, frozenStringLiteral, source } = result;
  const hasBom = source.text.startsWith(BYTE_ORDER_MARK);
  return {
    ast,
    comments,
    magicComments,
    data,
    frozenStringLiteral,
    path: source.path,
    encoding: source.encoding,
    hasBom,
  };
}

export function versionProblem(version: number): string | null {
  if (version === FORMAT_VERSION) return null;
  if (version < FORMAT_VERSION) return `there is no format version ${version}`;
  return `the tree is in format version ${version}, and this release reads up to ${FORMAT_VERSION}: upgrade rubyast`;
}

const LAST_OFFSET = 2 ** 31 - 1;

export function isRange(start: number, end: number): boolean {
  return Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= LAST_OFFSET;
}

/** Null for text that is not one comment: printed back, the rest of it would be code. */
export function commentKind(text: string): Comment["kind"] | null {
  if (text.startsWith("#")) return text.includes("\n") ? null : "inline";
  if (text.startsWith("<%#")) return text.indexOf("%>") === text.length - "%>".length ? "document" : null;
  // Of Haml or Slim, with the lines that are nested under it.
  if (/^(?:-#|\/)/.test(text)) return /\n(?![ \t\r\n])/.test(text) ? null : "document";
  return /^=begin(?!\S)/.test(text) && !/\n=end(?!\S)[^\n]*\n./s.test(text) ? "document" : null;
}

/** What a comment knows of the lines around it. Binary trees number the flags in this order. */
export const COMMENT_FLAGS = ["followsCode", "blankBefore", "blankAfter"] as const;

export const NOT_A_COMMENT = "the text of a comment must be one `#` line or one `=begin` block";
