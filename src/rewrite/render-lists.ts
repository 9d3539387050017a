// Writes a node of a replacement that has a list with commas.
import { isAssociation, isCall } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { isCommandCall, isShorthand, isWordList } from "../ast/spelling.js";
import { Repair } from "./edit.js";
import { isBlockItem, resolve } from "./meaning.js";
import { renderChildren, renderNode, writtenChildren } from "./render.js";
import {
  captureFrame,
  noteCommentsBetween,
  placeComments,
  renderHole,
  renderInBraces,
  renderItem,
} from "./render-captures.js";
import type { Renderer, TemplateFrame } from "./renderer.js";
import { argumentSlot, callOf, type Slot, slotOf } from "./slot.js";
import type { Hole } from "./snippet.js";
import type { Task } from "./tasks.js";
import { insideBrackets, needsBraces, tallStyleOf, type TemplateList } from "./template-lists.js";

export class ListRenderer {
  /** A command call that gets parentheses. */
  private readonly isEnclosed: boolean;

  constructor(
    private readonly renderer: Renderer,
    private readonly frame: TemplateFrame,
    private readonly list: TemplateList,
    private readonly slot: Slot,
  ) {
    this.isEnclosed = isCall(list.owner) && isCommandCall(list.owner) && this.needsParentheses();
  }

  *render(): Task {
    const { owner, items, start, end } = this.list;
    const { out } = this.renderer;
    const inside = items.length === 0 ? insideBrackets(owner) : null;
    // No parameters need no `||`.
    const hasText = inside === null || this.frame.layout.text[inside.end] !== "|";
    if (hasText) yield this.renderPart(owner.start, inside?.start ?? start);
    if (items.length === 0 || this.isEnclosed) out.trimEnd();
    if (this.isEnclosed) out.write("(");
    if (items.length > 0) yield this.renderItems();
    if (this.isEnclosed) out.write(")");
    if (hasText) yield this.renderPart(inside?.end ?? end, owner.end);
  }

  private renderPart(start: number, end: number): Task {
    const { owner } = this.list;
    const children = writtenChildren(owner).filter((child) => child.start >= start && child.end <= end);
    return renderChildren(this.renderer, this.frame, children, start, end, (child) => slotOf(owner, child, this.slot));
  }

  private *renderItems(): Task {
    const { renderer, frame, list } = this;
    const { out } = renderer;
    const { indentation } = out;
    const style = tallStyleOf(list, frame.edit, renderer.source);
    for (const [index, { node, hole, spliced, separator }] of list.items.entries()) {
      if (index > 0 && style === null && separator !== null) renderer.copy(frame, separator.start, separator.end);
      else if (index > 0) out.write(", ");
      if (style !== null) renderer.breakLine(indentation + style.step, frame.edit);
      if (hole === null) yield renderNode(renderer, frame, node, this.slotAt(index));
      else if (spliced === null) yield renderHole(renderer, frame, hole, this.slotAt(index));
      else yield this.renderSpliced(hole, spliced, index);
    }
    const { node, spliced } = list.items[list.items.length - 1];
    const last = spliced?.at(-1) ?? node;
    if (style?.hasLastComma && list.role !== "parameters" && !isBlockItem(last)) out.write(",");
    if (!style?.closesOnOwnLine) return;
    renderer.breakLine(indentation, frame.edit);
    out.skipSeparator();
  }

  private *renderSpliced(hole: Hole, nodes: readonly Node[], index: number): Task {
    const { renderer } = this;
    const { edit } = this.frame;
    const binding = edit.bindingOf(hole);
    placeComments(renderer, this.frame, hole, "before");
    const frame = captureFrame(renderer, edit, binding);
    const hasCommas = binding.list.role !== "statements" && !(binding.parent !== null && isWordList(binding.parent));
    const separate = (at: number): void => {
      if (hasCommas) return renderer.copy(frame, nodes[at - 1].end, nodes[at].start);
      noteCommentsBetween(renderer, nodes[at - 1], nodes[at]);
      renderer.out.write(", ");
    };
    function* renderRun(from: number, to: number, slotAt: (at: number) => Slot): Task {
      for (let at = from; at < to; at++) {
        if (at > from) separate(at);
        yield renderItem(renderer, frame, binding, nodes[at], slotAt(at));
      }
    }
    const braced = needsBraces(this.list, index) ? nodes.findIndex(isAssociation) : nodes.length;
    yield renderRun(0, braced, (at) => this.slotAt(index + at));
    if (braced < nodes.length) {
      if (braced > 0) separate(braced);
      const pairs = renderRun(braced, nodes.length, () => argumentSlot(true, false, false));
      yield renderInBraces(renderer, pairs, this.slotAt(index + braced));
    }
    // A block argument that has moved to the end leaves the comments before it here.
    const next = binding.list.nodes[binding.from + nodes.length];
    const isSplit = hole.isSequence && nodes[0].start === binding.start && binding.from + nodes.length < binding.to;
    if (isSplit) noteCommentsBetween(renderer, nodes[nodes.length - 1], next);
    placeComments(renderer, this.frame, hole, "after");
  }

  private slotAt(index: number): Slot {
    const { owner, items } = this.list;
    const isSole = items.length === 1 && (items[0].spliced?.length ?? 1) === 1;
    if (isCall(owner)) return argumentSlot(this.isEnclosed || owner.beginSpan !== null, index === 0, isSole);
    const slot = slotOf(owner, items[0].node, this.slot);
    return isSole || slot.role === "fixed" ? slot : { ...slot, takesCommand: false };
  }

  /** For its own place, or for the sake of a capture. */
  private needsParentheses(): boolean {
    const { renderer, frame, list } = this;
    const { owner, items } = list;
    const { template, repair } = frame.edit;
    const isResult = callOf(template.parsed.ast ?? owner) === owner;
    // A bare `super` passes the method's arguments on.
    if (items.length === 0) return owner.type === "super" || repair !== Repair.None;
    if (isResult && !this.slot.takesCommand) return true;
    // `a b:` would take its value from the next line.
    if (isShorthand(items.at(-1)?.spliced?.at(-1) ?? owner)) return true;
    if (needsBraces(list, 0) && isAssociation(items[0].spliced?.[0] ?? owner)) return true;
    return items.some(({ node, hole, spliced }, index) => {
      const origin = spliced === null ? frame : { edit: frame.edit, isTemplate: false };
      return (hole === null ? [] : resolve(spliced ?? [node], origin, renderer.edits)).some((term, at) => {
        const fitsWith = (hasParentheses: boolean): boolean =>
          renderer.fits(term.node, term, argumentSlot(hasParentheses, index + at === 0, false));
        return !fitsWith(false) && fitsWith(true);
      });
    });
  }
}
