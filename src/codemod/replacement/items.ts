// How captures join a list with commas.
import { isAssociation, isCall, isDef } from "../../ast/groups.js";
import { VISIBILITIES } from "../../ast/method-names.js";
import { type Node, RestargNode } from "../../ast/nodes.js";
import { List, type ListRole, parameterListOf, type Run, runOf, runOfNode } from "../../ast/shape.js";
import { assignedValue, isElsif, isOperatorSyntax } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import { contentsOf, type Draft, isDraftList, itemsIn, moved, type NodeDraft } from "../../edit/draft.js";
import { isBlockItem } from "../../edit/syntax/fit.js";
import type { Found } from "../../search/pattern/binding.js";
import { isPiece } from "../../search/pattern/readings.js";
import type { SearchedTree } from "../../search/tree.js";

/** The node whose list has this one as an item, if that list can gain and lose items. */
export function holderOfItem(node: Node, parent: Node | null, tree: SearchedTree): Node | null {
  // The node of an `elsif` has the rest of its chain in it.
  if (parent === null || isElsif(node)) return null;
  if (parent.type === "kwargs") return tree.parentOf(parent);
  if (isPiece(node)) return parent;
  if (isCall(parent)) {
    const isArgument = parent.args.includes(node) && !isOperatorSyntax(parent) && assignedValue(parent) === null;
    return isArgument ? parent : null;
  }
  if (parent.type === "when") return node === parent.body ? null : parent;
  if (parent.type !== "array") return null;
  const outer = tree.parentOf(parent);
  return outer?.type === "resbody" && outer.exceptions === parent ? outer : parent;
}

/** A deleted method takes its `private` or `memoize` along, and so does the `:a` of `private :a`. */
export function withItsModifiers(deleted: Found, tree: SearchedTree): Found {
  let found = deleted;
  const isMethod = isDef(found.list.nodes[found.from]);
  for (let call = found.parent; call?.type === "send" && call.receiver === null; call = found.parent) {
    if (call.args.length !== 1 || !(isMethod || VISIBILITIES.has(call.methodName))) break;
    found = { ...found, ...runOfNode(call, tree.parentOf(call)) };
  }
  return found;
}

/** Why a node cannot lose the last item of its list, if it has. */
export function objectionIfEmptied(holder: NodeDraft): string | null {
  const { node } = holder;
  if (itemsIn(contentsOf(holder).parts.find(isDraftList) ?? []).length > 0) return null;
  if (node.type === "resbody") return "without a class, the `rescue` would take `StandardError`";
  const isVisibility = node.type === "send" && VISIBILITIES.has(node.methodName);
  return isVisibility ? `without an argument, \`${node.methodName}\` would hold for all the methods after it` : null;
}

/** The items that a capture of one node adds to a list, or null if it is one expression there. */
export function itemsSplicedBy(capture: Run, role: ListRole, source: Document): Run | null {
  const node = capture.list.nodes[capture.from];
  const whole = (list: List): Run => runOf(list, 0, list.nodes.length, capture.parent);
  if (node.type === "kwargs" && (role === "arguments" || role === "pairs"))
    return whole(new List("arguments", node.pairs));
  // A node pattern can capture the `args` around parameters.
  const parameters = node.type === "args" && capture.parent !== null ? parameterListOf(capture.parent) : undefined;
  if (parameters !== undefined && role === "parameters") return whole(parameters);
  // `for a, b in c` has one target, and the block that replaces it two parameters. `for a, in c` becomes `|a,|`.
  if (node.type === "mlhs" && node.beginSpan === null && role === "parameters") {
    const comma =
      node.targets.length === 1 ? [new RestargNode(node.end, source.text.indexOf(",", node.end) + 1, null)] : [];
    return whole(new List("elements", [...node.targets, ...comma]));
  }
  return isAssociation(node) && role !== "statements" ? capture : null;
}

/**
 * Keeps a captured `&block` last, and marks the keywords that need braces: they stay bare only at the end of a call's
 * arguments, or in a hash. The drafts keep their indexes, and a block that has to move comes after them.
 */
export function arrangeItems(drafts: readonly Draft[], role: ListRole): Draft[] {
  const blocks: Draft[] = [];
  const arranged = drafts.map((draft, index) => {
    if (
      draft.kind !== "moved" ||
      !draft.hole?.isSequence ||
      index === drafts.length - 1 ||
      !isOfType(draft.items.at(-1), isBlockItem)
    )
      return draft;
    const { list, from, to, parent } = draft.from;
    blocks.push(moved(runOf(list, to - 1, to, parent), draft.items.slice(-1), draft.hole));
    return moved(runOf(list, from, to - 1, parent), draft.items.slice(0, -1), draft.hole);
  });
  const isPositional = (item: Draft): boolean => !isOfType(item, isAssociation) && !isOfType(item, isBlockItem);
  const lastPositional = arranged.findLastIndex((draft) => itemsIn([draft]).some(isPositional));
  const braced = arranged.map((draft, index) => {
    if (draft.kind !== "moved" || !(role === "elements" || (role === "arguments" && index < lastPositional)))
      return draft;
    const first = draft.hole?.isSequence ? draft.items.findIndex((item) => isOfType(item, isAssociation)) : -1;
    return first === -1 ? draft : { ...draft, bracedFrom: first };
  });
  return [...braced, ...blocks];
}

function isOfType(item: Draft | undefined, test: (node: Node) => boolean): boolean {
  if (item?.kind === "replaced") return test(item.old.list.nodes[item.old.from]);
  return item?.kind === "node" && test(item.node);
}
