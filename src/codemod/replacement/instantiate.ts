// Makes the draft of a replacement for one match: its holes are filled, and its nodes learn what they stand for.
import { buildNode, originOf, s } from "../../ast/build.js";
import { isDef, isSend, type NodeIn } from "../../ast/groups.js";
import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, nodesOf, type Run, runOf, runOfNode, type Shape, shapeOf, soleNodeOf } from "../../ast/shape.js";
import { bareNameOf, isBuilt, isGrouping, ungrouped } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import {
  AS_FOUND,
  type Attempt,
  bareNameIn,
  contentsOf,
  type Draft,
  type DraftPart,
  isDraftList,
  moved,
  type MovedDraft,
  type NodeDraft,
  nodesIn,
  type Placeholder,
  type ReplacedDraft,
  type Style,
  unchanged,
} from "../../edit/draft.js";
import type { Drafter, Proposal, Replacer } from "../../edit/drafter.js";
import { subtask, type Task } from "../../edit/task.js";
import { familyOf, inTextOrder } from "../../edit/syntax/families.js";
import { standsAsStatement } from "../../edit/syntax/position.js";
import type { Binding, Found, Unmentioned } from "../../search/pattern/binding.js";
import { nameIn } from "../../search/pattern/same-code.js";
import { type Hole, holeText } from "../../search/pattern/snippet.js";
import { contains, type Range } from "../../source/range.js";
import { deletedCode } from "./deleted-code.js";
import { arrangeItems, itemsSplicedBy, objectionIfEmptied } from "./items.js";
import { withDoubleSplatLast } from "./keywords.js";
import { callableName, draftOfName, isComputedName } from "./names.js";
import { childListsOf, type Pairing } from "./pairing.js";
import { inSourceOrder, withItemsSpread } from "./rearrange.js";
import type { Replacement } from "./replacement.js";
import { styleOf } from "./style.js";
import { withUnmentioned } from "./unmentioned.js";
import { takesSafeDot } from "./nil-guard.js";

/** Where the replacement has a node. */
interface Slot {
  /** The list that it is an item of. */
  readonly list: List | null;
  /** The nodes of the pattern at the same place, if its parent keeps the text of the source. */
  readonly candidates: readonly Node[];
  /** It is in the arguments of a call that is new. */
  readonly isInNewCall: boolean;
}

export interface Circumstances {
  /** The code that it replaces. */
  readonly old: Run;
  readonly attempt: Attempt;
  /** By capture, the items that `each` changes. */
  readonly itemDrafts: ReadonlyMap<string, ReadonlyMap<Node, () => Task<Proposal>>>;
  /** For a node pattern, which has no Ruby to pair the replacement with. */
  readonly sourcePairing: Pairing;
  /** A node of the replacement, and the block of the source that is to follow it. */
  readonly blockMove: { readonly call: Node; readonly block: Run } | null;
}

export class Instance {
  private refusal: string | null = null;
  /** What the pattern did not mention, until a node of the replacement takes it. */
  private readonly unplaced: Set<Unmentioned>;
  private readonly keepsStyle: boolean;
  /** What each node and hole of the pattern matched. */
  private readonly matched: ReadonlyMap<Node | Hole, Binding>;
  private readonly source: Document;
  /** The `sig` above the match, while it waits for its method. */
  private signature: Draft[] = [];

  constructor(
    private readonly edit: Replacer,
    private readonly found: Found,
    private readonly replacement: Replacement,
    private readonly drafter: Drafter,
    private readonly circumstances: Circumstances,
  ) {
    this.keepsStyle = circumstances.attempt.keepsStyle;
    this.unplaced = new Set(found.unmentioned);
    this.matched = new Map(found.sites);
    this.source = drafter.source;
  }

  *draft(): Task<Proposal> {
    return this.proposalOf(yield* this.draftRoot());
  }

  /** The replacement as items of a list, however many. */
  *draftItems(): Task<Proposal & { readonly content: readonly Draft[] }> {
    const { statements, pattern } = this.replacement;
    const items = yield* this.draftList(statements, {
      candidates: this.keepsStyle ? pattern.statements.nodes : [],
      isInNewCall: false,
    });
    // A clause that is deleted takes its body along.
    if (items.length === 0) this.unplaced.clear();
    return { ...this.proposalOf(null), content: items };
  }

