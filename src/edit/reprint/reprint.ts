// Writes a changed tree in the text of the source that it was parsed from.
import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { LazyResult } from "../../parser/lazy-result.js";
import type { ParseResult } from "../../parser/result.js";
import { isError } from "../../source/diagnostic.js";
import { applyEdits, type TextEdit } from "../../source/text-edit.js";
import { TreeDiffer } from "./differ.js";
import { Document } from "../document.js";
import { ReprintError } from "../errors.js";
import { applyVerified, type Verified } from "../repair.js";
import { tokenEditOf } from "./token-edits.js";
import { changesBy, changesTo, type TreeChanges } from "./tree-changes.js";
import { checkWidth, type WidthOptions, withinWidth } from "../width/wrap.js";

/**
 * The source of `parsed`, changed so that it has `tree`. A node that did not change keeps its text, a moved one takes
 * its text and comments along, and only new ones are printed. Throws a `ReprintError` if the text would not read back
 * as `tree`, and an `UnparseError` for a node that no Ruby can express.
 */
export function reprint(parsed: ParseResult, tree: Node | null, options: WidthOptions = {}): string {
  checkWidth(options);
  if (typeof parsed?.source?.text !== "string")
    throw new TypeError("`reprint` takes the result of `parse`, and then a tree");
  if (tree !== null && !isNode(tree))
    throw new TypeError("the tree to reprint is a node, such as `transform` gives, or null");
  if (tree === parsed.ast) return parsed.source.text;
  const source = documentOf(parsed);
  const { edits } = writeChanges(source, changesTo(source, tree));
  const { width } = options;
  return applyEdits(source.text, withinWidth(parsed.source, edits, { ...LazyResult.optionsOf(parsed), width }));
}

/**
 * Puts a tree in the place of each of some nodes of `parsed`. The parsed nodes in such a tree keep their text, with the
 * replacements inside them. Throws as `reprint` does.
 */
export function replaceNodes(parsed: ParseResult, replacements: ReadonlyMap<Node, Node>): Pick<Verified, "edits"> {
  const write = (chosen: ReadonlyMap<Node, Node>): readonly TextEdit[] => {
    if (chosen.size === 0) return [];
    const source = documentOf(parsed);
    return writeChanges(source, changesBy(source, chosen)).edits;
  };
  if (parsed.template !== undefined || parsed.diagnostics.some(isError)) return { edits: write(replacements) };
  const [tokens, others] = [[] as TextEdit[], new Map<Node, Node>()];
  for (const [node, tree] of replacements) {
    const edit = tokenEditOf(node, tree, parsed.source);
    if (edit === null) others.set(node, tree);
    else tokens.push(edit);
  }
  // A token may lie in code that another replacement moves or prints.
  const edits = [...tokens, ...write(others)].sort(
    (first, second) => first.start - second.start || first.end - second.end,
  );
  return {
    edits: edits.every(({ start }, index) => index === 0 || edits[index - 1].end <= start)
      ? edits
      : write(replacements),
  };
}

function documentOf(parsed: ParseResult): Document {
  const error = parsed.diagnostics.find(isError);
  if (error === undefined) return new Document(parsed);
  throw new ReprintError(parsed.source, error, `the source has a syntax error: ${error.message}`);
}

function writeChanges(source: Document, { places, statementsOf }: TreeChanges): Verified {
  const options = { ...LazyResult.optionsOf(source.parsed), warnings: false, tokens: false };
  const differ = new TreeDiffer(source, options);
  // Every change is needed, so the first that cannot be made is the end.
  const stopAtRefusal = ({ refusals }: Pick<Verified, "refusals">): void => {
    for (const [edit, reason] of refusals) throw new ReprintError(source.source, edit, reason);
  };
  const verified = applyVerified({
    source,
    options,
    goal: "tree",
    edits: places.map(({ start, end }) => ({ start, end, keepsStyle: true })),
    draft(region, verdicts) {
      stopAtRefusal(verdicts);
      return differ.draftRegion(region, statementsOf(region), verdicts);
    },
  });
  stopAtRefusal(verified);
  return verified;
}
