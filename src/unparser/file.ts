import { type StoredTree, storedTreeOf } from "../formats/stored-tree.js";
import type { ParseOptions } from "../parser/options.js";
import type { ParseResult } from "../parser/result.js";
import { BYTE_ORDER_MARK } from "../source/encoding/bytes.js";
import { type Comment, hasShebang } from "../source/comment.js";
import { MAGIC_KEY } from "../source/directives.js";
import { findEncodingComment } from "../source/encoding/comment.js";
import { unparseLines } from "./unparse.js";

export interface UnparseFileOptions extends ParseOptions {
  /** False drops all comments but the shebang and the magic ones. */
  readonly comments?: boolean;
}

const OBEYED_KEY = new RegExp(`^(?:${MAGIC_KEY})$`, "i");

/** A whole file, with its final newline, byte-order mark, shebang, magic comments and `__END__` section. */
export function unparseFile(result: ParseResult | StoredTree, options: UnparseFileOptions = {}): string {
  const file = storedTreeOf(result);
  const comments = options.comments === false ? instructions(file) : file.comments;
  const encoding = file.encoding === "UTF-8" ? options.encoding : file.encoding;
  const code = unparseLines(file.ast, { ...options, comments, encoding });
  const data = file.data === null ? "" : `__END__\n${file.data.text}`;
  return (file.hasBom ? BYTE_ORDER_MARK : "") + code + data;
}

/** `magicComments` lists any comment of the shape `key: value`, of which few mean anything. */
function instructions({ comments, magicComments }: StoredTree): Comment[] {
  const obeyed = new Set(magicComments.filter(({ key }) => OBEYED_KEY.test(key)).map(({ start }) => start));
  const encodingIndex = hasShebang(comments) ? 1 : 0;
  return comments.filter(
    (comment, index) =>
      index < encodingIndex || obeyed.has(comment.start) || (index === encodingIndex && declaresEncoding(comment)),
  );
}

function declaresEncoding({ text, followsCode, blankBefore }: Comment): boolean {
  return !followsCode && !blankBefore && findEncodingComment(text) !== null;
}
