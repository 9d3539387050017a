// Tells the edits of an `Editor` that a tree describes, and that can so be verified, from those of text.
import { isMarkup } from "../../ast/groups.js";
import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import { byStart, contains, outermostOf, type Range } from "../../source/range.js";
import { lastUpTo, startingIn } from "../../source/support/bisect.js";
import type { RangeChange, Content } from "./changes.js";
import type { Document } from "../document.js";
import { isDraftable, type NodeEdit } from "./node-edits.js";
import type { OwnNodes } from "./own-nodes.js";
import { Runs } from "../runs.js";

interface Candidate {
  readonly change: RangeChange;
  readonly edit: NodeEdit;
  /** The code that it needs to be as it is: its target, or for an item that goes all of its list, and what it uses again. */
  readonly needed: readonly Range[];
}

/** An edit of a node counts as text where an edit of text changes or moves the code that it needs. */
export function sortChanges(
  changes: readonly RangeChange[],
  source: Document,
  nodes: OwnNodes,
): { ofNodes: NodeEdit[]; ofText: RangeChange[] } {
  const runs = new Runs(source);
  const candidates = changes.flatMap((change) => candidateOf(change, runs, nodes) ?? []);
  const insertions = changes.filter(({ before, after }) => before.length + after.length > 0).sort(byStart);
  const hasInsertion = ({ change, needed }: Candidate): boolean =>
    needed.some((range) =>
      startingIn(insertions, range).some(
        (inner) => inner !== change && contains(range, inner) && inner.end > range.start,
      ),
    );
  let free = candidates.filter((candidate) => !hasInsertion(candidate));
  for (let count = Infinity; free.length < count;) {
    count = free.length;
    const taken = outermostOf(textChanges(changes, free).flatMap((change) => rangesTakenBy(change, nodes)));
    const isTaken = ({ start, end }: Range): boolean => (lastUpTo(taken, end - 1)?.end ?? 0) > start;
    free = free.filter(({ needed }) => !needed.some(isTaken));
  }
  return { ofNodes: free.map(({ edit }) => edit), ofText: textChanges(changes, free) };
}

function candidateOf(change: RangeChange, runs: Runs, nodes: OwnNodes): Candidate | null {
  const { node: target, content } = change.replacement ?? { node: null, content: null };
  if (target === null || isMarkup(target) || !(content === null || isNode(content))) return null;
  const edit = { target, content };
  const reused = content === null ? [] : reusedIn(content, nodes);
  const holdsTarget = reused.some((range) => range !== target && contains(range, target) && !contains(target, range));
  if (holdsTarget || !isDraftable(edit, runs)) return null;
  return { change, edit, needed: [content === null ? (nodes.parentOf(target) ?? target) : target, ...reused] };
}

/** What is put before and after a node stays text, whatever becomes of the node. */
function textChanges(changes: readonly RangeChange[], free: readonly Candidate[]): RangeChange[] {
  const ofNodes = new Set(free.map(({ change }) => change));
  return changes.flatMap((change) => {
    if (!ofNodes.has(change)) return change;
    return change.before.length + change.after.length === 0 ? [] : { ...change, replacement: null };
  });
}

function rangesTakenBy(change: RangeChange, nodes: OwnNodes): Range[] {
  const { before, after, replacement } = change;
  const reused = [...before, ...after, replacement?.content ?? ""].flatMap((content) => reusedIn(content, nodes));
  return replacement === null ? reused : [change, ...reused];
}

/** The code of the source that some content has. */
function reusedIn(content: Content, nodes: OwnNodes): Range[] {
  const ranges: Range[] = [];
  const enter = (node: Node): "skip" | void => {
    const own = nodes.unchangedFor(node);
    if (own === null) return;
    ranges.push(own);
    return "skip";
  };
  for (const piece of [content].flat()) {
    if (isNode(piece)) walk(piece, { enter });
    else if (typeof piece === "object" && piece !== null) ranges.push(piece);
  }
  return ranges;
}
