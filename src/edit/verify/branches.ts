// The markup of a template stays in its branch. Only that of a conditional which a rule folds may move out.
import { isMarkup } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { List, nodesOfPart, shapeOf } from "../../ast/shape.js";
import { byStart, type Range } from "../../source/range.js";
import { applyEdits } from "../../source/text-edit.js";
import { isEmpty, MarkKind, type Template } from "../../templates/template.js";
import type { Document } from "../document.js";
import type { ReplacedDraft } from "../draft.js";
import { markupCleanups } from "../regions/markup-cleanups.js";
import type { Written } from "../write/text/output.js";
import { MarkupFates, pointAt } from "./markup-fates.js";
import type { Suspects } from "./suspects.js";
import type { Fault } from "./verify.js";

/** The statements that are run together. */
interface Branch {
  readonly depth: number;
}

interface Placed extends Range {
  readonly branch: Branch;
}

/** The markup that is kept is known to be the same. What shared a branch still does, and nothing else. */
export function findBranchFaults(
  source: Document,
  applied: readonly ReplacedDraft[],
  written: Written,
  result: Node | null,
  suspects: Suspects,
): Fault[] {
  if (source.markup === null) return [];
  const moves = applied.some(({ old }) => source.leavesTag(old))
    ? findMoves(source, new MarkupFates(source, applied, written), result, suspects)
    : [];
  return moves.length > 0 ? moves : findCleanupFaults(source, written, suspects);
}

function findMoves(source: Document, fates: MarkupFates, result: Node | null, suspects: Suspects): Fault[] {
  const kept = branchesOfMarkup(source.parsed.ast).filter(({ start }) => !fates.pieceAt(start).isDropped);
  const after = branchesOfMarkup(result);
  // A kept branch joins the one around it, so each fold is judged by itself.
  const counterpartsByFold = new Map<ReplacedDraft | null, Map<Branch, Branch>>();
  return kept.flatMap((old, index) => {
    const { branch } = after[index] ?? old;
    const { fold } = fates.pieceAt(old.start);
    const counterparts = counterpartsByFold.get(fold) ?? new Map<Branch, Branch>();
    counterpartsByFold.set(fold, counterparts);
    if (!counterparts.has(old.branch) && !counterparts.has(branch))
      counterparts.set(old.branch, branch).set(branch, old.branch);
    if (counterparts.get(old.branch) === branch && (fold !== null || branch.depth >= old.branch.depth)) return [];
    const reason = `the markup on line ${source.lineOf(old.start)} would move to another branch`;
    return { suspect: suspects.aroundOrBefore(pointAt(old.start)), reason, remedy: null };
  });
}

/** In the order of the text. */
function branchesOfMarkup(root: Node | null): Placed[] {
  const placed: Placed[] = [];
  const pending: [Node, Branch][] = root === null ? [] : [[root, { depth: 0 }]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, branch] = next;
    if (isMarkup(node)) placed.push({ start: node.start, end: node.end, branch });
    for (const part of shapeOf(node).parts) {
      const isBranch = part instanceof List && part.role === "statements" && node.type !== "begin";
      const inner = isBranch ? { depth: branch.depth + 1 } : branch;
      for (const child of nodesOfPart(part)) pending.push([child, inner]);
    }
  }
  return placed.sort(byStart);
}

/** Where lines make the blocks, removing one can change what the others mean: without `#{a}`, `#{a}= b` is code. */
function findCleanupFaults(source: Document, written: Written, suspects: Suspects): Fault[] {
  const template = source.markup?.template;
  const cleanups = template?.isIndented ? markupCleanups(source, written) : [];
  if (template === undefined || cleanups.length === 0) return [];
  const cleaned = template.withText(applyEdits(written.text, cleanups));
  const [before, after] = [outlineOf(template.withText(written.text)), outlineOf(cleaned)];
  const index = [...before, null].findIndex((item, at) => item?.text !== after[at]?.text);
  if (index === -1 && cleaned.problems.length === 0) return [];
  const offset = index === -1 ? cleaned.problems[0].start : (before[index]?.start ?? written.text.length);
  const reason = "without its code, the line would change the meaning of the view";
  return [{ suspect: suspects.writerNear(pointAt(offset)), reason, remedy: null }];
}

/** The code of a view, and the `do` and `end` that its indentation implies. */
function outlineOf({ text, tags, marks }: Template): { start: number; text: string }[] {
  const code = tags
    .filter((tag) => !isEmpty(tag, text))
    .map(({ start, code, kind }) => ({ start, text: kind + text.slice(code.start, code.end).replace(/\s+/g, " ") }));
  const implied = marks
    .filter(({ kind }) => kind === MarkKind.Do || kind === MarkKind.End)
    .map(({ start, kind }) => ({ start, text: kind === MarkKind.Do ? "do" : "end" }));
  return [...implied, ...code].sort(byStart);
}
