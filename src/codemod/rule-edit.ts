// A match and its replacement, as an edit.
import { anyOf, isInterpolated, type NodeIn } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { type Run, runOfNode, soleNodeOf } from "../ast/shape.js";
import { isClausePiece, isStatementList, ungrouped } from "../ast/spelling.js";
import type { Attempt } from "../edit/draft.js";
import type { Drafter, Proposal, Replacer } from "../edit/drafter.js";
import type { Recurrence } from "../edit/precedents/form.js";
import type { Task } from "../edit/task.js";
import { type Binding, type Found, outerBlockOf } from "../search/pattern/binding.js";
import { isPiece } from "../search/pattern/readings.js";
import type { SearchedTree } from "../search/tree.js";
import { contains } from "../source/range.js";
import type { Source } from "../source/source.js";
import { canEncode } from "../source/encoding/transcode.js";
import { recurrenceOf } from "./replacement/recurrence.js";
import { pairWithSource } from "./replacement/source-pairing.js";
import { partsFromSignature, withSignature } from "./replacement/signatures.js";
import { withBracketedLists } from "./replacement/bracketed-lists.js";
import { Instance } from "./replacement/instantiate.js";
import { holderOfItem, withItsModifiers } from "./replacement/items.js";
import { withOpenedBodies } from "./replacement/open-bodies.js";
import { callForBlock } from "./replacement/outer-block.js";
import type { Replacement } from "./replacement/replacement.js";
import type { Proposed } from "./replacement/text.js";
import type { CompiledRule } from "./rule.js";
import { losesNilGuard } from "./replacement/nil-guard.js";

const isLocal = anyOf("lvar", "lvasgn");

export class RuleEdit implements Replacer {
  readonly start: number;
  readonly end: number;
  readonly replacement: Replacement;
  readonly keepsStyle: boolean;
  /** The match. Or the whole block if that has to move to another call, or the holder of a list that gains or loses items. */
  readonly old: Run;
  /** The match, with the code that cannot stay if it is deleted. */
  private readonly whole: Found;
  /** It takes an item out of its list, or puts several in. */
  private readonly changesList: boolean;
  private readonly block: NodeIn<"block"> | null;
  /** What `each` does to the items of each capture. */
  private readonly itemEdits: readonly { readonly name: string; readonly edit: RuleEdit }[];

  constructor(
    readonly rule: CompiledRule,
    readonly found: Found,
    private readonly proposed: Proposed,
    readonly tree: SearchedTree,
    keepsStyle: boolean = rule.keepsStyle,
  ) {
    const replacement = (this.replacement = withBracketedLists(proposed.replacement, found, rule.itemRules.byCapture));
    // Only the text of the source has a place for what the pattern leaves out, such as the `then` of a clause.
    this.keepsStyle = keepsStyle || found.unmentioned.length > 0 || isClausePiece(found.list.nodes[found.from]);
    this.block = outerBlockOf(found);
    const call = this.callForBlockIn(replacement);
    const movesBlock = this.block !== null && call !== null && call !== replacement.parsed.ast;
    const [first, ...others] = replacement.statements.nodes;
    const whole = (this.whole = first === undefined ? withItsModifiers(found, tree) : found);
    const { list, from, parent } = whole;
    const node = list.nodes[from];
    const isOneItem = first !== undefined && others.length === 0 && !replacement.holeOf(first)?.isSequence;
    const isItems = first === undefined || replacement.statements.role === "arguments";
    const holder = !isOneItem && (isPiece(node) || isItems) ? holderOfItem(node, parent, tree) : null;
    this.changesList = holder !== null;
    const match = (this.keepsStyle && partsFromSignature(replacement) ? withSignature(whole) : null) ?? whole;
    this.old = movesBlock || this.changesList ? runOfNode(holder ?? (parent as Node), null) : match;
    this.itemEdits = rule.itemRules.matchesIn(found, tree).map((item) => {
      return { name: item.name, edit: new RuleEdit(item.rule, item.found, item.proposed, tree, this.keepsStyle) };
    });
    this.start = this.old.start;
    this.end = this.old.end;
  }

  /** The same edit, with the style kept. */
  styled(): RuleEdit {
    return new RuleEdit(this.rule, this.found, this.proposed, this.tree, true);
  }

  /** Why no text for it is worth a try, or null. */
  objectionIn(source: Source): string | null {
    const edits = [this, ...this.itemEdits.map(({ edit }) => edit)];
    const objections = edits.map((edit) => (edit === this ? this.ownObjection(source) : edit.objectionIn(source)));
    return objections.find((objection) => objection !== null) ?? null;
  }

