// Writes a changed tree in the text of the source that it was parsed from.
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { originalOf, transform, withChildren } from "../ast/update.js";
import { LazyResult } from "../parser/lazy-result.js";
import { parse } from "../parser/parse.js";
import type { ParseResult } from "../parser/result.js";
import { isError } from "../source/diagnostic.js";
import { TreeDiffer } from "./differ.js";
import { Document } from "./document.js";
import type { Edit } from "./draft.js";
import type { Drafted } from "./drafter.js";
import { ReprintError } from "./errors.js";
import { applyVerified, unedited, type Verified } from "./repair.js";
import type { Verdicts } from "./verdicts.js";

/**
 * The source of `parsed`, changed so that it has `tree`. A node that did not change keeps its text, a moved one takes
 * its text and comments along, and only new ones are printed. Throws a `ReprintError` if the text would not read back
 * as `tree`, and an `UnparseError` for a node that no Ruby can express.
 */
export function reprint(parsed: ParseResult, tree: Node | null): string {
  if (typeof parsed?.source?.text !== "string")
    throw new TypeError("`reprint` takes the result of `parse`, and then a tree");
  if (tree !== null && !isNode(tree))
    throw new TypeError("the tree to reprint is a node, such as `transform` gives, or null");
  return reprinted(parsed, tree).code;
}

/**
 * Puts a tree in the place of each of some nodes of `parsed`. The parsed nodes in such a tree keep their text, with the
 * replacements inside them. Throws as `reprint` does.
 */
export function replaceNodes(parsed: ParseResult, replacements: ReadonlyMap<Node, Node>): Verified {
  const done = new Map<Node, Node>();
  const withDone = (tree: Node): Node =>
    withChildren(
      tree,
      tree.children.map((child) => (isNode(child) ? (done.get(child) ?? withDone(child)) : child)),
    );
  const tree = transform(parsed.ast, (node) => {
    const replacement = replacements.get(originalOf(node));
    const result = replacement === undefined ? node : (done.get(replacement) ?? withDone(replacement));
    done.set(originalOf(node), result);
    return result;
  });
  return reprinted(parsed, tree);
}

function reprinted(parsed: ParseResult, tree: Node | null): Verified {
  const { source, ast, diagnostics } = parsed;
  if (tree === ast) return unedited(source);
  const error = diagnostics.find(isError);
  if (error !== undefined) throw new ReprintError(source, error, `the source has a syntax error: ${error.message}`);
  const document = new Document(parsed);
  const options = { ...LazyResult.optionsOf(parsed), warnings: false, tokens: false };
  const differ = new TreeDiffer(document, options);
  const draft = (verdicts: Verdicts): Drafted => {
    // Every change is needed, so the first that cannot be made is the end.
    for (const [edit, reason] of verdicts.refusals) throw new ReprintError(source, edit, reason);
    return differ.draftProgram(tree, verdicts);
  };
  const edits = (): readonly Edit[] => differ.edits;
  return applyVerified({
    source: document,
    scopes: options.scopes,
    goal: "tree",
    edits,
    draft,
    reparse: (text, skippedMethods) => parse(text, { ...options, skippedMethods }),
  });
}
