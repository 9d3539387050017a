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
import { type OrderedTree, reorder } from "./reorder.js";
import { printStatements } from "./statements.js";

const NO_NODES: ReadonlySet<Node> = new Set();

/** Ruby that parses to the tree, without a final newline. Throws an `UnparseError` if there is none. */
export function unparse(node: Node | null, options: UnparseOptions = {}): string {
  return unparseLines(node, options).slice(0, -1);
}

/** With the final newline, which would cost a copy of the text to add. */
export function unparseLines(node: Node | null, options: UnparseOptions): string {
  // An unknown version is a fault of the call, not of the tree.
  versionNumber(options.ruby);
  if (node === null) {
    const out = new Output();
    new CommentWriter(out, null, options.comments ?? []).writeRest("above");
    return layOut(out);
  }
  if (!isNode(node)) throw new TypeError("`unparse` takes a node, such as `parse(text).ast`, or null");
  let tree: OrderedTree = { root: node, pinned: NO_NODES };
  try {
    // Most trees read each local after its assignment, and are printed once.
    let printer = print(tree, null, options);
    if (printer.locals.undeclaredReads.size > 0) tree = reorder(node, printer.locals);
    if (tree.root !== node) printer = print(tree, null, options);
    if (printer.locals.undeclaredReads.size > 0) printer = print(tree, printer.locals.undeclaredNames(), options);
    const code = withEncodingComment(layOut(printer.out), printer);
    // Ruby would drop the first character of such a name.
    return code.startsWith(BYTE_ORDER_MARK) ? `\n${code}` : code;
  } catch (failure) {
    throw explainFailure(tree.root, failure);
  }
}

function print(tree: OrderedTree, assumedLocals: ReadonlySet<string> | null, options: UnparseOptions): Printer {
  const out = new Output();
  const locals = new Locals(options.scopes?.flat() ?? [], assumedLocals);
  const lines = new DirectiveLines(options.comments ?? []);
  const comments = options.comments?.length ? new CommentWriter(out, tree.root, options.comments) : null;
  const printer = new Printer(
    out,
    tree,
    locals,
    comments?.isNeeded ? comments : null,
    lines.isEmpty ? null : lines,
    options,
  );
  printStatements(printer, tree.root);
  comments?.writeRest("below");
  return printer;
}

/** `"\xC3\xA9"` is two bytes in a binary source, and would be one character without the comment. */
function withEncodingComment(code: string, { neededEncoding, sourceEncoding }: Printer): string {
  if (neededEncoding === null || sourceEncoding !== null || findEncodingComment(code) !== null) return code;
  const afterShebang = code.startsWith("#!") ? code.indexOf("\n") + 1 : 0;
  return `${code.slice(0, afterShebang)}# encoding: ${neededEncoding}\n${code.slice(afterShebang)}`;
}