  /** The holder of the match's list, with those items in the place of the match. */
  *draftHolder(): Task<Proposal> {
    const { drafter, edit, found } = this;
    const { old } = this.circumstances;
    const { content: items } = yield* this.draftItems();
    const holder = yield* drafter.substituting(found.list.nodes[found.from], items, drafter.draftItems(old, edit));
    for (const draft of nodesIn(holder)) this.refusal ??= objectionIfEmptied(draft);
    return this.proposalOf(moved(old, holder));
  }

  private proposalOf(content: ReplacedDraft["content"]): Proposal {
    if (this.unplaced.size > 0)
      this.refusal ??= "the replacement has no place for code that the pattern does not mention";
    const { found, replacement, refusal } = this;
    return { content, replacement: replacement.document, deleted: deletedCode(found, replacement), refusal };
  }

  private *draftRoot(): Task<ReplacedDraft["content"]> {
    const { parsed, statements, pattern, document } = this.replacement;
    if (parsed.ast === null) return null;
    const slot = { list: statements, candidates: this.keepsStyle ? pattern.statements.nodes : [], isInNewCall: false };
    const { old } = this.circumstances;
    if (old.start < this.found.start && old.list.role === "statements") {
      this.signature = yield* this.drafter.draftItems({ ...old, to: old.from + 1 }, this.edit);
      const drafts = yield* this.draftList(statements, slot);
      return [...this.signature, ...drafts];
    }
    const isSeveral = old.to - old.from > 1 || statements.nodes.length > 1;
    const hasLines =
      old.list.role === "statements" ||
      (this.source.hasOwnLines(old) && standsAsStatement(old.list.nodes[old.from], old.parent));
    if (this.keepsStyle && isSeveral && hasLines && document.commentsIn(parsed.ast).length === 0)
      return yield* this.draftList(statements, slot);
    return yield* this.draftPlaced(parsed.ast, statements.nodes.length === 1 ? slot : { ...slot, candidates: [] });
  }

  private *draftList(list: List, slot: Omit<Slot, "list">): Task<Draft[]> {
    const drafts: Draft[] = [];
    for (const node of list.nodes) drafts.push(yield* subtask(this.draftPlaced(node, { ...slot, list })));
    if (list.role === "statements" || list.role === "clauses") return drafts;
    const spread = withItemsSpread(drafts);
    const ordered = this.replacement.pattern.options.anyOrder ? inSourceOrder(spread) : spread;
    const items = arrangeItems(this.keepsStyle ? withDoubleSplatLast(ordered) : ordered, list.role);
    if (spread !== drafts && items.filter((item) => item.kind === "moved" && item.bracedFrom !== null).length > 1)
      this.refusal ??=
        "`each` makes several pairs of one, where they would need braces; write those in the replacement";
    return items;
  }

  /** A node as the replacement has it, perhaps in parentheses. */
  private *draftPlaced(written: Node, slot: Slot): Task<Draft> {
    const node = this.replacement.ungrouped(written);
    const counterpart = this.counterpartAt(node, slot);
    // Parentheses that the pattern has too are the source's to keep or to do without.
    const isGroupedAlike = counterpart !== null && isGrouping(counterpart) === isGrouping(written);
    const draft = yield* this.draftNode(isGroupedAlike ? node : written, counterpart, slot);
    const placed = isGroupedAlike
      ? this.regrouped(draft, this.replacement.pattern.ungrouped(counterpart), written)
      : draft;
    const { blockMove } = this.circumstances;
    const takesBlock = blockMove?.call === (isGroupedAlike ? node : written);
    return takesBlock ? yield* this.withBlock(placed, written, blockMove.block) : placed;
  }

  /** The node of the pattern, with its parentheses, that stands at the same place and is the same hole or its pair. */
  private counterpartAt(node: Node, { candidates }: Slot): Node | null {
    const { replacement } = this;
    const { pattern } = replacement;
    const name = replacement.holeOf(node)?.name;
    const corresponds = (other: Node): boolean =>
      name === undefined ? other === replacement.pairing.get(node) : pattern.holeOf(other)?.name === name;
    const counterparts = candidates.filter((written) => corresponds(pattern.ungrouped(written)));
    // Of a name that stands twice in a list, each is its own.
    const rank =
      replacement
        .holeOf(node)
        ?.list?.nodes.filter((item) => item.start < node.start && replacement.holeOf(item)?.name === name).length ?? 0;
    return counterparts[rank] ?? counterparts.at(0) ?? null;
  }

