// `simplify`: the edits that fold what the rules made constant or empty. They wrap those of the rules, and are written
// and verified with them.
import type { Node } from "../../ast/nodes.js";
import { nodesOf, type Run, runOfNode } from "../../ast/shape.js";
import { isElsif } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import type { Edit } from "../../edit/draft.js";
import { standsAsStatement } from "../../edit/syntax/position.js";
import type { SearchedTree } from "../../search/tree.js";
import { contains } from "../../source/range.js";
import { type Code, ComposedEdit, joinedCode, runsIn } from "../composed-edit.js";
import type { Notice } from "../notices.js";
import type { RuleEdit } from "../rule-edit.js";
import { lostDeclarations } from "./declarations.js";
import { Folding } from "./folding.js";
import { leftoversOf } from "./leftovers.js";
import { Remains } from "./remains.js";

export interface Simplification {
  /** Where one starts with the same node as an edit of a rule, it is the outer one. */
  readonly edits: readonly ComposedEdit[];
  /** Is the match folded away, so that it needs no text of its own? */
  absorbs(edit: RuleEdit): boolean;
  /** The matches without which one of the `edits` would not be made. */
  causesOf(edit: Edit): readonly RuleEdit[];
  /** What a person may want to tidy. */
  notices(): Notice[];
}

/** Null if no rule of the `edits` asks for it. */
export function simplify(edits: readonly RuleEdit[], tree: SearchedTree, source: Document): Simplification | null {
  const seeds = edits.filter((edit) => edit.rule.simplifies || deletesElsif(edit));
  if (seeds.length === 0) return null;
  const folding = new Folding(tree, source, edits, seeds);
  const { outcomes, folded, unreachable } = folding;
  const remains = new Remains(folding, tree);
  const declarations = lostDeclarations(remains, tree);
  const folds = [...new Set([...folded, ...declarations.keys()])].filter((node) => remains.hasPlaceOf(node));
  // Each edit, with the node whose matches brought it about.
  const causes = new Map<Edit, Node>();
  const cuts = unreachable.flatMap((run) => {
    const jump = run.list.nodes[run.from - 1];
    const cut = new ComposedEdit(run, [], [run]);
    causes.set(cut, jump);
    return remains.hasPlaceOf(jump) ? cut : [];
  });
  const composed = folds.map((node) => {
    const own = outcomes.byNode.get(node)?.statements ?? [outcomes.codeOf(node)];
    const old = runOfNode(node, tree.parentOf(node));
    const edit = new ComposedEdit(
      old,
      layOut([...(declarations.get(node) ?? []), ...own], old, source),
      remains.deletedIn(node),
    );
    causes.set(edit, node);
    return edit;
  });
  const replaced = new Set(folds.filter((node) => !remains.has(node)));
  return {
    edits: [...cuts, ...composed],
    absorbs: ({ found: { list, from } }) => !remains.hasPlaceOf(list.nodes[from]) || replaced.has(list.nodes[from]),
    causesOf(edit) {
      const inside = seeds.filter(({ found }) => contains(causes.get(edit) as Node, found));
      return inside.length > 0 ? inside : seeds;
    },
    notices: () => (seeds.some(({ rule }) => rule.simplifies) ? leftoversOf(folding, remains, tree) : []),
  };
}

function deletesElsif({ found, replacement }: RuleEdit): boolean {
  return replacement.parsed.ast === null && isElsif(nodesOf(found)[0]);
}

/** Several statements get lines of their own, and `begin` if they stand for one expression of several lines. */
function layOut(statements: readonly Code[], old: Run, source: Document): Code {
  const [node] = nodesOf(old);
  const isSeveral =
    statements.length > 1 ||
    runsIn(statements.flat()).some((run) => statements[0].length === 1 && run.to - run.from > 1);
  if (standsAsStatement(node, old.parent)) return joinedCode(statements, source.hasOwnLines(old) ? "\n" : "; ");
  if (!isSeveral || source.onOneLine(old.start, old.end)) return joinedCode(statements, "; ");
  const lineBreak = `\n${source.step}`;
  return ["begin", lineBreak, ...joinedCode(statements, lineBreak), "\nend"];
}
