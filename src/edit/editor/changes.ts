// Makes the draft of the text that the edits of an `Editor` describe.
import { isInterpolated, isMarkup } from "../../ast/groups.js";
import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { callOf, hasLabel, isExpression, isWordList } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import type { ParseOptions } from "../../parser/options.js";
import { firstFrom, startingIn } from "../../source/support/bisect.js";
import { once } from "../../source/support/once.js";
import { contains, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import { type ExcerptDraft, type ExcerptSplice, NO_STATEMENT } from "../draft.js";
import type { EditPlace } from "../errors.js";
import type { OwnNodes } from "./own-nodes.js";
import { printSkeleton } from "../skeleton.js";
import { runTask, subtask, type Task } from "../task.js";
import { type Position, positionOf, STATEMENT } from "../syntax/position.js";
import { inSpliceOrder } from "../write/text/splice.js";

/** Text as it is, a tree to print, or a node or range of the edited text, which keeps its spelling and its own edits. */
export type Piece = string | Node | Range;
/** What an `Editor` puts in: one piece, or several in a row. */
export type Content = Piece | readonly Piece[];

/** All that is done to one range. */
export interface RangeChange extends Range {
  place: EditPlace;
  /** Innermost first. */
  readonly before: Content[];
  readonly after: Content[];
  replacement: { readonly content: Content | null; readonly node: Node | null } | null;
}

type Pieces = ExcerptSplice["pieces"];

/** `changes` are in the order of splices, and nest. */
export function draftChanges(
  source: Document,
  nodes: OwnNodes,
  changes: readonly RangeChange[],
  options: ParseOptions,
): ExcerptDraft {
  // The byte-order mark stays first.
  const placed = changes.map((change) => ({
    ...change,
    start: Math.max(change.start, source.start),
    end: Math.max(change.end, source.start),
  }));
  const whole = { start: source.start, end: source.text.length };
  return runTask(new ChangeDrafter(source, nodes, placed, options).draftRange(whole, null, () => true));
}

class ChangeDrafter {
  /** The changes being drafted, which must not apply inside themselves. */
  private readonly active = new Set<RangeChange>();
  private readonly positions: () => Map<Node, Position>;

  constructor(
    private readonly source: Document,
    private readonly nodes: OwnNodes,
    private readonly changes: readonly RangeChange[],
    private readonly options: ParseOptions,
  ) {
    this.positions = once(() => positionsIn(source.parsed.ast));
  }

  /** A range of the source with the changes in it that `applies` lets through, and those in the bodies of its heredocs. */
  *draftRange(range: Range, node: Node | null, applies: (change: RangeChange) => boolean): Task<ExcerptDraft> {
    const { source } = this;
    const splices: ExcerptSplice[] = [];
    const ranges = [range];
    for (const within of ranges) {
      const region = source.bodyAround(within.start);
      const outermost = this.outermostChanges(within, within === range ? applies : () => true);
      for (const change of outermost) splices.push(yield* subtask(this.draftChange(change)));
      for (const heredoc of startingIn(source.heredocs, within)) {
        if (source.bodyAround(heredoc.start) === region) ranges.push(heredoc.body);
      }
    }
    return {
      kind: "excerpt",
      document: source,
      start: range.start,
      end: range.end,
      node,
      splices: splices.sort(inSpliceOrder),
    };
  }

  private outermostChanges(range: Range, applies: (change: RangeChange) => boolean): RangeChange[] {
    const { changes, source } = this;
    const region = source.bodyAround(range.start);
    const outermost: RangeChange[] = [];
    let { start } = range;
    for (let index = firstFrom(changes, start); changes[index]?.start <= range.end; index++) {
      const change = changes[index];
      if (change.start < start) index = firstFrom(changes, start) - 1;
      if (
        change.start < start ||
        !contains(range, change) ||
        source.bodyAround(change.start) !== region ||
        !applies(change)
      )
        continue;
      outermost.push(change);
      start = change.end;
    }
    return outermost;
  }

  private *draftChange(change: RangeChange): Task<ExcerptSplice> {
    const { start, end, before, after, replacement } = change;
    // Markup has no `;` or line to take along, and what replaces it needs no parentheses.
    const isRuby = replacement?.node && !isMarkup(replacement.node);
    const position = isRuby ? (this.positions().get(replacement.node) ?? null) : null;
    this.active.add(change);
    const pieces = [...(yield* this.draftContent(before.toReversed().flat(), change))];
    const placed = Array.isArray(replacement?.content) ? null : pieces.length;
    if (replacement === null)
      pieces.push(yield* this.draftRange(change, null, (inner) => this.isInside(inner, change)));
    else if (replacement.content !== null)
      pieces.push(...(yield* this.draftContent([replacement.content].flat(), change)));
    else pieces.push(position?.role === "statement" && before.length + after.length === 0 ? NO_STATEMENT : "");
    const bodiesAfter = replacement?.node === null ? pieces.push("") - 1 : null;
    pieces.push(...(yield* this.draftContent(after.flat(), change)));
    this.active.delete(change);
    return { start, end, position, pieces, placed, bodiesAfter };
  }

  /** An insertion at the very edge of a range is next to it, not in it. */
  private isInside(change: RangeChange, { start, end }: Range): boolean {
    return !this.active.has(change) && change.start < end && change.end > start;
  }

  private *draftContent(content: readonly Piece[], at: Range): Task<Pieces> {
    const pieces: (string | ExcerptDraft)[] = [];
    for (const piece of content) {
      const own = isNode(piece) ? this.nodes.unchangedFor(piece) : null;
      if (typeof piece === "string") pieces.push(piece);
      else if (isNode(piece) && own === null) pieces.push(yield* this.draftTree(piece, at));
      else if (Number.isInteger(piece?.start)) pieces.push(yield* this.draftOriginal(piece, own, at));
      else throw new TypeError("the content of an edit is text, a node, a range or an array of them");
    }
    return pieces;
  }

  private draftOriginal(range: Range, node: Node | null, at: Range): Task<ExcerptDraft> {
    // Two nodes that replace each other each give their old text.
    const isOwnEdit = (change: RangeChange): boolean => contains(change, range) && !contains(at, range);
    return this.draftRange(range, node, (change) => this.isInside(change, range) && !isOwnEdit(change));
  }

  /** Prints a built tree around the text of the parsed nodes in it. */
  private *draftTree(tree: Node, at: Range): Task<ExcerptDraft> {
    const widthOf = (node: Node): number | null =>
      this.isMovable(this.nodes.unchangedFor(node)) ? PLACEHOLDER_WIDTH : null;
    const { document, nodesAt } = printSkeleton(tree, { widthOf, joins: () => false }, { ruby: this.options.ruby });
    const { ast } = document.parsed;
    const splices: ExcerptSplice[] = [];
    for (const [node, position] of positionsIn(ast)) {
      const pieces = yield* this.draftContent(nodesAt(node) ?? [], at);
      if (pieces.length > 0)
        splices.push({ start: node.start, end: node.end, position, pieces, placed: 0, bodiesAfter: null });
    }
    return {
      kind: "excerpt",
      document,
      start: ast?.start ?? 0,
      end: ast?.end ?? 0,
      node: ast,
      splices: splices.sort(inSpliceOrder),
    };
  }

  /** Does its text mean the same anywhere? */
  private isMovable(node: Node | null): boolean {
    const parent = node && this.nodes.parentOf(node);
    if (node === null || !isExpression(node, parent)) return false;
    if (parent === null) return true;
    const isPart = isWordList(parent) || isInterpolated(parent) || (hasLabel(parent) && node === parent.key);
    return !isPart && callOf(parent) !== node && this.positions().get(node)?.role !== "fixed";
  }
}

/** What the unparser counts for a parsed node when it breaks the lines of a built tree. */
export const PLACEHOLDER_WIDTH = 16;

function positionsIn(root: Node | null): Map<Node, Position> {
  const positions = new Map<Node, Position>();
  walk(root, {
    enter(node, ancestors) {
      const parent = ancestors.at(-1);
      positions.set(
        node,
        parent === undefined ? STATEMENT : positionOf(parent, node, positions.get(parent) as Position),
      );
    },
  });
  return positions;
}
