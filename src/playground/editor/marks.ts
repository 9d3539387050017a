// Ranges of an editor with a class each. Only those in view are drawn, and they follow the text as it is edited.
import { type ChangeDesc, ChangeSet, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Range } from "../../index.js";

export interface Mark extends Range {
  readonly className: string;
  readonly title?: string;
}

interface Marked {
  readonly marks: readonly Mark[];
  /** Since the marks were set. */
  readonly changes: ChangeDesc;
}

export class MarkLayer {
  private readonly effect = StateEffect.define<readonly Mark[]>();
  private readonly field = StateField.define<Marked>({
    create: ({ doc }) => ({ marks: [], changes: ChangeSet.empty(doc.length).desc }),
    update: (marked, { effects, changes, newDoc }) => {
      for (const effect of effects)
        if (effect.is(this.effect)) return { marks: effect.value, changes: ChangeSet.empty(newDoc.length).desc };
      return changes.empty ? marked : { ...marked, changes: marked.changes.composeDesc(changes.desc) };
    },
  });

  /** The marks of a layer that an editor lists earlier stand inside those of a later one. */
  readonly extension: Extension = [this.field, EditorView.decorations.of((view) => this.decorationsOf(view))];

  set(marks: readonly Mark[]): StateEffect<readonly Mark[]> {
    return this.effect.of(marks);
  }

  private decorationsOf({ state, visibleRanges }: EditorView): DecorationSet {
    const { marks, changes } = state.field(this.field);
    const from = changes.invertedDesc.mapPos(visibleRanges[0]?.from ?? 0, -1);
    const to = changes.invertedDesc.mapPos(visibleRanges.at(-1)?.to ?? 0, 1);
    const ranges = marks
      .filter(({ start, end }) => start < end && start <= to && end >= from && end <= changes.length)
      .map(({ start, end, className, title }) =>
        Decoration.mark({ class: className, attributes: title === undefined ? undefined : { title } }).range(
          start,
          end,
        ),
      );
    return Decoration.set(ranges, true).map(changes);
  }
}
