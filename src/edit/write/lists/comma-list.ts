// The splices of a list with commas: arguments, elements, pairs or parameters, and the brackets around them.
import type { List } from "../../../ast/shape.js";
import { type Brackets, isWordList } from "../../../ast/spelling.js";
import { flatMap } from "../../../source/support/flat-map.js";
import { type Draft, itemsIn, standsFor } from "../../draft.js";
import { inPlace, type Position } from "../../syntax/position.js";
import type { Task } from "../../task.js";
import { capturedIn, keepsBreak } from "../line-breaks.js";
import { writeItems } from "../moved.js";
import type { NodeWriting } from "../nodes/node.js";
import { writeDraft } from "../place.js";
import type { Frame } from "../text/copier.js";
import type { Splice } from "../text/splice.js";
import { bracePadding } from "./braces.js";
import { asRun, type Entry } from "./entries.js";
import { hangingList, replacementList } from "./new-lists.js";
import { SourceList } from "./source-list.js";
import { writeWord } from "./words.js";

export interface CommaList {
  /** The items and brackets that the text has. */
  readonly old: List;
  readonly brackets: Brackets | null;
  readonly items: readonly Draft[];
  readonly newBrackets: readonly [opener: string, closer: string] | "same" | null;
  /** The end of the token before the list, and the blank after that where no parenthesis follows. */
  readonly start: number;
  readonly lead: string;
  positionAt(index: number, count: number): Position;
}

/** What stands between the items of a list. It is chosen once, before anything of the list is written. */
export interface ListLayout {
  readonly entries: readonly Entry[];
  /** Could each entry simply take the place of its old item? */
  readonly isUndisturbed: boolean;
  /** Do the old items keep the indentation of their lines? */
  readonly keepsLines: boolean;
  readonly frame: Frame;
  /** These come just inside the brackets. */
  open(): void;
  close(): void;
  /** Before the entry at `index`, which is not the first. */
  separate(index: number): void;
}

export function commaListSplices(writing: NodeWriting, list: CommaList): Splice[] {
  const { old, brackets, newBrackets } = list;
  const keepsBrackets = newBrackets === "same" || (newBrackets === null) === (brackets === null);
  const own = writing.isSource ? new SourceList(writing, list, keepsBrackets) : replacementList(writing, list);
  const layout = hangingList(writing, list, own.entries) ?? own;
  const mayBreakLine = layout.entries.some(({ draft }) => capturedIn(writing, draft) !== null);
  if (!keepsBrackets || !layout.isUndisturbed || mayBreakLine) {
    const end = brackets?.closer.end ?? old.nodes.at(-1)?.end ?? list.start;
    return [
      { start: list.start, end, write: () => writeList(writing, list, layout, keepsBrackets ? brackets : undefined) },
    ];
  }
  const count = itemsIn(list.items).length;
  let index = 0;
  return flatMap(layout.entries, ({ draft }, at) => {
    const first = index;
    index += itemsIn([draft]).length;
    if (draft.kind === "node" && draft.changes === null && draft.document === writing.frame.document) return [];
    const { start, end } = old.nodes[at];
    const isOwn = writing.isSource && standsFor(draft, old.nodes[at]);
    const positionAt = (offset: number): Position => inPlace(list.positionAt(first + offset, count), isOwn);
    return { start, end, write: () => writeEntry(writing, writing.frame, draft, positionAt, old) };
  });
}

/** `kept` is undefined where the list gains or loses its brackets. */
function* writeList(
  writing: NodeWriting,
  list: CommaList,
  layout: ListLayout,
  kept: Brackets | null | undefined,
): Task {
  const { writer, frame, isSource, base } = writing;
  const { out, source } = writer;
  const { old, newBrackets, lead } = list;
  const [opener, closer] = kept || newBrackets === "same" || newBrackets === null ? ["", ""] : newBrackets;
  const { entries } = layout;
  const isFilled = old.nodes.length === 0 && entries.length > 0 && base.type === "hash";
  const padding = isFilled ? bracePadding(source, frame) : "";
  const hasInside =
    entries.length > 0 && (layout.keepsLines ? Boolean(kept) && old.nodes.length > 0 : Boolean(kept || opener));
  if (kept) writer.copy(frame, list.start, kept.opener.end);
  else if (opener !== "") out.write(opener === "|" ? lead + opener : opener);
  else if (entries.length > 0 && (kept === undefined || old.nodes.length === 0)) out.write(lead);
  else if (entries.length > 0) writer.copy(frame, list.start, old.nodes[0].start);
  const { indentation } = out;
  if (hasInside) layout.open();
  else out.write(padding);
  const hangs = Boolean(kept || opener === "(") && entries.length > 0 && keepsBreak(writing, entries[0].draft, true);
  if (hangs) writer.breakLine(indentation + source.step, frame);
  if (isSource && old.nodes.length > 0) writer.mark("list", old.nodes[0].start);
  const margin = out.indentation.padEnd(out.column);
  const count = itemsIn(list.items).length;
  let index = 0;
  for (const [at, entry] of entries.entries()) {
    if (at > 0) layout.separate(at);
    if (at > 0 && keepsBreak(writing, entry.draft, false)) writer.breakLine(margin, frame);
    const first = index;
    const from = entry.place?.from ?? -1;
    const isOwn = isSource && from >= 0 && standsFor(entry.draft, old.nodes[from]);
    // Only the first and the only argument of a call have positions of their own.
    const isAlike = kept !== undefined && (from === 0) === (at === 0) && (old.nodes.length > 1 || count === 1);
    const positionAt = (offset: number): Position =>
      inPlace(list.positionAt(first + offset, count), isOwn && isAlike && layout.keepsLines);
    yield writeEntry(writing, layout.frame, isOwn ? asRun(entry, old, 0, base) : entry.draft, positionAt, old);
    index += itemsIn([entry.draft]).length;
  }
  if (hasInside) layout.close();
  else out.write(padding);
  if (hangs && !out.isLineBlank) writer.breakLine(indentation, frame);
  if (kept) writer.copy(frame, kept.closer.start, kept.closer.end);
  else out.write(closer);
}

function writeEntry(
  { writer, base }: NodeWriting,
  frame: Frame,
  draft: Draft,
  positionOf: (offset: number) => Position,
  old: List,
): Task | void {
  if (isWordList(base) && !old.nodes.some((word) => standsFor(draft, word))) {
    return itemsIn([draft]).forEach((item, index) => {
      if (index > 0) writer.out.write(" ");
      writeWord(writer, item, old.nodes[0], frame);
    });
  }
  const positionAt = isWordList(base) ? (offset: number): Position => inPlace(positionOf(offset), true) : positionOf;
  if (draft.kind !== "moved" || (draft.items.length === 1 && !draft.hole?.isSequence && draft.bracedFrom === null))
    return writeDraft(writer, draft, positionAt(0), frame);
  const { list, parent } = draft.from;
  const hasCommas = list.role !== "statements" && !(parent !== null && isWordList(parent));
  return writeItems(writer, draft, frame, positionAt, hasCommas ? null : () => writer.out.write(", "));
}
