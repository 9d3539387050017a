// A comment in text that an edit does not copy keeps to the code that it stood next to.
import { isBlock, isSend } from "../../../ast/groups.js";
import { anyStartsIn, firstFrom, lastUpTo } from "../../../source/support/bisect.js";
import type { Comment } from "../../../source/comment.js";
import { isDirective } from "../../../source/directives.js";
import { byStart, contains, outermostFirst } from "../../../source/range.js";
import type { Document } from "../../document.js";
import type { ReplacedDraft } from "../../draft.js";
import { type Note, type Written, writtenOffsetOf } from "../text/output.js";
import type { Adjustments, Anchor, Writer } from "../writer.js";
import { isOnlyBlanks, trailingComment } from "./carried.js";
import { cutOf, noteOf } from "./notes.js";

const NEXT_LINE_CONTINUES_CHAIN = /[^\n]*\n(?:[ \t]*#[^\n]*\n)*([ \t]*)&?\.(?!\.)/y;

/** Adds a note for each such comment that is not in `placed`. */
export function placeDisplacedComments(
  writer: Writer,
  applied: readonly ReplacedDraft[],
  written: Written,
  placed: Set<Comment>,
  adjustments: Adjustments,
): void {
  const { source, trace, copiedComments } = writer;
  // The comment of a last item that is gone would end up beside the item before.
  const orphans = new Set(
    trace.removed
      .filter(({ list }) => list.role !== "statements" && list.role !== "child")
      .map((run) => trailingComment(source, run)),
  );
  for (const replaced of applied.toSorted((first, second) => outermostFirst(second.old, first.old))) {
    if (!anyStartsIn(source.comments, replaced.old)) continue;
    const isDisplaced = (comment: Comment): boolean =>
      !placed.has(comment) && (!copiedComments.has(comment) || orphans.has(comment));
    const comments = source.commentsIn(replaced.old).filter(isDisplaced);
    if (comments.length === 0) continue;
    const neighbours = new Neighbours(source, replaced, trace.anchors.get(replaced.edit) ?? [], written);
    for (const comment of comments) {
      const { anchor, note } = neighbours.placeOf(comment, orphans.has(comment));
      placed.add(comment);
      adjustments.add(replaced.edit, anchor, note.place === "above" && !note.isBehind ? "before" : "after", note);
      if (copiedComments.has(comment)) adjustments.cuts.push(cutOf(comment, source, note.place));
    }
  }
}

interface Placement {
  /** Null for the start of the edit. */
  readonly anchor: Anchor | null;
  /** With `isBehind`, it goes above the line on which its anchor ends. */
  readonly note: Note & { readonly isBehind?: boolean };
}

/** The code that one edit took from its match. */
class Neighbours {
  private readonly byStart: readonly Anchor[];
  private readonly byEnd: readonly { readonly start: number; readonly anchor: Anchor }[];
  private readonly emptyBodies: readonly Anchor[];

  constructor(
    private readonly source: Document,
    private readonly replaced: ReplacedDraft,
    anchors: readonly Anchor[],
    private readonly written: Written,
  ) {
    const inside = anchors.filter((anchor) => anchor.start < anchor.end && contains(replaced.old, anchor));
    this.byStart = inside.toSorted(byStart);
    this.byEnd = inside.map((anchor) => ({ start: anchor.end, end: anchor.end, anchor })).sort(byStart);
    this.emptyBodies = anchors.filter(({ start, end, run }) => start === end && run.list.role === "statements");
  }

  placeOf(comment: Comment, isOfRemovedItem: boolean): Placement {
    const { source, replaced } = this;
    const previous = lastUpTo(this.byEnd, comment.start)?.anchor ?? null;
    const next = this.byStart[firstFrom(this.byStart, comment.end)] ?? null;
    const at = (anchor: Anchor | null, place: Note["place"]): Placement => ({
      anchor,
      note: noteOf(comment, source, place),
    });
    if (comment.followsCode) {
      if (previous !== null && source.onOneLine(previous.end, comment.start)) return at(previous, "after");
      if (source.onOneLine(replaced.old.start, comment.start)) return at(null, "after");
    }
    if (previous !== null && this.closesBody(comment, previous, next)) return at(previous, "below");
    const isBeforeStatement = next?.run.list.role === "statements";
    const emptyBody = this.emptyBodies.find(({ run }) => contains(run.parent ?? replaced.old, comment));
    if (emptyBody !== undefined && !isBeforeStatement) return at(emptyBody, "above");
    const isBeforeItem = next !== null && source.beginsLine(next.start) && next.run.list.role !== "child";
    if (!replaced.keepsStyle || previous === null || (isBeforeItem && this.isDirectlyBefore(comment, next)))
      return at(next, "above");
    if (isOfRemovedItem) return isBeforeItem ? at(next, "above") : at(previous, "below");
    return this.placeInChain(comment, previous) ?? at(next, "above");
  }

  private isDirectlyBefore({ end }: Comment, { start }: Anchor): boolean {
    return this.source.text.slice(end, start).replace(/#.*/g, "").trim() === "";
  }

  /** A comment on a call that left its chain stays between the same calls, or else with the last of them. */
  private placeInChain(comment: Comment, previous: Anchor): Placement | null {
    const { source, written } = this;
    const { parent } = previous.run;
    if (parent === null || !(isSend(parent) || isBlock(parent)) || parent.start !== previous.start) return null;
    const end = writtenOffsetOf(written, previous.end - 1);
    NEXT_LINE_CONTINUES_CHAIN.lastIndex = end ?? written.text.length;
    const indentation = NEXT_LINE_CONTINUES_CHAIN.exec(written.text)?.[1];
    const noteAt = (place: Note["place"]): Note => ({ ...noteOf(comment, source, place), isApart: false });
    if (indentation !== undefined && comment.kind === "inline" && !isBlock(parent))
      return { anchor: previous, note: { ...noteAt("below"), indentation } };
    if (comment.followsCode) return { anchor: previous, note: noteAt("after") };
    // Above an `end` it would be inside the block.
    const isBehind = /^\s*&?\./.test(source.text.slice(source.lineStart(previous.end), previous.end));
    return isBehind
      ? { anchor: previous, note: { ...noteAt("above"), isBehind } }
      : { anchor: null, note: noteAt("above") };
  }

  /** Is it one of the comments that end a body, where that body has lines of its own? */
  private closesBody(comment: Comment, body: Anchor, next: Anchor | null): boolean {
    const { source } = this;
    if (body.run.list.role !== "statements" || body.run.list === next?.run.list) return false;
    // `# rubocop:enable` must not come before the code that it follows.
    if (!body.hasOwnLines && (comment.followsCode || !isDirective(comment.text))) return false;
    let { end } = body;
    for (const earlier of source.commentsIn({ start: end, end: comment.start + 1 })) {
      if (!isOnlyBlanks(source, end, earlier.start)) return false;
      end = earlier.end;
    }
    return true;
  }
}
