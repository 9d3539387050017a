// The layout of a list that the source has. Old neighbours keep what is between them, and a new item follows theirs.
import type { Node } from "../../../ast/nodes.js";
import { runOf } from "../../../ast/shape.js";
import { type Brackets, isWordList } from "../../../ast/spelling.js";
import { anyStartsIn } from "../../../source/support/bisect.js";
import type { Document } from "../../document.js";
import { itemsIn } from "../../draft.js";
import { capturedIn } from "../line-breaks.js";
import type { NodeWriting } from "../nodes/node.js";
import type { Frame } from "../text/copier.js";
import type { CommaList, ListLayout } from "./comma-list.js";
import { endsInBlock, entriesOf, type Entry, isUndisturbed } from "./entries.js";

export class SourceList implements ListLayout {
  readonly entries: readonly Entry[];
  readonly isUndisturbed: boolean;
  readonly keepsLines = true;
  private readonly old: readonly Node[];
  private readonly source: Document;
  /** The old items in another order, each taking the line of the one that stood there. */
  private readonly isPermutation: boolean;
  /** It has become the value of one of its options, and the others have gone to other calls. */
  private readonly isCollapsed: boolean;
  private alignedFrame: Frame | null = null;

  constructor(
    private readonly writing: NodeWriting,
    private readonly list: CommaList,
    private readonly keepsBrackets: boolean,
  ) {
    this.old = list.old.nodes;
    this.source = writing.writer.source;
    const entries = entriesOf(this.old, list.items).filter(({ draft }) => itemsIn([draft]).length > 0);
    this.entries = withFreePlacesTaken(entries, this.old.length);
    this.isUndisturbed = isUndisturbed(this.entries, this.old.length);
    this.isPermutation = entries.length === this.old.length && this.entries.every(({ place }) => place !== null);
    const isOption = ({ draft }: Entry): boolean => capturedIn(writing, draft)?.parent?.type === "pair";
    this.isCollapsed =
      this.old.filter(({ type }) => type === "pair").length > entries.length && entries.every(isOption);
    if (!this.isUndisturbed) this.recordRemovedItems();
  }

  /** Items that lose their brackets, and the line break after the first, align to the first item. */
  get frame(): Frame {
    const { frame, writer } = this.writing;
    const [first] = this.old;
    if (this.keepsBrackets || first === undefined || !this.source.beginsLine(first.start)) return frame;
    const { indentation, column } = writer.out;
    return (this.alignedFrame ??= {
      ...frame,
      start: first.start,
      from: this.source.indentationAt(first.start),
      to: indentation.padEnd(column),
    });
  }

  open(): void {
    if (this.isCollapsed) return;
    this.writing.writer.copy(this.frame, (this.list.brackets as Brackets).opener.end, this.old[0].start);
  }

  close(): void {
    if (this.isCollapsed) return;
    const { end } = this.old[this.old.length - 1];
    const comma = end + this.source.blanksAt(end).length;
    const start = this.source.text[comma] === "," && endsInBlock(this.entries) ? comma + 1 : end;
    this.writing.writer.copy(this.frame, start, (this.list.brackets as Brackets).closer.start);
  }

  separate(index: number): void {
    const { old, frame } = this;
    const { writer, base } = this.writing;
    const [before, after] = [this.entries[index - 1].place, this.entries[index].place];
    if (after !== null && before?.to === after.from)
      return writer.copy(frame, old[after.from - 1].end, old[after.from].start);
    const model = this.modelFor(index);
    writer.out.write(isWordList(base) ? " " : ", ");
    if (model !== null && model > 0 && after !== null && this.isAfterBlankLine(model)) writer.breakLine("", frame);
    if (model !== null) writer.breakLineLike(frame, old[model].start);
    if (after !== null && after.from > 0) writer.mark("list", old[after.from].start);
  }

  /** The old item like which the entry at `index` starts a line, or null if it starts none. */
  private modelFor(index: number): number | null {
    const { old, source } = this;
    const [before, after] = [this.entries[index - 1].place, this.entries[index].place];
    const ifBeginsLine = (at: number): number | null => (source.beginsLine(old[at].start) ? at : null);
    if (this.isPermutation) return ifBeginsLine(index);
    if (after === null || after.from === 0) return this.modelNear(index);
    if (before === null || before.to > after.from) return ifBeginsLine(after.from);
    // An item that is aligned under one that is gone takes its place.
    const gone = old[before.to].start;
    if (!source.beginsLine(gone) && source.columnOf(gone) === source.columnOf(old[after.from].start)) return null;
    for (let at = after.from; at >= before.to; at--) if (ifBeginsLine(at) !== null) return at;
    return null;
  }

  /** A new item has a line to itself if the nearest old one has. */
  private modelNear(index: number): number | null {
    const { old, source, entries } = this;
    const nearest =
      entries.slice(0, index).findLast(({ place }) => place !== null) ?? entries.find(({ place }) => place !== null);
    const at = nearest?.place?.from ?? 0;
    if (old.length === 0) return null;
    const endsLine = at === old.length - 1 || source.beginsLine(old[at + 1].start);
    if (source.beginsLine(old[at].start)) return endsLine ? at : null;
    return at === 0 && old.length > 1 && endsLine ? 1 : null;
  }

  private isAfterBlankLine(at: number): boolean {
    const gap = { start: this.old[at - 1].end, end: this.old[at].start };
    return this.source.hasBlankLine(gap.start, gap.end) && !anyStartsIn(this.source.comments, gap);
  }

  private recordRemovedItems(): void {
    const { writer, base } = this.writing;
    const places = new Set(this.entries.map(({ place }) => place?.from));
    this.old.forEach(
      (_, index) => places.has(index) || writer.removed.push(runOf(this.list.old, index, index + 1, base)),
    );
  }
}

/** A new item takes the place of one that left from between the same neighbours. */
function withFreePlacesTaken(entries: readonly Entry[], count: number): Entry[] {
  const taken = new Set(entries.map(({ place }) => place?.from));
  let next = 0;
  return entries.map((entry) => {
    const place = entry.place ?? (next < count && !taken.has(next) ? { from: next, to: next + 1 } : null);
    next = place?.to ?? next;
    return { draft: entry.draft, place };
  });
}