  private *draftNode(node: Node, placedCounterpart: Node | null, slot: Slot): Task<Draft> {
    const { replacement } = this;
    const hole = replacement.holeOf(node);
    if (hole !== null) return yield* this.draftHole(hole, placedCounterpart, slot);
    const key = this.keyHoleOf(node);
    if (key !== null) return yield* this.draftHole(key, null, slot);
    const counterpart = replacement.pairing.get(node);
    const matched = this.matchedBy(node);
    const origin = matched === undefined ? null : ungrouped(matched.list.nodes[matched.from]);
    const style = this.keepsStyle && origin !== null ? this.styleOf(node, counterpart, origin, slot) : null;
    const parts = yield* this.draftParts(
      node,
      replacement.shapeOf(node),
      style === null ? null : (counterpart ?? null),
      slot,
    );
    const call = this.withDotOfSource(node);
    const shape = call === node ? replacement.shapeOf(node) : { ...replacement.shapeOf(node), kind: call.type };
    const draft = this.named({ ...unchanged(call, replacement.document, false), changes: { shape, parts }, origin });
    if (style === null || matched === undefined) return draft;
    const unmentioned = this.found.unmentioned.filter(({ owner }) => owner === counterpart);
    const whole = unmentioned.length === 0 ? parts : yield* this.completed(parts, unmentioned, origin as Node);
    if (whole === null) return draft;
    const styled = { ...draft, style, changes: { shape, parts: whole } };
    if (!this.drafter.canKeepText(styled) || this.outgrowsLine(styled)) return draft;
    for (const placed of unmentioned) this.unplaced.delete(placed);
    const isSigned = this.signature.length > 0 && origin === soleNodeOf(this.found) && slot.list?.role === "statements";
    const [run, above] = isSigned ? [this.circumstances.old, this.signature.splice(0)] : [innermostRun(matched), []];
    return moved(run, [...above, styled], this.placeholderOf(node, slot, null));
  }

  /** The code of the source that a node of the replacement stands for. */
  private matchedBy(node: Node): Run | undefined {
    const [inPattern, inSource] = [this.replacement.pairing.get(node), this.circumstances.sourcePairing.get(node)];
    if (inSource === undefined) return inPattern && this.matched.get(inPattern);
    return inSource === soleNodeOf(this.found) ? this.found : runOfNode(inSource, null);
  }

  private *completed(
    own: readonly DraftPart[],
    unmentioned: readonly Unmentioned[],
    origin: Node,
  ): Task<DraftPart[] | null> {
    const parts = [...own];
    for (const code of unmentioned) {
      const index = parts.length - code.fromEnd;
      const joined = yield* withUnmentioned(parts[index], code, origin, this.drafter);
      if (joined === null) return null;
      parts[index] = joined.part;
    }
    return parts;
  }

  private withDotOfSource(node: Node): Node {
    return takesSafeDot(node, this.replacement, this.found) ? buildNode("csend", node.children, originOf(node)) : node;
  }

  /** Is it the hole for a receiver that the source does not have? */
  private isMissingReceiver(node: Node): boolean {
    const hole = this.replacement.holeOf(node);
    if (!hole?.isReceiver) return false;
    const { list, from, to, name } = this.bindingOf(hole);
    return list.role === "child" && from === to && name === null;
  }

  private styleOf(node: Node, counterpart: Node | undefined, origin: Node, { isInNewCall }: Slot): Style | null {
    // A node pattern says nothing of punctuation.
    if (counterpart === undefined) return AS_FOUND;
    const style = styleOf(node, counterpart, origin, this.replacement, this.source);
    // A call that is renamed and becomes the argument of another is new itself, and has the parentheses of the replacement.
    const isNew =
      isInNewCall &&
      isSend(node) &&
      isSend(counterpart) &&
      node.methodName !== counterpart.methodName &&
      node.beginSpan !== null;
    return style !== null && isNew ? { ...style, delimiters: true } : style;
  }

  /** A body on the line of its braces gets the lines of the replacement, once it holds a node of several. */
  private outgrowsLine({ node, origin, changes }: NodeDraft): boolean {
    const { document } = this.replacement;
    if (origin === null || !this.source.onOneLine(origin.start, origin.end) || document.onOneLine(node.start, node.end))
      return false;
    const spansLines = (item: Draft): boolean =>
      item.kind === "node" && item.document === document && !document.onOneLine(item.node.start, item.node.end);
    return changes?.parts.some((part) => isDraftList(part) && part.some(spansLines)) ?? false;
  }

