// Names the edit that is the likeliest cause of a fault.
import { firstFrom } from "../../source/support/bisect.js";
import { once } from "../../source/support/once.js";
import { contains, type Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { type Edit, isDraft, isDraftList } from "../draft.js";
import { stretchesOf } from "../regions/origins.js";
import type { Written } from "../write/text/output.js";
import type { Term } from "./tree.js";

export class Suspects {
  private readonly members: ReadonlySet<Edit | null | undefined>;
  /** The stretches of the new text that they wrote, in order. */
  private readonly stretches: () => readonly (Range & { readonly edit: Edit })[];

  /** `edits` are in source order, and not empty. */
  constructor(
    private readonly edits: readonly Edit[],
    written: Written,
    private readonly result: Source,
  ) {
    this.members = new Set(edits);
    this.stretches = once(() =>
      stretchesOf(written).flatMap(({ start, end, edit }) => (this.has(edit) ? { start, end, edit } : [])),
    );
  }

  has(edit: Edit | null | undefined): edit is Edit {
    return this.members.has(edit);
  }

  /** For a place in the new text: one that wrote there or earlier on its line, else later on it, else the nearest. */
  writerNear({ start }: Range): Edit {
    const stretches = this.stretches();
    const index = firstFrom(stretches, start + 1);
    const before = index > 0 ? stretches[index - 1] : undefined;
    const after = stretches.at(index);
    if (before !== undefined && before.end >= this.result.lineStart(start)) return before.edit;
    if (after !== undefined && after.start <= this.result.lineEnd(start)) return after.edit;
    return (before ?? after)?.edit ?? this.edits[0];
  }

  /** One that replaces a child of the node, or else the first anywhere in it. */
  inside({ draft, edit: outer }: Term): Edit | null {
    if (draft.origin !== draft.node || draft.changes === null) return null;
    const children = draft.changes.parts.flatMap((part) => (isDraftList(part) ? part : isDraft(part) ? [part] : []));
    for (const child of children) if (child.kind === "replaced" && this.has(child.edit)) return child.edit;
    const first = this.edits.at(firstFrom(this.edits, draft.node.start));
    return first !== undefined && first !== outer && contains(draft.node, first) ? first : null;
  }

  /** The innermost that holds a range of the source. */
  around(range: Range): Edit | null {
    for (let index = firstFrom(this.edits, range.start + 1) - 1; index >= 0; index--) {
      if (contains(this.edits[index], range)) return this.edits[index];
    }
    return null;
  }

  /** For a place in the source. */
  aroundOrBefore(range: Range): Edit {
    return this.around(range) ?? this.edits[Math.max(0, firstFrom(this.edits, range.start) - 1)];
  }
}
