// Settles each comment near an edit, once: it stays where it was copied, is put at another line, or goes.
import { isDefinition } from "../../../ast/groups.js";
import { nodesOf, type Run } from "../../../ast/shape.js";
import type { Comment } from "../../../source/comment.js";
import { isDirective } from "../../../source/directives.js";
import { lastUpTo } from "../../../source/support/bisect.js";
import { byStart, contains, outermostFirst, type Range } from "../../../source/range.js";
import type { Document } from "../../document.js";
import { nodesIn, type ReplacedDraft } from "../../draft.js";
import type { Destinations } from "../text/destinations.js";
import type { Writer } from "../writer.js";
import { directivesAtEdits, fateOfDirective, settleRegionDirectives } from "./directives.js";
import { type Fate, moveComment } from "./moving.js";
import { LEADING_DOT, placeByNeighbours } from "./neighbours.js";
import { commentsOwnedBy, extentOf, type Owner, ownerOf } from "./owners.js";
import { Placements } from "./placements.js";

/** Gives the comments that go. */
export function placeComments(
  writer: Writer,
  applied: readonly ReplacedDraft[],
  lines: () => Destinations,
): Set<Comment> {
  const { source } = writer;
  const fates = new Map<Comment, Fate>();
  for (const directive of directivesAtEdits(source, applied)) {
    const fate = fateOfDirective(directive, writer, applied, lines());
    if (fate !== null) fates.set(directive, fate);
  }
  let judge: Judge | undefined;
  // The innermost edit decides.
  for (const replaced of applied.toSorted((first, second) => outermostFirst(second.old, first.old))) {
    const comments = commentsAt(replaced, writer).filter((comment) => !fates.has(comment));
    if (comments.length === 0) continue;
    judge ??= new Judge(writer, lines());
    for (const comment of comments) fates.set(comment, judge.fateOf(comment, replaced));
    const going = comments.filter((comment) => fates.get(comment) === "goes");
    for (const [directive, goes] of settleRegionDirectives(going, replaced, source))
      fates.set(directive, goes ? "goes" : judge.fateWithoutOwner(directive, replaced, null));
  }
  for (const [comment, fate] of fates) if (fate !== "stays") moveComment(comment, fate, source, lines());
  return new Set([...fates.keys()].filter((comment) => fates.get(comment) === "goes"));
}

/** Those inside the edit and, where the style is kept, those that its first and last code own. */
function commentsAt({ old, keepsStyle }: ReplacedDraft, { source }: Writer): Comment[] {
  if (source.comments.length === 0) return [];
  if (!keepsStyle || source.bodyAround(old.start) !== null) return source.commentsIn(old);
  return [...source.commentsIn(old), ...commentsOwnedBy(old, source)].sort(byStart);
}

class Judge {
  private readonly placements: Placements;
  private readonly removed: readonly Range[];
  private readonly removedItemEnds: ReadonlySet<number>;

  constructor(
    private readonly writer: Writer,
    private readonly lines: Destinations,
  ) {
    this.placements = new Placements(writer.placements);
    this.removed = writer.removed.toSorted(outermostFirst);
    const items = writer.removed.filter(({ list }) => list.role !== "statements" && list.role !== "child");
    this.removedItemEnds = new Set(items.map(({ end }) => end));
  }

  fateOf(comment: Comment, replaced: ReplacedDraft): Fate {
    const isCopied = this.lines.lineOf(comment.start) !== null;
    if (isCopied && comment.kind === "document") return "stays";
    if (!isCopied && goesWithMarkup(comment, replaced, this.writer.source)) return "goes";
    const owner = ownerOf(comment, this.writer.source);
    if (owner === null || !replaced.keepsStyle) return this.fateWithoutOwner(comment, replaced, owner);
    // A comment that is about more than its owner lasts as long as the body around it.
    const mayGo = !isCopied || (!owner.isApart && owner.side !== "closing");
    if (mayGo && !actsOnChain(comment, this.writer.source) && this.isDeleted(owner, replaced)) return "goes";
    return this.followOwner(comment, owner, replaced) ?? this.fateWithoutOwner(comment, replaced, owner);
  }