  private *draftParts(node: Node, shape: Shape, counterpart: Node | null, outer: Slot): Task<DraftPart[]> {
    const { replacement } = this;
    const candidates = counterpart === null ? [] : childListsOf(replacement.pattern, counterpart);
    const textOrder = inTextOrder(node, familyOf(node, shape), shape.parts);
    const nameHole = replacement.nameHoleOf(node);
    const parts: DraftPart[] = [];
    for (const part of shape.parts) {
      const isArguments = part instanceof List && part.role === "arguments";
      const slot = {
        list: null,
        candidates: candidates[textOrder.indexOf(part)] ?? [],
        isInNewCall: isArguments
          ? counterpart === null || !this.isSameName(node, counterpart)
          : isSend(node) && outer.isInNewCall,
      };
      if (part instanceof List) parts.push(yield* this.draftList(part, slot));
      else if (isNode(part))
        parts.push(this.isMissingReceiver(part) ? null : yield* subtask(this.draftPlaced(part, slot)));
      else parts.push(nameHole !== null && typeof part === "string" ? this.nameFor(nameHole, node) : part);
    }
    return parts;
  }

  private isSameName(node: Node, counterpart: Node): boolean {
    return isSend(node) && isSend(counterpart) && node.methodName === counterpart.methodName;
  }

  private *draftHole(hole: Hole, counterpart: Node | null, slot: Slot): Task<Draft> {
    const { pattern } = this.replacement;
    const own = counterpart === null ? null : pattern.holeOf(pattern.ungrouped(counterpart));
    const binding = (own && this.matched.get(own)) ?? this.bindingOf(hole);
    if (binding.name !== null) return this.draftName(hole, binding);
    if (hole.isReceiver && nodesOf(binding).some(({ type }) => type === "splat" || type === "block_pass"))
      this.refusal ??= `\`$${hole.name}\` matched an argument with \`*\` or \`&\`, which cannot be a receiver`;
    const spliced =
      slot.list === null || hole.isSequence || binding.from === binding.to
        ? null
        : itemsSplicedBy(binding, slot.list.role, this.source);
    const run = spliced ?? binding;
    const items = yield* subtask(this.draftCapture(hole, run));
    const placeholder = this.placeholderOf(hole, slot, holeText(hole));
    return moved(run, items, { ...placeholder, isSequence: hole.isSequence || spliced !== null });
  }

  /** The items of a capture, with what `each` makes of them. */
  private *draftCapture({ name }: Hole, run: Run): Task<Draft[]> {
    const { drafter, edit } = this;
    const { itemDrafts, attempt } = this.circumstances;
    const own = itemDrafts.get(name as string);
    if (own === undefined) return yield* drafter.draftItems(run, edit);
    const items: Draft[] = [];
    for (let index = run.from; index < run.to; index++) {
      const old = runOf(run.list, index, index + 1, run.parent);
      const draftItem = own.get(run.list.nodes[index]);
      if (draftItem === undefined) {
        items.push(...(yield* drafter.draftItems(old, edit)));
      } else {
        const { refusal, ...proposal } = yield* subtask(draftItem());
        this.refusal ??= refusal;
        items.push({ kind: "replaced", edit, old, ...attempt, ...proposal });
      }
    }
    return items;
  }

  private draftName(hole: Hole, binding: Binding): Draft {
    const { document } = this.replacement;
    const draft = draftOfName(binding, hole, this.replacement);
    if (draft === null)
      this.refusal ??= `\`$${hole.name}\` matched the name \`${binding.name}\`, which cannot stand alone`;
    if (draft === null) return unchanged(s("nil"), document, false);
    const isShadowed = draft.reading === "call" && this.drafter.verdicts.isShadowed(this.edit, binding.name as string);
    return isShadowed ? { ...draft, changes: contentsOf(draft), isShadowed } : draft;
  }

  /** `$K: 1` stands for the whole key if `$K` was one: `"a" => 1` must not become `a: 1`. */
  private keyHoleOf(node: Node): Hole | null {
    const label = node.type === "sym" && node.beginSpan === null ? this.replacement.nameHoleOf(node) : null;
    if (label === null) return null;
    const { parent, name, list, from } = this.bindingOf(label);
    return name === null && parent?.type === "pair" && list.nodes[from] === parent.key ? label : null;
  }

