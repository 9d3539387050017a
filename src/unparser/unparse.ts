import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { versionNumber } from "../parser/options.js";
import { BYTE_ORDER_MARK } from "../source/encoding/bytes.js";
import { findEncodingComment } from "../source/encoding/comment.js";
import { CommentWriter } from "./comments.js";
import { DirectiveLines } from "./directive-lines.js";
import { explainFailure } from "./error.js";
import { layOut } from "./layout.js";
import { Locals } from "./locals.js";
import type { UnparseOptions } from "./options.js";
import { Output } from "./output.js";
import { Printer } from "./printer.js";
import { printStatements } from "./statements.js";

/** Ruby that parses to the tree, without a final newline. Throws an `UnparseError` if there is none. */
export function unparse(node: Node | null, options: UnparseOptions = {}): string {
  return unparseLines(node, options).slice(0, -1);
}

/** With the final newline, which would cost a copy of the text to add. */
export function unparseLines(node: Node | null, options: UnparseOptions): string {
  // An unknown version is a fault of the call, not of the tree.
  versionNumber(options.ruby);
  const out = new Output();
  if (node === null) {
    new CommentWriter(out, null, options.comments ?? []).writeRest("above");
    return layOut(out);
  }
  if (!isNode(node)) throw new TypeError("`unparse` takes a node, such as `parse(text).ast`, or null");
  let root = node;
  try {
    const lines = new DirectiveLines(options.comments ?? []);
    const directives = lines.isEmpty ? null : lines;
    const locals = new Locals(node, options.scopes, directives);
    root = locals.root;
    const comments = options.comments?.length ? new CommentWriter(out, root, options.comments) : null;
    const printer = new Printer(out, locals, comments?.isNeeded ? comments : null, directives, options);
    printStatements(printer, root);
    comments?.writeRest("below");
    const code = withEncodingComment(layOut(out), printer);
    // Ruby would drop the first character of such a name.
    return code.startsWith(BYTE_ORDER_MARK) ? `\n${code}` : code;
  } catch (failure) {
    throw explainFailure(root, failure);
  }
}

/** `"\xC3\xA9"` is two bytes in a binary source, and would be one character without the comment. */
function withEncodingComment(code: string, { neededEncoding, sourceEncoding }: Printer): string {
  if (neededEncoding === null || sourceEncoding !== null || findEncodingComment(code) !== null) return code;
  const afterShebang = code.startsWith("#!") ? code.indexOf("\n") + 1 : 0;
  return `${code.slice(0, afterShebang)}# encoding: ${neededEncoding}\n${code.slice(afterShebang)}`;
}