  /** For a comment whose owner was folded into other code, and for all where the style is not kept. */
  fateWithoutOwner(comment: Comment, replaced: ReplacedDraft, owner: Owner | null): Fate {
    const { old, keepsStyle } = replaced;
    const isLeading = keepsStyle && owner?.side === "leading";
    // Where its owner has left a list, it would seem to be about the neighbour.
    const isStranded = isLeading
      ? !owner.isApart && lastUpTo(this.removed, owner.edge)?.start === owner.edge && !this.isWritten(owner.edge)
      : owner?.side === "trailing" &&
        this.removedItemEnds.has(owner.edge) &&
        !(keepsStyle && this.isWritten(owner.edge - 1));
    if (this.lines.lineOf(comment.start) !== null && !(isStranded && contains(old, comment))) return "stays";
    return placeByNeighbours(comment, isLeading, replaced, this.placements.of(replaced), this.writer);
  }

  /** Null unless the owner was written as a whole. */
  private followOwner(comment: Comment, { side, edge, isApart }: Owner, { old }: ReplacedDraft): Fate | null {
    const { source } = this.writer;
    const own = this.lines.lineOf(comment.start);
    if (side === "leading") {
      const placement = this.placements.startingAt(edge).find(({ run, replaced }) => {
        const isWholeMatch = replaced.old.start === edge && replaced.old.to - replaced.old.from === 1;
        if (isApart) return run.list.role === "statements" && run.from === 0 && edge > replaced.old.start;
        // A comment above a match is about what replaces it, unless it documents a definition.
        return isWholeMatch ? run.end === replaced.old.end && documents(run, replaced) : run.list.role !== "child";
      });
      if (placement === undefined) return null;
      const below = own?.codeLine("next");
      const isInPlace = (below?.text.trim() === "else" ? below.codeLine("next") : below) === placement.first;
      return isInPlace ? "stays" : { line: placement.first, place: "above" };
    }
    const placements = this.placements.endingAt(edge);
    if (side === "closing") {
      const last = placements.find(({ run }) => run.list.role === "statements" && run.end < old.end)?.last;
      return last === undefined ? null : own?.codeLine("previous") === last ? "stays" : { line: last, place: "below" };
    }
    // Its code may have lost or gained a closing bracket.
    let code = edge - 1;
    while (/[ \t,)]/.test(source.text.charAt(code))) code--;
    if (own !== null && this.lines.lineOf(code) === own) return "stays";
    const placement = placements.find(({ start }) => source.onOneLine(start, edge)) ?? placements.at(-1);
    return placement === undefined ? null : placement.last === own ? "stays" : { line: placement.last, place: "after" };
  }

  /** Is the owner in code that the edit drops, with nothing of it left? */
  private isDeleted(owner: Owner, replaced: ReplacedDraft): boolean {
    const { source } = this.writer;
    const offset = owner.side === "leading" ? owner.edge : owner.edge - 1;
    const candidates = replaced.deleted ?? [lastUpTo(this.removed, offset) ?? []].flat();
    const deleted = candidates.find(({ start, end }) => start <= offset && offset < end);
    if (deleted === undefined || this.isWritten(offset)) return false;
    const extent = extentOf(owner, replaced, source);
    const [first] = nodesOf(replaced.old);
    // The doc comment of `module A` is not about the class that was inside.
    if (owner.side === "leading" && first.start === offset && isDefinition(first) && contains(deleted, first))
      return true;
    // Whatever is written for the match takes over its comments.
    if (!contains(deleted, extent) || (contains(extent, replaced.old) && nodesIn([replaced]).length > 0)) return false;
    return !this.placements.anyIn(extent) && !this.lines.hasWordsOf(extent, source);
  }

  /** Copied, or written by the replacement as its own. */
  private isWritten(offset: number): boolean {
    return this.lines.lineOf(offset) !== null || lastUpTo(this.lines.counterparts(), offset)?.start === offset;
  }
}

/** In a template, the comments of a tag that is dropped have no line to move to. */
function goesWithMarkup(comment: Comment, { old, content }: ReplacedDraft, source: Document): boolean {
  if (source.markup === null || !source.leavesTag(old) || !contains(old, comment)) return false;
  const keepsFirstTag = content !== null && "node" in content && source.markup.allowsLineBreaks;
  return !keepsFirstTag || source.leavesTag({ start: old.start, end: comment.end });
}

/** A directive after one call of a chain may be meant for all of them. */
function actsOnChain({ start, followsCode, text }: Comment, source: Document): boolean {
  return followsCode && isDirective(text) && LEADING_DOT.test(source.text.slice(source.lineStart(start), start));
}

/** A changed tree has no match: its edits are only the nodes whose text changes. */
function documents({ list, from }: Run, { replacement }: ReplacedDraft): boolean {
  return (
    isDefinition(list.nodes[from]) ||
    list.nodes[from].type === "casgn" ||
    (replacement === null && list.role !== "child")
  );
}