  private ownObjection({ encoding }: Source): string | null {
    const { found, replacement } = this;
    if (this.proposed.refusal !== null) return this.proposed.refusal;
    if (!this.changesList && replacement.statements.role === "arguments" && replacement.statements.nodes.length > 1)
      return "the replacement is several items of a list, and this code is not in a list";
    if (!canEncode(replacement.document.text, encoding))
      return `the replacement has a character that ${encoding} lacks`;
    const node = found.list.nodes[found.from];
    if (found.sites.length === 0 && !standsAlone(node, found.parent))
      return `a \`${node.type}\` there is a part of the code around it; match that code`;
    const around = replacement.holes.find(({ name, isName }) => {
      const binding = found.bindings.get(name as string) as Binding;
      return !isName && binding.name === null && contains(binding, found) && !contains(found, binding);
    });
    if (around !== undefined) return `\`$${around.name}\` holds the match itself`;
    if (losesNilGuard(replacement, found, this.tree))
      return "the call has `&.`, and the replacement would call a method with or on the nil that it lets pass";
    const merged = this.nameOfCallAndLocal();
    if (merged !== undefined) return `\`$${merged}\` is a method call in one place and a variable in another`;
    return this.block !== null && this.callForBlockIn(replacement) === null
      ? "the call has a block, which would not stay with it: the replacement has no call to take it"
      : null;
  }

  recurrence(): Recurrence | null {
    const { found, replacement, keepsStyle, tree } = this;
    return this.old === found && this.itemEdits.length === 0
      ? recurrenceOf(found, replacement, keepsStyle, tree)
      : null;
  }

  draft(drafter: Drafter, attempt: Attempt): Task<Proposal> {
    const instance = this.instanceFor(this, drafter, attempt);
    return this.changesList ? instance.draftHolder() : instance.draft();
  }

  /** `owner` is this edit, or the one whose `each` it belongs to. They are repaired and refused as one. */
  private instanceFor(owner: Replacer, drafter: Drafter, attempt: Attempt): Instance {
    const { whole: found, old, tree } = this;
    const { keepsStyle } = attempt;
    const replacement = keepsStyle ? withOpenedBodies(this.replacement, found, drafter.source) : this.replacement;
    const call = old === found ? null : this.callForBlockIn(replacement);
    const sourcePairing = pairWithSource(found, replacement, tree);
    const itemDrafts = new Map<string, Map<Node, () => Task<Proposal>>>();
    for (const { name, edit } of this.itemEdits) {
      const drafts = itemDrafts.get(name) ?? new Map<Node, () => Task<Proposal>>();
      itemDrafts.set(name, drafts);
      drafts.set(edit.found.list.nodes[edit.found.from], () => {
        const instance = edit.instanceFor(owner, drafter, attempt);
        return edit.changesList ? instance.draftItems() : instance.draft();
      });
    }
    return new Instance(owner, found, replacement, drafter, {
      old,
      attempt,
      itemDrafts,
      sourcePairing,
      blockMove: call && { call, block: old },
    });
  }

  /** `unless a then a = 1 end` calls `a` first, and `a ||= 1` does not. */
  private nameOfCallAndLocal(): string | undefined {
    const { pattern, holes } = this.replacement;
    return [...pattern.repeatedNames].find((name) => {
      const nodes = this.found.sites.flatMap(([part, run]) =>
        "isSequence" in part && part.name === name ? (soleNodeOf(run) ?? []) : [],
      );
      const calls = nodes.filter((node) => ungrouped(node).type === "send");
      return (
        calls.length > 0 &&
        calls.length < nodes.length &&
        nodes.some(isLocal) &&
        holes.filter((hole) => hole.name === name).length < nodes.length
      );
    });
  }

  private callForBlockIn(replacement: Replacement): Node | null {
    const { block, found, tree } = this;
    if (block === null) return null;
    const [call] =
      [...pairWithSource(found, replacement, tree)].find(([, counterpart]) => counterpart === block.call) ?? [];
    return call ?? callForBlock(block, replacement);
  }
}

/** A node pattern also matches the nodes that only group others, and the pieces of a literal. */
function standsAlone(node: Node, parent: Node | null): boolean {
  if (parent !== null && isInterpolated(parent) && ["str", "dstr", "begin", "regopt"].includes(node.type)) return false;
  if (parent?.type === "resbody" && parent.exceptions === node) return false;
  return !isStatementList(node) && node.type !== "kwargs" && node.type !== "args" && node.type !== "procarg0";
}
