// The splices of a list with commas: arguments, elements, pairs or parameters, and the brackets around them.
import type { List } from "../../../ast/shape.js";
import { isWordList } from "../../../ast/spelling.js";
import { flatMap } from "../../../source/support/flat-map.js";
import { type Draft, itemsIn, standsFor } from "../../draft.js";
import type { Task } from "../../task.js";
import { writeItems } from "../moved.js";
import type { NodeWriting } from "../nodes/node.js";
import { writeDraft } from "../place.js";
import type { Position } from "../position.js";
import type { Frame } from "../text/copier.js";
import type { Splice } from "../text/splice.js";
import type { Brackets } from "./brackets.js";
import { asRun, type Entry } from "./entries.js";
import { SourceList } from "./source-list.js";
import { typedList } from "./typed-list.js";
import { writeWord } from "./words.js";

export interface CommaList {
  /** The items and brackets that the text has. */
  readonly old: List;
  readonly brackets: Brackets | null;
  readonly items: readonly Draft[];
  readonly wanted: readonly [opener: string, closer: string] | "same" | null;
  /** The end of the token before the list, and the blank after that where no parenthesis follows. */
  readonly start: number;
  readonly lead: string;
  positionAt(index: number, count: number): Position;
}

/** What stands between the items of a list. One is chosen for a typed list, and one for a list of the source. */
export interface ListLayout {
  readonly entries: readonly Entry[];
  /** Could each entry simply take the place of its old item? */
  readonly isUndisturbed: boolean;
  readonly frame: Frame;
  /** These come just inside brackets that stay. */
  open(): void;
  close(): void;
  /** Before the entry at `index`, which is not the first. */
  separate(index: number): void;
}

export function commaListSplices(writing: NodeWriting, list: CommaList): Splice[] {
  const { old, brackets, wanted } = list;
  const keepsBrackets = wanted === "same" || (wanted === null) === (brackets === null);
  const layout = writing.isSource ? new SourceList(writing, list, keepsBrackets) : typedList(writing, list);
  if (!keepsBrackets || !layout.isUndisturbed) {
    const end = brackets?.closer.end ?? old.nodes.at(-1)?.end ?? list.start;
    return [{ start: list.start, end, write: () => writeList(writing, list, layout, keepsBrackets) }];
  }
  const count = itemsIn(list.items).length;
  let index = 0;
  return flatMap(layout.entries, (entry, at) => {
    const { draft } = entry;
    const first = index;
    index += itemsIn([draft]).length;
    if (draft.kind === "node" && draft.changes === null && draft.document === writing.frame.document) return [];
    const { start, end } = old.nodes[at];
    const isInPlace = writing.isSource && standsFor(draft, old.nodes[at]);
    return {
      start,
      end,
      write: () =>
        writeEntry(writing, writing.frame, draft, isInPlace, (offset) => list.positionAt(first + offset, count), list),
    };
  });
}

function* writeList(writing: NodeWriting, list: CommaList, layout: ListLayout, keepsBrackets: boolean): Task {
  const { writer, frame, isSource, base } = writing;
  const { old, wanted, lead } = list;
  const brackets = keepsBrackets ? list.brackets : null;
  const [opener, closer] = brackets !== null || wanted === "same" || wanted === null ? ["", ""] : wanted;
  const { entries } = layout;
  const padding = old.nodes.length === 0 && entries.length > 0 && base.type === "hash" ? " " : "";
  if (brackets !== null) writer.copy(frame, list.start, brackets.opener.end);
  else if (opener !== "") writer.out.write(opener === "|" ? lead + opener : opener);
  else if (entries.length > 0 && (!keepsBrackets || old.nodes.length === 0)) writer.out.write(lead);
  else if (entries.length > 0) writer.copy(frame, list.start, old.nodes[0].start);
  writer.out.write(padding);
  if (entries.length > 0 && brackets !== null && old.nodes.length > 0) layout.open();
  if (isSource && old.nodes.length > 0) writer.mark("list", old.nodes[0].start);
  const count = itemsIn(list.items).length;
  let index = 0;
  for (const [at, entry] of entries.entries()) {
    if (at > 0) layout.separate(at);
    const first = index;
    const from = entry.place?.from ?? -1;
    const isOwn = isSource && from >= 0 && standsFor(entry.draft, old.nodes[from]);
    // Only the first and the only argument of a call have positions of their own.
    const isInPlace = isOwn && keepsBrackets && (from === 0) === (at === 0) && (old.nodes.length > 1 || count === 1);
    const draft = isOwn ? asRun(entry, old, 0, base) : entry.draft;
    yield writeEntry(writing, layout.frame, draft, isInPlace, (offset) => list.positionAt(first + offset, count), list);
    index += itemsIn([entry.draft]).length;
  }
  if (entries.length > 0 && brackets !== null && old.nodes.length > 0) layout.close();
  writer.out.write(padding + closer);
  if (brackets !== null) writer.copy(frame, brackets.closer.start, brackets.closer.end);
}

function writeEntry(
  { writer, base }: NodeWriting,
  frame: Frame,
  draft: Draft,
  isInPlace: boolean,
  positionAt: (offset: number) => Position,
  { old }: CommaList,
): Task | void {
  if (isWordList(base) && !old.nodes.some((word) => standsFor(draft, word))) {
    return itemsIn([draft]).forEach((item, index) => {
      if (index > 0) writer.out.write(" ");
      writeWord(writer, item, old.nodes[0], frame);
    });
  }
  if (draft.kind !== "moved" || (draft.items.length === 1 && !draft.hole?.isSequence && draft.bracedFrom === null)) {
    return writeDraft(writer, draft, positionAt(0), frame, isInPlace || isWordList(base));
  }
  const { list, parent } = draft.from;
  const hasCommas = list.role !== "statements" && !(parent !== null && isWordList(parent));
  const separator = hasCommas ? null : () => writer.out.write(", ");
  return writeItems(writer, draft, frame, { isInPlace: isInPlace || isWordList(base), positionAt, separator });
}
