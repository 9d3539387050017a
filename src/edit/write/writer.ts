// The state of one pass that writes a file.
import type { Node } from "../../ast/nodes.js";
import type { Run } from "../../ast/shape.js";
import { firstFrom, startingIn } from "../../source/support/bisect.js";
import type { Comment } from "../../source/comment.js";
import { byStart, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import type { Edit, ReplacedDraft } from "../draft.js";
import { type StandIn, standInsOf } from "./comments/stand-ins.js";
import { fits, type Spelling } from "./fit.js";
import type { Position } from "./position.js";
import type { Alignments } from "./text/alignment.js";
import { Copier, type Cut, type Frame } from "./text/copier.js";
import type { Note } from "./text/output.js";

/** Code of the source that was written for an edit. A comment that has lost its place keeps to such code. */
export interface Anchor extends Range {
  readonly run: Run;
  /** It is written, or was, on lines that it shares with nothing else. */
  readonly hasOwnLines: boolean;
}

export type Side = "before" | "after";

/** What a first pass has learnt of where the code goes. */
export class Trace {
  readonly anchors = new Map<Edit, Anchor[]>();
  /** Code that takes the comments on one side of it along. */
  readonly carriers: { readonly replaced: ReplacedDraft; readonly run: Run; readonly side: Side }[] = [];
  /** The statements and items that are gone. */
  readonly removed: Run[] = [];
}

/** What a second pass does besides, so that comments and columns come out right. */
export class Adjustments {
  readonly cuts: Cut[] = [];
  /** The directives that go with their lines. */
  readonly dropped = new Set<Comment>();
  /** Notes that wait for the source at some offset to be copied, or for its stand-in. */
  readonly atOffsets: { readonly start: number; readonly note: Note }[] = [];
  private readonly atAnchors = new Map<Edit, Map<string, Note[]>>();

  get isEmpty(): boolean {
    return this.cuts.length + this.atOffsets.length + this.atAnchors.size === 0;
  }

  /** `range` is that of an anchor, or null for the start of the edit. */
  add(edit: Edit, range: Range | null, side: Side, note: Note): void {
    const notes = this.atAnchors.get(edit) ?? new Map<string, Note[]>();
    const key = keyOf(range, side);
    if (notes.get(key)?.push(note) === undefined) notes.set(key, [note]);
    this.atAnchors.set(edit, notes);
  }

  /** Each note is given out once. */
  take(edit: Edit, range: Range | null, side: Side): readonly Note[] {
    const notes = this.atAnchors.get(edit);
    if (notes === undefined) return [];
    const due = notes.get(keyOf(range, side)) ?? [];
    notes.delete(keyOf(range, side));
    return due;
  }
}

function keyOf(range: Range | null, side: Side): string {
  if (range === null) return "start";
  return range.start === range.end ? `empty ${range.start}` : `${side} ${side === "before" ? range.start : range.end}`;
}

const NONE: readonly StandIn[] = [];

export class Writer extends Copier {
  readonly trace = new Trace();
  readonly refusals = new Map<Edit, string>();
  private readonly standIns = new Map<ReplacedDraft, StandIn[]>();

  constructor(
    source: Document,
    alignments: Alignments,
    private readonly adjustments: Adjustments,
    /** The nodes of the source that edits replace. */
    private readonly replacedNodes: ReadonlySet<Node>,
  ) {
    super(source, alignments, adjustments.cuts);
  }

  override copy(frame: Frame, start: number, end: number): void {
    if (frame.document === this.source && this.adjustments.atOffsets.length > 0) {
      for (const waiting of startingIn(this.adjustments.atOffsets, { start, end })) {
        this.copyClosingTags(frame, start, waiting.start);
        this.out.note(waiting.note);
        start = waiting.start;
      }
    }
    for (const standIn of this.standInsIn(frame, start, end)) {
      this.copyClosingTags(frame, start, standIn.start);
      this.out.markStandIn(standIn.origin);
      const token = { start: standIn.origin, end: standIn.origin + 1 };
      for (const { note } of startingIn(this.adjustments.atOffsets, token)) this.out.note(note);
      start = standIn.start;
    }
    this.copyClosingTags(frame, start, end);
  }

  /** A node of a replacement is about to be written in its own text, for `origin`. */
  expectStandIns({ replaced, document }: Frame, typed: Node, origin: Node): void {
    if (replaced?.replacement !== document || this.source.directives.length === 0) return;
    const standIns = [...(this.standIns.get(replaced) ?? []), ...standInsOf(typed, origin)];
    this.standIns.set(replaced, standIns.sort(byStart));
  }

  private standInsIn({ replaced, document }: Frame, start: number, end: number): readonly StandIn[] {
    const standIns = replaced?.replacement === document ? this.standIns.get(replaced) : undefined;
    return standIns === undefined ? NONE : startingIn(standIns, { start, end });
  }

  private copyClosingTags(frame: Frame, start: number, end: number): void {
    const stretches = frame.document.markup?.stretches;
    const closer = stretches?.at(firstFrom(stretches, Math.max(1, start)))?.start ?? end;
    if (closer < end) {
      super.copy(frame, start, closer);
      this.out.endNotesInTag(this.source.lineBreakAt(closer));
      start = closer;
    }
    super.copy(frame, start, end);
  }

  fits(spelling: Spelling, position: Position): boolean {
    return fits(spelling, position, (node) => this.replacedNodes.has(node));
  }

  /** Refuses the current edit. The text of this pass is then discarded. */
  refuse({ replaced }: Frame, reason: string): void {
    const { edit } = replaced as ReplacedDraft;
    if (!this.refusals.has(edit)) this.refusals.set(edit, reason);
  }

  /** Hands over the comments that keep to one side of an anchor, or with null to the start of the edit. */
  placeComments({ replaced }: Frame, anchor: Anchor | null, side: Side): void {
    if (replaced === null || this.source.comments.length === 0) return;
    const { edit } = replaced;
    if (anchor !== null && side === "before" && this.trace.anchors.get(edit)?.push(anchor) === undefined) {
      this.trace.anchors.set(edit, [anchor]);
    }
    for (const note of this.adjustments.take(edit, anchor, side)) this.out.note(note);
  }

  /** The run is away from its old neighbour on that side, and takes its comments there along. */
  carryComments({ replaced, keepsStyle }: Frame, run: Run, side: Side): void {
    if (keepsStyle && replaced !== null) this.trace.carriers.push({ replaced, run, side });
  }
}