  private nameFor(hole: Hole, owner: Node): string {
    const binding = this.bindingOf(hole);
    const name = nameIn(binding);
    if (name === null || isComputedName(binding, hole, owner, this.replacement))
      this.refusal ??= `\`$${hole.name}\` stands for a name, but matched an expression`;
    if (hole.sigil !== "") return hole.sigil + name?.replace(/^@+/, "");
    return isDef(owner) || name === null ? (name ?? "") : callableName(name);
  }

  /** What a bare name must be read as. Unless the pattern says, it is whatever it is where it lands. */
  private named(draft: NodeDraft): NodeDraft {
    const { replacement, found } = this;
    const { node } = draft;
    const name = bareNameIn(draft);
    if (name === null) return draft;
    const counterpart = replacement.counterpartOfName(name);
    const matched = counterpart === null ? undefined : this.matched.get(counterpart);
    const isPaired = draft.origin !== null && bareNameOf(draft.origin) === name;
    const repeated = isPaired
      ? draft.origin
      : matched === undefined
        ? null
        : ungrouped(matched.list.nodes[matched.from]);
    const origin = repeated ?? draft.origin;
    if (node.type !== "send")
      return { ...draft, origin, reading: replacement.isTemporary(name) ? "temporary" : "either" };
    const whole = soleNodeOf(found);
    const renamesCall = node === replacement.parsed.ast && whole?.type === "send" && bareNameOf(whole) !== null;
    const isCall =
      bareNameOf(node) === null ||
      node.beginSpan !== null ||
      renamesCall ||
      (repeated === null ? replacement.isMethodOfPattern(name) : repeated.type === "send");
    if (name === "it" && !isCall && repeated === null && this.isInBareBlock(node))
      this.refusal ??= "the block parameter `it` needs Ruby 3.4";
    return {
      ...draft,
      origin,
      reading: isCall ? "call" : "either",
      isShadowed: isCall && this.drafter.verdicts.isShadowed(this.edit, name),
    };
  }

  private isInBareBlock(node: Node): boolean {
    const block = this.replacement.nodes.findLast(
      (outer) => outer.type === "block" && outer.body !== null && contains(outer.body, node),
    );
    return block?.type === "block" && isBuilt(block.params);
  }

  /** Puts the source's parentheses back around the code that a node or hole of the pattern matched. */
  private regrouped(draft: Draft, counterpart: Node, written: Node): Draft {
    const matched = this.matched.get(counterpart);
    if (draft.kind !== "moved" || matched === undefined || draft.items.length !== 1 || draft.hole?.isSequence)
      return draft;
    const groups: Run[] = [];
    for (let run: Run = matched; run.start < draft.from.start;) {
      const group = run.list.nodes[run.from];
      if (!isGrouping(group)) return draft;
      groups.push(run);
      run = runOfNode(group.statements[0], group);
    }
    const hole = draft.hole && { ...draft.hole, start: written.start, end: written.end };
    return groups.reduceRight((inner: MovedDraft, run) => {
      const group = run.list.nodes[run.from];
      return moved(
        run,
        [{ ...unchanged(group, this.source, true), changes: { shape: shapeOf(group), parts: [[inner]] } }],
        hole,
      );
    }, draft);
  }

  private *withBlock(call: Draft, written: Node, run: Run): Task<Draft> {
    const block = run.list.nodes[run.from] as NodeIn<"block">;
    const draft = yield* this.drafter.substituting(block.call, [call], this.drafter.draftChanged(block));
    return moved(run, [draft], {
      start: written.start,
      end: written.end,
      name: "block",
      isSequence: false,
      isAlone: false,
    });
  }

  private placeholderOf({ start, end }: Range, { list }: Slot, name: string | null): Placeholder {
    return { start, end, name: name ?? "", isSequence: false, isAlone: name !== null && list?.nodes.length === 1 };
  }

  private bindingOf({ name }: Hole): Binding {
    return this.found.bindings.get(name as string) as Binding;
  }
}

/** Without the parentheses around it. */
function innermostRun(matched: Run): Run {
  let run = matched;
  for (let node; isGrouping((node = run.list.nodes[run.from]));) run = runOfNode(node.statements[0], node);
  return run;
}
