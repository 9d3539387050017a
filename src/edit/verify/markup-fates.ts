// What a written text has made of each piece of the source's markup.
import { nodesOf } from "../../ast/shape.js";
import { contains, outermostFirst, type Range } from "../../source/range.js";
import { lastUpTo, startingIn } from "../../source/support/bisect.js";
import type { Document } from "../document.js";
import { isDraftList, type ReplacedDraft } from "../draft.js";
import type { Markup } from "../markup.js";
import type { Written } from "../write/text/output.js";

export interface MarkupPiece extends Range {
  /** The character by which it is traced: the first that is no line break. Null if it has none. */
  readonly anchor: number | null;
  /** Code follows it. */
  readonly endsStretch: boolean;
  /** Where the written text has its anchor. */
  readonly places: number[];
  /** The innermost edit around it that keeps some branches of a conditional, or deletes all. */
  fold: ReplacedDraft | null;
  isDropped: boolean;
}

const CONDITIONALS = new Set(["if", "case", "case_match", "when", "in_pattern"]);

export const pointAt = (offset: number): Range => ({ start: offset, end: offset });

export class MarkupFates {
  readonly pieces: readonly MarkupPiece[];

  constructor(
    private readonly source: Document,
    applied: readonly ReplacedDraft[],
    written: Written,
  ) {
    this.pieces = piecesOf(source);
    const anchors = this.pieces.flatMap((piece) => (piece.anchor === null ? [] : { start: piece.anchor, piece }));
    for (const copy of written.copies())
      for (const { start, piece } of startingIn(anchors, copy)) piece.places.push(copy.at + start - copy.start);
    for (const replaced of applied.toSorted((first, second) => outermostFirst(first.old, second.old))) {
      if (!nodesOf(replaced.old).every(({ type }) => CONDITIONALS.has(type))) continue;
      const inside = startingIn(this.pieces, replaced.old).filter((piece) => contains(replaced.old, piece));
      const keepsSome = inside.some(({ places }) => places.length > 0);
      if (!keepsSome && !isDeletion(replaced) && !replaced.edit.dropsMarkup) continue;
      for (const piece of inside) piece.fold = replaced;
    }
    for (const piece of this.pieces) piece.isDropped = piece.fold !== null && piece.places.length === 0;
    this.blameInnerEdits(applied);
  }

  pieceAt(offset: number): MarkupPiece {
    return lastUpTo(this.pieces, offset) as MarkupPiece;
  }

  /** The stretches that the written text should have. */
  keptTexts(): string[] {
    const texts = [""];
    for (const { start, end, endsStretch, isDropped } of this.pieces) {
      if (isDropped) continue;
      texts[texts.length - 1] += this.source.text.slice(start, end);
      if (endsStretch) texts.push("");
    }
    return texts;
  }

  /** An edit of another kind may lose no markup, even in a branch that is kept. */
  private blameInnerEdits(applied: readonly ReplacedDraft[]): void {
    for (const replaced of applied)
      for (const piece of startingIn(this.pieces, replaced.old))
        if (piece.fold !== null && piece.fold !== replaced && contains(piece.fold.old, replaced.old))
          piece.isDropped = false;
  }
}

function piecesOf(source: Document): MarkupPiece[] {
  const { text } = source;
  const markup = source.markup as Markup;
  return markup.stretches.flatMap((stretch, index) =>
    markup.piecesOf(stretch).map(({ start, end }, position, all) => {
      let anchor = Math.max(start, source.start);
      while (anchor < end && (text[anchor] === "\n" || text[anchor] === "\r")) anchor++;
      const endsStretch = position === all.length - 1 && index < markup.code.length;
      return {
        start,
        end,
        anchor: anchor < end ? anchor : null,
        endsStretch,
        places: [],
        fold: null,
        isDropped: false,
      };
    }),
  );
}

function isDeletion({ content }: ReplacedDraft): boolean {
  if (content === null) return true;
  return (isDraftList(content) ? content : [content]).every(
    (draft) => draft.kind === "moved" && draft.items.length === 0,
  );
}
