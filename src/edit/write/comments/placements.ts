// Finds the code that the edits have written by where the source has it.
import { firstFrom, startingIn } from "../../../source/support/bisect.js";
import { groupedBy } from "../../../source/support/grouped-by.js";
import { byStart, contains, type Range } from "../../../source/range.js";
import type { Edit, ReplacedDraft } from "../../draft.js";
import type { Placement } from "../writer.js";

/** Of several at one offset, the outermost comes first, and of two copies the earlier. */
export class Placements {
  private readonly byStart: readonly Placement[];
  private readonly byEnd: readonly { readonly start: number; readonly placement: Placement }[];
  private byEdit: Map<Edit, Placements> | undefined;

  constructor(readonly all: readonly Placement[]) {
    this.byStart = all.filter(({ start, end }) => start < end).sort(byStart);
    this.byEnd = all
      .flatMap((placement) => (placement.start < placement.end ? { start: placement.end, placement } : []))
      .sort(byStart);
  }

  /** Those that one edit took from its match. */
  of({ edit }: ReplacedDraft): Placements {
    this.byEdit ??= new Map(
      Array.from(groupedBy(this.all, editOf), ([author, group]) => [author, new Placements(group)]),
    );
    return this.byEdit.get(edit) ?? new Placements([]);
  }

  startingAt(start: number): Placement[] {
    return startingIn(this.byStart, { start, end: start + 1 });
  }

  endingAt(end: number): Placement[] {
    return startingIn(this.byEnd, { start: end, end: end + 1 }).map(({ placement }) => placement);
  }

  anyIn(range: Range): boolean {
    return startingIn(this.byStart, range).some(({ end }) => end <= range.end);
  }

  before(offset: number): Placement | undefined {
    const index = firstFrom(this.byEnd, offset + 1);
    return index === 0
      ? undefined
      : this.endingAt(this.byEnd[index - 1].start).findLast(({ last }, _, [first]) => last === first.last);
  }

  after(offset: number): Placement | undefined {
    return this.byStart.at(firstFrom(this.byStart, offset));
  }
}

function editOf({ start, end, replaced: { edit, old } }: Placement): Edit | undefined {
  return start === end || contains(old, { start, end }) ? edit : undefined;
}
